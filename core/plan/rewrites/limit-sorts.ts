/** Tells a sort under a LIMIT how many rows are wanted, so that it keeps only those. */
import { mapInputs } from "../build.ts";
import type { Plan } from "../plan.ts";

export function limitSorts(plan: Plan): Plan {
  return keepFirst(plan, Infinity);
}

function keepFirst(plan: Plan, wanted: number): Plan {
  if (plan.kind === "limit" && !plan.ties) {
    return { ...plan, input: keepFirst(plan.input, plan.offset + Math.min(plan.count, wanted)) };
  }
  if (plan.kind === "project") return { ...plan, input: keepFirst(plan.input, wanted) };
  const below = mapInputs(plan, limitSorts);
  return below.kind === "sort" && wanted < Infinity ? { ...below, limit: wanted } : below;
}
