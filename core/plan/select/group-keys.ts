/** The keys that each form of GROUP BY stands for. */
import type { Expr } from "../../builtins/expr.ts";
import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { GroupBy } from "../../sql/ast/query.ts";
import type { NamedExpr } from "../plan.ts";
import { keyMembers } from "../syntax.ts";
import type { GroupKeys } from "./aggregation.ts";

const MOST_CUBE_KEYS = 12;

export function groupKeysOf(
  groupBy: Exclude<GroupBy, { kind: "all" }>,
  analyze: (node: Expression) => NamedExpr[],
): GroupKeys {
  // `GROUP BY (a, b)` groups by a and b, and `GROUP BY ()` by a constant.
  const analyzeAll = (nodes: readonly Expression[]): NamedExpr[] =>
    nodes
      .flatMap((node) => (node.alias === undefined && keyMembers(node).length > 0 ? keyMembers(node) : node))
      .flatMap(analyze);
  if (groupBy.kind === "sets") {
    const sets = groupBy.sets.map(analyzeAll);
    return { keys: sets.flat(), sets: sets.map((set) => set.map(({ expr }) => expr)), alwaysGivesRow: true };
  }
  const keys = analyzeAll(groupBy.keys);
  if (groupBy.kind === "keys") return { keys };
  // As in ClickHouse, a constant key adds no level of subtotals.
  const exprs = keys.map(({ expr }) => expr).filter(({ kind }) => kind !== "constant");
  return { keys, sets: groupBy.kind === "rollup" ? prefixes(exprs) : subsets(exprs) };
}

function prefixes(keys: readonly Expr[]): Expr[][] {
  return Array.from({ length: keys.length + 1 }, (_, dropped) => keys.slice(0, keys.length - dropped));
}

function subsets(keys: readonly Expr[]): Expr[][] {
  if (keys.length > MOST_CUBE_KEYS) fail("TOO_MANY_COLUMNS", `CUBE takes at most ${MOST_CUBE_KEYS} keys`);
  const isKept = (dropped: number, i: number): boolean => ((dropped >> (keys.length - 1 - i)) & 1) === 0;
  return Array.from({ length: 2 ** keys.length }, (_, dropped) => keys.filter((_, i) => isKept(dropped, i)));
}

/** GROUP BY ALL takes the largest pieces of the outputs that can be computed before grouping. */
export function keysAmong(outputs: readonly NamedExpr[], comesLater: (expr: Expr) => boolean): GroupKeys {
  const piecesOf = (expr: Expr): Expr[] => {
    if (expr.kind === "constant") return [];
    if (!comesLater(expr)) return [expr];
    return expr.kind === "call" ? expr.args.flatMap(piecesOf) : [];
  };
  return {
    keys: outputs.flatMap(({ name, expr }) => piecesOf(expr).map((piece) => ({ name, expr: piece }))),
  };
}
