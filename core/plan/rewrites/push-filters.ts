/**
 * Moves conditions toward the tables, where indexes can use them.
 *
 * Inner conditions stay in front of outer ones, so short-circuit evaluation still keeps an outer condition
 * away from the rows that an inner one removes.
 */
import { allOf, isCostly, isVolatile } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { columnExpr, columnsUsed, conjunctsOf, type Expr, rewriteExpr } from "../../builtins/expr.ts";
import type { Field } from "../../columns/types.ts";
import { withSettings } from "../context.ts";
import { filter, mapInputs, type Plan } from "../plan.ts";

export function pushFilters(plan: Plan, context: FunctionContext): Plan {
  return push(plan, [], context);
}

function push(plan: Plan, conditions: readonly Expr[], context: FunctionContext): Plan {
  const joined = (all: readonly Expr[]): Expr | undefined => (all.length ? allOf(all, context) : undefined);
  if (plan.kind === "filter")
    return push(plan.input, [...conjunctsOf(plan.condition), ...conditions], context);
  if (plan.kind === "table") return { ...plan, filter: joined(conditions) };

  const sources = passedColumns(plan);
  const canPass = (condition: Expr): boolean =>
    sources !== undefined &&
    !isVolatile(condition) &&
    [...columnsUsed([condition])].every((name) => sources.has(name));
  // A condition that may fail must not overtake one that guards it.
  const firstBlocked = conditions.findIndex((condition) => !canPass(condition));
  const passing = conditions.filter(
    (each, i) => canPass(each) && (firstBlocked < 0 || i < firstBlocked || !isCostly(each)),
  );
  const translated = passing.map((condition) =>
    rewriteExpr(condition, (each) => (each.kind === "column" ? sources?.get(each.name) : undefined)),
  );
  const inner = plan.kind === "settings" ? withSettings(context, plan.changes) : context;
  const below = mapInputs(plan, (input) => push(input, translated.flatMap(conjunctsOf), inner));
  return filter(below, joined(conditions.filter((condition) => !passing.includes(condition))));
}

/** The outputs that may be filtered before the node instead of after it, as expressions over its input. */
function passedColumns(plan: Plan): Map<string, Expr> | undefined {
  switch (plan.kind) {
    case "project":
      return stable(plan.fields, plan.exprs);
    case "aggregate":
      return plan.keys.length > 0 ? stable(plan.fields, plan.keys) : undefined;
    case "distinct":
      return new Map(plan.keys.flatMap((key) => (key.kind === "column" ? [[key.name, key]] : [])));
    case "sort":
    case "union":
      return stable(plan.fields, plan.fields.map(columnExpr));
    default:
      return undefined;
  }
}

function stable(fields: readonly Field[], exprs: readonly Expr[]): Map<string, Expr> {
  return new Map(exprs.flatMap((expr, i) => (isVolatile(expr) ? [] : [[fields[i].name, expr]])));
}
