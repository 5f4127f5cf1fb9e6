/** What a table's definition uses its columns for, which decides what ALTER may do to them. */
import { columnsUsed } from "../builtins/expr.ts";
import type { ColumnDefinition, TableDefinition } from "../catalog/definition.ts";
import { engineOf } from "../catalog/engines.ts";
import { analyzeOver } from "./analyzer.ts";
import type { AnalysisContext } from "./context.ts";
import { asColumns, fieldOf, keyExpressions } from "./table-schema.ts";

/** The columns that some expressions of the definition read. */
export function columnsIn(
  texts: readonly (string | undefined)[],
  { columns }: TableDefinition,
  context: AnalysisContext,
): Set<string> {
  const all = asColumns(columns.map(fieldOf));
  return columnsUsed(texts.flatMap(keyExpressions).map((node) => analyzeOver(node, all, context)));
}

/** The engine's arguments that name columns. */
export function engineArguments(definition: TableDefinition): readonly string[] {
  const { family, args } = engineOf(definition);
  if (family === "Merge") return [];
  return family === "Join" ? args.slice(2) : args;
}

/** The columns of the keys, and those that the engine orders, cancels or looks up rows by. */
export function keyColumnsOf(definition: TableDefinition, context: AnalysisContext): Set<string> {
  const ofEngine = engineOf(definition).family === "SummingMergeTree" ? [] : engineArguments(definition);
  return columnsIn([definition.partitionBy, definition.orderBy, ...ofEngine], definition, context);
}

/** The column of that name, or else the members of the Nested. */
export function columnsNamed({ columns }: TableDefinition, name: string): ColumnDefinition[] {
  const exact = columns.filter((column) => column.name === name);
  return exact.length > 0 ? exact : columns.filter((column) => column.name.startsWith(`${name}.`));
}

/** `n.` for the column `n.a`, and empty for one that is in no Nested. */
export function nestOf(name: string): string {
  return name.slice(0, name.indexOf(".") + 1);
}
