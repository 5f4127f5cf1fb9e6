import type { DataType } from "./types.ts";

/**
 * One cell, outside a column. What it looks like follows from the type's layout:
 *
 * - `number`: floats, and whatever has at most 32 bits (Bool, Enum, IPv4, days, seconds, Decimal32 units)
 * - `bigint`: whatever has 64 bits or more (DateTime64 ticks, Decimal units, UUID, intervals)
 * - `string`: a byte string (see bytes.ts) for String, FixedString and the 16 bytes of an IPv6
 * - an array: an Array's elements, a Tuple's fields, or a Map's `[key, value]` pairs
 */
export type Value = null | number | bigint | string | readonly Value[];

export interface TypedValue {
  readonly type: DataType;
  readonly value: Value;
}

/** A total order for values of one type, as ascending ORDER BY has it: NaN, then NULL, come last. */
export function compareValues(a: Value, b: Value): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a === "object" || typeof b === "object") return compareLists(a as Value[], b as Value[]);
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

function compareLists(a: readonly Value[], b: readonly Value[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareValues(a[i], b[i]);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}
