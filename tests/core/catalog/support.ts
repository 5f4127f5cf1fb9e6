import { Catalog, catalogCache } from "../../../core/catalog/catalog.ts";
import { nodeRuntime } from "../../../functions/node/runtime.ts";
import { testEngine } from "../../support/engine.ts";
import { MemoryStore } from "../../support/memory-store.ts";
import { keysOf } from "../../support/wrap-store.ts";

export const HOUR = 3600;
export const DAY = 24 * HOUR;

/** An engine whose clock, and that of its store, moves only by `pass(seconds)`. */
export async function engineInTime(overrides = {}) {
  let now = Date.UTC(2026, 0, 1);
  const clock = { ...(await nodeRuntime()).clock, now: () => now };
  const db = await testEngine({ clock, store: new MemoryStore(clock), ...overrides });
  return {
    ...db,
    pass(seconds) {
      now += seconds * 1000;
    },
    maintain: (seconds = 60) => db.engine.maintain({ seconds }),
    /** As a new query would have. */
    newCatalog: () => new Catalog(db.store, db.host, catalogCache(1 << 30)),
    storedParts: async (database = "default") => (await keysOf(db.store, `${database}/parts/`)).length / 2,
  };
}
