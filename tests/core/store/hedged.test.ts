import { expect, test } from "vitest";
import { hedgedStore } from "../../../core/store/hedged.ts";

const range = { offset: 0, length: 1 };
const hurriedClock = {
  sleep: (_, signal) => new Promise((resolve) => setImmediate(() => signal.aborted || resolve())),
};

test("a read that hangs is sent again", async () => {
  const replies = [new Promise(() => {}), Promise.resolve(Uint8Array.of(2))];
  const store = hedgedStore({ get: () => replies.shift() }, hurriedClock);
  expect(await store.get("key", range)).toEqual(Uint8Array.of(2));
});

test("a prompt read is sent once", async () => {
  let calls = 0;
  await hedgedStore({ get: async () => Uint8Array.of(++calls) }, hurriedClock).get("key", range);
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(calls).toBe(1);
});
