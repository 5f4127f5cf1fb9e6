/** How much is held at once. Everything is a share of the memory budget, which is small on Workers. */
import type { Block } from "../columns/block.ts";
import type { Column } from "../columns/column.ts";
import { sum } from "../lists.ts";
import type { StorageContext } from "./table.ts";

/** The rows of an insert that are sorted together, and the most that a row group holds. */
export const BUFFER_ROWS = 1 << 20;

/** Leaves room for the buffered rows' joined, sorted and encoded copies, and for the sort itself. */
export function bufferBytes({ memoryBytes }: StorageContext): number {
  return Math.min(memoryBytes / 6, 256 << 20);
}

/** About what the column takes without constant or dictionary encoding. */
export function plainBytes(column: Column): number {
  if (column.kind === "const") return column.length * column.single.byteSize;
  if (column.kind !== "dictionary") return column.byteSize;
  return (column.length * column.dictionary.byteSize) / Math.max(1, column.dictionary.length);
}

export function plainBlockBytes({ columns }: Block): number {
  return sum(columns.map(plainBytes));
}
