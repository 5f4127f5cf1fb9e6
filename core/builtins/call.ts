/** Builds typed calls, folding those whose result is already known. */
import { textToByteString } from "../columns/bytes.ts";
import { isMixed } from "../columns/dynamic-types.ts";
import { type DataType, Str, sameType } from "../columns/types.ts";
import type { FunctionContext } from "./declaration.ts";
import { compileExprs } from "./evaluate.ts";
import { type CallExpr, columnsUsed, constantExpr, type Expr, type Lambda, someExpr } from "./expr.ts";
import { bindFunction } from "./scalar/bind.ts";
import type { Argument } from "./scalar/function.ts";
import { scalarFunction } from "./scalar/registry.ts";

export function callExpr(
  name: string,
  args: readonly Expr[],
  context: FunctionContext,
  lambda?: Lambda,
): Expr {
  const { type, constant, isPending } = bindFunction(name, args.map(argumentOf), context, lambda?.body.type);
  if (constant !== undefined) return constantExpr(type, constant);
  const call: CallExpr = {
    kind: "call",
    name: scalarFunction(name).name,
    args,
    type,
    ...(lambda && { lambda }),
  };
  const isKnown = args.every((arg) => arg.kind === "constant") && columnsUsed([call]).size === 0;
  if (!isKnown || isPending || isVolatile(call)) return call;
  const [column] = compileExprs([call], [], context)({ rows: 1, columns: [] });
  return constantExpr(type, column.get(0));
}

export function argumentOf(expr: Expr): Argument {
  return { type: expr.type, constant: expr.kind === "constant" ? expr.value : undefined };
}

export function isVolatile(expr: Expr): boolean {
  return someExpr(expr, (each) =>
    each.kind === "call" ? scalarFunction(each.name).volatile === true : "onShards" in each,
  );
}

export function isSequential(expr: Expr): boolean {
  return someExpr(expr, (each) => each.kind === "call" && scalarFunction(each.name).sequential === true);
}

export function dependsOnOtherRows(expr: Expr): boolean {
  return isVolatile(expr) || isSequential(expr);
}

/** Whether it may be slow or fail, and so should run only on rows that need it. */
export function isCostly(expr: Expr): boolean {
  return someExpr(expr, (each) => each.kind === "call" && !isCheap(each));
}

function isCheap({ name, args }: CallExpr): boolean {
  const { cheap = false } = scalarFunction(name);
  // Whether such a call fails depends on the types that the rows have.
  if (args.some(({ type }) => isMixed(type))) return false;
  return typeof cheap === "boolean" ? cheap : cheap(args.map(argumentOf));
}

/** Joins one or more conditions with AND. */
export function allOf(conditions: readonly Expr[], context: FunctionContext): Expr {
  return conditions.length === 1 ? conditions[0] : callExpr("and", conditions, context);
}

/** The same for any number. None gives no condition. */
export function conjunctionOf(conditions: readonly Expr[], context: FunctionContext): Expr | undefined {
  return conditions.length > 0 ? allOf(conditions, context) : undefined;
}

export function castExpr(expr: Expr, type: DataType, context: FunctionContext): Expr {
  if (sameType(expr.type, type)) return expr;
  return callExpr("_CAST", [expr, constantExpr(Str, textToByteString(type.name))], context);
}

/** Like `rewriteExpr`, for replacements that may have other types: the calls above them are bound again. */
export function rebuildExpr(
  expr: Expr,
  replace: (expr: Expr) => Expr | undefined,
  context: FunctionContext,
): Expr {
  const replaced = replace(expr);
  if (replaced || expr.kind !== "call") return replaced ?? expr;
  const args = expr.args.map((arg) => rebuildExpr(arg, replace, context));
  const lambda = expr.lambda && { ...expr.lambda, body: rebuildExpr(expr.lambda.body, replace, context) };
  return callExpr(expr.name, args, context, lambda);
}
