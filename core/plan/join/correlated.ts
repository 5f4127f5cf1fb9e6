/**
 * Subqueries whose WHERE uses the outer query's columns. Each becomes a LEFT ANY join on those conditions,
 * which gives an outer row the subquery's value, or as in ClickHouse NULL where no inner row matches.
 */
import { castExpr, conjunctionOf } from "../../builtins/call.ts";
import { columnExpr, columnsUsed, conjunctsOf, constantExpr, type Expr } from "../../builtins/expr.ts";
import { canBeNullable, nullable, UInt8, withoutLowCardinality } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Query, Select } from "../../sql/ast/query.ts";
import { Analyzer } from "../analyzer.ts";
import { extend, filter } from "../build.ts";
import type { PlanContext } from "../context.ts";
import type { JoinPlan, Plan } from "../plan.ts";
import type { Relation } from "../relation.ts";
import { collectAliases, type Environment } from "../scope.ts";
import { newCollectors } from "../select/collectors.ts";
import { planFrom } from "../sources.ts";
import { runSubqueries } from "../subqueries.ts";
import { expressionsOf, located } from "../syntax.ts";
import { withCondition } from "./conditions.ts";
import { joinOf } from "./join.ts";

export interface Correlated {
  /** The outer plan, with the subquery joined to it. */
  readonly plan: Plan;
  readonly value: Expr;
}

/** Undefined if the subquery has no WHERE in which it could use the outer query. */
export async function planCorrelated(
  query: Query,
  use: "exists" | "scalar",
  outer: Relation,
  environment: Environment,
  context: PlanContext,
): Promise<Correlated | undefined> {
  if (query.kind !== "select" || !query.where) return undefined;
  const inner = await planFrom(query.from, environment, context);
  const expressions = expressionsOf(query);
  const collectors = newCollectors([], context);
  const scope = {
    columns: [...inner.columns, ...outer.columns],
    aliases: collectAliases(expressions),
    outer: await runSubqueries(expressions, environment, () => true, context),
    collectors,
  };
  const analyzer = new Analyzer(scope, context);
  const usesOuter = (expr: Expr): boolean =>
    [...columnsUsed([expr])].some((name) => outer.plan.fields.some((field) => field.name === name));
  const conditions = conjunctsOf(analyzer.condition(query.where, "WHERE"));
  const outputs = analyzer.analyzeList(query.columns).map(({ expr }) => expr);
  const { aggregation, windows, rowSteps } = collectors;
  const isAggregated = aggregation.hasCalls;
  if (!isPlain(query) || windows.inputs.length + rowSteps.pending.length > 0)
    refuse(query, "has other clauses than FROM and WHERE");
  if (use === "exists" && isAggregated) refuse(query, "aggregates under EXISTS");

  const local = conditions.filter((condition) => !usesOuter(condition));
  const rows = filter(inner.plan, conjunctionOf(local, context));
  const join = conditions
    .filter(usesOuter)
    .reduce(
      (plan, condition) => withCondition(plan, condition, context),
      joinOf(outer.plan, rows, "LEFT", "ANY"),
    );
  if (use === "exists") return withValue(join, constantExpr(UInt8, 1), context);
  if (outputs.length !== 1 || [...outputs, ...aggregation.args].some(usesOuter))
    refuse(query, "does not select one value of its own");
  if (!isAggregated) return withValue(join, orNull(outputs[0], context), context);

  if (join.condition) refuse(query, "aggregates, and is tied to the outer query by more than equalities");
  const keys = join.keys.map(({ right }) => ({ name: "key", expr: right }));
  const groups = aggregation.plan(filter(rows, join.matchable), { keys }, () => false);
  const grouped: JoinPlan = {
    ...joinOf(outer.plan, groups.having(undefined, false), "LEFT", "ANY"),
    keys: join.keys.map(({ left, right }) => ({ left, right: groups.lift(right) })),
  };
  return withValue(grouped, orNull(groups.lift(outputs[0]), context), context);
}

function isPlain({
  with: declared,
  prewhere,
  groupBy,
  having,
  qualify,
  orderBy,
  limitBy,
  limit,
  settings,
}: Select): boolean {
  const keepsOneRow =
    !limit || (!limit.offset && limit.count?.kind === "literal" && Number(limit.count.value) > 0);
  return (
    keepsOneRow &&
    !(prewhere ?? groupBy ?? having ?? qualify ?? limitBy) &&
    declared.length + orderBy.length + settings.length === 0
  );
}

function refuse(query: Select, reason: string): never {
  return located(query, () =>
    fail("NOT_IMPLEMENTED", `A correlated subquery is not supported when it ${reason}`),
  );
}

function orNull(expr: Expr, context: PlanContext): Expr {
  const type = withoutLowCardinality(expr.type);
  return castExpr(expr, canBeNullable(type) ? nullable(type) : type, context);
}

function withValue(join: JoinPlan, expr: Expr, context: PlanContext): Correlated {
  const field = { name: context.uniqueName("subquery"), type: expr.type };
  const right = extend(join.right, [{ name: field.name, expr }]);
  return { plan: { ...join, right, fields: [...join.input.fields, field] }, value: columnExpr(field) };
}
