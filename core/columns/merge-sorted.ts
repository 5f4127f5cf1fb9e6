/**
 * Merges sorted streams, holding about a block of each. Equal rows keep the order of their streams.
 *
 * No row still unread can come before the earliest of the held blocks' last rows. So each round sorts the
 * blocks' rows up to about there together, and puts out everything up to that row.
 */
import { type Block, type Blocks, concatBlocks, sliceBlock, takeRows } from "./block.ts";
import { type SortKey, sortOrder } from "./sort.ts";

type KeysOf = (block: Block) => SortKey[];

const SAMPLED_ROWS = 16;

class Cursor {
  readonly #blocks: AsyncIterator<Block>;
  #isDrained = false;
  #lastRows = 0;
  held?: Block;

  constructor(blocks: Blocks) {
    this.#blocks = blocks[Symbol.asyncIterator]();
  }

  /** Reading on well before the held rows run out lets a round advance every stream. */
  async topUp(): Promise<void> {
    if (this.#isDrained || (this.held && 2 * this.held.rows > this.#lastRows)) return;
    const next = await this.#blocks.next();
    this.#isDrained = next.done === true;
    if (next.done) return;
    this.#lastRows = next.value.rows;
    this.held = this.held ? concatBlocks([this.held, next.value]) : next.value;
  }

  drop(rows: number): void {
    this.held = this.held && rows < this.held.rows ? sliceBlock(this.held, rows, this.held.rows) : undefined;
  }

  close(): void {
    this.#blocks.return?.().catch(() => undefined);
  }
}

export async function* mergeSorted(streams: readonly Blocks[], keysOf: KeysOf): Blocks {
  const cursors = streams.map((blocks) => new Cursor(blocks));
  try {
    for (;;) {
      await Promise.all(cursors.map((cursor) => cursor.topUp()));
      const active = cursors.filter(({ held }) => held);
      if (active.length === 0) return;
      yield mergeRound(active, keysOf);
    }
  } finally {
    for (const cursor of cursors) cursor.close();
  }
}

function mergeRound(all: readonly Cursor[], keysOf: KeysOf): Block {
  const { reaches, limiting } = reachOfEach(all, keysOf);
  const cursors = all.filter((_, i) => reaches[i] > 0);
  const blocks = all.flatMap(({ held }, i) =>
    reaches[i] > 0 ? sliceBlock(held as Block, 0, reaches[i]) : [],
  );
  if (cursors.length === 1) {
    cursors[0].drop(blocks[0].rows);
    return blocks[0];
  }
  const joined = concatBlocks(blocks);
  const owners = new Uint32Array(joined.rows);
  let [end, limit] = [0, 0];
  for (const [i, { rows }] of blocks.entries()) {
    owners.fill(i, end, end + rows);
    end += rows;
    if (cursors[i] === limiting) limit = end - 1;
  }
  const order = sortOrder(keysOf(joined));
  const ready = order.subarray(0, order.lastIndexOf(limit) + 1);
  const taken = new Uint32Array(cursors.length);
  for (let i = 0; i < ready.length; i++) taken[owners[ready[i]]]++;
  for (const [i, cursor] of cursors.entries()) cursor.drop(taken[i]);
  return takeRows(joined, ready);
}

/**
 * Finds the cursor whose block ends first, and by sorting a sample of each block, a number of its rows
 * beyond which none comes before that end.
 */
function reachOfEach(cursors: readonly Cursor[], keysOf: KeysOf): { reaches: number[]; limiting: Cursor } {
  const blocks = cursors.map(({ held }) => held as Block);
  const picks = blocks.map(({ rows }) =>
    new Uint32Array(SAMPLED_ROWS).map((_, i) => Math.floor((i * (rows - 1)) / (SAMPLED_ROWS - 1))),
  );
  const sample = concatBlocks(blocks.map((block, i) => takeRows(block, picks[i])));
  const before = blocks.map(() => 0);
  let owner = 0;
  for (const row of sortOrder(keysOf(sample))) {
    owner = Math.floor(row / SAMPLED_ROWS);
    if (++before[owner] === SAMPLED_ROWS) break;
  }
  return { reaches: before.map((count, i) => picks[i][count] ?? blocks[i].rows), limiting: cursors[owner] };
}
