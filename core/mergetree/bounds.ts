/**
 * What a set of rows can hold in one column: some *ordinary* values between a low and a high end, and
 * perhaps NULL and NaN, which lie in no interval.
 *
 * Invariant: bounds may be wider than the rows, and never narrower.
 */
import { type Column, type PlainColumn, takeFrom } from "../columns/column.ts";
import { concatArrays, concatPlain } from "../columns/concat.ts";
import { columnOf } from "../columns/convert.ts";
import { isSelfDescribing } from "../columns/dynamic-types.ts";
import { extremesOf } from "../columns/extremes.ts";
import { ABSENT } from "../columns/key-table.ts";
import { defaultValue } from "../columns/layout.ts";
import { baseType, type DataType, isComposite } from "../columns/types.ts";
import { compareValues, type Value } from "../columns/value.ts";

// These flags are stored, so their numbers never change.
export const HAS_VALUES = 1;
export const HAS_NULL = 2;
export const HAS_NAN = 4;
/** The ordinary values are all exactly the low end, bit for bit. */
export const SINGLE = 8;
/** That end is a placeholder, and limits nothing. */
export const NO_LOW = 16;
export const NO_HIGH = 32;
// These two are never stored. They say that the end itself is left out.
export const ABOVE_LOW = 64;
export const BELOW_HIGH = 128;

const ANY_VALUE = HAS_VALUES | NO_LOW | NO_HIGH;
export const ANYTHING = ANY_VALUE | HAS_NULL | HAS_NAN;

/** The ends are never NULL, and mean nothing without HAS_VALUES. */
export type Bound = readonly [flags: number, low: Value, high: Value];

/** Many bounds side by side. */
export interface Bounds {
  readonly flags: Uint8Array;
  readonly low: PlainColumn;
  readonly high: PlainColumn;
}

const GRANULE_STRING_BYTES = 64;
const PART_STRING_BYTES = 24;

export function hasMinMax(declared: DataType): boolean {
  const type = baseType(declared);
  // A FixedString cannot be cut short and stay a value of its type.
  if (type.kind === "FixedString") return type.length <= GRANULE_STRING_BYTES;
  return !isComposite(type) && !isSelfDescribing(type) && type.kind !== "Nothing";
}

export function placeholder(type: DataType, flags: number): Bound {
  const filler = defaultValue(baseType(type));
  return [flags, filler, filler];
}

/** The bound of each run of rows. A run stops at one of `ends`. */
export function granuleBounds(type: DataType, column: Column, ends: readonly number[]): Bound[] {
  const { least, greatest, hasNull, hasNaN } = extremesOf(column, ends);
  return ends.map((_, i) => {
    const others = (hasNull[i] ? HAS_NULL : 0) | (hasNaN[i] ? HAS_NAN : 0);
    if (least[i] === ABSENT) return placeholder(type, others);
    return between(type, others, column.get(least[i]), column.get(greatest[i]), GRANULE_STRING_BYTES);
  });
}

export function partBound(type: DataType, granules: readonly Bound[]): Bound {
  const flags = granules.reduce((all, [each]) => all | each, 0) & ~SINGLE;
  const filled = granules.filter(([each]) => each & HAS_VALUES);
  if (filled.length === 0) return placeholder(type, flags);
  const low = filled.map((bound) => bound[1]).reduce((a, b) => (compareValues(a, b) <= 0 ? a : b));
  const high = filled.map((bound) => bound[2]).reduce((a, b) => (compareValues(a, b) >= 0 ? a : b));
  return between(type, flags, low, high, PART_STRING_BYTES);
}

function between(type: DataType, flags: number, low: Value, high: Value, stringBytes: number): Bound {
  const isString = baseType(type).kind === "String";
  const cut = (end: Value): Value => (isString ? (end as string).slice(0, stringBytes) : end);
  const lower = cut(low);
  const upper = cut(high) === high ? high : pastPrefix(cut(high) as string);
  if (upper === undefined || flags & NO_HIGH) return [flags | HAS_VALUES | NO_HIGH, lower, lower];
  const isSingle = lower === upper && hasNoTwin(type, lower);
  return [flags | HAS_VALUES | (isSingle ? SINGLE : 0), lower, upper];
}

/** The least byte string that is greater than every string that starts with `prefix`, if there is one. */
export function pastPrefix(prefix: string): string | undefined {
  let last = prefix.length - 1;
  while (last >= 0 && prefix[last] === "\xff") last--;
  return last < 0 ? undefined : prefix.slice(0, last) + String.fromCharCode(prefix.charCodeAt(last) + 1);
}

/** Whether only this very value equals it. 0 equals -0, yet `1 / x` tells them apart. */
export function hasNoTwin(type: DataType, value: Value): boolean {
  return baseType(type).kind !== "Float" || value !== 0;
}

/** The bound of rows that all hold exactly `value`. */
export function boundAt(type: DataType, value: Value): Bound {
  if (value === null) return placeholder(type, HAS_NULL);
  if (Number.isNaN(value)) return placeholder(type, HAS_NAN);
  return hasNaN(value) ? placeholder(type, ANY_VALUE) : [HAS_VALUES | SINGLE, value, value];
}

/** A snapshot does not keep a NaN's bits, which IN can see. */
function hasNaN(value: Value): boolean {
  return Array.isArray(value) ? value.some(hasNaN) : Number.isNaN(value);
}

export function boundsOf(type: DataType, list: readonly Bound[]): Bounds {
  const ends = (side: 1 | 2): PlainColumn =>
    columnOf(
      baseType(type),
      list.map((bound) => bound[side]),
    );
  return { flags: Uint8Array.from(list, ([flags]) => flags), low: ends(1), high: ends(2) };
}

export function takeBounds({ flags, low, high }: Bounds, rows: Uint32Array): Bounds {
  return { flags: takeFrom(flags, rows), low: low.take(rows), high: high.take(rows) };
}

export function concatBounds(pieces: readonly Bounds[]): Bounds {
  return {
    flags: concatArrays(pieces.map(({ flags }) => flags)),
    low: concatPlain(pieces.map(({ low }) => low)),
    high: concatPlain(pieces.map(({ high }) => high)),
  };
}
