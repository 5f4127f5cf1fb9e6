/** Between integers and floats. Dates, enums and intervals take part as the integers that store them. */

import { NumberColumn } from "../../columns/column.ts";
import type { DataType } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { compareNumbers, GREATER, LESS, NOT_EQUAL } from "../../kernels/compare.ts";
import { convertNumbers } from "../../kernels/convert.ts";
import { rowsWhere } from "../../kernels/select.ts";
import {
  byValue,
  type Conversion,
  doublesOf,
  elementOfType,
  isWide,
  numbersIn,
  storageBounds,
  wideColumn,
} from "./conversion.ts";

type Numeric = number | bigint;

export function numberConversion(from: DataType, to: DataType, accurate = false): Conversion {
  if (accurate && !holdsAll(from, to)) return exactConversion(from, to);
  const convert = isWide(from) || isWide(to) ? wideConversion(from, to) : machineConversion(to);
  if (from.kind !== "Float" || to.kind === "Float") return convert;
  return (column, reject) => {
    const doubles = doublesOf(column);
    for (let row = 0; row < doubles.length; row++) {
      if (!Number.isFinite(doubles[row])) reject(row, () => misfit(doubles[row], to));
    }
    return convert(column, reject);
  };
}

function machineConversion(to: DataType): Conversion {
  const element = elementOfType(to);
  return (column) => new NumberColumn(convertNumbers(numbersIn(column), element));
}

function exactConversion(from: DataType, to: DataType): Conversion {
  if (isWide(from) || isWide(to)) return byValue(to, exactNumberOf(to), (value) => misfit(value, to));
  const element = elementOfType(to);
  // NaN equals nothing, but one float holds another's.
  const differs = to.kind === "Float" ? LESS | GREATER : NOT_EQUAL;
  return (column, reject) => {
    const given = numbersIn(column);
    const converted = convertNumbers(given, element);
    for (const row of rowsWhere(compareNumbers(differs, converted, given, given.length)))
      reject(row, () => misfit(given[row], to));
    return new NumberColumn(converted);
  };
}

function wideConversion(from: DataType, to: DataType): Conversion {
  if (isWide(from)) return byValue<bigint>(to, (value) => value);
  if (from.kind !== "Float") return (column) => wideColumn(to, numbersIn(column));
  return byValue<number>(to, (value) => (Number.isFinite(value) ? BigInt(Math.trunc(value)) : 0n));
}

export const boolConversion: Conversion = (column) => {
  const doubles = doublesOf(column);
  const truths = new Uint8Array(doubles.length);
  for (let row = 0; row < truths.length; row++) truths[row] = doubles[row] === 0 ? 0 : 1;
  return new NumberColumn(truths);
};

export function misfit(value: Numeric, to: DataType): never {
  fail("CANNOT_CONVERT_TYPE", `The value ${value} does not fit type ${to.name}`);
}

/** The returned function gives the equal number of the target type, if there is one. */
export function exactNumberOf(to: DataType): (value: Numeric) => Numeric | undefined {
  if (to.kind === "Float") {
    return (value) => {
      const nearest = to.bits === 32 ? Math.fround(Number(value)) : Number(value);
      return nearest < value || nearest > value ? undefined : nearest;
    };
  }
  const [min, max] = storageBounds(to);
  return (value) => {
    const isWhole = typeof value === "bigint" || Number.isInteger(value);
    return isWhole && value >= min && value <= max ? BigInt(value) : undefined;
  };
}

/** Whether every number of one type is also a number of the other. */
export function holdsAll(from: DataType, to: DataType): boolean {
  if (from.kind === "Float") return to.kind === "Float" && to.bits >= from.bits;
  const [min, max] = storageBounds(from);
  if (to.kind === "Float") return max < 2 ** (to.bits === 32 ? 24 : 53);
  const [lowest, highest] = storageBounds(to);
  return min >= lowest && max <= highest;
}
