/** How a system table is declared: where its rows come from, and each column's type and value. */

import type { Privilege } from "../../access/privileges.ts";
import { attachedTables, type Snapshot, type Table } from "../../catalog/snapshot.ts";
import type { Block } from "../../columns/block.ts";
import { textToByteString } from "../../columns/bytes.ts";
import { blockOf } from "../../columns/convert.ts";
import { defaultValue } from "../../columns/layout.ts";
import type { Field } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { parseType } from "../../sql/data-type.ts";
import type { PlanContext } from "../context.ts";
import { momentOf, snapshotToRead } from "../history.ts";
import type { Plan } from "../plan.ts";

export const SYSTEM_DATABASE = "system";

/** What the query's filter allows a column, if it is plain to see. Rows with other values may be left out. */
export interface Wanted {
  /** Its one value. */
  (column: string): string | undefined;
  /** Its least value, as a number of days or seconds. */
  least?(column: string, kind: "Date" | "DateTime"): number | undefined;
}

export interface SystemTable {
  fields(): readonly Field[];
  plan(context: PlanContext, wanted: Wanted): Plan | Promise<Plan>;
}

/** Strings are text. Undefined is the type's default. */
type Cell = undefined | boolean | number | bigint | string | readonly Cell[];

export type Columns<Row> = Readonly<Record<string, readonly [type: string, value?: (row: Row) => Cell]>>;

export function listing<Row>(
  rowsOf: (context: PlanContext, wanted: Wanted) => readonly Row[] | Promise<readonly Row[]>,
  columns: Columns<Row>,
): SystemTable {
  return {
    fields: () => fieldsOf(columns),
    async plan(context, wanted) {
      const fields = fieldsOf(columns);
      return { kind: "values", fields, rows: (await rowsOf(context, wanted)).map(cellsOf(columns, fields)) };
    },
  };
}

/** For a table whose rows come a batch at a time. */
export function streamedListing<Row>(
  batchesOf: (context: PlanContext, wanted: Wanted) => AsyncIterable<readonly Row[]>,
  columns: Columns<Row>,
): SystemTable {
  async function* blocksOf(
    fields: readonly Field[],
    batches: AsyncIterable<readonly Row[]>,
  ): AsyncIterator<Block> {
    for await (const batch of batches) {
      if (batch.length > 0) yield blockOf(fields, batch.map(cellsOf(columns, fields)));
    }
  }
  return {
    fields: () => fieldsOf(columns),
    plan(context, wanted) {
      const fields = fieldsOf(columns);
      // It starts afresh each time, since a plan may have the same source in two places.
      const blocks = { [Symbol.asyncIterator]: () => blocksOf(fields, batchesOf(context, wanted)) };
      return { kind: "stream", fields, blocks, isSource: true };
    },
  };
}

function fieldsOf<Row>(columns: Columns<Row>): Field[] {
  return Object.entries(columns).map(([name, [type]]) => ({ name, type: parseType(type) }));
}

function cellsOf<Row>(columns: Columns<Row>, fields: readonly Field[]): (row: Row) => Value[] {
  return (row) =>
    Object.values(columns).map(([, value], i) => valueOfCell(value?.(row)) ?? defaultValue(fields[i].type));
}

function valueOfCell(cell: Cell): Value {
  if (typeof cell === "string") return textToByteString(cell);
  if (typeof cell === "object") return cell.map(valueOfCell);
  return typeof cell === "boolean" ? Number(cell) : (cell ?? null);
}

/** For a DateTime column. */
export const seconds = (milliseconds = 0): number => Math.floor(milliseconds / 1000);

/** Those that exist and that the user may see. A moment of the past is looked up only in the database that the filter names, or else the current one. */
export async function wantedDatabases(context: PlanContext, name: string | undefined): Promise<Snapshot[]> {
  const isShown = (database: string): boolean => context.access.has("SHOW DATABASES", database);
  if (name === undefined && !momentOf(context.settings))
    return (await context.catalog.readAll()).filter(({ database }) => isShown(database));
  if (name === SYSTEM_DATABASE || name === "" || !isShown(name ?? context.database)) return [];
  const snapshot = await snapshotToRead(name ?? context.database, context);
  return snapshot.exists ? [snapshot] : [];
}

export interface TableRow {
  readonly database: string;
  readonly snapshot: Snapshot;
  readonly table: Table;
}

/** Those on which the user has the privilege. */
export async function wantedTables(
  context: PlanContext,
  wanted: Wanted,
  privilege: Privilege = "SELECT",
): Promise<TableRow[]> {
  const name = wanted("table");
  return (await wantedDatabases(context, wanted("database"))).flatMap((snapshot) =>
    attachedTables(snapshot)
      .filter((table) => name === undefined || table.name === name)
      .filter((table) => context.access.has(privilege, snapshot.database, table.name))
      .map((table) => ({ database: snapshot.database, snapshot, table })),
  );
}

export const tableColumns: Columns<Pick<TableRow, "database" | "table">> = {
  database: ["String", ({ database }) => database],
  table: ["String", ({ table }) => table.name],
};
