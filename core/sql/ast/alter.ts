/** The commands of ALTER TABLE. */
import type { Expression, SettingChange } from "./expression.ts";
import type { Query, TableName } from "./query.ts";
import type {
  Assignment,
  ColumnDeclaration,
  ConstraintDeclaration,
  IndexDeclaration,
  ProjectionDeclaration,
  TtlRule,
} from "./table.ts";

export type AlterCommand = ColumnCommand | ClauseCommand | PartitionCommand | MutationCommand;

export type PartitionSpec =
  | { readonly kind: "value"; readonly value: Expression }
  | { readonly kind: "id"; readonly id: string }
  | { readonly kind: "all" };

export type PartsSpec = PartitionSpec | { readonly kind: "part"; readonly name: string };

/** FIRST or AFTER. */
export type Placement = "first" | { readonly after: string };

/** `isOptional` is IF EXISTS or IF NOT EXISTS. */
type Command<Kind extends string, Rest = unknown> = {
  readonly kind: Kind;
  readonly isOptional?: boolean;
} & Readonly<Rest>;

export type ColumnProperty = "DEFAULT" | "MATERIALIZED" | "ALIAS" | "EPHEMERAL" | "COMMENT" | "CODEC" | "TTL";

export type ColumnCommand =
  | Command<"addColumn", { column: ColumnDeclaration; place?: Placement }>
  /** COMMENT COLUMN is one too. What the declaration leaves out stays as it is. */
  | Command<"modifyColumn", { column: ColumnDeclaration; place?: Placement }>
  | Command<"removeProperty", { name: string; property: ColumnProperty }>
  | Command<"dropColumn", { name: string }>
  | Command<"renameColumn", { name: string; to: string }>;

export type ClauseCommand =
  | Command<"addIndex", { index: IndexDeclaration; place?: Placement }>
  | Command<"addConstraint", { constraint: ConstraintDeclaration }>
  | Command<"addProjection", { projection: ProjectionDeclaration; place?: Placement }>
  | Command<"dropIndex" | "dropConstraint" | "dropProjection", { name: string }>
  /** REMOVE TTL has no rules, and REMOVE SAMPLE BY no key. */
  | Command<"modifyTtl", { rules: readonly TtlRule[] }>
  | Command<"modifySampleBy", { key?: Expression }>
  | Command<"modifyOrderBy", { key: Expression }>
  | Command<"modifySettings", { changes: readonly SettingChange[] }>
  | Command<"resetSettings", { names: readonly string[] }>
  | Command<"modifyComment", { comment: string }>
  | Command<"modifyQuery", { query: Query }>;

export type PartitionCommand = { readonly parts: PartsSpec } & (
  | Command<"dropParts" | "detachParts" | "attachParts" | "dropDetached">
  /** REPLACE PARTITION and ATTACH PARTITION FROM. */
  | Command<"copyParts", { from: TableName; replaces: boolean }>
  | Command<"moveToTable", { to: TableName }>
  | Command<"moveToStorage", { to: "DISK" | "VOLUME"; name: string }>
  | Command<"freeze", { name?: string }>
  | Command<"unfreeze", { name: string }>
  | Command<"fetchParts", { path: string }>
);

export type MutationCommand = {
  readonly partition?: PartitionSpec;
} /** DELETE FROM is the lightweight one. */ & (
  | Command<"delete", { where: Expression; isLightweight?: boolean }>
  | Command<"update", { assignments: readonly Assignment[]; where: Expression }>
  | Command<"clearColumn" | "materializeColumn" | "clearIndex" | "materializeIndex", { name: string }>
  | Command<"clearProjection" | "materializeProjection", { name: string }>
  | Command<"materializeTtl" | "rewriteParts">
);
