/** The names that ClickHouse gives to result columns without an alias. */
import type { Expr } from "../builtins/expr.ts";
import { byteStringToText } from "../columns/bytes.ts";
import { isSelfDescribing } from "../columns/dynamic-types.ts";
import { baseType, type DataType, UInt8 } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import { printValue } from "../formats/text/print.ts";
import type { Call, Expression, FrameBound } from "../sql/ast/expression.ts";
import { printExpression, printLiteral } from "../sql/print.ts";

export function callName(name: string, args: readonly string[], parameters?: readonly string[]): string {
  if (name === "array") return `[${args.join(", ")}]`;
  if (name === "tuple") return `(${args.join(", ")})`;
  return `${name}${parameters ? `(${parameters.join(", ")})` : ""}(${args.join(", ")})`;
}

/** Undefined unless the call was written as an array or a tuple of literals. */
export function literalName(call: Call, result: Expr): string | undefined {
  return result.kind === "constant" && isLiteral(call) ? constantName(result.type, result.value) : undefined;
}

/** The name of an expression, from its syntax alone. */
export function plainName(node: Expression): string {
  return node.kind === "call" ? callName(node.name, node.args.map(plainName)) : printExpression(node);
}

export function lambdaName(parameters: readonly string[], body: string): string {
  return `lambda(tuple(${parameters.join(", ")}), ${body})`;
}

/** Brackets around literals are a literal too, unless square and round ones are mixed. */
export function isLiteral(node: Expression, brackets?: string): boolean {
  if (node.kind !== "call") return node.kind === "literal" && node.alias === undefined;
  const isCollection = node.isOperator === true && (node.name === "array" || node.name === "tuple");
  return (
    isCollection &&
    node.name === (brackets ?? node.name) &&
    node.args.every((arg) => isLiteral(arg, node.name))
  );
}

export function constantName(given: DataType, value: Value): string {
  const type = baseType(given);
  if (value === null) return "NULL";
  if (isSelfDescribing(type)) return byteStringToText(printValue(type, value, "quoted"));
  if (typeof value !== "object") return printLiteral({ type, value });
  if (type.kind === "Tuple")
    return `(${value.map((each, i) => itemName(type.elements[i], each)).join(", ")})`;
  return `[${value.map((each) => itemName(type.kind === "Array" ? type.element : type, each)).join(", ")}]`;
}

/** Inside brackets, `true` is named 1. */
const itemName = (type: DataType, value: Value): string =>
  constantName(baseType(type).kind === "Bool" ? UInt8 : type, value);

/** What follows a call's brackets: RESPECT NULLS, and OVER. */
export function windowSuffix({ nulls, over }: Call): string {
  const suffix = nulls ? ` ${nulls} NULLS` : "";
  if (!over) return suffix;
  const { base, partitionBy, orderBy, frame } = over;
  const order = orderBy.map(
    ({ expression, descending }) => `${plainName(expression)} ${descending ? "DESC" : "ASC"}`,
  );
  const clauses = [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.map(plainName).join(", ")}`,
    order.length > 0 && `ORDER BY ${order.join(", ")}`,
    frame && `${frame.unit} BETWEEN ${boundName(frame.start)} AND ${boundName(frame.end)}`,
  ].filter(Boolean);
  if (base !== undefined && clauses.length === 0) return `${suffix} OVER ${base}`;
  return `${suffix} OVER (${[base, ...clauses].filter(Boolean).join(" ")})`;
}

function boundName({ side, offset }: FrameBound): string {
  return side === "CURRENT" ? "CURRENT ROW" : `${offset ? plainName(offset) : "UNBOUNDED"} ${side}`;
}
