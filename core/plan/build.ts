/** Making plans, and walking them. */

import { bindAggregate } from "../builtins/aggregate/bind.ts";
import type { BoundAggregate } from "../builtins/aggregate/function.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { columnExpr, type Expr, rewriteExpr } from "../builtins/expr.ts";
import { type Field, isNullable } from "../columns/types.ts";
import type {
  AggregateExpr,
  AggregatePlan,
  JoinPlan,
  LimitPlan,
  NamedExpr,
  Plan,
  ProjectPlan,
  ReadPlan,
  TablePlan,
} from "./plan.ts";

export function inputsOf(plan: Plan): readonly Plan[] {
  if (plan.kind === "union") return plan.inputs;
  if (plan.kind === "join") return [plan.input, plan.right];
  return "input" in plan ? [plan.input] : [];
}

export function withInputs(plan: Plan, inputs: readonly Plan[]): Plan {
  if (plan.kind === "union") return { ...plan, inputs };
  if (plan.kind === "join") return { ...plan, input: inputs[0], right: inputs[1] };
  return "input" in plan ? { ...plan, input: inputs[0] } : plan;
}

export function mapInputs(plan: Plan, transform: (input: Plan) => Plan): Plan {
  return withInputs(plan, inputsOf(plan).map(transform));
}

export function project(input: Plan, outputs: readonly NamedExpr[]): ProjectPlan {
  const fields = outputs.map(({ name, expr }) => ({ name, type: expr.type }));
  return { kind: "project", input, fields, exprs: outputs.map(({ expr }) => expr) };
}

export function keepFields(input: Plan, fields: readonly Field[]): ProjectPlan {
  return { kind: "project", input, fields, exprs: fields.map(columnExpr) };
}

/** Adds columns to those of the input. */
export function extend(input: Plan, outputs: readonly NamedExpr[]): ProjectPlan {
  return project(input, [
    ...input.fields.map((field) => ({ name: field.name, expr: columnExpr(field) })),
    ...outputs,
  ]);
}

/** The same expression over the projection's input. */
export function throughProjection(expr: Expr, { fields, exprs }: ProjectPlan): Expr {
  return rewriteExpr(expr, (each) =>
    each.kind === "column" ? exprs[fields.findIndex(({ name }) => name === each.name)] : undefined,
  );
}

export function filter(input: Plan, condition: Expr | undefined): Plan {
  return condition ? { kind: "filter", input, fields: input.fields, condition } : input;
}

export function distinct(input: Plan, keys: readonly Expr[] = input.fields.map(columnExpr)): Plan {
  return { kind: "distinct", input, fields: input.fields, keys };
}

export function limit(input: Plan, offset: number, count: number): LimitPlan {
  return { kind: "limit", input, fields: input.fields, offset, count };
}

export function bindCall(call: AggregateExpr, context: FunctionContext): BoundAggregate {
  return bindAggregate({ ...call, args: call.args.map(({ type }) => type), context });
}

/** The same aggregation, stopping short of its results. */
export function givingStates(
  plan: AggregatePlan,
  gives: "states" | "partial states",
  context: FunctionContext,
): AggregatePlan {
  const keys = plan.fields.slice(0, plan.keys.length);
  const states = plan.calls.map((call, i) => ({
    name: plan.fields[keys.length + i].name,
    type: bindCall(call, context).stateType,
  }));
  return { ...plan, gives, fields: [...keys, ...states] };
}

export function countsEveryRow({ name, args }: Pick<AggregateExpr, "name" | "args">): boolean {
  return (
    name.toLowerCase() === "count" && args.every(({ kind, type }) => kind !== "call" && !isNullable(type))
  );
}

/** The expressions that an operator computes over its inputs. */
export function evaluatedBy(plan: Plan): readonly Expr[] {
  switch (plan.kind) {
    case "project":
      return plan.exprs;
    case "filter":
      return [plan.condition];
    case "unnest":
      return plan.arrays;
    case "join": {
      const pairs = plan.asof ? [...plan.keys, plan.asof] : plan.keys;
      const compared = pairs.flatMap(({ left, right }) => [left, right]);
      return [...compared, plan.matchable, plan.condition].filter((expr) => expr !== undefined);
    }
    case "aggregate":
      return [...plan.keys, ...plan.calls.flatMap(({ args }) => args)];
    case "sort":
      return plan.keys.map(({ expr }) => expr);
    case "distinct":
    case "limitBy":
      return plan.keys;
    default:
      return [];
  }
}

/** The same for the plan and all below it. */
export function evaluatedUpTo(plan: Plan): Expr[] {
  return [...evaluatedBy(plan), ...inputsOf(plan).flatMap(evaluatedUpTo)];
}

/** Whether what a left row gives depends on the other left rows, so that they cannot be joined in shares. */
export function remembersMatches({ side, strictness }: JoinPlan): boolean {
  return side === "RIGHT" || side === "FULL" || (side === "INNER" && strictness === "ANY");
}

/** Follows expressions down to a table that nothing but projections lie above. */
export function overTable(
  plan: Plan,
  exprs: readonly Expr[],
): { table: TablePlan; exprs: readonly Expr[] } | undefined {
  if (plan.kind === "table") return { table: plan, exprs };
  if (plan.kind === "tally" && !plan.isExact) return overTable(plan.input, exprs);
  return plan.kind === "project"
    ? overTable(
        plan.input,
        exprs.map((expr) => throughProjection(expr, plan)),
      )
    : undefined;
}

export function readsOf(plan: Plan): ReadPlan[] {
  return plan.kind === "read" ? [plan] : inputsOf(plan).flatMap(readsOf);
}
