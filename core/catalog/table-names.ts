/** Changes to which tables a database has, and under what names. */
import { fail } from "../errors.ts";
import { type Snapshot, type Table, withoutTable, withTable } from "./snapshot.ts";
import { ownedTablesOf } from "./views.ts";

const REMEMBERED_DROPS = 100;

/** A detached table keeps its name. */
export function checkNameIsFree({ database, tables }: Snapshot, name: string): void {
  const table = tables.find((each) => each.name === name);
  if (table)
    fail(
      "TABLE_ALREADY_EXISTS",
      `Table ${database}.${name} already exists${table.isDetached ? ", detached" : ""}`,
    );
}

/**
 * A view takes its own tables along, unless another view writes there too. Frozen parts outlive their table, in a
 * detached stand-in.
 */
export function withTableDropped(snapshot: Snapshot, table: Table): Snapshot {
  const { id, name, definition, nextBlock, frozen } = table;
  const isUnshared = (owned: Table): boolean =>
    snapshot.tables.every((other) => other.id === id || other.definition.view?.target !== owned.name);
  const base = ownedTablesOf(snapshot, table).filter(isUnshared).reduce(withTableDropped, snapshot);
  const dropped = [...(base.dropped ?? []), { name, number: base.number }]
    .filter(({ number }) => number >= base.horizon)
    .slice(-REMEMBERED_DROPS);
  const without = { ...withoutTable(base, name), dropped };
  if (!frozen?.length) return without;
  const keeper = { id: `frozen ${id}`, name: `.frozen.${id}.${name}`, definition, nextBlock, parts: [] };
  return withTable(without, { ...keeper, frozen, isDetached: true });
}

/** The stand-ins for dropped tables of that name. */
export function frozenRemainsOf({ tables }: Snapshot, name: string): Table[] {
  return tables.filter(
    (table) => isFrozenRemains(table) && table.name.replace(/^\.frozen\.\w+\./, "") === name,
  );
}

export function isFrozenRemains({ id }: Table): boolean {
  return id.startsWith("frozen ");
}
