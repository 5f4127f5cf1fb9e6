/** What the writer learns about a column chunk before it encodes it. */
import { compareRows, compareRuns } from "./lib/compare";
import { F32, F64, get, I32, I64, set, U8, U32 } from "./lib/element";
import { partWord } from "./lib/hashes/words";

const MIX: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

/** Under eight bytes, the value itself with its size. Otherwise a hash that equals no such key. */
function keyOf(at: usize, size: usize): u64 {
  if (size < 8) return partWord(at, size) | (u64(size) << 56);
  let hash = u64(size);
  for (const last = at + size - 8; at < last; at += 8, size -= 8)
    hash = rotl<u64>((hash ^ load<u64>(at)) * MIX, 29);
  return rotl<u64>((hash ^ load<u64>(at + size - 8)) * MIX, 29) | (u64(1) << 63);
}

/** A code plus one for each value of up to two bytes. It is all zeros between calls. */
let smallCodes: usize = 0;

function numberSmallValues(
  bytes: usize,
  width: usize,
  count: usize,
  limit: u32,
  codes: usize,
  firstRows: usize,
): i32 {
  if (!smallCodes) {
    smallCodes = heap.alloc(4 << 16);
    memory.fill(smallCodes, 0, 4 << 16);
  }
  const known = smallCodes;
  const mask: u32 = width === 1 ? 0xff : 0xffff;
  let found: u32 = 0;
  let row: usize = 0;
  for (; row < count; row++) {
    const value = load<u16>(bytes + row * width) & mask;
    if (!get<u32>(known, value)) {
      if (found === limit) break;
      set<u32>(firstRows, found++, u32(row));
      set<u32>(known, value, found);
    }
    set<u32>(codes, row, get<u32>(known, value) - 1);
  }
  for (let i: u32 = 0; i < found; i++)
    set<u32>(known, load<u16>(bytes + get<u32>(firstRows, i) * width) & mask, 0);
  return row === count ? found : -1;
}

/**
 * Numbers values in order of first appearance. They have `width` bytes each, or lie between `offsets`.
 * `table` has 2^`tableBits` slots of 16 bytes, more than `limit`. Returns how many distinct values there
 * are, with the first row of each in `firstRows`, or -1 as soon as there are more than `limit`.
 */
export function numberDistinctValues(
  bytes: usize,
  offsets: usize,
  width: usize,
  count: usize,
  limit: u32,
  table: usize,
  tableBits: u32,
  codes: usize,
  firstRows: usize,
): i32 {
  if (width === 1 || width === 2) return numberSmallValues(bytes, width, count, limit, codes, firstRows);
  const mask = (usize(1) << tableBits) - 1;
  memory.fill(table, 0, (mask + 1) << 4);
  let found: u32 = 0;
  for (let row: usize = 0; row < count; row++) {
    const start = offsets ? usize(get<u32>(offsets, row)) : row * width;
    const size = offsets ? usize(get<u32>(offsets, row + 1)) - start : width;
    const key = inline.always(keyOf(bytes + start, size));
    // A slot holds a key, its code plus one, and where its value starts.
    let index = usize((key * MIX) >> u64(64 - tableBits));
    let slot = table + (index << 4);
    for (; load<u32>(slot, 8) !== 0; index = (index + 1) & mask, slot = table + (index << 4)) {
      if (load<u64>(slot) !== key) continue;
      if (size < 8) break;
      const first = get<u32>(firstRows, load<u32>(slot, 8) - 1);
      const firstStart = usize(load<u32>(slot, 12));
      const firstSize = offsets ? usize(get<u32>(offsets, first + 1)) - firstStart : width;
      if (inline.always(compareRuns(bytes + start, size, bytes + firstStart, firstSize)) === 0) break;
    }
    if (load<u32>(slot, 8) === 0) {
      if (found === limit) return -1;
      set<u32>(firstRows, found++, u32(row));
      store<u64>(slot, key);
      store<u32>(slot, found, 8);
      store<u32>(slot, u32(start), 12);
    }
    set<u32>(codes, row, load<u32>(slot, 8) - 1);
  }
  return found;
}

function extremesAs<T>(values: usize, count: usize, out: usize): void {
  let least = get<T>(values, 0);
  let greatest = least;
  for (let i: usize = 1; i < count; i++) {
    least = min<T>(least, get<T>(values, i));
    greatest = max<T>(greatest, get<T>(values, i));
  }
  set<T>(out, 0, least);
  set<T>(out, 1, greatest);
}

/** Writes the least and the greatest value of a physical type. A NaN anywhere makes both NaN. */
export function extremeNumbers(element: i32, values: usize, count: usize, out: usize): void {
  if (element === U8) extremesAs<u8>(values, count, out);
  else if (element === I32) extremesAs<i32>(values, count, out);
  else if (element === U32) extremesAs<u32>(values, count, out);
  else if (element === I64) extremesAs<i64>(values, count, out);
  else if (element === F32) extremesAs<f32>(values, count, out);
  else if (element === F64) extremesAs<f64>(values, count, out);
  else extremesAs<u64>(values, count, out);
}

/** Writes the rows of the least and the greatest string. `signed` ones are big-endian integers, and get altered. */
export function extremeStringRows(
  bytes: usize,
  offsets: usize,
  count: usize,
  signed: bool,
  out: usize,
): void {
  let least: usize = 0;
  let greatest: usize = 0;
  for (let row: usize = 0; row < count; row++) {
    const first = bytes + get<u32>(offsets, row);
    if (signed) store<u8>(first, load<u8>(first) ^ 0x80);
    if (compareRows(bytes, offsets, row, least) < 0) least = row;
    else if (compareRows(bytes, offsets, row, greatest) > 0) greatest = row;
  }
  set<u32>(out, 0, u32(least));
  set<u32>(out, 1, u32(greatest));
}

function isUtf8(at: usize, end: usize): bool {
  while (at < end) {
    const others = i8x16.bitmask(v128.load(at));
    at += others === 0 ? 16 : ctz(others);
    if (others === 0 || at >= end) continue;
    const lead = u32(load<u8>(at));
    const size = clz(~(lead << 24));
    if (size < 2 || size > 4 || at + size > end) return false;
    let point = lead & (0x7f >> size);
    for (const next = at++ + size; at < next; at++) {
      if ((load<u8>(at) & 0xc0) !== 0x80) return false;
      point = (point << 6) | (load<u8>(at) & 0x3f);
    }
    const least: u32 = size === 2 ? 0x80 : size === 3 ? 0x800 : 0x10000;
    if (point < least || point > 0x10ffff || point >> 11 === 0x1b) return false;
  }
  return true;
}

export function everyStringIsUtf8(bytes: usize, offsets: usize, count: usize): bool {
  const size = get<u32>(offsets, count);
  for (let row: usize = 0; row < count; row++) {
    const start = get<u32>(offsets, row);
    if (start < size && (load<u8>(bytes + start) & 0xc0) === 0x80) return false;
  }
  return isUtf8(bytes, bytes + size);
}
