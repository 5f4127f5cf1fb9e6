import { compareNumbers, NOT_EQUAL } from "../kernels/compare.ts";
import { newArray } from "../kernels/element.ts";
import { combineMasks } from "../kernels/logic.ts";
import { type Column, mapEntriesOf, NumberColumn, type PlainColumn, plain } from "./column.ts";

/** One byte a row: non-zero where the value is a number other than zero. NULL is false. */
export function truthMask(column: Column): Uint8Array {
  const truths = mapEntriesOf(column, (entries) => new NumberColumn(plainTruths(entries)));
  return (plain(truths) as NumberColumn).values as Uint8Array;
}

function plainTruths(column: PlainColumn): Uint8Array {
  if (column.kind === "nullable") return combineMasks("andNot", [plainTruths(column.inner), column.nulls]);
  if (column.kind !== "number")
    return Uint8Array.from({ length: column.length }, (_, row) => Number(column.get(row) !== 0n));
  const { values, element, length } = column;
  return values instanceof Uint8Array
    ? values
    : compareNumbers(NOT_EQUAL, values, newArray(element, 1), length);
}
