// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/** XXH32 and XXH64 with a zero seed. */
import { halfWord, word } from "./words";

export const SHORT1: u32 = 0x9e3779b1;
export const SHORT2: u32 = 0x85ebca77;
export const SHORT3: u32 = 0xc2b2ae3d;
const SHORT4: u32 = 0x27d4eb2f;
const SHORT5: u32 = 0x165667b1;

export const PRIME1: u64 = 0x9e3779b185ebca87;
export const PRIME2: u64 = 0xc2b2ae3d27d4eb4f;
export const PRIME3: u64 = 0x165667b19e3779f9;
export const PRIME4: u64 = 0x85ebca77c2b2ae63;
export const PRIME5: u64 = 0x27d4eb2f165667c5;

export function absorbShort(lane: u32, at: usize): u32 {
  return rotl<u32>(lane + load<u32>(at) * SHORT2, 13) * SHORT1;
}

export function xxHash32(start: usize, size: usize): u32 {
  const end = start + size;
  let at = start;
  let hash = SHORT5;
  if (size >= 16) {
    let a = SHORT1 + SHORT2;
    let b = SHORT2;
    let c: u32 = 0;
    let d: u32 = 0 - SHORT1;
    for (; at + 16 <= end; at += 16) {
      a = inline.always(absorbShort(a, at));
      b = inline.always(absorbShort(b, at + 4));
      c = inline.always(absorbShort(c, at + 8));
      d = inline.always(absorbShort(d, at + 12));
    }
    hash = joinLanes32(a, b, c, d);
  }
  return inline.always(tail32(hash + u32(size), at, end));
}

export function joinLanes32(a: u32, b: u32, c: u32, d: u32): u32 {
  return rotl<u32>(a, 1) + rotl<u32>(b, 7) + rotl<u32>(c, 12) + rotl<u32>(d, 18);
}

/** Takes in what is left after the last stripe, and finishes. */
export function tail32(sum: u32, start: usize, end: usize): u32 {
  let hash = sum;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = rotl<u32>(hash + load<u32>(at) * SHORT3, 17) * SHORT4;
  for (; at < end; at++) hash = rotl<u32>(hash + u32(load<u8>(at)) * SHORT5, 11) * SHORT1;
  hash = (hash ^ (hash >> 15)) * SHORT2;
  hash = (hash ^ (hash >> 13)) * SHORT3;
  return hash ^ (hash >> 16);
}

export function absorb(lane: u64, input: u64): u64 {
  return rotl<u64>(lane + input * PRIME2, 31) * PRIME1;
}

function mergeLane(hash: u64, lane: u64): u64 {
  return (hash ^ inline.always(absorb(0, lane))) * PRIME1 + PRIME4;
}

export function finish64(hash: u64): u64 {
  const first = (hash ^ (hash >> 33)) * PRIME2;
  const second = (first ^ (first >> 29)) * PRIME3;
  return second ^ (second >> 32);
}

function absorbWord(hash: u64, input: u64): u64 {
  return rotl<u64>(hash ^ inline.always(absorb(0, input)), 27) * PRIME1 + PRIME4;
}

export function xxHash64OfWord(input: u64): u64 {
  return inline.always(finish64(absorbWord(PRIME5 + 8, input)));
}

export function xxHash64(start: usize, size: usize): u64 {
  const end = start + size;
  let at = start;
  let hash = PRIME5;
  if (size >= 32) {
    let a = PRIME1 + PRIME2;
    let b = PRIME2;
    let c: u64 = 0;
    let d: u64 = 0 - PRIME1;
    for (; at + 32 <= end; at += 32) {
      a = inline.always(absorb(a, word(at)));
      b = inline.always(absorb(b, word(at + 8)));
      c = inline.always(absorb(c, word(at + 16)));
      d = inline.always(absorb(d, word(at + 24)));
    }
    hash = joinLanes64(a, b, c, d);
  }
  return inline.always(tail64(hash + u64(size), at, end));
}

export function joinLanes64(a: u64, b: u64, c: u64, d: u64): u64 {
  const hash = rotl<u64>(a, 1) + rotl<u64>(b, 7) + rotl<u64>(c, 12) + rotl<u64>(d, 18);
  return inline.always(mergeLane(mergeLane(mergeLane(mergeLane(hash, a), b), c), d));
}

export function tail64(sum: u64, start: usize, end: usize): u64 {
  let hash = sum;
  let at = start;
  for (; at + 8 <= end; at += 8) hash = inline.always(absorbWord(hash, word(at)));
  for (; at + 4 <= end; at += 4) hash = rotl<u64>(hash ^ (halfWord(at) * PRIME1), 23) * PRIME2 + PRIME3;
  for (; at < end; at++) hash = rotl<u64>(hash ^ (u64(load<u8>(at)) * PRIME5), 11) * PRIME1;
  return inline.always(finish64(hash));
}
