/** Pins how many granules each kind of condition keeps, an index at a time. */
import { describe, expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";

const GRANULE_ROWS = 10;
const ONLY_PRIMARY_KEY = "use_skip_indexes = 0, use_partition_pruning = 0";

/** A table of 1,000 rows in 100 granules. `columns` are selected from `numbers`. */
async function tableOf(columns, keys, settings) {
  const db = await testEngine();
  await db.query(`CREATE TABLE t ENGINE = MergeTree ${keys}
    SETTINGS index_granularity = ${GRANULE_ROWS}, allow_nullable_key = 1 AS SELECT ${columns} FROM numbers(1000)`);
  const run = (filter, extra = settings) =>
    db.query(`SELECT sum(1) FROM t WHERE ${filter} SETTINGS ${extra}`);
  const keeps = (cases) =>
    test.each(cases)("%s keeps %i", async (filter, granules) => {
      expect((await run(filter)).progress.readRows).toBe(granules * GRANULE_ROWS);
    });
  return { run, keeps };
}

describe("a primary key of one column", async () => {
  const { keeps, run } = await tableOf("toInt32(number) AS k, number AS v", "ORDER BY k", ONLY_PRIMARY_KEY);
  keeps([
    ["k = 55", 1],
    ["k = 50", 2],
    ["k = 1000", 0],
    ["k < 50", 5],
    ["950 < k", 5],
    ["k BETWEEN 101 AND 129", 3],
    ["k = 55.5", 1],
    ["k = '55'", 1],
    ["k < -1e30", 0],
    ["k = 55 OR k = 555", 2],
    ["k = 55 AND v % 2 = 1", 1],
    ["k = 55 OR v = 1", 100],
    ["NOT (k >= 15 AND k < 995)", 3],
    ["k IN (5, 7, 995, 5000)", 2],
    ["NOT (k NOT IN (5, 15))", 2],
    ["NOT k", 1],
    ["k + 10 = 65", 1],
    ["-k > -15", 2],
    ["intDiv(k, 100) * 2 = 4", 11],
    ["toFloat64(k) < 14.5", 2],
    ["toUInt8(k) = 255", 75],
    ["k % 100 = 5", 100],
    ["k + rand() % 1 = 5", 100],
  ]);

  test("force_primary_key refuses a filter that cannot use it", async () => {
    await run("k + 1 > 5 AND v = 1", "force_primary_key = 1");
    for (const filter of ["v = 1", "k = 1 OR v = 1", "k % 2 = 1"]) {
      await expect(run(filter, "force_primary_key = 1")).rejects.toThrow("force_primary_key");
    }
  });
});

describe("a primary key of two columns", async () => {
  const columns = "intDiv(number + 5, 100) AS a, (number + 5) % 100 AS b";
  const { keeps } = await tableOf(columns, "ORDER BY (a, b)", ONLY_PRIMARY_KEY);
  keeps([
    ["a = 3", 11],
    ["a = 3 AND b = 50", 1],
    ["b = 50", 10],
    ["(a, b) = (3, 50)", 1],
    ["(a, b) > (9, 70)", 4],
    ["NOT ((a, b) >= (0, 20))", 2],
    ["(a, b) IN ((1, 20), (5, 70))", 2],
    ["a % 5 = 1 AND b = 50", 2],
  ]);
});

describe("a key that is an expression", async () => {
  const columns = "toDateTime('2026-01-01 05:00:00') + 3600 * number AS t";
  const { keeps } = await tableOf(columns, "ORDER BY toDate(t)", ONLY_PRIMARY_KEY);
  keeps([
    ["toDate(t) = '2026-01-03'", 3],
    ["toYYYYMM(toDate(t)) = 202602", 27],
    ["t = '2026-01-03 12:00:00'", 3],
    ["t IN ('2026-01-03 12:00:00', '2026-01-03 13:00:00')", 3],
    ["t < '2026-01-02 12:00:00'", 5],
    ["NOT (t < '2026-02-11 12:00:00')", 3],
  ]);
});

describe("a string key", async () => {
  const { keeps } = await tableOf("toString(1005 + number) AS s", "ORDER BY s", ONLY_PRIMARY_KEY);
  keeps([
    ["s LIKE '12%'", 11],
    ["s LIKE '123_'", 2],
    ["s LIKE '1230'", 1],
    ["s LIKE '%1'", 100],
    ["s NOT LIKE '1%'", 1],
    ["startsWith(s, '12')", 11],
    ["empty(s)", 0],
  ]);
});

describe("a key with NaN and NULL", async () => {
  const columns = "multiIf(number < 805, toFloat64(number), number < 905, nan, NULL) AS f";
  const { keeps } = await tableOf(columns, "ORDER BY f", ONLY_PRIMARY_KEY);
  keeps([
    ["f IS NULL", 10],
    ["f IS NOT NULL", 91],
    ["isNaN(f)", 11],
    ["f > 795", 2],
    ["NOT (f <= 795)", 12],
    ["f != 5", 91],
  ]);
});

describe("partitions", async () => {
  const columns = "number AS id, toDate('2026-01-15') + 30 * intDiv(number, 200) AS day";
  const keys = "PARTITION BY (toYYYYMM(day), id % 2) ORDER BY tuple()";
  const { keeps, run } = await tableOf(columns, keys, "use_skip_indexes = 0");
  keeps([
    ["toYYYYMM(day) = 202602", 20],
    ["day >= '2026-04-01'", 40],
    ["id % 2 = 1", 50],
    ["id = 7", 10],
    ["toString(toYYYYMM(day)) LIKE '%3'", 20],
    ["toYYYYMM(day) + id % 2 = 202602", 20],
    ["_partition_id = '202601-1'", 10],
    ["_partition_value.1 = 202601", 20],
  ]);

  test("force_index_by_date refuses a filter that cannot use them", async () => {
    await run("day > '2026-02-01'", "force_index_by_date = 1");
    await expect(run("toString(day) LIKE '%1'", "force_index_by_date = 1")).rejects.toThrow(
      "force_index_by_date",
    );
  });
});

describe("min/max of columns outside any key", async () => {
  const columns = `number AS n, if(number = 77, NULL, 1) AS rare, toString(intDiv(number, 100)) AS s,
    concat(toString(1000 + number), repeat('x', 100)) AS long, concat(repeat('x', 100), toString(number)) AS late`;
  const { keeps } = await tableOf(columns, "ORDER BY tuple()", "use_primary_key = 0");
  keeps([
    ["n = 50", 1],
    ["n < 10 OR s = '9'", 11],
    ["rare IS NULL", 1],
    ["s != '3'", 90],
    ["s NOT IN ('3', '4')", 80],
    ["s LIKE '%3%'", 10],
    ["long LIKE '1055%'", 1],
    ["late = concat(repeat('x', 100), '5')", 100],
    ["late > 'y'", 0],
    ["n > 995 AND intDiv(1, n) = 0", 1],
  ]);
});
