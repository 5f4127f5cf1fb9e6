import { QueryError } from "../errors.ts";
import { timeout } from "../exec/context.ts";
import type { Clock } from "../runtime.ts";

/** Ties a query's requests and tasks to its end: when its client leaves, its time is up, or it is done. */
export class Lifetime {
  readonly #stop = new AbortController();
  readonly #cleanUps: (() => Promise<unknown> | undefined)[] = [];

  /** `seconds` is 0 for no time limit. */
  constructor(client: AbortSignal | undefined, seconds: number, clock: Clock) {
    const { signal } = this.#stop;
    const cancel = (): void =>
      this.#stop.abort(new QueryError("QUERY_WAS_CANCELLED", "The query was cancelled"));
    if (client?.aborted) cancel();
    client?.addEventListener("abort", cancel, { signal });
    if (seconds > 0) clock.sleep(seconds * 1000, signal).then(() => this.#stop.abort(timeout(seconds)));
  }

  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  onEnd(cleanUp: () => Promise<unknown> | undefined): void {
    this.#cleanUps.push(cleanUp);
  }

  async end(): Promise<void> {
    this.#stop.abort(null);
    await Promise.allSettled(this.#cleanUps.splice(0).map((cleanUp) => cleanUp()));
  }
}
