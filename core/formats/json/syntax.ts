/** The pieces of JSON, read from bytes so that numbers keep every digit. */
import type { ByteWriter } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOUBLE_QUOTE,
  OPEN_BRACE,
  OPEN_BRACKET,
  spanEquals,
} from "../text/ascii.ts";
import { byteMap, byteSet, type Cursor, END } from "../text/cursor.ts";
import { parseFloat64 } from "../text/parse-number.ts";
import { TOKEN_STOPS } from "../text/parse-quoted.ts";
import { readHex, Span } from "../text/span.ts";

const STRING_STOPS = byteSet('"\\');
const LETTER_U = 0x75;
const CONTROLS = byteMap("bfnrt", "\b\f\n\r\t");
const COPY_STEP = 256;
const MAX_DEPTH = 1000;

export function readString(cursor: Cursor, span: Span): void {
  cursor.expect(DOUBLE_QUOTE, "CANNOT_PARSE_QUOTED_STRING");
  if (span.readTo(cursor, STRING_STOPS) === BACKSLASH) {
    const out = span.edit();
    while (copyToEscape(cursor, out)) readEscape(cursor, out);
    span.readOn(cursor, STRING_STOPS);
  }
  cursor.expect(DOUBLE_QUOTE, "CANNOT_PARSE_QUOTED_STRING");
}

/** Steps over the next backslash, if the string has one. Escapes come in crowds, so it copies as it looks. */
function copyToEscape(cursor: Cursor, out: ByteWriter): boolean {
  const { bytes } = cursor;
  for (;;) {
    out.reserve(COPY_STEP);
    const { buffer } = out;
    const end = Math.min(cursor.end, cursor.at + COPY_STEP);
    let { at } = cursor;
    let { length } = out;
    for (let byte = bytes[at]; at < end && byte !== DOUBLE_QUOTE && byte !== BACKSLASH; byte = bytes[++at])
      buffer[length++] = byte;
    cursor.at = at;
    out.length = length;
    if (at < end || at === cursor.end) return cursor.take(BACKSLASH);
  }
}

function readEscape(cursor: Cursor, out: ByteWriter): void {
  if (cursor.peek() === END) cursor.unexpected("an escape sequence", "CANNOT_PARSE_ESCAPE_SEQUENCE");
  const byte = cursor.bytes[cursor.at++];
  if (byte === LETTER_U) writeUtf8(out, readCodePoint(cursor));
  else out.byte(CONTROLS[byte] || byte);
}

function readCodePoint(cursor: Cursor): number {
  const first = readHex(cursor, 4);
  if (first < 0xd800 || first > 0xdbff) return first;
  const second = cursor.takeText("\\u") ? readHex(cursor, 4) : 0;
  if (second < 0xdc00 || second > 0xdfff)
    fail("CANNOT_PARSE_ESCAPE_SEQUENCE", "A surrogate pair lacks its second half");
  return 0x10000 + ((first - 0xd800) << 10) + (second - 0xdc00);
}

export function writeUtf8(out: ByteWriter, code: number): void {
  const following = Number(code >= 0x80) + Number(code >= 0x800) + Number(code >= 0x10000);
  out.byte(following ? (0xff80 >> following) | (code >> (6 * following)) : code);
  for (let i = following - 1; i >= 0; i--) out.byte(0x80 | ((code >> (6 * i)) & 0x3f));
}

/** Reads a key and its colon, up to the value. */
export function readKey(cursor: Cursor, key: Span): void {
  readString(cursor, key);
  skipColon(cursor);
}

function skipColon(cursor: Cursor): void {
  cursor.skipSpace();
  cursor.expect(COLON);
  skipToValue(cursor);
}

export function skipToValue(cursor: Cursor): void {
  if (cursor.skipSpace() === END) cursor.unexpected("a value", "ATTEMPT_TO_READ_AFTER_EOF");
}

/** Steps to the next item of an array or object, or else over its end. */
export function hasItem(cursor: Cursor, close: number, isFirst: boolean): boolean {
  if (cursor.skipSpace() === END)
    cursor.unexpected(`'${String.fromCharCode(close)}'`, "CANNOT_READ_ALL_DATA");
  if (cursor.take(close)) return false;
  if (!isFirst) {
    cursor.expect(COMMA);
    cursor.skipSpace();
  }
  return true;
}

/** Steps through an object. `visit` gets each key as a byte string, and has to step over its value. */
export function eachMember(cursor: Cursor, visit: (key: string) => void): void {
  const key = new Span();
  cursor.expect(OPEN_BRACE);
  for (let isFirst = true; hasItem(cursor, CLOSE_BRACE, isFirst); isFirst = false) {
    readKey(cursor, key);
    visit(key.byteString());
  }
}

/** Steps over any value, and checks that it is one. */
export function skipValue(cursor: Cursor, depth = 0): void {
  if (depth > MAX_DEPTH) fail("TOO_DEEP_RECURSION", `JSON is nested more than ${MAX_DEPTH} levels deep`);
  if (cursor.take(OPEN_BRACKET)) {
    for (let isFirst = true; hasItem(cursor, CLOSE_BRACKET, isFirst); isFirst = false)
      skipValue(cursor, depth + 1);
  } else if (cursor.take(OPEN_BRACE)) {
    for (let isFirst = true; hasItem(cursor, CLOSE_BRACE, isFirst); isFirst = false) {
      skipString(cursor);
      skipColon(cursor);
      skipValue(cursor, depth + 1);
    }
  } else if (cursor.peek() === DOUBLE_QUOTE) {
    skipString(cursor);
  } else {
    skipToken(cursor);
  }
}

function skipString(cursor: Cursor): void {
  cursor.expect(DOUBLE_QUOTE, "INCORRECT_DATA");
  while (cursor.skipTo(STRING_STOPS) === BACKSLASH) cursor.at += 2;
  cursor.expect(DOUBLE_QUOTE, "CANNOT_PARSE_QUOTED_STRING");
}

function skipToken(cursor: Cursor): void {
  const { bytes, at: start } = cursor;
  cursor.skipTo(TOKEN_STOPS);
  const isWord = ["true", "false", "null"].some((word) => spanEquals(bytes, start, cursor.at, word));
  if (isWord || parseFloat64(bytes, start, cursor.at) !== undefined) return;
  cursor.at = start;
  cursor.unexpected("a JSON value", "INCORRECT_DATA");
}
