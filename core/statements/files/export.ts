/** INSERT INTO FUNCTION, and INSERT into a table of files. */

import { callExpr } from "../../builtins/call.ts";
import { constantExpr, type Expr } from "../../builtins/expr.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import { type Snapshot, sameTable, type Table, withTable } from "../../catalog/snapshot.ts";
import { viewsOf } from "../../catalog/views.ts";
import type { Blocks } from "../../columns/block.ts";
import { type Field, Str } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { type FileArguments, kindNamed } from "../../files/arguments.ts";
import { HIVE_NULL } from "../../files/path-columns.ts";
import { demandSource, openVolume } from "../../files/volume.ts";
import { writeFiles } from "../../files/write.ts";
import type { InputBlock } from "../../formats/format.ts";
import { analyzeOver } from "../../plan/analyzer.ts";
import { encodingOf, engineArguments, functionArguments } from "../../plan/files/arguments.ts";
import { topLevel } from "../../plan/scope.ts";
import { asColumns, fieldOf, isStored } from "../../plan/table-schema.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { Insert } from "../../sql/ast/statement.ts";
import { parseStructure } from "../../sql/data-type.ts";
import { parseExpression } from "../../sql/parse.ts";
import { rowCompleter } from "../complete-rows.ts";
import type { QueryContext } from "../context.ts";
import { columnsOfFields, defineTable } from "../define-table.ts";

export interface ExportTarget {
  readonly given: FileArguments;
  readonly definition: TableDefinition;
  readonly partitionBy?: Expression;
}

/** A table function as a table: with the columns of its structure, or else those of the query. */
export function functionTarget(
  { call, partitionBy }: NonNullable<Insert["into"]>,
  queried: readonly Field[] | undefined,
  context: QueryContext,
): ExportTarget {
  if (!kindNamed(call.name)) fail("NOT_IMPLEMENTED", `Table function ${call.name} cannot be written to`);
  const given = functionArguments(call, topLevel, context);
  demandSource("WRITE", given.address, context.access);
  const fields = given.structure ? parseStructure(given.structure) : queried;
  if (!fields) fail("CANNOT_EXTRACT_TABLE_STRUCTURE", `Without a SELECT, ${call.name} needs a structure`);
  const repeated = fields.find(({ name }, i) => fields.findIndex((other) => other.name === name) < i);
  if (repeated) fail("DUPLICATE_COLUMN", `Two columns are named ${repeated.name}`);
  const definition = defineTable({ columns: columnsOfFields(fields) }, { ttl: [], settings: [] }, context);
  return { given, definition, partitionBy };
}

export function tableTarget(definition: TableDefinition, context: QueryContext): ExportTarget {
  const partitionBy =
    definition.partitionBy === undefined ? undefined : parseExpression(definition.partitionBy);
  return { given: engineArguments(definition, context), definition, partitionBy };
}

export function exportRows(
  { given, definition, partitionBy }: ExportTarget,
  input: AsyncIterable<InputBlock>,
  context: QueryContext,
): Promise<void> {
  if (definition.pathColumns?.length)
    fail("NOT_IMPLEMENTED", "A table whose columns were inferred from Hive partitions cannot be written to");
  const volume = openVolume(given.address, context);
  const fields = definition.columns.filter(isStored).map(fieldOf);
  const complete = rowCompleter(definition, context);
  async function* blocks(): Blocks {
    for await (const block of input) yield complete(block);
  }
  const partitionId = partitionBy && partitionIdOf(partitionBy, fields, context);
  const target = { ...encodingOf(given, [volume.pattern]), volume, fields, partitionId };
  return writeFiles(target, blocks(), context, context.progress);
}

function partitionIdOf(key: Expression, fields: readonly Field[], context: QueryContext): Expr {
  const text = callExpr("toString", [analyzeOver(key, asColumns(fields), context)], context);
  return callExpr("ifNull", [text, constantExpr(Str, HIVE_NULL)], context);
}

/** Counts the insert, even if it fails part of the way, so that the table's index is known to be behind. */
export async function changingFiles(
  snapshot: Snapshot,
  table: Table,
  write: () => Promise<void>,
  { catalog }: QueryContext,
): Promise<void> {
  if (viewsOf(snapshot, table).length > 0)
    fail("NOT_IMPLEMENTED", "An insert into external files cannot feed materialized views");
  try {
    await write();
  } finally {
    await catalog.commit(snapshot.database, (current) => {
      const latest = sameTable(current, table);
      return withTable(current, { ...latest, nextBlock: latest.nextBlock + 1 });
    });
  }
}
