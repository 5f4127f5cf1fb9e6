import { castExpr } from "../../builtins/call.ts";
import { constantExpr, type Expr } from "../../builtins/expr.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import { findTable, getTable } from "../../catalog/snapshot.ts";
import { withRightsOf } from "../../catalog/users.ts";
import { innerTableOf } from "../../catalog/views.ts";
import { fail } from "../../errors.ts";
import type { Call, Expression, Parameter } from "../../sql/ast/expression.ts";
import type { Query } from "../../sql/ast/query.ts";
import { resolveType } from "../../sql/data-type.ts";
import { parseQuery } from "../../sql/parse.ts";
import { nodesOf } from "../../sql/rewrite.ts";
import type { Analyzer } from "../analyzer.ts";
import { constantName } from "../column-name.ts";
import type { PlanContext } from "../context.ts";
import { demandDictionaries, namedInStoredSql } from "../dictionaries/names.ts";
import { loadForDefinition } from "../dictionaries/open.ts";
import { snapshotToRead } from "../history.ts";
import type { NamedExpr } from "../plan.ts";
import { planQuery } from "../query.ts";
import type { Relation } from "../relation.ts";
import { topLevel } from "../scope.ts";
import type { Modifiers } from "../stored-table.ts";
import { fieldOf } from "../table-schema.ts";
import { entering, type FoundTable, planPermittedTable, planTable } from "./index.ts";

export function queryOfView({ view }: TableDefinition): Query {
  return parseQuery(view?.query ?? "");
}

export function parametersOf(query: Query): Parameter[] {
  return nodesOf(query).filter((node) => node.kind === "parameter");
}

/** `args` are the constants that a view with parameters is called with. */
export async function planView(
  { snapshot, table }: FoundTable,
  context: PlanContext,
  args: ReadonlyMap<string, Expr> = new Map(),
): Promise<Relation> {
  const query = queryOfView(table.definition);
  const argumentFor = ({ name, type }: Parameter): NamedExpr => {
    const given =
      args.get(name) ?? fail("UNKNOWN_QUERY_PARAMETER", `View ${table.name} needs a value for ${name}`);
    const expr = castExpr(given, resolveType(type), context);
    return { name: expr.kind === "constant" ? constantName(expr.type, expr.value) : name, expr };
  };
  const subqueries = new Map<Expression, NamedExpr>(
    parametersOf(query).map((node) => [node, argumentFor(node)]),
  );
  const definer = table.definition.view?.definer;
  const rights = definer === undefined ? context : await withRightsOf(definer, context);
  demandDictionaries(namedInStoredSql(table.definition.view), rights);
  const inner = { ...rights, database: snapshot.database, inserted: undefined };
  const relation = await planQuery(query, { ...topLevel, subqueries }, inner);
  return subqueries.size > 0 ? relation : asDeclared(relation, table.definition, context);
}

/** As in `FROM v(name = value)`. Undefined if no view has the function's name. */
export async function planViewCall(
  call: Call,
  analyzer: Analyzer,
  context: PlanContext,
): Promise<Relation | undefined> {
  const dot = call.name.indexOf(".");
  const [database, viewName] = [
    dot < 0 ? context.database : call.name.slice(0, dot),
    call.name.slice(dot + 1),
  ];
  const isMeantForView = call.args.every((arg) => arg.kind === "call" && arg.name === "equals");
  if (!isMeantForView && !context.access.has("SELECT", database, viewName)) return undefined;
  context.access.demand("SELECT", database, viewName);
  const snapshot = await snapshotToRead(database, context);
  const table = findTable(snapshot, viewName);
  if (table?.definition.engine.name !== "View") return undefined;
  const args = call.args.map((arg): [string, Expr] => {
    const [name, node] = arg.kind === "call" && arg.name === "equals" ? arg.args : [];
    if (name?.kind !== "identifier")
      fail("BAD_ARGUMENTS", `An argument of view ${table.name} is written name = value`);
    const { type, value } = analyzer.constant(node, `An argument of view ${table.name}`);
    return [name.parts.join("."), constantExpr(type, value)];
  });
  await loadForDefinition(table.definition, context);
  return planView({ snapshot, table }, entering(table, context), new Map(args));
}

export async function planMaterializedView(
  { snapshot, table }: FoundTable,
  context: PlanContext,
  modifiers: Modifiers,
): Promise<Relation> {
  const target = getTable(snapshot, table.definition.view?.target ?? "");
  const rights = await withRightsOf(table.definition.view?.definer, context);
  // The inner table is the view's own, and has no grants of its own.
  if (innerTableOf(snapshot, table))
    return planPermittedTable({ snapshot, table: target }, rights, modifiers);
  return asDeclared(
    await planTable({ snapshot, table: target }, rights, modifiers),
    table.definition,
    context,
  );
}

/** A view keeps the columns that it was created with, whatever has since happened to the tables under it. */
function asDeclared(
  { plan, columns }: Relation,
  definition: TableDefinition,
  context: PlanContext,
): Relation {
  const declared = definition.columns.map(fieldOf).map(({ name, type }) => {
    const found = columns.find((column) => column.name === name);
    if (!found) fail("UNKNOWN_IDENTIFIER", `What the view reads has no column ${name}`);
    return { name, expr: castExpr(found.expr, type, context) };
  });
  return { plan, columns: declared };
}
