/** RENAME, EXCHANGE, DETACH and ATTACH, which change only what name leads to a table. */

import {
  existing,
  findTable,
  getTable,
  type Snapshot,
  withoutTable,
  withTable,
} from "../catalog/snapshot.ts";
import { checkNameIsFree, isFrozenRemains } from "../catalog/table-names.ts";
import { fail } from "../errors.ts";
import { located } from "../plan/syntax.ts";
import type { Attach, Detach, Rename } from "../sql/ast/statement.ts";
import { type QueryContext, writableDatabase } from "./context.ts";
import { checkSpokenOfAs, keepingDependencies } from "./dictionaries/dependents.ts";
import { changeTables } from "./drop-table.ts";

export async function rename({ pairs, swaps, isDictionary }: Rename, context: QueryContext): Promise<void> {
  const names = pairs.flatMap(({ from, to }) => [from, to]);
  const [database, other] = new Set(names.map((name) => writableDatabase(name.database, context)));
  if (other !== undefined) {
    fail(
      "NOT_IMPLEMENTED",
      "A table's data is stored under its database, so it cannot be renamed into another. " +
        "Use CREATE TABLE AS and ATTACH PARTITION ALL FROM",
    );
  }
  const renameOne = (snapshot: Snapshot, { from, to, ifExists }: Rename["pairs"][number]): Snapshot => {
    if (ifExists && !findTable(snapshot, from.name)) return snapshot;
    const renamed = { ...located(from, () => getTable(snapshot, from.name)), name: to.name };
    if (isDictionary) checkSpokenOfAs(true, getTable(snapshot, from.name));
    if (!swaps) {
      checkNameIsFree(snapshot, to.name);
      return withTable(withoutTable(snapshot, from.name), renamed);
    }
    const partner = located(to, () => getTable(snapshot, to.name));
    return withTable(withTable(snapshot, renamed), { ...partner, name: from.name });
  };
  await context.catalog.commit(database, (snapshot) =>
    keepingDependencies(snapshot, pairs.reduce(renameOne, snapshot)),
  );
}

/** There is no restart to bring a table back, so every DETACH is permanent. */
export function detach(
  { table: name, ifExists, isDictionary }: Detach,
  context: QueryContext,
): Promise<void> {
  return changeTables(
    [name],
    ifExists,
    (snapshot, table) => {
      checkSpokenOfAs(isDictionary, table);
      return withTable(snapshot, { ...table, isDetached: true });
    },
    context,
  );
}

export async function attach(
  { table: { database, name }, ifNotExists }: Attach,
  context: QueryContext,
): Promise<void> {
  await context.catalog.commit(writableDatabase(database, context), (snapshot) => {
    const table = existing(snapshot).tables.find((each) => each.name === name && !isFrozenRemains(each));
    if (!table)
      fail("CANNOT_GET_CREATE_TABLE_QUERY", `Database ${snapshot.database} has no detached table ${name}`);
    if (table.isDetached) return withTable(snapshot, { ...table, isDetached: undefined });
    if (!ifNotExists) checkNameIsFree(snapshot, name);
    return snapshot;
  });
}
