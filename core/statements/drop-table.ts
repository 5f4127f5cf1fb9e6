import {
  findTable,
  getTable,
  type Snapshot,
  type Table,
  withoutTable,
  withTable,
} from "../catalog/snapshot.ts";
import { withoutParts } from "../catalog/table-parts.ts";
import { located } from "../plan/syntax.ts";
import type { TableName } from "../sql/ast/query.ts";
import type { DropTable, Truncate } from "../sql/ast/statement.ts";
import { type QueryContext, writableDatabase } from "./context.ts";

export async function dropTable({ tables, ifExists }: DropTable, context: QueryContext): Promise<void> {
  for (const name of tables) {
    await changeTable(name, ifExists, (snapshot) => withoutTable(snapshot, name.name), context);
  }
}

export function truncate({ table: name, ifExists }: Truncate, context: QueryContext): Promise<void> {
  return changeTable(name, ifExists, (snapshot, table) => withTable(snapshot, withoutParts(table)), context);
}

async function changeTable(
  name: TableName,
  ifExists: boolean,
  change: (snapshot: Snapshot, table: Table) => Snapshot,
  context: QueryContext,
): Promise<void> {
  await context.catalog.commit(writableDatabase(name.database, context), (snapshot) => {
    if (ifExists && !findTable(snapshot, name.name)) return snapshot;
    return change(
      snapshot,
      located(name, () => getTable(snapshot, name.name)),
    );
  });
}
