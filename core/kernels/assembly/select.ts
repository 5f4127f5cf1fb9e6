import { copyShort, get, set } from "./lib/element";

/** For each set of four bits, the positions of those that are set. */
const POSITIONS = memory.data<u32>([
  0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 1, 2, 0, 0, 0, 1, 2, 0, 3, 0, 0, 0,
  0, 3, 0, 0, 1, 3, 0, 0, 0, 1, 3, 0, 2, 3, 0, 0, 0, 2, 3, 0, 1, 2, 3, 0, 0, 1, 2, 3,
]);

/** Writes the positions of the mask's non-zero bytes (or, inverted, its zeros) and returns their count. */
export function maskToRows(mask: usize, length: usize, inverted: bool, out: usize): usize {
  const flip = inverted ? 0xffff : 0;
  let count: usize = 0;
  for (let start: usize = 0; start < length; start += 16) {
    let bits = i8x16.bitmask(i8x16.ne(v128.load(mask + start), i8x16.splat(0))) ^ flip;
    if (length - start < 16) bits &= (1 << i32(length - start)) - 1;
    if (!bits) continue;
    // A loop over the set bits would end at a point that the processor cannot predict.
    for (let lane = 0; lane < 16; lane += 4) {
      const four = (bits >> lane) & 15;
      v128.store(out + 4 * count, i32x4.add(get<v128>(POSITIONS, four), i32x4.splat(i32(start) + lane)));
      count += popcnt(four);
    }
  }
  return count;
}

function gatherAs<T>(source: usize, rows: usize, count: usize, out: usize): void {
  const width = sizeof<T>();
  const end = rows + 4 * count;
  for (; rows + 16 <= end; rows += 16, out += 4 * width) {
    store<T>(out, get<T>(source, load<u32>(rows)));
    store<T>(out + width, get<T>(source, load<u32>(rows, 4)));
    store<T>(out + 2 * width, get<T>(source, load<u32>(rows, 8)));
    store<T>(out + 3 * width, get<T>(source, load<u32>(rows, 12)));
  }
  for (; rows < end; rows += 4, out += width) store<T>(out, get<T>(source, load<u32>(rows)));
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
    inline.always(copyShort(out, bytes + start, size));
    out += size;
  }
}

export function fillProgression(first: u64, step: u64, count: usize, out: usize): void {
  for (let i: usize = 0, value = first; i < count; i++, value += step) set<u64>(out, i, value);
}
