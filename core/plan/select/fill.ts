/** ORDER BY ... WITH FILL and INTERPOLATE. */
import { callExpr, castExpr } from "../../builtins/call.ts";
import { castValue } from "../../builtins/cast/cast.ts";
import { type ColumnExpr, constantExpr, type Expr } from "../../builtins/expr.ts";
import { baseType, Int8, isNumber, isTemporal } from "../../columns/types.ts";
import type { TypedValue, Value } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { OrderItem, Select } from "../../sql/ast/query.ts";
import { type Analyzer, analyzeOver } from "../analyzer.ts";
import type { PlanContext } from "../context.ts";
import type { FilledKey, NamedExpr, Plan } from "../plan.ts";

export interface OrderKey extends Pick<OrderItem, "descending" | "fill"> {
  readonly expr: ColumnExpr;
}

function refuse(reason: string): never {
  fail("INVALID_WITH_FILL_EXPRESSION", `WITH FILL ${reason}`);
}

export function planFill(
  input: Plan,
  order: readonly OrderKey[],
  outputs: readonly NamedExpr[],
  interpolate: Select["interpolate"],
  analyzer: Analyzer,
  context: PlanContext,
): Plan {
  const prefix = order
    .slice(
      0,
      order.findIndex(({ fill }) => fill),
    )
    .map(({ expr }) => expr.name);
  const keys = order.filter(({ fill }) => fill).map((key) => filledKey(key, analyzer, context));
  const isFree = ({ expr }: NamedExpr): boolean =>
    expr.kind === "column" && !order.some((key) => key.expr.name === expr.name);
  // A bare INTERPOLATE repeats every column that is not a sort key.
  const items =
    interpolate?.length === 0 ? outputs.filter(isFree).map(({ name }) => ({ column: name })) : interpolate;
  const interpolations = (items ?? []).map(
    ({ column, value }: NonNullable<Select["interpolate"]>[number]) => {
      const output =
        outputs.find(({ name }) => name === column) ??
        fail("UNKNOWN_IDENTIFIER", `INTERPOLATE names ${column}, which is not selected`);
      if (!isFree(output)) refuse(`cannot interpolate ${column}, which is a sort key`);
      const expr = value
        ? castExpr(analyzeOver(value, outputs, context), output.expr.type, context)
        : output.expr;
      return { name: (output.expr as ColumnExpr).name, expr };
    },
  );
  return { kind: "fill", input, fields: input.fields, prefix, keys, interpolate: interpolations };
}

function filledKey(
  { expr, descending, fill = {} }: OrderKey,
  analyzer: Analyzer,
  context: PlanContext,
): FilledKey {
  const type = baseType(expr.type);
  if (!isNumber(type) && !isTemporal(type)) refuse(`cannot count in ${expr.type.name}`);
  const constant = (node: Expression): TypedValue => analyzer.constant(node, "A bound or step of WITH FILL");
  const bound = (node?: Expression): Value => {
    const given = node && constant(node);
    return given ? castValue(given.value, given.type, expr.type) : null;
  };
  const moved = (distance: TypedValue): Expr => {
    const amount = Number(distance.value);
    if (!(descending ? amount < 0 : amount > 0)) refuse("needs a step that goes the way of the order");
    const isExact = type.kind === "Decimal" && distance.type.kind === "Float";
    const step = constantExpr(distance.type, distance.value);
    return castExpr(
      callExpr("plus", [expr, isExact ? castExpr(step, type, context) : step], context),
      expr.type,
      context,
    );
  };
  const [from, to] = [bound(fill.from), bound(fill.to)];
  if (from !== null && to !== null && (descending ? from < to : from > to)) refuse("has FROM after TO");
  const next = moved(fill.step ? constant(fill.step) : { type: Int8, value: descending ? -1 : 1 });
  return {
    name: expr.name,
    descending,
    from,
    to,
    next,
    staleAt: fill.staleness && moved(constant(fill.staleness)),
  };
}
