import { fail } from "../errors.ts";
import { sum } from "../lists.ts";
import type { Clock } from "../runtime.ts";

/** On Workers a cancelled query vanishes without releasing anything, so a share that is not renewed lapses. */
export const LEASE_MILLISECONDS = 30_000;

/** The memory that all the queries and tasks of one process or isolate hold between them. */
export class MemoryPool {
  readonly limit: number;
  readonly #clock: Clock;
  readonly #shares = new Map<object, { bytes: number; renewedAt: number }>();

  constructor(limit: number, clock: Clock) {
    this.limit = limit;
    this.#clock = clock;
  }

  /** Records what `owner` holds now, and returns what everyone does. */
  renew(owner: object, bytes: number): number {
    const now = this.#clock.now();
    this.#shares.set(owner, { bytes, renewedAt: now });
    let total = 0;
    for (const [each, share] of this.#shares) {
      if (share.bytes === 0 || now - share.renewedAt > LEASE_MILLISECONDS) this.#shares.delete(each);
      else total += share.bytes;
    }
    return total;
  }
}

export interface MemoryClaim {
  /** Says how much the operator holds now, in all. Fails if that breaks the budget. */
  hold(bytes: number): void;
  /** The same for an operator that can spill: false means that it should. */
  tryHold(bytes: number): boolean;
  release(): void;
}

/** A hash table may double with the next block, and pages and spill buffers need room too. */
const SPILL_SHARE = 1 / 3;
/** When memory is short, an operator that holds less than this is not the one to spill. */
const SMALL_SHARE = 1 / 16;

/** The memory that the operators of one query or task may hold between them. */
export class MemoryBudget {
  readonly limit: number;
  /** The most that they have held at once. */
  peak = 0;
  readonly #pool: MemoryPool;
  readonly #held = new Map<MemoryClaim, number>();

  constructor(limit: number, pool: MemoryPool) {
    this.limit = limit;
    this.#pool = pool;
  }

  /** `what` names the operator in the error. Past `spillAt` bytes, unless 0, it spills whatever room is left. */
  claim(what: string, spillAt = 0): MemoryClaim {
    const claim: MemoryClaim = {
      hold: (bytes) => {
        const { own, pooled } = this.#record(claim, bytes);
        if (own > this.limit) refuse(what, own, `the query may use ${mebibytes(this.limit)}`);
        if (pooled > this.#pool.limit) refuse(what, bytes, "other queries hold the memory. Try again later");
      },
      tryHold: (bytes) => {
        const { own, pooled } = this.#record(claim, bytes);
        if ((spillAt > 0 && bytes > spillAt) || bytes > this.limit * SPILL_SHARE) return false;
        const isShort = own > this.limit * 2 * SPILL_SHARE || pooled > this.#pool.limit * 2 * SPILL_SHARE;
        return !isShort || bytes < this.limit * SMALL_SHARE;
      },
      release: () => void this.#record(claim, 0),
    };
    return claim;
  }

  #record(claim: MemoryClaim, bytes: number): { own: number; pooled: number } {
    if (bytes > 0) this.#held.set(claim, bytes);
    else this.#held.delete(claim);
    const own = sum([...this.#held.values()]);
    this.peak = Math.max(this.peak, own);
    return { own, pooled: this.#pool.renew(this, own) };
  }
}

const mebibytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MiB`;

function refuse(what: string, bytes: number, reason: string): never {
  fail("MEMORY_LIMIT_EXCEEDED", `${what} needs ${mebibytes(bytes)}, but ${reason}`);
}
