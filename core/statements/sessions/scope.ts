/**
 * Brings a session's temporary tables, and the external ones that came with a request, into a statement's reach.
 *
 * Invariant: they hide stored tables of the same name only in the client's own SQL. They are handed down as
 * named subqueries are, so no view sees them, and a statement that would be stored may not name them.
 */

import type { TableDefinition } from "../../catalog/definition.ts";
import type { TemporaryTable } from "../../catalog/sessions.ts";
import type { Table } from "../../catalog/snapshot.ts";
import { type Block, blockBytes, concatBlocks, splitBlock } from "../../columns/block.ts";
import { plain } from "../../columns/column.ts";
import { emptyColumn } from "../../columns/convert.ts";
import type { Field } from "../../columns/types.ts";
import { fail, QueryError } from "../../errors.ts";
import { oneChunk } from "../../formats/chunk-reader.ts";
import type { InputBlock } from "../../formats/format.ts";
import { withAdditionalFilter } from "../../plan/additional-filters.ts";
import type { PlanContext } from "../../plan/context.ts";
import { loadForDefinition } from "../../plan/dictionaries/open.ts";
import { planGivenRows } from "../../plan/engines/given-rows.ts";
import type { Relation } from "../../plan/relation.ts";
import { topLevel } from "../../plan/scope.ts";
import { fieldOf, isStored } from "../../plan/table-schema.ts";
import type { ExternalTable } from "../../query.ts";
import type { TableName } from "../../sql/ast/query.ts";
import type { Statement } from "../../sql/ast/statement.ts";
import { parseStructure, parseType } from "../../sql/data-type.ts";
import { nodesOf } from "../../sql/rewrite.ts";
import { rowCompleter } from "../complete-rows.ts";
import type { QueryContext } from "../context.ts";
import { columnsOfFields, defineTable, type TableElements } from "../define-table.ts";
import { formatRows } from "../insert.ts";

/** ClickHouse's name for where they are. */
export const TEMPORARY_DATABASE = "_temporary_and_external_tables";

/** The statements whose queries run at once, and may therefore read these tables. */
const PASSING = ["select", "explain", "describe", "insert", "createTable"];

export async function withTemporaryTables(context: QueryContext): Promise<QueryContext> {
  const { session, externalTables = [] } = context;
  if (!session?.state.tables.length && externalTables.length === 0) return context;
  const temporaryTables = new Map(session?.state.tables.map((table) => [table.name, table]));
  for (const table of externalTables) {
    if (temporaryTables.has(table.name))
      fail("TABLE_ALREADY_EXISTS", `There are two temporary tables ${table.name}`);
    temporaryTables.set(table.name, await readExternal(table, context));
  }
  const tables = new Map(
    Array.from(temporaryTables, ([name, table]) => [
      name,
      (inner: PlanContext) => planTemporary(table, inner),
    ]),
  );
  return { ...context, temporaryTables, environment: { ...topLevel, tables } };
}

async function planTemporary(table: TemporaryTable, context: PlanContext): Promise<Relation> {
  await loadForDefinition(table.definition, context);
  const relation = planGivenRows(TEMPORARY_DATABASE, asTable(table), [...splitBlock(table.block)], context);
  return withAdditionalFilter(relation, [[table.name]], context);
}

export function asTable({ name, definition }: TemporaryTable): Table {
  return { id: name, name, definition, parts: [], nextBlock: 1 };
}

export function temporaryNamed(
  { database, name }: TableName,
  context: QueryContext,
): TemporaryTable | undefined {
  return database === undefined ? context.temporaryTables?.get(name) : undefined;
}

/** Whether the statement makes, changes or shows one. Fails if it names one where only a stored table will do. */
export function isOnTemporaryTables(statement: Statement, context: QueryContext): boolean {
  if ("isTemporary" in statement && statement.isTemporary) return true;
  if (!context.temporaryTables) return false;
  const isTemporary = (name: TableName): boolean => temporaryNamed(name, context) !== undefined;
  const targets = targetsOf(statement);
  if (targets.length > 0 && targets.every(isTemporary)) return true;
  const named = [...targets, ...otherTablesOf(statement)].find(isTemporary);
  return named
    ? fail("NOT_IMPLEMENTED", `This statement cannot use the temporary table ${named.name}`)
    : false;
}

/** Of the statements that work on a temporary table as they do on a stored one. */
function targetsOf(statement: Statement): readonly TableName[] {
  if (statement.kind === "dropTable")
    return statement.onlyViews || statement.isDictionary ? [] : statement.tables;
  if (statement.kind === "truncate" || (statement.kind === "insert" && !statement.into))
    return [statement.table];
  return statement.kind === "showCreate" && "table" in statement.target ? [statement.target.table] : [];
}

function otherTablesOf(statement: Statement): TableName[] {
  if (statement.kind === "createTable") return statement.like ? [statement.like] : [];
  if (PASSING.includes(statement.kind)) return [];
  if (statement.kind === "rename") return statement.pairs.flatMap(({ from, to }) => [from, to]);
  const read = nodesOf(statement).flatMap((node): TableName[] => {
    if (node.kind === "source") return node.source.kind === "table" ? [node.source.table] : [];
    const set = node.kind === "call" && /^(global)?(not)?in$/i.test(node.name) ? node.args[1] : undefined;
    return set?.kind === "identifier" ? [{ at: set.at, name: set.parts.join(".") }] : [];
  });
  const { table, to } = statement as { table?: TableName; to?: TableName };
  return [
    ...read,
    ...[to, statement.kind.startsWith("create") ? undefined : table].flatMap((name) => name ?? []),
  ];
}

async function readExternal(given: ExternalTable, context: QueryContext): Promise<TemporaryTable> {
  const { name, format, data } = given;
  const claim = context.memory.claim(`external table ${name}`);
  context.onEnd(async () => claim.release());
  try {
    const fields = fieldsOf(given);
    const empty = emptyTable(name, memoryTable({ columns: columnsOfFields(fields) }, context));
    return await withRows(empty, formatRows(format, oneChunk(data), fields, context), claim.hold, context);
  } catch (thrown) {
    throw thrown instanceof QueryError ? thrown.at(`in external table ${name}`) : thrown;
  }
}

function fieldsOf({ structure, types }: ExternalTable): Field[] {
  if (structure) return parseStructure(structure);
  const tuple = parseType(`Tuple(${types})`);
  return (tuple.kind === "Tuple" ? tuple.elements : []).map((type, i) => ({ name: `_${i + 1}`, type }));
}

export function memoryTable(elements: TableElements, context: QueryContext): TableDefinition {
  const definition = defineTable(elements, { ttl: [], settings: [] }, context);
  return { ...definition, engine: { name: "Memory", args: [] }, orderBy: undefined };
}

export function emptyTable(name: string, definition: TableDefinition): TemporaryTable {
  const columns = definition.columns.filter(isStored).map((column) => emptyColumn(fieldOf(column).type));
  return { name, definition, block: { rows: 0, columns } };
}

/** `checkSize` is told the table's bytes as they grow. */
export async function withRows(
  table: TemporaryTable,
  rows: AsyncIterable<InputBlock>,
  checkSize: (bytes: number) => void,
  context: QueryContext,
): Promise<TemporaryTable> {
  const complete = rowCompleter(table.definition, context);
  const blocks: Block[] = [table.block];
  let bytes = blockBytes(table.block);
  for await (const given of rows) {
    const block = { rows: given.rows, columns: complete(given).columns.map(plain) };
    bytes += blockBytes(block);
    checkSize(bytes);
    blocks.push(block);
  }
  return { ...table, block: concatBlocks(blocks) };
}
