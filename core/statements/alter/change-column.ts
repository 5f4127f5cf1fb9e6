/** Decides when a changed column is still the one that parts hold, and when it takes a new id. */

import { caster } from "../../builtins/cast/cast.ts";
import type { ColumnDefinition, TableDefinition } from "../../catalog/definition.ts";
import { engineOf } from "../../catalog/engines.ts";
import {
  canBeNullable,
  type DataType,
  isNullable,
  sameType,
  withoutLowCardinality,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { columnsIn, keyColumnsOf } from "../../plan/column-roles.ts";
import type { AnalysisContext } from "../../plan/context.ts";
import { fieldOf, inDependencyOrder, isStored, keyExpressions } from "../../plan/table-schema.ts";
import { printExpression } from "../../sql/print.ts";

export function withColumnChanged(
  old: ColumnDefinition,
  column: ColumnDefinition,
  definition: TableDefinition,
  context: AnalysisContext,
): TableDefinition {
  const replace = (by: ColumnDefinition): ColumnDefinition[] =>
    definition.columns.map((each) => (each === old ? by : each));
  const [from, to] = [old, column].map((each) => fieldOf(each).type);
  const staysStored = isStored(old) && isStored(column);
  const isSame = isStored(old) === isStored(column) && old.type === column.type;
  if (isSame && (staysStored || old.default?.expression === column.default?.expression)) {
    return { ...definition, columns: replace(column) };
  }
  const keepsValues = staysStored && readsAs(from, to);
  const isSafeForKeys = keepsValues
    ? isOnlyBareInKeys(old, definition, context)
    : staysStored && widens(from, to) && isOnlyVersion(old, definition, context);
  if (keyColumnsOf(definition, context).has(old.name) && !isSafeForKeys) {
    fail(
      "ALTER_OF_COLUMN_IS_FORBIDDEN",
      `Key column ${old.name} cannot change from ${old.type} to ${column.type}`,
    );
  }
  if (
    staysStored &&
    isNullable(from) &&
    !isNullable(to) &&
    canBeNullable(withoutLowCardinality(to)) &&
    !column.default
  ) {
    fail("BAD_ARGUMENTS", `Column ${old.name} needs a DEFAULT to take the place of its NULLs`);
  }
  // Fails if no value of the one type could become one of the other.
  if (staysStored) caster(from, to);
  let { nextColumnId } = definition;
  const earlier = staysStored ? [{ id: old.id, type: old.type }, ...(old.earlier ?? [])] : undefined;
  const columns = replace(keepsValues ? column : { ...column, id: nextColumnId++, earlier });
  // What parts hold of these indexes was built from the old values.
  const stale = withAliasesOf(old.name, definition, context);
  const indexes = definition.indexes?.map((index) =>
    [...columnsIn([index.expression], definition, context)].some((name) => stale.has(name))
      ? { ...index, id: nextColumnId++ }
      : index,
  );
  return { ...definition, columns, indexes, nextColumnId };
}

/** Whether stored values of one type are values of the other, in the same order. */
export function readsAs(stored: DataType, wanted: DataType): boolean {
  const [from, to] = [stored, wanted].map(withoutLowCardinality);
  if (from.kind === "Enum" && to.kind === "Enum" && from.bits === to.bits) {
    const kept = new Set(to.entries.map((entry) => JSON.stringify(entry)));
    return from.entries.every((entry) => kept.has(JSON.stringify(entry)));
  }
  return sameType(from, to) || (from.kind === "DateTime" && to.kind === "DateTime");
}

/** A function of the column might give other results for another type, as `toDate` does in another zone. */
function isOnlyBareInKeys(
  { name }: ColumnDefinition,
  definition: TableDefinition,
  context: AnalysisContext,
): boolean {
  const members = [definition.partitionBy, definition.orderBy].flatMap(keyExpressions);
  const computed = members.filter(({ kind }) => kind !== "identifier").map(printExpression);
  return !columnsIn(computed, definition, context).has(name);
}

function widens(from: DataType, to: DataType): boolean {
  return from.kind === "Integer" && to.kind === "Integer" && from.signed === to.signed && from.bits < to.bits;
}

/** Parts are not sorted by the version of a ReplacingMergeTree, so only the order of its values matters. */
function isOnlyVersion(
  { name }: ColumnDefinition,
  definition: TableDefinition,
  context: AnalysisContext,
): boolean {
  const { family, args } = engineOf(definition);
  const elsewhere = columnsIn([definition.partitionBy, definition.orderBy, args[1]], definition, context);
  return family === "ReplacingMergeTree" && !elsewhere.has(name);
}

function withAliasesOf(name: string, definition: TableDefinition, context: AnalysisContext): Set<string> {
  const names = new Set([name]);
  for (const column of inDependencyOrder(definition.columns.filter((each) => !isStored(each)))) {
    const inputs = columnsIn([column.default?.expression], definition, context);
    if ([...inputs].some((input) => names.has(input))) names.add(column.name);
  }
  return names;
}
