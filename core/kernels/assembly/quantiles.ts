/** Finds the n-th least of many sort keys without sorting them. */
import { get, set } from "./lib/element";

const histogram = memory.data(4 << 11, 16);

/** Narrows the keys down by their leading digits, copying those still in the running to `spare`. */
function nthKey(keys: usize, count: usize, n: usize, spare: usize): u64 {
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

/**
 * For each list of keys and each level, writes a row that has the key at that level, or the number of all
 * rows if there is none. If the keys are of `floats`, the greatest is NaN and does not count.
 */
export function selectQuantileRows(
  keys: usize,
  floats: bool,
  offsets: usize,
  lists: usize,
  levels: usize,
  levelCount: usize,
  spare: usize,
  out: usize,
): void {
  for (let list: usize = 0; list < lists; list++) {
    const start = get<u32>(offsets, list);
    const end = get<u32>(offsets, list + 1);
    let size = end - start;
    if (floats) for (let row = start; row < end; row++) size -= u32(get<u64>(keys, row) === u64.MAX_VALUE);
    for (let i: usize = 0; i < levelCount; i++) {
      let row = get<u32>(offsets, lists);
      if (size > 0) {
        const n = min(size - 1, u32(get<f64>(levels, i) * size));
        const key = nthKey(keys + 8 * start, end - start, n, spare);
        for (row = start; get<u64>(keys, row) !== key; ) row++;
      }
      set<u32>(out, list * levelCount + i, row);
    }
  }
}
