// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/** What several hash functions share. */

/** Where a 128-bit hash leaves its high word. It returns the low one. */
export const HIGH_WORD = memory.data(8, 8);

export function word(at: usize): u64 {
  return load<u64>(at);
}

export function halfWord(at: usize): u64 {
  return u64(load<u32>(at));
}

/** The first `size` bytes, fewer than eight, of the word at `at`. */
export function partWord(at: usize, size: usize): u64 {
  return load<u64>(at) & ((u64(1) << (u64(size) << 3)) - 1);
}

/** The two halves of a 128-bit product, XORed. */
export function foldedProduct(a: u64, b: u64): u64 {
  const mask: u64 = 0xffffffff;
  const lower = (a >> 32) * (b & mask) + (((a & mask) * (b & mask)) >> 32);
  const upper = (a & mask) * (b >> 32) + (lower & mask);
  return (a * b) ^ ((a >> 32) * (b >> 32) + (lower >> 32) + (upper >> 32));
}

/** MurmurHash3's finalizer. */
export function avalanche(value: u64): u64 {
  const first = (value ^ (value >> 33)) * 0xff51afd7ed558ccd;
  const second = (first ^ (first >> 33)) * 0xc4ceb9fe1a85ec53;
  return second ^ (second >> 33);
}
