import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { keysOf } from "../../support/wrap-store.ts";

/** The budget makes a buffer of each block. `transport(send, call)` stands between the coordinator and a thread. */
async function withThreads(transport = (send) => send()) {
  let calls = 0;
  const run = (task) => transport(() => db.worker.runTask(task), ++calls);
  const db = await testEngine({ limits: { memoryBytes: 3 << 20 }, tasks: { sharesMemory: true, run } });
  await db.run(`CREATE TABLE t (k UInt32, v UInt64, PROJECTION total (SELECT sum(v)))
    ENGINE = MergeTree ORDER BY k`);
  return db;
}

const insert = (value = "number") => `INSERT INTO t SELECT 7 - number % 7, ${value} FROM numbers(200000)`;

test.each([
  ["threads write the large parts of an insert", undefined],
  [
    "a part whose reply is lost is written again",
    async (send, call) => (call === 2 ? send().then(() => new Uint8Array(0)) : send()),
  ],
])("%s", async (_what, transport) => {
  const db = await withThreads(transport);
  expect((await db.query(insert())).progress).toMatchObject({ remoteTasks: 3, writtenRows: 200000 });
  expect(await db.run("SELECT sum(v) FROM t SETTINGS force_optimize_projection = 1")).toBe("19999900000\n");
  expect(await db.run("SELECT min(v), count(), any(k) FROM t GROUP BY _part ORDER BY _part")).toBe(
    "0\t65536\t1\n65536\t65536\t1\n131072\t65536\t1\n196608\t3392\t1\n",
  );
});

test("an insert that fails leaves no part, not even one that a thread was still writing", async () => {
  const db = await withThreads();
  await expect(db.run(insert("throwIf(number = 150000)"))).rejects.toMatchObject({ code: 395 });
  expect(await keysOf(db.store, "default/parts/")).toEqual([]);
});
