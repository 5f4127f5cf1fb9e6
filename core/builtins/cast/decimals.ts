/**
 * To and from scaled integers: Decimal and DateTime64. Digits that do not fit the scale are cut off.
 * As in ClickHouse, overflow is judged by the storage, not by the declared precision.
 */
import { NumberColumn } from "../../columns/column.ts";
import { columnOf } from "../../columns/convert.ts";
import type { DataType } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { convertNumbers, rescale } from "../../kernels/convert.ts";
import {
  byValue,
  type Conversion,
  doublesOf,
  elementOfType,
  isWide,
  numbersIn,
  scaleOf,
  storageBounds,
  wholeColumn,
  wideColumn,
} from "./conversion.ts";

const MIN_INT64 = -(2n ** 63n);
const MAX_INT64 = 2n ** 63n - 1n;

export function decimalConversion(from: DataType, to: DataType): Conversion {
  if (to.kind === "Float") return toFloat(from, to);
  return from.kind === "Float" ? fromFloat(from, to) : rescaling(from, to);
}

function overflow(from: DataType, to: DataType): never {
  fail("DECIMAL_OVERFLOW", `A value of type ${from.name} does not fit type ${to.name}`);
}

/** The nearest double. Reading it from text rounds correctly, which `**` does not. */
export function realPowerOfTen(exponent: number): number {
  return Number.isInteger(exponent) && Math.abs(exponent) < 400 ? Number(`1e${exponent}`) : 10 ** exponent;
}

function toFloat(from: DataType, to: DataType): Conversion {
  const divisor = realPowerOfTen(scaleOf(from));
  return (column) => {
    const units = doublesOf(column);
    const doubles = new Float64Array(units.length);
    for (let row = 0; row < units.length; row++) doubles[row] = units[row] / divisor;
    return new NumberColumn(convertNumbers(doubles, elementOfType(to)));
  };
}

function fromFloat(from: DataType, to: DataType): Conversion {
  const isSingle = from.name === "Float32";
  const multiplier = isSingle ? Math.fround(realPowerOfTen(scaleOf(to))) : realPowerOfTen(scaleOf(to));
  const [min, max] = storageBounds(to).map(Number);
  const raise = (): never => overflow(from, to);
  return (column, reject) => {
    const doubles = doublesOf(column);
    const units = new Float64Array(doubles.length);
    for (let row = 0; row < units.length; row++) {
      const scaled = isSingle ? Math.fround(doubles[row] * multiplier) : doubles[row] * multiplier;
      if (scaled > min && scaled < max) units[row] = Math.trunc(scaled);
      else reject(row, raise);
    }
    return isWide(to) ? columnOf(to, Array.from(units)) : wholeColumn(to, units);
  };
}

function rescaling(from: DataType, to: DataType): Conversion {
  const digits = scaleOf(to) - scaleOf(from);
  const [min, max] = storageBounds(to);
  const raise = (): never => overflow(from, to);
  const power = 10n ** BigInt(Math.abs(digits));
  const scaleOne = (value: number | bigint): bigint | undefined => {
    const units = digits < 0 ? BigInt(value) / power : BigInt(value) * power;
    return units >= min && units <= max ? units : undefined;
  };
  const slowly = byValue(to, scaleOne, raise);
  if (storageBounds(from)[1] > MAX_INT64 || power > MAX_INT64) return slowly;

  const bounds = { digits, min: min < MIN_INT64 ? MIN_INT64 : min, max: max > MAX_INT64 ? MAX_INT64 : max };
  return (column, reject) => {
    const values = rescale(numbersIn(column), bounds, isWide(to) ? "i64" : elementOfType(to));
    // What overflows 64 bits may still fit the target, and otherwise its row has to be found.
    if (!values) return slowly(column, reject);
    return isWide(to) ? wideColumn(to, values) : new NumberColumn(values);
  };
}
