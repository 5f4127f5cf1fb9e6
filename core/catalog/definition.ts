/** A table's definition as it is stored. Types and expressions are SQL text, which outlives any AST. */

import type { SettingChange } from "../sql/ast/expression.ts";
import type { DictionaryDefinition } from "./dictionaries.ts";

export interface TableDefinition {
  readonly engine: { readonly name: string; readonly args: readonly string[] };
  readonly columns: readonly ColumnDefinition[];
  /** Columns and skip indexes take their ids from this one counter. */
  readonly nextColumnId: number;
  readonly partitionBy?: string;
  readonly primaryKey?: string;
  readonly orderBy?: string;
  readonly sampleBy?: string;
  /** The rules of the TTL clause, without the keyword. */
  readonly ttl?: string;
  readonly indexes?: readonly IndexDefinition[];
  readonly constraints?: readonly ConstraintDefinition[];
  readonly projections?: readonly ProjectionDefinition[];
  readonly settings: readonly SettingChange[];
  readonly comment?: string;
  readonly view?: ViewDefinition;
  readonly dictionary?: DictionaryDefinition;
  /** The columns of external files that only their paths hold. */
  readonly pathColumns?: readonly string[];
}

export interface ViewDefinition {
  readonly query: string;
  /** For a materialized view: the table that it writes to, and those whose inserts it gets. All are in its database. */
  readonly target?: string;
  readonly sources?: readonly string[];
  /** Makes it a window view, whose target is written by maintenance. */
  readonly windows?: WindowsDefinition;
  /** The user with whose rights the query runs. If absent: the reader, or for a materialized view the administrator. */
  readonly definer?: string;
}

export interface WindowsDefinition {
  /** The table that holds the states of the open windows. */
  readonly state: string;
  /** STRICTLY_ASCENDING, ASCENDING or an interval. Without it, the clock closes the windows. */
  readonly watermark?: string;
  readonly lateness?: string;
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
  /** What stands inside CODEC(...). */
  readonly codec?: string;
  readonly ttl?: string;
  /**
   * What the column was before its type changed, newest first. A part that lacks `id` has one of these,
   * whose values are converted through each later type as they are read.
   */
  readonly earlier?: readonly { readonly id: number; readonly type: string }[];
}

export interface IndexDefinition {
  readonly id: number;
  readonly name: string;
  readonly expression: string;
  /** With its arguments, as in `bloom_filter(0.01)`. */
  readonly type: string;
  readonly granularity: number;
}

export interface ProjectionDefinition {
  readonly name: string;
  readonly query: string;
  readonly settings: readonly SettingChange[];
}

export interface ConstraintDefinition {
  readonly name: string;
  readonly kind: "CHECK" | "ASSUME";
  readonly expression: string;
}
