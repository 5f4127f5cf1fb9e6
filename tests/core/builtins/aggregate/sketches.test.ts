import { expect, test } from "vitest";
import { testEngine } from "../../../support/engine.ts";

const db = await testEngine();

const ROWS = 120000;
const LEVELS = [0.01, 0.25, 0.5, 0.9, 0.999];
/** Each value from 1 to ROWS once, shuffled, so a value is its own rank. */
const SOURCE = `(SELECT number, number * 7919 % ${ROWS} + 1 AS x FROM numbers(${ROWS}))`;

const inRank = (share) => () => share * ROWS;
const inValue = (share) => (exact) => share * exact + 1;

test.each([
  ["TDigest", "", "x", inRank(0.01), 12000],
  ["GK", "200, ", "x", inRank(1 / 200), 80000],
  ["DD", "0.01, ", "x", inValue(0.01), 12000],
  ["BFloat16", "", "x", inValue(1 / 128), 24000],
  ["Deterministic", "", "x, number", inRank(0.02), 100000],
])("merged %s states stay small and within their error", async (kind, accuracy, args, allowed, mostBytes) => {
  const call = (suffix) => `quantiles${kind}${suffix}(${accuracy}${LEVELS})`;
  const parts = `SELECT ${call("State")}(${args}) AS s FROM ${SOURCE} GROUP BY intDiv(number, 17000)`;
  const answer = await db.run(
    `SELECT ${call("Merge")}(s), length(toString(${call("MergeState")}(s))) FROM (${parts})`,
  );
  const [estimates, bytes] = answer.split("\t").map((cell) => JSON.parse(cell));
  expect(bytes).toBeLessThan(mostBytes);
  for (const [i, level] of LEVELS.entries()) {
    expect(Math.abs(estimates[i] - level * ROWS)).toBeLessThanOrEqual(allowed(level * ROWS));
  }
});

test("states of deltaSumTimestamp merge in any order", async () => {
  const parts = `SELECT deltaSumTimestampState(number * number, number) AS s FROM numbers(30)
    GROUP BY intDiv(number, 10) AS part ORDER BY part % 2`;
  expect(await db.run(`SELECT deltaSumTimestampMerge(s) FROM (${parts})`)).toBe(`${29 * 29}\n`);
});
