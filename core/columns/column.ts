/**
 * Columns: immutable runs of values, told apart by physical layout. What the values mean is the
 * business of the DataType that travels beside them (see layout.ts).
 *
 * Constant and dictionary encoding appear only at the top of a column, never inside another one.
 */
import { arrayClassOf, type Element, elementOf, type NumberArray } from "../kernels/element.ts";
import { gather, gatherOffsets, gatherStrings } from "../kernels/select.ts";
import { asBytes, byteStringOf } from "./bytes.ts";
import type { Value } from "./value.ts";
import { readWide } from "./wide.ts";

export type PlainColumn =
  NumberColumn | WideColumn | StringColumn | NullableColumn | ArrayColumn | TupleColumn;
export type Column = PlainColumn | ConstColumn | DictionaryColumn;

interface Rows<Self> {
  readonly length: number;
  readonly byteSize: number;
  get(row: number): Value;
  /** The given rows, in the given order. They may repeat. */
  take(rows: Uint32Array): Self;
  /** Shares memory with this column. */
  slice(start: number, end: number): Self;
}

export class NumberColumn implements Rows<NumberColumn> {
  readonly kind = "number";
  readonly values: NumberArray;

  constructor(values: NumberArray) {
    this.values = values;
  }

  get element(): Element {
    return elementOf(this.values);
  }

  get length(): number {
    return this.values.length;
  }

  get byteSize(): number {
    return this.values.byteLength;
  }

  get(row: number): number | bigint {
    return this.values[row];
  }

  take(rows: Uint32Array): NumberColumn {
    return new NumberColumn(takeFrom(this.values, rows));
  }

  slice(start: number, end: number): NumberColumn {
    return new NumberColumn(this.values.subarray(start, end));
  }
}

/** Little-endian integers of 128 or 256 bits. */
export class WideColumn implements Rows<WideColumn> {
  readonly kind = "wide";
  readonly bytes: Uint8Array;
  readonly width: 16 | 32;
  readonly signed: boolean;

  constructor(bytes: Uint8Array, width: 16 | 32, signed: boolean) {
    this.bytes = bytes;
    this.width = width;
    this.signed = signed;
  }

  get length(): number {
    return this.bytes.length / this.width;
  }

  get byteSize(): number {
    return this.bytes.length;
  }

  get(row: number): bigint {
    return readWide(this.bytes, row * this.width, this.width, this.signed);
  }

  take(rows: Uint32Array): WideColumn {
    return new WideColumn(gather(this.bytes, this.width, rows), this.width, this.signed);
  }

  slice(start: number, end: number): WideColumn {
    return new WideColumn(this.bytes.subarray(start * this.width, end * this.width), this.width, this.signed);
  }
}

/** Row i is `bytes` from `offsets[i]` to `offsets[i + 1]`. The offsets start at 0 and end at the bytes' end. */
export class StringColumn implements Rows<StringColumn> {
  readonly kind = "string";
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;

  constructor(bytes: Uint8Array, offsets: Uint32Array) {
    this.bytes = bytes;
    this.offsets = offsets;
  }

  get length(): number {
    return this.offsets.length - 1;
  }

  get byteSize(): number {
    return this.bytes.length + this.offsets.byteLength;
  }

  get(row: number): string {
    return byteStringOf(this.bytes, this.offsets[row], this.offsets[row + 1]);
  }

  take(rows: Uint32Array): StringColumn {
    const offsets = gatherOffsets(this.offsets, rows);
    return new StringColumn(gatherStrings(this.bytes, this.offsets, rows, offsets[rows.length]), offsets);
  }

  slice(start: number, end: number): StringColumn {
    const bytes = this.bytes.subarray(this.offsets[start], this.offsets[end]);
    return new StringColumn(bytes, sliceOffsets(this.offsets, start, end));
  }
}

/** `nulls` holds 1 for NULL and 0 otherwise. The value under a NULL has the right size and no meaning. */
export class NullableColumn implements Rows<NullableColumn> {
  readonly kind = "nullable";
  readonly inner: PlainColumn;
  readonly nulls: Uint8Array;

  constructor(inner: PlainColumn, nulls: Uint8Array) {
    this.inner = inner;
    this.nulls = nulls;
  }

  get length(): number {
    return this.nulls.length;
  }

  get byteSize(): number {
    return this.nulls.length + this.inner.byteSize;
  }

  get(row: number): Value {
    return this.nulls[row] ? null : this.inner.get(row);
  }

  take(rows: Uint32Array): NullableColumn {
    return new NullableColumn(this.inner.take(rows), takeFrom(this.nulls, rows));
  }

  slice(start: number, end: number): NullableColumn {
    return new NullableColumn(this.inner.slice(start, end), this.nulls.subarray(start, end));
  }
}

/** Row i is `elements` from `offsets[i]` to `offsets[i + 1]`, with the same rules as for strings. */
export class ArrayColumn implements Rows<ArrayColumn> {
  readonly kind = "array";
  readonly elements: PlainColumn;
  readonly offsets: Uint32Array;

  constructor(elements: PlainColumn, offsets: Uint32Array) {
    this.elements = elements;
    this.offsets = offsets;
  }

  get length(): number {
    return this.offsets.length - 1;
  }

  get byteSize(): number {
    return this.elements.byteSize + this.offsets.byteLength;
  }

  get(row: number): Value[] {
    const values: Value[] = [];
    for (let i = this.offsets[row]; i < this.offsets[row + 1]; i++) values.push(this.elements.get(i));
    return values;
  }

  take(rows: Uint32Array): ArrayColumn {
    const offsets = gatherOffsets(this.offsets, rows);
    const elementRows = new Uint32Array(offsets[rows.length]);
    for (let i = 0, at = 0; i < rows.length; i++) {
      for (let from = this.offsets[rows[i]]; at < offsets[i + 1]; from++) elementRows[at++] = from;
    }
    return new ArrayColumn(this.elements.take(elementRows), offsets);
  }

  slice(start: number, end: number): ArrayColumn {
    const elements = this.elements.slice(this.offsets[start], this.offsets[end]);
    return new ArrayColumn(elements, sliceOffsets(this.offsets, start, end));
  }
}

export class TupleColumn implements Rows<TupleColumn> {
  readonly kind = "tuple";
  readonly fields: readonly PlainColumn[];
  readonly length: number;

  constructor(fields: readonly PlainColumn[], length: number) {
    this.fields = fields;
    this.length = length;
  }

  get byteSize(): number {
    return this.fields.reduce((total, field) => total + field.byteSize, 0);
  }

  get(row: number): Value[] {
    return this.fields.map((field) => field.get(row));
  }

  take(rows: Uint32Array): TupleColumn {
    const fields = this.fields.map((field) => field.take(rows));
    return new TupleColumn(fields, rows.length);
  }

  slice(start: number, end: number): TupleColumn {
    const fields = this.fields.map((field) => field.slice(start, end));
    return new TupleColumn(fields, end - start);
  }
}

/** The one row of `single`, `length` times. */
export class ConstColumn implements Rows<ConstColumn> {
  readonly kind = "const";
  readonly single: PlainColumn;
  readonly length: number;

  constructor(single: PlainColumn, length: number) {
    this.single = single;
    this.length = length;
  }

  get byteSize(): number {
    return this.single.byteSize;
  }

  get(): Value {
    return this.single.get(0);
  }

  take(rows: Uint32Array): ConstColumn {
    return new ConstColumn(this.single, rows.length);
  }

  slice(start: number, end: number): ConstColumn {
    return new ConstColumn(this.single, end - start);
  }
}

/** Row i is entry `codes[i]` of `dictionary`. Entries may repeat, be NULL, or be used by no row. */
export class DictionaryColumn implements Rows<DictionaryColumn> {
  readonly kind = "dictionary";
  readonly dictionary: PlainColumn;
  readonly codes: Uint32Array;

  constructor(dictionary: PlainColumn, codes: Uint32Array) {
    this.dictionary = dictionary;
    this.codes = codes;
  }

  get length(): number {
    return this.codes.length;
  }

  get byteSize(): number {
    return this.codes.byteLength + this.dictionary.byteSize;
  }

  get(row: number): Value {
    return this.dictionary.get(this.codes[row]);
  }

  take(rows: Uint32Array): DictionaryColumn {
    return new DictionaryColumn(this.dictionary, takeFrom(this.codes, rows));
  }

  slice(start: number, end: number): DictionaryColumn {
    return new DictionaryColumn(this.dictionary, this.codes.subarray(start, end));
  }
}

/** Spells out a constant or dictionary column. */
export function plain(column: Column): PlainColumn {
  if (column.kind === "dictionary") return column.dictionary.take(column.codes);
  if (column.kind !== "const") return column;
  return column.length === 1 ? column.single : column.single.take(new Uint32Array(column.length));
}

/** Applies a row-by-row transformation once for each distinct entry where the encoding allows it. */
export function mapEntriesOf(column: Column, transform: (entries: PlainColumn) => PlainColumn): Column {
  if (column.kind === "const") return new ConstColumn(transform(column.single), column.length);
  if (column.kind !== "dictionary" || column.dictionary.length > column.length)
    return transform(plain(column));
  return new DictionaryColumn(transform(column.dictionary), column.codes);
}

export function takeFrom<T extends NumberArray>(values: T, rows: Uint32Array): T {
  const { buffer } = gather(asBytes(values), values.BYTES_PER_ELEMENT, rows);
  return new (arrayClassOf(elementOf(values)))(buffer as ArrayBuffer, 0, rows.length) as T;
}

function sliceOffsets(offsets: Uint32Array, start: number, end: number): Uint32Array {
  const base = offsets[start];
  if (base === 0) return offsets.subarray(start, end + 1);
  const shifted = new Uint32Array(end - start + 1);
  for (let i = 0; i < shifted.length; i++) shifted[i] = offsets[start + i] - base;
  return shifted;
}
