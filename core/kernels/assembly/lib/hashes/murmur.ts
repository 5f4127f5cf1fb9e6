// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/** MurmurHash2 and MurmurHash3. */
import { avalanche, HIGH_WORD, partWord, word } from "./words";

export function murmur2Of32(start: usize, size: usize, seed: u32): u32 {
  const factor: u32 = 0x5bd1e995;
  const tail = start + (size & ~3);
  let hash = seed ^ u32(size);
  for (let at = start; at < tail; at += 4) {
    const block = load<u32>(at) * factor;
    hash = (hash * factor) ^ ((block ^ (block >> 24)) * factor);
  }
  if (size & 3) hash = (hash ^ u32(partWord(tail, size & 3))) * factor;
  hash = (hash ^ (hash >> 13)) * factor;
  return hash ^ (hash >> 15);
}

export function murmur2Of64(start: usize, size: usize, seed: u64): u64 {
  const factor: u64 = 0xc6a4a7935bd1e995;
  const tail = start + (size & ~7);
  let hash = seed ^ (u64(size) * factor);
  for (let at = start; at < tail; at += 8) {
    const block = word(at) * factor;
    hash = (hash ^ ((block ^ (block >> 47)) * factor)) * factor;
  }
  if (size & 7) hash = (hash ^ partWord(tail, size & 7)) * factor;
  hash = (hash ^ (hash >> 47)) * factor;
  return hash ^ (hash >> 47);
}

function scrambleBlock(block: u32): u32 {
  return rotl<u32>(block * 0xcc9e2d51, 15) * 0x1b873593;
}

export function murmur3Of32(start: usize, size: usize): u32 {
  const tail = start + (size & ~3);
  let hash: u32 = 0;
  for (let at = start; at < tail; at += 4) {
    hash = rotl<u32>(hash ^ scrambleBlock(load<u32>(at)), 13) * 5 + 0xe6546b64;
  }
  hash ^= scrambleBlock(u32(partWord(tail, size & 3))) ^ u32(size);
  hash = (hash ^ (hash >> 16)) * 0x85ebca6b;
  hash = (hash ^ (hash >> 13)) * 0xc2b2ae35;
  return hash ^ (hash >> 16);
}

const C1: u64 = 0x87c37b91114253d5;
const C2: u64 = 0x4cf5ad432745937f;

function scrambleLow(block: u64): u64 {
  return rotl<u64>(block * C1, 31) * C2;
}

function scrambleHigh(block: u64): u64 {
  return rotl<u64>(block * C2, 33) * C1;
}

export function murmur3Of128(start: usize, size: usize): u64 {
  const tail = start + (size & ~15);
  let low: u64 = 0;
  let high: u64 = 0;
  for (let at = start; at < tail; at += 16) {
    low = (rotl<u64>(low ^ scrambleLow(word(at)), 27) + high) * 5 + 0x52dce729;
    high = (rotl<u64>(high ^ scrambleHigh(word(at + 8)), 31) + low) * 5 + 0x38495ab5;
  }
  if (size & 8) high ^= scrambleHigh(partWord(tail + 8, size & 7));
  low ^= scrambleLow(size & 8 ? word(tail) : partWord(tail, size & 7)) ^ u64(size);
  high ^= u64(size);
  low += high;
  high = avalanche(high + low);
  low = avalanche(low) + high;
  store<u64>(HIGH_WORD, high + low);
  return low;
}
