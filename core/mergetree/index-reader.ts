/** Fetches sections of a part's index, through the cache. */
import { type Part, partName } from "../catalog/part.ts";
import { decodeBlock } from "../columns/binary.ts";
import type { Block } from "../columns/block.ts";
import { fail } from "../errors.ts";
import { INDEX_FORMAT, INDEX_HEADER_BYTES, type SectionName } from "./index-format.ts";
import { type CheckedRange, cacheKey, indexKey, readChecked } from "./part-files.ts";
import type { StorageContext } from "./table.ts";

/** An index up to this size is read whole: that is one request, and the next query finds it all cached. */
const SMALL_INDEX_BYTES = 32 << 10;

/** Gives undefined for a section that the part does not have. Only those asked for may be looked up. */
export type PartIndex = (...name: SectionName) => Block | undefined;

export function checkFormat(part: Part): void {
  if (part.format === INDEX_FORMAT) return;
  fail(
    "UNKNOWN_FORMAT_VERSION",
    `Part ${partName(part)} has format ${part.format}, but this version of Granary reads only ${INDEX_FORMAT}`,
  );
}

/** Takes one round of requests, or none. */
export async function readIndex(
  prefix: string,
  part: Part,
  names: readonly SectionName[],
  context: StorageContext,
): Promise<PartIndex> {
  const key = indexKey(prefix, part.id);
  const ranges = sectionRanges(part);
  const wanted = names.flatMap((name) => ranges.get(name.join()) ?? []);
  const found = new Map(wanted.map((range) => [range, context.cache.get(cacheKey(key, range.offset))]));
  const missing = wanted.filter((range) => !found.get(range));
  if (missing.length > 0) {
    const fetched = part.indexBytes <= SMALL_INDEX_BYTES ? [...ranges.values()] : missing;
    for (const [i, piece] of (await readChecked(partName(part), key, fetched, context)).entries()) {
      // A copy is aligned for decoding, and does not keep the rest of the reply alive.
      const bytes = new Uint8Array(piece);
      context.cache.set(cacheKey(key, fetched[i].offset), bytes, bytes.length);
      found.set(fetched[i], bytes);
    }
  }
  return (...name) => {
    const range = ranges.get(name.join());
    return range && decodeBlock(found.get(range) as Uint8Array);
  };
}

function sectionRanges({ sections }: Part): Map<string, CheckedRange> {
  const ranges = new Map<string, CheckedRange>();
  let offset = INDEX_HEADER_BYTES;
  for (const [kind, subject, length, checksum] of sections) {
    ranges.set([kind, subject].join(), { offset, length, checksum });
    offset += length;
  }
  return ranges;
}
