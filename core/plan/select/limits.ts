/** LIMIT and LIMIT BY. A negative number counts from the end. */
import { exactValue } from "../../builtins/cast/cast.ts";
import type { Expr } from "../../builtins/expr.ts";
import { baseType, Int128, isNumber } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { Limit } from "../../sql/ast/query.ts";
import type { Analyzer } from "../analyzer.ts";
import { limit } from "../build.ts";
import type { Plan } from "../plan.ts";
import { located } from "../syntax.ts";

export function planLimit(
  input: Plan,
  clause: Limit,
  ties: readonly Expr[] | undefined,
  analyzer: Analyzer,
): Plan {
  const { offset, count } = numbersOf(clause, analyzer);
  if (ties?.length === 0) fail("WITH_TIES_WITHOUT_ORDER_BY", "WITH TIES needs an ORDER BY");
  if (offset >= 0 && count >= 0) return { ...limit(input, offset, count), ties };
  if (ties) fail("NOT_IMPLEMENTED", "WITH TIES is not supported with a negative LIMIT or OFFSET");
  const tail = (plan: Plan, skipped: number, kept: number): Plan => ({
    kind: "tail",
    input: plan,
    fields: plan.fields,
    offset: skipped,
    count: kept,
  });
  if (count >= 0) return limit(tail(input, -offset, Infinity), 0, count);
  return offset > 0 ? tail(limit(input, offset, Infinity), 0, -count) : tail(input, Math.abs(offset), -count);
}

export function planLimitBy(input: Plan, clause: Limit, keys: readonly Expr[], analyzer: Analyzer): Plan {
  const { offset, count } = numbersOf(clause, analyzer);
  if (offset < 0 || count < 0) fail("INVALID_LIMIT_EXPRESSION", "LIMIT BY takes numbers from 0 up");
  return { kind: "limitBy", input, fields: input.fields, keys, offset, count };
}

function numbersOf({ offset, count }: Limit, analyzer: Analyzer): { offset: number; count: number } {
  return {
    offset: offset ? wholeNumber(offset, analyzer) : 0,
    count: count ? wholeNumber(count, analyzer) : Infinity,
  };
}

function wholeNumber(node: Expression, analyzer: Analyzer): number {
  const { expr } = analyzer.analyze(node);
  const isNumeric = expr.kind === "constant" && isNumber(baseType(expr.type));
  const exact = isNumeric ? exactValue(expr.value, expr.type, Int128) : undefined;
  if (typeof exact === "bigint") return Number(exact);
  return located(node, () =>
    fail("INVALID_LIMIT_EXPRESSION", "LIMIT and OFFSET take constant whole numbers"),
  );
}
