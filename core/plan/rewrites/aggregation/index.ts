/** Cheaper ways to aggregate. They come after pruning, so that projections and shards see the query as written. */

import { mapInputs } from "../../build.ts";
import { contextUnder, type PlanContext } from "../../context.ts";
import type { AggregatePlan, Plan } from "../../plan.ts";
import { dropDependentKeys } from "./drop-dependent-keys.ts";
import { factorSums } from "./factor-sums.ts";
import { groupDistinctValues } from "./group-distinct-values.ts";

/** Gives a plan with the same fields and rows, or undefined if it does not apply. */
type Rule = (plan: AggregatePlan, context: PlanContext) => Plan | undefined;

const rules: readonly Rule[] = [dropDependentKeys, factorSums, groupDistinctValues];

export function rewriteAggregations(plan: Plan, context: PlanContext): Plan {
  if (!context.settings.query_plan_enable_optimizations) return plan;
  if (plan.kind === "aggregate" && plan.takes === "rows" && plan.gives === "results") {
    for (const rule of rules) {
      const rewritten = rule(plan, context);
      if (rewritten) return rewriteAggregations(rewritten, context);
    }
  }
  const inner = contextUnder(plan, context);
  return mapInputs(plan, (input) => rewriteAggregations(input, inner));
}
