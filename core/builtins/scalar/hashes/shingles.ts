/** Cuts a string into overlapping runs of bytes, characters or words, and hashes each as ClickHouse does. */

export type Unit = "byte" | "character" | "word";

export interface Shingling {
  readonly unit: Unit;
  readonly size: number;
  readonly ignoresCase: boolean;
}

export interface Shingle {
  readonly hash: number;
  readonly start: number;
  readonly end: number;
}

const SHORTEST_WORD = 4;

let crcTable: Int32Array | undefined;

function castagnoliEntry(_: number, byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  return crc;
}

/** CRC-32C without its final inversion. Case is ignored by setting one bit of every byte, letter or not. */
function extendCrc(seed: number, text: string, start: number, end: number, ignoresCase: boolean): number {
  crcTable ??= new Int32Array(256).map(castagnoliEntry);
  const caseBit = ignoresCase ? 0x20 : 0;
  let crc = seed;
  for (let at = start; at < end; at++)
    crc = (crc >>> 8) ^ crcTable[(crc ^ (text.charCodeAt(at) | caseBit)) & 0xff];
  return crc >>> 0;
}

/** `text` is a byte string. */
export function shinglesOf(text: string, shingling: Shingling): Shingle[] {
  return shingling.unit === "word" ? wordShingles(text, shingling) : ngrams(text, shingling);
}

function ngrams(text: string, { unit, size, ignoresCase }: Shingling): Shingle[] {
  const bounds = [0];
  for (let at = 0; at < text.length; ) {
    at = Math.min(text.length, at + (unit === "byte" ? 1 : sequenceLength(text.charCodeAt(at))));
    bounds.push(at);
  }
  const between = (start: number, end: number): Shingle => ({
    hash: extendCrc(-1, text, start, end, ignoresCase),
    start,
    end,
  });
  if (bounds.length <= size) return [between(0, text.length)];
  // ClickHouse leaves out the first n-gram of UTF-8 text.
  const skipped = unit === "byte" ? 0 : 1;
  return bounds.slice(size + skipped).map((end, i) => between(bounds[i + skipped], end));
}

function sequenceLength(lead: number): number {
  return lead < 0x80 || lead >= 0xf8 ? 1 : Math.clz32(~lead << 24);
}

function wordShingles(text: string, { size, ignoresCase }: Shingling): Shingle[] {
  const words = Array.from(text.matchAll(/[0-9A-Za-z\x80-\xff]+/g), ({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
  })).filter(({ start, end }) => end - start >= SHORTEST_WORD);
  const length = Math.min(size, words.length);
  return words.slice(length - 1).map(({ end }, i) => ({
    hash: words
      .slice(i, i + length)
      .reduce((crc, word) => extendCrc(crc, text, word.start, word.end, ignoresCase), -1),
    start: words[i].start,
    end,
  }));
}
