/** Columns under construction, which take text straight into typed arrays. */
import { ByteWriter, byteStringOf } from "../../columns/bytes.ts";
import {
  ArrayColumn,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  StringColumn,
  TupleColumn,
  WideColumn,
} from "../../columns/column.ts";
import { isSelfDescribing } from "../../columns/dynamic-types.ts";
import { defaultValue, layoutOf } from "../../columns/layout.ts";
import { type DataType, withoutLowCardinality } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { writeWide } from "../../columns/wide.ts";
import { arrayClasses, type Element } from "../../kernels/element.ts";
import { DynamicBuilder } from "../dynamic/builder.ts";
import { scalarFailure } from "./failure.ts";
import type { Whole } from "./parse-number.ts";
import { type ParseOptions, type Scalar, scalarParser } from "./parse-scalar.ts";
import type { SpanParser } from "./parse-time.ts";
import type { Span } from "./span.ts";
import { readUuid } from "./uuid.ts";

export type Builder = ScalarBuilder | NullableBuilder | ArrayBuilder | TupleBuilder | DynamicBuilder;

export interface Rows {
  /** Never LowCardinality. */
  readonly type: DataType;
  add(value: Value): void;
  addDefault(): void;
  /** Keeps this many rows, and forgets the rest and any row that was left half read. */
  truncate(rows: number): void;
  /** A copy of the first rows. */
  column(rows: number): PlainColumn;
}

export function builderFor(given: DataType, options: ParseOptions): Builder {
  const type = withoutLowCardinality(given);
  const layout = layoutOf(type);
  const inner = (each: DataType): Builder => builderFor(each, options);
  switch (layout.kind) {
    case "number":
      if (layout.element === "i64" || layout.element === "u64")
        return new LongBuilder(type, options, layout.element);
      return new NumberBuilder(type, options, layout.element);
    case "wide":
      return new WideBuilder(type, options, layout);
    case "string":
      return new StringBuilder(type, options);
    case "nullable":
      return new NullableBuilder(type, inner(layout.inner));
    case "array":
      return new ArrayBuilder(type, inner(layout.element));
    case "tuple": {
      const fields = new TupleBuilder(type, layout.fields.map(inner));
      return isSelfDescribing(type) ? new DynamicBuilder(type, fields, options) : fields;
    }
  }
}

const INITIAL_ROWS = 16;

function doubled<T extends Float64Array | Int32Array | Uint32Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

export abstract class ScalarBuilder implements Rows {
  readonly kind = "scalar";
  readonly type: DataType;
  protected readonly parse: SpanParser<Scalar>;
  readonly #options: ParseOptions;
  readonly #default: Value;

  constructor(type: DataType, options: ParseOptions) {
    this.type = type;
    this.parse = scalarParser(type, options);
    this.#options = options;
    this.#default = defaultValue(type);
  }

  /** Adds the value that a text spells, if it spells one. */
  abstract tryText(bytes: Uint8Array, start: number, end: number): boolean;
  abstract add(value: Value): void;
  abstract truncate(rows: number): void;
  abstract column(rows: number): PlainColumn;

  addText({ bytes, start, end }: Span): void {
    if (!this.tryText(bytes, start, end))
      throw scalarFailure(this.type, byteStringOf(bytes, start, end), this.#options);
  }

  addDefault(): void {
    this.add(this.#default);
  }
}

/** Gathers doubles whatever the element, so that its code sees one kind of array. */
class NumberBuilder extends ScalarBuilder {
  readonly #element: Exclude<Element, "i64" | "u64">;
  #values = new Float64Array(INITIAL_ROWS);
  #length = 0;

  constructor(type: DataType, options: ParseOptions, element: Exclude<Element, "i64" | "u64">) {
    super(type, options);
    this.#element = element;
  }

  tryText(bytes: Uint8Array, start: number, end: number): boolean {
    const value = this.parse(bytes, start, end);
    if (value !== undefined) this.add(value);
    return value !== undefined;
  }

  add(value: Value): void {
    if (this.#length === this.#values.length) this.#values = doubled(this.#values);
    this.#values[this.#length++] =
      typeof value === "number" ? value : Number(BigInt.asIntN(33, value as bigint));
  }

  truncate(rows: number): void {
    this.#length = rows;
  }

  column(rows: number): PlainColumn {
    return new NumberColumn(new arrayClasses[this.#element](this.#values.subarray(0, rows)));
  }
}

/** Gathers 64-bit integers as pairs of words, so that most never become bigints. */
class LongBuilder extends ScalarBuilder {
  readonly #element: "i64" | "u64";
  #words = new Int32Array(2 * INITIAL_ROWS);
  #longs = new BigInt64Array(this.#words.buffer);
  #length = 0;

  constructor(type: DataType, options: ParseOptions, element: "i64" | "u64") {
    super(type, options);
    this.#element = element;
  }

  tryText(bytes: Uint8Array, start: number, end: number): boolean {
    const value = this.parse(bytes, start, end);
    if (value !== undefined) this.add(value);
    return value !== undefined;
  }

  add(value: Value): void {
    const row = this.#length++;
    if (row === this.#longs.length) {
      this.#words = doubled(this.#words);
      this.#longs = new BigInt64Array(this.#words.buffer);
    }
    if (typeof value === "number") {
      this.#words[2 * row] = value;
      this.#words[2 * row + 1] = Math.floor(value / 2 ** 32);
    } else {
      this.#longs[row] = value as bigint;
    }
  }

  truncate(rows: number): void {
    this.#length = rows;
  }

  column(rows: number): PlainColumn {
    return new NumberColumn(new arrayClasses[this.#element](this.#words.buffer.slice(0, 8 * rows)));
  }
}

class WideBuilder extends ScalarBuilder {
  readonly #bytes = new ByteWriter();
  readonly #width: 16 | 32;
  readonly #signed: boolean;

  constructor(type: DataType, options: ParseOptions, layout: { width: 16 | 32; signed: boolean }) {
    super(type, options);
    this.#width = layout.width;
    this.#signed = layout.signed;
  }

  tryText(bytes: Uint8Array, start: number, end: number): boolean {
    if (this.type.kind === "UUID") return this.#tryUuid(bytes, start, end);
    const value = this.parse(bytes, start, end);
    if (value !== undefined) this.add(value);
    return value !== undefined;
  }

  #tryUuid(bytes: Uint8Array, start: number, end: number): boolean {
    this.#bytes.reserve(this.#width);
    const isValid = readUuid(bytes, start, end, this.#bytes.buffer, this.#bytes.length);
    if (isValid) this.#bytes.length += this.#width;
    return isValid;
  }

  add(value: Value): void {
    this.#bytes.reserve(this.#width);
    writeWide(this.#bytes.buffer, this.#bytes.length, this.#width, BigInt(value as Whole));
    this.#bytes.length += this.#width;
  }

  truncate(rows: number): void {
    this.#bytes.length = rows * this.#width;
  }

  column(rows: number): PlainColumn {
    return new WideColumn(this.#bytes.buffer.slice(0, rows * this.#width), this.#width, this.#signed);
  }
}

class Offsets {
  #values = new Uint32Array(INITIAL_ROWS);
  #rows = 0;

  get last(): number {
    return this.#values[this.#rows];
  }

  push(offset: number): void {
    if (++this.#rows === this.#values.length) this.#values = doubled(this.#values);
    this.#values[this.#rows] = offset;
  }

  truncate(rows: number): void {
    this.#rows = rows;
  }

  copy(rows: number): Uint32Array {
    return this.#values.slice(0, rows + 1);
  }
}

class StringBuilder extends ScalarBuilder {
  readonly #bytes = new ByteWriter();
  readonly #offsets = new Offsets();
  readonly #takesAnything = this.type.kind === "String";

  tryText(bytes: Uint8Array, start: number, end: number): boolean {
    if (this.#takesAnything) {
      this.#bytes.bytes(bytes, start, end);
      this.#offsets.push(this.#bytes.length);
      return true;
    }
    const value = this.parse(bytes, start, end);
    if (value !== undefined) this.add(value);
    return value !== undefined;
  }

  add(value: Value): void {
    this.#bytes.byteString(value as string);
    this.#offsets.push(this.#bytes.length);
  }

  truncate(rows: number): void {
    this.#offsets.truncate(rows);
    this.#bytes.length = this.#offsets.last;
  }

  column(rows: number): PlainColumn {
    const offsets = this.#offsets.copy(rows);
    return new StringColumn(this.#bytes.buffer.slice(0, offsets[rows]), offsets);
  }
}

class NullableBuilder implements Rows {
  readonly kind = "nullable";
  readonly type: DataType;
  readonly inner: Builder;
  readonly #nulls = new ByteWriter();

  constructor(type: DataType, inner: Builder) {
    this.type = type;
    this.inner = inner;
  }

  /** Ends a row whose value was added to `inner`. */
  endValue(): void {
    this.#nulls.byte(0);
  }

  add(value: Value): void {
    if (value === null) this.inner.addDefault();
    else this.inner.add(value);
    this.#nulls.byte(value === null ? 1 : 0);
  }

  addDefault(): void {
    this.add(null);
  }

  truncate(rows: number): void {
    this.#nulls.length = rows;
    this.inner.truncate(rows);
  }

  column(rows: number): PlainColumn {
    return new NullableColumn(this.inner.column(rows), this.#nulls.buffer.slice(0, rows));
  }
}

/** Also builds Maps, whose elements are pairs. */
export class ArrayBuilder implements Rows {
  readonly kind = "array";
  readonly type: DataType;
  readonly elements: Builder;
  readonly #offsets = new Offsets();

  constructor(type: DataType, elements: Builder) {
    this.type = type;
    this.elements = elements;
  }

  /** Ends a row whose `count` items were added to `elements`. */
  endList(count: number): void {
    this.#offsets.push(this.#offsets.last + count);
  }

  add(value: Value): void {
    const items = value as readonly Value[];
    for (const item of items) this.elements.add(item);
    this.endList(items.length);
  }

  addDefault(): void {
    this.endList(0);
  }

  truncate(rows: number): void {
    this.#offsets.truncate(rows);
    this.elements.truncate(this.#offsets.last);
  }

  column(rows: number): PlainColumn {
    const offsets = this.#offsets.copy(rows);
    return new ArrayColumn(this.elements.column(offsets[rows]), offsets);
  }
}

export class TupleBuilder implements Rows {
  readonly kind = "tuple";
  readonly type: DataType;
  readonly fields: readonly Builder[];

  constructor(type: DataType, fields: readonly Builder[]) {
    this.type = type;
    this.fields = fields;
  }

  add(value: Value): void {
    for (const [i, field] of this.fields.entries()) field.add((value as readonly Value[])[i]);
  }

  addDefault(): void {
    for (const field of this.fields) field.addDefault();
  }

  truncate(rows: number): void {
    for (const field of this.fields) field.truncate(rows);
  }

  column(rows: number): PlainColumn {
    const fields = this.fields.map((field) => field.column(rows));
    return new TupleColumn(fields, rows);
  }
}
