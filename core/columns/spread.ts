import { rowRange } from "../kernels/select.ts";
import { type Column, DictionaryColumn, plain } from "./column.ts";
import { concatColumns } from "./concat.ts";

/**
 * The reverse of `take`: row `rows[i]` of the result is row i of `column`, which must not be empty.
 * The other rows repeat one of its values.
 */
export function spread(column: Column, rows: Uint32Array, length: number): Column {
  const codes = new Uint32Array(length);
  for (let i = 0; i < rows.length; i++) codes[rows[i]] = i;
  const isEncoded = column.kind === "const" || column.kind === "dictionary";
  return isEncoded ? column.take(codes) : new DictionaryColumn(plain(column), codes);
}

/** The column, with row `rows[i]` replaced by row i of `values`. */
export function replaceRows(column: Column, rows: Uint32Array, values: Column): Column {
  const sources = rowRange(0, column.length);
  for (let i = 0; i < rows.length; i++) sources[rows[i]] = column.length + i;
  return concatColumns([column, values]).take(sources);
}
