/** Sorts the conditions of a join into keys, an ASOF inequality and the rest. */
import { allOf, callExpr, castExpr, isVolatile } from "../../builtins/call.ts";
import { commonType, findCommonType } from "../../builtins/cast/common-type.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { columnsUsed, conjunctsOf, type Expr } from "../../builtins/expr.ts";
import { holdsMixed } from "../../columns/dynamic-types.ts";
import { baseType, type DataType, Int128, isInteger, isNullable, nullable } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { JoinKey, JoinPlan, Plan } from "../plan.ts";

/** For each comparison: whether the left time is the later one, and whether they may be equal. */
const INEQUALITIES: Readonly<Record<string, readonly [boolean, boolean]>> = {
  greater: [true, false],
  greaterOrEquals: [true, true],
  less: [false, false],
  lessOrEquals: [false, true],
};

/** Whether an expression reads columns, and only those of this plan. */
export function belongsTo({ fields }: Plan, expr: Expr): boolean {
  const used = [...columnsUsed([expr])];
  return (
    used.length > 0 && !isVolatile(expr) && used.every((name) => fields.some((field) => field.name === name))
  );
}

/** The two operands of a comparison across the join, left first. */
function operandsOf(join: JoinPlan, condition: Expr): (JoinKey & { swapped: boolean }) | undefined {
  if (condition.kind !== "call" || condition.args.length !== 2) return undefined;
  const [a, b] = condition.args;
  if (belongsTo(join.input, a) && belongsTo(join.right, b)) return { left: a, right: b, swapped: false };
  return belongsTo(join.input, b) && belongsTo(join.right, a)
    ? { left: b, right: a, swapped: true }
    : undefined;
}

/** Whether a condition of WHERE means the same as a key. Keys compare bytes, which floats do not. */
export function canBeKey(join: JoinPlan, condition: Expr): boolean {
  const operands =
    condition.kind === "call" && condition.name === "equals" ? operandsOf(join, condition) : undefined;
  const type = operands && findCommonType([operands.left.type, operands.right.type]);
  return (
    type !== undefined &&
    !/Float|Tuple|FixedString|Dynamic|Variant/.test(
      [type, operands?.left.type, operands?.right.type].map((each) => each?.name).join(),
    )
  );
}

export function withCondition(join: JoinPlan, condition: Expr, context: FunctionContext): JoinPlan {
  const name = condition.kind === "call" ? condition.name : "";
  const operands = operandsOf(join, condition);
  const pairs = name === "equals" ? tuplePairs(condition) : undefined;
  if (pairs)
    return pairs.reduce(
      (plan, args) => withCondition(plan, callExpr("equals", args, context), context),
      join,
    );
  if (operands && (name === "equals" || name === "isNotDistinctFrom")) {
    const withKey = { ...join, keys: [...join.keys, unified(operands, context)] };
    return name === "equals" ? withoutNulls(withKey, operands.right, context) : withKey;
  }
  if (operands && join.strictness === "ASOF" && Object.hasOwn(INEQUALITIES, name)) {
    if (join.asof) fail("INVALID_JOIN_ON_EXPRESSION", "An ASOF join takes exactly one inequality");
    const [isLater, orEqual] = INEQUALITIES[name];
    const asof = { ...unified(operands, context), looksBack: isLater !== operands.swapped, orEqual };
    return withoutNulls({ ...join, asof }, operands.right, context);
  }
  if (belongsTo(join.right, condition))
    return { ...join, matchable: both(join.matchable, condition, context) };
  return { ...join, condition: both(join.condition, condition, context) };
}

export function withConditions(join: JoinPlan, on: Expr, context: FunctionContext): JoinPlan {
  return conjunctsOf(on).reduce((plan, condition) => withCondition(plan, condition, context), join);
}

function tuplePairs(equality: Expr): Expr[][] | undefined {
  const [a, b] = equality.kind === "call" ? equality.args : [];
  if (a?.kind !== "call" || b?.kind !== "call" || a.name !== "tuple" || b.name !== "tuple") return undefined;
  return a.args.map((arg, i) => [arg, b.args[i]]);
}

function withoutNulls(join: JoinPlan, right: Expr, context: FunctionContext): JoinPlan {
  return isNullable(right.type)
    ? withCondition(join, callExpr("isNotNull", [right], context), context)
    : join;
}

function both(earlier: Expr | undefined, condition: Expr, context: FunctionContext): Expr {
  return allOf(earlier ? [earlier, condition] : [condition], context);
}

function unified({ left, right }: JoinKey, context: FunctionContext): JoinKey {
  const type = keyType([left.type, right.type]);
  if (holdsMixed(type) && !context.settings.allow_dynamic_type_in_join_keys)
    fail(
      "ILLEGAL_COLUMN",
      `A join key of type ${type.name} needs a cast, or the setting allow_dynamic_type_in_join_keys`,
    );
  return { left: castExpr(left, type, context), right: castExpr(right, type, context) };
}

export function keyType(types: readonly DataType[]): DataType {
  // UInt64 and a signed integer have no common type, yet they compare.
  if (
    findCommonType(types) ||
    !types.every((type) => isInteger(baseType(type)) && !/128|256/.test(type.name))
  )
    return commonType(types);
  return types.some(isNullable) ? nullable(Int128) : Int128;
}
