/** Other engines read the parts of a table with a JSON column, and ClickHouse exchanges such columns with us. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { testEngine } from "../support/engine.ts";
import { temporaryFolder } from "../support/hosts.ts";
import { keysOf } from "../support/wrap-store.ts";
import { openClickHouse, openDuckDb } from "./engines.ts";

const [clickhouse, duckdb, folder] = [openClickHouse(), await openDuckDb(), temporaryFolder()];
afterAll(() => {
  clickhouse.close();
  duckdb.close();
  folder.remove();
});
const { run, query, store } = await testEngine({ limits: { memoryBytes: 4 << 20 } });

test("paths are plain Parquet columns, also one that only later row groups chose", async () => {
  await run(
    "CREATE TABLE t (j JSON(id UInt32)) ENGINE = MergeTree ORDER BY j.id SETTINGS index_granularity = 256",
  );
  for (const [path, from] of [
    ["early", 0],
    ["late", 3000],
  ]) {
    await run(
      `INSERT INTO t SELECT map('id', number, '${path}', 2, 'pad', repeat('x', 300)) FROM numbers(${from}, 3000)`,
    );
  }
  const before = await keysOf(store);
  await run("OPTIMIZE TABLE t FINAL");
  const key = (await keysOf(store)).find((each) => each.endsWith("data.parquet") && !before.includes(each));
  const file = join(folder.path, "data.parquet");
  writeFileSync(file, await store.get(key));

  const sums = `SELECT sum(j.id), sum("j.early.:Int64"), sum("j.late.:Int64") FROM`;
  expect(String(await clickhouse.query(`${sums} file('${file}')`, "CSV"))).toBe("17997000,6000,6000\n");
  expect(String(await duckdb.query(`${sums} '${file}'`))).toBe("17997000,6000,6000");
});

test.each(["Native", "RowBinary", "Parquet"])("%s carries JSON both ways", async (format) => {
  const type = "JSON(t LowCardinality(String), max_dynamic_paths = 2, max_dynamic_types = 1)";
  const select = `SELECT arrayJoin(['{"a":1,"t":"x","b":[{"c":[1,"y"]}]}', '{"a":"s","z":2.5,"d":"2024-01-01"}', '{}'])::${type} AS j`;
  const [expected, file] = [await run(select), join(folder.path, format)];
  writeFileSync(file, (await query(`${select} FORMAT ${format}`)).bytes);
  expect(String(await clickhouse.query(`SELECT * FROM file('${file}', ${format}, 'j ${type}')`, "TSV"))).toBe(
    expected,
  );

  await clickhouse.query(`INSERT INTO FUNCTION file('${file}.theirs', ${format}) ${select}`);
  const theirs = readFileSync(`${file}.theirs`).toString("hex");
  expect(await run(`SELECT * FROM format(${format}, 'j ${type}', unhex('${theirs}'))`)).toBe(expected);
});
