/**
 * A dictionary is a table of engine Dictionary without arguments. Only its definition is stored: each process
 * loads the rows from the source. SYSTEM RELOAD raises the table's `nextBlock`, which outdates every copy.
 */
import type { SettingChange } from "../sql/ast/expression.ts";

export interface DictionaryDefinition {
  readonly attributes: readonly AttributeDefinition[];
  readonly primaryKey: readonly string[];
  readonly source: OptionsDefinition;
  readonly layout: OptionsDefinition;
  /** In seconds. */
  readonly lifetime: readonly [min: number, max: number];
  readonly range?: readonly [start: string, end: string];
  readonly settings: readonly SettingChange[];
  /** The user with whose rights the source is read. */
  readonly definer: string;
}

export interface AttributeDefinition {
  readonly name: string;
  readonly type: string;
  readonly default?: string;
  readonly expression?: string;
  /** Such as HIERARCHICAL. */
  readonly flags: readonly string[];
}

/** A source or a layout. Names are in capitals, and a value is a literal or a name, as SQL text. */
export interface OptionsDefinition {
  readonly name: string;
  readonly options?: readonly (readonly [name: string, value: string])[];
}
