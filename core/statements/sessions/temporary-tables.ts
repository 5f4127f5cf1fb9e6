/** The statements on temporary tables. Their rows are part of the session, so a statement is stored whole or not at all. */

import type { TableDefinition } from "../../catalog/definition.ts";
import { LARGEST_SESSION_BYTES, sessionTooLarge, type TemporaryTable } from "../../catalog/sessions.ts";
import { firstSnapshot } from "../../catalog/snapshot.ts";
import { textToByteString } from "../../columns/bytes.ts";
import { quoteName } from "../../columns/quote.ts";
import { Str, UInt8 } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { createStatementOf } from "../../plan/create-statement.ts";
import { demandDictionaries, namedInStoredSql } from "../../plan/dictionaries/names.ts";
import { loadForDefinition } from "../../plan/dictionaries/open.ts";
import { tableToRead } from "../../plan/engines/index.ts";
import type { Plan } from "../../plan/plan.ts";
import { fieldOf, isOrdinary } from "../../plan/table-schema.ts";
import type { TableName } from "../../sql/ast/query.ts";
import type { CreateTable, Insert, Statement } from "../../sql/ast/statement.ts";
import type { QueryContext, Rows } from "../context.ts";
import { checkDefinition, columnsOfFields, defineColumns, defineConstraint } from "../define-table.ts";
import { formatRows, queryRows, targetFields } from "../insert.ts";
import { listedRows, planOutput } from "../select.ts";
import { listNames } from "../show.ts";
import { asTable, emptyTable, memoryTable, TEMPORARY_DATABASE, temporaryNamed, withRows } from "./scope.ts";

type Tables = readonly TemporaryTable[];

/** Undefined unless the statement only reads. */
export function describeTemporary(
  statement: Statement,
  context: QueryContext,
): Rows | Promise<Rows> | undefined {
  if (statement.kind === "showNames")
    return listNames([...(context.temporaryTables?.keys() ?? [])], statement, context);
  if ((statement.kind !== "exists" && statement.kind !== "showCreate") || !("table" in statement.target))
    return undefined;
  const { table: name } = statement.target;
  const table = temporaryNamed(name, context);
  if (statement.kind === "exists")
    return listedRows([{ name: "result", type: UInt8 }], [[table ? 1 : 0]], context);
  const [, ...lines] = createStatementOf(
    firstSnapshot(TEMPORARY_DATABASE),
    asTable(table ?? missing(name)),
  ).split("\n");
  const text = [`CREATE TEMPORARY TABLE ${quoteName(name.name)}`, ...lines].join("\n");
  return listedRows([{ name: "statement", type: Str }], [[textToByteString(text)]], context);
}

/** Gives `tables` itself if nothing changes. */
export async function changedTables(
  statement: Statement,
  data: AsyncIterable<Uint8Array>,
  tables: Tables,
  context: QueryContext,
): Promise<Tables> {
  const find = ({ database, name }: TableName): TemporaryTable | undefined =>
    database === undefined
      ? tables.find((table) => table.name === name)
      : fail("BAD_DATABASE_FOR_TEMPORARY_TABLE", "A temporary table belongs to no database");
  const having = (table: TemporaryTable): Tables => [
    ...tables.filter(({ name }) => name !== table.name),
    table,
  ];
  switch (statement.kind) {
    case "createTable":
      if (!find(statement.table) || statement.onConflict === "replace")
        return having(await create(statement, context));
      if (statement.onConflict === "skip") return tables;
      return fail("TABLE_ALREADY_EXISTS", `Temporary table ${statement.table.name} already exists`);
    case "insert":
      return having(
        await insert(statement, data, find(statement.table) ?? missing(statement.table), context),
      );
    case "truncate": {
      const table = find(statement.table);
      if (table) return having(emptyTable(table.name, table.definition));
      return statement.ifExists ? tables : missing(statement.table);
    }
    case "dropTable": {
      const dropped = statement.tables.flatMap(
        (name) => find(name) ?? (statement.ifExists ? [] : missing(name)),
      );
      return dropped.length > 0 ? tables.filter((table) => !dropped.includes(table)) : tables;
    }
    default:
      return fail("NOT_IMPLEMENTED", "This statement has no TEMPORARY form");
  }
}

function missing({ name }: TableName): never {
  fail("UNKNOWN_TABLE", `The session has no temporary table ${name}`);
}

function checkSize(bytes: number): void {
  if (bytes > LARGEST_SESSION_BYTES) sessionTooLarge();
}

async function create(statement: CreateTable, context: QueryContext): Promise<TemporaryTable> {
  context.access.demand("CREATE TEMPORARY TABLE");
  const { engine, ...clauses } = statement.storage;
  const hasClause = Object.values(clauses).flat().some(Boolean) || statement.indexes.length > 0;
  if (hasClause || (engine && engine.name !== "Memory")) {
    fail(
      "NOT_IMPLEMENTED",
      "A temporary table has the engine Memory, with no keys, indexes, TTL or settings",
    );
  }
  const plan = statement.from && (await planOutput(statement.from.query, context, context.environment));
  const definition = await definitionOf(statement, plan, context);
  // AS may have brought defaults that the statement itself does not name.
  demandDictionaries(namedInStoredSql(definition), context);
  await loadForDefinition(definition, context);
  checkDefinition(TEMPORARY_DATABASE, definition, { ...context, parameters: undefined });
  const table = emptyTable(statement.table.name, definition);
  if (!plan || statement.from?.empty) return table;
  return withRows(
    table,
    queryRows(plan, definition.columns.filter(isOrdinary).map(fieldOf), context),
    checkSize,
    context,
  );
}

async function definitionOf(
  statement: CreateTable,
  query: Plan | undefined,
  context: QueryContext,
): Promise<TableDefinition> {
  const { like, columns, constraints, comment } = statement;
  const model = like && (await modelOf(like, context));
  const declared =
    query && columns.length === 0 ? columnsOfFields(query.fields) : defineColumns(columns, context);
  const elements = model
    ? {
        columns: model.columns.map((column) => ({ ...column, ttl: undefined })),
        constraints: model.constraints,
      }
    : { columns: declared, constraints: constraints.map(defineConstraint) };
  return { ...memoryTable(elements, context), comment };
}

async function modelOf(name: TableName, context: QueryContext): Promise<TableDefinition> {
  const temporary = temporaryNamed(name, context);
  if (temporary) return temporary.definition;
  return (await tableToRead(name, context, "SHOW COLUMNS")).table.definition;
}

async function insert(
  statement: Insert,
  data: AsyncIterable<Uint8Array>,
  table: TemporaryTable,
  context: QueryContext,
): Promise<TemporaryTable> {
  const { source } = statement;
  await loadForDefinition(table.definition, context);
  const fields = targetFields(statement, table.definition, context);
  const rows =
    source.kind === "query"
      ? queryRows(await planOutput(source.query, context, context.environment), fields, context)
      : formatRows(source.format, data, fields, context);
  const filled = await withRows(table, rows, checkSize, context);
  context.progress.writtenRows += filled.block.rows - table.block.rows;
  return filled;
}
