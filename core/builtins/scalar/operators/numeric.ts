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
  isUnsigned,
} from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { assert } from "../../../errors.ts";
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

/** An integer of at most 64 bits, or a float. */
export function isMachineNumber(type: DataType): boolean {
  return type.kind === "Float" || isMachineInteger(type);
}

export function isMachineInteger(type: DataType): boolean {
  return type.kind === "Bool" || (type.kind === "Integer" && type.bits <= 64);
}

export const isMachineUnsigned = (type: DataType): boolean => isMachineInteger(type) && isUnsigned(type);

export const isSigned = (type: Numeric): boolean => type.kind === "Float" || type.signed;

export const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);

export const bigintOf = (value: Value): bigint => BigInt(value as number | bigint);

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
