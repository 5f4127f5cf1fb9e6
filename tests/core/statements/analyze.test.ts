import { beforeAll, expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";

const db = await testEngine();
beforeAll(async () => {
  await db.run(`CREATE TABLE t (p UInt8, k UInt32, v UInt32) ENGINE = MergeTree PARTITION BY p ORDER BY k
    SETTINGS index_granularity = 100`);
  await db.run("INSERT INTO t SELECT intDiv(number, 1000), number % 1000, number FROM numbers(3000)");
});

async function profiled(sql) {
  const settings = { output_format_write_profile: "1", min_bytes_per_task: "1" };
  const { bytes, progress } = await db.query(`${sql} FORMAT JSONCompact`, { settings });
  return { ...JSON.parse(bytes), progress };
}

const flattened = (operator) => [operator, ...operator.inputs.flatMap(flattened)];

test("operators inside scan tasks have the rows and requests of all the tasks", async () => {
  const { data, profile, progress } = await profiled(
    "SELECT k % 2 AS g, sum(v) FROM t WHERE k < 500 GROUP BY g",
  );
  const operators = flattened(profile.plan);
  expect(data).toHaveLength(2);
  expect(operators.map(({ title, rows }) => [title.split(" ")[0], rows])).toEqual([
    ["Gather", 2],
    ["MergingAggregated", 2],
    ["Gather", 6],
    ["PartialAggregating", 6],
    ["ReadFromMergeTree", 1500],
  ]);
  const read = operators.at(-1);
  expect(read.storeReads).toBeGreaterThanOrEqual(3);
  expect(operators.slice(0, -1).map(({ storeReads }) => storeReads)).toEqual([0, 0, 0, 0]);
  expect(profile).toMatchObject({ remoteTasks: progress.remoteTasks, storeReads: progress.storeReads });
  expect(profile.cost).toBeGreaterThan(read.cost);
});

test("a scan's report says which index ruled out each granule", async () => {
  const { profile } = await profiled("SELECT sum(v) FROM t WHERE p > 0 AND k > 450 AND v < 2650");
  expect(profile.scans).toEqual([
    {
      table: "default.t",
      rows: 900,
      unlistedParts: 0,
      granules: [
        ["Read", 9],
        ["MinMax", 10],
        ["PrimaryKey", 8],
        ["GranuleMinMax", 3],
      ],
      parts: [
        { name: "0_1_1_0", rows: 1000, runs: [["MinMax", 10]] },
        {
          name: "1_2_2_0",
          rows: 1000,
          runs: [
            ["PrimaryKey", 4],
            ["Read", 6],
          ],
        },
        {
          name: "2_3_3_0",
          rows: 1000,
          runs: [
            ["PrimaryKey", 4],
            ["Read", 3],
            ["GranuleMinMax", 3],
          ],
        },
      ],
    },
  ]);
});

test("a profile changes no answer", async () => {
  for (const sql of [
    "SELECT p, count() FROM t GROUP BY p WITH TOTALS ORDER BY p LIMIT 2",
    "SELECT a.v FROM t AS a JOIN t AS b ON a.v = b.k + 5 ORDER BY 1 LIMIT 3",
    "WITH RECURSIVE r AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM r WHERE n < 4) SELECT sum(n) FROM r",
  ]) {
    const { data, totals } = JSON.parse(await db.run(`${sql} FORMAT JSONCompact`));
    const measured = await profiled(sql);
    expect([measured.data, measured.totals]).toEqual([data, totals]);
  }
});

test("EXPLAIN ANALYZE runs the query, and shows subqueries that ran during planning", async () => {
  const text = await db.run(
    "EXPLAIN ANALYZE SELECT sum(v) FROM t WHERE k IN (SELECT number FROM numbers(7))",
  );
  expect(text).toMatch(/^Query summary:\n {2}Time: .*\n {2}Read: 307 rows, /);
  expect(text).toMatch(/Estimated cost: \$0\.0000\d+ on Lambda and S3/);
  expect(text).toMatch(
    /ReadFromMergeTree \(default\.t\)\n +\[\d+ ms; 21 rows; \d+ B; \d+ reads of [\d.]+ \w*B; \$0\.\d+\]/,
  );
  expect(text).toMatch(/\nSubquery\n.*ReadFromTableFunction \(numbers\)\n +\[\d+ ms; 7 rows/s);
  await expect(db.run("EXPLAIN ANALYZE SELECT throwIf(v = 5) FROM t")).rejects.toThrow(/throwIf/);
});
