import { get, set } from "./element";

const histogram = memory.data(4 << 11, 16);

/**
 * The key at position `n` in sorted order, found without sorting. The keys are narrowed down by their
 * leading digits, and those still in the running are copied to `spare`, which may be `keys` itself.
 */
export function nthKey(keys: usize, count: usize, n: usize, spare: usize): u64 {
  let least = u64.MAX_VALUE;
  let greatest: u64 = 0;
  for (let i: usize = 0; i < count; i++) {
    least = min(least, get<u64>(keys, i));
    greatest = max(greatest, get<u64>(keys, i));
  }
  if (n === 0 || least === greatest) return least;
  const bits = min<i64>(11, 32 - i64(clz(count)));
  const shift = u64(max<i64>(0, 64 - i64(clz(greatest - least)) - bits));
  memory.fill(histogram, 0, 4 << usize(bits));
  for (let i: usize = 0; i < count; i++) {
    const digit = usize((get<u64>(keys, i) - least) >> shift);
    set<u32>(histogram, digit, get<u32>(histogram, digit) + 1);
  }
  let digit: usize = 0;
  for (; n >= get<u32>(histogram, digit); digit++) n -= get<u32>(histogram, digit);
  if (shift === 0) return least + digit;
  let kept: usize = 0;
  for (let i: usize = 0; i < count; i++) {
    const key = get<u64>(keys, i);
    set<u64>(spare, kept, key);
    kept += usize(usize((key - least) >> shift) === digit);
  }
  return nthKey(spare, kept, n, spare);
}
