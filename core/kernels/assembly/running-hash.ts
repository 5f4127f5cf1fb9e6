/** XXH32 and XXH64 a piece at a time. The state is four lanes, 8 bytes apart whatever their width. */
import {
  absorb,
  absorbShort,
  joinLanes32,
  joinLanes64,
  PRIME1,
  PRIME2,
  SHORT1,
  SHORT2,
  tail32,
  tail64,
  xxHash32,
  xxHash64,
} from "./lib/hashes/xx";

/** The size is a multiple of the stripe's. */
export function absorbXxStripes(isWide: bool, lanes: usize, isFirst: bool, start: usize, size: usize): void {
  if (isFirst) {
    const first = isWide ? PRIME1 : u64(SHORT1);
    const second = isWide ? PRIME2 : u64(SHORT2);
    store<u64>(lanes, first + second);
    store<u64>(lanes, second, 8);
    store<u64>(lanes, 0, 16);
    store<u64>(lanes, 0 - first, 24);
  }
  for (let i: usize = 0; i < size >> (isWide ? 3 : 2); i++) {
    const lane = lanes + 8 * (i & 3);
    if (isWide) store<u64>(lane, absorb(load<u64>(lane), load<u64>(start + 8 * i)));
    else store<u32>(lane, absorbShort(load<u32>(lane), start + 4 * i));
  }
}

export function finishXxStripes(isWide: bool, lanes: usize, total: f64, tail: usize, size: usize): u32 {
  if (total === f64(size)) return isWide ? u32(xxHash64(tail, size)) : xxHash32(tail, size);
  const a = load<u64>(lanes);
  const b = load<u64>(lanes, 8);
  const c = load<u64>(lanes, 16);
  const d = load<u64>(lanes, 24);
  if (isWide) return u32(tail64(joinLanes64(a, b, c, d) + u64(total), tail, tail + size));
  return tail32(joinLanes32(u32(a), u32(b), u32(c), u32(d)) + u32(u64(total)), tail, tail + size);
}
