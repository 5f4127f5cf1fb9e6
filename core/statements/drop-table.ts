/** DROP TABLE, DROP VIEW and TRUNCATE. */

import { isExternal, storesParts } from "../catalog/engines.ts";
import { findTable, getTable, type Snapshot, type Table, withTable } from "../catalog/snapshot.ts";
import { withTableDropped } from "../catalog/table-names.ts";
import { withoutParts } from "../catalog/table-parts.ts";
import { ownedTablesOf } from "../catalog/views.ts";
import { fail } from "../errors.ts";
import { located } from "../plan/syntax.ts";
import type { TableName } from "../sql/ast/query.ts";
import type { DropTable, Truncate } from "../sql/ast/statement.ts";
import { type QueryContext, writableDatabase } from "./context.ts";
import { checkSpokenOfAs, keepingDependencies } from "./dictionaries/dependents.ts";

export function dropTable(
  { tables, ifExists, onlyViews, isDictionary }: DropTable,
  context: QueryContext,
): Promise<void> {
  const drop = (snapshot: Snapshot, table: Table): Snapshot => {
    if (onlyViews && !table.definition.view) fail("INCORRECT_QUERY", `Table ${table.name} is not a view`);
    checkSpokenOfAs(isDictionary, table);
    return withTableDropped(snapshot, table);
  };
  return changeTables(tables, ifExists, drop, context);
}

/** A materialized view is emptied only if the rows are its own. */
export function truncate({ table: name, ifExists }: Truncate, context: QueryContext): Promise<void> {
  const empty = (snapshot: Snapshot, named: Table): Snapshot => {
    if (named.definition.engine.name === "View") fail("NOT_IMPLEMENTED", "A view has no rows to remove");
    if (named.definition.engine.name === "Dictionary")
      fail("SYNTAX_ERROR", "A dictionary cannot be truncated");
    return [named, ...ownedTablesOf(snapshot, named)].reduce(emptyOne, snapshot);
  };
  const emptyOne = (snapshot: Snapshot, table: Table): Snapshot => {
    if (isExternal(table.definition)) fail("NOT_IMPLEMENTED", "TRUNCATE does not delete external files");
    if (!storesParts(table.definition) && !table.insertIds) return snapshot;
    return withTable(snapshot, { ...withoutParts(table), insertIds: undefined, windowProgress: undefined });
  };
  return changeTables([name], ifExists, empty, context);
}

/** One commit for each database. */
export async function changeTables(
  names: readonly TableName[],
  ifExists: boolean,
  change: (snapshot: Snapshot, table: Table) => Snapshot,
  context: QueryContext,
): Promise<void> {
  const databaseOf = ({ database }: TableName): string => writableDatabase(database, context);
  const changeOne = (snapshot: Snapshot, name: TableName): Snapshot => {
    if (ifExists && !findTable(snapshot, name.name)) return snapshot;
    return change(
      snapshot,
      located(name, () => getTable(snapshot, name.name)),
    );
  };
  for (const database of new Set(names.map(databaseOf))) {
    const own = names.filter((name) => databaseOf(name) === database);
    await context.catalog.commit(database, (snapshot) =>
      keepingDependencies(snapshot, own.reduce(changeOne, snapshot)),
    );
  }
}
