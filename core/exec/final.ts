/** FINAL: reads a table as if its parts had been merged. See mergetree/final.ts. */
import type { Blocks } from "../columns/block.ts";
import { compareValues } from "../columns/value.ts";
import { groupedBy, sum } from "../lists.ts";
import type { Final } from "../mergetree/final.ts";
import { settledKey } from "../mergetree/key.ts";
import { byPart, type PartRead } from "../mergetree/part-read.ts";
import { readParts } from "../mergetree/read.ts";
import { readMerged } from "../mergetree/read-merged.ts";
import { combineRuns } from "../mergetree/rules/combine-runs.ts";
import { compileRule, compileRunKey } from "../mergetree/rules/index.ts";
import type { ReadPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";
import { sort } from "./sort.ts";

/** A merge holds a granule of each part several times over: stored, decoded, joined and sorted. */
const GRANULES_SHARE = 1 / 8;

/** The rows come by sorting key, unless partitions are kept apart. */
export async function* readFinal(
  plan: ReadPlan,
  { rule, acrossPartitions }: Final,
  context: ExecContext,
): Blocks {
  const { scan, reads, fields, first } = plan;
  const runKey = compileRunKey(scan.layout, scan.columns, context);
  const combine = compileRule(rule, scan.columns, context);
  // Between partitions, ClickHouse takes the one with the greater id for the newer.
  const ordered = reads.toSorted((a, b) => compareValues(a.part.partitionId, b.part.partitionId));
  let wanted = first?.count ?? Infinity;
  for (const together of groupedBy(ordered, ({ part }) => acrossPartitions || part.partitionId)) {
    for await (const { rows, columns } of combineRuns(
      inKeyOrder(plan, together, context),
      runKey,
      combine,
      "final",
    )) {
      yield { rows, columns: columns.slice(0, fields.length) };
      wanted -= rows;
      if (wanted <= 0) return;
    }
  }
}

/** Parts that are too many to merge at once are read in turn and sorted, which can spill. */
function inKeyOrder(plan: ReadPlan, reads: readonly PartRead[], context: ExecContext): Blocks {
  const { scan } = plan;
  const { sortingKey } = scan.layout;
  const granuleBytes = byPart(reads).map(
    ([{ sizes, columns }]) => sizes[0] * sum(columns.map(({ width }) => width)),
  );
  if (
    granuleBytes.length === 1 ||
    sortingKey.length === 0 ||
    sum(granuleBytes) <= context.memoryBytes * GRANULES_SHARE
  ) {
    return readMerged(scan, reads, context, context.progress);
  }
  const keys = sortingKey.map((key) => ({
    expr: settledKey(key, context),
    descending: false,
    nullsFirst: false,
  }));
  const fields = scan.columns;
  const rows = readParts(scan, reads, context, context.progress);
  return sort({ kind: "sort", input: { ...plan, fields }, fields, keys }, rows, context);
}
