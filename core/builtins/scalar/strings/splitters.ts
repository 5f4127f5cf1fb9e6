/** The ways of cutting a string into pieces, which the split functions, the token searches and indexes share. */
import { byteStringOf, bytesOf } from "../../../columns/bytes.ts";
import { spanEquals } from "../../../formats/text/ascii.ts";
import { characterEnd } from "./characters.ts";
import type { Regex } from "./regex.ts";
import { byteRanges, type Splitter, skipOver, skipTo } from "./rows.ts";

/** Letters, digits, and every byte of a character beyond ASCII. */
export const IN_TOKENS = byteRanges("azAZ09\x80\xff");

/** The longest runs of some bytes. */
export function runsOf(members: Uint8Array): Splitter {
  return (bytes, start, end, emit) => {
    for (let at = skipTo(members, bytes, start, end); at < end; at = skipTo(members, bytes, at, end)) {
      const first = at;
      at = skipOver(members, bytes, first, end);
      emit(first, at);
    }
  };
}

/** The tokens that `hasToken` looks among. */
export const words = runsOf(IN_TOKENS);

/** Every run of `count` code points. */
export function ngramsOf(count: number): Splitter {
  return (bytes, start, end, emit) => {
    for (let first = start, last = start, held = 1; last < end; held++) {
      last = characterEnd(bytes, last, end);
      if (held < count) continue;
      emit(first, last);
      first = characterEnd(bytes, first, end);
    }
  };
}

export const eachByte: Splitter = (_bytes, start, end, emit) => {
  for (let at = start; at < end; at++) emit(at, at + 1);
};

/** What lies between separators, of which none is empty. Where several fit, the first in the list counts. */
export function between(separators: readonly string[]): Splitter {
  const firstBytes = byteRanges(separators.map((separator) => separator[0].repeat(2)).join(""));
  const sizeAt = (bytes: Uint8Array, at: number, end: number): number => {
    for (const separator of separators) {
      if (spanEquals(bytes, at, Math.min(at + separator.length, end), separator)) return separator.length;
    }
    return 0;
  };
  return (bytes, start, end, emit) => {
    let first = start;
    for (let at = skipTo(firstBytes, bytes, start, end); at < end; at = skipTo(firstBytes, bytes, at, end)) {
      const size = sizeAt(bytes, at, end);
      if (size > 0) {
        emit(first, at);
        first = at + size;
      }
      at += size || 1;
    }
    emit(first, end);
  };
}

/** An empty match ends the splitting. */
export function betweenMatches(regex: Regex): Splitter {
  return (bytes, start, end, emit) => {
    let first = start;
    for (const match of regex.all(byteStringOf(bytes, start, end))) {
      if (match[0] === "") break;
      emit(first, start + match.index);
      first = start + match.index + match[0].length;
    }
    emit(first, end);
  };
}

export function withoutEmptyPieces(split: Splitter): Splitter {
  return (bytes, start, end, emit) =>
    split(bytes, start, end, (first, last) => last > first && emit(first, last));
}

export function splitByteString(byteString: string, split: Splitter): string[] {
  const pieces: string[] = [];
  split(bytesOf(byteString), 0, byteString.length, (start, end) => pieces.push(byteString.slice(start, end)));
  return pieces;
}
