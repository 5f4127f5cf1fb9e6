/** Counts, at the store, what it costs to look up one airport on one day among three million flights. */
import { createReadStream } from "node:fs";
import { describe, expect, test } from "vitest";
import { createFlights, flightsFile } from "../../../infra/dev/flights.ts";
import { testEngine } from "../../support/engine.ts";
import { inRounds } from "../../support/in-rounds.ts";

async function* insertFlights() {
  yield Buffer.from("INSERT INTO flights FORMAT Parquet\n");
  yield* createReadStream(flightsFile);
}

describe.each([
  ["a server", { concurrentRequests: 32, memoryBytes: 1 << 30 }],
  ["a Worker", { concurrentRequests: 6, memoryBytes: 48 << 20 }],
])("with the limits of %s", async (_, limits) => {
  const loader = await testEngine({ limits });
  await loader.run(createFlights);
  await loader.run(insertFlights());
  const stored = (await loader.store.list({ prefix: "" })).reduce((total, { size }) => total + size, 0);

  test.each([
    ["SFO", "toDate(date) = '2001-03-15'"],
    ["ORD", "date >= '2001-02-06' AND date < '2001-02-07'"],
    ["ORD", "toYYYYMMDD(date) = 20010620"],
    ["BTV", "toDate(date) = '2001-05-09'"],
  ])("%s where %s takes three rounds cold, two warm, and 2%% of the bytes", async (origin, day) => {
    const sql = `SELECT * FROM flights WHERE origin = '${origin}' AND ${day}`;
    const expected = await loader.run(`${sql} SETTINGS use_primary_key = 0, use_skip_indexes = 0`);
    expect(expected).toContain(origin);

    const { store, cost } = inRounds(loader.store);
    const db = await testEngine({ store, limits });
    expect(await db.run(sql)).toBe(expected);
    expect(cost.rounds).toBe(3);
    expect(cost.bytes).toBeLessThan(0.02 * stored);

    cost.rounds = 0;
    expect(await db.run(sql)).toBe(expected);
    expect(cost.rounds).toBe(2);
  });
});
