import type { AccessStatement, Security } from "./access.ts";
import type { AlterCommand, PartitionSpec, PartsSpec } from "./alter.ts";
import type { CreateDictionary, ReloadDictionaries } from "./dictionary.ts";
import type { Call, Expression, Lambda, Matcher, SettingChange } from "./expression.ts";
import type { Query, TableName, TableSource } from "./query.ts";
import type {
  ColumnDeclaration,
  ConstraintDeclaration,
  IndexDeclaration,
  ProjectionDeclaration,
  Storage,
} from "./table.ts";

/** ON CLUSTER, SYNC and the like are accepted and leave no trace. */
export type Statement =
  | SelectStatement
  | AccessStatement
  | Insert
  | CreateDatabase
  | DropDatabase
  | CreateTable
  | DropTable
  | Truncate
  | Alter
  | Rename
  | Detach
  | Attach
  | Undrop
  | Restore
  | Check
  | KillMutation
  | SystemCommand
  | CreateFunction
  | DropFunction
  | CreateView
  | CreateDictionary
  | ReloadDictionaries
  | ShowColumns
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
  /** For INSERT INTO FUNCTION. The table's name is then the function's. */
  readonly into?: { readonly call: Call; readonly partitionBy?: Expression };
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

/** What to do when the name is taken. */
export type OnConflict = "fail" | "skip" | "replace";

export interface CreateTable {
  readonly kind: "createTable";
  readonly isTemporary?: boolean;
  readonly table: TableName;
  readonly onConflict: OnConflict;
  /** REPLACE TABLE */
  readonly mustExist?: boolean;
  readonly columns: readonly ColumnDeclaration[];
  readonly indexes: readonly IndexDeclaration[];
  readonly constraints: readonly ConstraintDeclaration[];
  readonly projections?: readonly ProjectionDeclaration[];
  readonly storage: Storage;
  readonly comment?: string;
  /** `AS other_table` */
  readonly like?: TableName;
  /** `[EMPTY] AS SELECT ...` */
  readonly from?: { readonly query: Query; readonly empty: boolean };
}

export interface CreateView extends Pick<CreateTable, "table" | "onConflict" | "storage" | "comment"> {
  readonly kind: "createView";
  readonly isMaterialized: boolean;
  /** For a window view, which counts as materialized. */
  readonly windowing?: Windowing;
  readonly elements: Pick<CreateTable, "columns" | "indexes" | "constraints" | "projections">;
  readonly to?: TableName;
  readonly populates: boolean;
  readonly security?: Security;
  readonly query: Query;
}

export interface Windowing {
  readonly watermark?: "STRICTLY_ASCENDING" | "ASCENDING" | Expression;
  readonly lateness?: Expression;
}

export interface CreateFunction {
  readonly kind: "createFunction";
  readonly name: string;
  readonly onConflict: OnConflict;
  readonly lambda: Lambda;
}

export interface DropFunction {
  readonly kind: "dropFunction";
  readonly name: string;
  readonly ifExists: boolean;
}

export interface DropTable {
  readonly kind: "dropTable";
  readonly isTemporary?: boolean;
  /** DROP VIEW */
  readonly onlyViews: boolean;
  readonly isDictionary?: boolean;
  readonly tables: readonly TableName[];
  readonly ifExists: boolean;
}

export interface Truncate {
  readonly kind: "truncate";
  readonly isTemporary?: boolean;
  readonly table: TableName;
  readonly ifExists: boolean;
}

/** DELETE FROM, UPDATE, CREATE INDEX and DROP INDEX are this too. */
export interface Alter {
  readonly kind: "alter";
  readonly table: TableName;
  readonly commands: readonly AlterCommand[];
}

export interface Rename {
  readonly kind: "rename";
  readonly pairs: readonly { readonly from: TableName; readonly to: TableName; readonly ifExists: boolean }[];
  /** EXCHANGE */
  readonly swaps: boolean;
  readonly isDictionary?: boolean;
}

export interface Detach {
  readonly kind: "detach";
  readonly isDictionary?: boolean;
  readonly table: TableName;
  readonly ifExists: boolean;
}

export interface Attach {
  readonly kind: "attach";
  readonly table: TableName;
  readonly ifNotExists: boolean;
}

export interface Undrop {
  readonly kind: "undrop";
  readonly table: TableName;
}

export interface Restore {
  readonly kind: "restore";
  readonly table: TableName;
  readonly by: "SNAPSHOT" | "TIME";
  readonly moment: Expression;
}

export interface Check {
  readonly kind: "check";
  readonly table: TableName;
  readonly parts?: PartsSpec;
}

export interface KillMutation {
  readonly kind: "killMutation";
  /** Over the columns of system.mutations. */
  readonly where: Expression;
  readonly isTest: boolean;
}

export type SystemCommand =
  | { readonly kind: "nothing" }
  | { readonly kind: "flushLogs" }
  | { readonly kind: "switchMerges"; readonly table?: TableName; readonly stops: boolean }
  | { readonly kind: "unfreeze"; readonly name: string };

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
  readonly isTemporary?: boolean;
  readonly target:
    | { readonly database: string }
    | { readonly table: TableName; readonly isView?: boolean; readonly isDictionary?: boolean };
}

export interface ShowNames {
  readonly kind: "showNames";
  readonly isTemporary?: boolean;
  readonly of: "databases" | "tables" | "dictionaries";
  readonly database?: string;
  /** LIKE and its relatives are conditions on the column `name`. */
  readonly where?: Expression;
  readonly limit?: Expression;
}

export interface ShowColumns extends Pick<ShowNames, "where" | "limit"> {
  readonly kind: "showColumns";
  readonly table: TableName;
  readonly isFull: boolean;
}

export interface ShowCreate {
  readonly kind: "showCreate";
  readonly isTemporary?: boolean;
  readonly target: Exists["target"];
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
  /** The settings that are set to DEFAULT. */
  readonly resets: readonly string[];
}
