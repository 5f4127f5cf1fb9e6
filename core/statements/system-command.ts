import { isMergeTree } from "../catalog/engines.ts";
import { type Snapshot, type Table, withTable } from "../catalog/snapshot.ts";
import { isFrozenRemains } from "../catalog/table-names.ts";
import { storageOf } from "../catalog/views.ts";
import type { SystemCommand } from "../sql/ast/statement.ts";
import type { QueryContext } from "./context.ts";
import { changeTables } from "./drop-table.ts";

export async function systemCommand(command: SystemCommand, context: QueryContext): Promise<void> {
  if (command.kind === "nothing") return;
  if (command.kind === "flushLogs") return context.queryLog.flush();
  if (command.kind === "unfreeze") return changeEveryTable((table) => unfrozen(table, command.name), context);
  // Unlike a server's switch, this one is stored with each table, and holds until START MERGES.
  const switched = (table: Table): Table =>
    isMergeTree(table.definition) && command.stops !== (table.areMergesStopped ?? false)
      ? { ...table, areMergesStopped: command.stops || undefined }
      : table;
  if (!command.table) return changeEveryTable(switched, context);
  const change = (snapshot: Snapshot, table: Table): Snapshot =>
    withTable(snapshot, switched(storageOf(snapshot, table)));
  return changeTables([command.table], false, change, context);
}

function unfrozen(table: Table, name: string): Table | undefined {
  const frozen = table.frozen?.filter((each) => each.name !== name);
  if (frozen?.length === table.frozen?.length) return table;
  return isFrozenRemains(table) && !frozen?.length ? undefined : { ...table, frozen };
}

/** A table for which `change` gives nothing is removed. */
export async function changeEveryTable(
  change: (table: Table) => Table | undefined,
  { catalog }: QueryContext,
): Promise<void> {
  for (const { database } of await catalog.readAll()) {
    await catalog.commit(database, (snapshot) => {
      const tables = snapshot.tables.map(change);
      if (tables.every((table, i) => table === snapshot.tables[i])) return snapshot;
      return { ...snapshot, tables: tables.filter((table) => table !== undefined) };
    });
  }
}
