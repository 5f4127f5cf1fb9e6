/** How the materialized views of a database link its tables. */
import { fail } from "../errors.ts";
import { findTable, getTable, type Snapshot, type Table } from "./snapshot.ts";

const INNER_PREFIX = ".inner_id.";

/** The table that holds the rows of a materialized view with an engine of its own. */
export function innerTableName(viewId: string): string {
  return INNER_PREFIX + viewId;
}

export function innerTableOf(snapshot: Snapshot, { definition }: Table): Table | undefined {
  const target = definition.view?.target;
  return target?.startsWith(INNER_PREFIX) ? findTable(snapshot, target) : undefined;
}

export function stateTableName(viewId: string): string {
  return `${innerTableName(viewId)}.state`;
}

/** The tables that come and go with a view: its inner table, and the state table of a window view. */
export function ownedTablesOf(snapshot: Snapshot, view: Table): Table[] {
  const state = view.definition.view?.windows?.state;
  return [innerTableOf(snapshot, view), state && findTable(snapshot, state)].flatMap((table) => table || []);
}

/** The table that a view writes to when its source gets rows. */
export function intakeOf(snapshot: Snapshot, view: Table): Table {
  const state = view.definition.view?.windows?.state;
  return state === undefined ? storageOf(snapshot, view) : getTable(snapshot, state);
}

/** The table itself, or for a materialized view the one that its rows go to. */
export function storageOf(snapshot: Snapshot, start: Table): Table {
  const seen = new Set([start]);
  for (let table = start; ; seen.add(table)) {
    const target = table.definition.view?.target;
    if (target === undefined) return table;
    table = getTable(snapshot, target);
    if (seen.has(table)) refuseCycle(start);
  }
}

/** The materialized views that an insert into the table sets off. */
export function viewsOf(snapshot: Snapshot, { name }: Table): Table[] {
  const views = snapshot.tables.filter((each) => !each.isDetached && each.definition.view?.sources);
  // A view that selects from another view gets what that one's target gets.
  const names = new Set([name]);
  for (const known of names) {
    for (const view of views) if (view.definition.view?.target === known) names.add(view.name);
  }
  return views.filter(({ definition }) => definition.view?.sources?.some((source) => names.has(source)));
}

/** The table and all that its inserts reach through views, each after those that feed it. */
export function tablesFedBy(snapshot: Snapshot, root: Table): Table[] {
  const finished = new Set<Table>();
  const visit = (table: Table, path: readonly Table[]): void => {
    if (path.includes(table)) refuseCycle(table);
    if (finished.has(table)) return;
    for (const view of viewsOf(snapshot, table)) visit(intakeOf(snapshot, view), [...path, table]);
    finished.add(table);
  };
  visit(root, []);
  return [...finished].reverse();
}

function refuseCycle({ name }: Table): never {
  fail("INCORRECT_QUERY", `Materialized views would carry the rows of ${name} back into it`);
}
