/** For a top N by a prefix of the sorting key, reads only the first rows of each part, or the last. */

import { type Expr, exprKey } from "../../builtins/expr.ts";
import { mapInputs, overTable } from "../build.ts";
import type { FirstRows, Plan, SortPlan } from "../plan.ts";

export function readInOrder(plan: Plan): Plan {
  const first = plan.kind === "sort" ? firstRowsFor(plan) : undefined;
  return first ? withFirst(plan, first) : mapInputs(plan, readInOrder);
}

function firstRowsFor({ keys, limit, input }: SortPlan): FirstRows | undefined {
  const found =
    limit === undefined
      ? undefined
      : overTable(
          input,
          keys.map(({ expr }) => expr),
        );
  if (!found || limit === undefined) return undefined;
  const { layout, final } = found.table;
  const { sortingKey } = layout;
  const [{ descending }] = keys;
  // FINAL can only merge forward, and only across partitions does it give one sorted stream.
  if (final && (descending || !final.acrossPartitions)) return undefined;
  const follows = (expr: Expr, i: number): boolean =>
    i < sortingKey.length &&
    exprKey(expr) === exprKey(sortingKey[i]) &&
    keys[i].descending === descending &&
    // NULL and NaN come last in both directions, so reading backward would not find them in their place.
    !/Nullable|Float/.test(expr.type.name);
  return found.exprs.every(follows) ? { count: limit, fromEnd: descending } : undefined;
}

function withFirst(plan: Plan, first: FirstRows): Plan {
  return plan.kind === "table" ? { ...plan, first } : mapInputs(plan, (input) => withFirst(input, first));
}
