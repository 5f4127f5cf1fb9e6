/**
 * The code points of UTF-8 strings. Every byte but a continuation byte, 10xxxxxx, begins one, so a string
 * that is not UTF-8 still divides into pieces that hold all its bytes.
 */
import type { StringColumn } from "../../../columns/column.ts";

/** How text holds a byte that is not UTF-8. */
export const STRAY_BYTE = /[\udc80-\udcff]/u;

export const NOT_ASCII = /[\x80-\xff]/;

const beginsCharacter = (byte: number): boolean => byte >> 6 !== 0b10;

export function countCharacters(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) count += beginsCharacter(bytes[at]) ? 1 : 0;
  return count;
}

/** Where the character that begins at `start` ends. */
export function characterEnd(bytes: Uint8Array, start: number, end: number): number {
  let at = start + 1;
  while (at < end && !beginsCharacter(bytes[at])) at++;
  return at;
}

/** `offsets` divides the characters into rows. `firstBytes` tells where each begins, and where the last ends. */
export function indexCharacters({ bytes, offsets, length }: StringColumn): {
  offsets: Uint32Array;
  firstBytes: Uint32Array;
} {
  const [counts, firstBytes] = [new Uint32Array(length + 1), new Uint32Array(bytes.length + 1)];
  let count = 0;
  for (let row = 0; row < length; row++) {
    const end = offsets[row + 1];
    for (let at = offsets[row]; at < end; at = characterEnd(bytes, at, end)) firstBytes[count++] = at;
    counts[row + 1] = count;
  }
  firstBytes[count] = bytes.length;
  return { offsets: counts, firstBytes };
}

export function charactersOf(byteString: string): string[] {
  return byteString.match(/.[\x80-\xbf]*/gs) ?? [];
}

/** The bytes or the characters of a byte string. */
export type Units = string | readonly string[];

export const joined = (units: Units): string => (typeof units === "string" ? units : units.join(""));

/** What a function counts in. Most come in both kinds, and `suffix` tells their names apart. */
export interface Unit {
  readonly suffix: string;
  readonly noun: string;
  split(byteString: string): Units;
}

const BYTES: Unit = { suffix: "", noun: "bytes", split: (byteString) => byteString };
export const CODE_POINTS: Unit = { suffix: "UTF8", noun: "code points", split: charactersOf };
export const UNITS = [BYTES, CODE_POINTS];
