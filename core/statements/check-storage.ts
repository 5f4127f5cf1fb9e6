/** Checks a definition's engine and the clauses that go with it. */

import { columnsUsed, exprKey } from "../builtins/expr.ts";
import type { TableDefinition } from "../catalog/definition.ts";
import { engineOf, isMergeTree } from "../catalog/engines.ts";
import type { Table } from "../catalog/snapshot.ts";
import { byPartition, tableTotals } from "../catalog/table-parts.ts";
import { hasOwnOrder } from "../columns/dynamic-types.ts";
import { type DataType, innerTypes, isNullable } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { compileRule } from "../mergetree/rules/index.ts";
import type { TableLayout } from "../mergetree/table.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import type { AnalysisContext } from "../plan/context.ts";
import { checkRepeatable } from "../plan/table/repeatable.ts";
import { asColumns, isOrdinary, keyExpressions, layoutOfTable, samplingKeyOf } from "../plan/table-schema.ts";
import { type TableSettings, tableSettingsOf } from "../settings/table.ts";
import { checkProjections } from "./projections.ts";

export function checkStorage(database: string, definition: TableDefinition, context: AnalysisContext): void {
  const { args, arity } = engineOf(definition);
  if (args.length < arity[0] || args.length > arity[1]) {
    fail(
      "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      `Engine ${definition.engine.name} cannot take ${args.length} arguments`,
    );
  }
  if (isMergeTree(definition)) checkMergeTree(database, definition, context);
  else if (definition.engine.name === "S3") checkS3(database, definition, context);
  else checkNoClauses(definition);
}

/** Refuses an insert into a table that has as many parts as it may. */
export function checkPartCount(table: Table): void {
  if (!isMergeTree(table.definition)) return;
  const settings = tableSettingsOf(table.definition.settings);
  const check = (
    parts: number,
    where: string,
    setting: "max_parts_in_total" | "parts_to_throw_insert",
  ): void => {
    if (parts < settings[setting]) return;
    fail("TOO_MANY_PARTS", `${where} has ${parts} parts, and ${setting} is ${settings[setting]}`);
  };
  check(tableTotals(table).parts, `Table ${table.name}`, "max_parts_in_total");
  if (!table.definition.settings.some(([name]) => name === "parts_to_throw_insert")) return;
  // Parts that have settled into manifests are not counted, which would take requests.
  for (const parts of byPartition(table.parts)) {
    check(parts.length, `Partition ${parts[0].partitionId} of table ${table.name}`, "parts_to_throw_insert");
  }
}

function checkNoClauses(definition: TableDefinition): void {
  const clauses = {
    "ORDER BY": definition.orderBy,
    "PARTITION BY": definition.partitionBy,
    "SAMPLE BY": definition.sampleBy,
    TTL: definition.ttl ?? definition.columns.find(({ ttl }) => ttl),
    INDEX: definition.indexes?.[0],
    PROJECTION: definition.projections?.[0],
  };
  for (const [clause, given] of Object.entries(clauses)) {
    if (given) fail("BAD_ARGUMENTS", `Engine ${definition.engine.name} has no ${clause}`);
  }
}

/** Its PARTITION BY is for inserts, and its indexes are for the in-place index. */
function checkS3(database: string, definition: TableDefinition, context: AnalysisContext): void {
  checkNoClauses({ ...definition, partitionBy: undefined, indexes: [] });
  layoutOfTable(database, definition, context);
}

function checkMergeTree(database: string, definition: TableDefinition, context: AnalysisContext): void {
  if (definition.orderBy === undefined) {
    fail(
      "BAD_ARGUMENTS",
      "A MergeTree table needs ORDER BY or PRIMARY KEY. For no order, write ORDER BY tuple()",
    );
  }
  const names = (definition.indexes ?? []).map(({ name }) => name);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated !== undefined) fail("ILLEGAL_INDEX", `Index ${repeated} is declared twice`);
  for (const node of [...keyExpressions(definition.partitionBy), ...keyExpressions(definition.orderBy)]) {
    checkRepeatable(node, "A key");
  }

  // Analysis itself checks the engine's arguments, the indexes and the TTL.
  const layout = layoutOfTable(database, definition, context);
  const settings = tableSettingsOf(definition.settings);
  checkKeyTypes(layout, settings);
  checkPrimaryKey(definition, layout, context);
  checkProjections(layout, settings);
  // Only this tries the regular expressions and functions of Graphite's rules.
  if (layout.rule) compileRule(layout.rule, layout.columns, context);
}

function checkKeyTypes({ partitionKey, sortingKey }: TableLayout, settings: TableSettings): void {
  const hasNull = (type: DataType): boolean => isNullable(type) || innerTypes(type).some(hasNull);
  for (const { kind, type } of [...partitionKey, ...sortingKey]) {
    if (kind === "constant") fail("ILLEGAL_COLUMN", "A key cannot contain a constant");
    if (!hasOwnOrder(type)) fail("DATA_TYPE_CANNOT_BE_USED_IN_KEY", `A key cannot be of type ${type.name}`);
    if (hasNull(type) && !settings.allow_nullable_key) {
      fail("ILLEGAL_COLUMN", `A key of type ${type.name} needs the table setting allow_nullable_key`);
    }
  }
  if (
    partitionKey.some(({ type }) => type.kind === "Float") &&
    !settings.allow_floating_point_partition_key
  ) {
    fail(
      "BAD_ARGUMENTS",
      "Partitioning by a float needs the table setting allow_floating_point_partition_key",
    );
  }
}

function checkPrimaryKey(definition: TableDefinition, layout: TableLayout, context: AnalysisContext): void {
  const sortingKey = layout.sortingKey.map(exprKey);
  const primaryKey = keyExpressions(definition.primaryKey ?? definition.orderBy).map((node) =>
    exprKey(analyzeOver(node, asColumns(layout.columns), context)),
  );
  if (primaryKey.some((key, i) => key !== sortingKey[i])) {
    fail("BAD_ARGUMENTS", "The primary key must be a prefix of the sorting key");
  }
  const samplingKey = samplingKeyOf(definition, layout, context);
  if (!samplingKey) return;
  if (!primaryKey.includes(exprKey(samplingKey)))
    fail("BAD_ARGUMENTS", "SAMPLE BY must be in the primary key");
  const { type } = samplingKey;
  if (type.kind !== "Integer" || type.signed || type.bits > 64) {
    fail("ILLEGAL_TYPE_OF_COLUMN_FOR_FILTER", `SAMPLE BY needs an unsigned integer, not ${type.name}`);
  }
}

/**
 * In an AggregatingMergeTree, a column that is neither in a key nor a state keeps the value of one row,
 * which is seldom what was meant. As in ClickHouse, only CREATE refuses one, and not ALTER.
 */
export function checkDimensions(
  database: string,
  definition: TableDefinition,
  context: AnalysisContext,
): void {
  if (engineOf(definition).family !== "AggregatingMergeTree") return;
  const { rule, sortingKey, partitionKey } = layoutOfTable(database, definition, context);
  const states = rule?.kind === "aggregating" ? rule.states : [];
  if (states.length === 0 || tableSettingsOf(definition.settings).allow_dimensions_outside_sorting_key)
    return;
  const keyed = columnsUsed([...sortingKey, ...partitionKey]);
  const stray = definition.columns
    .filter(isOrdinary)
    .find(({ name }) => !keyed.has(name) && !states.includes(name));
  if (!stray) return;
  fail(
    "BAD_ARGUMENTS",
    `Column ${stray.name} is neither in a key nor an aggregate, so merges would lose its values. ` +
      "To accept that, use the table setting allow_dimensions_outside_sorting_key",
  );
}
