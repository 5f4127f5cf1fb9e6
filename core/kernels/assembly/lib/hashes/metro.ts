/** The first variant of MetroHash64, with a zero seed. */
import { halfWord, word } from "./words";

const K0: u64 = 0xc83a91e1;
const K1: u64 = 0x8648dbdb;
const K2: u64 = 0x7bdec03b;
const K3: u64 = 0x2f5870a5;

function hashBlocks(start: usize, end: usize, seed: u64): u64 {
  let a = seed;
  let b = seed;
  let c = seed;
  let d = seed;
  for (let at = start; at < end; at += 32) {
    a = rotr<u64>(a + word(at) * K0, 29) + c;
    b = rotr<u64>(b + word(at + 8) * K1, 29) + d;
    c = rotr<u64>(c + word(at + 16) * K2, 29) + a;
    d = rotr<u64>(d + word(at + 24) * K3, 29) + b;
  }
  c ^= rotr<u64>((a + d) * K0 + b, 33) * K1;
  d ^= rotr<u64>((b + c) * K1 + a, 33) * K0;
  a ^= rotr<u64>((a + c) * K0 + d, 33) * K1;
  return a ^ b ^ (rotr<u64>((b + d) * K1 + c, 33) * K0);
}

function hashTwoWords(at: usize, seed: u64): u64 {
  const low = rotr<u64>(seed + word(at) * K0, 33) * K1;
  const high = rotr<u64>(seed + word(at + 8) * K1, 33) * K2;
  return high ^ (rotr<u64>(high * K3, 35) + (low ^ (rotr<u64>(low * K0, 35) + high)));
}

function absorb(hash: u64, piece: u64, turn: u64): u64 {
  const sum = hash + piece * K3;
  return sum ^ (rotr<u64>(sum, turn) * K1);
}

/** Each set bit of the size stands for a piece of that many bytes, the larger ones first. */
export function metroHash(start: usize, size: usize): u64 {
  let hash = K2 * K0 + size;
  if (size >= 32) hash += hashBlocks(start, start + (size & ~31), hash);
  if (size & 16) hash += hashTwoWords(start + (size & ~31), hash);
  if (size & 8) hash = absorb(hash, word(start + (size & ~15)), 33);
  if (size & 4) hash = absorb(hash, halfWord(start + (size & ~7)), 15);
  if (size & 2) hash = absorb(hash, load<u16>(start + (size & ~3)), 13);
  if (size & 1) hash = absorb(hash, load<u8>(start + size - 1), 25);
  hash = (hash ^ rotr<u64>(hash, 33)) * K0;
  return hash ^ rotr<u64>(hash, 33);
}
