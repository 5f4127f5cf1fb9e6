import type { Column, PlainColumn } from "../../columns/column.ts";
import type { Field } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";

/** What a dictionary's definition means: all that a call needs to be typed. Plain data, for scan tasks. */
export interface DictionaryShape {
  /** With its database. */
  readonly name: string;
  readonly layout: "flat" | "hashed" | "range" | "ip_trie";
  /** If not, the key is one UInt64. */
  readonly isComplex: boolean;
  readonly keys: readonly Field[];
  /** The start and the end of a range, or nothing. */
  readonly bounds: readonly Field[];
  readonly attributes: readonly Attribute[];
  /** Whether the last of the ranges that hold a point is taken, and not the first. */
  readonly takesLastRange: boolean;
  /** A flat dictionary's keys are below this. */
  readonly keyLimit: number;
  /** Whether the prefix of an ip_trie can be asked for like an attribute. */
  readonly showsKey: boolean;
}

export interface Attribute extends Field {
  /** What a missing key gives. */
  readonly default: Value;
  readonly isHierarchical?: boolean;
}

/** The columns of a dictionary's rows. */
export function fieldsOfShape({ keys, bounds, attributes }: DictionaryShape): Field[] {
  return [...keys, ...bounds, ...attributes].map(({ name, type }) => ({ name, type }));
}

/** A layout's answer to some rows. Given its own `columns` again, a layout keeps them as they are. */
export interface Index {
  /** The rows that are kept, in their order. */
  readonly columns: readonly PlainColumn[];
  /** Beside the columns. */
  readonly byteSize: number;
  /** The row for each key, or ABSENT. A range's point follows the key's columns. */
  find(keys: readonly Column[]): Uint32Array;
}
