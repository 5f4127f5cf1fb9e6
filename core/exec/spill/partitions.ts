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
    const { starts, members } = groupRows(partitionsOf(keys, this.#depth), COUNT);
    const grouped = takeRows(block, members);
    for (let partition = 0; partition < COUNT; partition++) {
      if (starts[partition] === starts[partition + 1]) continue;
      this.#used.add(partition);
      await this.#spill.add(partition, sliceBlock(grouped, starts[partition], starts[partition + 1]));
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

function partitionsOf(keys: readonly Column[], depth: number): Uint32Array {
  const hashes = hashTogether(keys, keys[0].length);
  const halves = new Uint32Array(hashes.buffer, hashes.byteOffset, 2 * hashes.length);
  const partitions = new Uint32Array(hashes.length);
  for (let row = 0; row < partitions.length; row++)
    partitions[row] = (halves[2 * row] >>> (depth * BITS)) % COUNT;
  return partitions;
}
