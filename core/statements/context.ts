import type { TemporaryTable } from "../catalog/sessions.ts";
import { getTable } from "../catalog/snapshot.ts";
import { storageOf, tablesFedBy, viewsOf } from "../catalog/views.ts";
import type { Block, Blocks } from "../columns/block.ts";
import type { Field } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { ExecContext } from "../exec/context.ts";
import type { TaskRunner } from "../host.ts";
import type { PlanContext } from "../plan/context.ts";
import { loadForDefinition } from "../plan/dictionaries/open.ts";
import type { FoundTable } from "../plan/engines/index.ts";
import type { Environment } from "../plan/scope.ts";
import { located } from "../plan/syntax.ts";
import { SYSTEM_DATABASE } from "../plan/system/index.ts";
import type { Pricing } from "../prices.ts";
import type { ProfileReport } from "../profile-report.ts";
import type { ExternalTable } from "../query.ts";
import { defaultSettings } from "../settings/index.ts";
import type { TableName } from "../sql/ast/query.ts";
import type { Session } from "./sessions/session.ts";

export interface QueryContext extends ExecContext, PlanContext {
  readonly cleaner: ExecContext["cleaner"];
  readonly tasks?: TaskRunner;
  readonly pricing: Pricing;
  /** Whether the client chose `queryId`. */
  readonly isNamedByClient: boolean;
  readonly session?: Session;
  readonly externalTables?: readonly ExternalTable[];
  /** Those of the session and of the request, and the environment in which the client's own queries see them. */
  readonly temporaryTables?: ReadonlyMap<string, TemporaryTable>;
  readonly environment?: Environment;
}

/** What a statement that reads gives back. */
export interface Rows {
  readonly fields: readonly Field[];
  readonly blocks: Blocks;
  /** Whether `progress.rowsBeforeLimit` is being counted. */
  readonly isLimited?: boolean;
  /** Known once the blocks have been read. */
  totals?(): Block | undefined;
  profile?(): ProfileReport;
}

/** The database that a statement is about to change. */
export function writableDatabase(database: string | undefined, context: QueryContext): string {
  const name = database ?? context.database;
  return name === SYSTEM_DATABASE ? fail("ACCESS_DENIED", "Database system cannot be changed") : name;
}

export interface OpenTable extends FoundTable {
  readonly database: string;
}

export async function openTable(name: TableName, context: QueryContext): Promise<OpenTable> {
  const database = writableDatabase(name.database, context);
  const snapshot = await context.catalog.read(database);
  const table = located(name, () => getTable(snapshot, name.name));
  await loadForDefinition([table.definition, table.mutations], context);
  return { database, snapshot, table };
}

/** Goes through a materialized view to the table that holds its rows. */
export async function openStorage(name: TableName, context: QueryContext): Promise<OpenTable> {
  const opened = await openTable(name, context);
  const table = storageOf(opened.snapshot, opened.table);
  const reached = tablesFedBy(opened.snapshot, table).flatMap((fed) => [
    fed,
    ...viewsOf(opened.snapshot, fed),
  ]);
  await loadForDefinition(
    reached.map(({ definition }) => definition),
    context,
  );
  return { ...opened, table };
}

/** For work on stored rows, which must come out the same whoever asks for it. */
export function withServerSettings(context: QueryContext): QueryContext {
  return {
    ...context,
    settings: { ...defaultSettings, max_partitions_to_read: 0, optimize_use_projections: false },
  };
}
