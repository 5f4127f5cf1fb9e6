/**
 * Prints a line for each query, and keeps its entry until that is in the bucket.
 *
 * It holds values and never a promise, because on Workers one request cannot wait for another's, and any of
 * them may vanish. So each flush writes every batch that is not known to be stored, even one on its way.
 */
import type { Host } from "../host.ts";
import { randomId } from "../runtime.ts";
import { retryingStore } from "../store/retrying-store.ts";
import { type Batch, type LogEntry, timeOf } from "./entry.ts";
import { DEFAULT_DAYS, writeObject } from "./objects.ts";

const BATCH_MILLISECONDS = 5000;
/** A batch of this many characters does not wait. */
const FULL_WEIGHT = 256 << 10;
/** While the bucket takes no writes, older batches than these are dropped. */
const MOST_UNSTORED_BATCHES = 8;

export class QueryLog {
  /** How long entries are kept. */
  readonly days: number;
  readonly #host: Host;
  #entries: LogEntry[] = [];
  #weight = 0;
  #unstored: { readonly batch: Batch; readonly weight: number }[] = [];
  #nextFlush = 0;

  constructor(host: Host) {
    this.days = host.queryLogDays ?? DEFAULT_DAYS;
    this.#host = host;
  }

  add(entry: LogEntry, isKept: boolean): void {
    const { logger, clock } = this.#host;
    const line = JSON.stringify(entry);
    logger?.print(line);
    if (!isKept || this.days === 0) return;
    this.#entries.push(entry);
    this.#weight += line.length;
    const isFull = this.#weight >= FULL_WEIGHT;
    if (isFull) this.#seal();
    else if (clock.now() < this.#nextFlush) return;
    else this.#nextFlush = clock.now() + BATCH_MILLISECONDS;
    logger?.later?.(() => this.flushOrReport(), isFull ? 0 : BATCH_MILLISECONDS);
  }

  async flush(): Promise<void> {
    this.#seal();
    this.#nextFlush = 0;
    const context = { ...this.#host, store: retryingStore(this.#host.store, this.#host) };
    for (const each of [...this.#unstored]) {
      if (!this.#unstored.includes(each)) continue;
      const { batch, weight } = each;
      await writeObject([batch], { last: Math.max(...batch.entries.map(timeOf)), weight }, context);
      this.#unstored = this.#unstored.filter((other) => other !== each);
    }
  }

  /** For when no client is waiting to hear of a failure. The next flush tries again. */
  async flushOrReport(): Promise<void> {
    await this.flush().catch(({ message }: Error) =>
      this.#host.logger?.print(JSON.stringify({ type: "QueryLogNotStored", exception: message })),
    );
  }

  #seal(): void {
    if (this.#entries.length === 0) return;
    const batch = { id: randomId(this.#host.random), entries: this.#entries };
    this.#unstored = [...this.#unstored, { batch, weight: this.#weight }].slice(-MOST_UNSTORED_BATCHES);
    this.#entries = [];
    this.#weight = 0;
  }
}
