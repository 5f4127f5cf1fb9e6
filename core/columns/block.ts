import type { Column } from "./column.ts";
import { concatColumns } from "./concat.ts";

/** A batch of rows. The names and types of its columns are known to whoever reads the stream. */
export interface Block {
  readonly rows: number;
  readonly columns: readonly Column[];
}

/** Pulled by its reader, which gives every stream backpressure. */
export type Blocks = AsyncIterable<Block>;

/** Enough rows to hide the cost of a kernel call, and few enough to stay in the processor's cache. */
export const BLOCK_ROWS = 65536;

export function takeRows(block: Block, rows: Uint32Array): Block {
  return { rows: rows.length, columns: block.columns.map((column) => column.take(rows)) };
}

export function sliceBlock(block: Block, start: number, end: number): Block {
  if (start === 0 && end === block.rows) return block;
  return { rows: end - start, columns: block.columns.map((column) => column.slice(start, end)) };
}

export function* splitBlock(block: Block, rows = BLOCK_ROWS): Generator<Block> {
  for (let start = 0; start < block.rows; start += rows) {
    yield sliceBlock(block, start, Math.min(block.rows, start + rows));
  }
}

/** Takes at least one block. */
export function concatBlocks(blocks: readonly Block[]): Block {
  return {
    rows: blocks.reduce((total, block) => total + block.rows, 0),
    columns: blocks[0].columns.map((_, i) => concatColumns(blocks.map((block) => block.columns[i]))),
  };
}

export function blockBytes(block: Block): number {
  return block.columns.reduce((total, column) => total + column.byteSize, 0);
}

/** The blocks already taken from a stream, then the rest of it. Empties `taken`, so that they can be freed. */
export async function* resumed(taken: Block[], rest: AsyncIterator<Block>): Blocks {
  try {
    while (taken.length > 0) yield taken.shift() as Block;
    for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
  } finally {
    await rest.return?.();
  }
}
