/** The pieces of ClickHouse's binary formats. No length is believed until its bytes have arrived. */
import { asBytes, ByteWriter, byteStringOf, textToByteString } from "../../columns/bytes.ts";
import { type PlainColumn, StringColumn } from "../../columns/column.ts";
import { fromFixedBytes } from "../../columns/fixed-width.ts";
import { type DataType, type EnumType, type Field, holdsStates } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { littleEndian } from "../chunk-reader.ts";
import { type Cursor, END } from "../text/cursor.ts";

export const BINARY_CONTENT = "application/octet-stream";

/** Steps over `count` bytes, and gives where they start. */
export function advance(cursor: Cursor, count: number): number {
  const start = cursor.at;
  expectBytes(cursor, count);
  cursor.at += count;
  return start;
}

export function expectBytes(cursor: Cursor, count: number): void {
  if (count > 0 && cursor.byteAt(cursor.at + count - 1) === END)
    fail(
      "CANNOT_READ_ALL_DATA",
      `Expected ${count} more bytes, but the data ends after ${cursor.end - cursor.at}`,
    );
}

export function readBytes(cursor: Cursor, count: number): Uint8Array {
  return cursor.bytes.subarray(advance(cursor, count), cursor.at);
}

export function readByte(cursor: Cursor): number {
  return cursor.bytes[advance(cursor, 1)];
}

export function readVarint(cursor: Cursor): number {
  for (let value = 0, unit = 1; unit < 2 ** 64; unit *= 0x80) {
    const byte = readByte(cursor);
    value += (byte & 0x7f) * unit;
    if (byte < 0x80) return value;
  }
  return fail("INCORRECT_DATA", "A length has more than 64 bits");
}

export function readLong(cursor: Cursor): number {
  return littleEndian(readBytes(cursor, 8));
}

export function writeLongs(out: ByteWriter, values: Uint32Array): void {
  const words = new Uint32Array(2 * values.length);
  for (let i = 0; i < values.length; i++) words[2 * i] = values[i];
  out.bytes(asBytes(words));
}

export function readByteString(cursor: Cursor): string {
  return byteStringOf(readBytes(cursor, readVarint(cursor)));
}

export function writeText(out: ByteWriter, text: string): void {
  const byteString = textToByteString(text);
  out.varint(byteString.length);
  out.byteString(byteString);
}

/** The length of each run that the offsets mark off, as a varint. */
export function lengthsOf(offsets: Uint32Array): StringColumn {
  const out = new ByteWriter(offsets.length);
  const ends = new Uint32Array(offsets.length);
  for (let row = 1; row < offsets.length; row++) {
    out.varint(offsets[row] - offsets[row - 1]);
    ends[row] = out.length;
  }
  return new StringColumn(out.finish(), ends);
}

/** Copies the bytes, which also aligns them. */
export function fixedColumn(type: DataType, bytes: Uint8Array): PlainColumn {
  const copy = new Uint8Array(bytes);
  if (type.kind === "Bool") for (let i = 0; i < copy.length; i++) copy[i] = Number(copy[i] !== 0);
  return fromFixedBytes(type, copy);
}

export function enumCheck(type: EnumType): (value: number) => number {
  const values = new Set(type.entries.map(({ value }) => value));
  return (value) =>
    values.has(value) ? value : fail("UNKNOWN_ELEMENT_OF_ENUM", `${type.name} has no value ${value}`);
}

/** Rows of a dictionary, unless they would take more than `memoryBytes`. */
export function spelledOut(dictionary: PlainColumn, codes: Uint32Array, memoryBytes: number): PlainColumn {
  const values = dictionary.kind === "nullable" ? dictionary.inner : dictionary;
  let size = 0;
  if (values.kind === "string")
    for (const code of codes) size += values.offsets[code + 1] - values.offsets[code];
  else size = (codes.length * values.byteSize) / Math.max(1, values.length);
  if (size > memoryBytes)
    fail("MEMORY_LIMIT_EXCEEDED", `The values of a dictionary column take ${size} bytes`);
  return dictionary.take(codes);
}

/** Unsigned integers of `width` bytes that are all below `limit`, which is at most 2^32. */
export function smallIntegers(bytes: Uint8Array, width: number, limit: number, what: string): Uint32Array {
  const values = new Uint32Array(bytes.length / width);
  for (let i = 0; i < values.length; i++) {
    let value = 0;
    for (let at = (i + 1) * width - 1; at >= i * width; at--) value = 256 * value + bytes[at];
    if (value >= limit) fail("INCORRECT_DATA", `${what} is out of range`);
    values[i] = value;
  }
  return values;
}

export function checkAscending(offsets: Uint32Array): void {
  for (let i = 1; i < offsets.length; i++)
    if (offsets[i] < offsets[i - 1]) fail("INCORRECT_DATA", "Offsets go backwards");
}

/** Our states are not ClickHouse's, and these formats give a state no length by which to skip it. */
export function refuseStates(fields: readonly Field[]): void {
  const field = fields.find(({ type }) => holdsStates(type));
  if (field)
    fail(
      "NOT_IMPLEMENTED",
      `Column ${field.name} holds aggregate states, which RowBinary and Native do not take: use Parquet`,
    );
}
