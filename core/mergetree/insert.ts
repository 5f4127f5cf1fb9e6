/** Turns a stream of rows into uploaded parts: one for each partition in each buffer's worth of rows. */
import type { NewPart } from "../catalog/part.ts";
import { type Block, type Blocks, concatBlocks, splitBlock, takeRows } from "../columns/block.ts";
import type { Column } from "../columns/column.ts";
import { KeyTable } from "../columns/key-table.ts";
import { sortOrder } from "../columns/sort.ts";
import type { Value } from "../columns/value.ts";
import { fail } from "../errors.ts";
import { compileKey, type KeyOf } from "./key.ts";
import { discardParts } from "./part-files.ts";
import { allFinished, writePart } from "./part-writer.ts";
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
  const sortingKey = compileKey(layout.sortingKey, layout, context);
  const parts: (NewPart | undefined)[] = [];
  const uploaded = (): NewPart[] => parts.filter((part) => part !== undefined);
  try {
    for await (const partitions of buffers(layout, blocks, context)) {
      const first = parts.length;
      const write = async ({ value, blocks }: PartitionRows, i: number): Promise<void> => {
        parts[first + i] = await writePart(layout, value, sorted(blocks, sortingKey), context);
      };
      await allFinished(partitions.map(write));
    }
    return uploaded();
  } catch (thrown) {
    await discardParts(layout.prefix, uploaded(), context);
    throw thrown;
  }
}

/** Empties `blocks`, so that the unsorted rows can be freed before the sorted ones are encoded. */
function sorted(blocks: Block[], sortingKey: KeyOf): Block[] {
  const all = concatBlocks(blocks.splice(0));
  const keys = sortingKey(all).map((column) => ({ column }));
  return [keys.length === 0 ? all : takeRows(all, sortOrder(keys))];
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
    for (const [id, rows] of rowsById(ids, this.#numbering.size).entries()) {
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

function rowsById(ids: Uint32Array, count: number): Uint32Array[] {
  const sizes = new Uint32Array(count);
  for (let row = 0; row < ids.length; row++) sizes[ids[row]]++;
  const lists = Array.from(sizes, (size) => new Uint32Array(size));
  for (let row = ids.length - 1; row >= 0; row--) lists[ids[row]][--sizes[ids[row]]] = row;
  return lists;
}
