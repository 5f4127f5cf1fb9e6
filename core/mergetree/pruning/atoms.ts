/** Recognises the conditions that set an expression against constants. */
import { callExpr } from "../../builtins/call.ts";
import { castValue } from "../../builtins/cast/cast.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { type ConstantExpr, constantExpr, type Expr } from "../../builtins/expr.ts";
import { setMembers } from "../../builtins/scalar/operators/in-set.ts";
import { baseType, type DataType, isInteger, isTemporal, sameType } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";

/** How a value can stand to a constant. A comparison is the set of these for which it is true. */
export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;
const ANY_ORDER = LESS | EQUAL | GREATER;

const COMPARISONS = ["", "less", "equals", "lessOrEquals", "greater", "notEquals", "greaterOrEquals"];

export const comparisonName = (orders: number): string => COMPARISONS[orders];
export const mirrored = (orders: number): number => (orders & EQUAL) | ((orders & LESS) << 2) | (orders >> 2);

export interface Comparison {
  readonly subject: Expr;
  readonly constant: ConstantExpr;
  /** The orders for which the comparison comes out as wanted. */
  readonly orders: number;
}

export function asComparison(atom: Expr, wanted: boolean): Comparison | undefined {
  if (atom.kind !== "call" || !COMPARISONS.includes(atom.name)) return undefined;
  const whenTrue = COMPARISONS.indexOf(atom.name);
  const orders = wanted ? whenTrue : ANY_ORDER & ~whenTrue;
  const [left, right] = atom.args;
  if (right.kind === "constant") return { subject: left, constant: right, orders };
  return left.kind === "constant" ? { subject: right, constant: left, orders: mirrored(orders) } : undefined;
}

export interface Membership {
  readonly subject: Expr;
  /** Values of the subject's type, in ascending order. */
  members(): readonly Value[];
}

/** Matches an IN that is wanted true, and a NOT IN that is wanted false. */
export function asMembership(atom: Expr, wanted: boolean): Membership | undefined {
  if (atom.kind !== "call") return undefined;
  const names = wanted ? ["in", "globalIn"] : ["notIn", "globalNotIn"];
  const [subject, set] = atom.args;
  if (!names.includes(atom.name) || set.kind !== "constant") return undefined;
  return { subject, members: () => setMembers(subject.type, set) };
}

/**
 * Whether at most one value of a type can equal a constant of the other, give or take the sign of zero.
 * Not so for a String against a zero-padded FixedString, or for a Decimal that is rounded to a float.
 */
export function comparesExactly(subject: DataType, constant: DataType): boolean {
  const [left, right] = [baseType(subject), baseType(constant)];
  if (sameType(left, right) || (isTemporal(left) && isTemporal(right))) return true;
  if (right.kind === "String") return true;
  return isInteger(right) && (isInteger(left) || isTemporal(left) || left.kind === "Decimal");
}

/** The one value of a type that equals the constant, if there is one. */
export function onlyEqualValue(
  declared: DataType,
  constant: ConstantExpr,
  context: FunctionContext,
): Value | undefined {
  const type = baseType(declared);
  if (constant.value === null || !comparesExactly(type, constant.type)) return undefined;
  const value = castValue(constant.value, constant.type, type);
  const isSame = callExpr("equals", [constantExpr(type, value), constant], context);
  return isSame.kind === "constant" && isSame.value === 1 ? value : undefined;
}

export function isOrdinary(value: Value): boolean {
  return value !== null && !Number.isNaN(value);
}
