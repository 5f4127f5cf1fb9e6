import { expect, test } from "vitest";
import { nodeRuntime } from "../../../functions/node/runtime.ts";
import { testEngine } from "../../support/engine.ts";
import { MemoryStore } from "../../support/memory-store.ts";
import { wrapStore } from "../../support/wrap-store.ts";

test.each([
  ["TRUNCATE TABLE t", ""],
  ["ALTER TABLE t REMOVE TTL", "1\n2\n"],
  ["OPTIMIZE TABLE t FINAL", "2\n"],
])("OPTIMIZE starts over when %s gets in first", async (statement, rows) => {
  const bucket = new MemoryStore((await nodeRuntime()).clock);
  let meanwhile = async () => {};
  const put = async (key, bytes) => {
    if (key.endsWith(".parquet")) await meanwhile();
    return bucket.put(key, bytes);
  };
  const db = await testEngine({ store: wrapStore(bucket, { put }) });
  await db.run("CREATE TABLE t (x UInt8, day Date) ORDER BY x TTL day");
  await db.run("INSERT INTO t VALUES (1, '2001-01-01'), (2, '2101-01-01')");
  meanwhile = () => {
    meanwhile = async () => {};
    return db.run(statement);
  };
  await db.run("OPTIMIZE TABLE t FINAL");
  expect(await db.run("SELECT x FROM t")).toBe(rows);
});

test.each([
  ["max_parts_in_total = 3", 3],
  ["parts_to_throw_insert = 2", 3],
])("%s refuses an insert until parts are merged", async (setting, accepted) => {
  const db = await testEngine();
  await db.run(`CREATE TABLE t (x UInt8) PARTITION BY x % 2 ORDER BY x SETTINGS ${setting}`);
  for (let x = 0; x < accepted; x++) await db.run(`INSERT INTO t VALUES (${x})`);
  await expect(db.run("INSERT INTO t VALUES (8)")).rejects.toMatchObject({ kind: "TOO_MANY_PARTS" });
  await db.run("OPTIMIZE TABLE t");
  await db.run("INSERT INTO t VALUES (8)");
});
