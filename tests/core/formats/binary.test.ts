import * as arrow from "@uwdata/flechette";
import { expect, test } from "vitest";
import { byteStringOf, bytesOf } from "../../../core/columns/bytes.ts";
import { inferSchema, uniteSchemas } from "../../../core/formats/infer.ts";
import { blockOf, chunksOf, fieldsOf, read, settingsOf, write } from "./support.ts";

const structureOf = (fields) => fields.map(({ name, type }) => `${name} ${type.name}`).join(", ");
const infer = (format, chunks) =>
  inferSchema(format, chunks, { settings: settingsOf(), memoryBytes: 1 << 30 });

test.each([
  [0, "\x01\x01\x01n\x05UInt8\x07"],
  [54405, "\x01\0\x02\xff\xff\xff\xff\0\x01\x01\x01n\x05UInt8\x07"],
  [54460, "\x01\0\x02\xff\xff\xff\xff\0\x01\x01\x01n\x05UInt8\0\x07"],
])("Native is framed for protocol version %i", (version, bytes) => {
  const fields = fieldsOf("n UInt8");
  expect(write("Native", fields, [blockOf(fields, [[7]])], { client_protocol_version: version })).toBe(bytes);
});

const fields = fieldsOf(
  "id UInt64, s Nullable(String), d Decimal(9, 2), u UUID, a Array(Bool), m Map(String, Int8), t Tuple(x Float32)",
);
const rows = [
  [2n ** 64n - 1n, "\xff", -150, 2n ** 100n + 5n, [1, 0], [["k", -1]], [0.5]],
  [0n, null, 0, 0n, [], [], [-1]],
];

test.each(["Arrow", "ArrowStream", "Parquet"])("%s keeps values and types across batches", async (format) => {
  const block = blockOf(fields, rows);
  const data = write(format, fields, [block, block], { output_format_parquet_row_group_size: 3 });
  expect(await read(format, fields, data, { sizes: [7] })).toEqual([...rows, ...rows]);
  expect(structureOf((await infer(format, chunksOf(data))).fields)).toBe(structureOf(fields));
});

test.each(["Arrow", "ArrowStream"])("another reader understands our %s", (format) => {
  const table = arrow.tableFromIPC(bytesOf(write(format, fields, [blockOf(fields, rows)])), {
    useBigInt: true,
  });
  expect(table.select(["id", "d", "m", "t"]).at(0)).toEqual({
    id: 2n ** 64n - 1n,
    d: -1.5,
    m: [["k", -1]],
    t: { x: 0.5 },
  });
});

test("an Arrow file that lacks its end is refused", async () => {
  const data = write("Arrow", fields, [blockOf(fields, rows)]);
  await expect(read("Arrow", fields, data.slice(0, -1))).rejects.toMatchObject({
    kind: "CANNOT_READ_ALL_DATA",
  });
});

test.each([
  ["Nullable(String)", arrow.dictionary(arrow.utf8()), ["a", null, "b", "a"], ["a", null, "b", "a"]],
  ["Nullable(String)", arrow.largeUtf8(), ["long", null], ["long", null]],
  ["Nullable(Float32)", arrow.float16(), [-1.5, 65504], [-1.5, 65504]],
  ["Array(Nullable(Int8))", arrow.fixedSizeList(arrow.int8(), 2), [[1, null], null], [[1, null], []]],
  ["Tuple(x Nullable(Int8))", arrow.struct({ x: arrow.int8() }), [null, { x: 1 }], [[null], [1]]],
  ["Nullable(DateTime64(3, 'UTC'))", arrow.timestamp(arrow.TimeUnit.MILLISECOND), [new Date(-5)], [-5n]],
])("another writer's Arrow is read as %s (%#)", async (name, type, values, expected) => {
  const table = arrow.tableFromArrays({ c: values }, { types: { c: type } });
  const data = byteStringOf(arrow.tableToIPC(table, { format: "stream" }));
  const inferred = await infer("ArrowStream", chunksOf(data));
  expect(structureOf(inferred.fields)).toBe(`c ${name}`);
  expect(await read("ArrowStream", inferred.fields, data)).toEqual(expected.map((value) => [value]));
});

test("inference reads only a sample, and gives all the input back", async () => {
  const data = "12345,some text\n".repeat(200_000);
  let pulled = 0;
  async function* counted() {
    for await (const chunk of chunksOf(data, [65521])) {
      pulled += chunk.length;
      yield chunk;
    }
  }
  const settings = settingsOf({ input_format_max_rows_to_read_for_schema_inference: 100 });
  const { fields, input } = await inferSchema("CSV", counted(), { settings, memoryBytes: 1 << 30 });
  expect(structureOf(fields)).toBe("c1 Nullable(Int64), c2 Nullable(String)");
  expect(pulled).toBeLessThan(data.length / 4);
  expect(Buffer.concat(await Array.fromAsync(input)).toString() === data).toBe(true);
});

test("schemas that drift are united", async () => {
  const { fields: unknown } = await infer("JSONEachRow", chunksOf('{"late":null}'));
  const first = fieldsOf("n Int32, t Date, o Tuple(b UInt8), s Int64");
  const second = fieldsOf("n Nullable(UInt32), t DateTime64(3), o Tuple(a String), s String, late Float64");
  expect(structureOf(uniteSchemas([unknown, first, second]))).toBe(
    "late Nullable(Float64), n Nullable(Int64), t DateTime64(3), o Tuple(a String, b UInt8), s String",
  );
  expect(() => uniteSchemas([first, fieldsOf("n Array(Int8)")])).toThrow("Column n");
});
