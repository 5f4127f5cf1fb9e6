import * as fc from "fast-check";
import { expect, test } from "vitest";
import { decodeBlock, encodeBlock } from "../../../core/columns/binary.ts";
import {
  byteStringToText,
  bytesOf,
  decodeText,
  encodeText,
  textToByteString,
} from "../../../core/columns/bytes.ts";
import { concatColumns } from "../../../core/columns/concat.ts";
import { valuesOf } from "../../../core/columns/convert.ts";
import { decodeData, encodeData } from "../../../core/columns/plain-data.ts";
import { rowsWhere, rowsWhereNot } from "../../../core/kernels/select.ts";
import { anyColumn } from "../../support/arbitraries.ts";

test("a column gives back its values, one at a time and all at once", () => {
  return fc.assert(
    fc.property(anyColumn, ({ column, values }) => {
      expect(valuesOf(column)).toEqual(values);
      expect(values.map((_, row) => column.get(row))).toEqual(values);
    }),
  );
});

test("take, slice and concat agree with the same operations on lists", () => {
  return fc.assert(
    fc.property(anyColumn, fc.array(fc.nat()), fc.nat(), ({ column, values }, picks, cutAt) => {
      const rows = picks.map((pick) => pick % values.length);
      const taken = column.take(new Uint32Array(rows));
      const cut = cutAt % values.length;
      const joined = concatColumns([column.slice(cut, values.length), taken, column.slice(0, cut)]);
      expect(valuesOf(joined)).toEqual([
        ...values.slice(cut),
        ...rows.map((row) => values[row]),
        ...values.slice(0, cut),
      ]);
    }),
    { numRuns: 300 },
  );
});

test("blocks and plain data survive their binary forms", () => {
  return fc.assert(
    fc.property(anyColumn, ({ type, column, values }) => {
      const block = decodeBlock(encodeBlock({ rows: column.length, columns: [column, column] }));
      expect(block.columns.map(valuesOf)).toEqual([values, values]);
      expect(decodeData(encodeData({ type, values }))).toEqual({ type, values });
    }),
  );
});

test("masks become row numbers", () => {
  return fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 1, 200), { size: "medium" }), (mask) => {
      const rows = mask.map((_, row) => row);
      expect([...rowsWhere(new Uint8Array(mask))]).toEqual(rows.filter((row) => mask[row]));
      expect([...rowsWhereNot(new Uint8Array(mask))]).toEqual(rows.filter((row) => !mask[row]));
    }),
  );
});

test("bytes that are not UTF-8 survive being text", () => {
  expect(byteStringToText("\xc3\xa9\xf0\x9f\x92\x80")).toBe("é💀");
  expect(textToByteString("é💀")).toBe("\xc3\xa9\xf0\x9f\x92\x80");
  return fc.assert(
    fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
      expect(encodeText(decodeText(bytes))).toEqual(bytes);
      expect(bytesOf(textToByteString(decodeText(bytes)))).toEqual(bytes);
    }),
  );
});
