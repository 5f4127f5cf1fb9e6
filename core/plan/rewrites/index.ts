import type { PlanContext } from "../context.ts";
import type { Plan } from "../plan.ts";
import { answerFromParts } from "./answer-from-parts.ts";
import { broadcastJoins } from "./broadcast-joins.ts";
import { limitSorts } from "./limit-sorts.ts";
import { pruneColumns } from "./prune-columns.ts";
import { pushFilters } from "./push-filters.ts";
import { readInOrder } from "./read-in-order.ts";
import { readPaths } from "./read-paths.ts";

/** A rule returns a plan with the same fields and the same rows, and does no harm when run again. */
type Rule = (plan: Plan, context: PlanContext) => Plan | Promise<Plan>;

const rules: readonly Rule[] = [
  pushFilters,
  pruneColumns,
  readPaths,
  limitSorts,
  broadcastJoins,
  pushFilters,
  readInOrder,
  answerFromParts,
];

export async function rewrite(given: Plan, context: PlanContext): Promise<Plan> {
  if (!context.settings.query_plan_enable_optimizations) return given;
  let plan = given;
  for (const rule of rules) plan = await rule(plan, context);
  return plan;
}
