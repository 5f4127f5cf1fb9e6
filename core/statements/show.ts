/** SHOW and EXISTS. */
import { existing, findTable } from "../catalog/snapshot.ts";
import { textToByteString } from "../columns/bytes.ts";
import { quoteName, quoteString } from "../columns/quote.ts";
import { Str, UInt8 } from "../columns/types.ts";
import { createStatementOf } from "../plan/create-statement.ts";
import { relationOf } from "../plan/relation.ts";
import { topLevel } from "../plan/scope.ts";
import { SYSTEM_DATABASE, systemTables } from "../plan/system/index.ts";
import type { Select, TableName } from "../sql/ast/query.ts";
import type { Exists, ShowCreate, ShowNames } from "../sql/ast/statement.ts";
import { parseQuery } from "../sql/parse.ts";
import { openTable, type QueryContext, type Rows } from "./context.ts";
import { listedRows, select } from "./select.ts";

export async function showNames(statement: ShowNames, context: QueryContext): Promise<Rows> {
  const names = await (statement.of === "databases"
    ? databaseNames(context)
    : tableNames(statement.database, context));
  const rows = names.map((name) => [textToByteString(name)]);
  const listing = relationOf({ kind: "values", fields: [{ name: "name", type: Str }], rows }, context);
  const query: Select = {
    ...(parseQuery("SELECT name FROM listing ORDER BY name") as Select),
    where: statement.where,
    limit: statement.limit && { count: statement.limit, withTies: false },
  };
  return select(query, context, { ...topLevel, tables: new Map([["listing", async () => listing]]) });
}

async function databaseNames({ catalog }: QueryContext): Promise<string[]> {
  return [SYSTEM_DATABASE, ...(await catalog.readAll()).map(({ database }) => database)];
}

async function tableNames(given: string | undefined, context: QueryContext): Promise<string[]> {
  const database = given ?? context.database;
  if (database === SYSTEM_DATABASE) return [...systemTables.keys()];
  return existing(await context.catalog.read(database)).tables.map(({ name }) => name);
}

export async function showCreate({ target }: ShowCreate, context: QueryContext): Promise<Rows> {
  const text =
    "table" in target ? await tableStatement(target, context) : await databaseStatement(target, context);
  return listedRows([{ name: "statement", type: Str }], [[textToByteString(text)]], context);
}

async function tableStatement({ table: name }: { table: TableName }, context: QueryContext): Promise<string> {
  const { database, table } = await openTable(name, context);
  return createStatementOf(database, table);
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
  if (database === SYSTEM_DATABASE) return systemTables.has(name);
  return findTable(await context.catalog.read(database), name) !== undefined;
}
