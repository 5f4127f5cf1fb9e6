/**
 * Merges sorted parts into one, holding a block of each at a time.
 *
 * Rows are ordered by sorting key and then by part, so equal keys stay in the order of their inserts.
 * Each round finds the block whose last row comes first. No row still unread can come before that one,
 * so the rows up to it are taken from every block, sorted together and written.
 */
import { compileExprs } from "../builtins/evaluate.ts";
import type { NewPart, Part } from "../catalog/part.ts";
import { type Block, type Blocks, concatBlocks, sliceBlock, takeRows } from "../columns/block.ts";
import type { Column } from "../columns/column.ts";
import { sortOrder } from "../columns/sort.ts";
import { compareValues, type Value } from "../columns/value.ts";
import { discardParts } from "./part-files.ts";
import { runsUpTo } from "./part-read.ts";
import { writePart } from "./part-writer.ts";
import { readParts } from "./read.ts";
import { selectGranules } from "./select.ts";
import { sum } from "./sizes.ts";
import type { StorageContext, TableLayout } from "./table.ts";

/** The share of memory for the inputs. The writer has the rest. */
const INPUT_SHARE = 1 / 2;

/** Takes parts of one partition, oldest first. Resolves to undefined if no rows remain. */
export async function mergeParts(
  layout: TableLayout,
  parts: readonly Part[],
  context: StorageContext,
): Promise<NewPart | undefined> {
  if (parts.length === 0) return undefined;
  // An input holds at least a granule, both stored and decoded. If those do not fit, merge in passes.
  const budget = context.memoryBytes * INPUT_SHARE;
  const costs = parts.map((part) => Math.min(budget / 2, 2 * decodedGranuleBytes(part)));
  const batches = Array.from(runsUpTo(costs, budget), ([start, end]) => parts.slice(start, end));
  if (batches.length === 1) return mergeAtOnce(layout, parts, context);

  const interim: Part[] = [];
  try {
    for (const batch of batches) {
      const merged = await mergeAtOnce(layout, batch, context);
      if (merged) interim.push({ ...batch[0], ...merged });
    }
    return await mergeParts(layout, interim, context);
  } finally {
    await discardParts(layout.prefix, interim, context);
  }
}

function decodedGranuleBytes({ rows, granules, columns }: Part): number {
  return (rows / granules) * sum(columns.map(([, width]) => width));
}

async function mergeAtOnce(
  layout: TableLayout,
  parts: readonly Part[],
  context: StorageContext,
): Promise<NewPart | undefined> {
  const reading = { ...context, memoryBytes: (context.memoryBytes * INPUT_SHARE) / parts.length };
  const inputs = await Promise.all(parts.map((part) => readWhole(layout, part, reading)));
  const sortingKey = compileExprs(layout.sortingKey, layout.columns, context);
  const rows = mergeSorted(inputs.map((blocks) => new Cursor(blocks, sortingKey)));
  return writePart(layout, parts[0].partition, rows, context);
}

async function readWhole(layout: TableLayout, part: Part, context: StorageContext): Promise<Blocks> {
  const scan = { layout, columns: layout.columns };
  const settings = { ...context.settings, force_primary_key: false, force_index_by_date: false };
  const { reads } = await selectGranules(scan, [part], { ...context, settings });
  return readParts(scan, reads, context, { readRows: 0, readBytes: 0 });
}

async function* mergeSorted(all: readonly Cursor[]): Blocks {
  try {
    for (let cursors = all; ; ) {
      const hasRows = await Promise.all(cursors.map((cursor) => cursor.refill()));
      cursors = cursors.filter((_, i) => hasRows[i]);
      if (cursors.length === 0) return;
      yield mergeRound(cursors);
    }
  } finally {
    for (const cursor of all) cursor.close();
  }
}

function mergeRound(cursors: readonly Cursor[]): Block {
  const lastKeys = cursors.map((cursor) => cursor.lastKey);
  const first = lastKeys.reduce<number>(
    (best, key, i) => (compareValues(key, lastKeys[best]) < 0 ? i : best),
    0,
  );
  const pieces = cursors
    .map((cursor, i) => cursor.takeUpTo(lastKeys[first], i <= first))
    .filter(({ rows }) => rows.rows > 0);
  if (pieces.length === 1) return pieces[0].rows;
  const keys = concatBlocks(pieces.map((piece) => piece.keys)).columns.map((column) => ({ column }));
  return takeRows(concatBlocks(pieces.map((piece) => piece.rows)), sortOrder(keys));
}

/** A position in one part. */
class Cursor {
  readonly #blocks: AsyncIterator<Block>;
  readonly #sortingKey: (block: Block) => Column[];
  #block: Block = { rows: 0, columns: [] };
  #keys: Block = this.#block;
  #at = 0;

  constructor(blocks: Blocks, sortingKey: (block: Block) => Column[]) {
    this.#blocks = blocks[Symbol.asyncIterator]();
    this.#sortingKey = sortingKey;
  }

  /** Moves to the next block if this one is used up, and tells whether rows are left. */
  async refill(): Promise<boolean> {
    if (this.#at < this.#block.rows) return true;
    const next = await this.#blocks.next();
    if (next.done) return false;
    this.#block = next.value;
    this.#keys = { rows: next.value.rows, columns: this.#sortingKey(next.value) };
    this.#at = 0;
    return true;
  }

  get lastKey(): Value {
    return this.#keyAt(this.#block.rows - 1);
  }

  takeUpTo(limit: Value, inclusive: boolean): { rows: Block; keys: Block } {
    const start = this.#at;
    for (let end = this.#block.rows; this.#at < end; ) {
      const middle = (this.#at + end) >>> 1;
      const order = compareValues(this.#keyAt(middle), limit);
      if (order < 0 || (order === 0 && inclusive)) this.#at = middle + 1;
      else end = middle;
    }
    return { rows: sliceBlock(this.#block, start, this.#at), keys: sliceBlock(this.#keys, start, this.#at) };
  }

  close(): void {
    this.#blocks.return?.().catch(() => {});
  }

  #keyAt(row: number): Value {
    return this.#keys.columns.map((column) => column.get(row));
  }
}
