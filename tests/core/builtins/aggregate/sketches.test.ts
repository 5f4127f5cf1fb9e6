import { expect, test } from "vitest";
import { testEngine } from "../../../support/engine.ts";

const db = await testEngine();
const numbersIn = async (sql) => (await db.run(sql)).trim().split(/\s/).map(Number);

test.each([
  { name: "uniqCombined", exactUpTo: 8192, error: 0.003, bytes: 2 ** 17 },
  { name: "uniqHLL12", exactUpTo: 256, error: 0.016, bytes: 2 ** 12 },
  { name: "uniqTheta", exactUpTo: 4096, error: 0.016, bytes: 2 ** 15 + 8 },
])(
  "$name is exact, then within four standard errors, in a bounded state",
  async ({ name, exactUpTo, error, bytes }) => {
    const sizes = [exactUpTo, exactUpTo + 1, 3 * exactUpTo, 50_000, 300_000];
    const calls = sizes.map((size) => `${name}If(number, number < ${size})`);
    const [size, ...estimates] = await numbersIn(
      `SELECT length(toString(${name}State(number))), ${calls} FROM numbers(300000)`,
    );
    expect(estimates[0]).toBe(exactUpTo);
    for (const [i, estimate] of estimates.entries())
      expect(Math.abs(estimate / sizes[i] - 1)).toBeLessThan(4 * error);
    expect(size).toBeLessThan(bytes + 8);
  },
);

test("the true count of a frequent value lies within its error, which is at most a share of the rows", async () => {
  // Each power of two k up to 32 has 1 in k of the even rows, and the rest are all different.
  const value =
    "if(number % 2 = 0 AND number % 64 > 0, bitAnd(number, toUInt8(64 - number % 64)), number + 99)";
  const counters = await numbersIn(
    `SELECT c.1, c.2, c.3 FROM (SELECT arrayJoin(approx_top_k(4, 99)(${value})) AS c FROM numbers(256000)) SETTINGS max_block_size = 5000`,
  );
  for (let rank = 1; rank <= 4; rank++) {
    const [item, count, error] = counters.slice(3 * rank - 3);
    const truth = 128000 / 2 ** rank;
    expect(item).toBe(2 ** rank);
    expect([count - error <= truth, truth <= count, error <= 256000 / 100]).toEqual([true, true, true]);
  }
});

test.each([
  "topKState(5)",
  "groupUniqArrayState(5)",
  "groupArraySortedState(5)",
  "groupArrayLastState(5)",
  "groupArraySampleState(5)",
  "uniqUpToState(5)",
])("%s stays small", async (name) => {
  const sql = `SELECT length(toString(${name}(number))) FROM numbers(600000) SETTINGS max_memory_usage = 12000000`;
  expect((await numbersIn(sql))[0]).toBeLessThan(2000);
});

test("a merged sample draws from each part in proportion to its rows", async () => {
  const parts =
    "SELECT groupArraySampleState(1000, 7)(number) AS s FROM numbers(50000) GROUP BY number < 5000";
  const [fromSmallPart] = await numbersIn(
    `SELECT length(arrayFilter(x -> x < 5000, groupArraySampleMerge(1000, 7)(s))) FROM (${parts})`,
  );
  expect(Math.abs(fromSmallPart - 100)).toBeLessThan(40);
});
