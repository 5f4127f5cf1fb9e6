/** The doctor on deployments that are not well. hosts/doctor.ts has it on those that are. */
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { createApp } from "../../../functions/http/app.ts";
import { examine } from "../../../functions/node/cli/doctor/command.ts";
import { Patient } from "../../../functions/node/cli/doctor/patient.ts";
import { listen } from "../../../functions/node/http-server.ts";
import { testEngine } from "../../support/engine.ts";
import { MemoryStore } from "../../support/memory-store.ts";

/** What the doctor said of the checks that were not ok. */
async function examined(url, password) {
  const problems = [];
  const report = (verdict, name, finding) => {
    if (verdict !== "ok") problems.push(`${verdict} ${name}: ${finding}`);
  };
  const address = Object.assign(new URL(url), { username: "default", password });
  return { isWell: await examine(new Patient(address.href), report), problems };
}

/** Serves an engine whose store has another `create`. */
async function deployment({ create, policy = { password: "right" }, ...overrides } = {}) {
  const store = new MemoryStore({ now: Date.now });
  if (create) store.create = (key, bytes) => create(store, key, bytes);
  const db = await testEngine({ store, ...overrides });
  const { server, url } = await listen(createApp(db.engine, policy).fetch, 0);
  onTestFinished(() => server.close().closeAllConnections());
  return { url, tables: () => db.run("SHOW TABLES") };
}

test("a wrong password ends the visit", async () => {
  const { isWell, problems } = await examined((await deployment()).url, "wrong");
  expect({ isWell, problems }).toEqual({
    isWell: false,
    problems: [expect.stringMatching(/^FAILED Password: Code: 516/)],
  });
});

test("a store that ignores conditions fails at the first write", async () => {
  const { url } = await deployment({ create: (store, key, bytes) => store.put(key, bytes).then(() => true) });
  expect((await examined(url, "right")).problems).toEqual([
    expect.stringMatching(/^FAILED Writes: .*ignores conditional writes/),
  ]);
});

test("an open door, conditions that are not atomic and dead scans are all found, and the table is dropped", async () => {
  const { url, tables } = await deployment({
    policy: { password: undefined, isLocal: true },
    tasks: { run: () => Promise.reject(new Error("Access denied")) },
    async create(store, key, bytes) {
      if (await store.get(key)) return false;
      await setTimeout(300);
      await store.put(key, bytes);
      return true;
    },
  });
  const { isWell, problems } = await examined(url, "");
  expect(isWell).toBe(false);
  expect(problems).toEqual([
    expect.stringMatching(/^FAILED Strangers: A query without a password is answered/),
    expect.stringMatching(/^FAILED Conditional writes: .* This store loses data/),
    expect.stringMatching(/^FAILED Fan-out/),
  ]);
  expect(await tables()).toBe("");
});

test("something else at the address is told from Granary", async () => {
  const { server, url } = await listen(() => new Response("Welcome"), 0);
  onTestFinished(() => server.close().closeAllConnections());
  expect((await examined(url, "right")).problems).toEqual([expect.stringMatching(/^FAILED Address: \/ping/)]);
});
