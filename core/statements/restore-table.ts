/** RESTORE and UNDROP. They commit a table of a retained snapshot again, and copy no data. */
import type { Moment } from "../catalog/catalog.ts";
import { existing, findTable, getTable, type Snapshot, type Table, withTable } from "../catalog/snapshot.ts";
import { checkNameIsFree, withTableDropped } from "../catalog/table-names.ts";
import { innerTableOf, ownedTablesOf } from "../catalog/views.ts";
import { isInteger } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import { momentAt } from "../plan/history.ts";
import { located } from "../plan/syntax.ts";
import { randomId } from "../runtime.ts";
import type { Restore, Undrop } from "../sql/ast/statement.ts";
import { type QueryContext, writableDatabase } from "./context.ts";

/** The state that it replaces stays in the history, so a restore can itself be undone. */
export async function restore(statement: Restore, context: QueryContext): Promise<void> {
  const { name } = statement.table;
  const database = writableDatabase(statement.table.database, context);
  const past = await context.catalog.readAt(database, momentOf(statement, context));
  const table =
    findTable(past, name) ??
    fail("UNKNOWN_TABLE", `Snapshot ${past.number} has no table ${database}.${name}`);
  if (table.definition.view?.windows && !innerTableOf(past, table))
    fail(
      "NOT_IMPLEMENTED",
      `Window view ${name} cannot be restored: its windows would reach its target twice`,
    );
  await context.catalog.commit(database, (snapshot) => broughtBack(table, past, existing(snapshot), context));
}

export async function undrop({ table: { database, name } }: Undrop, context: QueryContext): Promise<void> {
  const { catalog } = context;
  await catalog.commit(writableDatabase(database, context), async (snapshot) => {
    checkNameIsFree(existing(snapshot), name);
    const drop = snapshot.dropped?.findLast((each) => each.name === name && each.number >= snapshot.horizon);
    if (!drop)
      fail("UNKNOWN_TABLE", `No table ${snapshot.database}.${name} was dropped within the retention`);
    await catalog.refresh(snapshot.database);
    const past = await catalog.readAt(snapshot.database, drop);
    const rest = { ...snapshot, dropped: snapshot.dropped?.filter((each) => each !== drop) };
    return broughtBack(getTable(past, name), past, rest, context);
  });
}

function momentOf({ by, moment }: Restore, context: QueryContext): Moment {
  const expr = analyzeOver(moment, [], context);
  return located(moment, () => {
    if (expr.kind !== "constant" || expr.value === null || (by === "SNAPSHOT" && !isInteger(expr.type))) {
      fail("BAD_ARGUMENTS", "RESTORE takes the number of a snapshot, or a constant time");
    }
    return by === "SNAPSHOT" ? { number: Number(expr.value) } : momentAt(expr);
  });
}

/** The table gets a new id, so that an insert, merge or mutation that began on the replaced state cannot commit. */
function broughtBack(old: Table, past: Snapshot, snapshot: Snapshot, context: QueryContext): Snapshot {
  const current = findTable(snapshot, old.name);
  if (!current) checkNameIsFree(snapshot, old.name);
  // What is frozen now must not be lost, so it goes to a stand-in, as in a DROP.
  const cleared = current ? withTableDropped(snapshot, current) : snapshot;
  const restored = withTable(cleared, { ...old, id: randomId(context.random), frozen: undefined });
  const owned = ownedTablesOf(past, old);
  if (owned.some(({ name }) => findTable(cleared, name)))
    fail("TABLE_ALREADY_EXISTS", `View ${old.name} still exists under another name`);
  return owned.reduce((changed, table) => broughtBack(table, past, changed, context), restored);
}
