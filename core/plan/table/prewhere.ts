import { allOf } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { columnsUsed, type Expr } from "../../builtins/expr.ts";
import { filter, throughProjection } from "../build.ts";
import type { Plan } from "../plan.ts";

/** PREWHERE differs from WHERE only under FINAL, where it filters the rows before they are merged. */
export function prewhere(plan: Plan, condition: Expr, context: FunctionContext): Plan {
  return beforeMerge(plan, condition, context) ?? filter(plan, condition);
}

function beforeMerge(plan: Plan, condition: Expr, context: FunctionContext): Plan | undefined {
  if (plan.kind === "shardSource") return plan.table?.isFinal ? { ...plan, prewhere: condition } : undefined;
  if (plan.kind === "table") {
    return (
      plan.final && { ...plan, filter: allOf(plan.filter ? [plan.filter, condition] : [condition], context) }
    );
  }
  if (plan.kind !== "project" && plan.kind !== "filter" && plan.kind !== "join" && plan.kind !== "unnest")
    return undefined;
  const inner = plan.kind === "project" ? throughProjection(condition, plan) : condition;
  const isBelow = [...columnsUsed([inner])].every((used) =>
    plan.input.fields.some(({ name }) => name === used),
  );
  const input = isBelow ? beforeMerge(plan.input, inner, context) : undefined;
  return input && { ...plan, input };
}
