import { markChanges } from "../kernels/runs.ts";
import { rowsWhere } from "../kernels/select.ts";
import { type Column, plain } from "./column.ts";
import { ranksOf } from "./sort.ts";

/**
 * Where each run of neighbouring rows with equal keys starts, and then the row count, which must not be 0.
 * Keys are equal when sorting ties them.
 */
export function runStarts(keys: readonly Column[], rows: number): Uint32Array {
  let marks: Uint8Array = new Uint8Array(rows + 1);
  marks[0] = marks[rows] = 1;
  for (const key of keys) {
    if (key.kind !== "const") marks = markChanges(marks, rows, ...comparableBytes(key));
  }
  return rowsWhere(marks);
}

function comparableBytes(key: Column): [items: ArrayBufferView, offsets?: Uint32Array] {
  const column = plain(key);
  if (column.kind === "string") return [column.bytes, column.offsets];
  if (column.kind === "wide") return [column.bytes];
  // Equal floats may have different bytes, and so may equal NULLs.
  return [column.kind === "number" && column.element[0] !== "f" ? column.values : ranksOf({ column })];
}
