/**
 * Compares whatever is stored as a number by its exact value, across widths, signs and scales.
 *
 * A constant is replaced by its neighbour among the values that the column can hold, and the relation
 * is adjusted to match, so the column is never widened: for a UInt8, `x < 2.5` becomes `x <= 2`.
 */
import { type Column, ConstColumn, NumberColumn } from "../../../columns/column.ts";
import { columnOf } from "../../../columns/convert.ts";
import { type DataType, UInt8 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { calculateChecked } from "../../../kernels/arithmetic.ts";
import {
  compareNumbers,
  compareWide,
  EQUAL,
  GREATER,
  LESS,
  mirrored,
  type Relation,
  UNORDERED,
} from "../../../kernels/compare.ts";
import { isWide, scaleOf, storageBounds } from "../../cast/conversion.ts";
import type { Argument } from "../function.ts";
import { numberOperand, operandOf, stretched } from "../operands.ts";
import { bigintOf, powerOfTen, storageOf, zipValues } from "./numeric.ts";

/** Gives 1 or 0 for each row. */
export type Comparer = (a: Column, b: Column) => Column;

type Real = number | bigint;

/** A float and a scaled integer must first be converted to one of the two. */
export function numberComparer(relation: Relation, a: Argument, b: Argument): Comparer {
  if (b.constant !== undefined) return againstConstant(relation, a.type, b.type, b.constant as Real);
  if (a.constant !== undefined) {
    const compare = againstConstant(mirrored(relation), b.type, a.type, a.constant as Real);
    return (x, y) => compare(y, x);
  }
  const shift = scaleOf(b.type) - scaleOf(a.type);
  if (shift >= 0) return betweenColumns(relation, a.type, b.type, shift);
  const compare = betweenColumns(mirrored(relation), b.type, a.type, -shift);
  return (x, y) => compare(y, x);
}

/** JavaScript compares a bigint with a number exactly. */
function outcomeOf(a: Real, b: Real): Relation {
  if (a < b) return LESS;
  if (a > b) return GREATER;
  return a >= b ? EQUAL : UNORDERED;
}

function againstConstant(
  relation: Relation,
  type: DataType,
  constantType: DataType,
  constant: Real,
): Comparer {
  if (Number.isNaN(constant)) {
    const answer = columnOf(UInt8, [relation & UNORDERED ? 1 : 0]);
    return (column) => new ConstColumn(answer, column.length);
  }
  const { neighbour, outcome } = neighbourOf(type, constant, scaleOf(constantType));
  const adjusted = (relation & ~EQUAL) | (relation & outcome ? EQUAL : 0);
  const bound = columnOf(type, [neighbour]);
  return (column) => compareStored(adjusted, column, new ConstColumn(bound, column.length));
}

/** A value of the type with no other between it and the constant, and how it compares with the constant. */
function neighbourOf(type: DataType, constant: Real, scale: number): { neighbour: Real; outcome: Relation } {
  const storage = storageOf(type);
  if (storage.kind === "Float") {
    const neighbour = storage.bits === 32 ? Math.fround(Number(constant)) : Number(constant);
    return { neighbour, outcome: outcomeOf(neighbour, constant) };
  }
  const shift = scaleOf(type) - scale;
  const target = shift > 0 ? bigintOf(constant) * powerOfTen(shift) : constant;
  const unit = powerOfTen(Math.max(-shift, 0));
  const [least, most] = storageBounds(storage);
  if (target < least * unit) return { neighbour: least, outcome: GREATER };
  if (target > most * unit) return { neighbour: most, outcome: LESS };
  const neighbour = (typeof target === "number" ? BigInt(Math.trunc(target)) : target) / unit;
  return { neighbour, outcome: outcomeOf(neighbour * unit, target) };
}

/** `b` has `shift` more decimal places than `a`. */
function betweenColumns(relation: Relation, a: DataType, b: DataType, shift: number): Comparer {
  const factor = powerOfTen(shift);
  const scaled = (value: Value): Real => (shift ? bigintOf(value) * factor : (value as Real));
  const byRows: Comparer = (x, y) =>
    zipValues(UInt8, [x, y], (p, q) => (relation & outcomeOf(scaled(p), q as Real) ? 1 : 0));

  const [left, right] = [storageOf(a), storageOf(b)];
  const hasWide = isWide(left) || isWide(right);
  if (shift === 0 && (!hasWide || left.name === right.name)) return (x, y) => compareStored(relation, x, y);
  if (hasWide || left.name === "UInt64") return byRows;
  return (x, y) => {
    const units = calculateChecked("multiply", numberOperand(x, "i64"), BigInt64Array.of(factor), 64);
    return units ? compareStored(relation, stretched(new NumberColumn(units), x.length), y) : byRows(x, y);
  };
}

function compareStored(relation: Relation, a: Column, b: Column): Column {
  const [x, y] = [operandOf(a), operandOf(b)];
  if (x.kind === "wide" && y.kind === "wide") return new NumberColumn(compareWide(relation, x, y, a.length));
  return new NumberColumn(compareNumbers(relation, numberOperand(x), numberOperand(y), a.length));
}
