import type { Column } from "../columns/column.ts";
import { KeyTable } from "../columns/key-table.ts";
import type { DataType } from "../columns/types.ts";

/** The first row of each distinct value, ascending. */
export function distinctRows(types: readonly DataType[], columns: readonly Column[]): Uint32Array {
  const table = new KeyTable(types);
  const ids = table.insert(columns);
  const firsts = new Uint32Array(table.size);
  for (let row = ids.length - 1; row >= 0; row--) firsts[ids[row]] = row;
  return firsts;
}
