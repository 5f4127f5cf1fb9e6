import * as fc from "fast-check";
import { expect, test } from "vitest";
import { NullableColumn } from "../../../core/columns/column.ts";
import { columnOf, eachRow } from "../../../core/columns/convert.ts";
import { extremesOf } from "../../../core/columns/extremes.ts";
import { ABSENT } from "../../../core/columns/key-table.ts";
import { sortOrder } from "../../../core/columns/sort.ts";
import * as t from "../../../core/columns/types.ts";
import { compareValues } from "../../../core/columns/value.ts";
import { anyType, columnOfType, scalarTypes, valueOfType } from "../../support/arbitraries.ts";

const oddness = (value) => (value === null ? 2 : Number(Number.isNaN(value)));

function compare(a, b, key) {
  if (oddness(a) || oddness(b)) return (oddness(a) - oddness(b)) * (key.nullsFirst ? -1 : 1);
  const direction = key.descending ? -1 : 1;
  if (!Array.isArray(a)) return compareValues(a, b) * direction;
  const orders = a.slice(0, b.length).map((each, i) => compare(each, b[i], key));
  return orders.find(Boolean) ?? (a.length - b.length) * direction;
}

function expectSorted(keys, limit) {
  const byKeys = (a, b) => keys.map((key) => compare(key.values[a], key.values[b], key)).find(Boolean) ?? 0;
  const expected = eachRow(keys[0].values.length, (row) => row).sort(byKeys);
  expect(sortOrder(keys, limit).join()).toBe(expected.slice(0, limit).join());
}

const placement = fc.record({ descending: fc.boolean(), nullsFirst: fc.boolean() });
const limits = fc.option(fc.nat(60), { nil: undefined, freq: 2 });

test("sorts by keys of any types and encodings, stably", async () => {
  const keyOf = (rows) =>
    fc
      .tuple(
        anyType.chain((type) => columnOfType(type, rows)),
        placement,
      )
      .map(([made, how]) => ({ ...made, ...how }));
  const keys = fc.nat(70).chain((rows) => fc.array(keyOf(rows), { minLength: 1, maxLength: 3 }));
  await fc.assert(fc.property(keys, limits, expectSorted), { numRuns: 200 });
});

test("sorts thousands of rows with many ties and shared prefixes", async () => {
  const sources = [
    [
      t.Str,
      fc
        .array(fc.constantFrom("", "\0", "\xff", "a", "https://example"), { maxLength: 5 })
        .map((list) => list.join("")),
    ],
    ...[t.Int8, t.UInt64, t.nullable(t.Float64), t.Int128].map((type) => [type, valueOfType(type)]),
  ];
  const columns = sources.map(([type, value]) =>
    fc
      .array(value, { minLength: 3000, maxLength: 3000 })
      .map((values) => ({ values, column: columnOf(type, values) })),
  );
  const key = fc.noShrink(
    fc.tuple(fc.oneof(...columns), placement).map(([made, how]) => ({ ...made, ...how })),
  );
  await fc.assert(fc.property(fc.tuple(key, key), limits, expectSorted), { numRuns: 15 });
});

test("what lies under a NULL does not break ties", () => {
  const column = new NullableColumn(columnOf(t.Str, ["c", "b", "a", "z"]), Uint8Array.of(1, 1, 1, 0));
  expect([...sortOrder([{ column }])]).toEqual([3, 0, 1, 2]);
});

test("finds the extremes of each run", async () => {
  const types = fc.constantFrom(...scalarTypes, ...scalarTypes.map(t.nullable));
  const columns = types.chain((type) => columnOfType(type, 30));
  await fc.assert(
    fc.property(columns, fc.nat(30), ({ column, values }, cut) => {
      const found = extremesOf(column, [cut, 30]);
      const all = eachRow(30, (row) => row);
      for (const [i, rows] of [all.slice(0, cut), all.slice(cut)].entries()) {
        const first = (descending) =>
          rows
            .filter((row) => !oddness(values[row]))
            .sort((a, b) => compare(values[a], values[b], { descending }))[0];
        expect([found.least[i], found.greatest[i]]).toEqual([first(false) ?? ABSENT, first(true) ?? ABSENT]);
        expect(found.hasNull[i]).toBe(Number(rows.some((row) => values[row] === null)));
        expect(found.hasNaN[i]).toBe(Number(rows.some((row) => Number.isNaN(values[row]))));
      }
    }),
    { numRuns: 400 },
  );
});
