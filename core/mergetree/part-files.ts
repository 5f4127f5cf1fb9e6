/** Where a part's objects are, and how to read checksummed pieces of them. */
import type { NewPart } from "../catalog/part.ts";
import { fail, QueryError } from "../errors.ts";
import type { ByteRange } from "../store/object-store.ts";
import { readRanges } from "../store/read-ranges.ts";
import type { StorageContext } from "./table.ts";

export interface CheckedRange extends ByteRange {
  readonly checksum: number;
}

export const dataKey = (prefix: string, id: string): string => `${prefix}parts/${id}/data.parquet`;
export const indexKey = (prefix: string, id: string): string => `${prefix}parts/${id}/index`;

export function partKeys(
  prefix: string,
  { id, projections = [] }: Pick<NewPart, "id" | "projections">,
): string[] {
  const projected = projections.flatMap(({ stored }) => (stored ? partKeys(prefix, stored) : []));
  return [dataKey(prefix, id), indexKey(prefix, id), ...projected];
}

/** Removes parts that were never committed. If that fails too, garbage collection will find them. */
export async function discardParts(
  prefix: string,
  parts: readonly Pick<NewPart, "id" | "projections">[],
  { store, cleaner = store }: StorageContext,
): Promise<void> {
  if (parts.length > 0) await cleaner.delete(parts.flatMap((part) => partKeys(prefix, part))).catch(() => {});
}

/** Names a piece of an object in the cache. */
export const cacheKey = (key: string, offset: number): string => `${key}@${offset}`;

/** Ranges this close together are not worth a request each. That matters with many small parts. */
const ONE_REQUEST_BYTES = 32 << 10;

function requestsFor(ranges: readonly ByteRange[], { concurrentRequests }: StorageContext): number {
  const start = ranges.reduce((least, { offset }) => Math.min(least, offset), Infinity);
  const areClose = ranges.every(({ offset, length }) => offset + length <= start + ONE_REQUEST_BYTES);
  return areClose ? 1 : concurrentRequests;
}

/** The bytes of each range, in one round of requests. A failure names the part. */
export async function readChecked(
  partName: string,
  key: string,
  ranges: readonly CheckedRange[],
  context: StorageContext,
): Promise<Uint8Array[]> {
  try {
    const pieces = await readRanges(context.store, key, ranges, requestsFor(ranges, context));
    for (const [i, { offset, length, checksum }] of ranges.entries()) {
      if (context.codecs.crc32(pieces[i]) === checksum) continue;
      fail("CHECKSUM_DOESNT_MATCH", `The ${length} bytes at offset ${offset} of '${key}' are damaged`);
    }
    return pieces;
  } catch (thrown) {
    throw thrown instanceof QueryError ? thrown.at(`in part ${partName}`) : thrown;
  }
}
