/** INSERT: every part is uploaded first and one commit names them all, so a failure stores nothing. */

import { castValue } from "../builtins/cast/cast.ts";
import { compileExprs } from "../builtins/evaluate.ts";
import type { ColumnDefinition, TableDefinition } from "../catalog/definition.ts";
import { isDistributed, isExternal } from "../catalog/engines.ts";
import { getTable } from "../catalog/snapshot.ts";
import type { DataType, Field } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import { fail } from "../errors.ts";
import type { InputBlock } from "../formats/format.ts";
import { inputFormat } from "../formats/registry.ts";
import { Analyzer, analyzeOver } from "../plan/analyzer.ts";
import { withSettings } from "../plan/context.ts";
import { withFullNames } from "../plan/dictionaries/names.ts";
import { isClusterCall } from "../plan/distributed/target.ts";
import type { Plan } from "../plan/plan.ts";
import { topLevel } from "../plan/scope.ts";
import { asColumns, fieldOf, isOrdinary } from "../plan/table-schema.ts";
import type { Insert } from "../sql/ast/statement.ts";
import { parseExpression } from "../sql/parse.ts";
import { openStorage, type QueryContext } from "./context.ts";
import { insertIntoCluster, insertIntoDistributed } from "./distributed/insert.ts";
import { changingFiles, type ExportTarget, exportRows, functionTarget, tableTarget } from "./files/export.ts";
import { commitInsert } from "./inserts/commit-insert.ts";
import { deliver } from "./inserts/deliver.ts";
import { InsertIdentity } from "./inserts/identity.ts";
import { planOutput, run } from "./select.ts";

export async function insert(
  statement: Insert,
  data: AsyncIterable<Uint8Array>,
  context: QueryContext,
): Promise<void> {
  const { into } = statement;
  const input: Input = (definition) => inputOf(statement, definition, data, context);
  if (into && isClusterCall(into.call)) return insertIntoCluster(into.call, input, context);
  if (into)
    return insertIntoFiles(statement, (queried) => functionTarget(into, queried, context), data, context);
  const { snapshot, table } = await openStorage(statement.table, context);
  if (getTable(snapshot, statement.table.name).definition.view?.windows)
    fail("NOT_IMPLEMENTED", "A window view takes its rows from its source, so insert them there");
  if (isExternal(table.definition)) {
    const own = withSettings(context, table.definition.settings);
    const write = (): Promise<void> =>
      insertIntoFiles(statement, () => tableTarget(table.definition, own), data, own);
    return changingFiles(snapshot, table, write, context);
  }
  if (isDistributed(table.definition)) return insertIntoDistributed({ snapshot, table }, input, context);
  const { blocks, ids } = await input(table.definition);
  const uploads = await deliver(snapshot, table, blocks, context);
  await commitInsert(snapshot, uploads, ids(), context);
}

/** Gives the statement's rows for a table and, once they have been read, the ids by which it would be known again. */
export type Input = (
  definition: TableDefinition,
) => Promise<{ blocks: AsyncIterable<InputBlock>; ids(): string[] }>;

async function inputOf(
  statement: Insert,
  definition: TableDefinition,
  data: AsyncIterable<Uint8Array>,
  context: QueryContext,
): ReturnType<Input> {
  const { source } = statement;
  const fields = targetFields(statement, definition, context);
  const identity = new InsertIdentity(
    statement,
    fields.map(({ name }) => name),
    definition,
    context,
  );
  const blocks =
    source.kind === "query"
      ? queryRows(await planOutput(source.query, context, context.environment), fields, context)
      : formatRows(source.format, identity.watchBytes(data), fields, context);
  return { blocks: identity.watchRows(blocks), ids: () => identity.finish() };
}

async function insertIntoFiles(
  statement: Insert,
  targetFor: (queried?: readonly Field[]) => ExportTarget,
  data: AsyncIterable<Uint8Array>,
  context: QueryContext,
): Promise<void> {
  const { source } = statement;
  const origin =
    source.kind === "query" ? await planOutput(source.query, context, context.environment) : source.format;
  const target = targetFor(typeof origin === "string" ? undefined : origin.fields);
  const fields = targetFields(statement, target.definition, context);
  const rows =
    typeof origin === "string"
      ? formatRows(origin, data, fields, context)
      : queryRows(origin, fields, context);
  await exportRows(target, rows, context);
}

export function targetFields(
  { columns }: Insert,
  definition: TableDefinition,
  context: QueryContext,
): Field[] {
  const ordinary = definition.columns.filter(isOrdinary).map(fieldOf);
  if (!columns) return ordinary;
  const analyzer = new Analyzer(
    { columns: asColumns(ordinary), aliases: new Map(), outer: topLevel },
    context,
  );
  const names = columns.flatMap((each) =>
    typeof each === "string" ? each : analyzer.analyzeList([each]).map(({ name }) => name),
  );
  return names.map((name, i) => {
    if (names.indexOf(name) < i) fail("DUPLICATE_COLUMN", `Column ${name} is listed twice`);
    return fieldOf(insertableColumn(definition, name, context));
  });
}

function insertableColumn(
  definition: TableDefinition,
  name: string,
  { settings }: QueryContext,
): ColumnDefinition {
  const column = definition.columns.find((each) => each.name === name);
  if (!column || column.default?.kind === "ALIAS")
    fail("NO_SUCH_COLUMN_IN_TABLE", `The table stores no column ${name}`);
  if (column.default?.kind === "MATERIALIZED" && !settings.insert_allow_materialized_columns) {
    fail("ILLEGAL_COLUMN", `Column ${name} is MATERIALIZED, so it cannot be inserted`);
  }
  return column;
}

/** A query's columns go to the target fields by position. */
export async function* queryRows(
  plan: Plan,
  targets: readonly Field[],
  context: QueryContext,
): AsyncIterable<InputBlock> {
  if (plan.fields.length !== targets.length) {
    const counts = `The query gives ${plan.fields.length} columns, but ${targets.length} are to be inserted`;
    fail("NUMBER_OF_COLUMNS_DOESNT_MATCH", counts);
  }
  const fields = targets.map(({ name }, i) => ({ name, type: plan.fields[i].type }));
  for await (const block of run(plan, context)) yield { ...block, fields };
}

export function formatRows(
  format: string,
  data: AsyncIterable<Uint8Array>,
  fields: readonly Field[],
  context: QueryContext,
): AsyncIterable<InputBlock> {
  const { settings, codecs, memoryBytes } = context;
  const evaluate = (sql: string, type: DataType): Value => {
    const [node, dictionaries] = withFullNames(parseExpression(sql), context);
    if (dictionaries.length > 0)
      fail("SUPPORT_IS_DISABLED", "VALUES cannot use a dictionary. Write INSERT ... SELECT");
    const expr = analyzeOver(node, [], context);
    const [given] = compileExprs([expr], [], context)({ rows: 1, columns: [] });
    return given.get(0) === null ? null : castValue(given.get(0), expr.type, type);
  };
  return inputFormat(format).read(data, { fields, settings, codecs, memoryBytes, evaluate });
}
