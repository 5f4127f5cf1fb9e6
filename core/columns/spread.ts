import { rowRange, rowsWhere } from "../kernels/select.ts";
import { type Column, DictionaryColumn, type PlainColumn, plain } from "./column.ts";
import { concatColumns } from "./concat.ts";
import { defaultColumn } from "./convert.ts";
import type { DataType } from "./types.ts";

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

/** Puts the type's default value in the rows that the mask marks. */
export function withDefaultsAt(type: DataType, column: PlainColumn, mask: Uint8Array): PlainColumn {
  const rows = rowsWhere(mask);
  return plain(replaceRows(column, rows, defaultColumn(type, rows.length)));
}
