import { sameBytes } from "./lib/compare";
import { copyShort, get, set } from "./lib/element";

/** The address of the first occurrence that lies wholly before `end`, or `end`. The needle is not empty. */
function search(start: usize, end: usize, needle: usize, size: usize): usize {
  // Sixteen places at a time are ruled out by their first and last bytes.
  const first = v128.load8_splat(needle);
  const last = v128.load8_splat(needle + size - 1);
  for (let at = start; at + size <= end; at += 16) {
    const candidates = v128.and(i8x16.eq(v128.load(at), first), i8x16.eq(v128.load(at + size - 1), last));
    for (let bits = i8x16.bitmask(candidates); bits; bits &= bits - 1) {
      const found = at + ctz(bits);
      if (found + size > end) return end;
      if (inline.always(sameBytes(found, needle, size))) return found;
    }
  }
  return end;
}

/** Searches all rows as one run of bytes, so rows without a match cost next to nothing. */
export function findSubstring(
  bytes: usize,
  offsets: usize,
  rows: usize,
  needle: usize,
  size: usize,
  out: usize,
): void {
  memory.fill(out, 0, 4 * rows);
  const total = get<u32>(offsets, rows);
  let row: usize = 0;
  while (row < rows) {
    const found = u32(search(bytes + get<u32>(offsets, row), bytes + total, needle, size) - bytes);
    if (found === total) return;
    while (get<u32>(offsets, row + 1) <= found) row++;
    // If this match runs into the next row, so would any later one in this row.
    if (found + size <= get<u32>(offsets, row + 1)) set<u32>(out, row, found - get<u32>(offsets, row) + 1);
    row++;
  }
}

export function hasAffix(
  atEnd: bool,
  bytes: usize,
  offsets: usize,
  stride: usize,
  affixBytes: usize,
  affixOffsets: usize,
  affixStride: usize,
  rows: usize,
  out: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const start = get<u32>(offsets, row & stride);
    const end = get<u32>(offsets, (row & stride) + 1);
    const affix = get<u32>(affixOffsets, row & affixStride);
    const size = get<u32>(affixOffsets, (row & affixStride) + 1) - affix;
    const at = atEnd ? end - size : start;
    set<bool>(
      out,
      row,
      size <= end - start && inline.always(sameBytes(bytes + at, affixBytes + affix, size)),
    );
  }
}

/** Occurrences do not overlap. The needle is not empty. */
export function countSubstrings(
  bytes: usize,
  offsets: usize,
  rows: usize,
  needle: usize,
  size: usize,
  out: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const end = bytes + get<u32>(offsets, row + 1);
    let count: u32 = 0;
    for (let at = bytes + get<u32>(offsets, row); ; at += size, count++) {
      at = inline.always(search(at, end, needle, size));
      if (at === end) break;
    }
    set<u32>(out, row, count);
  }
}

/** Writes what lies between the occurrences, and where each such piece ends. */
export function splitAtSubstrings(
  bytes: usize,
  offsets: usize,
  rows: usize,
  needle: usize,
  size: usize,
  out: usize,
  outOffsets: usize,
): void {
  let written: usize = 0;
  let pieces: usize = 0;
  for (let row: usize = 0; row < rows; row++) {
    const end = bytes + get<u32>(offsets, row + 1);
    for (let at = bytes + get<u32>(offsets, row); at <= end; ) {
      const found = inline.always(search(at, end, needle, size));
      inline.always(copyShort(out + written, at, found - at));
      written += found - at;
      set<usize>(outOffsets, ++pieces, written);
      at = found + size;
    }
  }
}

/** The first of the literals must begin a string and the last must end it. The others are not empty. */
export function hasInOrder(
  bytes: usize,
  offsets: usize,
  rows: usize,
  literals: usize,
  bounds: usize,
  count: usize,
  out: usize,
): void {
  const headSize: usize = get<u32>(bounds, 1);
  const tail: usize = get<u32>(bounds, count - 1);
  const tailSize = get<u32>(bounds, count) - tail;
  for (let row: usize = 0; row < rows; row++) {
    const start = bytes + get<u32>(offsets, row);
    const end = bytes + get<u32>(offsets, row + 1) - tailSize;
    let at = start + headSize;
    let fits =
      get<u32>(offsets, row + 1) - get<u32>(offsets, row) >= u32(headSize + tailSize) &&
      inline.always(sameBytes(start, literals, headSize)) &&
      inline.always(sameBytes(end, literals + tail, tailSize));
    for (let i: usize = 1; fits && i < count - 1; i++) {
      const size = get<u32>(bounds, i + 1) - get<u32>(bounds, i);
      at = inline.always(search(at, end, literals + get<u32>(bounds, i), size)) + size;
      fits = at <= end;
    }
    set<bool>(out, row, fits);
  }
}
