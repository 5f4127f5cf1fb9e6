/** SIMULATION_SEEDS=10000 runs more seeds, from SIMULATION_FIRST_SEED on. One seed replays one failure. */
import { expect, test } from "vitest";
import { simulate } from "./simulate.ts";

const SEEDS = Number(process.env.SIMULATION_SEEDS ?? 200);
const FIRST_SEED = Number(process.env.SIMULATION_FIRST_SEED ?? 1);

async function simulateSeeds(first, count, tamper) {
  const faults = new Set();
  for (let seed = first; seed < first + count; seed++) {
    const world = await simulate(seed, tamper).catch((cause) => {
      throw new Error(`Seed ${seed}: ${cause.message}`, { cause });
    });
    for (const fault of world.faults) faults.add(fault);
  }
  return [...faults].sort();
}

test(`no row is lost or doubled, and no garbage stays, in ${SEEDS} seeds`, { timeout: 0 }, async () => {
  const faults = await simulateSeeds(FIRST_SEED, SEEDS);
  if (SEEDS >= 50) expect(faults).toEqual(["crash", "late write", "lost reply", "refusal", "stall"]);
});

test("a seed replays exactly", async () => {
  const [first, second] = [await simulate(7), await simulate(7)];
  expect(await second.bucket.list({ prefix: "" })).toEqual(await first.bucket.list({ prefix: "" }));
});

test("it catches a commit that looks before it writes, in place of a conditional write", async () => {
  const racy = (store) => ({
    ...store,
    create: async (key, bytes) => !(await store.get(key)) && store.put(key, bytes).then(() => true),
  });
  await expect(simulateSeeds(1, 200, racy)).rejects.toThrow(/is lost|has forked|is missing/);
});
