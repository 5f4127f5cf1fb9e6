/** Between columns and lists of JavaScript values, for code that works a row at a time. */
import { arrayClasses, type Element, type NumberArray } from "../kernels/element.ts";
import { checkOffset } from "../kernels/select.ts";
import type { Block } from "./block.ts";
import { ByteWriter, byteStringOf, bytesOf } from "./bytes.ts";
import {
  ArrayColumn,
  type Column,
  ConstColumn,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  plain,
  StringColumn,
  TupleColumn,
  WideColumn,
} from "./column.ts";
import { defaultValue, layoutOf } from "./layout.ts";
import type { DataType, Field } from "./types.ts";
import type { Value } from "./value.ts";
import { writeWide } from "./wide.ts";

const LONGEST_JOINED = 8 << 20;

type Lists = readonly (readonly Value[])[];

/** Integers may be numbers or bigints, whatever their width, and wrap around if they do not fit. */
export function columnOf(type: DataType, values: readonly Value[]): PlainColumn {
  const layout = layoutOf(type);
  switch (layout.kind) {
    case "number":
      return new NumberColumn(numbersOf(layout.element, values as readonly (number | bigint)[]));
    case "wide": {
      const bytes = new Uint8Array(values.length * layout.width);
      for (const [i, value] of values.entries()) {
        writeWide(bytes, i * layout.width, layout.width, BigInt(value as number | bigint));
      }
      return new WideColumn(bytes, layout.width, layout.signed);
    }
    case "string":
      return stringsOf(values as readonly string[]);
    case "nullable":
      return nullablesOf(layout.inner, values);
    case "array":
      return arraysOf(layout.element, values as Lists);
    case "tuple": {
      const fieldValues = (index: number): Value[] => (values as Lists).map((row) => row[index]);
      const fields = layout.fields.map((field, i) => columnOf(field, fieldValues(i)));
      return new TupleColumn(fields, values.length);
    }
  }
}

function numbersOf(element: Element, values: readonly (number | bigint)[]): NumberArray {
  if (element === "i64" || element === "u64") return new arrayClasses[element](values.map(BigInt));
  const isFloat = element === "f32" || element === "f64";
  const narrow = (value: number | bigint): number =>
    typeof value === "number" ? value : Number(isFloat ? value : BigInt.asIntN(32, value));
  return new arrayClasses[element](values.map(narrow));
}

export function stringsOf(byteStrings: readonly string[]): StringColumn {
  const offsets = offsetsOf(byteStrings);
  const size = offsets[byteStrings.length];
  // Reading the characters of one flat string is much faster than those of many slices and concatenations.
  if (size <= LONGEST_JOINED) return new StringColumn(bytesOf(byteStrings.join("")), offsets);
  const writer = new ByteWriter(size);
  for (const value of byteStrings) writer.byteString(value);
  return new StringColumn(writer.finish(), offsets);
}

function nullablesOf(inner: DataType, values: readonly Value[]): NullableColumn {
  const filler = defaultValue(inner);
  const nulls = new Uint8Array(values.length);
  for (let i = 0; i < nulls.length; i++) nulls[i] = values[i] === null ? 1 : 0;
  const filled = values.map((value) => value ?? filler);
  return new NullableColumn(columnOf(inner, filled), nulls);
}

function arraysOf(element: DataType, lists: Lists): ArrayColumn {
  const offsets = offsetsOf(lists);
  const elements: Value[] = [];
  for (const list of lists) for (const value of list) elements.push(value);
  return new ArrayColumn(columnOf(element, elements), offsets);
}

function offsetsOf(items: readonly { readonly length: number }[]): Uint32Array {
  const offsets = new Uint32Array(items.length + 1);
  let total = 0;
  for (let i = 0; i < items.length; i++) {
    total += items[i].length;
    offsets[i + 1] = total;
  }
  checkOffset(total);
  return offsets;
}

/** Each row has a value for each field. */
export function blockOf(fields: readonly Field[], rows: Lists): Block {
  const valuesAt = (i: number): Value[] => rows.map((row) => row[i]);
  return { rows: rows.length, columns: fields.map(({ type }, i) => columnOf(type, valuesAt(i))) };
}

export function constantColumn(type: DataType, value: Value, rows: number): ConstColumn {
  return new ConstColumn(columnOf(type, [value]), rows);
}

export function defaultColumn(type: DataType, rows: number): ConstColumn {
  return constantColumn(type, defaultValue(type), rows);
}

export function emptyColumn(type: DataType): PlainColumn {
  return columnOf(type, []);
}

/** Every value of a column. Much faster than calling `get` for each row. */
export function valuesOf(column: Column): Value[] {
  switch (column.kind) {
    case "const":
      return new Array<Value>(column.length).fill(column.get());
    case "dictionary": {
      if (column.dictionary.length > column.length) return valuesOf(plain(column));
      const entries = valuesOf(column.dictionary);
      return eachRow(column.length, (row) => entries[column.codes[row]]);
    }
    case "string":
      return cut(byteStringOf(column.bytes), column.offsets);
    case "array":
      return cut(valuesOf(column.elements), column.offsets);
    case "nullable":
      return valuesOf(column.inner).map((value, row) => (column.nulls[row] ? null : value));
    case "tuple": {
      const fields = column.fields.map(valuesOf);
      return eachRow(column.length, (row) => fields.map((field) => field[row]));
    }
    default:
      return eachRow(column.length, (row) => column.get(row));
  }
}

function cut(whole: string | readonly Value[], offsets: Uint32Array): Value[] {
  return eachRow(offsets.length - 1, (row) => whole.slice(offsets[row], offsets[row + 1]));
}

export function eachRow<T>(rows: number, valueAt: (row: number) => T): T[] {
  const values = new Array<T>(rows);
  for (let row = 0; row < rows; row++) values[row] = valueAt(row);
  return values;
}
