/** Comparing runs of bytes. Each function may read up to 16 bytes past their ends. */
import { get } from "./element";

/** Where two runs of `size` bytes first differ. At least `size` if they do not. */
export function firstDifference(a: usize, b: usize, size: usize): usize {
  for (let at: usize = 0; at < size; at += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(a + at), v128.load(b + at)));
    if (differing) return at + ctz(differing);
  }
  return size;
}

/** Negative, zero or positive as the first run sorts before, with or after the second. */
export function compareRuns(a: usize, aSize: usize, b: usize, bSize: usize): i32 {
  const shared = min(aSize, bSize);
  const at = inline.always(firstDifference(a, b, shared));
  return at < shared ? i32(load<u8>(a + at)) - i32(load<u8>(b + at)) : i32(aSize) - i32(bSize);
}

export function sameBytes(a: usize, b: usize, size: usize): bool {
  return inline.always(firstDifference(a, b, size)) >= size;
}

/** `compareRuns` for two rows of a string column. */
export function compareRows(bytes: usize, offsets: usize, a: usize, b: usize): i32 {
  const aStart = get<u32>(offsets, a);
  const bStart = get<u32>(offsets, b);
  const aSize = get<u32>(offsets, a + 1) - aStart;
  const bSize = get<u32>(offsets, b + 1) - bStart;
  return inline.always(compareRuns(bytes + aStart, aSize, bytes + bStart, bSize));
}
