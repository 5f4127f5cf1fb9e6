/** FarmHash: the fingerprint, and the hash that departs from it at some sizes. */
import { fold, K0, K1, K2, mixPair, PAIR_FACTOR, second, stirBlock } from "./city";
import { halfWord, word } from "./words";

export function fingerprintPair(low: u64, high: u64): u64 {
  const mixed = (high ^ fold((low ^ high) * PAIR_FACTOR)) * PAIR_FACTOR;
  const next = (mixed ^ (mixed >> 44)) * PAIR_FACTOR;
  return (next ^ (next >> 41)) * PAIR_FACTOR;
}

function hashUpTo16(start: usize, size: usize, factor: u64): u64 {
  const end = start + size;
  if (size >= 8) {
    const head = word(start) + K2;
    const tail = word(end - 8);
    return mixPair(rotr<u64>(tail, 37) * factor + head, (rotr<u64>(head, 25) + tail) * factor, factor);
  }
  if (size >= 4) return mixPair((halfWord(start) << 3) + size, halfWord(end - 4), factor);
  if (size === 0) return K2;
  const front = u64(load<u8>(start)) + (u64(load<u8>(start + (size >> 1))) << 8);
  return fold((front * K2) ^ (((u64(load<u8>(end - 1)) << 2) + size) * K0)) * K2;
}

/** Mixes the first and the last 16 bytes. The result still lacks a multiplication by the factor. */
function mixEnds(start: usize, end: usize, factor: u64, seed0: u64 = 0, seed1: u64 = 0): u64 {
  const a = word(start) * K1;
  const c = word(end - 8) * factor;
  const low = rotr<u64>(a + word(start + 8), 43) + rotr<u64>(c, 30) + word(end - 16) * K2 + seed0;
  const high = a + rotr<u64>(word(start + 8) + K2, 18) + c + seed1;
  return fold((high ^ fold((low ^ high) * factor)) * factor);
}

function hashUpTo64(start: usize, end: usize, factor: u64): u64 {
  const a = word(start) * K2;
  const c = word(end - 8) * factor;
  const outer = rotr<u64>(a + word(start + 8), 43) + rotr<u64>(c, 30) + word(end - 16) * K2;
  const mixed = mixPair(outer, a + rotr<u64>(word(start + 8) + K2, 18) + c, factor);
  const e = word(start + 16) * factor;
  const g = (outer + word(end - 32)) * factor;
  const inner = rotr<u64>(e + word(start + 24), 43) + rotr<u64>(g, 30) + (mixed + word(end - 24)) * factor;
  return mixPair(inner, e + rotr<u64>(word(start + 24) + a, 18) + g, factor);
}

/** The last block is the last 64 bytes, wherever they start, and is stirred in with other factors. */
function hashLong(start: usize, size: usize): u64 {
  const end = start + size;
  let x = K2 * 81 + word(start);
  let y = K1 * 81 + 113;
  let z = fold(y * K2 + 113) * K2;
  let v: u64 = 0;
  let vSecond: u64 = 0;
  let w: u64 = 0;
  let wSecond: u64 = 0;
  let factor = K1;
  let weight: u64 = 1;
  for (let at = start; at < end; at += 64) {
    if (at + 64 >= end) {
      at = end - 64;
      factor += (z & 0xff) << 1;
      weight = 9;
      w += u64((size - 1) & 63);
      v += w;
      w += v;
    }
    const nextZ = (rotr<u64>(x + y + v + word(at + 8), 37) * factor) ^ (wSecond * weight);
    y = rotr<u64>(y + vSecond + word(at + 48), 42) * factor + v * weight + word(at + 40);
    x = rotr<u64>(z + w, 33) * factor;
    z = nextZ;
    v = stirBlock(at, vSecond * factor, z + w);
    vSecond = second;
    w = stirBlock(at + 32, x + wSecond, y + word(at + 16));
    wSecond = second;
  }
  return mixPair(mixPair(v, w, factor) + fold(y) * K0 + z, mixPair(vSecond, wSecond, factor) + x, factor);
}

export function farmFingerprint(start: usize, size: usize): u64 {
  const factor = K2 + 2 * u64(size);
  if (size <= 16) return hashUpTo16(start, size, factor);
  if (size <= 32) return mixEnds(start, start + size, factor) * factor;
  return size <= 64 ? hashUpTo64(start, start + size, factor) : hashLong(start, size);
}

function turnPair(low: u64, high: u64, turn: u64): u64 {
  return rotr<u64>((high ^ fold((low ^ high) * K2)) * K2, turn) * K2;
}

function hashVeryLong(start: usize, size: usize): u64 {
  const last = start + size - 64;
  let x = K2 * 81;
  let y: u64 = 113;
  let z = fold(K2 * 113) * K2;
  let u = 81 - z;
  let v: u64 = 81;
  let vSecond: u64 = 0;
  let w: u64 = 0;
  let wSecond: u64 = 0;
  const factor = K2 + (u & 0x82);
  for (let at = start; at < last; at += 64) {
    x = rotr<u64>(x + word(at) + word(at + 8), 26) * 9;
    z = rotr<u64>((z + word(at + 24)) * factor, 32) + wSecond + word(at + 56);
    v = rotr<u64>(v + word(at + 32), 33) + word(at + 16);
    w = ((w + word(at + 48)) ^ x) * 9 + word(at + 32);
    vSecond = rotr<u64>(vSecond + word(at + 40) + word(at + 8), 30) + word(at + 24) + w;
    w += vSecond;
    x += word(at + 8);
    const nextY = u + word(at + 56) + v;
    v += x - nextY;
    wSecond += word(at + 56) + z + word(at + 40) + word(at + 48) + x - nextY;
    x += wSecond;
    wSecond = rotr<u64>(wSecond, 34);
    u = z * 9 + word(at) + word(at + 48);
    z = rotr<u64>(y + word(at + 16), 29);
    y = nextY;
  }
  u = u * 9 + y;
  v = rotr<u64>(v, 20);
  vSecond = rotr<u64>(vSecond, 28);
  w += u64((size - 1) & 63);
  x = (rotr<u64>(y + u - x + v + word(last + 8), 37) * factor) ^ (wSecond * 9);
  y = rotr<u64>((y + u) ^ vSecond ^ word(last + 48), 42) * factor + v + word(last + 40);
  z = rotr<u64>(z + w, 33) * factor;
  v = stirBlock(last, vSecond * factor, x + w);
  vSecond = second;
  w = stirBlock(last + 32, z + wSecond, y + word(last + 16));
  return turnPair(mixPair(v + x, w ^ y, factor) + z - u, turnPair(vSecond + y, second + z, 30) ^ x, 31);
}

/** For fewer than 512 bytes. */
export function farmHashPlain(start: usize, size: usize): u64 {
  if (size > 256) return hashVeryLong(start, size);
  if (size <= 32 || size > 96) return farmFingerprint(start, size);
  const end = start + size;
  const base = K2 - (size <= 64 ? 30 : 114);
  const factor = base + 2 * u64(size);
  const head = mixEnds(start, start + 32, base);
  if (size <= 64) return (mixEnds(end - 32, end, factor) * factor + head) * factor;
  const middle = mixEnds(start + 32, start + 64, factor);
  return (mixEnds(end - 32, end, factor, head, middle) * 9 + (head >> 17) + (middle >> 21)) * factor;
}
