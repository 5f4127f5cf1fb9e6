/** Reads many ranges of one object in few requests. */
import { fail } from "../errors.ts";
import type { ByteRange, ObjectStore } from "./object-store.ts";

/** Past this size, requests side by side are faster than one. */
const MAX_REQUEST_BYTES = 8 << 20;
/** A wider gap takes longer to read than another round trip does. */
const MAX_GAP_BYTES = 1 << 20;

export interface PlannedRequest extends ByteRange {
  /** The positions, in the given list, of the ranges that lie inside this request. */
  readonly members: readonly number[];
}

interface Span {
  start: number;
  end: number;
  members: number[];
}

/** Returns the bytes of each range, in the order given. Results may share memory. */
export async function readRanges(
  store: ObjectStore,
  key: string,
  ranges: readonly ByteRange[],
  maxRequests: number,
): Promise<Uint8Array[]> {
  const results = new Array<Uint8Array>(ranges.length).fill(new Uint8Array(0));
  const read = async ({ offset, length, members }: PlannedRequest): Promise<void> => {
    const bytes = await readExactly(store, key, { offset, length });
    for (const member of members) {
      const start = ranges[member].offset - offset;
      results[member] = bytes.subarray(start, start + ranges[member].length);
    }
  };
  await Promise.all(planRequests(ranges, maxRequests).map(read));
  return results;
}

/**
 * Ranges that touch share a request. Gaps are read through, smallest first, only while there are more
 * requests than `maxRequests`. A range is never split, so only a lone range exceeds `maxBytes`.
 */
export function planRequests(
  ranges: readonly ByteRange[],
  maxRequests: number,
  maxBytes = MAX_REQUEST_BYTES,
): PlannedRequest[] {
  const spans = ranges
    .map(({ offset, length }, index) => ({ start: offset, end: offset + length, members: [index] }))
    .filter(({ start, end }) => end > start)
    .sort((left, right) => left.start - right.start);
  const joined = closeGaps(joinTouching(spans, maxBytes), maxRequests, maxBytes);
  return joined.map(({ start, end, members }) => ({ offset: start, length: end - start, members }));
}

function joinTouching(spans: readonly Span[], maxBytes: number): Span[] {
  const joined: Span[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    const fits = last && span.end <= Math.max(last.end, last.start + maxBytes);
    if (fits && span.start <= last.end) {
      last.end = Math.max(last.end, span.end);
      last.members.push(...span.members);
    } else {
      joined.push(span);
    }
  }
  return joined;
}

function closeGaps(spans: readonly Span[], maxRequests: number, maxBytes: number): readonly Span[] {
  if (spans.length <= maxRequests) return spans;
  const gaps = spans
    .slice(1)
    .map((span, before) => ({ before, size: span.start - spans[before].end }))
    .sort((left, right) => left.size - right.size);
  // At either end of a run of joined spans, the position of its other end.
  const otherEnd = spans.map((_, index) => index);
  let requests = spans.length;
  for (const { before, size } of gaps) {
    if (requests <= maxRequests || size > MAX_GAP_BYTES) break;
    const first = otherEnd[before];
    const last = otherEnd[before + 1];
    if (spans[last].end - spans[first].start > maxBytes) continue;
    otherEnd[first] = last;
    otherEnd[last] = first;
    requests--;
  }

  const runs: Span[] = [];
  for (let first = 0; first < spans.length; first = otherEnd[first] + 1) {
    const last = otherEnd[first];
    const members = spans.slice(first, last + 1).flatMap((span) => span.members);
    runs.push({ start: spans[first].start, end: spans[last].end, members });
  }
  return runs;
}

async function readExactly(store: ObjectStore, key: string, range: ByteRange): Promise<Uint8Array> {
  const bytes = await store.get(key, range);
  if (!bytes) fail("FILE_DOESNT_EXIST", `The object '${key}' is missing from the store`);
  if (bytes.length !== range.length) {
    fail("CANNOT_READ_ALL_DATA", `The object '${key}' ends before byte ${range.offset + range.length}`);
  }
  return bytes;
}
