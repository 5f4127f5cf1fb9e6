// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/** CityHash64 in version 1.0.2, the one that ClickHouse uses. Later versions give other hashes. */
import { word } from "./words";

export const K0: u64 = 0xc3a5c85c97cb3127;
export const K1: u64 = 0xb492b66fbe98f273;
export const K2: u64 = 0x9ae16a3b2f90404f;
export const K3: u64 = 0xc949d7c7509e6557;
export const PAIR_FACTOR: u64 = 0x9ddfea08eb382d69;

export function fold(value: u64): u64 {
  return value ^ (value >> 47);
}

export function mixPair(low: u64, high: u64, factor: u64): u64 {
  return fold((high ^ fold((low ^ high) * factor)) * factor) * factor;
}

export function hashPair(low: u64, high: u64): u64 {
  return inline.always(mixPair(low, high, PAIR_FACTOR));
}

export function hashUpTo16(start: usize, size: usize): u64 {
  const end = start + size;
  if (size > 8) return hashPair(word(start), rotr<u64>(word(end - 8) + size, size)) ^ word(end - 8);
  if (size >= 4) return hashPair((u64(load<u32>(start)) << 3) + size, load<u32>(end - 4));
  if (size === 0) return K2;
  const front = u64(load<u8>(start)) + (u64(load<u8>(start + (size >> 1))) << 8);
  const back = (u64(load<u8>(end - 1)) << 2) + size;
  return fold((front * K2) ^ (back * K3)) * K2;
}

function hashUpTo32(start: usize, size: usize): u64 {
  const a = word(start) * K1;
  const b = word(start + 8);
  const c = word(start + size - 8) * K2;
  const d = word(start + size - 16) * K0;
  return hashPair(rotr<u64>(a - b, 43) + rotr<u64>(c, 30) + d, a + rotr<u64>(b ^ K3, 20) - c + size);
}

// Each of the two stirring functions has two results. It returns the first and leaves the second here.
export let second: u64 = 0;

/** Stirs the last 24 of the 32 bytes from `at` into a seed. */
function stirEnd(at: usize, seed: u64): u64 {
  const last = word(at + 24);
  const partial = seed + word(at + 8);
  const whole = partial + word(at + 16);
  second = rotr<u64>(seed + last, 52) + rotr<u64>(whole, 31) + rotr<u64>(seed, 37) + rotr<u64>(partial, 7);
  return whole + last;
}

function hashUpTo64(start: usize, size: usize): u64 {
  const end = start + size;
  const head = stirEnd(start, word(start) + (word(end - 16) + size) * K0);
  const headSecond = second;
  const tail = stirEnd(end - 32, word(start + 16) + word(end - 32));
  return fold(fold((head + second) * K2 + (tail + headSecond) * K0) * K0 + headSecond) * K2;
}

/** Stirs the 32 bytes from `at` into two seeds. */
export function stirBlock(at: usize, a: u64, b: u64): u64 {
  const first = a + word(at);
  const whole = first + word(at + 8) + word(at + 16);
  second = rotr<u64>(b + first + word(at + 24), 21) + rotr<u64>(whole, 44) + first;
  return whole + word(at + 24);
}

function hashLong(start: usize, size: usize): u64 {
  const end = start + size;
  let y = word(end - 16) ^ K1;
  let v = inline.always(stirBlock(end - 64, size, y));
  let vSecond = second;
  let w = inline.always(stirBlock(end - 32, K1 * size, K0));
  let wSecond = second;
  let z = (word(end - 56) ^ K0) + fold(vSecond) * K1;
  let x = rotr<u64>(z + word(start), 39) * K1;
  y = rotr<u64>(y, 33) * K1;
  for (let at = start; at + 64 < end; at += 64) {
    const nextZ = (rotr<u64>(x + y + v + word(at + 16), 37) * K1) ^ wSecond;
    y = (rotr<u64>(y + vSecond + word(at + 48), 42) * K1) ^ v;
    x = rotr<u64>(z ^ w, 33);
    z = nextZ;
    v = inline.always(stirBlock(at, vSecond * K1, z + w));
    vSecond = second;
    w = inline.always(stirBlock(at + 32, x + wSecond, y));
    wSecond = second;
  }
  return inline.always(hashPair(hashPair(v, w) + fold(y) * K1 + z, hashPair(vSecond, wSecond) + x));
}

export function cityHash(start: usize, size: usize): u64 {
  if (size <= 16) return inline.always(hashUpTo16(start, size));
  if (size <= 32) return hashUpTo32(start, size);
  return size <= 64 ? hashUpTo64(start, size) : hashLong(start, size);
}
