import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { keysOf } from "../../support/wrap-store.ts";

const { store, run } = await testEngine();
await run("CREATE TABLE t (n UInt32, s Nullable(String)) ORDER BY n SETTINGS index_granularity = 500");
await run("INSERT INTO t SELECT number, nullIf(toString(intHash32(number) % 1500), '7') FROM numbers(6000)");

const QUERIES = [
  "SELECT s, groupArray(n), uniqExact(n % 3) FROM t GROUP BY s ORDER BY s",
  "SELECT s, n % 2 AS odd, count() AS c FROM t GROUP BY s, odd HAVING c > 2 ORDER BY c DESC, s, odd LIMIT 7 FORMAT JSONCompact",
  "SELECT c, count() FROM (SELECT s, count() AS c FROM t GROUP BY s) GROUP BY c ORDER BY c",
  "SELECT uniqExact(s) FROM t",
  "SELECT s, sum(n) FROM t WHERE n > 5990 OR s = '8' GROUP BY s ORDER BY s",
];

let calls = 0;
const HOSTS = {
  "tasks return their shares": {},
  "shares go through the bucket": { maxPayloadBytes: 70_000 },
  "the coordinator has to run some tasks itself": { isLost: () => ++calls % 5 > 0 },
};

test.each(Object.entries(HOSTS))("two rounds give the answer of one pass when %s", async (_when, tasks) => {
  const send = (task) =>
    tasks.isLost?.() ? Promise.reject(new Error("throttled")) : db.worker.runTask(task);
  const db = await testEngine({ store, tasks: { ...tasks, run: send } });
  const settings = { output_format_write_statistics: "0" };
  for (const sql of QUERIES) {
    const whole = await db.run(sql, { settings: { ...settings, query_plan_enable_optimizations: "0" } });
    expect(await db.run(sql, { settings: { ...settings, min_bytes_per_task: "1000" } })).toBe(whole);
  }
  expect(await keysOf(store, "tmp/")).toEqual([]);
});

test.each([
  ["few groups are merged by the coordinator", "n % 2", 3],
  ["many are merged by tasks", "n", 6],
])("%s", async (_what, key, remoteTasks) => {
  const db = await testEngine({ store });
  const sql = `SELECT ${key}, max(s) FROM t GROUP BY 1 ORDER BY 2, 1 LIMIT 1`;
  const { progress } = await db.query(sql, { settings: { min_bytes_per_task: "1000" } });
  expect(progress).toMatchObject({ remoteTasks });
});

test("keys that never repeat within a task are passed on, and still meet those of other tasks", async () => {
  const db = await testEngine({ store });
  await db.run("CREATE TABLE twice ORDER BY n AS SELECT number AS n FROM numbers(450000)");
  const sql = `SELECT c, count(), sum(s) FROM (SELECT n % 300000 AS k, count() AS c, max(n) AS s FROM twice GROUP BY k)
    GROUP BY c ORDER BY c`;
  expect(await db.run(sql, { settings: { min_bytes_per_task: "1" } })).toBe(
    "1\t150000\t33749925000\n2\t150000\t56249925000\n",
  );
});
