/** CREATE VIEW, CREATE MATERIALIZED VIEW and CREATE WINDOW VIEW. */

import { ADMINISTRATOR } from "../access/access.ts";
import type { TableDefinition } from "../catalog/definition.ts";
import { isDistributed, isExternal } from "../catalog/engines.ts";
import {
  findTable,
  getTable,
  type Snapshot,
  type Table,
  withInsertedParts,
  withTable,
} from "../catalog/snapshot.ts";
import { everyUser } from "../catalog/users.ts";
import { innerTableName, storageOf, tablesFedBy } from "../catalog/views.ts";
import type { Field } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { parametersOf } from "../plan/engines/view.ts";
import type { From, Query, TableName, WithItem } from "../sql/ast/query.ts";
import type { CreateView } from "../sql/ast/statement.ts";
import { parseQuery } from "../sql/parse.ts";
import { printQuery } from "../sql/print.ts";
import { nodesOf, rewriteSyntax } from "../sql/rewrite.ts";
import { commitParts } from "./commit-parts.ts";
import { type QueryContext, writableDatabase } from "./context.ts";
import { checkStoredTable, firstParts, newTable, withRoomFor } from "./create-table.ts";
import {
  columnsOfFields,
  defineColumns,
  defineConstraint,
  defineIndex,
  defineProjection,
  defineTable,
  type NewColumn,
} from "./define-table.ts";
import { rowsFromView } from "./inserts/deliver.ts";
import { planOutput } from "./select.ts";
import { defineWindows, newStateTable } from "./window-views/define.ts";

/** A view's query as it is stored, and what it gives. */
interface ViewQuery {
  readonly text: string;
  readonly query: Query;
  /** Empty for a view with parameters. */
  readonly fields: readonly Field[];
}

export async function createView(statement: CreateView, context: QueryContext): Promise<void> {
  const database = writableDatabase(statement.table.database, context);
  const snapshot = await context.catalog.read(database);
  if (!withRoomFor(statement, snapshot)) return;
  const replaced = findTable(snapshot, statement.table.name);
  if (replaced && !replaced.definition.view) context.access.demand("DROP TABLE", database, replaced.name);
  const definer = await definerOf(statement, context);
  const source = await viewQueryOf(statement.query, statement.isMaterialized, database, context);
  const declared = statement.elements.columns;
  const columns = declared.length > 0 ? defineColumns(declared, context) : columnsOfFields(source.fields);
  const engine = statement.windowing ? "WindowView" : statement.isMaterialized ? "MaterializedView" : "View";
  const definition = {
    ...bareDefinition(engine, columns),
    comment: statement.comment,
    view: { query: source.text, definer },
  };
  const view = newTable(statement.table.name, definition, context);
  if (statement.isMaterialized) return createMaterializedView(statement, view, source, snapshot, context);
  await context.catalog.commit(database, (current) => {
    const cleared = withRoomFor(statement, current);
    return cleared ? withTable(cleared, view) : current;
  });
}

async function definerOf(
  { security, isMaterialized }: CreateView,
  { access, catalog }: QueryContext,
): Promise<string | undefined> {
  if (!security) return isMaterialized && access.user !== ADMINISTRATOR ? access.user : undefined;
  if (security.kind === "invoker") {
    if (!isMaterialized) return undefined;
    fail("QUERY_IS_NOT_SUPPORTED_IN_MATERIALIZED_VIEW", "A materialized view runs with its definer's rights");
  }
  const { user = access.user } = security;
  if (user === access.user) return user;
  access.demand("SET DEFINER");
  const isKnown = (await everyUser(catalog)).some(({ name }) => name === user);
  return isKnown ? user : fail("UNKNOWN_USER", `There is no user ${user}`);
}

async function createMaterializedView(
  statement: CreateView,
  draft: Table,
  source: ViewQuery,
  snapshot: Snapshot,
  context: QueryContext,
): Promise<void> {
  const { database } = snapshot;
  const { to, elements, storage, populates, windowing } = statement;
  const windows = windowing && defineWindows(draft.id, windowing);
  const target = to ? ownName(to, database, context) : innerTableName(draft.id);
  const sources = sourcesOf(source.query).map((name) => ownName(name, database, context));
  const view = {
    ...draft,
    definition: {
      ...draft.definition,
      view: { ...draft.definition.view, query: source.text, target, sources, windows },
    },
  };
  const own = {
    columns: draft.definition.columns,
    indexes: elements.indexes.map(defineIndex),
    constraints: elements.constraints.map(defineConstraint),
    projections: elements.projections?.map(defineProjection),
  };
  const inner = to ? undefined : newTable(target, defineTable(own, storage, context), context);
  if (inner && isExternal(inner.definition))
    fail("NOT_IMPLEMENTED", "A materialized view cannot keep its rows in external files");
  if (inner?.definition.engine.name === "Dictionary")
    fail("NOT_IMPLEMENTED", "A materialized view cannot keep its rows in a dictionary");
  if (inner) checkStoredTable(database, inner.definition, context);
  const there = { ...context, database };
  const state = windows && (await newStateTable(view, windows, there));
  const intake = state ?? inner;
  const parts =
    intake && populates ? await firstParts(snapshot, intake, rowsFromView(view, intake, there), context) : [];
  const owned = [inner, state].flatMap((table) =>
    table ? withInsertedParts(table, table === intake ? parts : []) : [],
  );
  const change = (current: Snapshot): Snapshot => {
    const cleared = withRoomFor(statement, current);
    if (!cleared) return current;
    if (populates) for (const name of sources) checkNoInsertsSince(snapshot, current, name);
    const changed = [...owned, view].reduce(withTable, cleared);
    checkRoute(changed, view, source.fields);
    return changed;
  };
  await commitParts(database, parts, change, context);
}

/** ALTER TABLE ... MODIFY QUERY */
export async function withViewQuery(
  snapshot: Snapshot,
  view: Table,
  query: Query,
  context: QueryContext,
): Promise<Snapshot> {
  const { database } = snapshot;
  // The new query will run with the definer's rights.
  if ((view.definition.view?.definer ?? ADMINISTRATOR) !== context.access.user)
    context.access.demand("SET DEFINER");
  const { text, query: stored, fields } = await viewQueryOf(query, true, database, context);
  const sources = sourcesOf(stored).map((name) => ownName(name, database, context));
  const definition = {
    ...view.definition,
    ...bareDefinition("MaterializedView", columnsOfFields(fields)),
    view: { ...view.definition.view, query: text, sources },
  };
  const changed = withTable(snapshot, { ...view, definition });
  checkRoute(changed, getTable(changed, view.name), fields);
  return changed;
}

export function bareDefinition(engine: string, columns: readonly NewColumn[]): TableDefinition {
  const repeated = columns.find(({ name }, i) => columns.findIndex((other) => other.name === name) < i);
  if (repeated) fail("ILLEGAL_COLUMN", `The view would have two columns named ${repeated.name}`);
  return {
    engine: { name: engine, args: [] },
    columns: columns.map((column, i) => ({ ...column, id: i + 1 })),
    nextColumnId: columns.length + 1,
    settings: [],
  };
}

/** Plans the very text that is stored, whose columns may be named differently once functions are expanded. */
async function viewQueryOf(
  given: Query,
  isMaterialized: boolean,
  database: string,
  context: QueryContext,
): Promise<ViewQuery> {
  const text = printQuery(withDatabaseNames(given, context.database));
  const query = parseQuery(text);
  if (!isMaterialized && parametersOf(query).length > 0) return { text, query, fields: [] };
  const { fields } = await planOutput(query, { ...context, database, parameters: undefined });
  return { text, query, fields };
}

function namedQueriesIn(query: Query): Extract<WithItem, { kind: "query" }>[] {
  return nodesOf(query).filter((node) => node.kind === "query");
}

function withDatabaseNames(query: Query, database: string): Query {
  const local = new Set(namedQueriesIn(query).map(({ name }) => name));
  return rewriteSyntax(query, (node) => {
    if (node.kind !== "source" || node.source.kind !== "table") return undefined;
    const { table } = node.source;
    const isNamed = table.database !== undefined || local.has(table.name);
    return isNamed ? node : { ...node, source: { kind: "table", table: { ...table, database } } };
  });
}

/** The leftmost table of each SELECT, looking through subqueries. `named` are those that WITH has in scope. */
function sourcesOf(query: Query, named = namedQueriesIn(query)): TableName[] {
  if (query.kind === "setOperation")
    return [query.left, query.right].flatMap((side) => sourcesOf(side, named));
  const source = query.from && leftmost(query.from);
  if (source?.kind === "subquery") return sourcesOf(source.query, named);
  if (source?.kind !== "table") {
    fail("QUERY_IS_NOT_SUPPORTED_IN_MATERIALIZED_VIEW", "A materialized view must select from a table");
  }
  const { database, name } = source.table;
  const item = database === undefined ? named.find((each) => each.name === name) : undefined;
  return item
    ? sourcesOf(
        item.query,
        named.filter((each) => each !== item),
      )
    : [source.table];
}

function leftmost(from: From): Extract<From, { kind: "source" }>["source"] {
  return from.kind === "source" ? from.source : leftmost(from.left);
}

function ownName({ database: given, name }: TableName, database: string, context: QueryContext): string {
  if ((given ?? context.database) === database) return name;
  fail(
    "NOT_IMPLEMENTED",
    `A materialized view commits together with its source and its target, so ${name} must be in database ${database} too`,
  );
}

/** Fails unless the target takes the query's columns, and no row can come back to where it started. */
function checkRoute(snapshot: Snapshot, view: Table, fields: readonly Field[]): void {
  const target = storageOf(snapshot, view);
  const linked = [
    target,
    ...(view.definition.view?.sources ?? []).flatMap((name) => findTable(snapshot, name) ?? []),
  ];
  if (linked.some(({ definition }) => isDistributed(definition)))
    fail(
      "NOT_IMPLEMENTED",
      "A view commits together with its source and its target, so neither can be Distributed. Create it on the shards",
    );
  const stray = fields.find(({ name }) =>
    target.definition.columns.every((column) => column.name !== name || column.default?.kind === "ALIAS"),
  );
  if (stray)
    fail(
      "THERE_IS_NO_COLUMN",
      `The query gives a column ${stray.name}, which table ${target.name} does not store`,
    );
  tablesFedBy(snapshot, target);
}

/** Those rows would be neither among the first ones nor passed on by their insert. */
function checkNoInsertsSince(before: Snapshot, now: Snapshot, name: string): void {
  const [old, current] = [before, now].map((snapshot) => storageOf(snapshot, getTable(snapshot, name)));
  if (old.id === current.id && old.nextBlock === current.nextBlock) return;
  fail(
    "ABORTED",
    `Table ${name} changed while POPULATE read it, so the view was not created. Pause its inserts, or leave POPULATE out`,
  );
}
