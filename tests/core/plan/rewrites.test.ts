import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";

const db = await testEngine();
await db.run("CREATE TABLE t (k UInt32, v UInt32) ORDER BY k SETTINGS index_granularity = 100");
for (const odd of [0, 1])
  await db.run(`INSERT INTO t SELECT 2 * number + ${odd}, number % 7 FROM numbers(5000)`);

test.each([
  [
    "a filter passes through subqueries",
    "SELECT x FROM (SELECT k + 1 AS x, k FROM t ORDER BY v) WHERE k = 42",
    200,
  ],
  [
    "a filter passes through GROUP BY",
    "SELECT * FROM (SELECT k, count() FROM t GROUP BY k) WHERE k = 42",
    200,
  ],
  [
    "a filter passes into a join",
    "SELECT b.k FROM t AS a JOIN t AS b ON a.k + 1 = b.k WHERE a.k = 42 AND b.k < 50",
    400,
  ],
  ["a small side's keys prune the large one", "SELECT v FROM t JOIN (SELECT 42 AS k) AS s USING k", 201],
  ["an IN subquery prunes", "SELECT v FROM t WHERE k IN (SELECT 42)", 201],
  ["a top N by the sorting key reads the start of each part", "SELECT * FROM t ORDER BY k LIMIT 5", 200],
  ["or its end", "SELECT * FROM t WHERE v = 3 ORDER BY k DESC LIMIT 5", 200],
])("%s", async (_what, sql, mostRows) => {
  const rewritten = await db.query(sql);
  const plain = await db.query(sql, { settings: { query_plan_enable_optimizations: "0" } });
  expect(rewritten.bytes.toString()).toBe(plain.bytes.toString());
  expect(rewritten.bytes.length).toBeGreaterThan(0);
  expect(rewritten.progress.readRows).toBeLessThanOrEqual(mostRows);
});

test("a small side is joined inside the scan tasks", async () => {
  const sql =
    "SELECT name, count() FROM t LEFT JOIN (SELECT 0 AS v, 'zero' AS name) AS s USING v GROUP BY name ORDER BY name";
  const forced = { settings: { min_bytes_per_task: "1" } };
  expect(await db.run(sql, forced)).toBe("\t8570\nzero\t1430\n");
  expect(await db.run(`EXPLAIN ${sql}`, forced)).toMatch(/Gather[\s\S]*PartialAggregating[\s\S]*Join/);
});

test("a condition that may fail stays behind its guard", async () => {
  const sql =
    "SELECT count() FROM (SELECT v, sum(k) AS s, v != 0 AND s > 0 AS ok FROM t GROUP BY v) WHERE ok AND intDiv(6, v) = 1";
  expect(await db.run(sql)).toBe("3\n");
});

const unrewritten = {
  settings: { query_plan_enable_optimizations: "0", output_format_write_statistics: "0" },
};

test.each([
  [
    "constants come out of sums",
    `SELECT v, sum(k + 1), sum(3 - k), sum(toInt8(k) * -7), sum(toUInt64(k) - 9), sum(18446744073709551615 * k), avg(k + 1)
      FROM t GROUP BY v ORDER BY v`,
    /aggregates: sum\(k\), count\(\), sum\(toInt8\(k\)\), sum\(toUInt64\(k\)\), avg/,
  ],
  [
    "also where there are no rows",
    "SELECT sum(k + 1), sum(2 * k) FROM t WHERE v = 9",
    /aggregates: sum\(k\), count\(\)\)/,
  ],
  ["but not where there may be NULL", "SELECT sum(nullIf(v, 3) + 1) FROM t", /aggregates: sum\(plus/],
  [
    "a key that depends on others is computed afterwards",
    "SELECT v + 1, k % 2, v, toString(v), count() FROM t GROUP BY 1, 2, 3, 4 ORDER BY ALL",
    /keys: modulo\(k, 2\), v;/,
  ],
  [
    "a distinct count that is to be estimated stays as it is",
    "SELECT count(DISTINCT k) FROM t SETTINGS count_distinct_implementation = 'uniqHLL12'",
    /aggregates: countDistinct/,
  ],
  [
    "a distinct count becomes a count of groups",
    "SELECT v, uniqExact(nullIf(k % 14, 0)) FROM t GROUP BY v ORDER BY v",
    /aggregates: count[\s\S]*aggregates: none/,
  ],
])("%s", async (_what, sql, plan) => {
  const typed = `${sql} FORMAT TabSeparatedWithNamesAndTypes`;
  expect(await db.run(typed)).toBe(await db.run(typed, unrewritten));
  expect(await db.run(`EXPLAIN ${sql}`)).toMatch(plan);
});

test.each(["ORDER BY v DESC LIMIT 3", "WHERE v > 1 ORDER BY v % 3, -v LIMIT 2 OFFSET 9"])(
  "a top N reads its other columns only for the winners: %s",
  async (rest) => {
    await db.run(`CREATE TABLE IF NOT EXISTS wide ORDER BY k SETTINGS index_granularity = 100
      AS SELECT k, intHash32(k) % 900 AS v, hex(sipHash128(k)) AS s FROM t`);
    const sql = `SELECT *, _part_offset FROM wide ${rest} FORMAT JSONCompact`;
    const late = await db.query(sql, { settings: { output_format_write_statistics: "0" } });
    const plain = await db.query(sql, unrewritten);
    expect(late.bytes.toString()).toBe(plain.bytes.toString());
    expect(late.progress.readBytes).toBeLessThan(plain.progress.readBytes / 3);
    await expect(db.run(sql, { settings: { max_rows_to_read: "10000" } })).resolves.toContain("data");
  },
);

test("a top N is read once if its filter would come out differently a second time", async () => {
  await db.run("ALTER TABLE wide ADD COLUMN r UInt32 DEFAULT rand()");
  expect(await db.run("EXPLAIN SELECT s FROM wide WHERE r % 9 = 0 ORDER BY v LIMIT 3")).not.toMatch(/Lazily/);
  expect(await db.run("EXPLAIN SELECT s, r FROM wide ORDER BY v LIMIT 3")).toMatch(/Lazily/);
});
