// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/** SipHash-2-4. */
import { HIGH_WORD, partWord, word } from "./words";

export const NARROW = 0;
/** ClickHouse's own 128-bit result, which predates the standard one. */
export const HALVES = 1;
export const WIDE = 2;

export function sipHash(start: usize, size: usize, key0: u64, key1: u64, finish: i32): u64 {
  let a = key0 ^ 0x736f6d6570736575;
  let b = key1 ^ 0x646f72616e646f6d ^ (finish === WIDE ? 0xee : 0);
  let c = key0 ^ 0x6c7967656e657261;
  let d = key1 ^ 0x7465646279746573;
  let low: u64 = 0;
  // Each step is two rounds. The padded message takes a step a word, then each word of the result takes two.
  const last = size >> 3;
  const steps = last + (finish === WIDE ? 5 : 3);
  for (let step: usize = 0; step < steps; step++) {
    let message: u64 = 0;
    if (step < last) message = word(start + (step << 3));
    else if (step === last) message = partWord(start + (step << 3), size & 7) | (u64(size) << 56);
    else if (step === last + 1) c ^= finish === WIDE ? 0xee : 0xff;
    else if (step === last + 3) {
      low = a ^ b ^ c ^ d;
      b ^= 0xdd;
    }
    d ^= message;
    for (let round = 0; round < 2; round++) {
      a += b;
      c += d;
      b = rotl<u64>(b, 13) ^ a;
      d = rotl<u64>(d, 16) ^ c;
      a = rotl<u64>(a, 32) + d;
      c += b;
      b = rotl<u64>(b, 17) ^ c;
      d = rotl<u64>(d, 21) ^ a;
      c = rotl<u64>(c, 32);
    }
    a ^= message;
  }
  if (finish === NARROW) return a ^ b ^ c ^ d;
  store<u64>(HIGH_WORD, finish === WIDE ? a ^ b ^ c ^ d : c ^ d);
  return finish === WIDE ? low : a ^ b;
}
