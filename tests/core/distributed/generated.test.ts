/** Whatever is asked of a Distributed table, the answer is that of one table with all its rows. */
import { expect, test } from "vitest";
import { normalized, queryOf, setUp } from "../../generated/queries.ts";
import { testEngine } from "../../support/engine.ts";
import { testCluster } from "./support.ts";

const seeds = Array.from(
  { length: Number(process.env.QUERIES ?? 15) },
  (_, i) => Number(process.env.SEED ?? 1) * 1000 + i,
);
const [whole, { front, onShards, eachShard }] = [await testEngine(), await testCluster()];
const [createT, ...rest] = setUp;
await onShards(
  createT.replace("TABLE t", "TABLE share"),
  ...setUp.filter((sql) => /(TABLE|INTO) u/.test(sql)),
);
await front.run("CREATE TABLE t ENGINE = Distributed(three, default, share, id)");
for (const sql of rest) await front.run(sql);
for (const sql of setUp) await whole.run(sql);

async function expectSame(sql, settings) {
  const [expected, actual] = [await whole.run(sql), await front.run(sql, { settings }).catch(String)];
  expect.soft(normalized(sql, actual), sql).toEqual(normalized(sql, expected));
}

test("the rows are spread", async () => {
  expect(await eachShard("SELECT count() FROM share")).toEqual(["15", "30", "15"]);
});

test("generated queries with GLOBAL joins", async () => {
  for (const seed of seeds)
    await expectSame(queryOf(seed), { prefer_global_in_and_join: "1", optimize_skip_unused_shards: "1" });
});

test("generated queries whose joins use each shard's copy of the right table", async () => {
  const queries = seeds
    .map((seed) => queryOf(seed + 500))
    .filter((sql) => /(INNER|LEFT|SEMI|ANTI) JOIN/.test(sql));
  expect(queries.length).toBeGreaterThan(0);
  for (const sql of queries) await expectSame(sql);
});

test.each([
  "SELECT count(), uniqExact(s), uniq(id), quantilesExact(0.1, 0.9)(f), sumIf(n, k > 3), argMax(s, id), count(DISTINCT k) FROM t",
  "SELECT count(), sum(n), min(s), avg(id) FROM t WHERE id > 1000",
  "SELECT 'same' AS g, count() FROM t WHERE id > 1000 GROUP BY g",
  "SELECT k % 2 AS g, finalizeAggregation(sumState(id)), sumMap(map(s, id)), arraySort(groupUniqArrayArray(a)) FROM t GROUP BY g WITH TOTALS",
  "SELECT s, c, count(), grouping(s, c) FROM t GROUP BY CUBE(s, c)",
  "SELECT sumMerge(x) FROM (SELECT k, sumState(id) AS x FROM t GROUP BY k)",
  "SELECT 1 FROM (SELECT count() FROM t)",
  "SELECT 1 FROM t",
  "SELECT sum(NULL), any(id = id) RESPECT NULLS FROM t",
  "SELECT sum(n), count() FROM t WHERE 0 SETTINGS aggregate_functions_null_for_empty = 1",
  "SELECT count() FROM t WHERE n IN (1, NULL) SETTINGS transform_null_in = 1",
  "SELECT arrayMap(x -> arraySum(y -> x * y + id, a), a), 'é\\xff', -0., nan, toDecimal64(1.25, 3), d + INTERVAL 1 MONTH, [], tuple() FROM t",
  "SELECT id, CAST(s = 'a', 'Enum(\\'no\\' = 0, \\'yes\\' = 1)'), toInt256(id), toFixedString(s, 3), toDateTime64(d, 3, 'Asia/Tokyo') FROM t",
  "SELECT formatRow('JSONEachRow', id, s AS text) FROM t WHERE id < 9",
  "SELECT max(x) FROM (SELECT rowNumberInAllBlocks() AS x FROM t WHERE k > 2)",
  "SELECT DISTINCT k AS c0 FROM t ORDER BY c0 DESC LIMIT 2, 3",
  "SELECT id AS c0 FROM t ORDER BY c0 LIMIT 1 BY k LIMIT 4",
  "SELECT k AS c0 FROM t ORDER BY c0 LIMIT 2 WITH TIES",
  "SELECT count() FROM (SELECT DISTINCT k FROM t LIMIT 7)",
  "SELECT count() FROM t GLOBAL ANY INNER JOIN u ON k = uk",
  "SELECT id, uid FROM t GLOBAL ASOF LEFT JOIN u ON s = us AND id >= uid",
  "SELECT id, uid FROM t ASOF JOIN u ON s = us AND id < uid",
  "SELECT count(), sum(id * uid) FROM t GLOBAL CROSS JOIN u",
  "SELECT count() FROM t, u",
  "SELECT id FROM t WHERE (k, s) GLOBAL NOT IN (SELECT uk, us FROM u) AND id GLOBAL IN (SELECT id + 5 FROM t)",
  "SELECT id, k IN (SELECT uk FROM u) FROM t WHERE 3 IN (SELECT uk FROM u)",
  "SELECT k, count(), k IN (SELECT uk FROM u) FROM t GROUP BY k HAVING k NOT IN (SELECT un FROM u)",
  "WITH 2 AS two, w AS (SELECT uk * two AS x FROM u) SELECT id, x FROM t LEFT JOIN w ON k = x WHERE id IN w",
  "SELECT id FROM t WHERE id > (SELECT avg(id) FROM t) AND exists(SELECT 1 FROM u WHERE uk = k)",
  `SELECT sum(id${" + k".repeat(150)}) FROM t`,
])("%s", async (sql) => {
  await expectSame(sql);
});

test("with the rewrites off", async () => {
  for (const seed of seeds.slice(0, 5))
    await expectSame(queryOf(seed), { prefer_global_in_and_join: "1", query_plan_enable_optimizations: "0" });
});
