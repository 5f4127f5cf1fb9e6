import type { Blocks } from "../columns/block.ts";
import { mergeSorted } from "../columns/merge-sorted.ts";
import { compileKey } from "./key.ts";
import { byPart, type PartRead, type Scan } from "./part-read.ts";
import { type ReadProgress, readParts } from "./read.ts";
import type { StorageContext } from "./table.ts";

/**
 * The rows of several parts by sorting key, and where that is equal in the order of the reads. It holds a
 * block of each part, which is as small as the memory budget asks, but at least a granule.
 */
export function readMerged(
  scan: Scan,
  reads: readonly PartRead[],
  context: StorageContext,
  progress: ReadProgress,
): Blocks {
  const parts = byPart(reads);
  if (parts.length <= 1 || scan.layout.sortingKey.length === 0)
    return readParts(scan, reads, context, progress);
  const sortingKey = compileKey(scan.layout.sortingKey, scan, context);
  const sharing = { ...context, memoryBytes: context.memoryBytes / parts.length };
  return mergeSorted(
    parts.map((own) => readParts(scan, own, sharing, progress)),
    (block) => sortingKey(block).map((column) => ({ column })),
  );
}
