/**
 * Conditions that must be true whenever an atom comes out as wanted, and that an index can test more
 * easily. They may be weaker than the atom. Each is about a smaller piece of the atom, or a larger piece
 * of a key, so following them ends.
 */
import { callExpr } from "../../builtins/call.ts";
import { constantExpr, type Expr } from "../../builtins/expr.ts";
import { likePrefix } from "../../builtins/scalar/strings/like-pattern.ts";
import { array, baseType, isNumber, isString, Str, UInt8 } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { pastPrefix } from "../bounds.ts";
import {
  asComparison,
  asMembership,
  type Comparison,
  comparisonName,
  EQUAL,
  GREATER,
  isOrdinary,
  LESS,
  type Membership,
} from "./atoms.ts";
import { onKeyExpressions } from "./key-expressions.ts";
import type { Keys } from "./keys.ts";
import { chainOf } from "./monotonic.ts";

/** A larger set of tuples is tested a field at a time, which is cheaper and less sharp. */
const MOST_SPELLED_OUT_TUPLES = 32;

type Call = (name: string, ...args: Expr[]) => Expr;

export function implications(atom: Expr, wanted: boolean, keys: Keys): Expr[] {
  const call: Call = (name, ...args) =>
    args.length === 1 && (name === "and" || name === "or") ? args[0] : callExpr(name, args, keys.context);
  const comparison = asComparison(atom, wanted);
  if (comparison && fieldsOf(comparison.subject)) return ofTupleComparison(atom, wanted, call);
  const membership = asMembership(atom, wanted);
  if (membership && fieldsOf(membership.subject)) return ofTupleMembership(membership, call);
  if (comparison || membership)
    return onKeyExpressions((comparison ?? membership) as Comparison | Membership, keys);

  const prefix = asPrefixTest(atom, wanted);
  if (prefix) return ofPrefix(prefix, call);
  if (isNumber(baseType(atom.type)) && chainOf(atom, keys)) {
    return [call(wanted ? "notEquals" : "equals", atom, constantExpr(UInt8, 0))];
  }
  return [];
}

function fieldsOf(expr: Expr): readonly Expr[] | undefined {
  return expr.kind === "call" && expr.name === "tuple" && expr.args.length > 0 ? expr.args : undefined;
}

/** Tuples compare field by field from the left, so the comparison can be spelled out. */
function ofTupleComparison(atom: Expr, wanted: boolean, call: Call): Expr[] {
  const { subject, constant, orders } = asComparison(atom, true) as Comparison;
  const fields = fieldsOf(subject) ?? [];
  const type = baseType(constant.type);
  if (type.kind !== "Tuple" || constant.value === null) return [];
  const values = constant.value as readonly Value[];

  const compare = (allowed: number, i: number): Expr =>
    call(comparisonName(allowed), fields[i], constantExpr(type.elements[i], values[i]));
  const from = (i: number): Expr => {
    if (i === fields.length - 1) return compare(orders, i);
    if (orders === (LESS | GREATER)) return call("or", compare(orders, i), from(i + 1));
    const onTie = call("and", compare(EQUAL, i), from(i + 1));
    return orders === EQUAL ? onTie : call("or", compare(orders & ~EQUAL, i), onTie);
  };
  return [wanted ? from(0) : call("not", from(0))];
}

/** A set may find NaN, or a nested NULL, where `=` would not. */
function isSimple(value: Value): boolean {
  return isOrdinary(value) && typeof value !== "object";
}

function ofTupleMembership({ subject, members }: Membership, call: Call): Expr[] {
  const fields = fieldsOf(subject) ?? [];
  const tuples = members() as (readonly Value[])[];
  const testable = [...fields.keys()].filter((i) => tuples.every((tuple) => isSimple(tuple[i])));
  if (testable.length === 0) return [];
  if (tuples.length > 0 && tuples.length <= MOST_SPELLED_OUT_TUPLES) {
    const equals = (tuple: readonly Value[], i: number): Expr =>
      call("equals", fields[i], constantExpr(baseType(fields[i].type), tuple[i]));
    return [call("or", ...tuples.map((tuple) => call("and", ...testable.map((i) => equals(tuple, i)))))];
  }
  return testable.map((i) => {
    const values = tuples.map((tuple) => tuple[i]);
    return call("in", fields[i], constantExpr(array(baseType(fields[i].type)), values));
  });
}

interface PrefixTest extends ReturnType<typeof likePrefix> {
  readonly subject: Expr;
  /** Whether the subject is wanted to match. */
  readonly matches: boolean;
}

function asPrefixTest(atom: Expr, wanted: boolean): PrefixTest | undefined {
  if (atom.kind !== "call" || atom.args.length === 0 || !isString(baseType(atom.args[0].type)))
    return undefined;
  const [subject, pattern] = atom.args;
  if (atom.name === "empty" || atom.name === "notEmpty") {
    return { subject, prefix: "", rest: "nothing", matches: wanted === (atom.name === "empty") };
  }
  if (atom.args.length !== 2 || pattern.kind !== "constant" || pattern.value === null) return undefined;
  if (baseType(pattern.type).kind !== "String") return undefined;
  const text = pattern.value as string;
  if (atom.name === "startsWith") return { subject, prefix: text, rest: "anything", matches: wanted };
  if (atom.name !== "like" && atom.name !== "notLike") return undefined;
  return { subject, ...likePrefix(text), matches: wanted === (atom.name === "like") };
}

function ofPrefix({ subject, prefix, rest, matches }: PrefixTest, call: Call): Expr[] {
  const compare = (name: string, limit: string): Expr => call(name, subject, constantExpr(Str, limit));
  // A FixedString is compared without its padding but matched with it, so a mismatch implies nothing.
  if (!matches && (rest === "pattern" || baseType(subject.type).kind !== "String")) return [];
  if (rest === "nothing") return [compare(matches ? "equals" : "notEquals", prefix)];
  if (prefix === "") return [];
  const past = pastPrefix(prefix);
  const inside = [compare("greaterOrEquals", prefix), ...(past === undefined ? [] : [compare("less", past)])];
  return matches ? inside : [call("not", call("and", ...inside))];
}
