/** Small questions about expressions as they were written. */
import { withPlace } from "../errors.ts";
import type { Expression, Position, Window } from "../sql/ast/expression.ts";
import type { Select } from "../sql/ast/query.ts";

export function placeOf({ line, column }: Position): string {
  return `at line ${line}, column ${column}`;
}

/** Runs `work`, adding the node's position to the message of a failure. */
export function located<T>(node: { readonly at: Position }, work: () => T): T {
  return withPlace(() => placeOf(node.at), work);
}

/** Visits each node of an expression, from the top down, without entering subqueries. */
export function walk(
  node: Expression,
  visit: (node: Expression, parent?: Expression) => void,
  parent?: Expression,
): void {
  visit(node, parent);
  for (const child of childrenOf(node)) walk(child, visit, node);
}

function childrenOf(node: Expression): readonly Expression[] {
  if (node.kind === "lambda") return [node.body];
  if (node.kind === "matcher") {
    const replacements = node.transformers.flatMap((each) =>
      each.kind === "replace" ? each.replacements : [],
    );
    // There, an alias only says which column to replace.
    return replacements.map((each) => (each.kind === "subquery" ? each : { ...each, alias: undefined }));
  }
  if (node.kind !== "call") return [];
  return [...(node.parameters ?? []), ...node.args, ...(node.over ? windowExpressions(node.over) : [])];
}

function windowExpressions({ partitionBy, orderBy }: Window): Expression[] {
  return [...partitionBy, ...orderBy.map(({ expression }) => expression)];
}

/** The expressions of every clause but FROM. */
export function expressionsOf(select: Select): Expression[] {
  const { groupBy, limit, limitBy } = select;
  return [
    ...select.with.flatMap((item) => (item.kind === "expression" ? [item.expression] : [])),
    ...select.columns,
    ...(groupBy && "keys" in groupBy ? groupBy.keys : []),
    ...(groupBy?.kind === "sets" ? groupBy.sets.flat() : []),
    ...select.windows.flatMap(({ window }) => windowExpressions(window)),
    ...select.orderBy.flatMap(({ expression, fill }) => [expression, fill?.from, fill?.to, fill?.step]),
    ...(limitBy?.by ?? []),
    ...[select.prewhere, select.where, select.having, select.qualify, limit?.count, limit?.offset],
  ].filter((node) => node !== undefined);
}

/** The members of a key such as `(a, b)`, `tuple()` or `a`. */
export function keyMembers(key: Expression): readonly Expression[] {
  return key.kind === "call" && key.name === "tuple" ? key.args : [key];
}
