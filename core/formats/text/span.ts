/** The text of one value once its quotes and escapes are gone. */
import { ByteWriter, byteStringOf } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import { BACKSLASH, hexValue, QUOTE } from "./ascii.ts";
import { byteSet, type Cursor, END } from "./cursor.ts";

/** Points into the input where it can, and else into a buffer of its own. It is reused for value after value. */
export class Span {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
  readonly #copy = new ByteWriter(16);

  set(bytes: Uint8Array, start: number, end: number): void {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
  }

  /** Takes the text up to the next byte that `stops` marks, and gives that byte. */
  readTo(cursor: Cursor, stops: Uint8Array): number {
    const start = cursor.at;
    const stop = cursor.skipTo(stops);
    this.set(cursor.bytes, start, cursor.at);
    return stop;
  }

  /** Gives a buffer that holds the text so far. Add to it, then call `readOn`. */
  edit(): ByteWriter {
    if (this.bytes !== this.#copy.buffer) {
      this.#copy.length = 0;
      this.#copy.bytes(this.bytes, this.start, this.end);
    }
    return this.#copy;
  }

  /** Like `readTo`, adding to what was edited. */
  readOn(cursor: Cursor, stops: Uint8Array): number {
    const start = cursor.at;
    const stop = cursor.skipTo(stops);
    this.#copy.bytes(cursor.bytes, start, cursor.at);
    this.set(this.#copy.buffer, 0, this.#copy.length);
    return stop;
  }

  byteString(): string {
    return byteStringOf(this.bytes, this.start, this.end);
  }
}

const ESCAPES: Record<string, string> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  N: "",
};

/** Decodes the escape sequence at the cursor. An unknown one keeps its backslash, as LIKE and regexes need. */
export function readEscape(cursor: Cursor, out: ByteWriter): void {
  const byte = cursor.byteAt(cursor.at + 1);
  if (byte === END) fail("CANNOT_PARSE_ESCAPE_SEQUENCE", "The text ends in a backslash");
  const character = String.fromCharCode(byte);
  cursor.at += 2;
  if (character === "x") out.byte(readHex(cursor, 2));
  else if (character in ESCAPES) out.byteString(ESCAPES[character]);
  else out.byteString(character < " " || "\\'\"`/=\x7f".includes(character) ? character : `\\${character}`);
}

export function readHex(cursor: Cursor, count: number): number {
  let value = 0;
  for (let i = 0; i < count; i++) value = (value << 4) | hexValue(cursor.byteAt(cursor.at + i));
  if (value < 0) cursor.unexpected(`${count} hexadecimal digits`, "CANNOT_PARSE_ESCAPE_SEQUENCE");
  cursor.at += count;
  return value;
}

const QUOTED_STOPS = byteSet("'\\");

/** Reads a string as SQL writes it. */
export function readSingleQuoted(cursor: Cursor, span: Span): void {
  cursor.expect(QUOTE, "CANNOT_PARSE_QUOTED_STRING");
  for (let stop = span.readTo(cursor, QUOTED_STOPS); ; stop = span.readOn(cursor, QUOTED_STOPS)) {
    if (stop === BACKSLASH) {
      readEscape(cursor, span.edit());
      continue;
    }
    cursor.expect(QUOTE, "CANNOT_PARSE_QUOTED_STRING");
    if (!cursor.take(QUOTE)) return;
    span.edit().byte(QUOTE);
  }
}
