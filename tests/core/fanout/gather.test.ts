import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";

const forced = { settings: { min_bytes_per_task: "1" } };
const SUM = "SELECT g, count(), sum(k) FROM t GROUP BY g ORDER BY g";
const SUMS = "0\t1500\t2248500\n1\t1500\t2250000\n";
/** Three to scan, and one to merge each group. */
const TASKS = 5;

/** `transport(send, task, call)` stands between the coordinator and its tasks. */
async function tableWith(transport, tasks = {}) {
  let calls = 0;
  const send = (task) => db.worker.runTask(task);
  const db = await testEngine({ tasks: { run: (task) => transport(send, task, ++calls), ...tasks } });
  await db.run("CREATE TABLE t (k UInt32, g UInt8) ORDER BY k SETTINGS index_granularity = 100");
  await db.run("INSERT INTO t SELECT number, number % 2 FROM numbers(3000)");
  return db;
}

const direct = (send, task) => send(task);

test("a small scan runs where it is, and a forced one as several tasks", async () => {
  const db = await tableWith(direct);
  expect((await db.query(SUM)).progress.remoteTasks).toBe(0);
  const { bytes, progress } = await db.query(SUM, forced);
  expect(bytes.toString()).toBe(SUMS);
  expect(progress).toMatchObject({ remoteTasks: TASKS, readRows: 3000 });
});

test.each([
  [true, 0],
  [false, TASKS],
])("a small budget cannot afford tasks that share the process (%s)", async (sharesMemory, remoteTasks) => {
  const db = await tableWith(direct, { sharesMemory });
  const { progress } = await db.query(SUM, {
    settings: { ...forced.settings, max_memory_usage: "96000000" },
  });
  expect(progress).toMatchObject({ remoteTasks });
});

test.each([
  ["0", 3],
  ["2", 2],
  ["5", 5],
  ["99", 6],
])("max_threads = %s runs %i tasks where the host allows 6", async (max_threads, remoteTasks) => {
  const db = await tableWith(direct, { mostWidth: 6 });
  const { progress } = await db.query("SELECT sum(k) FROM t", {
    settings: { ...forced.settings, max_threads },
  });
  expect(progress).toMatchObject({ remoteTasks });
});

test.each([
  ["is lost", async (send, task) => send(task).then(() => Promise.reject(new Error("connection reset")))],
  ["is cut short", async (send, task) => (await send(task)).slice(0, -5)],
  ["loses its beginning", async (send, task) => (await send(task)).slice(8)],
  ["is empty", async () => new Uint8Array(0)],
])("a task whose reply %s is retried and counted once", async (_what, fault) => {
  const db = await tableWith((send, task, call) => (call <= 2 ? fault(send, task) : send(task)));
  const { bytes, progress } = await db.query(SUM, forced);
  expect(bytes.toString()).toBe(SUMS);
  expect(progress).toMatchObject({ remoteTasks: TASKS, readRows: 3000 });
});

test("when no task can be had, the coordinator scans by itself", async () => {
  const db = await tableWith(() => Promise.reject(new Error("throttled")));
  const { bytes, progress } = await db.query(SUM, forced);
  expect(bytes.toString()).toBe(SUMS);
  expect(progress.remoteTasks).toBe(0);
});

test("an error of the query itself comes back with its code, without a retry", async () => {
  let calls = 0;
  const db = await tableWith((send, task, call) => {
    calls = call;
    return send(task);
  });
  await expect(db.run("SELECT sum(throwIf(k = 2999)) FROM t", forced)).rejects.toMatchObject({ code: 395 });
  expect(calls).toBe(3);
});

test("a share that nobody can read fails the query", async () => {
  const db = await tableWith(direct);
  await db.run("INSERT INTO t VALUES (1, 1)");
  const [lost] = (await keysOf(db.store)).filter((key) => key.endsWith("data.parquet"));
  await db.store.delete([lost]);
  await expect(db.run(SUM, forced)).rejects.toThrow(lost.split("/")[2]);
});

test("tasks and replies too large for the transport go through the bucket, and are removed", async () => {
  const sizes = [];
  const measured = async (send, task) => {
    const reply = await send(task);
    sizes.push(task.length, reply.length);
    return reply;
  };
  const db = await tableWith(measured, { maxPayloadBytes: 1000 });
  const rows = await db.run("SELECT k FROM t WHERE g = 1", forced);
  expect(rows).toBe(Array.from({ length: 1500 }, (_, i) => `${2 * i + 1}\n`).join(""));
  expect(sizes).toHaveLength(6);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(1000);
  expect(await keysOf(db.store, "tmp/")).toEqual([]);
});

test("a cancelled query stops with an error", async () => {
  const stop = new AbortController();
  const { store } = await tableWith(direct);
  const get = (key, range) => {
    if (key.endsWith("data.parquet")) stop.abort();
    return store.get(key, range);
  };
  const db = await testEngine({ store: wrapStore(store, { get }) });
  await expect(db.run(SUM, { ...forced, signal: stop.signal })).rejects.toMatchObject({ code: 394 });
});

test("EXPLAIN shows what the tasks do and what each index kept", async () => {
  const db = await tableWith(direct);
  const plan = await db.run("EXPLAIN indexes = 1 SELECT g, sum(k) FROM t WHERE k >= 2050 GROUP BY g", forced);
  expect(plan).toMatch(/MergingAggregated.*\n +Gather \(3 tasks\)\n +PartialAggregating/);
  expect(plan).toMatch(/PrimaryKey\n +Keys:\n +k\n +Parts: 1\/1\n +Granules: 10\/30\n/);
});

test("a task that hangs is hedged, and only one of its results counts", async () => {
  const db = await tableWith((send, task, call) => (call === 2 ? new Promise(() => {}) : send(task)));
  const { bytes, progress } = await db.query(SUM, forced);
  expect(bytes.toString()).toBe(SUMS);
  expect(progress).toMatchObject({ remoteTasks: TASKS, readRows: 3000 });
});

test("a timeout cancels the tasks", async () => {
  const { store } = await tableWith(direct);
  const signals = [];
  const run = (_task, signal) => {
    signals.push(signal);
    return new Promise((_, reject) => signal.addEventListener("abort", reject));
  };
  const db = await testEngine({ store, tasks: { run } });
  await expect(db.run(`${SUM} SETTINGS max_execution_time = 0.5`, forced)).rejects.toMatchObject({
    code: 159,
  });
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, true]);
});
