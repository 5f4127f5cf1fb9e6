/** Checks a definition's engine and the clauses that go with it. */
import { exprKey } from "../builtins/expr.ts";
import { scalarFunctions } from "../builtins/scalar/registry.ts";
import type { TableDefinition } from "../catalog/definition.ts";
import { engineOf, isMergeTree } from "../catalog/engines.ts";
import { type DataType, holdsStates, innerTypes, isNullable } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import type { AnalysisContext } from "../plan/context.ts";
import { walk } from "../plan/syntax.ts";
import { asColumns, keyExpressions, layoutOfTable } from "../plan/table-schema.ts";
import { tableSettingsOf } from "../settings/table.ts";
import type { Expression } from "../sql/ast/expression.ts";

export function checkStorage(database: string, definition: TableDefinition, context: AnalysisContext): void {
  const { args, arity } = engineOf(definition);
  if (args.length < arity[0] || args.length > arity[1]) {
    fail(
      "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      `Engine ${definition.engine.name} cannot take ${args.length} arguments`,
    );
  }
  if (isMergeTree(definition)) checkKeys(database, definition, context);
  else checkNoClauses(definition);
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

function checkKeys(database: string, definition: TableDefinition, context: AnalysisContext): void {
  if (definition.orderBy === undefined) {
    fail(
      "BAD_ARGUMENTS",
      "A MergeTree table needs ORDER BY or PRIMARY KEY. For no order, write ORDER BY tuple()",
    );
  }
  const { columns, partitionKey, sortingKey } = layoutOfTable(database, definition, context);
  for (const node of [...keyExpressions(definition.partitionBy), ...keyExpressions(definition.orderBy)]) {
    walk(node, checkRepeatable);
  }
  const { allow_nullable_key } = tableSettingsOf(definition.settings);
  const hasNull = (type: DataType): boolean => isNullable(type) || innerTypes(type).some(hasNull);
  for (const key of [...partitionKey, ...sortingKey]) {
    if (key.kind === "constant") fail("ILLEGAL_COLUMN", "A key cannot contain a constant");
    if (holdsStates(key.type))
      fail("DATA_TYPE_CANNOT_BE_USED_IN_KEY", `A key cannot be of type ${key.type.name}`);
    if (hasNull(key.type) && !allow_nullable_key) {
      fail("ILLEGAL_COLUMN", `A key of type ${key.type.name} needs the table setting allow_nullable_key`);
    }
  }
  const primaryKey = keyExpressions(definition.primaryKey).map((node) =>
    analyzeOver(node, asColumns(columns), context),
  );
  if (primaryKey.some((key, i) => i >= sortingKey.length || exprKey(key) !== exprKey(sortingKey[i]))) {
    fail("BAD_ARGUMENTS", "The primary key must be a prefix of the sorting key");
  }
}

function checkRepeatable(node: Expression): void {
  const called = node.kind === "call" ? scalarFunctions.find(node.name) : undefined;
  if (called?.volatile || called?.perQuery)
    fail("BAD_ARGUMENTS", `A key cannot use ${called.name}, whose result changes`);
}
