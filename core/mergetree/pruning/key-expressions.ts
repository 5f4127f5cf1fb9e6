/**
 * Turns a condition on `x` into one on a key that is computed from `x`. With any key f(x), `x = c` implies
 * `f(x) = f(c)`; with one that never falls, `x < c` implies `f(x) <= f(c)`.
 */
import { callExpr } from "../../builtins/call.ts";
import { constantExpr, type Expr } from "../../builtins/expr.ts";
import { columnOf, valuesOf } from "../../columns/convert.ts";
import { array, baseType, isComposite } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { boundsOf, HAS_VALUES, hasNoTwin, NO_HIGH, NO_LOW } from "../bounds.ts";
import {
  type Comparison,
  comparisonName,
  EQUAL,
  GREATER,
  isOrdinary,
  LESS,
  type Membership,
  onlyEqualValue,
} from "./atoms.ts";
import { type KeyFunction, Keys } from "./keys.ts";
import { chainOf } from "./monotonic.ts";

export function onKeyExpressions(atom: Comparison | Membership, keys: Keys): Expr[] {
  const { subject } = atom;
  if (isComposite(baseType(subject.type))) return [];
  const source = new Keys([subject], keys.context);
  return keys.exprs.flatMap((key) => {
    if (source.positionOf(key) !== undefined || isComposite(baseType(key.type))) return [];
    const compute = source.functionOf(key);
    if (!compute) return [];
    if ("members" in atom) return amongImages(key, compute, atom.members(), source);
    const value = onlyEqualValue(subject.type, atom.constant, keys.context);
    if (value === undefined || atom.orders === (LESS | GREATER)) return [];
    if (atom.orders === EQUAL) return amongImages(key, compute, [value], source);
    return besideImage(key, atom.orders, value, source);
  });
}

function amongImages(key: Expr, compute: KeyFunction, values: readonly Value[], source: Keys): Expr[] {
  const [{ type }] = source.exprs;
  if (!values.every((value) => isOrdinary(value) && hasNoTwin(type, value))) return [];
  const images = valuesOf(compute.run([columnOf(type, values)], values.length));
  if (!images.every(isOrdinary)) return [];
  return [callExpr("in", [key, constantExpr(array(baseType(key.type)), images)], source.context)];
}

function besideImage(key: Expr, orders: number, value: Value, source: Keys): Expr[] {
  const [{ type }] = source.exprs;
  // A comparison is also false for NaN, which lies on neither side.
  const chain = baseType(type).kind === "Float" ? undefined : chainOf(key, source);
  if (!chain) return [];
  const side = HAS_VALUES | (orders & LESS ? NO_LOW : NO_HIGH);
  const { flags, low, high } = chain.map(boundsOf(type, [[side, value, value]]));
  if (flags[0] & NO_LOW && flags[0] & NO_HIGH) return [];
  const [direction, end] = flags[0] & NO_LOW ? [LESS, high] : [GREATER, low];
  const limit = constantExpr(baseType(key.type), end.get(0));
  return [callExpr(comparisonName(direction | EQUAL), [key, limit], source.context)];
}
