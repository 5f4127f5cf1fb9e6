import { expect, test } from "vitest";
import { nodeRuntime } from "../../../../../functions/node/runtime.ts";
import { testEngine } from "../../../../support/engine.ts";
import { testExpressions } from "../../../../support/functions.ts";

test("a scan that numbers its rows is not spread over tasks, and no filter overtakes the numbering", async () => {
  const db = await testEngine({ tasks: { minTaskBytes: 1 } });
  await db.run("CREATE TABLE t (k UInt32) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 100");
  await db.run("INSERT INTO t SELECT number FROM numbers(1000)");
  expect((await db.query("SELECT sum(k) FROM t")).progress.remoteTasks).toBeGreaterThan(1);
  expect(await db.run("SELECT max(rowNumberInAllBlocks()) FROM t")).toBe("999\n");
  expect(await db.run("SELECT sum(k) FROM t WHERE rowNumberInAllBlocks() < 3")).toBe("3\n");
  expect(await db.run("SELECT n FROM (SELECT k, rowNumberInAllBlocks() AS n FROM t) WHERE k = 700")).toBe(
    "700\n",
  );
});

test("sleep waits once a block, and sleepEachRow once a row", async () => {
  const { clock } = await nodeRuntime();
  const waits = [];
  // Timers that can be cancelled belong to the engine.
  const sleep = async (milliseconds, signal) =>
    signal ? clock.sleep(milliseconds, signal) : waits.push(milliseconds);
  const db = await testEngine({ clock: { now: () => clock.now(), sleep } });
  expect(await db.run("SELECT sleep(2), sleepEachRow(0.25) FROM numbers(2)")).toBe("0\t0\n0\t0\n");
  expect(waits).toEqual([2000, 500]);
});

// ClickHouse fails on these or gets them wrong, so they cannot be recorded cases.
testExpressions([
  ["toDecimal64(1, 2) * (number + 9223372036854775808)", "DECIMAL_OVERFLOW"],
  ["formatDateTime(toDate('2024-02-29'), ['%d', '%m', '%Y'][number + 1])", "29 02 2024"],
  ["transform(number, [1], [[7]], [])", "[] [7] []"],
  ["randomString(1e9)", "TOO_LARGE_STRING_SIZE"],
  ["formatRow('Pretty', number)", "BAD_ARGUMENTS"],
  ["toTime(toDateTime(number))", "NOT_IMPLEMENTED"],
]);
