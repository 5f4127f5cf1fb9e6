/** The system tables that describe databases, tables, columns and indexes. */

import type { Privilege } from "../../access/privileges.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import { isMergeTree, storesParts } from "../../catalog/engines.ts";
import { firstSnapshot } from "../../catalog/snapshot.ts";
import { tableTotals } from "../../catalog/table-parts.ts";
import { innerTableOf, viewsOf } from "../../catalog/views.ts";
import { baseType, type DataType, isTemporal } from "../../columns/types.ts";
import { withoutSecrets } from "../../files/arguments.ts";
import { parseType } from "../../sql/data-type.ts";
import { printExpression } from "../../sql/print.ts";
import { columnsIn } from "../column-roles.ts";
import type { PlanContext } from "../context.ts";
import { createStatementOf, storageClauses } from "../create-statement.ts";
import { keyExpressions, sortingKeyOf } from "../table-schema.ts";
import { systemTables } from "./index.ts";
import {
  listing,
  SYSTEM_DATABASE,
  type TableRow,
  tableColumns,
  type Wanted,
  wantedDatabases,
  wantedTables,
} from "./listing.ts";

export const databases = listing(
  async (context, wanted) => [
    ...(await wantedDatabases(context, wanted("name"))),
    firstSnapshot(SYSTEM_DATABASE),
  ],
  {
    name: ["String", ({ database }) => database],
    engine: ["String", () => "Atomic"],
    data_path: ["String"],
    metadata_path: ["String"],
    uuid: ["UUID"],
    engine_full: ["String", () => "Atomic"],
    comment: ["String", ({ comment }) => comment],
    database: ["String", ({ database }) => database],
  },
);

export const snapshots = listing(
  async (context, wanted) => {
    const all = await wantedDatabases(context, wanted("database"));
    const histories = all.map(async ({ database }) =>
      (await context.catalog.history(database)).map((entry) => ({ database, ...entry })),
    );
    return (await Promise.all(histories)).flat();
  },
  {
    database: ["String", ({ database }) => database],
    snapshot: ["UInt64", ({ number }) => number],
    time: ["DateTime64(3)", ({ time }) => time],
  },
);

async function everyTable(context: PlanContext, wanted: Wanted, privilege: Privilege): Promise<TableRow[]> {
  const own = (wanted("database") ?? SYSTEM_DATABASE) === SYSTEM_DATABASE ? describeSystemTables() : [];
  return [...(await wantedTables(context, wanted, privilege)), ...own];
}

function describeSystemTables(): TableRow[] {
  const snapshot = firstSnapshot(SYSTEM_DATABASE);
  return Array.from(systemTables(), ([name, { fields }]) => {
    const columns = fields().map((field, i) => ({ id: i + 1, name: field.name, type: field.type.name }));
    const engine = {
      name: `System${name.replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase())}`,
      args: [],
    };
    const definition = { engine, columns, nextColumnId: columns.length + 1, settings: [] };
    return {
      database: SYSTEM_DATABASE,
      snapshot,
      table: { id: "", name, definition, parts: [], nextBlock: 1 },
    };
  });
}

const keyText = (key: string | undefined): string => keyExpressions(key).map(printExpression).join(", ");

/** System tables have no engine that could be named in CREATE TABLE. */
const ifOrdinary =
  <T>(value: (row: TableRow, definition: TableDefinition) => T) =>
  (row: TableRow): T | undefined =>
    row.database === SYSTEM_DATABASE ? undefined : value(row, row.table.definition);

const total = (measure: "rows" | "bytes" | "parts") =>
  ifOrdinary(({ snapshot, table }) => {
    const holder = innerTableOf(snapshot, table) ?? table;
    return storesParts(holder.definition) ? tableTotals(holder)[measure] : undefined;
  });

async function tablesWithViews(
  context: PlanContext,
  wanted: Wanted,
): Promise<(TableRow & { views: string[] })[]> {
  return (await everyTable(context, wanted, "SHOW TABLES")).map((row) => ({
    ...row,
    views: viewsOf(row.snapshot, row.table)
      .map(({ name }) => name)
      .filter((name) => context.access.has("SHOW TABLES", row.database, name)),
  }));
}

export const tables = listing(tablesWithViews, {
  database: tableColumns.database,
  name: tableColumns.table,
  uuid: ["UUID", ({ table }) => BigInt(`0x0${table.id}`)],
  engine: ["String", ({ table }) => table.definition.engine.name],
  is_temporary: ["UInt8"],
  data_paths: ["Array(String)"],
  metadata_path: ["String"],
  metadata_modification_time: ["DateTime"],
  dependencies_database: ["Array(String)", ({ database, views }) => views.map(() => database)],
  dependencies_table: ["Array(String)", ({ views }) => views],
  create_table_query: [
    "String",
    ifOrdinary(({ snapshot, table }) => onOneLine(createStatementOf(snapshot, table))),
  ],
  engine_full: [
    "String",
    ifOrdinary((_, definition) =>
      definition.view || definition.dictionary ? "" : storageClauses(definition).join(" "),
    ),
  ],
  as_select: ["String", ({ table }) => withoutSecrets(table.definition.view?.query ?? "")],
  partition_key: ["String", ({ table }) => table.definition.partitionBy],
  sorting_key: [
    "String",
    ifOrdinary((_, definition) => sortingKeyOf(definition).map(printExpression).join(", ")),
  ],
  primary_key: ["String", ({ table }) => keyText(table.definition.primaryKey ?? table.definition.orderBy)],
  sampling_key: ["String", ({ table }) => table.definition.sampleBy],
  storage_policy: ["String", ifOrdinary((_, definition) => (isMergeTree(definition) ? "default" : ""))],
  total_rows: ["Nullable(UInt64)", total("rows")],
  total_bytes: ["Nullable(UInt64)", total("bytes")],
  parts: ["Nullable(UInt64)", total("parts")],
  active_parts: ["Nullable(UInt64)", total("parts")],
  comment: ["String", ({ table }) => table.definition.comment],
  has_own_data: ["UInt8", ifOrdinary((_, definition) => storesParts(definition))],
  table: tableColumns.table,
});

/** Line ends inside strings and names are escaped, so these are all layout. */
function onOneLine(statement: string): string {
  return statement
    .replace(/\(\n +/g, "(")
    .replace(/\n *\)/g, ")")
    .replace(/\n */g, " ");
}

export const columns = listing(
  async (context, wanted) =>
    (await everyTable(context, wanted, "SHOW COLUMNS")).flatMap((row) => {
      const { definition } = row.table;
      const { partitionBy, orderBy, primaryKey = orderBy, sampleBy } = definition;
      const keys = [partitionBy, orderBy, primaryKey, sampleBy].map((key) =>
        columnsIn([key], definition, context),
      );
      return definition.columns.map((column, i) => ({
        ...{ ...row, column, position: i + 1 },
        base: baseType(parseType(column.type)),
        isInKey: keys.map((key) => key.has(column.name)),
      }));
    }),
  {
    ...tableColumns,
    name: ["String", ({ column }) => column.name],
    type: ["String", ({ column }) => column.type],
    position: ["UInt64", ({ position }) => position],
    default_kind: ["String", ({ column }) => column.default?.kind],
    default_expression: ["String", ({ column }) => column.default?.expression],
    comment: ["String", ({ column }) => column.comment],
    is_in_partition_key: ["UInt8", ({ isInKey }) => isInKey[0]],
    is_in_sorting_key: ["UInt8", ({ isInKey }) => isInKey[1]],
    is_in_primary_key: ["UInt8", ({ isInKey }) => isInKey[2]],
    is_in_sampling_key: ["UInt8", ({ isInKey }) => isInKey[3]],
    compression_codec: ["String", ({ column }) => column.codec && `CODEC(${column.codec})`],
    character_octet_length: [
      "Nullable(UInt64)",
      ({ base }) => (base.kind === "FixedString" ? base.length : undefined),
    ],
    numeric_precision: ["Nullable(UInt64)", ({ base }) => digitsOf(base)?.precision],
    numeric_precision_radix: ["Nullable(UInt64)", ({ base }) => digitsOf(base)?.radix],
    numeric_scale: ["Nullable(UInt64)", ({ base }) => digitsOf(base)?.scale],
    datetime_precision: [
      "Nullable(UInt64)",
      ({ base }) => (base.kind === "DateTime64" ? base.scale : isTemporal(base) ? 0 : undefined),
    ],
  },
);

function digitsOf(type: DataType): { precision: number; radix: number; scale: number } | undefined {
  if (type.kind === "Decimal") return { precision: type.precision, radix: 10, scale: type.scale };
  return type.kind === "Integer" ? { precision: type.bits, radix: 2, scale: 0 } : undefined;
}

export const dataSkippingIndices = listing(
  async (context, wanted) =>
    (await wantedTables(context, wanted, "SHOW COLUMNS")).flatMap((row) =>
      (row.table.definition.indexes ?? []).map((index) => ({ ...row, index })),
    ),
  {
    ...tableColumns,
    name: ["String", ({ index }) => index.name],
    type: ["String", ({ index }) => index.type.split("(")[0]],
    type_full: ["String", ({ index }) => index.type],
    expr: ["String", ({ index }) => keyText(index.expression)],
    granularity: ["UInt64", ({ index }) => index.granularity],
  },
);
