/** A reader of Thrift's compact protocol that allocates nothing and trusts nothing. */
import { malformed } from "../kernels/parquet-decode.ts";

const [TRUE, FALSE, BYTE, I16, I32, I64, DOUBLE, BINARY, LIST, SET] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const STRUCT = 12;
const DEEPEST = 32;

export class ThriftReader {
  readonly #bytes: Uint8Array;
  at = 0;
  /** The type of the field that `nextField` found. */
  #type = STRUCT;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** The id of the struct's next field, or 0 at its end. The field must then be read or skipped. */
  nextField(previous: number): number {
    const byte = this.#byte();
    this.#type = byte & 0x0f;
    if (this.#type === 0) return 0;
    return byte >> 4
      ? previous + (byte >> 4)
      : this.#varint() / 2 || malformed("its metadata has a field without an id");
  }

  /** A 32-bit field, taken as unsigned. */
  bits(): number {
    const zigzag = this.#varint();
    if (this.#type !== I32 || zigzag >= 2 ** 32) malformed("a page header has a bad number");
    return ((zigzag >>> 1) ^ -(zigzag & 1)) >>> 0;
  }

  /** A 32-bit field that cannot be negative. */
  count(): number {
    const count = this.bits();
    return count < 2 ** 31 ? count : malformed("a page header has a negative size");
  }

  flag(): boolean {
    return this.#type === TRUE;
  }

  /** Skips the current field or, before the first, the whole struct. */
  skip(): void {
    this.#skipValue(this.#type, 0);
  }

  #skipValue(type: number, depth: number): void {
    if (depth > DEEPEST) malformed("its metadata is nested too deeply");
    if (type === I16 || type === I32 || type === I64) this.#varint();
    else if (type === BYTE) this.#advance(1);
    else if (type === DOUBLE) this.#advance(8);
    else if (type === BINARY) this.#advance(this.#varint());
    else if (type === LIST || type === SET) this.#skipList(depth);
    else if (type === STRUCT) while (this.nextField(0) !== 0) this.#skipValue(this.#type, depth + 1);
    else if (type !== TRUE && type !== FALSE) malformed("its metadata has a field of an unknown type");
  }

  #skipList(depth: number): void {
    const header = this.#byte();
    const length = header >> 4 === 15 ? this.#varint() : header >> 4;
    const type = header & 0x0f;
    for (let i = 0; i < length; i++)
      this.#skipValue(type === TRUE || type === FALSE ? BYTE : type, depth + 1);
  }

  #varint(): number {
    let value = 0;
    for (let weight = 1; weight < 2 ** 70; weight *= 0x80) {
      const byte = this.#byte();
      value += (byte & 0x7f) * weight;
      if (byte < 0x80) return value;
    }
    return malformed("its metadata has an endless number");
  }

  #byte(): number {
    this.#advance(1);
    return this.#bytes[this.at - 1];
  }

  #advance(size: number): void {
    this.at += size;
    if (this.at > this.#bytes.length) malformed("its metadata ends early");
  }
}
