/** Gives meaning to the SQL text in a table's definition. */

import { castExpr } from "../builtins/call.ts";
import { columnExpr, constantExpr, type Expr } from "../builtins/expr.ts";
import type { ColumnDefinition, TableDefinition } from "../catalog/definition.ts";
import { isMergeTree } from "../catalog/engines.ts";
import { databasePrefix } from "../catalog/keys.ts";
import { defaultValue } from "../columns/layout.ts";
import type { Field } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { TableLayout } from "../mergetree/table.ts";
import { defaultSettings } from "../settings/index.ts";
import { tableSettingsOf } from "../settings/table.ts";
import type { Expression } from "../sql/ast/expression.ts";
import { parseType } from "../sql/data-type.ts";
import { parseExpression } from "../sql/parse.ts";
import { analyzeOver } from "./analyzer.ts";
import { pageCodecOf } from "./codecs.ts";
import type { AnalysisContext } from "./context.ts";
import type { RelationColumn } from "./relation.ts";
import { keyMembers, walk } from "./syntax.ts";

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

export function layoutOfTable(
  database: string,
  definition: TableDefinition,
  context: AnalysisContext,
): TableLayout {
  const layout = layouts.get(definition) ?? analyzeLayout(definition, context);
  layouts.set(definition, layout);
  return { ...layout, prefix: databasePrefix(database) };
}

function analyzeLayout(definition: TableDefinition, query: AnalysisContext): TableLayout {
  // A key must mean the same to every query, whatever its settings.
  const context = { ...query, settings: defaultSettings };
  const columns = definition.columns
    .filter(isStored)
    .map((column) => ({ ...fieldOf(column), id: column.id, codec: pageCodecOf(column.codec) }));
  const analyzeKey = (key?: string): Expr[] =>
    keyExpressions(key).map((node) => analyzeOver(node, asColumns(columns), context));
  const settings = tableSettingsOf(isMergeTree(definition) ? definition.settings : []);
  return {
    prefix: "",
    columns,
    partitionKey: analyzeKey(definition.partitionBy),
    sortingKey: analyzeKey(definition.orderBy),
    primaryKeyLength: keyExpressions(definition.primaryKey ?? definition.orderBy).length,
    granuleRows: settings.index_granularity,
    granuleBytes: settings.index_granularity_bytes,
  };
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
function namesUsed(text: string | undefined): Set<string> {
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
