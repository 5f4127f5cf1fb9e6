/** Types seen as the numbers that they are stored as. */

import type { Column, PlainColumn } from "../../../columns/column.ts";
import { columnOf, eachRow, valuesOf } from "../../../columns/convert.ts";
import { layoutOf } from "../../../columns/layout.ts";
import {
  type DataType,
  Float64,
  type FloatType,
  type IntegerBits,
  type IntegerType,
  integer,
} from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { assert } from "../../../errors.ts";
import type { Element } from "../../../kernels/element.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { caster } from "../../cast/cast.ts";
import { numberOperand, operandOf } from "../operands.ts";

export type Numeric = IntegerType | FloatType;

export function storageOf(type: DataType): Numeric {
  if (type.kind === "Float") return type;
  const layout = layoutOf(type);
  if (layout.kind === "wide") return integer((8 * layout.width) as IntegerBits, layout.signed);
  assert(layout.kind === "number", `${type.name} is stored as a number`);
  return integer(Number(layout.element.slice(1)) as IntegerBits, layout.element.startsWith("i"));
}

/** For types of at most 64 bits. */
export function elementFor(type: Numeric): Element {
  if (type.kind === "Float") return `f${type.bits}`;
  return `${type.signed ? "i" : "u"}${type.bits}` as Element;
}

export const isWide = (type: Numeric): boolean => type.bits > 64;

/** An integer of at most 64 bits, or a float. */
export function isMachineNumber(type: DataType): boolean {
  return type.kind === "Float" || isMachineInteger(type);
}

export function isMachineInteger(type: DataType): boolean {
  return type.kind === "Bool" || (type.kind === "Integer" && !isWide(type));
}

export const isSigned = (type: Numeric): boolean => type.kind === "Float" || type.signed;

export const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);

export const bigintOf = (value: Value): bigint => BigInt(value as number | bigint);

export function boundsOf({ bits, signed }: IntegerType): [least: bigint, most: bigint] {
  const span = 1n << BigInt(bits);
  return signed ? [-span / 2n, span / 2n - 1n] : [0n, span - 1n];
}

export function wrapped(value: bigint, { bits, signed }: IntegerType): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export const fits = (value: bigint, type: IntegerType): boolean => wrapped(value, type) === value;

/** The slow way, for what no kernel handles: combines two number columns a row at a time. */
export function zipValues(
  type: DataType,
  [a, b]: readonly Column[],
  combine: (x: Value, y: Value) => Value,
): PlainColumn {
  const [xs, ys] = [valuesOf(operandOf(a)), valuesOf(operandOf(b))];
  const [xStride, yStride] = [strideOf(xs.length), strideOf(ys.length)];
  return columnOf(
    type,
    eachRow(a.length, (row) => combine(xs[row & xStride], ys[row & yStride])),
  );
}

/** Reads a number column as an operand of doubles. */
export function realReader(type: DataType): (column: Column) => Float64Array {
  const toReal = caster(type.kind === "Decimal" ? type : storageOf(type), Float64);
  return (column) => numberOperand(toReal(column)) as Float64Array;
}
