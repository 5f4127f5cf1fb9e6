import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Plan } from "../plan.ts";
import { limitSorts } from "./limit-sorts.ts";
import { pruneColumns } from "./prune-columns.ts";
import { pushFilters } from "./push-filters.ts";

/** A rule returns a plan with the same fields and the same rows. */
type Rule = (plan: Plan, context: FunctionContext) => Plan;

const rules: readonly Rule[] = [pushFilters, limitSorts, pruneColumns];

export function rewrite(plan: Plan, context: FunctionContext): Plan {
  return rules.reduce((current, rule) => rule(current, context), plan);
}
