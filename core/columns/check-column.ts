/** Checks a decoded column that came from outside, since kernels believe its lengths, offsets and codes. */
import { fail } from "../errors.ts";
import type { Column, PlainColumn } from "./column.ts";
import { layoutOf } from "./layout.ts";
import type { DataType } from "./types.ts";

export function checkColumn(type: DataType, column: Column, rows: number): void {
  if (column.length !== rows || !isEncodingOf(type, column))
    fail("INCORRECT_DATA", `A column is not ${rows} values of type ${type.name}`);
}

function isEncodingOf(type: DataType, column: Column): boolean {
  if (column.kind === "const") return column.single.length === 1 && isPlain(type, column.single);
  if (column.kind !== "dictionary") return isPlain(type, column);
  const { codes, dictionary } = column;
  for (let row = 0; row < codes.length; row++) if (codes[row] >= dictionary.length) return false;
  return isPlain(type, dictionary);
}

function isPlain(type: DataType, column: PlainColumn): boolean {
  const layout = layoutOf(type);
  const isAsLong = (inner: DataType, part: PlainColumn): boolean =>
    part.length === column.length && isPlain(inner, part);
  if (layout.kind === "number" && column.kind === "number") return column.element === layout.element;
  if (layout.kind === "wide" && column.kind === "wide")
    return column.width === layout.width && column.signed === layout.signed && column.length % 1 === 0;
  if (layout.kind === "string" && column.kind === "string")
    return marksOff(column.offsets, column.bytes.length, layout.fixedLength);
  if (layout.kind === "nullable" && column.kind === "nullable")
    return isMask(column.nulls) && isAsLong(layout.inner, column.inner);
  if (layout.kind === "array" && column.kind === "array")
    return marksOff(column.offsets, column.elements.length) && isPlain(layout.element, column.elements);
  if (layout.kind !== "tuple" || column.kind !== "tuple") return false;
  const { fields } = column;
  return (
    fields.length === layout.fields.length && fields.every((each, i) => isAsLong(layout.fields[i], each))
  );
}

function isMask(mask: Uint8Array): boolean {
  for (let row = 0; row < mask.length; row++) if (mask[row] > 1) return false;
  return true;
}

function marksOff(offsets: Uint32Array, total: number, fixedLength?: number): boolean {
  for (let i = 1; i < offsets.length; i++) {
    const length = offsets[i] - offsets[i - 1];
    if (length < 0 || (fixedLength !== undefined && length !== fixedLength)) return false;
  }
  return offsets[0] === 0 && offsets[offsets.length - 1] === total;
}
