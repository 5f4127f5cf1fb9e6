/**
 * A place in text that may not all have arrived.
 *
 * Looking past the bytes at hand throws `UNFINISHED`, unless they are the last. So a reader never decides
 * anything on a partial view, and whoever feeds it can try the same row again once more has come.
 */
import { byteStringOf } from "../../columns/bytes.ts";
import type { ErrorName } from "../../error-codes.ts";
import { fail } from "../../errors.ts";
import { isSpace } from "./ascii.ts";
import { EXCERPT_LENGTH, excerpt } from "./failure.ts";

export const UNFINISHED = Symbol("more input is needed");
/** What `peek` gives after the last byte. */
export const END = -1;

export class Cursor {
  readonly bytes: Uint8Array;
  readonly end: number;
  readonly isLast: boolean;
  at: number;

  constructor(bytes: Uint8Array, start: number, end: number, isLast = true) {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
    this.isLast = isLast;
  }

  byteAt(at: number): number {
    if (at < this.end) return this.bytes[at];
    if (this.isLast) return END;
    throw UNFINISHED;
  }

  peek(): number {
    return this.byteAt(this.at);
  }

  /** Steps over `byte` if it comes next. */
  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** Steps over a byte string if it comes next. */
  takeText(text: string): boolean {
    for (let i = 0; i < text.length; i++) if (this.byteAt(this.at + i) !== text.charCodeAt(i)) return false;
    this.at += text.length;
    return true;
  }

  /** The same for bytes, which is faster, except that it gives false whenever too few are at hand. */
  tryBytes(expected: Uint8Array): boolean {
    const { bytes, at } = this;
    if (at + expected.length > this.end) return false;
    for (let i = 0; i < expected.length; i++) if (bytes[at + i] !== expected[i]) return false;
    this.at += expected.length;
    return true;
  }

  /** `takeText` for a word in any case, given in lower case. */
  takeWord(word: string): boolean {
    for (let i = 0; i < word.length; i++)
      if ((this.byteAt(this.at + i) | 0x20) !== word.charCodeAt(i)) return false;
    this.at += word.length;
    return true;
  }

  /** Steps to the next byte that `stops` marks, and gives it. */
  skipTo(stops: Uint8Array): number {
    const { bytes, end } = this;
    let { at } = this;
    while (
      at + 4 <= end &&
      !(stops[bytes[at]] | stops[bytes[at + 1]] | stops[bytes[at + 2]] | stops[bytes[at + 3]])
    )
      at += 4;
    while (at < end && stops[bytes[at]] === 0) at++;
    this.at = at;
    return this.byteAt(at);
  }

  /** Gives the byte after the white space. */
  skipSpace(): number {
    let byte = this.peek();
    while (isSpace(byte)) byte = this.byteAt(++this.at);
    return byte;
  }

  expect(byte: number, kind?: ErrorName): void {
    if (!this.take(byte)) this.unexpected(`'${String.fromCharCode(byte)}'`, kind);
  }

  unexpected(expected: string, kind: ErrorName = "CANNOT_PARSE_INPUT_ASSERTION_FAILED"): never {
    if (this.peek() === END) fail(kind, `Expected ${expected}, but the text ends`);
    let end = this.at;
    while (end <= this.at + EXCERPT_LENGTH && this.byteAt(end) !== END) end++;
    fail(kind, `Expected ${expected} before ${excerpt(byteStringOf(this.bytes, this.at, end))}`);
  }
}

/** A set of bytes for `skipTo`. */
export function byteSet(members: string): Uint8Array {
  return byteMap(members, "\x01".repeat(members.length));
}

/** A table that gives each key the value at the same position, and every other byte 0. */
export function byteMap(keys: string, values: string): Uint8Array {
  const table = new Uint8Array(256);
  for (let i = 0; i < keys.length; i++) table[keys.charCodeAt(i)] = values.charCodeAt(i);
  return table;
}
