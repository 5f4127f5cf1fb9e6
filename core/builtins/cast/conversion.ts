/** What the conversions in this folder have in common. */
import { type Column, NumberColumn, type PlainColumn, plain, WideColumn } from "../../columns/column.ts";
import { columnOf, valuesOf } from "../../columns/convert.ts";
import { defaultValue, layoutOf } from "../../columns/layout.ts";
import type { DataType } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import type { ErrorName } from "../../error-codes.ts";
import { assert, fail } from "../../errors.ts";
import type { TimeOptions } from "../../formats/text/parse-time.ts";
import { convertNumbers, widenNumbers } from "../../kernels/convert.ts";
import type { Element, NumberArray } from "../../kernels/element.ts";
import type { Settings } from "../../settings/index.ts";

export interface CastOptions {
  /** A number that the target cannot hold is a bad value, instead of wrapping or losing its fraction. */
  readonly accurate?: boolean;
  /** A bad value gives NULL if the target is Nullable, and otherwise the target's default. */
  readonly orNull?: boolean;
  /** The zone in which an instant becomes a date or text, if not its own. */
  readonly zone?: string;
  /** How times are read from text. */
  readonly times?: TimeOptions;
  /** For JSON, Dynamic and Variant, where the user asked for the conversion. */
  readonly settings?: Settings;
  /** What the query may hold, for conversions to JSON. */
  readonly memoryBytes?: number;
}

/**
 * A conversion never throws on a bad value: it reports the row and carries on. Only its caller knows
 * whether the row is hidden under a NULL, should become one, or is an error, which `raise` throws.
 */
export type Conversion = (column: PlainColumn, reject: Reject) => PlainColumn;
export type Reject = (row: number, raise: () => never) => void;

/** Finds the conversion for what a type holds. */
export type Inner = (from: DataType, to: DataType) => Conversion;

export const unchanged: Conversion = (column) => column;

export function impossible(from: DataType, to: DataType, kind: ErrorName): never {
  fail(kind, `Values of type ${from.name} cannot be converted to ${to.name}`);
}

export function chain(first: Conversion, second: Conversion): Conversion {
  return (column, reject) => second(first(column, reject), reject);
}

/** The row-at-a-time way, for wide integers and rare pairs. `convert` gives undefined for a bad value. */
export function byValue<T extends Value>(
  to: DataType,
  convert: (value: T) => Value | undefined,
  raise: (value: T) => never = () => fail("CANNOT_CONVERT_TYPE", `A value cannot be converted to ${to.name}`),
): Conversion {
  const filler = defaultValue(to);
  return (column, reject) => {
    const converted = (valuesOf(column) as T[]).map((value, row) => {
      const result = convert(value);
      if (result === undefined) reject(row, () => raise(value));
      return result ?? filler;
    });
    return columnOf(to, converted);
  };
}

export function numbersIn(column: Column): NumberArray {
  return (plain(column) as NumberColumn).values;
}

/** The stored numbers as the nearest doubles, so Decimals stay in their units. The result may share memory with the column. */
export function doublesOf(column: Column): Float64Array {
  const entries = plain(column);
  if (entries.kind === "number") return convertNumbers(entries.values, "f64") as Float64Array;
  return Float64Array.from(valuesOf(entries), Number);
}

export function elementOfType(type: DataType): Element {
  const layout = layoutOf(type);
  assert(layout.kind === "number", `${type.name} is stored as a machine number`);
  return layout.element;
}

/** Whole doubles as a column of a type of up to 64 bits. They wrap if they do not fit. */
export function wholeColumn(type: DataType, values: Float64Array): NumberColumn {
  const element = elementOfType(type);
  return new NumberColumn(
    convertNumbers(convertNumbers(values, element === "i32" ? "u32" : element), element),
  );
}

/** Machine integers as a column of a type of 128 or 256 bits. */
export function wideColumn(type: DataType, values: NumberArray): WideColumn {
  const layout = layoutOf(type);
  assert(layout.kind === "wide", `${type.name} is stored as a wide integer`);
  return new WideColumn(widenNumbers(values, layout.width), layout.width, layout.signed);
}

export function isWide(type: DataType): boolean {
  return layoutOf(type).kind === "wide";
}

/** The least and the greatest integer that the type's storage holds. */
export function storageBounds(type: DataType): [bigint, bigint] {
  const layout = layoutOf(type);
  const bits = BigInt(layout.kind === "wide" ? 8 * layout.width : elementOfType(type).slice(1));
  const signed = layout.kind === "wide" ? layout.signed : elementOfType(type).startsWith("i");
  return signed ? [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n] : [0n, (1n << bits) - 1n];
}

/** The digits after the point in the type's stored integers. */
export function scaleOf(type: DataType): number {
  return type.kind === "Decimal" || type.kind === "DateTime64" ? type.scale : 0;
}
