/** The SELECT of a projection, which has only a few of a query's clauses, and the text that it is kept as. */

import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { Query } from "../../sql/ast/query.ts";
import { parseQuery } from "../../sql/parse.ts";
import { printExpression, printQuery } from "../../sql/print.ts";
import { keyMembers } from "../syntax.ts";

export interface ProjectionQuery {
  /** Each has an alias. */
  readonly declared: readonly Expression[];
  readonly columns: readonly Expression[];
  readonly where?: Expression;
  readonly groupBy: readonly Expression[];
  readonly orderBy: readonly Expression[];
}

export function projectionQueryOf(query: Query): ProjectionQuery {
  const refuse = (): never =>
    fail("SYNTAX_ERROR", "A projection has only WITH, SELECT, WHERE, and a plain GROUP BY or ORDER BY");
  if (query.kind !== "select") return refuse();
  const { columns, where, groupBy = { kind: "keys", keys: [] } } = query;
  if (groupBy.kind !== "keys") return refuse();
  const declared = query.with.flatMap((item) => (item.kind === "expression" ? item.expression : []));
  const orderBy = query.orderBy.map(({ expression }) => expression);
  const kept = { declared, columns, where, groupBy: groupBy.keys, orderBy };
  // Anything else that the query has would show in its text.
  if (printQuery(parseQuery(printProjection(kept))) !== printQuery(query)) return refuse();
  return { ...kept, orderBy: orderBy.length === 1 ? keyMembers(orderBy[0]) : orderBy };
}

export function parseProjection(text: string): ProjectionQuery {
  return projectionQueryOf(parseQuery(text));
}

export function printProjection(query: ProjectionQuery): string {
  return clausesOf(query)
    .map(([keyword, items]) => `${keyword} ${items.join(", ")}`)
    .join(" ");
}

/** As SHOW CREATE lays it out. */
export function projectionLines(query: ProjectionQuery): string[] {
  return clausesOf(query).flatMap(([keyword, items]) =>
    items.length === 1 && keyword !== "WITH"
      ? `${keyword} ${items[0]}`
      : [keyword, ...items.map((item, i) => `    ${item}${i + 1 < items.length ? "," : ""}`)],
  );
}

function clausesOf({ declared, columns, where, groupBy, orderBy }: ProjectionQuery): [string, string[]][] {
  const clauses = {
    WITH: declared,
    SELECT: columns,
    WHERE: where ? [where] : [],
    "GROUP BY": groupBy,
    "ORDER BY": orderBy,
  };
  return Object.entries(clauses)
    .filter(([, nodes]) => nodes.length > 0)
    .map(([keyword, nodes]) => [keyword, nodes.map((node) => printExpression(node))]);
}
