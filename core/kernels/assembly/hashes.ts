/** Hashing a column at a time. A hash takes one 64-bit word, however short it is, or two if it has 128 bits. */
import { get, set } from "./lib/element";
import { cityHash, hashPair } from "./lib/hashes/city";
import { farmFingerprint, fingerprintPair } from "./lib/hashes/farm";
import { farmHash } from "./lib/hashes/farm-vectors";
import { intHash32, intHash64 } from "./lib/hashes/integers";
import { metroHash } from "./lib/hashes/metro";
import { murmur2Of32, murmur2Of64, murmur3Of32, murmur3Of128 } from "./lib/hashes/murmur";
import { HALVES, NARROW, sipHash, WIDE } from "./lib/hashes/sip";
import { HIGH_WORD } from "./lib/hashes/words";
import { wyHash } from "./lib/hashes/wy";
import { xxHash32, xxHash64, xxHash64OfWord } from "./lib/hashes/xx";
import { xxHash3 } from "./lib/hashes/xx3";

// In the order of ALGORITHMS in ../hashes.ts.
const CITY = 0;
const METRO = 1;
const XX64 = 2;
const XX3 = 3;
const FARM = 4;
const FINGERPRINT = 5;
const XX32 = 6;
const MURMUR2_32 = 7;
const KAFKA = 8;
const MURMUR3_32 = 9;
const MURMUR2_64 = 10;
const GCC = 11;
const MURMUR3_64 = 12;
const WY = 13;
const SIP64 = 14;
const SIP128 = 15;
const SIP128_REFERENCE = 16;

/** Two hashes side by side, and room for a word to be read beyond them. */
const PAIR = memory.data(48, 8);

/** `key` is the address of two words. */
function hashWith(algorithm: i32, start: usize, size: usize, key: usize): u64 {
  switch (algorithm) {
    case CITY:
      return cityHash(start, size);
    case METRO:
      return metroHash(start, size);
    case XX64:
      return xxHash64(start, size);
    case XX3:
      return xxHash3(start, size);
    case FARM:
      return farmHash(start, size);
    case FINGERPRINT:
      return farmFingerprint(start, size);
    case XX32:
      return xxHash32(start, size);
    case MURMUR2_32:
      return murmur2Of32(start, size, 0);
    case KAFKA:
      return murmur2Of32(start, size, 0x9747b28c) & 0x7fffffff;
    case MURMUR3_32:
      return murmur3Of32(start, size);
    case MURMUR2_64:
      return murmur2Of64(start, size, 0);
    case GCC:
      return murmur2Of64(start, size, 0xc70f6907);
    case MURMUR3_64:
      return murmur3Of128(start, size) ^ load<u64>(HIGH_WORD);
    case WY:
      return wyHash(start, size);
    case SIP64:
      return sipHash(start, size, load<u64>(key), load<u64>(key, 8), NARROW);
    case SIP128:
      return sipHash(start, size, load<u64>(key), load<u64>(key, 8), HALVES);
    case SIP128_REFERENCE:
      return sipHash(start, size, load<u64>(key), load<u64>(key, 8), WIDE);
    default:
      return murmur3Of128(start, size);
  }
}

function setHash(algorithm: i32, out: usize, row: usize, low: u64): void {
  if (algorithm < SIP128) set<u64>(out, row, low);
  else {
    set<u64>(out, 2 * row, low);
    set<u64>(out, 2 * row + 1, load<u64>(HIGH_WORD));
  }
}

/** Row i is items `offsets[i]` to `offsets[i + 1]`, or item i if there are no offsets. */
export function hashRows(
  algorithm: i32,
  keys: usize,
  keyStride: usize,
  items: usize,
  width: usize,
  offsets: usize,
  rows: usize,
  out: usize,
): void {
  // With the size known, XXH64 of a word is a few instructions, and a call would cost more.
  if (algorithm === XX64 && width === 8 && !offsets) {
    for (let row: usize = 0; row < rows; row++)
      set<u64>(out, row, inline.always(xxHash64OfWord(get<u64>(items, row))));
    return;
  }
  for (let row: usize = 0; row < rows; row++) {
    const first: usize = offsets ? get<u32>(offsets, row) : row;
    const count: usize = offsets ? get<u32>(offsets, row + 1) - first : 1;
    const key = keys + ((row & keyStride) << 4);
    const low = inline.always(hashWith(algorithm, items + first * width, count * width, key));
    inline.always(setHash(algorithm, out, row, low));
  }
}

/** Makes one hash of the two at the given addresses. */
function combine(algorithm: i32, earlier: usize, later: usize, key: usize): u64 {
  const a = load<u64>(earlier);
  const b = load<u64>(later);
  if (algorithm <= FARM) return inline.always(hashPair(a, b));
  if (algorithm === FINGERPRINT) return fingerprintPair(a, b);
  if (algorithm <= MURMUR3_32) return intHash32(a) ^ b;
  if (algorithm <= MURMUR3_64) return intHash64(a) ^ b;
  const size: usize = algorithm < SIP128 ? 8 : 16;
  v128.store(PAIR, v128.load(earlier));
  v128.store(PAIR + size, v128.load(later));
  return hashWith(algorithm, PAIR, 2 * size, key);
}

/** Combines each total with its row's hashes, which `offsets` marks off as it does for hashRows. */
export function chainHashes(
  algorithm: i32,
  keys: usize,
  keyStride: usize,
  totals: usize,
  hashes: usize,
  offsets: usize,
  rows: usize,
): void {
  const shift: usize = algorithm < SIP128 ? 3 : 4;
  for (let row: usize = 0; row < rows; row++) {
    const end: usize = offsets ? get<u32>(offsets, row + 1) : row + 1;
    const key = keys + ((row & keyStride) << 4);
    for (let at: usize = offsets ? get<u32>(offsets, row) : row; at < end; at++) {
      const low = inline.always(combine(algorithm, totals + (row << shift), hashes + (at << shift), key));
      inline.always(setHash(algorithm, totals, row, low));
    }
  }
}

export function hashIntegers(values: usize, rows: usize, narrow: bool): void {
  for (let row: usize = 0; row < rows; row++) {
    const value = get<u64>(values, row);
    set<u64>(values, row, narrow ? inline.always(intHash32(value)) : inline.always(intHash64(value)));
  }
}
