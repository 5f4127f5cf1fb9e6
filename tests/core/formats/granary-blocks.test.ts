import { expect, test } from "vitest";
import {
  ArrayColumn,
  DictionaryColumn,
  NullableColumn,
  NumberColumn,
  StringColumn,
  TupleColumn,
} from "../../../core/columns/column.ts";
import { oneChunk } from "../../../core/formats/chunk-reader.ts";
import {
  BlocksReader,
  blockFrames,
  closingFrame,
  openingFrame,
} from "../../../core/formats/granary-blocks.ts";
import { parseType } from "../../../core/sql/data-type.ts";
import { testEngine } from "../../support/engine.ts";

const db = await testEngine();
const { codecs } = db.host;
const bytes = (...values) => new NumberColumn(Uint8Array.from(values));

function streamOf(type, column, rows = column.length) {
  const fields = [{ name: "x", type: parseType(type) }];
  return Buffer.concat([
    openingFrame(fields),
    ...blockFrames({ rows, columns: [column] }, codecs),
    closingFrame(),
  ]);
}

async function read(stream) {
  const reader = new BlocksReader(oneChunk(stream), codecs, 1 << 20);
  return Array.fromAsync(reader.blocks(await reader.open()));
}

test.each([
  ["another element", "UInt64", bytes(1, 2)],
  ["too few rows", "UInt8", bytes(1, 2), 3],
  ["offsets past the end", "String", new StringColumn(new Uint8Array(2), Uint32Array.of(0, 900))],
  ["offsets that go back", "Array(UInt8)", new ArrayColumn(bytes(1), Uint32Array.of(0, 5, 1))],
  ["another length", "FixedString(3)", new StringColumn(new Uint8Array(2), Uint32Array.of(0, 2))],
  ["an unknown code", "UInt8", new DictionaryColumn(bytes(1), Uint32Array.of(0, 0, 7))],
  ["a longer mask", "Nullable(UInt8)", new NullableColumn(bytes(1), new Uint8Array(2))],
])("a column with %s is refused", async (_what, ...given) => {
  await expect(read(streamOf(...given))).rejects.toMatchObject({ kind: "INCORRECT_DATA" });
});

test("no part of a stream passes for the whole", async () => {
  const stream = streamOf("UInt8", bytes(1, 2, 3));
  expect(await read(stream)).toMatchObject([{ rows: 3 }]);
  for (let end = 0; end < stream.length; end++)
    await expect(read(stream.subarray(0, end))).rejects.toMatchObject({ kind: "CANNOT_READ_ALL_DATA" });
});

const encoded = new StringColumn(Uint8Array.of(0xfe), Uint32Array.of(0, 1));

test.each([
  ["Enum8('a' = 1)", new NumberColumn(Int8Array.of(2))],
  ["Dynamic", new TupleColumn([bytes(1), new NumberColumn(new BigInt64Array(1)), encoded], 1)],
])("what has the layout of %s but is none is not stored", async (type, column) => {
  await db.run(`CREATE OR REPLACE TABLE t (x ${type}) ENGINE = Memory`);
  const request = Buffer.concat([
    Buffer.from("INSERT INTO t FORMAT GranaryBlocks\n"),
    streamOf(type, column),
  ]);
  await expect(db.run(oneChunk(request))).rejects.toThrow();
  expect(await db.run("SELECT count() FROM t")).toBe("0\n");
});
