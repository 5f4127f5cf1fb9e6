/**
 * What FINAL means for a scan.
 *
 * The scan's filter runs before the merge, and prunes as it always does. So the planner puts there only
 * PREWHERE and the conditions that keep or drop a whole run of equal keys, and filters by the rest afterward.
 */
import type { FunctionContext } from "../builtins/declaration.ts";
import { columnsUsed, type Expr } from "../builtins/expr.ts";
import type { Field } from "../columns/types.ts";
import { Keys } from "./pruning/keys.ts";
import { decidingColumns, reliablePartitionKey } from "./rules/index.ts";
import type { MergeRule } from "./rules/rule.ts";
import type { TableLayout } from "./table.ts";

export interface Final {
  readonly rule: MergeRule;
  readonly acrossPartitions: boolean;
  /**
   * What the merged rows will be filtered by. Only keys may prune by it: a run that loses rows that way has
   * a key that fails it anyway.
   */
  readonly laterFilter?: Expr;
}

/** Graphite rounds a part of the key, so there a row's own key does not tell whether its run will pass. */
export function pruningFilterOf({ rule, laterFilter }: Final): Expr | undefined {
  return rule.kind === "graphite" ? undefined : laterFilter;
}

export function keepsWholeRuns(
  condition: Expr,
  layout: TableLayout,
  final: Final,
  context: FunctionContext,
): boolean {
  const shared = final.rule.kind === "graphite" ? final.rule.series : layout.sortingKey;
  const keys = final.acrossPartitions ? shared : [...shared, ...reliablePartitionKey(layout)];
  return new Keys(keys, context).functionOf(condition) !== undefined;
}

/** The wanted columns, and after them the others that the merge needs. */
export function finalColumns(wanted: readonly Field[], layout: TableLayout, { rule }: Final): Field[] {
  const needed = new Set([...columnsUsed(layout.sortingKey), ...decidingColumns(rule)]);
  for (const { name } of wanted) needed.delete(name);
  return [...wanted, ...layout.columns.filter(({ name }) => needed.has(name))];
}
