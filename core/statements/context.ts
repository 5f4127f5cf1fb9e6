import { getTable, type Table } from "../catalog/snapshot.ts";
import type { Block, Blocks } from "../columns/block.ts";
import type { Field } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { ExecContext } from "../exec/context.ts";
import type { TaskRunner } from "../host.ts";
import type { PlanContext } from "../plan/context.ts";
import { located } from "../plan/syntax.ts";
import { SYSTEM_DATABASE } from "../plan/system/index.ts";
import type { TableName } from "../sql/ast/query.ts";

export interface QueryContext extends ExecContext, PlanContext {
  readonly tasks?: TaskRunner;
}

/** What a statement that reads gives back. */
export interface Rows {
  readonly fields: readonly Field[];
  readonly blocks: Blocks;
  /** Whether `progress.rowsBeforeLimit` is being counted. */
  readonly isLimited?: boolean;
  /** Known once the blocks have been read. */
  totals?(): Block | undefined;
}

/** The database that a statement is about to change. */
export function writableDatabase(database: string | undefined, context: QueryContext): string {
  const name = database ?? context.database;
  return name === SYSTEM_DATABASE ? fail("ACCESS_DENIED", "Database system cannot be changed") : name;
}

export async function openTable(
  name: TableName,
  context: QueryContext,
): Promise<{ database: string; table: Table }> {
  const database = writableDatabase(name.database, context);
  const snapshot = await context.catalog.read(database);
  return { database, table: located(name, () => getTable(snapshot, name.name)) };
}
