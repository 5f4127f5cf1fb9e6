import { get, set } from "./lib/element";

function sameBytes(a: usize, b: usize, size: usize): bool {
  for (let start: usize = 0; start < size; start += 16) {
    const differences = i8x16.bitmask(i8x16.ne(v128.load(a + start), v128.load(b + start)));
    if (differences) return start + ctz(differences) >= size;
  }
  return true;
}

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
