/**
 * Chooses merges by size tiers. A run of neighbouring parts is merged only if the result is several times
 * as large as the largest of them, so a row is rewritten, and a partition holds parts, in numbers that grow
 * with the logarithm of its size.
 */
import type { Part } from "../../catalog/part.ts";

const GROWTH = 4;
/** Once inserts have stopped, waiting for more parts gains nothing, so two of a size will do. */
const QUIET_GROWTH = 1.75;
const QUIET_MILLISECONDS = 600_000;
/** What any part costs in requests, counted as bytes. It puts all small parts in one tier. */
const OVERHEAD_BYTES = 256 << 10;
const MOST_SOURCES = 100;
/** Rows that compress to less than this still take time to merge. */
const LEAST_ROW_BYTES = 4;

/** Takes neighbouring parts of one partition, oldest first, and gives runs that do not overlap. */
export function chooseMerges(parts: readonly Part[], mostBytes: number, now: number): Part[][] {
  const isQuiet = now - (parts.at(-1)?.createdAt ?? 0) > QUIET_MILLISECONDS;
  const growth = isQuiet ? QUIET_GROWTH : GROWTH;
  const runs: Part[][] = [];
  for (let start = 0; start < parts.length; ) {
    const run = longestRun(parts.slice(start, start + MOST_SOURCES), growth, mostBytes);
    if (run.length > 0) runs.push(run);
    start += run.length || 1;
  }
  return runs;
}

function longestRun(parts: readonly Part[], growth: number, mostBytes: number): Part[] {
  let [total, largest, length] = [0, 0, 0];
  for (const [i, { dataBytes, rows }] of parts.entries()) {
    const weight = Math.max(dataBytes, rows * LEAST_ROW_BYTES) + OVERHEAD_BYTES;
    total += weight;
    largest = Math.max(largest, weight);
    if (total > mostBytes) break;
    if (total >= growth * largest) length = i + 1;
  }
  return parts.slice(0, length);
}
