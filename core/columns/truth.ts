import { type Column, mapEntriesOf, NumberColumn, type PlainColumn, plain } from "./column.ts";

/** One byte a row: non-zero where the value is a number other than zero. NULL is false. */
export function truthMask(column: Column): Uint8Array {
  const truths = mapEntriesOf(column, (entries) => new NumberColumn(plainTruths(entries)));
  return (plain(truths) as NumberColumn).values as Uint8Array;
}

function plainTruths(column: PlainColumn): Uint8Array {
  if (column.kind === "number" && column.values instanceof Uint8Array) return column.values;
  const mask = new Uint8Array(column.length);
  if (column.kind === "nullable") {
    const inner = plainTruths(column.inner);
    for (let row = 0; row < mask.length; row++) mask[row] = column.nulls[row] ? 0 : inner[row];
  } else {
    for (let row = 0; row < mask.length; row++) mask[row] = Number(column.get(row)) === 0 ? 0 : 1;
  }
  return mask;
}
