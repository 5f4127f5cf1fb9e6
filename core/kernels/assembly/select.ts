import { copyShort, get, set } from "./lib/element";

/** Writes the positions of the mask's non-zero bytes (or, inverted, its zeros) and returns their count. */
export function maskToRows(mask: usize, length: usize, inverted: bool, out: usize): usize {
  const flip = inverted ? 0xffff : 0;
  let count: usize = 0;
  for (let start: usize = 0; start < length; start += 16) {
    let bits = i8x16.bitmask(i8x16.ne(v128.load(mask + start), i8x16.splat(0))) ^ flip;
    if (length - start < 16) bits &= (1 << i32(length - start)) - 1;
    for (; bits; bits &= bits - 1) set<u32>(out, count++, u32(start) + ctz(bits));
  }
  return count;
}

function gatherAs<T>(source: usize, rows: usize, count: usize, out: usize): void {
  for (let i: usize = 0; i < count; i++) set<T>(out, i, get<T>(source, get<u32>(rows, i)));
}

export function gather(width: usize, source: usize, rows: usize, count: usize, out: usize): void {
  if (width === 1) gatherAs<u8>(source, rows, count, out);
  else if (width === 2) gatherAs<u16>(source, rows, count, out);
  else if (width === 4) gatherAs<u32>(source, rows, count, out);
  else if (width === 8) gatherAs<u64>(source, rows, count, out);
  else
    for (let i: usize = 0; i < count; i++)
      copyShort(out + i * width, source + get<u32>(rows, i) * width, width);
}

export function gatherStrings(bytes: usize, offsets: usize, rows: usize, count: usize, out: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const row = get<u32>(rows, i);
    const start = get<u32>(offsets, row);
    const size = get<u32>(offsets, row + 1) - start;
    copyShort(out, bytes + start, size);
    out += size;
  }
}

export function orMasks(target: usize, other: usize, length: usize): void {
  for (let i: usize = 0; i < length; i += 16) {
    v128.store(target + i, v128.or(v128.load(target + i), v128.load(other + i)));
  }
}

export function fillProgression(first: u64, step: u64, count: usize, out: usize): void {
  for (let i: usize = 0, value = first; i < count; i++, value += step) set<u64>(out, i, value);
}
