/**
 * Parks blocks in the bucket, in numbered streams that are read back one by one.
 *
 * The streams share objects, so the number of writes does not grow with theirs. Objects are under `tmp/`,
 * where clean-up finds those of a query that crashed.
 */

import { TEMPORARY_PREFIX } from "../../catalog/keys.ts";
import { type Block, type Blocks, concatBlocks } from "../../columns/block.ts";
import { BlockList } from "../../columns/block-list.ts";
import type { StoredPiece } from "../../plan/plan.ts";
import { randomId } from "../../runtime.ts";
import { checkLimits, type ExecContext } from "../context.ts";
import { fetchPiece, MOST_READS_AHEAD, storePieces } from "./pieces.ts";

const LARGEST_OBJECT = 16 << 20;

export class Spill {
  readonly #context: ExecContext;
  readonly #prefix: string;
  readonly #keys: string[] = [];
  readonly #pieces: StoredPiece[][] = [];
  #waiting: { readonly stream: number; readonly list: BlockList }[] = [];
  #open = new Map<number, BlockList>();
  #waitingBytes = 0;

  constructor(context: ExecContext) {
    this.#context = context;
    this.#prefix = `${TEMPORARY_PREFIX}${randomId(context.random)}/`;
  }

  /** About how much of a stream is read at once. A merge holds that much of each of its inputs. */
  get pieceBytes(): number {
    return Math.min(this.#context.memoryBytes / 512, 1 << 20);
  }

  async add(stream: number, block: Block): Promise<void> {
    let list = this.#open.get(stream);
    if (!list || list.byteLength > this.pieceBytes / 2) {
      list = new BlockList();
      this.#open.set(stream, list);
      this.#waiting.push({ stream, list });
    }
    const before = list.byteLength;
    list.add(block);
    this.#waitingBytes += list.byteLength - before;
    if (this.#waitingBytes > Math.min(this.#context.memoryBytes / 12, LARGEST_OBJECT)) await this.flush();
  }

  /** Must come between adding and reading. */
  async flush(): Promise<void> {
    const waiting = this.#waiting;
    if (waiting.length === 0) return;
    [this.#waiting, this.#open, this.#waitingBytes] = [[], new Map(), 0];
    const key = `${this.#prefix}${this.#keys.length}`;
    this.#keys.push(key);
    const pieces = await storePieces(
      key,
      waiting.map(({ list }) => list),
      this.#context,
    );
    for (const [i, { stream }] of waiting.entries()) {
      this.#pieces[stream] ??= [];
      this.#pieces[stream].push(pieces[i]);
      this.#context.progress.spilledBytes += pieces[i].length;
    }
  }

  async *read(stream: number, readsAhead = MOST_READS_AHEAD): Blocks {
    const pieces = this.#pieces[stream] ?? [];
    for (let start = 0; start < pieces.length; start += readsAhead) {
      checkLimits(this.#context);
      const fetched = await Promise.all(
        pieces.slice(start, start + readsAhead).map((piece) => fetchPiece(piece, this.#context)),
      );
      yield concatBlocks(fetched.flat());
    }
  }

  async remove(): Promise<void> {
    // Leftovers cost a little storage until clean-up, which is no reason to fail a query.
    if (this.#keys.length > 0) await this.#context.cleaner.delete(this.#keys).catch(() => undefined);
  }
}
