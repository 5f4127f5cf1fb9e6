import * as fc from "fast-check";
import { expect, test } from "vitest";
import { plain } from "../../../core/columns/column.ts";
import { columnOf, stringsOf, valuesOf } from "../../../core/columns/convert.ts";
import { packRows, unpackRows } from "../../../core/columns/packed-rows.ts";
import * as t from "../../../core/columns/types.ts";
import { anyColumn } from "../../support/arbitraries.ts";

test("rows come back as they were, in any order", async () => {
  await fc.assert(
    fc.property(anyColumn, ({ type, column, values }) => {
      const packed = valuesOf(packRows(type, plain(column)));
      expect(valuesOf(unpackRows(type, stringsOf(packed.toReversed())))).toEqual(values.toReversed());
    }),
  );
});

test("the bytes are those that the module describes", () => {
  const type = t.array(t.tuple([t.nullable(t.UInt16), t.Str]));
  const long = "x".repeat(300);
  const packed = packRows(
    type,
    columnOf(type, [
      [
        [258, "ab"],
        [null, long],
      ],
    ]),
  );
  expect(packed.get(0)).toBe(`\x02\x00\x01\x02\x01\x00\x00\x02\xac\x02ab${long}`);
});

test("a row that is cut short or too long is refused, whatever its neighbour holds", async () => {
  await fc.assert(
    fc.property(anyColumn, fc.nat(), ({ type, column }, cut) => {
      const row = packRows(type, plain(column)).get(0);
      for (const bad of [row.slice(0, cut % row.length), `${row}\0`]) {
        expect(() => unpackRows(type, stringsOf([bad, row]))).toThrow(
          expect.objectContaining({ kind: "CORRUPTED_DATA" }),
        );
      }
    }),
  );
});

test("a huge length is refused before anything is allocated", () => {
  expect(() => unpackRows(t.array(t.UInt256), stringsOf(["\xff\xff\xff\xff\x0f"]))).toThrow(
    expect.objectContaining({ kind: "CORRUPTED_DATA" }),
  );
});
