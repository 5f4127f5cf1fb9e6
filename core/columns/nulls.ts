/** Taking a Nullable column apart, whatever its encoding. */
import { type Column, ConstColumn, DictionaryColumn, takeFrom } from "./column.ts";

/** 1 for each row that is NULL, or undefined if none is. */
export function nullMask(column: Column): Uint8Array | undefined {
  if (column.kind === "nullable") return column.nulls.includes(1) ? column.nulls : undefined;
  if (column.kind === "const") return nullMask(column.single) && new Uint8Array(column.length).fill(1);
  if (column.kind !== "dictionary") return undefined;
  const entries = nullMask(column.dictionary);
  return entries && takeFrom(entries, column.codes);
}

/** The values alone, in the same encoding. Those of NULL rows mean nothing. */
export function withoutNullMask(column: Column): Column {
  if (column.kind === "const" && column.single.kind === "nullable") {
    return new ConstColumn(column.single.inner, column.length);
  }
  if (column.kind === "dictionary" && column.dictionary.kind === "nullable") {
    return new DictionaryColumn(column.dictionary.inner, column.codes);
  }
  return column.kind === "nullable" ? column.inner : column;
}
