/** Typed expressions: what analysis makes of SQL. Plain data, so they can be sent to scan tasks. */
import { stringifyData } from "../columns/plain-data.ts";
import type { DataType, Field } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";

export type Expr = ColumnExpr | ConstantExpr | CallExpr;

export interface ColumnExpr {
  readonly kind: "column";
  readonly name: string;
  readonly type: DataType;
}

export interface ConstantExpr {
  readonly kind: "constant";
  readonly value: Value;
  readonly type: DataType;
  /** For the set of an IN that each shard computes for itself. If `isEmpty`, the value here is only a stand-in. */
  readonly onShards?: { readonly sql: string; readonly isEmpty: boolean };
}

export interface CallExpr {
  readonly kind: "call";
  /** The function's own name, never an alias. */
  readonly name: string;
  readonly args: readonly Expr[];
  /** The first argument of a higher-order function. It is not among `args`. */
  readonly lambda?: Lambda;
  readonly type: DataType;
}

/** The body refers to a parameter as it does to a column. */
export interface Lambda {
  readonly parameters: readonly Field[];
  readonly body: Expr;
}

export function columnExpr({ name, type }: Field): ColumnExpr {
  return { kind: "column", name, type };
}

export function constantExpr(type: DataType, value: Value): ConstantExpr {
  return { kind: "constant", value, type };
}

const keys = new WeakMap<Expr, string>();

/** Equal for expressions that compute the same thing in the same way. */
export function exprKey(expr: Expr): string {
  let key = keys.get(expr);
  if (key === undefined) {
    key = spell(expr);
    keys.set(expr, key);
  }
  return key;
}

function spell(expr: Expr): string {
  if (expr.kind === "column") return JSON.stringify(expr.name);
  if (expr.kind === "constant") return `${expr.type.name}:${expr.onShards?.sql ?? stringifyData(expr.value)}`;
  const parameters = expr.lambda?.parameters.map(({ name }) => name);
  const lambda = expr.lambda ? `${JSON.stringify(parameters)}->${exprKey(expr.lambda.body)};` : "";
  return `${expr.name}(${lambda}${expr.args.map(exprKey).join()})`;
}

/** The names of the columns that the expressions read. */
export function columnsUsed(exprs: Iterable<Expr>): Set<string> {
  const names = new Set<string>();
  const visit = (expr: Expr): void => {
    if (expr.kind === "column") names.add(expr.name);
    if (expr.kind !== "call") return;
    expr.args.forEach(visit);
    if (!expr.lambda) return;
    const captured = columnsUsed([expr.lambda.body]);
    for (const { name } of expr.lambda.parameters) captured.delete(name);
    for (const name of captured) names.add(name);
  };
  for (const expr of exprs) visit(expr);
  return names;
}

/** Replaces, from the top down, each subexpression for which `replace` returns one of the same type. */
export function rewriteExpr(expr: Expr, replace: (expr: Expr) => Expr | undefined): Expr {
  const replaced = replace(expr);
  if (replaced || expr.kind !== "call") return replaced ?? expr;
  const args = expr.args.map((arg) => rewriteExpr(arg, replace));
  const lambda = expr.lambda && { ...expr.lambda, body: rewriteExpr(expr.lambda.body, replace) };
  return { ...expr, args, ...(lambda && { lambda }) };
}

/** The columns that an expression mentions, once each. Unlike `columnsUsed`, it counts a lambda's parameters. */
export function columnsIn(expr: Expr): ColumnExpr[] {
  const inner = expr.kind === "call" ? [...expr.args, ...(expr.lambda ? [expr.lambda.body] : [])] : [];
  const columns = expr.kind === "column" ? [expr] : inner.flatMap(columnsIn);
  return [...new Map(columns.map((column) => [column.name, column])).values()];
}

export function someExpr(expr: Expr, test: (expr: Expr) => boolean): boolean {
  if (test(expr)) return true;
  if (expr.kind !== "call") return false;
  return expr.args.some((arg) => someExpr(arg, test)) || (!!expr.lambda && someExpr(expr.lambda.body, test));
}

/** The conditions that a filter joins with AND. */
export function conjunctsOf(expr: Expr): Expr[] {
  return expr.kind === "call" && expr.name === "and" ? expr.args.flatMap(conjunctsOf) : [expr];
}
