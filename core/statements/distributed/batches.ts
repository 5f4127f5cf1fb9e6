/** The rows of a distributed INSERT, cut into requests that any host accepts, and parked until all are known. */
import { TEMPORARY_PREFIX } from "../../catalog/keys.ts";
import { type Block, takeRows } from "../../columns/block.ts";
import { concatBytes, decodeText, encodeText } from "../../columns/bytes.ts";
import { groupRows } from "../../columns/group-rows.ts";
import { fail } from "../../errors.ts";
import { blockFrames } from "../../formats/granary-blocks.ts";
import { MOST_DATA_BYTES } from "../../plan/distributed/push-down.ts";
import { randomId } from "../../runtime.ts";
import type { QueryContext } from "../context.ts";

const VERSION = 1;

export interface Batch {
  /** Its shard's position in the cluster. */
  readonly shard: number;
  readonly key: string;
}

export class Batches {
  readonly #context: QueryContext;
  readonly #folder: string;
  readonly #mostBytes: number;
  readonly #open: { frames: Uint8Array[]; bytes: number }[];
  readonly #own: Batch[] = [];
  /** The last batch of each shard stays in memory, so a small insert need not touch the bucket. */
  readonly #held = new Map<string, Uint8Array>();
  #isParked = false;

  constructor(shards: number, context: QueryContext) {
    this.#context = context;
    this.#folder = `${TEMPORARY_PREFIX}${randomId(context.random)}/`;
    this.#mostBytes = Math.min(MOST_DATA_BYTES, context.memoryBytes / 4 / shards);
    this.#open = Array.from({ length: shards }, () => ({ frames: [], bytes: 0 }));
  }

  /** `shards` has each row's. */
  async add(block: Block, shards: Uint32Array): Promise<void> {
    const { starts, members } = groupRows(shards, this.#open.length);
    for (const [shard, open] of this.#open.entries()) {
      const rows = takeRows(block, members.subarray(starts[shard], starts[shard + 1]));
      for (const frame of blockFrames(rows, this.#context.codecs)) {
        if (open.bytes > 0 && open.bytes + frame.length > this.#mostBytes)
          await this.#park(...this.#close(shard));
        open.frames.push(frame);
        open.bytes += frame.length;
      }
    }
  }

  finish(): readonly Batch[] {
    for (const [shard, { bytes }] of this.#open.entries())
      if (bytes > 0) this.#held.set(...this.#close(shard));
    return this.#own;
  }

  /**
   * Makes these the batches of the insert whose list is at `key`, unless an earlier attempt has put its own there.
   * Gives whichever are listed, so that every attempt sends the same rows to the same shards.
   */
  async agreeOn(key: string, columns: string): Promise<readonly Batch[]> {
    const { store } = this.#context;
    await Promise.all(Array.from(this.#held, (held) => this.#park(...held)));
    const own = { version: VERSION, shards: this.#open.length, columns, batches: this.#own };
    if (await store.create(key, encodeText(JSON.stringify(own)))) return this.#own;
    const listed: typeof own = JSON.parse(decodeText(await this.read(key)));
    if (listed.version !== VERSION) fail("UNKNOWN_FORMAT_VERSION", "The insert was begun by another release");
    if (listed.shards !== own.shards || listed.columns !== columns)
      fail("ABORTED", "The shards or the columns were others when the insert was first sent");
    // After a lost reply, the list is ours after all.
    if (listed.batches[0].key !== this.#own[0].key) await this.discard(this.#own);
    return listed.batches;
  }

  async read(key: string): Promise<Uint8Array> {
    const bytes = this.#held.get(key) ?? (await this.#context.store.get(key));
    return bytes ?? fail("ABORTED", "Another attempt at the same insert has just ended. Send it again");
  }

  /** Whatever is left over goes with the other temporary objects. */
  async discard(batches: readonly Batch[] = this.#own): Promise<void> {
    if (this.#isParked)
      await this.#context.cleaner.delete(batches.map(({ key }) => key)).catch(() => undefined);
  }

  #close(shard: number): [key: string, bytes: Uint8Array] {
    const [open, key] = [this.#open[shard], this.#folder + this.#own.length];
    this.#own.push({ shard, key });
    open.bytes = 0;
    return [key, concatBytes(open.frames.splice(0))];
  }

  #park(key: string, bytes: Uint8Array): Promise<void> {
    this.#isParked = true;
    return this.#context.store.put(key, bytes);
  }
}
