import { type Column, DictionaryColumn, plain } from "./column.ts";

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
