/** Merges sorted parts into one, applying the engine's rule and TTL on the way. */
import type { NewPart, Part } from "../catalog/part.ts";
import type { Blocks } from "../columns/block.ts";
import { runsUpTo, sum } from "../lists.ts";
import { compileKey } from "./key.ts";
import { discardParts } from "./part-files.ts";
import { writePart } from "./part-writer.ts";
import { readMerged } from "./read-merged.ts";
import { locateWhole } from "./read-whole.ts";
import { combineRuns } from "./rules/combine-runs.ts";
import { deduplicating } from "./rules/deduplicate.ts";
import { compileRule, compileRunKey } from "./rules/index.ts";
import type { StorageContext, TableLayout } from "./table.ts";
import { expireRows, isWhollyExpired, reachedRewrites, rewrittenLayout } from "./ttl/expire.ts";

export interface MergeOptions {
  /** The parts are all that their partition has, and rows that only mark a deletion may go. */
  readonly cleanup?: boolean;
  /** Of the rows that agree in these columns, only the first remains. */
  readonly deduplicateBy?: readonly string[];
}

/** The share of memory for the inputs. The writer has the rest. */
const INPUT_SHARE = 1 / 2;
/** A merge streams, and runs beside queries, so it leaves most of a large budget to them. */
const MOST_MEMORY_BYTES = 128 << 20;
/** Enough for row groups of full size. A scan makes a request for each column of each. */
const MOST_WRITER_BYTES = 384 << 20;

/** Takes parts of one partition, oldest first. Resolves to undefined if no rows remain. */
export async function mergeParts(
  layout: TableLayout,
  given: readonly Part[],
  outer: StorageContext,
  { cleanup, deduplicateBy }: MergeOptions = {},
): Promise<NewPart | undefined> {
  const context = { ...outer, memoryBytes: Math.min(outer.memoryBytes, MOST_MEMORY_BYTES) };
  const { columns, rule } = layout;
  const now = context.clock.now() / 1000;
  const alive = given.filter((part) => !isWhollyExpired(part, layout, now));
  if (alive.length === 0) return undefined;
  // Under a rule, an expired row may still replace or cancel another.
  const parts = rule ? given : alive;

  const interim: Part[] = [];
  try {
    const sortingKey = compileKey(layout.sortingKey, layout, context);
    let rows = mergedRows(layout, await fewEnough(layout, parts, interim, context), context);
    if (rule)
      rows = combineRuns(
        rows,
        compileRunKey(layout, columns, context),
        compileRule(rule, columns, context),
        cleanup ? "final" : "merge",
      );
    if (deduplicateBy) rows = combineRuns(rows, sortingKey, deduplicating(deduplicateBy, columns), "merge");
    rows = expireRows(rows, layout, now, context);

    const rewrites = reachedRewrites(parts, layout, now);
    const storageClass = parts.every((part) => part.storageClass === "infrequent") ? "infrequent" : undefined;
    const target = rewrittenLayout({ ...layout, storageClass }, rewrites);
    const writing = { ...outer, memoryBytes: Math.min(outer.memoryBytes, MOST_WRITER_BYTES) };
    return await writePart(target, parts[0].partition, rows, writing, { now, rewrites });
  } finally {
    await discardParts(layout.prefix, interim, context);
  }
}

/**
 * An input holds at least a granule, both stored and decoded. While those do not fit, neighbours are first
 * merged as they are into parts that are added to `interim`.
 */
async function fewEnough(
  layout: TableLayout,
  parts: readonly Part[],
  interim: Part[],
  context: StorageContext,
): Promise<readonly Part[]> {
  const budget = context.memoryBytes * INPUT_SHARE;
  const costs = parts.map((part) => Math.min(budget / 2, 2 * decodedGranuleBytes(part)));
  const batches = Array.from(runsUpTo(costs, budget), ([start, end]) => parts.slice(start, end));
  if (batches.length === 1 || layout.sortingKey.length === 0) return parts;
  const bare = { ...layout, indexes: undefined, ttl: undefined, projections: undefined };
  for (const batch of batches) {
    const merged = await writePart(bare, batch[0].partition, mergedRows(layout, batch, context), context);
    // Interim parts are deleted, so one must never name the projections of its source.
    interim.push({ ...batch[0], ...merged, projections: undefined });
  }
  return fewEnough(layout, interim.slice(-batches.length), interim, context);
}

function decodedGranuleBytes({ rows, granules, columns }: Part): number {
  return (rows / granules) * sum(columns.map(([, width]) => width));
}

async function* mergedRows(layout: TableLayout, parts: readonly Part[], context: StorageContext): Blocks {
  const reads = await locateWhole(layout, parts, context);
  const reading = { ...context, memoryBytes: context.memoryBytes * INPUT_SHARE };
  yield* readMerged({ layout, columns: layout.columns }, reads, reading, { readRows: 0, readBytes: 0 });
}
