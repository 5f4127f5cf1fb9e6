/** Between columns of a scalar type and columns of the physical values that stand for it in a file. */
import {
  type Column,
  mapEntriesOf,
  NumberColumn,
  type PlainColumn,
  plain,
  type StringColumn,
} from "../columns/column.ts";
import { columnOf, stringsOf, valuesOf } from "../columns/convert.ts";
import { dictionaryEncode } from "../columns/dictionary.ts";
import { fixedBytes, fixedStrings, fromFixedBytes } from "../columns/fixed-width.ts";
import type { DataType, EnumType } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { arrayClassOf, type Element } from "../kernels/element.ts";
import { decimalsFromStrings, transformItems } from "../kernels/parquet-convert.ts";
import type { Storage } from "./storage.ts";

/** Both kinds of byte array are strings. Numbers are signed or not as their annotation says. */
export type PhysicalColumn = NumberColumn | StringColumn;

export function toPhysical(storage: Storage, values: Column): PhysicalColumn {
  const { type, physical, size, conversion } = storage;
  if (type.kind === "Enum")
    return byDistinctValue(values, (entries) => enumLabels(type, entries)) as StringColumn;
  const column = plain(values);
  if (column.kind === "string") return column;
  let bytes = fixedBytes(column);
  if (conversion?.write) bytes = transformItems(conversion.write, bytes, column.length, size);
  return physical === "FIXED_LEN_BYTE_ARRAY"
    ? fixedStrings(bytes, size)
    : numbers(physicalElement(storage), bytes);
}

function physicalElement({ physical, size, annotation }: Storage): Element {
  if (physical === "BOOLEAN") return "u8";
  const bits = size === 4 ? 32 : 64;
  if (physical === "FLOAT" || physical === "DOUBLE") return `f${bits}`;
  return annotation?.logical.type === "INTEGER" && !annotation.logical.isSigned ? `u${bits}` : `i${bits}`;
}

/** The values that byte arrays stand for. An empty one, left by a NULL, gives some value of the type. */
export function fromByteArrays(type: DataType, strings: StringColumn): PlainColumn {
  if (type.kind === "Enum") return byDistinctValue(strings, (labels) => enumValues(type, labels));
  if (type.kind !== "Decimal") return strings;
  return fromFixedBytes(type, decimalsFromStrings(strings.bytes, strings.offsets, type.bits / 8));
}

function byDistinctValue(column: Column, transform: (entries: PlainColumn) => PlainColumn): PlainColumn {
  return plain(mapEntriesOf(dictionaryEncode(column, column.length) ?? column, transform));
}

function enumLabels(type: EnumType, values: PlainColumn): StringColumn {
  const labels = new Map(type.entries.map(({ label, value }) => [value, label]));
  const labelOf = (value: number): string =>
    labels.get(value) ??
    fail("UNKNOWN_ELEMENT_OF_ENUM", `${type.name} has no element with the value ${value}`);
  return stringsOf((valuesOf(values) as number[]).map(labelOf));
}

function enumValues(type: EnumType, labels: PlainColumn): PlainColumn {
  const values = new Map(type.entries.map(({ label, value }) => [label, value]));
  return columnOf(
    type,
    (valuesOf(labels) as string[]).map((label) => values.get(label) ?? type.entries[0].value),
  );
}

function numbers(element: Element, { buffer, byteOffset, length }: Uint8Array): NumberColumn {
  const arrayClass = arrayClassOf(element);
  return new NumberColumn(
    new arrayClass(buffer as ArrayBuffer, byteOffset, length / arrayClass.BYTES_PER_ELEMENT),
  );
}
