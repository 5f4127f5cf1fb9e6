/** Turns a stream of rows into uploaded parts: one for each partition in each buffer's worth of rows. */

import type { NewPart } from "../catalog/part.ts";
import { type Block, type Blocks, concatBlocks, splitBlock, takeRows } from "../columns/block.ts";
import type { Column } from "../columns/column.ts";
import { groupRows } from "../columns/group-rows.ts";
import { KeyTable } from "../columns/key-table.ts";
import { runStarts } from "../columns/runs.ts";
import { sortOrder } from "../columns/sort.ts";
import type { Value } from "../columns/value.ts";
import { fail } from "../errors.ts";
import { sum } from "../lists.ts";
import { compileKey } from "./key.ts";
import { discardParts } from "./part-files.ts";
import { writePart } from "./part-writer.ts";
import { checkMarks, compileRule, compileRunKey } from "./rules/index.ts";
import { BUFFER_ROWS, bufferBytes, plainBlockBytes } from "./sizes.ts";
import type { StorageContext, TableLayout } from "./table.ts";

interface PartitionRows {
  readonly value: readonly Value[];
  readonly blocks: Block[];
}

/** Resolves to undefined if the engine's rule leaves no rows. */
export type PartWriter = (rows: PartitionRows) => Promise<NewPart | undefined>;

/** Each holds several copies of a buffer. */
const MOST_HELPERS = 2;
const LEAST_HELPED_ROWS = 50_000;

/**
 * The blocks have the layout's columns. Parts come back in insertion order; on failure none is left.
 * With more rows than one buffer holds, `helper` writes the larger parts while the next rows are read.
 */
export async function writeParts(
  layout: TableLayout,
  blocks: Blocks,
  context: StorageContext,
  helper?: PartWriter,
): Promise<NewPart[]> {
  const arrange = arranger(layout, context);
  const writeHere: PartWriter = async ({ value, blocks }) =>
    writePart(layout, value, [arrange(blocks)], context);
  const writes: ReturnType<PartWriter>[] = [];
  const helped: ReturnType<PartWriter>[] = [];
  const start = (writer: PartWriter, rows: PartitionRows): ReturnType<PartWriter> => {
    const write = writer(rows);
    // The failure is met when this part is waited for.
    write.catch(() => {});
    writes.push(write);
    return write;
  };
  try {
    let isLarge = false;
    for await (const { partitions, isFull } of buffers(layout, blocks, context)) {
      isLarge ||= isFull;
      const local: ReturnType<PartWriter>[] = [];
      for (const rows of partitions.splice(0)) {
        if (helper && isLarge && sum(rows.blocks.map((block) => block.rows)) >= LEAST_HELPED_ROWS) {
          if (helped.length === MOST_HELPERS) await helped.shift();
          helped.push(start(helper, rows));
        } else local.push(start(writeHere, rows));
      }
      await Promise.all(local);
    }
    return (await Promise.all(writes)).filter((part) => part !== undefined);
  } catch (thrown) {
    const uploaded = await Promise.all(writes.map((write) => write.catch(() => undefined)));
    await discardParts(
      layout.prefix,
      uploaded.filter((part) => part !== undefined),
      context,
    );
    throw thrown;
  }
}

/**
 * Sorts rows and applies the engine's rule. The function empties its list, so that the unsorted rows can be
 * freed before the sorted ones are encoded.
 */
export function arranger(layout: TableLayout, context: StorageContext): (blocks: Block[]) => Block {
  const { columns, rule } = layout;
  const sortingKey = compileKey(layout.sortingKey, layout, context);
  const combine =
    rule && context.settings.optimize_on_insert ? compileRule(rule, columns, context) : undefined;
  const runKey = compileRunKey(layout, columns, context);
  return (blocks) => {
    const all = concatBlocks(blocks.splice(0));
    if (rule) checkMarks(rule, columns, all);
    const keys = sortingKey(all).map((column) => ({ column }));
    const sorted = keys.length === 0 ? all : takeRows(all, sortOrder(keys));
    return combine ? combine(sorted, runStarts(runKey(sorted), sorted.rows), "merge") : sorted;
  };
}

async function* buffers(
  layout: TableLayout,
  blocks: Blocks,
  context: StorageContext,
): AsyncGenerator<InsertBuffer> {
  const partitionKey = compileKey(layout.partitionKey, layout, context);
  let buffer = new InsertBuffer(layout, context);
  for await (const given of blocks) {
    for (const block of splitBlock(given)) {
      buffer.add(block, partitionKey(block));
      if (!buffer.isFull) continue;
      yield buffer;
      buffer = new InsertBuffer(layout, context);
    }
  }
  yield buffer;
}

class InsertBuffer {
  /** In order of first appearance. */
  readonly partitions: PartitionRows[] = [];
  readonly #context: StorageContext;
  readonly #numbering?: KeyTable;
  #rows = 0;
  #bytes = 0;

  constructor({ partitionKey }: TableLayout, context: StorageContext) {
    this.#context = context;
    if (partitionKey.length > 0) this.#numbering = new KeyTable(partitionKey.map(({ type }) => type));
  }

  get isFull(): boolean {
    return this.#rows >= BUFFER_ROWS || this.#bytes >= bufferBytes(this.#context);
  }

  add(block: Block, keys: Column[]): void {
    this.#rows += block.rows;
    this.#bytes += plainBlockBytes(block);
    const append = (id: number, piece: Block, row: number): void => {
      this.partitions[id] ??= { value: keys.map((key) => key.get(row)), blocks: [] };
      this.partitions[id].blocks.push(piece);
    };
    if (!this.#numbering) {
      append(0, block, 0);
      return;
    }
    const ids = this.#numbering.insert(keys);
    this.#checkCount(this.#numbering.size);
    const { starts, members } = groupRows(ids, this.#numbering.size);
    for (let id = 0; id < this.#numbering.size; id++) {
      const rows = members.subarray(starts[id], starts[id + 1]);
      if (rows.length > 0) append(id, rows.length === block.rows ? block : takeRows(block, rows), rows[0]);
    }
  }

  #checkCount(partitions: number): void {
    const limit = this.#context.settings.max_partitions_per_insert_block;
    if (limit === 0 || partitions <= limit) return;
    fail(
      "TOO_MANY_PARTS",
      `One block of the INSERT falls into more than ${limit} partitions. ` +
        "Use a coarser partition key, or raise max_partitions_per_insert_block",
    );
  }
}
