import type { Call, Expression, Matcher, SettingChange } from "./expression.ts";
import type { Query, TableName, TableSource } from "./query.ts";
import type { ColumnDeclaration, ConstraintDeclaration, IndexDeclaration, Storage } from "./table.ts";

/** ON CLUSTER, SYNC and the like are accepted and leave no trace. */
export type Statement =
  | SelectStatement
  | Insert
  | CreateDatabase
  | DropDatabase
  | CreateTable
  | DropTable
  | Truncate
  | Optimize
  | Describe
  | Exists
  | ShowNames
  | ShowCreate
  | Explain
  | Use
  | SetSettings;

export interface ParsedStatement {
  readonly statement: Statement;
  /** The format of the result. */
  readonly format?: string;
  /** The SETTINGS that follow the whole statement or its FORMAT, and those of an INSERT. */
  readonly settings: readonly SettingChange[];
}

export interface SelectStatement {
  readonly kind: "select";
  readonly query: Query;
}

export interface Insert {
  readonly kind: "insert";
  readonly table: TableName;
  readonly columns?: readonly (string | Matcher)[];
  readonly source:
    | { readonly kind: "query"; readonly query: Query }
    /** VALUES is the format Values. The data begins at index `start` of the SQL text. */
    | { readonly kind: "data"; readonly format: string; readonly start: number };
}

export interface CreateDatabase {
  readonly kind: "createDatabase";
  readonly name: string;
  readonly ifNotExists: boolean;
  readonly engine?: Call;
  readonly comment?: string;
}

export interface DropDatabase {
  readonly kind: "dropDatabase";
  readonly name: string;
  readonly ifExists: boolean;
}

export interface CreateTable {
  readonly kind: "createTable";
  readonly table: TableName;
  /** What to do when the table exists. */
  readonly onConflict: "fail" | "skip" | "replace";
  readonly columns: readonly ColumnDeclaration[];
  readonly indexes: readonly IndexDeclaration[];
  readonly constraints: readonly ConstraintDeclaration[];
  readonly storage: Storage;
  readonly comment?: string;
  /** `AS other_table` */
  readonly like?: TableName;
  /** `[EMPTY] AS SELECT ...` */
  readonly from?: { readonly query: Query; readonly empty: boolean };
}

export interface DropTable {
  readonly kind: "dropTable";
  readonly tables: readonly TableName[];
  readonly ifExists: boolean;
}

export interface Truncate {
  readonly kind: "truncate";
  readonly table: TableName;
  readonly ifExists: boolean;
}

export type PartitionSpec =
  | { readonly kind: "value"; readonly value: Expression }
  | { readonly kind: "id"; readonly id: string }
  | { readonly kind: "all" };

export interface Optimize {
  readonly kind: "optimize";
  readonly table: TableName;
  readonly partition?: PartitionSpec;
  readonly final: boolean;
  readonly cleanup: boolean;
  /** The BY list, which is empty for a bare DEDUPLICATE. */
  readonly deduplicate?: readonly Expression[];
}

export interface Describe {
  readonly kind: "describe";
  readonly source: TableSource;
}

export interface Exists {
  readonly kind: "exists";
  readonly target: { readonly database: string } | { readonly table: TableName };
}

export interface ShowNames {
  readonly kind: "showNames";
  readonly of: "databases" | "tables";
  readonly database?: string;
  /** LIKE and its relatives are conditions on the column `name`. */
  readonly where?: Expression;
  readonly limit?: Expression;
}

export interface ShowCreate {
  readonly kind: "showCreate";
  readonly target: { readonly database: string } | { readonly table: TableName };
}

export interface Explain {
  readonly kind: "explain";
  /** In capitals. PLAN when none was given. */
  readonly mode: string;
  readonly options: readonly SettingChange[];
  readonly query: Query;
}

export interface Use {
  readonly kind: "use";
  readonly database: string;
}

export interface SetSettings {
  readonly kind: "set";
  readonly settings: readonly SettingChange[];
}
