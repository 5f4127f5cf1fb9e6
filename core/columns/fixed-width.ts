/** Columns whose values all take the same number of bytes, and so lie side by side. */
import { assert } from "../errors.ts";
import { arrayClassOf } from "../kernels/element.ts";
import { asBytes } from "./bytes.ts";
import { NumberColumn, type PlainColumn, StringColumn, WideColumn } from "./column.ts";
import { layoutOf } from "./layout.ts";
import { evenOffsets } from "./offsets.ts";
import type { DataType } from "./types.ts";

/** The bytes of one value, or zero for a type whose values differ in size. */
export function widthOf(type: DataType): number {
  const layout = layoutOf(type);
  if (layout.kind === "number") return arrayClassOf(layout.element).BYTES_PER_ELEMENT;
  if (layout.kind === "wide") return layout.width;
  return layout.kind === "string" ? (layout.fixedLength ?? 0) : 0;
}

export function fixedBytes(column: PlainColumn): Uint8Array {
  if (column.kind === "number") return asBytes(column.values);
  assert(column.kind === "wide" || column.kind === "string", "the column is scalar");
  return column.bytes;
}

/** Shares the bytes, which must be aligned for the type. */
export function fromFixedBytes(type: DataType, bytes: Uint8Array): PlainColumn {
  const [layout, width] = [layoutOf(type), widthOf(type)];
  if (layout.kind === "wide") return new WideColumn(bytes, layout.width, layout.signed);
  if (layout.kind !== "number") return fixedStrings(bytes, width);
  const numbers = arrayClassOf(layout.element);
  return new NumberColumn(new numbers(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / width));
}

export function fixedStrings(bytes: Uint8Array, width: number): StringColumn {
  return new StringColumn(bytes, evenOffsets(bytes.length / width, width));
}

/** The stored bytes of each row of scalars, or of arrays of them. */
export function bytesOfRows(column: PlainColumn): StringColumn {
  if (column.kind === "number") return fixedStrings(asBytes(column.values), column.values.BYTES_PER_ELEMENT);
  if (column.kind === "wide") return fixedStrings(column.bytes, column.width);
  if (column.kind !== "array") return column as StringColumn;
  const { bytes, offsets } = bytesOfRows(column.elements);
  return new StringColumn(
    bytes,
    column.offsets.map((element) => offsets[element]),
  );
}
