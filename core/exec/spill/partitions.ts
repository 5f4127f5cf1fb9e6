/** Spills rows so that those with equal keys can be read back together, a small share at a time. */
import { hashTogether } from "../../builtins/aggregate/fingerprints.ts";
import { type Block, type Blocks, sliceBlock, takeRows } from "../../columns/block.ts";
import type { Column } from "../../columns/column.ts";
import { groupRows } from "../../columns/group-rows.ts";
import type { ExecContext } from "../context.ts";
import { Spill } from "./spill.ts";

const BITS = 7;
const COUNT = 2 ** BITS;

/** A share that is still too large is split again. After this many rounds, its rows must have one key. */
export const DEEPEST_SPLIT = 3;

export class Partitions {
  readonly #spill: Spill;
  readonly #depth: number;
  readonly #used = new Set<number>();

  /** Each `depth` splits in a way of its own. */
  constructor(depth: number, context: ExecContext) {
    this.#spill = new Spill(context);
    this.#depth = depth;
  }

  /** The partitions that have rows. */
  get used(): ReadonlySet<number> {
    return this.#used;
  }

  async add(block: Block, keys: readonly Column[]): Promise<void> {
    for (const [partition, rows] of split(block, keys, this.#depth * BITS, COUNT)) {
      this.#used.add(partition);
      await this.#spill.add(partition, rows);
    }
  }

  async *read(partition: number): Blocks {
    await this.#spill.flush();
    yield* this.#spill.read(partition);
  }

  remove(): Promise<void> {
    return this.#spill.remove();
  }
}

export const SHARES = 32;

/** The split between tasks. It uses other bits than spilling does, so a share can still be spilled evenly. */
export function splitIntoShares(block: Block, keys: readonly Column[]): Iterable<[number, Block]> {
  return split(block, keys, DEEPEST_SPLIT * BITS, SHARES);
}

/** By the bits of the keys' hash from `shift` on. Leaves out what is empty. */
function* split(
  block: Block,
  keys: readonly Column[],
  shift: number,
  count: number,
): Generator<[number, Block]> {
  const { starts, members } = groupRows(hashBits(keys, shift, count - 1), count);
  const grouped = takeRows(block, members);
  for (let i = 0; i < count; i++) {
    if (starts[i] < starts[i + 1]) yield [i, sliceBlock(grouped, starts[i], starts[i + 1])];
  }
}

function hashBits(keys: readonly Column[], shift: number, mask: number): Uint32Array {
  const hashes = hashTogether(keys, keys[0].length);
  const halves = new Uint32Array(hashes.buffer, hashes.byteOffset, 2 * hashes.length);
  const bits = new Uint32Array(hashes.length);
  for (let row = 0; row < bits.length; row++) bits[row] = (halves[2 * row] >>> shift) & mask;
  return bits;
}
