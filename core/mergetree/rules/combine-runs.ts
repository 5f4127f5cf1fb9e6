/** Applies a rule to a sorted stream, in which a run may span any number of blocks. */
import { type Block, type Blocks, concatBlocks, sliceBlock } from "../../columns/block.ts";
import { runStarts } from "../../columns/runs.ts";
import type { KeyOf } from "../key.ts";
import type { Combine, Stage } from "./rule.ts";

/** An unfinished run of this many rows is combined so far, which keeps a long one from filling memory. */
const LONG_RUN_ROWS = 8192;

export async function* combineRuns(blocks: Blocks, keyOf: KeyOf, combine: Combine, stage: Stage): Blocks {
  const open = new OpenRun(combine);
  let lastKey: Block | undefined;
  for await (const block of blocks) {
    const keys = { rows: block.rows, columns: keyOf(block) };
    const all = runStarts(keys.columns, block.rows);
    const continues = lastKey !== undefined && areEqual(lastKey, sliceBlock(keys, 0, 1));
    lastKey = sliceBlock(keys, block.rows - 1, block.rows);
    if (continues) open.add(sliceBlock(block, 0, all[1]));

    // The runs that begin here. The last of them may go on in the next block.
    const starts = all.subarray(Number(continues), -1);
    if (starts.length === 0) continue;
    yield* open.close(stage);
    const [first, last] = [starts[0], starts[starts.length - 1]];
    if (first < last) {
      const shifted = first === 0 ? starts : starts.map((start) => start - first);
      yield* unlessEmpty(combine(sliceBlock(block, first, last), shifted, stage));
    }
    open.add(sliceBlock(block, last, block.rows));
  }
  yield* open.close(stage);
}

function areEqual(a: Block, b: Block): boolean {
  return runStarts(concatBlocks([a, b]).columns, 2).length === 2;
}

function unlessEmpty(block: Block): Block[] {
  return block.rows > 0 ? [block] : [];
}

class OpenRun {
  readonly #combine: Combine;
  #pieces: Block[] = [];
  #rows = 0;
  #limit = LONG_RUN_ROWS;

  constructor(combine: Combine) {
    this.#combine = combine;
  }

  add(piece: Block): void {
    this.#pieces.push(piece);
    this.#rows += piece.rows;
    if (this.#rows < this.#limit) return;
    this.#pieces = this.close("partial");
    this.#rows = this.#pieces[0]?.rows ?? 0;
    // A run that does not shrink must not be gone over again for every block.
    this.#limit += 2 * this.#rows;
  }

  close(stage: Stage): Block[] {
    const [pieces, rows] = [this.#pieces, this.#rows];
    [this.#pieces, this.#rows, this.#limit] = [[], 0, LONG_RUN_ROWS];
    return rows === 0 ? [] : unlessEmpty(this.#combine(concatBlocks(pieces), Uint32Array.of(0, rows), stage));
  }
}
