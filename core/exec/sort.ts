/** ORDER BY. Rows that outgrow memory are sorted in runs, which are spilled and merged. */
import { compileExprs } from "../builtins/evaluate.ts";
import {
  BLOCK_ROWS,
  type Block,
  type Blocks,
  blockBytes,
  concatBlocks,
  splitBlock,
  takeRows,
} from "../columns/block.ts";
import { mergeSorted } from "../columns/merge-sorted.ts";
import { type SortKey, sortOrder } from "../columns/sort.ts";
import { plainBlockBytes } from "../mergetree/sizes.ts";
import type { SortPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";
import { Spill } from "./spill/spill.ts";

/** The rows, and the sort's working copy of their keys with two lists of row numbers. */
const peakBytes = (block: Block): number => 2 * blockBytes(block) + 16 * block.rows;

const MOST_RUNS_AT_ONCE = 48;
const FEW_BLOCKS = 16;

export async function* sort(plan: SortPlan, input: Blocks, context: ExecContext): Blocks {
  const sorter = new Sorter(plan, context);
  const memory = context.memory.claim("ORDER BY", context.settings.max_bytes_before_external_sort);
  try {
    for await (const block of input) {
      sorter.add(block);
      if (!memory.tryHold(sorter.byteSize)) await sorter.spill();
    }
    yield* sorter.finish();
  } finally {
    memory.release();
    await sorter.remove();
  }
}

class Sorter {
  readonly #limit?: number;
  readonly #keysOf: (block: Block) => SortKey[];
  readonly #spill: Spill;
  #held: Block[] = [];
  #rows = 0;
  /** The spilled streams that are still to be merged, in the order of their rows' arrival. */
  #runs: number[] = [];
  #streams = 0;
  byteSize = 0;

  constructor({ keys, input, limit }: SortPlan, context: ExecContext) {
    const evaluate = compileExprs(
      keys.map(({ expr }) => expr),
      input.fields,
      context,
    );
    this.#keysOf = (block) => evaluate(block).map((column, i) => ({ ...keys[i], column }));
    this.#limit = limit;
    this.#spill = new Spill(context);
  }

  add(block: Block): void {
    const limit = this.#limit ?? Infinity;
    // Choosing from the block alone spares joining all of its columns to those that are held.
    this.#hold(block.rows > 8 * limit ? takeRows(block, sortOrder(this.#keysOf(block), limit)) : block);
    if (this.#rows < 2 * limit || (this.#held.length < FEW_BLOCKS && this.#rows < BLOCK_ROWS)) return;
    for (const kept of this.#takeSorted(Infinity)) this.#hold(kept);
  }

  async spill(): Promise<void> {
    this.#runs.push(await this.#write(this.#takeSorted(Infinity)));
  }

  async *finish(): Blocks {
    if (this.#runs.length === 0) return yield* this.#takeSorted(BLOCK_ROWS);
    await this.spill();
    while (this.#runs.length > MOST_RUNS_AT_ONCE) await this.#mergeNeighbours();
    yield* await this.#merged(this.#runs);
  }

  remove(): Promise<void> {
    return this.#spill.remove();
  }

  #hold(block: Block): void {
    this.#held.push(block);
    this.#rows += block.rows;
    this.byteSize += peakBytes(block);
  }

  *#takeSorted(blockRows: number): Generator<Block> {
    if (this.#rows === 0) return;
    const all = concatBlocks(this.#held);
    [this.#held, this.#rows, this.byteSize] = [[], 0, 0];
    const order = sortOrder(this.#keysOf(all), this.#limit);
    for (let start = 0; start < order.length; start += blockRows) {
      yield takeRows(all, order.subarray(start, start + blockRows));
    }
  }

  async #write(blocks: Iterable<Block> | Blocks): Promise<number> {
    const stream = this.#streams++;
    for await (const block of blocks) {
      const rows = Math.ceil((block.rows * this.#spill.pieceBytes) / (plainBlockBytes(block) + 1));
      for (const piece of splitBlock(block, rows)) await this.#spill.add(stream, piece);
    }
    return stream;
  }

  async #mergeNeighbours(): Promise<void> {
    const runs = this.#runs;
    this.#runs = [];
    while (runs.length > 0 && this.#runs.length + runs.length > MOST_RUNS_AT_ONCE) {
      this.#runs.push(await this.#write(await this.#merged(runs.splice(0, MOST_RUNS_AT_ONCE))));
    }
    this.#runs.push(...runs);
  }

  async #merged(runs: readonly number[]): Promise<Blocks> {
    await this.#spill.flush();
    return mergeSorted(
      runs.map((run) => this.#spill.read(run, 1)),
      this.#keysOf,
    );
  }
}
