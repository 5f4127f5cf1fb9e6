/**
 * Merges sorted parts into one, holding a block of each at a time.
 *
 * Rows are ordered by sorting key and then by part, so equal keys stay in the order of their inserts.
 * Among the parts with blocks still to read, each round finds the one whose block ends first. No unread
 * row can come before that end, so the rows up to it are taken from every block, sorted and written.
 */
import type { NewPart, Part } from "../catalog/part.ts";
import { type Block, type Blocks, concatBlocks, sliceBlock, takeRows } from "../columns/block.ts";
import { sortOrder } from "../columns/sort.ts";
import { compareValues, type Value } from "../columns/value.ts";
import { compileKey, type KeyOf } from "./key.ts";
import { runsUpTo, sum } from "./lists.ts";
import { discardParts } from "./part-files.ts";
import { writePart } from "./part-writer.ts";
import { readParts } from "./read.ts";
import { selectGranules } from "./select.ts";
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
  const sortingKey = compileKey(layout.sortingKey, layout, context);
  const rows = mergeSorted(inputs.map((blocks, i) => new Cursor(blocks, parts[i].rows, sortingKey)));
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
  const limit = firstLimit(cursors);
  const pieces = cursors
    .map((cursor, i) => (limit ? cursor.takeUpTo(limit.key, i <= limit.position) : cursor.takeRest()))
    .filter(({ rows }) => rows.rows > 0);
  const rows = concatBlocks(pieces.map((piece) => piece.rows));
  const keys = concatBlocks(pieces.map((piece) => piece.keys)).columns.map((column) => ({ column }));
  return pieces.length === 1 || keys.length === 0 ? rows : takeRows(rows, sortOrder(keys));
}

function firstLimit(cursors: readonly Cursor[]): { key: Value; position: number } | undefined {
  let first: { key: Value; position: number } | undefined;
  for (const [position, { limit: key }] of cursors.entries()) {
    if (key !== undefined && (!first || compareValues(key, first.key) < 0)) first = { key, position };
  }
  return first;
}

interface Piece {
  readonly rows: Block;
  readonly keys: Block;
}

/** A position in one part. */
class Cursor {
  readonly #blocks: AsyncIterator<Block>;
  readonly #sortingKey: KeyOf;
  #block: Block = { rows: 0, columns: [] };
  #keys: Block = this.#block;
  #at = 0;
  #unread: number;

  constructor(blocks: Blocks, rows: number, sortingKey: KeyOf) {
    this.#blocks = blocks[Symbol.asyncIterator]();
    this.#unread = rows;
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
    this.#unread -= next.value.rows;
    return true;
  }

  /** A key that no unread row comes before, or undefined if every row has been read. */
  get limit(): Value | undefined {
    return this.#unread > 0 ? this.#keyAt(this.#block.rows - 1) : undefined;
  }

  takeUpTo(limit: Value, inclusive: boolean): Piece {
    let [low, high] = [this.#at, this.#block.rows];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = compareValues(this.#keyAt(middle), limit);
      if (order < 0 || (order === 0 && inclusive)) low = middle + 1;
      else high = middle;
    }
    return this.#take(low);
  }

  takeRest(): Piece {
    return this.#take(this.#block.rows);
  }

  close(): void {
    this.#blocks.return?.().catch(() => {});
  }

  #take(end: number): Piece {
    const start = this.#at;
    this.#at = end;
    return { rows: sliceBlock(this.#block, start, end), keys: sliceBlock(this.#keys, start, end) };
  }

  #keyAt(row: number): Value {
    return this.#keys.columns.map((column) => column.get(row));
  }
}
