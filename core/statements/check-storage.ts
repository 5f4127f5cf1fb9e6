/** Checks a definition's engine and the clauses that go with it. */

import { columnsUsed, exprKey } from "../builtins/expr.ts";
import type { TableDefinition } from "../catalog/definition.ts";
import { engineOf, isMergeTree } from "../catalog/engines.ts";
import type { Table } from "../catalog/snapshot.ts";
import { tableTotals } from "../catalog/table-parts.ts";
import { type DataType, holdsStates, innerTypes, isNullable } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { TableLayout } from "../mergetree/table.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import type { AnalysisContext } from "../plan/context.ts";
import { checkRepeatable } from "../plan/table/repeatable.ts";
import { asColumns, keyExpressions, layoutOfTable, samplingKeyOf } from "../plan/table-schema.ts";
import { type TableSettings, tableSettingsOf } from "../settings/table.ts";

export function checkStorage(database: string, definition: TableDefinition, context: AnalysisContext): void {
  const { args, arity } = engineOf(definition);
  if (args.length < arity[0] || args.length > arity[1]) {
    fail(
      "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      `Engine ${definition.engine.name} cannot take ${args.length} arguments`,
    );
  }
  if (isMergeTree(definition)) checkMergeTree(database, definition, context);
  else checkNoClauses(definition);
}

/** Refuses an insert into a table that has as many parts as it may. */
export function checkPartCount(table: Table): void {
  if (!isMergeTree(table.definition)) return;
  const { max_parts_in_total: limit } = tableSettingsOf(table.definition.settings);
  const { parts } = tableTotals(table);
  if (parts < limit) return;
  fail("TOO_MANY_PARTS", `Table ${table.name} has ${parts} parts, and max_parts_in_total is ${limit}`);
}

function checkNoClauses(definition: TableDefinition): void {
  const clauses = {
    "ORDER BY": definition.orderBy,
    "PARTITION BY": definition.partitionBy,
    "SAMPLE BY": definition.sampleBy,
    TTL: definition.ttl ?? definition.columns.find(({ ttl }) => ttl),
    INDEX: definition.indexes?.[0],
  };
  for (const [clause, given] of Object.entries(clauses)) {
    if (given) fail("BAD_ARGUMENTS", `Engine ${definition.engine.name} has no ${clause}`);
  }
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
  if (!settings.allow_dimensions_outside_sorting_key) checkDimensions(layout);
}

function checkKeyTypes({ partitionKey, sortingKey }: TableLayout, settings: TableSettings): void {
  const hasNull = (type: DataType): boolean => isNullable(type) || innerTypes(type).some(hasNull);
  for (const { kind, type } of [...partitionKey, ...sortingKey]) {
    if (kind === "constant") fail("ILLEGAL_COLUMN", "A key cannot contain a constant");
    if (holdsStates(type)) fail("DATA_TYPE_CANNOT_BE_USED_IN_KEY", `A key cannot be of type ${type.name}`);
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

/** A column that is neither in a key nor a state keeps the value of one row, which is seldom what was meant. */
function checkDimensions({ rule, columns, sortingKey, partitionKey }: TableLayout): void {
  if (rule?.kind !== "aggregating" || rule.states.length === 0) return;
  const keyed = columnsUsed([...sortingKey, ...partitionKey]);
  const stray = columns.find(({ name }) => !keyed.has(name) && !rule.states.includes(name));
  if (!stray) return;
  fail(
    "BAD_ARGUMENTS",
    `Column ${stray.name} is neither in a key nor an aggregate, so merges would lose its values. ` +
      "To accept that, use the table setting allow_dimensions_outside_sorting_key",
  );
}
