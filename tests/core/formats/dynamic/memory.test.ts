/** Each value of a JSON repeats its path in memory, so short input can stand for a great deal. */
import { expect, test } from "vitest";
import { testEngine } from "../../../support/engine.ts";
import { chunksOf, fieldsOf, readBlocks } from "../support.ts";

const { run, query } = await testEngine();
const small = { settings: { max_memory_usage: `${4 << 20}`, input_format_allow_errors_num: "9" } };
const refusal = { kind: "MEMORY_LIMIT_EXCEEDED", message: expect.stringContaining("paths of JSON") };

const documentOf = (keyLength, values) =>
  JSON.stringify({ ["k".repeat(keyLength)]: Object.fromEntries(Array(values).fill(1).entries()) });
const [huge, large] = [documentOf(20_000, 1000), documentOf(2000, 100)];

test.each([
  `SELECT '${huge}'::JSON`,
  `SELECT '{"a":[${huge}]}'::JSON`,
  `SELECT '{"a":${huge}}'::JSON(a JSON)`,
  `SELECT accurateCastOrNull('${huge}', 'JSON')`,
  `SELECT JSONExtract('[${huge}]', 'Array(JSON)')`,
  `SELECT * FROM values('j JSON', '${huge}')`,
  `SELECT * FROM format(JSONAsObject, '${huge}')`,
  `SELECT * FROM format(Values, 'j JSON', $$('${huge}')$$)`,
  `SELECT * FROM format(TSV, 'v Variant(JSON, String)', '${huge}')`,
  `SELECT concat('${large}', repeat(' ', number))::JSON FROM numbers(20)`,
])("paths that do not fit are refused, and are never taken for a bad value: %#", async (sql) => {
  await expect(run(sql, small)).rejects.toMatchObject(refusal);
});

test("Native, which names a path once for all rows, is refused too", async () => {
  const { bytes } = await query(
    `SELECT '${documentOf(2000, 1)}'::JSON AS j FROM numbers(1000) FORMAT Native`,
  );
  const sql = `SELECT * FROM format(Native, unhex('${bytes.toString("hex")}'))`;
  await expect(run(sql, small)).rejects.toMatchObject(refusal);
});

test("rows that fit one at a time are read in smaller blocks", async () => {
  const input = chunksOf(large.repeat(20));
  const sizes = [];
  for await (const { rows } of readBlocks("JSONAsObject", fieldsOf("j JSON"), input, {
    memoryBytes: 4 << 20,
  }))
    sizes.push(rows);
  expect(sizes).toEqual([3, 3, 3, 3, 3, 3, 2]);
});

test("a Native row that has one of its rarer paths twice is refused", async () => {
  const { bytes } = await query(`SELECT '{"x":1,"y":2}'::JSON(max_dynamic_paths = 0) AS j FORMAT Native`);
  const twice = bytes.toString("hex").replace("01780179", "01780178");
  await expect(run(`SELECT * FROM format(Native, unhex('${twice}'))`)).rejects.toThrow("the path x twice");
});
