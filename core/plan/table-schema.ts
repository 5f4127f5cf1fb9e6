/** Gives meaning to the SQL text in a table's definition. */

import { castExpr } from "../builtins/call.ts";
import { columnExpr, columnsUsed, constantExpr, type Expr } from "../builtins/expr.ts";
import type { ColumnDefinition, TableDefinition } from "../catalog/definition.ts";
import { engineOf, isMergeTree } from "../catalog/engines.ts";
import { databasePrefix } from "../catalog/keys.ts";
import { defaultValue } from "../columns/layout.ts";
import type { Field } from "../columns/types.ts";
import { fail, withPlace } from "../errors.ts";
import type { StoredColumn, TableLayout } from "../mergetree/table.ts";
import { defaultSettings } from "../settings/index.ts";
import { tableSettingsOf } from "../settings/table.ts";
import type { Expression } from "../sql/ast/expression.ts";
import { parseType } from "../sql/data-type.ts";
import { parseExpression } from "../sql/parse.ts";
import { printExpression } from "../sql/print.ts";
import { analyzeOver } from "./analyzer.ts";
import type { AnalysisContext } from "./context.ts";
import { analyzeProjections } from "./projections/analyze.ts";
import type { RelationColumn } from "./relation.ts";
import { keyMembers, walk } from "./syntax.ts";
import { pageCodecOf } from "./table/codecs.ts";
import { graphiteRuleOf } from "./table/graphite-rule.ts";
import { mergeRuleOf } from "./table/merge-rule.ts";
import { changingFunctionIn } from "./table/repeatable.ts";
import { analyzeIndex } from "./table/skip-index.ts";
import { analyzeTtl } from "./table/ttl.ts";

const layouts = new WeakMap<TableDefinition, TableLayout>();

export function fieldOf({ name, type }: Pick<ColumnDefinition, "name" | "type">): Field {
  return { name, type: parseType(type) };
}

export function isStored(column: ColumnDefinition): boolean {
  return column.default?.kind !== "ALIAS" && column.default?.kind !== "EPHEMERAL";
}

/** Whether an INSERT without a column list expects it. */
export function isOrdinary(column: ColumnDefinition): boolean {
  return (column.default?.kind ?? "DEFAULT") === "DEFAULT";
}

export function asColumns(fields: readonly Field[]): RelationColumn[] {
  return fields.map((field) => ({ name: field.name, expr: columnExpr(field) }));
}

export function keyExpressions(key: string | undefined): readonly Expression[] {
  return key === undefined ? [] : keyMembers(parseExpression(key));
}

/** VersionedCollapsingMergeTree also sorts by its version. */
export function sortingKeyOf(definition: TableDefinition): readonly Expression[] {
  const declared = keyExpressions(definition.orderBy);
  const { family, args } = engineOf(definition);
  const isImplied =
    family === "VersionedCollapsingMergeTree" && !declared.some((node) => printExpression(node) === args[1]);
  return isImplied ? [...declared, parseExpression(args[1])] : declared;
}

export function samplingKeyOf(
  { sampleBy }: TableDefinition,
  { columns }: TableLayout,
  context: AnalysisContext,
): Expr | undefined {
  if (sampleBy === undefined) return undefined;
  return analyzeOver(parseExpression(sampleBy), asColumns(columns), {
    ...context,
    settings: defaultSettings,
  });
}

export function layoutOfTable(
  database: string,
  definition: TableDefinition,
  context: AnalysisContext,
): TableLayout {
  let layout = layouts.get(definition);
  if (!layout) {
    // A key must mean the same to every query, whatever its settings.
    layout = analyzeLayout(definition, { ...context, settings: defaultSettings });
    // Analysis puts the query's own time in the place of `now()`.
    const defaults = definition.columns.flatMap((column) => column.default?.expression ?? []);
    if (!defaults.some((text) => changingFunctionIn(parseExpression(text)))) layouts.set(definition, layout);
  }
  return { ...layout, prefix: databasePrefix(database) };
}

function analyzeLayout(definition: TableDefinition, context: AnalysisContext): TableLayout {
  const stored = definition.columns.filter(isStored);
  const fields = stored.map(fieldOf);
  const named = withComputedColumns(definition.columns, asColumns(fields), context);
  const columns = stored.map((column) => storedColumn(column, named, context));

  const analyzeKey = (key: readonly Expression[]): Expr[] =>
    key.map((node) => analyzeOver(node, asColumns(fields), context));
  const partitionKey = analyzeKey(keyExpressions(definition.partitionBy));
  const keyed = columnsUsed([...partitionKey, ...analyzeKey(keyExpressions(definition.orderBy))]);
  const settings = tableSettingsOf(isMergeTree(definition) ? definition.settings : []);
  const sortingKey = analyzeKey(sortingKeyOf(definition));
  const layout: TableLayout = {
    prefix: "",
    columns,
    rule:
      graphiteRuleOf(definition, columns, sortingKey) ?? mergeRuleOf(engineOf(definition), columns, keyed),
    partitionKey,
    sortingKey,
    primaryKeyLength: keyExpressions(definition.primaryKey ?? definition.orderBy).length,
    isForIceberg: settings.publish_iceberg || undefined,
    granuleRows: settings.index_granularity,
    granuleBytes: settings.index_granularity_bytes,
    maxPartitionsToRead: settings.max_partitions_to_read,
    indexes: definition.indexes?.map((index) =>
      withPlace(
        () => `in index ${index.name}`,
        () => analyzeIndex(index, (node) => analyzeOver(node, named, context)),
      ),
    ),
  };
  const projections = analyzeProjections({ definition, layout, columns: named }, context);
  return { ...layout, ttl: analyzeTtl(definition, layout, named, context), projections };
}

function storedColumn(
  column: ColumnDefinition,
  named: readonly RelationColumn[],
  context: AnalysisContext,
): StoredColumn {
  return {
    ...fieldOf(column),
    id: column.id,
    codec: pageCodecOf(column.codec),
    default: column.default && defaultExpr(column, named, context),
    earlier: column.earlier?.map(({ id, type }) => ({ id, type: parseType(type) })),
  };
}

/** Adds the ALIAS and EPHEMERAL columns, as expressions over the stored ones. */
export function withComputedColumns(
  declared: readonly ColumnDefinition[],
  stored: readonly RelationColumn[],
  context: AnalysisContext,
): RelationColumn[] {
  const columns = [...stored];
  for (const column of inDependencyOrder(declared.filter((each) => !isStored(each)))) {
    columns.push({ name: column.name, expr: defaultExpr(column, columns, context) });
  }
  return columns;
}

/** The column's DEFAULT, MATERIALIZED or ALIAS expression over other columns, or else its type's default. */
export function defaultExpr(
  column: ColumnDefinition,
  others: readonly RelationColumn[],
  context: AnalysisContext,
): Expr {
  const type = parseType(column.type);
  const text = column.default?.expression;
  if (text === undefined) return constantExpr(type, defaultValue(type));
  return castExpr(analyzeOver(parseExpression(text), others, context), type, context);
}

/** Orders columns so that each comes after those that its expression uses. */
export function inDependencyOrder<C extends Pick<ColumnDefinition, "name" | "default">>(
  columns: readonly C[],
): C[] {
  const ordered = new Set<C>();
  const visit = (column: C, path: readonly C[]): void => {
    if (ordered.has(column)) return;
    if (path.includes(column))
      fail("CYCLIC_ALIASES", `The expression of column ${column.name} depends on itself`);
    const used = namesUsed(column.default?.expression);
    for (const other of columns) if (used.has(other.name)) visit(other, [...path, column]);
    ordered.add(column);
  };
  for (const column of columns) visit(column, []);
  return [...ordered];
}

/** Every name that could be a column: for `a.b`, both `a` and `a.b`. */
export function namesUsed(text: string | undefined): Set<string> {
  const names = new Set<string>();
  if (text === undefined) return names;
  const parameters: string[] = [];
  walk(parseExpression(text), (node) => {
    if (node.kind === "lambda") parameters.push(...node.parameters);
    if (node.kind !== "identifier" || parameters.includes(node.parts[0])) return;
    for (let end = 1; end <= node.parts.length; end++) names.add(node.parts.slice(0, end).join("."));
  });
  return names;
}
