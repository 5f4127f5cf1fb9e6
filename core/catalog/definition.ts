/** A table's definition as it is stored. Types and expressions are SQL text, which outlives any AST. */
import type { SettingChange } from "../sql/ast/expression.ts";

export interface TableDefinition {
  readonly engine: { readonly name: string; readonly args: readonly string[] };
  readonly columns: readonly ColumnDefinition[];
  readonly nextColumnId: number;
  readonly partitionBy?: string;
  readonly primaryKey?: string;
  readonly orderBy?: string;
  readonly settings: readonly SettingChange[];
  readonly comment?: string;
}

export interface ColumnDefinition {
  readonly id: number;
  readonly name: string;
  readonly type: string;
  readonly default?: {
    readonly kind: "DEFAULT" | "MATERIALIZED" | "ALIAS" | "EPHEMERAL";
    readonly expression?: string;
  };
  readonly comment?: string;
}
