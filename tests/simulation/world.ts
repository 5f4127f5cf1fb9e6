/**
 * Virtual time, and a bucket at the far end of a bad network. Nothing waits for real I/O or real timers,
 * and every choice comes from the dice, so a seed replays exactly.
 */
import { setImmediate } from "node:timers/promises";
import { StoreError } from "../../core/store/object-store.ts";
import { MemoryStore } from "../support/memory-store.ts";

export const RETENTION = 60_000;

const FOREVER = new Promise(() => {});

export class World {
  now = Date.UTC(2026, 0, 1);
  /** The kinds that have struck. */
  faults = new Set();
  isCalm = true;
  bucket = new MemoryStore({ now: () => this.now });
  #dice;
  /** Latest first. */
  #events = [];

  constructor(dice) {
    this.#dice = dice;
  }

  sleep(milliseconds, signal) {
    return new Promise((wake) => {
      const at = this.now + Math.ceil(milliseconds);
      const position = this.#events.findLastIndex((event) => event.at > at) + 1;
      this.#events.splice(position, 0, { at, wake, signal });
    });
  }

  /** Lets time pass until `work` and everything that it has set off are over. */
  async run(work) {
    let isSettled = false;
    const settle = () => {
      isSettled = true;
    };
    work.then(settle, settle);
    for (await setImmediate(); this.#events.length > 0; ) {
      const { at, wake, signal } = this.#events.pop();
      if (signal?.aborted) continue;
      this.now = at;
      wake();
      await setImmediate();
    }
    if (!isSettled) throw new Error("The work waits for something that will never happen");
    return work;
  }

  /** The clock, randomness and store of a process. If it crashes, it calls `onCrash` and hears no more. */
  newProcess({ skew = 0, onCrash }) {
    let isDead = false;
    const crash = () => {
      isDead = true;
      onCrash();
      return FOREVER;
    };
    const send =
      (method) =>
      async (...args) => {
        if (isDead) return FOREVER;
        const [outcome] = await Promise.allSettled([
          this.#deliver(method, () => this.bucket[method](...args), crash),
        ]);
        if (isDead) return FOREVER;
        if (outcome.status === "rejected") throw outcome.reason;
        return outcome.value;
      };
    const methods = ["get", "put", "create", "list", "folders", "delete"];
    return {
      clock: {
        now: () => this.now + skew,
        sleep: (milliseconds, signal) => this.sleep(milliseconds, signal),
      },
      random: { fill: (bytes) => bytes.set(bytes.map(() => this.#dice.below(256))) },
      store: Object.fromEntries(methods.map((method) => [method, send(method)])),
    };
  }

  async #deliver(method, request, crash) {
    const dice = this.#dice;
    const isWrite = ["put", "create", "delete"].includes(method);
    // Whether a commit is safe is decided around its one conditional write, so that gets the most trouble.
    const strikes = (fault, rarity) => {
      if (this.isCalm || !dice.oneIn(method === "create" ? Math.ceil(rarity / 5) : rarity)) return false;
      this.faults.add(fault);
      return true;
    };
    const longTime = () => dice.below(3 * RETENTION);

    await this.sleep(strikes("stall", 100) ? longTime() : 1 + dice.below(100));
    if (strikes("crash", 400)) return crash();
    if (strikes("refusal", 30))
      throw new StoreError(`HTTP ${isWrite ? dice.pick(503, 429, 409) : 503}`, true);
    if (isWrite && strikes("late write", 60)) {
      this.sleep(dice.pick(dice.below(1000), longTime())).then(request);
      throw new StoreError("timed out", !dice.oneIn(3));
    }
    const reply = await request();
    if (isWrite && strikes("crash", 200)) return crash();
    if (strikes("lost reply", 50)) throw new StoreError("connection reset", !dice.oneIn(5));
    if (strikes("stall", 150)) await this.sleep(longTime());
    return reply;
  }
}
