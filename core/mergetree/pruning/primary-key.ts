/** Tests granules against the marks of a primary index: first many at a time, then one by one. */
import { type Block, takeRows } from "../../columns/block.ts";
import type { DataType } from "../../columns/types.ts";
import type { Condition } from "./condition.ts";
import { keyBoxes } from "./key-boxes.ts";

const GRANULES_AT_FIRST = 32;

/**
 * `marks` holds those of several parts end to end, and `granuleCounts` tells where each part's stop.
 * Gives a byte for each granule of each part in turn.
 */
export function testMarks(
  condition: Condition,
  keyTypes: readonly DataType[],
  marks: Block,
  granuleCounts: readonly number[],
): Uint8Array {
  // Key columns after the last one that is tested would only make more boxes.
  const types = keyTypes.slice(0, Math.max(...condition.keys) + 1);
  const survivors = (spans: readonly Span[]): Span[] => {
    if (spans.length === 0) return [];
    const ends = new Uint32Array(2 * spans.length);
    for (const [i, { part, start, end }] of spans.entries()) {
      // Each earlier part has one mark more than it has granules.
      ends[2 * i] = part + start;
      ends[2 * i + 1] = part + end;
    }
    const { boxes, owners } = keyBoxes(types, takeRows(marks, ends));
    const isKept = new Uint8Array(spans.length);
    const mayMatch = condition.test(boxes);
    for (let box = 0; box < owners.length; box++) isKept[owners[box]] |= mayMatch[box];
    return spans.filter((_, i) => isKept[i]);
  };

  let total = 0;
  const parts = granuleCounts.map((count, part): Span => {
    total += count;
    return { part, start: total - count, end: total };
  });
  const mask = new Uint8Array(total);
  for (const { start } of survivors(cut(survivors(cut(parts, GRANULES_AT_FIRST)), 1))) mask[start] = 1;
  return mask;
}

/** Neighbouring granules of one part, numbered across all parts. */
interface Span {
  readonly part: number;
  readonly start: number;
  readonly end: number;
}

function cut(spans: readonly Span[], size: number): Span[] {
  const pieces: Span[] = [];
  for (const { part, start, end } of spans) {
    for (let at = start; at < end; at += size)
      pieces.push({ part, start: at, end: Math.min(end, at + size) });
  }
  return pieces;
}
