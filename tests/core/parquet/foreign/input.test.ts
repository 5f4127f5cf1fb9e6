import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { columnOf, eachRow } from "../../../../core/columns/convert.ts";
import * as t from "../../../../core/columns/types.ts";
import { QueryError } from "../../../../core/errors.ts";
import { ParquetFile } from "../../../../core/parquet/foreign/file-reader.ts";
import { columnValues, readInput, writeFile } from "../support.ts";

/** DuckDB wrote the same rows with each codec. Some have its version 1 encodings, and some version 2. */
const fixtures = ["uncompressed", "snappy", "lz4", "gzip", "brotli"];
const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}.parquet`, import.meta.url)));

const columns = {
  id: [t.nullable(t.Int32), (i) => i],
  name: [t.nullable(t.Str), (i) => (i % 7 ? `name ${i}` : null)],
  kind: [t.nullable(t.Str), (i) => `kind ${i % 3}`],
  ratio: [t.nullable(t.Float64), (i) => i / 4],
  even: [t.nullable(t.Bool), (i) => 1 - (i % 2)],
  price: [t.nullable(t.decimal(20, 2)), (i) => BigInt(i * 125 - 10000)],
  time: [t.nullable(t.dateTime64(6, "UTC")), (i) => BigInt(Date.UTC(2020, 0, 1, 0, 0, i)) * 1000n],
  list: [t.array(t.nullable(t.Int64)), (i) => [BigInt(i), null, BigInt(i + 2)].slice(0, i % 4)],
  attributes: [t.map(t.Str, t.nullable(t.Int64)), (i) => [["k", BigInt(i)]]],
  "n.k": [t.array(t.Str), (i) => ["k0", "k1"].slice(0, i % 3)],
  n: [t.array(t.tuple([t.Int64], ["v"])), (i) => eachRow(i % 3, () => [BigInt(i)])],
};
const everything = Object.fromEntries(Object.entries(columns).map(([name, [type]]) => [name, type]));

test.each(fixtures)("a file with codec %s gives its types and values", async (name) => {
  const blocks = await readInput(fixture(name), everything);
  for (const [i, [name, [type, valueAt]]] of Object.entries(columns).entries()) {
    expect(blocks[0].fields[i]).toEqual({ name, type });
    expect(columnValues(blocks, i)).toEqual(eachRow(150, valueAt));
  }
});

test("columns are matched by name, and at least one has to match", async () => {
  const [block] = await readInput(fixture("snappy"), { absent: t.Str, kind: t.Str, id: t.UInt8 });
  expect(block.fields.map(({ name, type }) => `${name} ${type.name}`)).toEqual([
    "kind Nullable(String)",
    "id Nullable(Int32)",
  ]);
  await expect(readInput(fixture("snappy"), { ID: t.Int32 })).rejects.toMatchObject({
    kind: "THERE_IS_NO_COLUMN",
  });
});

test("a NULL in a list becomes a default where the list cannot hold it", async () => {
  expect(columnValues(await readInput(fixture("gzip"), { list: t.array(t.Int64) }), 0)[3]).toEqual([
    3n,
    0n,
    5n,
  ]);
});

test.each([
  [t.Int128, -5n],
  [t.UInt256, 2n ** 200n],
  [t.IPv6, "0123456789abcdef"],
  [t.array(t.Int128), [-1n, 2n]],
])("bare bytes are read as the expected type: %#", async (type, value) => {
  const { file } = writeFile([{ name: "x", type, column: columnOf(type, [value]) }]);
  const blocks = await readInput(file, { x: type });
  expect([blocks[0].fields[0].type, columnValues(blocks, 0)]).toEqual([type, [value]]);
});

test("days are clamped to a narrower type's range, and refused outside that of Date32", async () => {
  const read = (type, ...days) =>
    readInput(writeFile([{ name: "x", type: t.Date32, column: columnOf(t.Date32, days) }]).file, { x: type });
  expect(columnValues(await read(t.Date16, -1, 7, 100_000), 0)).toEqual([0, 7, 65535]);
  expect(columnValues(await read(t.dateTime(), -1, 7, 100_000), 0)).toEqual([0, 7, 49709]);
  await expect(read(t.Date32, 200_000)).rejects.toThrow(/outside the years.*column x/);
});

test("a file lists its columns with their inferred types", () => {
  const bytes = fixture("lz4");
  const file = new ParquetFile({ size: bytes.length, read: (start, end) => bytes.subarray(start, end) });
  const inferred = Object.fromEntries(file.columns().map(({ name, type }) => [name, type.name]));
  expect(inferred).toMatchObject({
    price: "Nullable(Decimal(20, 2))",
    n: "Array(Tuple(k Nullable(String), v Nullable(Int64)))",
  });
});

test.each([100_000, 777])("batches stay small and rows whole, with pages of %i rows", async (pageRows) => {
  const type = t.array(t.array(t.nullable(t.Str)));
  const lists = eachRow(20_000, (i) =>
    eachRow(i % 5000 ? i % 3 : 3000, (k) => [null, `v${(i + k) % 50}`].slice(k % 3)),
  );
  const numbers = eachRow(lists.length, (i) => (i % 11 ? BigInt(i * i) : null));
  const fields = [
    { name: "a", type, column: columnOf(type, lists) },
    { name: "b", type: t.nullable(t.Int64), column: columnOf(t.nullable(t.Int64), numbers) },
  ];
  const blocks = await readInput(
    writeFile(fields, pageRows).file,
    { a: type, b: t.Int64 },
    { memoryBytes: 1 << 20 },
  );
  expect(Math.max(...blocks.map((block) => block.rows))).toBeLessThan(10_000);
  expect(columnValues(blocks, 0)).toEqual(lists);
  expect(columnValues(blocks, 1)).toEqual(numbers);
});

const words = eachRow(500, (i) => (i % 9 ? `shared prefix ${i >> 2}` : null));
const version2Columns = [
  { name: "prefixed", data: words, type: "STRING", encoding: "DELTA_BYTE_ARRAY" },
  { name: "plain", data: words, type: "STRING", encoding: "PLAIN" },
  { name: "split", data: eachRow(500, (i) => i * 1.5), type: "FLOAT", encoding: "BYTE_STREAM_SPLIT" },
  { name: "flags", data: eachRow(500, (i) => i % 100 > 60), type: "BOOLEAN", encoding: "RLE" },
];
const version2 = (codec) =>
  new Uint8Array(parquetWriteBuffer({ columnData: version2Columns, codec, rowGroupSize: 300 }));
const version2Names = Object.fromEntries(version2Columns.map(({ name }) => [name, t.Str]));

test("version 2 pages are read, across row groups", async () => {
  const blocks = await readInput(version2("SNAPPY"), version2Names, { chunkSize: 7 });
  for (const [i, { data }] of version2Columns.entries()) {
    expect(columnValues(blocks, i)).toEqual(
      data.map((value) => (typeof value === "boolean" ? Number(value) : value)),
    );
  }
});

test("three million flights are read in little memory", async () => {
  const file = readFileSync("node_modules/vega-datasets/data/flights-3m.parquet");
  const blocks = await readInput(file, { distance: t.Int16 }, { memoryBytes: 20 << 20, chunkSize: 65536 });
  expect(blocks.reduce((rows, block) => rows + block.rows, 0)).toBe(3_000_000);
  await expect(readInput(file, { distance: t.Int16 }, { memoryBytes: 1 << 20 })).rejects.toMatchObject({
    kind: "MEMORY_LIMIT_EXCEEDED",
  });
});

test("a file that is cut short is refused", async () => {
  const file = fixture("snappy");
  for (const size of [1, 4, 8, 100, file.length - 9, file.length - 1]) {
    await expect(readInput(file.subarray(0, size), everything)).rejects.toMatchObject({
      kind: "INCORRECT_DATA",
    });
  }
});

test("a damaged file gives whole columns or a coded error", async () => {
  const files = [...["uncompressed", "snappy", "lz4"].map(fixture), version2("UNCOMPRESSED")];
  const damage = fc.record({
    at: fc.noBias(fc.nat()),
    bytes: fc.oneof(
      fc.uint8Array({ minLength: 1, maxLength: 2 }),
      fc.constant([0xfe, 0xff, 0xff, 0xff, 0x07]),
    ),
  });
  const property = fc.property(
    fc.nat(files.length - 1),
    fc.array(damage, { minLength: 1, maxLength: 3 }),
    async (index, damages) => {
      const file = files[index].slice();
      for (const { at, bytes } of damages) file.set(bytes, at % (file.length - bytes.length));
      const blocks = await readInput(file, { ...everything, ...version2Names }).catch((error) => {
        if (!(error instanceof QueryError) || error.kind === "LOGICAL_ERROR") throw error;
        return [];
      });
      for (const block of blocks)
        expect(block.columns.filter((column) => column.length !== block.rows)).toEqual([]);
    },
  );
  await fc.assert(property, { numRuns: 400 });
}, 60_000);
