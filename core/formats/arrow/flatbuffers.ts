/** As much of FlatBuffers as Arrow's metadata needs. A field is known by its position in the table's definition. */
import { ByteWriter, decodeText, encodeText } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import { littleEndian } from "../chunk-reader.ts";

export function malformed(reason: string): never {
  fail("INCORRECT_DATA", `The Arrow data is malformed: ${reason}`);
}

/** Tables may be shared, so without a limit a few bytes could stand for a tree of any size. */
const READS_PER_BYTE = 16;

class Source {
  readonly #bytes: Uint8Array;
  #allowance: number;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#allowance = READS_PER_BYTE * bytes.length;
  }

  bytes(at: number, size: number): Uint8Array {
    if (at < 0 || at + size > this.#bytes.length) malformed("its metadata points outside itself");
    this.#allowance -= size;
    return this.#allowance < 0
      ? malformed("its metadata repeats itself")
      : this.#bytes.subarray(at, at + size);
  }

  unsigned(at: number, width: number): number {
    return littleEndian(this.bytes(at, width));
  }

  follow(at: number): number {
    return at + this.unsigned(at, 4);
  }
}

export class FlatTable {
  readonly #source: Source;
  readonly #at: number;
  readonly #vtable: number;

  static root(bytes: Uint8Array): FlatTable {
    const source = new Source(bytes);
    return new FlatTable(source, source.follow(0));
  }

  private constructor(source: Source, at: number) {
    this.#source = source;
    this.#at = at;
    this.#vtable = at - (source.unsigned(at, 4) | 0);
  }

  /** Read as unsigned, so a negative number is one too large to be valid. */
  number(field: number, width: number, fallback = 0): number {
    const at = this.#find(field);
    return at ? this.#source.unsigned(at, width) : fallback;
  }

  table(field: number): FlatTable | undefined {
    const at = this.#find(field);
    return at ? new FlatTable(this.#source, this.#source.follow(at)) : undefined;
  }

  text(field: number): string {
    const { start, count } = this.#vector(field);
    return decodeText(this.#source.bytes(start, count));
  }

  tables(field: number): FlatTable[] {
    const { start, count } = this.#vector(field);
    const tables: FlatTable[] = [];
    for (let i = 0; i < count; i++)
      tables.push(new FlatTable(this.#source, this.#source.follow(start + 4 * i)));
    return tables;
  }

  /** A vector of structs that each hold `width` 64-bit numbers. */
  structs(field: number, width: number): number[][] {
    const { start, count } = this.#vector(field);
    const structs: number[][] = [];
    for (let i = 0; i < count; i++)
      structs.push(
        Array.from({ length: width }, (_, k) => this.#source.unsigned(start + 8 * (i * width + k), 8)),
      );
    return structs;
  }

  #find(field: number): number {
    const slot = 4 + 2 * field;
    const offset =
      slot < this.#source.unsigned(this.#vtable, 2) ? this.#source.unsigned(this.#vtable + slot, 2) : 0;
    return offset && this.#at + offset;
  }

  #vector(field: number): { start: number; count: number } {
    const at = this.#find(field);
    if (!at) return { start: 0, count: 0 };
    const vector = this.#source.follow(at);
    return { start: vector + 4, count: this.#source.unsigned(vector, 4) };
  }
}

/** A table is the list of its fields. No number is negative. */
export type Flat = readonly FlatField[];
type FlatField = undefined | number | boolean | Pointee;
type Pointee =
  string | Flat | { readonly tables: readonly Flat[] } | { readonly structs: readonly (readonly number[])[] };

/** The result's length is a multiple of eight. */
export function encodeFlat(root: Flat): Uint8Array {
  const out = new FlatWriter();
  out.unsigned(0, 4);
  out.link(0, root);
  out.align(8);
  return out.finish();
}

/** Writes from the root down, since a pointer only goes forward. Every field takes eight bytes. */
class FlatWriter extends ByteWriter {
  unsigned(value: number, width: number): void {
    for (let i = 0; i < width; i++) this.byte(Math.floor(value / 256 ** i) % 256);
  }

  align(size: number, remainder = 0): void {
    while (this.length % size !== remainder) this.byte(0);
  }

  link(pointer: number, value: Pointee): void {
    const target = Array.isArray(value) ? this.#table(value) : this.#vector(value as Exclude<Pointee, Flat>);
    new DataView(this.buffer.buffer).setUint32(pointer, target - pointer, true);
  }

  #table(fields: Flat): number {
    this.align(2);
    const vtable = this.length;
    this.unsigned(4 + 2 * fields.length, 2);
    this.unsigned(8 + 8 * fields.length, 2);
    for (const [i, field] of fields.entries()) this.unsigned(field === undefined ? 0 : 8 + 8 * i, 2);
    this.align(8);
    const table = this.length;
    this.unsigned(table - vtable, 8);
    for (const field of fields) this.unsigned(isPointee(field) ? 0 : Number(field ?? 0), 8);
    for (const [i, field] of fields.entries()) if (isPointee(field)) this.link(table + 8 + 8 * i, field);
    return table;
  }

  #vector(value: Exclude<Pointee, Flat>): number {
    this.align(8, 4);
    const start = this.length;
    if (typeof value === "string") {
      const bytes = encodeText(value);
      this.unsigned(bytes.length, 4);
      this.bytes(bytes);
      this.byte(0);
    } else if ("structs" in value) {
      this.unsigned(value.structs.length, 4);
      for (const number of value.structs.flat()) this.unsigned(number, 8);
    } else {
      this.unsigned(value.tables.length, 4);
      this.bytes(new Uint8Array(4 * value.tables.length));
      for (const [i, table] of value.tables.entries()) this.link(start + 4 + 4 * i, table);
    }
    return start;
  }
}

const isPointee = (field: FlatField): field is Pointee =>
  typeof field === "string" || typeof field === "object";
