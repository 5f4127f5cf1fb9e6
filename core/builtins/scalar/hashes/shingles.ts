/** Cuts a string into overlapping runs of bytes, characters or words, and hashes each as ClickHouse does. */

import { stringsOf } from "../../../columns/convert.ts";
import { crc32cHashes } from "../../../kernels/checksums.ts";

export type Unit = "byte" | "character" | "word";

export interface Shingling {
  readonly unit: Unit;
  readonly size: number;
  readonly ignoresCase: boolean;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Shingle extends Span {
  readonly hash: number;
}

const SHORTEST_WORD = 4;

/** `text` is a byte string. */
export function shinglesOf(text: string, shingling: Shingling): Shingle[] {
  const runs = shingling.unit === "word" ? wordRuns(text, shingling) : ngrams(text, shingling);
  const hashed = stringsOf(
    runs.map((spans) => spans.map(({ start, end }) => text.slice(start, end)).join("")),
  );
  // Case is ignored by setting one bit of every byte, letter or not.
  const bytes = shingling.ignoresCase ? hashed.bytes.map((byte) => byte | 0x20) : hashed.bytes;
  const hashes = crc32cHashes({ bytes, offsets: hashed.offsets });
  return runs.map((spans, i) => ({
    hash: hashes[i],
    start: spans[0].start,
    end: spans[spans.length - 1].end,
  }));
}

function ngrams(text: string, { unit, size }: Shingling): Span[][] {
  const bounds = [0];
  for (let at = 0; at < text.length; ) {
    at = Math.min(text.length, at + (unit === "byte" ? 1 : sequenceLength(text.charCodeAt(at))));
    bounds.push(at);
  }
  if (bounds.length <= size) return [[{ start: 0, end: text.length }]];
  // ClickHouse leaves out the first n-gram of UTF-8 text.
  const skipped = unit === "byte" ? 0 : 1;
  return bounds.slice(size + skipped).map((end, i) => [{ start: bounds[i + skipped], end }]);
}

function sequenceLength(lead: number): number {
  return lead < 0x80 || lead >= 0xf8 ? 1 : Math.clz32(~lead << 24);
}

function wordRuns(text: string, { size }: Shingling): Span[][] {
  const words = Array.from(text.matchAll(/[0-9A-Za-z\x80-\xff]+/g), ({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
  })).filter(({ start, end }) => end - start >= SHORTEST_WORD);
  const length = Math.min(size, words.length);
  return words.slice(length - 1).map((_, i) => words.slice(i, i + length));
}
