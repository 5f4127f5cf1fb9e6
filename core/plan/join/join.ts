/** Plans a JOIN of two relations, and works out what its columns are called. */
import { callExpr, castExpr } from "../../builtins/call.ts";
import { columnExpr, constantExpr, type Expr } from "../../builtins/expr.ts";
import { isMixed } from "../../columns/dynamic-types.ts";
import { isComposite, isNullable, nullable, UInt8, UInt64 } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { Join } from "../../sql/ast/query.ts";
import type { Analyzer } from "../analyzer.ts";
import type { PlanContext } from "../context.ts";
import type { JoinPlan, Plan } from "../plan.ts";
import { type Relation, type RelationColumn, withColumnsComputed } from "../relation.ts";
import { located } from "../syntax.ts";
import { keyType, withCondition, withConditions } from "./conditions.ts";

/** One side of a join. */
interface Side {
  readonly plan: Plan;
  /** As the conditions see them, and as they come out of the join. */
  readonly inner: readonly RelationColumn[];
  readonly outer: readonly RelationColumn[];
  /** 1 in a real row, and 0 where the side had no match. */
  readonly isPresent: Expr;
}

export function planJoin(
  clause: Join,
  relations: readonly [Relation, Relation],
  analyzerOver: (columns: readonly RelationColumn[]) => Analyzer,
  context: PlanContext,
): Relation {
  const { side, using } = clause;
  const strictness =
    clause.strictness ??
    (side === "CROSS" || side === "PASTE" ? "ALL" : context.settings.join_default_strictness);
  const [left, right] = [
    sideOf(relations[0], side === "RIGHT" || side === "FULL", context),
    sideOf(relations[1], side === "LEFT" || side === "FULL", context),
  ];
  const on = clause.on && analyzerOver([...left.inner, ...right.inner]).condition(clause.on, "ON");
  return located(clause, () => {
    const keys = (using ?? []).map((node) => usingKey(node, left, right));
    const bare = bareJoin(clause, strictness, left.plan, right.plan, context);
    const byKeys = keys.reduce((join, key, i) => {
      const comparison = strictness === "ASOF" && i === keys.length - 1 ? "greaterOrEquals" : "equals";
      return withCondition(
        join,
        callExpr(comparison, [left.inner[key.left].expr, right.inner[key.right].expr], context),
        context,
      );
    }, bare);
    const plan = on ? withConditions(byKeys, on, context) : byKeys;
    if (strictness === "ASOF" && (!plan.asof || plan.condition)) {
      fail("INVALID_JOIN_ON_EXPRESSION", "An ASOF join takes equalities and exactly one inequality");
    }
    return { plan, columns: columnsOf(clause, keys, left, right, context) };
  });
}

/** A side that can go unmatched must compute its columns before the join, so that they become defaults. */
function sideOf({ plan, columns }: Relation, mayBeUnmatched: boolean, context: PlanContext): Side {
  const orNull = (expr: Expr): Expr =>
    mayBeUnmatched && context.settings.join_use_nulls && !isComposite(expr.type) && !isMixed(expr.type)
      ? castExpr(expr, nullable(expr.type), context)
      : expr;
  const outputs = [
    ...columns.map((column) => ({ ...column, expr: orNull(column.expr) })),
    { name: "is present", expr: constantExpr(UInt8, 1) },
  ];
  const { plan: extended, columns: computed } = withColumnsComputed({ plan, columns: outputs }, context);
  return {
    plan: extended,
    // A constant would no longer say which side a condition is about.
    inner: columns.map((column, i) => (column.expr.kind === "constant" ? computed[i] : column)),
    outer: mayBeUnmatched ? computed.slice(0, -1) : columns,
    isPresent: computed[columns.length].expr,
  };
}

function bareJoin(
  { side }: Join,
  strictness: JoinPlan["strictness"],
  left: Plan,
  right: Plan,
  context: PlanContext,
): JoinPlan {
  if (side === "PASTE") {
    const [a, b] = [numbered(left, context), numbered(right, context)];
    const [leftNumber, rightNumber] = [a, b].map(({ fields }) => columnExpr(fields[fields.length - 1]));
    return { ...joinOf(a, b, "INNER", "ALL"), keys: [{ left: leftNumber, right: rightNumber }] };
  }
  if (side === "CROSS") return joinOf(left, right, "INNER", "ALL");
  const isOneSided = strictness === "SEMI" || strictness === "ANTI";
  const isKnown =
    strictness === "ALL" ||
    side === "LEFT" ||
    (side === "INNER" ? !isOneSided : side === "RIGHT" && strictness !== "ASOF");
  if (!isKnown) fail("NOT_IMPLEMENTED", `${strictness} ${side} JOIN is not supported`);
  return side === "RIGHT" && strictness !== "ALL"
    ? joinOf(right, left, "LEFT", strictness)
    : joinOf(left, right, side, strictness);
}

export function joinOf(
  input: Plan,
  right: Plan,
  side: JoinPlan["side"],
  strictness: JoinPlan["strictness"],
): JoinPlan {
  return {
    kind: "join",
    input,
    right,
    side,
    strictness,
    keys: [],
    fields: [...input.fields, ...right.fields],
  };
}

function numbered(input: Plan, context: PlanContext): Plan {
  const calls = [
    { name: "row_number", parameters: [], args: [], frame: { unit: "ROWS", start: 0, end: 0 } } as const,
  ];
  const fields = [...input.fields, { name: context.uniqueName("row number"), type: UInt64 }];
  return { kind: "window", input, fields, partitionBy: [], orderBy: [], calls };
}

/** Positions among each side's columns. */
interface UsingKey {
  readonly left: number;
  readonly right: number;
}

function usingKey(node: Expression, left: Side, right: Side): UsingKey {
  if (node.kind !== "identifier") fail("UNSUPPORTED_METHOD", "USING takes the names of columns");
  const name = node.parts.join(".");
  const positionIn = ({ inner }: Side, label: string): number => {
    const position = inner.findIndex((column) => column.name === name);
    return position >= 0
      ? position
      : fail("UNKNOWN_IDENTIFIER", `The ${label} side of the join has no column ${name}`);
  };
  return { left: positionIn(left, "left"), right: positionIn(right, "right") };
}

/** The columns of USING come first, once, and the two that each was made of keep only their qualified names. */
function columnsOf(
  { side }: Join,
  keys: readonly UsingKey[],
  left: Side,
  right: Side,
  context: PlanContext,
): RelationColumn[] {
  const merged = keys.map((key) => {
    const [a, b] = [left.outer[key.left], right.outer[key.right]];
    const common = keyType([left.inner[key.left].expr.type, right.inner[key.right].expr.type]);
    const type = side === "FULL" && isNullable(a.expr.type) ? nullable(common) : common;
    const value = (column: RelationColumn): Expr => castExpr(column.expr, type, context);
    if (side !== "FULL") return { name: a.name, expr: value(side === "RIGHT" ? b : a) };
    return { name: a.name, expr: callExpr("if", [left.isPresent, value(a), value(b)], context) };
  });
  const rest = (columns: readonly RelationColumn[], which: keyof UsingKey): RelationColumn[] =>
    columns.map((column, i) =>
      keys.some((key) => key[which] === i) ? { ...column, needsQualifier: true } : column,
    );
  return [...merged, ...rest(left.outer, "left"), ...rest(right.outer, "right")];
}

/**
 * Where tables share a column name, results name it with its table. With only two tables, the bare name
 * means the left one's.
 */
export function withTitles(columns: readonly RelationColumn[], tableCount: number): RelationColumn[] {
  return columns.map((column, i) => {
    const namesakes = columns.flatMap((other, at) =>
      other.name === column.name && other.qualifiers ? at : [],
    );
    const table = column.qualifiers?.[0]?.join(".");
    if (namesakes.length < 2 || table === undefined || (tableCount === 2 && namesakes[0] === i))
      return column;
    return { ...column, title: `${table}.${column.name}`, isAmbiguous: tableCount > 2 };
  });
}
