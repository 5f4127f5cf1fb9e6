/** SHOW and EXISTS. */
import { attachedTables, existing, findTable } from "../catalog/snapshot.ts";
import { textToByteString } from "../columns/bytes.ts";
import { quoteName, quoteString } from "../columns/quote.ts";
import { Str, UInt8 } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { createStatementOf } from "../plan/create-statement.ts";
import { tableToRead } from "../plan/engines/index.ts";
import { snapshotToRead } from "../plan/history.ts";
import { relationOf } from "../plan/relation.ts";
import { topLevel } from "../plan/scope.ts";
import { SYSTEM_DATABASE, systemTables } from "../plan/system/index.ts";
import type { Select, TableName } from "../sql/ast/query.ts";
import type { Exists, ShowColumns, ShowCreate, ShowNames } from "../sql/ast/statement.ts";
import { parseQuery } from "../sql/parse.ts";
import type { QueryContext, Rows } from "./context.ts";
import { listedRows, select } from "./select.ts";

export async function showNames(statement: ShowNames, context: QueryContext): Promise<Rows> {
  const names = await (statement.of === "databases"
    ? databaseNames(context)
    : tableNames(statement, context));
  return listNames(names, statement, context);
}

export function listNames(
  names: readonly string[],
  statement: ShowNames,
  context: QueryContext,
): Promise<Rows> {
  const rows = names.map((name) => [textToByteString(name)]);
  const listing = relationOf({ kind: "values", fields: [{ name: "name", type: Str }], rows }, context);
  const query = narrowed("SELECT name FROM listing ORDER BY name", statement);
  return select(query, context, { ...topLevel, tables: new Map([["listing", async () => listing]]) });
}

export async function showColumns(statement: ShowColumns, context: QueryContext): Promise<Rows> {
  const { database = context.database, name } = statement.table;
  const listing = `
    SELECT name AS field, type, if(type LIKE 'Nullable%' OR type LIKE 'LowCardinality(Nullable%', 'YES', 'NO') AS \`null\`,
      multiIf(is_in_primary_key, 'PRI SOR', is_in_sorting_key, 'SOR', '') AS key,
      if(default_kind IN ('ALIAS', 'DEFAULT', 'MATERIALIZED'), default_expression, NULL) AS default, '' AS extra
      ${statement.isFull ? ", NULL AS collation, comment, '' AS privileges" : ""}
    FROM system.columns WHERE database = ${quoteString(database)} AND table = ${quoteString(name)}`;
  return select(narrowed(`SELECT * FROM (${listing}) ORDER BY field`, statement), context);
}

function narrowed(sql: string, { where, limit }: Pick<ShowNames, "where" | "limit">): Select {
  return { ...(parseQuery(sql) as Select), where, limit: limit && { count: limit, withTies: false } };
}

async function databaseNames({ catalog, access }: QueryContext): Promise<string[]> {
  const names = (await catalog.readAll()).map(({ database }) => database);
  return [SYSTEM_DATABASE, ...names.filter((name) => access.has("SHOW DATABASES", name))];
}

async function tableNames({ database: given, of }: ShowNames, context: QueryContext): Promise<string[]> {
  const database = given ?? context.database;
  if (database === SYSTEM_DATABASE) return of === "tables" ? [...systemTables().keys()] : [];
  if (!context.access.has("SHOW DATABASES", database)) return [];
  return attachedTables(existing(await snapshotToRead(database, context)))
    .filter(({ definition }) => of === "tables" || definition.dictionary)
    .map(({ name }) => name)
    .filter((name) => context.access.has("SHOW TABLES", database, name));
}

export async function showCreate({ target }: ShowCreate, context: QueryContext): Promise<Rows> {
  const text =
    "table" in target ? await tableStatement(target, context) : await databaseStatement(target, context);
  return listedRows([{ name: "statement", type: Str }], [[textToByteString(text)]], context);
}

async function tableStatement(
  { table: name, isView, isDictionary }: Extract<Exists["target"], { table: TableName }>,
  context: QueryContext,
): Promise<string> {
  if ((name.database ?? context.database) === SYSTEM_DATABASE) {
    fail("CANNOT_GET_CREATE_TABLE_QUERY", "No statement creates a system table. DESCRIBE shows its columns");
  }
  const { snapshot, table } = await tableToRead(name, context, "SHOW COLUMNS");
  if (isView && !table.definition.view) fail("BAD_ARGUMENTS", `Table ${table.name} is not a view`);
  if (isDictionary && !table.definition.dictionary)
    fail("BAD_ARGUMENTS", `Table ${table.name} is not a dictionary`);
  return createStatementOf(snapshot, table);
}

async function databaseStatement(
  { database }: { database: string },
  { catalog }: QueryContext,
): Promise<string> {
  const { comment } = existing(await catalog.read(database));
  return `CREATE DATABASE ${quoteName(database)}\nENGINE = Atomic${comment ? `\nCOMMENT ${quoteString(comment)}` : ""}`;
}

export async function exists({ target }: Exists, context: QueryContext): Promise<Rows> {
  return listedRows([{ name: "result", type: UInt8 }], [[Number(await isThere(target, context))]], context);
}

async function isThere(target: Exists["target"], context: QueryContext): Promise<boolean> {
  if ("database" in target)
    return target.database === SYSTEM_DATABASE || (await context.catalog.read(target.database)).exists;
  const { database = context.database, name } = target.table;
  if (database === SYSTEM_DATABASE) return !target.isView && !target.isDictionary && systemTables().has(name);
  const table = findTable(await snapshotToRead(database, context), name);
  if (target.isDictionary) return table?.definition.dictionary !== undefined;
  return table !== undefined && (!target.isView || table.definition.view !== undefined);
}
