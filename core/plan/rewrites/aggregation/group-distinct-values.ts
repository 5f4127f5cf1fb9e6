/**
 * Turns a lone `uniqExact(x)` into a count over `GROUP BY x`. Groups can be split by key and merged side by
 * side, while the set of one group has to be merged in one place.
 */
import { implementationOf } from "../../../builtins/aggregate/bind.ts";
import { columnExpr } from "../../../builtins/expr.ts";
import { sameType, UInt64 } from "../../../columns/types.ts";
import type { PlanContext } from "../../context.ts";
import type { AggregatePlan, Plan } from "../../plan.ts";

export function groupDistinctValues(plan: AggregatePlan, context: PlanContext): Plan | undefined {
  const { keys, calls, fields } = plan;
  if (calls.length !== 1 || context.settings.max_rows_to_group_by > 0) return undefined;
  const [{ name, args }] = calls;
  if (implementationOf(name, context.settings) !== "uniqExact" || args.length !== 1) return undefined;
  if (!sameType(fields[keys.length].type, UInt64)) return undefined;

  const inner = [...keys, args[0]].map(({ type }) => ({ name: context.uniqueName("value"), type }));
  const columns = inner.map(columnExpr);
  return {
    ...plan,
    input: { ...plan, keys: [...keys, args[0]], calls: [], fields: inner },
    keys: columns.slice(0, -1),
    calls: [{ name: "count", parameters: [], args: columns.slice(-1) }],
  };
}
