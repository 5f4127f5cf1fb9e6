import { zstdDecompressSync } from "node:zlib";
import { parquetMetadata, parquetReadObjects } from "hyparquet";
import parquetjs from "parquetjs-lite";
import { expect, test } from "vitest";
import { textToByteString } from "../../../core/columns/bytes.ts";
import { columnOf, eachRow } from "../../../core/columns/convert.ts";
import * as t from "../../../core/columns/types.ts";
import { writeFile } from "./support.ts";

const ROWS = 600;
const same = (value) => value;
const labels = t.enumeration(8, [
  { label: "off", value: -1 },
  { label: "on", value: 5 },
]);

/** A type, the value of each row, and how a reader shows that value. */
const knownToAll = [
  [t.Bool, (i) => (i % 3) & 1, Boolean],
  [t.Int8, (i) => (i % 256) - 128],
  [t.UInt16, (i) => 65535 - i * 100],
  [t.Int32, (i) => 1 - (i % 5) * 400_000_000],
  [t.Float64, (i) => i / 8],
  [t.Str, (i) => `kind ${i % 7}`],
  [t.Str, (i) => `row ${i}`],
  [t.nullable(t.Str), (i) => (i % 3 ? `row ${i}` : null)],
  [t.nullable(t.Int16), (i) => (i < 300 ? null : -i)],
  [labels, (i) => (i % 2 ? 5 : -1), (value) => (value === 5 ? "on" : "off")],
  [t.Date16, (i) => 60000 + i, (days) => new Date(days * 86_400_000)],
  [t.dateTime64(4), (i) => BigInt(1e13 + 10 * i), (ticks) => new Date(Number(ticks) / 10)],
];

const knownToNewer = [
  [t.dateTime(), (i) => 4e9 + i * 61, (seconds) => new Date(seconds * 1000)],
  [t.dateTime64(2), (i) => BigInt(1e11 + i), (ticks) => new Date(Number(ticks) * 10)],
  [t.UInt32, (i) => 2 ** 31 - 300 + i],
  [t.UInt64, (i) => 2n ** 64n - 1n - BigInt(i * i)],
  [t.Int64, (i) => BigInt(i - 300) << 50n],
  [t.decimal(9, 0), (i) => i - 300],
  [t.decimal(30, 0), (i) => BigInt(i - 300), Number],
  [t.UUID, () => 0x8899aabbccddeeff_0011223344556677n, () => "00112233-4455-6677-8899-aabbccddeeff"],
  [t.array(t.array(t.nullable(t.Int8))), (i) => [[], [i % 100, null], [1]].slice(0, i % 4)],
  [t.map(t.Str, t.Int32), (i) => [[`k${i % 2}`, i]], Object.fromEntries],
  [t.tuple([t.Int32, t.Str], ["a", "b"]), (i) => [i, "x"], ([a, b]) => ({ a, b })],
];

function fileOf(cases, codec?) {
  const fields = cases.map(([type, valueAt], i) => ({
    name: `c${i}`,
    type,
    codec,
    column: columnOf(type, eachRow(ROWS, valueAt)),
  }));
  const shown = (row) => cases.map(([, valueAt, show = same], i) => [`c${i}`, show(valueAt(row))]);
  return { file: writeFile(fields, 250).file, rows: eachRow(ROWS, (row) => Object.fromEntries(shown(row))) };
}

test.each([{ method: "zstd", level: 1 }, { method: "none" }])(
  "hyparquet reads pages with codec $method",
  async (codec) => {
    const { file, rows } = fileOf([...knownToAll, ...knownToNewer], codec);
    const compressors = { ZSTD: (bytes) => new Uint8Array(zstdDecompressSync(bytes)) };
    expect(await parquetReadObjects({ file: file.buffer, compressors })).toEqual(rows);
  },
);

test("parquetjs-lite reads uncompressed pages", async () => {
  const milliseconds = [t.dateTime(), (i) => 4e9 + i, (seconds) => BigInt(seconds * 1000)];
  const { file, rows } = fileOf([...knownToAll, milliseconds], { method: "none" });
  const cursor = (await parquetjs.ParquetReader.openBuffer(Buffer.from(file))).getCursor();
  for (const row of rows) {
    const present = Object.entries(row).filter(([, value]) => value !== null);
    expect(await cursor.next()).toEqual(Object.fromEntries(present));
  }
  expect(await cursor.next()).toBeNull();
});

function metadataOf(type, values) {
  const { file } = writeFile([{ name: "x", id: 42, type, column: columnOf(type, values) }], 2);
  const { schema, row_groups } = parquetMetadata(file.buffer);
  return { element: schema[1], statistics: row_groups[0].columns[0].meta_data.statistics };
}

test.each([
  [t.Int16, [5, -7, 9], -7, 9],
  [t.UInt64, [2n ** 63n, 1n, 7n], 1n, 2n ** 63n],
  [t.decimal(30, 0), [3n, -2n, 1n], -2, 3],
  [t.Float64, [0, 0, 0], -0, 0],
  [t.Float64, [1, 2, Number.NaN], undefined, undefined],
  [t.Int128, [1n, 256n], undefined, undefined],
  [t.Str, ["b", textToByteString("é"), "ab"], "ab", "é"],
  [t.Str, ["a".repeat(99)], "a".repeat(64), `${"a".repeat(63)}b`],
])("statistics bound the values in Parquet's order: %#", (type, values, min, max) => {
  const { statistics } = metadataOf(t.nullable(type), [...values, null]);
  expect([statistics.min_value, statistics.max_value, statistics.null_count]).toEqual([min, max, 1n]);
});

test("a column keeps its id, and is text only if every value is UTF-8", () => {
  const text = ["", "plain text of some length", "é€😀"].map(textToByteString);
  expect(metadataOf(t.Str, text).element).toMatchObject({ field_id: 42, converted_type: "UTF8" });
  for (const bytes of [["\xff"], ["\xc3", "\xa9"], ["\xc0\x80"], ["\xed\xa0\x80"], ["\xe2\x82"]]) {
    expect(metadataOf(t.Str, bytes).element.converted_type).toBeUndefined();
  }
});
