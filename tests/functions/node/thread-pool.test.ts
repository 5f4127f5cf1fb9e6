import { expect, test } from "vitest";
import { ThreadPool } from "../../../functions/node/thread-pool.ts";

/** Answers with its thread's id and the task's first byte, unless that byte tells it to die. */
const source = `
  import { parentPort, threadId } from "node:worker_threads";
  parentPort.on("message", ([order]) => {
    if (order === 254) throw new Error("crashed");
    if (order === 255) process.exit(3);
    parentPort.postMessage(Uint8Array.of(threadId, order));
  });`;
const newPool = (width) =>
  new ThreadPool(new URL(`data:text/javascript,${encodeURIComponent(source)}`), {}, width);
const { signal } = new AbortController();

test("spreads tasks over its threads", async () => {
  const pool = newPool(2);
  const orders = [1, 2, 3, 4, 5];
  const replies = await Promise.all(orders.map((order) => pool.run(Uint8Array.of(order), signal)));
  expect(replies.map(([, order]) => order)).toEqual(orders);
  expect(new Set(replies.map(([thread]) => thread)).size).toBe(2);
});

test("replaces a thread that dies", async () => {
  const pool = newPool(1);
  const outcomes = await Promise.allSettled(
    [254, 255, 7].map((order) => pool.run(Uint8Array.of(order), signal)),
  );
  expect(outcomes[0].reason.message).toBe("crashed");
  expect(outcomes[1].reason.message).toContain("code 3");
  expect(outcomes[2].value[1]).toBe(7);
});

test("drops a waiting task when its query is cancelled", async () => {
  const pool = newPool(1);
  const query = new AbortController();
  const first = pool.run(Uint8Array.of(1), signal);
  const fatal = pool.run(Uint8Array.of(255), query.signal);
  query.abort(new Error("cancelled"));
  await expect(fatal).rejects.toThrow("cancelled");
  const [thread] = await first;
  expect(await pool.run(Uint8Array.of(2), signal)).toEqual(Uint8Array.of(thread, 2));
});
