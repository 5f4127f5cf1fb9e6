/** Helpers for functions that work on whole columns, whose arguments are plain or constant. */
import {
  type ArrayColumn,
  type Column,
  ConstColumn,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  plain,
  type StringColumn,
  type TupleColumn,
} from "../../columns/column.ts";
import { compareNumbers, NOT_EQUAL } from "../../kernels/compare.ts";
import { convertNumbers } from "../../kernels/convert.ts";
import type { Element, NumberArray } from "../../kernels/element.ts";
import { orMasks } from "../../kernels/logic.ts";

/** Every row of a column, or just one for a constant: what kernels take as an operand. */
export function operandOf(column: Column): PlainColumn {
  return column.kind === "const" ? column.single : plain(column);
}

/** The operand of a number column, converted if an element is given. */
export function numberOperand(column: Column, element?: Element): NumberArray {
  const { values } = operandOf(column) as NumberColumn;
  return element ? convertNumbers(values, element) : values;
}

export const stringOperand = (column: Column): StringColumn => operandOf(column) as StringColumn;

export const arrayOperand = (column: Column): ArrayColumn => operandOf(column) as ArrayColumn;

/** Turns what was computed from operands back into a column of `rows` rows. */
export function stretched(operand: PlainColumn, rows: number): Column {
  return operand.length === rows ? operand : new ConstColumn(operand, rows);
}

/** The fields of a tuple column. Those of a constant stay constant. */
export function fieldsOf(column: Column): Column[] {
  return (operandOf(column) as TupleColumn).fields.map((field) => stretched(field, column.length));
}

/** The NULL masks of those columns that have one. */
export function nullMasksOf(columns: readonly Column[]): Uint8Array[] {
  return columns.flatMap((column) => {
    const operand = operandOf(column);
    return operand.kind === "nullable" ? [(plain(column) as NullableColumn).nulls] : [];
  });
}

/** Makes the masked rows NULL, besides any that already are. */
export function withNulls(column: PlainColumn, nulls: Uint8Array): NullableColumn {
  if (column.kind !== "nullable") return new NullableColumn(column, nulls);
  return new NullableColumn(column.inner, orMasks(column.nulls, nulls));
}

/** All zeros for a column that has no NULL mask. */
export function nullMaskOf(column: Column): Uint8Array {
  return nullMasksOf([column])[0] ?? new Uint8Array(column.length);
}

/** Counts or positions as the UInt64 in which functions report them. */
export function countColumn(counts: Uint32Array): NumberColumn {
  return new NumberColumn(convertNumbers(counts, "u64"));
}

/** 1 where a count is not zero, and 0 where it is. */
export function nonZeroMask(counts: Uint32Array): Uint8Array {
  return compareNumbers(NOT_EQUAL, counts, new Uint32Array(1), counts.length);
}

/** The operand of a count or a position, which may be any number of at most 64 bits. */
export function wholeOperand(column: Column): Float64Array {
  return (numberOperand(column, "f64") as Float64Array).map(Math.trunc);
}
