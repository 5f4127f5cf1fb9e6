/**
 * Bounds how many queries one process or isolate runs at once.
 *
 * On Workers a cancelled request vanishes without running any clean-up, and one request cannot wake another.
 * So a slot is a lease that its holder renews, and those who wait for one look again from time to time.
 */
import { cancellation, fail } from "../../errors.ts";
import { LEASE_MILLISECONDS } from "../../exec/memory.ts";
import { backOff, type Clock } from "../../runtime.ts";
import type { QueryContext } from "../context.ts";

export class Slots {
  /** When each holder last renewed its slot. */
  readonly #held = new Map<object, number>();

  /** The slot is held until the query's signal aborts, as it does at every end. */
  async take(context: Pick<QueryContext, "settings" | "clock" | "random" | "signal">): Promise<void> {
    const { settings, clock, signal } = context;
    const { max_concurrent_queries: most, queue_max_wait_ms: patience } = settings;
    if (most === 0) return;
    const deadline = clock.now() + patience;
    for (let attempt = 0; this.#count(clock) >= most && !signal.aborted; attempt++) {
      if (clock.now() >= deadline) refuseQuery("max_concurrent_queries", most);
      await backOff(context, Math.min(attempt, 3));
    }
    if (signal.aborted) throw cancellation(signal);
    const renew = (): void => void this.#held.set(signal, clock.now());
    renew();
    renewUntil(signal, clock, renew);
    signal.addEventListener("abort", () => this.#held.delete(signal));
  }

  #count(clock: Clock): number {
    const oldest = clock.now() - LEASE_MILLISECONDS;
    for (const [holder, renewedAt] of this.#held) if (renewedAt < oldest) this.#held.delete(holder);
    return this.#held.size;
  }
}

export function renewUntil(end: AbortSignal, clock: Clock, renew: () => void): void {
  clock.sleep(LEASE_MILLISECONDS / 3, end).then(() => {
    if (end.aborted) return;
    renew();
    renewUntil(end, clock, renew);
  });
}

export function refuseQuery(setting: string, most: number): never {
  fail(
    "TOO_MANY_SIMULTANEOUS_QUERIES",
    `As many queries are running as ${setting} allows, ${most}. Try again later`,
  );
}
