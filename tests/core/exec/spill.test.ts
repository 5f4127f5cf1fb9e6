import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { keysOf } from "../../support/wrap-store.ts";

const ROWS = 300_000;
const tight = { settings: { max_memory_usage: "12000000", max_block_size: "8192" } };

const db = await testEngine();
await db.run(`CREATE TABLE t (n UInt32, s String, g Nullable(UInt8)) ORDER BY n
  AS SELECT number, concat('key-', toString(number * 7919 % 200003)), nullIf(number % 3, 2) FROM numbers(${ROWS})`);

test.each([
  ["GROUP BY", "SELECT count(), sum(c), max(c), min(s) FROM (SELECT s, count() AS c FROM t GROUP BY s)"],
  ["DISTINCT", "SELECT count(), sum(length(s)) FROM (SELECT DISTINCT s, g FROM t)"],
  ["uniqExact", "SELECT uniqExact(s), uniqExact(n, g), sum(n) FROM t"],
  ["uniqExact by group", "SELECT g, uniqExactIf(s, n > 9), count() FROM t GROUP BY g ORDER BY g"],
  ["ORDER BY", "SELECT n FROM t ORDER BY g DESC NULLS FIRST, s"],
  ["JOIN", "SELECT count(), sum(a.n), sum(b.n) FROM t AS a FULL JOIN t AS b ON a.s = b.s AND a.g = b.g"],
])("%s spills, gives the same answer, and leaves nothing behind", async (_operator, sql) => {
  const roomy = await db.query(sql);
  const spilled = await db.query(sql, tight);
  expect(roomy.progress.spilledBytes).toBe(0);
  expect(spilled.progress.spilledBytes).toBeGreaterThan(0);
  expect(spilled.bytes.equals(roomy.bytes)).toBe(true);
  expect(await keysOf(db.store, "tmp/")).toEqual([]);
});

test("a query that fails or stops early after spilling leaves nothing behind", async () => {
  const sorted = "SELECT n, s FROM t ORDER BY s";
  await expect(db.run(`SELECT sum(throwIf(s > 'key-5')) FROM (${sorted})`, tight)).rejects.toMatchObject({
    code: 395,
  });
  await db.run("SELECT s, count() FROM t GROUP BY s LIMIT 1", tight);
  await db.run("SELECT 1 FROM t AS a JOIN (SELECT s FROM t GROUP BY s) AS b USING s LIMIT 0", tight);
  expect(await keysOf(db.store, "tmp/")).toEqual([]);
});

test.each([
  "SELECT length(groupArray(repeat(s, 9))) FROM t",
  "SELECT max(r) FROM (SELECT s, max(s) OVER () AS r FROM t)",
  "SELECT sum(length(b.s)) FROM numbers(2) AS a, t AS b",
])("what cannot spill is refused: %s", async (sql) => {
  await expect(db.run(sql, tight)).rejects.toMatchObject({ kind: "MEMORY_LIMIT_EXCEEDED" });
});

test("queries on one engine share its memory", async () => {
  const small = await testEngine({ store: db.store, limits: { sharedMemoryBytes: 30_000_000 } });
  const sql = "SELECT s, max(s) OVER () FROM t";
  const first = (await small.engine.query({ input: sql })).body[Symbol.asyncIterator]();
  await first.next();
  await expect(small.run(sql)).rejects.toThrow("other queries hold the memory");
  await first.return();
  expect((await small.query(sql)).progress.resultRows).toBe(ROWS);
});
