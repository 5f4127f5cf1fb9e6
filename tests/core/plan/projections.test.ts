/**
 * Whatever has happened to a table, a query has the same answer with its projections as without.
 * PROJECTION_RUNS and SEED try more tables.
 */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";

const COLUMNS =
  "k UInt32, g UInt8, s LowCardinality(String), d DateTime, n Nullable(Int16), f Float64, a Array(UInt8)";

const PROJECTIONS = [
  "SELECT count(), sum(k), sum(n), avg(n), count(n), uniqExact(s), maxIf(d, n > 0) GROUP BY g, s, toDate(d)",
  "SELECT count(), sum(k), min(s), quantileExact(0.5)(k), sumArray(a), countIf(g) GROUP BY n, f, a",
  "SELECT count(), sum(k), count(n) WHERE g > 1 GROUP BY s",
  "SELECT count(), sum(k), max(n)",
  "SELECT * ORDER BY s, n",
  "SELECT k, g, n ORDER BY f",
  "SELECT k, s, d WHERE g > 1 ORDER BY toDate(d)",
];
const KEYS = [
  "g",
  "g % 2",
  "s",
  "length(s)",
  "toDate(d)",
  "toYear(toDate(d))",
  "n",
  "n IS NULL",
  "toString(f)",
  "arrayMap(x -> x + n, a)",
];
const CALLS = [
  ...[
    "count()",
    "count()",
    "sum(k)",
    "sum(k)",
    "count(k)",
    "count(n)",
    "count(g)",
    "countIf(g)",
    "sum(n)",
    "avg(n)",
    "max(n)",
  ],
  ...[
    "count(DISTINCT s)",
    "maxIf(d, n > 0)",
    "min(s)",
    "quantilesExact(0.1, 0.9)(k)",
    "sumArray(a)",
    "sum(g)",
    "uniq(g)",
  ],
];
const FILTERS = [
  ...["g > 1", "g > 1", "g = 0", "s = '1'", "s > '2'", "toDate(d) = '2024-01-02'", "n > 0", "n IS NULL"],
  ...["1 / f < 0", "f = 0", "has(a, 1)", "k < 40", "k % 2 = 1", "_partition_id = '0'", "_part_offset < 9"],
];

const rowsOf = (
  seed,
  count,
) => `WITH cityHash64(number, ${seed}) AS h SELECT h % 200, h % 7 % 4, toString(h % 11 % 5),
  toDateTime('2024-01-01 00:00:00') + h % 13 * 20000, if(h % 17 < 4, NULL, h % 17 % 5 - 2),
  [0., -0., nan, 1.5][h % 19 % 4 + 1], range(h % 23 % 3) FROM numbers(${count})`;

const projection = fc.nat(PROJECTIONS.length - 1);
const insert = fc
  .tuple(fc.nat(999), fc.integer({ min: 1, max: 300 }))
  .map((args) => `INSERT INTO t (k, g, s, d, n, f, a) ${rowsOf(...args)}`);
const change = fc.oneof(
  insert,
  projection.map((i) => `ALTER TABLE t ADD PROJECTION IF NOT EXISTS p${i} (${PROJECTIONS[i]})`),
  projection.map((i) => `ALTER TABLE t MATERIALIZE PROJECTION p${i} IN PARTITION 1`),
  projection.map((i) => `ALTER TABLE t CLEAR PROJECTION p${i} IN PARTITION 0`),
  projection.map((i) => `ALTER TABLE t DROP PROJECTION IF EXISTS p${i}`),
  fc.constantFrom(
    "OPTIMIZE TABLE t PARTITION 0 FINAL",
    "ALTER TABLE t UPDATE g = g + 1, n = NULL WHERE k < 30",
    "ALTER TABLE t DELETE WHERE s = '3'",
    "ALTER TABLE t ADD COLUMN IF NOT EXISTS added UInt32 DEFAULT k + 1",
  ),
);

const some = (items, minLength, maxLength) =>
  fc.uniqueArray(fc.constantFrom(...items), { minLength, maxLength });
const query = fc
  .tuple(some(KEYS, 1, 2), some(CALLS, 1, 2), some(FILTERS, 0, 2))
  .chain(([keys, calls, filters]) => {
    const from = `FROM t WHERE ${[...filters, "1"].join(" AND ")}`.replace(/( WHERE| AND) 1$/, "");
    return fc.constantFrom(
      `SELECT ${calls} ${from}`,
      `SELECT ${keys}, ${calls} ${from} GROUP BY ${keys}`,
      `SELECT ${keys}, ${calls} ${from} GROUP BY ${keys} WITH TOTALS`,
      `SELECT ${keys}, ${calls} ${from} GROUP BY CUBE(${keys})`,
      `SELECT DISTINCT ${keys} ${from}`,
      `SELECT s ${from} ORDER BY s DESC LIMIT 20`,
      `SELECT * ${from}`,
    );
  });

test("a projection never changes an answer", async () => {
  const db = await testEngine();
  const linesOf = async (sql, settings) => (await db.run(sql, { settings })).split("\n").sort();
  const used = new Set();

  async function check(declared, changes, queries, fansOut) {
    const elements = [COLUMNS, ...declared.map((i) => `PROJECTION p${i} (${PROJECTIONS[i]})`)];
    await db.run(
      `CREATE OR REPLACE TABLE t (${elements}) PARTITION BY k % 2 ORDER BY k SETTINGS index_granularity = 16`,
    );
    for (const sql of changes.flat()) await db.run(sql);
    for (const sql of queries) {
      const expected = await linesOf(sql, { optimize_use_projections: "0" });
      const settings = { min_bytes_per_task: fansOut ? "1" : "0" };
      expect(await linesOf(sql, settings), sql).toEqual(expected);
      for (const i of declared) {
        const forced = { ...settings, force_optimize_projection_name: `p${i}` };
        const lines = await linesOf(sql, forced).catch((error) => expect(error.kind).toBe("INCORRECT_DATA"));
        if (!Array.isArray(lines)) continue;
        expect(lines, `${sql} by p${i}`).toEqual(expected);
        used.add(i);
      }
    }
  }

  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(projection, { minLength: 3, maxLength: 5 }),
      fc.tuple(insert, fc.array(change, { maxLength: 5 })),
      fc.array(query, { minLength: 12, maxLength: 12 }),
      fc.boolean(),
      check,
    ),
    { numRuns: Number(process.env.PROJECTION_RUNS ?? 6) },
  );
  expect(used.size).toBe(PROJECTIONS.length);
}, 0);
