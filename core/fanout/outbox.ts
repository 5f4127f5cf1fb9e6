/**
 * Collects blocks for other tasks, in order. What outgrows its room goes to the bucket.
 *
 * Partial states can be split by key into *shares*, each of which is then merged alone. That pays only for
 * many states, so an outbox has one share until it has been given enough.
 */
import { type Block, splitBlock } from "../columns/block.ts";
import { BlockList } from "../columns/block-list.ts";
import type { ExecContext } from "../exec/context.ts";
import { SHARES, splitIntoShares } from "../exec/spill/partitions.ts";
import { pieceBytes, readPieces, storePieces } from "../exec/spill/pieces.ts";
import { sum } from "../lists.ts";
import type { Piece } from "../plan/plan.ts";
import { randomId } from "../runtime.ts";

export type Shares = readonly (readonly Piece[])[];

export interface Splitting {
  /** How many of the first columns are keys. */
  readonly keys: number;
  readonly fromBytes: number;
}

export interface OutboxOptions {
  readonly roomBytes: number;
  /** The folder for what does not fit. */
  readonly scratch: string;
  readonly splitting?: Splitting;
}

export function sharesBytes(shares: Shares): number {
  return sum(shares.flat().map(pieceBytes));
}

export class Outbox {
  readonly #options: OutboxOptions;
  readonly #context: ExecContext;
  #shares: Piece[][] = [[]];
  #heldBytes = 0;
  hasStored = false;

  constructor(options: OutboxOptions, context: ExecContext) {
    this.#options = options;
    this.#context = context;
  }

  get shares(): Shares {
    return this.#shares;
  }

  async add(block: Block): Promise<void> {
    const { splitting } = this.#options;
    if (this.#shares.length === 1) {
      this.#hold(0, (list) => list.add(block));
      if (splitting && sharesBytes(this.#shares) >= splitting.fromBytes) await this.#split();
    } else {
      for (const slice of splitBlock(block)) {
        const keys = slice.columns.slice(0, splitting?.keys);
        for (const [share, rows] of splitIntoShares(slice, keys)) this.#hold(share, (list) => list.add(rows));
      }
    }
    await this.#makeRoom();
  }

  /** Takes what another outbox has split. */
  async addShares(shares: Shares): Promise<void> {
    if (this.#shares.length === 1) await this.#split();
    for (const [share, pieces] of shares.entries()) {
      for (const piece of pieces) {
        if (piece instanceof BlockList) this.#hold(share, (list) => list.append(piece));
        else this.#shares[share].push(piece);
      }
    }
    await this.#makeRoom();
  }

  #hold(share: number, fill: (list: BlockList) => void): void {
    const last = this.#shares[share].at(-1);
    const list = last instanceof BlockList ? last : new BlockList();
    if (list !== last) this.#shares[share].push(list);
    const before = list.byteLength;
    fill(list);
    this.#heldBytes += list.byteLength - before;
  }

  async #split(): Promise<void> {
    const [unsplit] = this.#shares;
    this.#shares = Array.from({ length: SHARES }, () => []);
    this.#heldBytes = 0;
    for await (const block of readPieces(unsplit, this.#context)) await this.add(block);
  }

  async #makeRoom(): Promise<void> {
    if (this.#heldBytes > this.#options.roomBytes) await this.store();
  }

  /** Moves all that is held to the bucket. */
  async store(): Promise<void> {
    const { scratch } = this.#options;
    if (this.#heldBytes === 0) return;
    this.hasStored = true;
    const lists = this.#shares.flat().filter((piece) => piece instanceof BlockList);
    const stored = await storePieces(scratch + randomId(this.#context.random), lists, this.#context);
    const places = new Map<Piece, Piece>(lists.map((list, i) => [list, stored[i]]));
    this.#shares = this.#shares.map((pieces) => pieces.map((piece) => places.get(piece) ?? piece));
    this.#heldBytes = 0;
  }
}
