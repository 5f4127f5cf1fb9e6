import type { Expression, SettingChange, TypeNode } from "./expression.ts";
import type { TableName } from "./query.ts";
import type { OnConflict } from "./statement.ts";

export interface CreateDictionary extends Partial<DictionaryClauses> {
  readonly kind: "createDictionary";
  readonly table: TableName;
  readonly onConflict: OnConflict;
  readonly attributes: readonly AttributeDeclaration[];
}

export interface DictionaryClauses {
  readonly primaryKey: readonly string[];
  readonly source: NamedOptions;
  readonly layout: NamedOptions;
  readonly lifetime: readonly [min: number, max: number];
  readonly range: readonly [start: string, end: string];
  readonly settings: readonly SettingChange[];
  readonly comment: string;
}

export const ATTRIBUTE_FLAGS = ["HIERARCHICAL", "BIDIRECTIONAL", "INJECTIVE", "IS_OBJECT_ID"] as const;

export interface AttributeDeclaration {
  readonly name: string;
  readonly type: TypeNode;
  readonly default?: Expression;
  readonly expression?: Expression;
  readonly flags: readonly (typeof ATTRIBUTE_FLAGS)[number][];
}

/** As in `FLAT(MAX_ARRAY_SIZE 100)`, with the names in capitals. Without brackets there are no `options`. */
export interface NamedOptions {
  readonly name: string;
  readonly options?: readonly (readonly [name: string, value: Expression])[];
}

export interface ReloadDictionaries {
  readonly kind: "reloadDictionaries";
  /** Absent for all of them. */
  readonly table?: TableName;
}
