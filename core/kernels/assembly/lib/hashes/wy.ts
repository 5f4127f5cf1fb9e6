// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/** wyhash in its third final version, with a zero seed. */
import { foldedProduct, halfWord, word } from "./words";

const SECRET0: u64 = 0xa0761d6478bd642f;
const SECRET1: u64 = 0xe7037ed1a0b428db;
const SECRET2: u64 = 0x8ebc6af09c88c6e3;
const SECRET3: u64 = 0x589965cc75374cc3;

function absorb(lane: u64, at: usize, secret: u64): u64 {
  return foldedProduct(word(at) ^ secret, word(at + 8) ^ lane);
}

function finish(low: u64, high: u64, size: usize): u64 {
  return foldedProduct(SECRET1 ^ u64(size), foldedProduct(low ^ SECRET1, high ^ SECRET0));
}

function hashLong(start: usize, size: usize): u64 {
  const end = start + size;
  let at = start;
  let a = SECRET0;
  let b = SECRET0;
  let c = SECRET0;
  for (; at + 48 < end; at += 48) {
    a = absorb(a, at, SECRET1);
    b = absorb(b, at + 16, SECRET2);
    c = absorb(c, at + 32, SECRET3);
  }
  a ^= b ^ c;
  for (; at + 16 < end; at += 16) a = absorb(a, at, SECRET1);
  return finish(word(end - 16), word(end - 8) ^ a ^ SECRET0, size);
}

export function wyHash(start: usize, size: usize): u64 {
  if (size > 16) return hashLong(start, size);
  if (size === 0) return finish(0, 0, 0);
  const end = start + size;
  if (size < 4) {
    const front = (u64(load<u8>(start)) << 16) | (u64(load<u8>(start + (size >> 1))) << 8);
    return finish(front | u64(load<u8>(end - 1)), 0, size);
  }
  const inward = (size >> 3) << 2;
  const low = (halfWord(start) << 32) | halfWord(start + inward);
  return finish(low, (halfWord(end - 4) << 32) | halfWord(end - 4 - inward), size);
}
