/** How a system table is declared: where its rows come from, and each column's type and value. */
import type { Privilege } from "../../access/privileges.ts";
import { attachedTables, type Snapshot, type Table } from "../../catalog/snapshot.ts";
import { textToByteString } from "../../columns/bytes.ts";
import { defaultValue } from "../../columns/layout.ts";
import type { Field } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { parseType } from "../../sql/data-type.ts";
import type { PlanContext } from "../context.ts";
import { momentOf, snapshotToRead } from "../history.ts";
import type { Plan } from "../plan.ts";

export const SYSTEM_DATABASE = "system";

/** The one value that the query's filter allows a column, if it is plain to see. Rows with others may be left out. */
export type Wanted = (column: string) => string | undefined;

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
  const fieldsOf = (): Field[] =>
    Object.entries(columns).map(([name, [type]]) => ({ name, type: parseType(type) }));
  return {
    fields: fieldsOf,
    async plan(context, wanted) {
      const fields = fieldsOf();
      const cellsOf = (row: Row): Value[] =>
        Object.values(columns).map(
          ([, value], i) => valueOfCell(value?.(row)) ?? defaultValue(fields[i].type),
        );
      return { kind: "values", fields, rows: (await rowsOf(context, wanted)).map(cellsOf) };
    },
  };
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
export async function wantedTables(context: PlanContext, wanted: Wanted, privilege: Privilege = "SELECT"): Promise<TableRow[]> {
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
