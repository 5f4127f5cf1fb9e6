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
import { compileKey } from "./key.ts";
import { discardParts } from "./part-files.ts";
import { allFinished, writePart } from "./part-writer.ts";
import { checkMarks, compileRule, compileRunKey } from "./rules/index.ts";
import { BUFFER_ROWS, bufferBytes, plainBlockBytes } from "./sizes.ts";
import type { StorageContext, TableLayout } from "./table.ts";

interface PartitionRows {
  readonly value: readonly Value[];
  readonly blocks: Block[];
}

/** The blocks have the layout's columns. Parts come back in insertion order; on failure none is left. */
export async function writeParts(
  layout: TableLayout,
  blocks: Blocks,
  context: StorageContext,
): Promise<NewPart[]> {
  const arrange = arranger(layout, context);
  const parts: (NewPart | undefined)[] = [];
  const uploaded = (): NewPart[] => parts.filter((part) => part !== undefined);
  try {
    for await (const partitions of buffers(layout, blocks, context)) {
      const first = parts.length;
      const write = async ({ value, blocks }: PartitionRows, i: number): Promise<void> => {
        parts[first + i] = await writePart(layout, value, [arrange(blocks)], context);
      };
      await allFinished(partitions.map(write));
    }
    return uploaded();
  } catch (thrown) {
    await discardParts(layout.prefix, uploaded(), context);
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
): AsyncGenerator<PartitionRows[]> {
  const partitionKey = compileKey(layout.partitionKey, layout, context);
  let buffer = new InsertBuffer(layout, context);
  for await (const given of blocks) {
    for (const block of splitBlock(given)) {
      buffer.add(block, partitionKey(block));
      if (!buffer.isFull) continue;
      yield buffer.partitions;
      buffer = new InsertBuffer(layout, context);
    }
  }
  yield buffer.partitions;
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
