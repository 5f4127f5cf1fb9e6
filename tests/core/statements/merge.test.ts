import { expect, test } from "vitest";
import { MemoryStore } from "../../../core/store/memory-store.ts";
import { nodeRuntime } from "../../../functions/node/runtime.ts";
import { testEngine } from "../../support/engine.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";

test.each([
  ["TRUNCATE TABLE t", ""],
  ["ALTER TABLE t REMOVE TTL", "1\n2\n"],
])("a merge is not committed after %s", async (statement, rows) => {
  const bucket = new MemoryStore((await nodeRuntime()).clock);
  let meanwhile = async () => {};
  const put = async (key, bytes) => {
    if (key.endsWith(".parquet")) await meanwhile();
    return bucket.put(key, bytes);
  };
  const db = await testEngine({ store: wrapStore(bucket, { put }) });
  await db.run("CREATE TABLE t (x UInt8, day Date) ORDER BY x TTL day");
  await db.run("INSERT INTO t VALUES (1, '2001-01-01'), (2, '2101-01-01')");
  const before = await keysOf(bucket, "default/parts/");
  meanwhile = () => db.run(statement);
  await db.run("OPTIMIZE TABLE t FINAL");
  expect(await db.run("SELECT x FROM t")).toBe(rows);
  expect(await keysOf(bucket, "default/parts/")).toEqual(before);
});
