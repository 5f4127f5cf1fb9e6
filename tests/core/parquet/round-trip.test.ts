import * as fc from "fast-check";
import { expect, test } from "vitest";
import { columnOf, eachRow, valuesOf } from "../../../core/columns/convert.ts";
import * as t from "../../../core/columns/types.ts";
import { readPage } from "../../../core/parquet/page.ts";
import { leafCount } from "../../../core/parquet/shape.ts";
import { anyColumn, columnOfType } from "../../support/arbitraries.ts";
import { bytesAt, codecs, openChunk, writeFile } from "./support.ts";

const anyCodec = fc.constantFrom(undefined, { method: "none" });

function roundTrip(type, values, granuleRows = 1000) {
  const { file, chunks } = writeFile([{ name: "x", type, column: columnOf(type, values) }], granuleRows);
  const read = openChunk(type, file, chunks[0]);
  expect(valuesOf(read())).toEqual(values);
  return { read, size: file.length, encoding: readPage(bytesAt(file, chunks[0][0].pages[0])).encoding };
}

test("any granules of any column come back as they were written", async () => {
  const property = fc.property(
    anyColumn,
    fc.integer({ min: 1, max: 40 }),
    anyCodec,
    fc.nat(),
    ({ type, column, values }, granuleRows, codec, dropped) => {
      const { file, chunks } = writeFile([{ name: "x", type, column, codec }], granuleRows);
      const keeps = (granule) => ((dropped >> granule) & 1) === 0;
      const read = openChunk(type, file, chunks[0]);
      expect(chunks[0]).toHaveLength(leafCount(type));
      expect(valuesOf(read())).toEqual(values);
      expect(valuesOf(read(keeps))).toEqual(values.filter((_, row) => keeps(Math.floor(row / granuleRows))));
    },
  );
  await fc.assert(property, { numRuns: 300 });
});

test.each([
  t.nullable(t.tuple([t.array(t.nullable(t.Str)), t.Int8])),
  t.array(t.nullable(t.tuple([t.Str, t.nullable(t.tuple([t.map(t.Str, t.UUID)]))]))),
  t.nullable(t.tuple([t.Str])),
  t.tuple([]),
  t.array(t.tuple([])),
  ...[0, 1, 2, 4, 5, 7, 8].map((scale) => t.dateTime64(scale)),
])("$name round-trips", async (type) => {
  await fc.assert(
    fc.property(columnOfType(type, 30), ({ values }) => void roundTrip(type, values, 7)),
    { numRuns: 20 },
  );
});

test.each([t.Int32, t.UInt32, t.Int64, t.UInt64])(
  "$name differences of every width round-trip",
  async (type) => {
    const wrap = (value) => (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.bits, value);
    for (let width = 1; width <= type.bits; width++) {
      let sum = 0n;
      const steps = await fc.sample(fc.noBias(fc.bigInt({ min: 0n, max: 2n ** BigInt(width) - 1n })), 300);
      const values = steps.map((step) => {
        sum += step + 1n;
        return type.bits === 64 ? wrap(sum) : Number(wrap(sum));
      });
      const { encoding } = roundTrip(type, values);
      if (width < 16) expect(encoding).toBe("DELTA_BINARY_PACKED");
    }
  },
);

test("dictionary codes of every width round-trip, in runs and out of them", () => {
  for (let entries = 1; entries <= 4096; entries *= 2) {
    const values = eachRow(3 * entries + 500, (row) => `v${row % 211 < 40 ? 0 : (row * 7919) % entries}`);
    expect(roundTrip(t.Str, values, 999).encoding).toBe("RLE_DICTIONARY");
  }
});

test("repeated strings stay encoded, with one dictionary for every read", () => {
  const { read } = roundTrip(
    t.nullable(t.Str),
    eachRow(3000, (row) => ["a", null, "bc"][row % 3]),
  );
  const [first, second] = [0, 2].map((wanted) => read((granule) => granule === wanted));
  expect(first.kind).toBe("dictionary");
  expect(first.dictionary).toBe(second.dictionary);
});

test("a dictionary that would be large is not made", () => {
  const values = eachRow(4000, (row) => String(row % 1000).padEnd(200, "x"));
  expect(roundTrip(t.Str, values).encoding).toBe("DELTA_LENGTH_BYTE_ARRAY");
});

test("pages that do not compress grow by a few bytes only, however large they are", async () => {
  const values = await fc.sample(fc.noBias(fc.bigInt({ min: 0n, max: 2n ** 64n - 1n })), 40000);
  expect(roundTrip(t.UInt64, values, 40000).size).toBeLessThan(8 * values.length + 300);
});

test("times too late for 64-bit nanoseconds round-trip, and absurd ones are refused", () => {
  roundTrip(t.dateTime64(7), [10413791999_9999999n, -2208988800_0000000n]);
  roundTrip(t.dateTime64(8), [10413791999_99999999n]);
  expect(() => roundTrip(t.dateTime64(7), [2n ** 62n])).toThrow(/too far outside.*column x/);
});

test("a page's checksum covers its header and body", () => {
  const { file, chunks } = writeFile(
    [{ name: "x", type: t.Str, column: columnOf(t.Str, ["a", "a", "a"]) }],
    2,
  );
  const { dictionary, pages } = chunks[0][0];
  for (const page of [dictionary, ...pages]) expect(codecs.crc32(bytesAt(file, page))).toBe(page.checksum);
});
