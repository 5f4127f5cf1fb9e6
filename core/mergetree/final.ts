/**
 * FINAL: reads a table as if its parts had been merged.
 *
 * The scan's filter runs before the merge, and prunes as it always does. So the planner puts there only
 * PREWHERE and the conditions that keep or drop a whole run of equal keys, and filters by the rest afterward.
 */
import type { FunctionContext } from "../builtins/declaration.ts";
import { columnsUsed, type Expr } from "../builtins/expr.ts";
import type { Blocks } from "../columns/block.ts";
import type { Field } from "../columns/types.ts";
import { compareValues } from "../columns/value.ts";
import { compileKey } from "./key.ts";
import { groupedBy } from "./lists.ts";
import type { PartRead, Scan } from "./part-read.ts";
import { Keys } from "./pruning/keys.ts";
import type { ReadProgress } from "./read.ts";
import { readMerged } from "./read-merged.ts";
import { combineRuns } from "./rules/combine-runs.ts";
import { compileRule, decidingColumns } from "./rules/index.ts";
import type { MergeRule } from "./rules/rule.ts";
import type { StorageContext, TableLayout } from "./table.ts";

export interface Final {
  readonly rule: MergeRule;
  readonly acrossPartitions: boolean;
}

export function keepsWholeRuns(
  condition: Expr,
  layout: TableLayout,
  final: Final,
  context: FunctionContext,
): boolean {
  const keys = final.acrossPartitions ? layout.sortingKey : [...layout.sortingKey, ...layout.partitionKey];
  return new Keys(keys, context).functionOf(condition) !== undefined;
}

/** The wanted columns, and after them the others that the merge needs. */
export function finalColumns(wanted: readonly Field[], layout: TableLayout, { rule }: Final): Field[] {
  const needed = new Set([...columnsUsed(layout.sortingKey), ...decidingColumns(rule)]);
  for (const { name } of wanted) needed.delete(name);
  return [...wanted, ...layout.columns.filter(({ name }) => needed.has(name))];
}

/** The scan puts out `finalColumns`. The rows come by sorting key, unless partitions are kept apart. */
export async function* readFinal(
  scan: Scan,
  reads: readonly PartRead[],
  { rule, acrossPartitions }: Final,
  context: StorageContext,
  progress: ReadProgress,
): Blocks {
  const sortingKey = compileKey(scan.layout.sortingKey, scan, context);
  const combine = compileRule(rule, scan.columns, context);
  // Between partitions, ClickHouse takes the one with the greater id for the newer.
  const ordered = reads.toSorted((a, b) => compareValues(a.part.partitionId, b.part.partitionId));
  for (const together of groupedBy(ordered, ({ part }) => acrossPartitions || part.partitionId)) {
    yield* combineRuns(readMerged(scan, together, context, progress), sortingKey, combine, "final");
  }
}
