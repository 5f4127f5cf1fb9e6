/**
 * Moves conditions toward the tables, where indexes can use them, and turns those that link the sides of
 * an inner join into its keys.
 *
 * Inner conditions stay in front of outer ones, so short-circuit evaluation still keeps an outer condition
 * away from the rows that an inner one removes.
 */

import { conjunctionOf, isCostly, isSequential, isVolatile } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { columnExpr, columnsUsed, conjunctsOf, type Expr, rewriteExpr } from "../../builtins/expr.ts";
import type { Field } from "../../columns/types.ts";
import { keepsWholeRuns } from "../../mergetree/final.ts";
import { filter, mapInputs } from "../build.ts";
import { contextUnder } from "../context.ts";
import { belongsTo, canBeKey, withCondition } from "../join/conditions.ts";
import type { JoinPlan, Plan, TablePlan } from "../plan.ts";

export function pushFilters(plan: Plan, context: FunctionContext): Plan {
  return push(plan, [], context);
}

function push(plan: Plan, conditions: readonly Expr[], context: FunctionContext): Plan {
  if (plan.kind === "filter")
    return push(plan.input, [...conjunctsOf(plan.condition), ...conditions], context);
  if (plan.kind === "join") return pushThroughJoin(plan, conditions, context);
  if (plan.kind === "table") return pushIntoTable(plan, conditions, context);
  if (plan.kind === "files")
    return {
      ...plan,
      filter: conjunctionOf([...(plan.filter ? conjunctsOf(plan.filter) : []), ...conditions], context),
    };
  const sources = passedColumns(plan);
  const [passing, staying] = divide(
    conditions,
    (condition) =>
      !!sources && !isVolatile(condition) && [...columnsUsed([condition])].every((name) => sources.has(name)),
  );
  const translated = passing.flatMap((condition) =>
    conjunctsOf(
      rewriteExpr(condition, (each) => (each.kind === "column" ? sources?.get(each.name) : undefined)),
    ),
  );
  const inner = contextUnder(plan, context);
  return filter(
    mapInputs(plan, (input) => push(input, translated, inner)),
    conjunctionOf(staying, context),
  );
}

/** A condition that may fail does not overtake one that stays behind, which might be its guard. */
export function divide(conditions: readonly Expr[], canPass: (condition: Expr) => boolean): [Expr[], Expr[]] {
  const [passing, staying]: Expr[][] = [[], []];
  for (const condition of conditions) {
    const passes = canPass(condition) && (staying.length === 0 || !isCostly(condition));
    (passes ? passing : staying).push(condition);
  }
  return [passing, staying];
}

function pushIntoTable(table: TablePlan, conditions: readonly Expr[], context: FunctionContext): Plan {
  const { final, layout } = table;
  const [passing, staying] = divide(
    conditions,
    (each) => !final || (!isVolatile(each) && keepsWholeRuns(each, layout, final, context)),
  );
  const own = conjunctionOf([...(table.filter ? conjunctsOf(table.filter) : []), ...passing], context);
  const laterFilter = conjunctionOf(staying, context);
  return filter({ ...table, filter: own, final: final && { ...final, laterFilter } }, laterFilter);
}

function pushThroughJoin(join: JoinPlan, conditions: readonly Expr[], context: FunctionContext): Plan {
  const { side, strictness, input, right } = join;
  const isPlainInner = side === "INNER" && strictness === "ALL";
  // ANY INNER picks one left row for each key, so which rows it sees matters.
  const reachesLeft = side === "LEFT" || (side === "INNER" && strictness !== "ANY");
  const reachesRight = isPlainInner || side === "RIGHT";
  const [passing, staying] = divide(
    conditions,
    (each) =>
      (reachesLeft && belongsTo(input, each)) ||
      (reachesRight && belongsTo(right, each)) ||
      (isPlainInner && canBeKey(join, each)),
  );
  const keyed = passing
    .filter((each) => canBeKey(join, each))
    .reduce((plan, each) => withCondition(plan, each, context), join);
  const pushInto = (plan: Plan): Plan =>
    push(
      plan,
      passing.filter((each) => belongsTo(plan, each)),
      context,
    );
  return filter(mapInputs(keyed, pushInto), conjunctionOf(staying, context));
}

/** The outputs that may be filtered before the node instead of after it, as expressions over its input. */
function passedColumns(plan: Plan): Map<string, Expr> | undefined {
  switch (plan.kind) {
    case "project":
      return plan.exprs.some(isSequential) ? undefined : stable(plan.fields, plan.exprs);
    case "aggregate":
      return plan.keys.length > 0 && plan.takes === "rows" ? stable(plan.fields, plan.keys) : undefined;
    case "distinct":
    case "limitBy":
      return bareColumns(plan.keys);
    case "window":
      return bareColumns(plan.partitionBy);
    case "sort":
      return plan.limit === undefined ? bareColumns(plan.fields.map(columnExpr)) : undefined;
    case "union":
      return bareColumns(plan.fields.map(columnExpr));
    case "unnest":
      return bareColumns(plan.input.fields.map(columnExpr));
    default:
      return undefined;
  }
}

function bareColumns(exprs: readonly Expr[]): Map<string, Expr> {
  return new Map(exprs.flatMap((expr) => (expr.kind === "column" ? [[expr.name, expr]] : [])));
}

function stable(fields: readonly Field[], exprs: readonly Expr[]): Map<string, Expr> {
  return new Map(exprs.flatMap((expr, i) => (isVolatile(expr) ? [] : [[fields[i].name, expr]])));
}
