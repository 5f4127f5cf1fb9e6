/**
 * Merges sorted streams, holding about a block of each. Equal rows keep the order of their streams.
 *
 * No row still unread can come before the earliest of the held blocks' last rows. So each round sorts the
 * blocks that reach that far together, and puts out everything up to that row.
 */
import { type Block, type Blocks, concatBlocks, sliceBlock, takeRows } from "./block.ts";
import { type SortKey, sortOrder } from "./sort.ts";

type KeysOf = (block: Block) => SortKey[];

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
  const { cursors, limiting } = overlapping(all, keysOf);
  const blocks = cursors.map(({ held }) => held as Block);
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
  const ready = order.subarray(0, order.indexOf(limit) + 1);
  const taken = new Uint32Array(cursors.length);
  for (let i = 0; i < ready.length; i++) taken[owners[ready[i]]]++;
  for (const [i, cursor] of cursors.entries()) cursor.drop(taken[i]);
  return takeRows(joined, ready);
}

/** The cursor whose block ends first, and those whose blocks begin before that. */
function overlapping(cursors: readonly Cursor[], keysOf: KeysOf): { cursors: Cursor[]; limiting: Cursor } {
  const ends = cursors.map(({ held }) =>
    takeRows(held as Block, Uint32Array.of(0, (held as Block).rows - 1)),
  );
  const order = [...sortOrder(keysOf(concatBlocks(ends)))];
  const firstEnd = order.findIndex((row) => row % 2 === 1);
  const begun = new Set(order.slice(0, firstEnd).map((row) => row >> 1));
  return { cursors: cursors.filter((_, i) => begun.has(i)), limiting: cursors[order[firstEnd] >> 1] };
}
