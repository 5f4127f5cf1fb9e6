/**
 * A stable sort, one key at a time. `order` holds row numbers, and `ties[i]` is 1 while position i is
 * equal to position i - 1 in every key so far. Each key sorts the runs of ties that are left, with a radix
 * sort that starts from the most significant bits in which the run's keys differ.
 */
import { firstDifference } from "./lib/compare";
import { get, set } from "./lib/element";
import { nthKey } from "./lib/nth-key";

const INSERTION_SORT_ROWS: usize = 24;
const MOST_DIGIT_BITS: u32 = 11;
const histogram = memory.data(4 << MOST_DIGIT_BITS, 16);

// The sort in progress. `keys` runs parallel to `order`, and the spares are the radix sort's other half.
let order: usize = 0;
let ties: usize = 0;
let keys: usize = 0;
let spareOrder: usize = 0;
let spareKeys: usize = 0;
let limit: usize = 0;
// What `countDigits` chose: a key's digit is `(key - digitBase) >> digitShift`.
let digitBase: u64 = 0;
let digitShift: u64 = 0;

/** `space` has 25 bytes a row. The wrapper reads the order from its place there. */
function attach(space: usize, rows: usize, wanted: usize): void {
  keys = space;
  spareKeys = space + 8 * rows;
  order = space + 16 * rows;
  spareOrder = space + 20 * rows;
  ties = space + 24 * rows;
  limit = wanted;
}

function insertionSort(start: usize, end: usize): void {
  const keyList = keys;
  const rowList = order;
  for (let i = start + 1; i < end; i++) {
    const key = get<u64>(keyList, i);
    const row = get<u32>(rowList, i);
    let at = i;
    for (; at > start && get<u64>(keyList, at - 1) > key; at--) {
      set<u64>(keyList, at, get<u64>(keyList, at - 1));
      set<u32>(rowList, at, get<u32>(rowList, at - 1));
    }
    set<u64>(keyList, at, key);
    set<u32>(rowList, at, row);
  }
}

function isSorted(start: usize, end: usize): bool {
  const keyList = keys;
  for (let i = start + 1; i < end; i++) if (get<u64>(keyList, i - 1) > get<u64>(keyList, i)) return false;
  return true;
}

/** Fills the histogram for the leading digit of the keys, and returns the number of its values. */
function countDigits(start: usize, end: usize): usize {
  const keyList = keys;
  let least = u64.MAX_VALUE;
  let greatest: u64 = 0;
  for (let i = start; i < end; i++) {
    least = min(least, get<u64>(keyList, i));
    greatest = max(greatest, get<u64>(keyList, i));
  }
  const bits = min<u32>(MOST_DIGIT_BITS, 32 - u32(clz(end - start)));
  const shift = u64(max<i64>(0, 64 - i64(clz(greatest - least)) - bits));
  const digits = usize((greatest - least) >> shift) + 1;
  memory.fill(histogram, 0, 4 * digits);
  for (let i = start; i < end; i++) {
    const digit = usize((get<u64>(keyList, i) - least) >> shift);
    set<u32>(histogram, digit, get<u32>(histogram, digit) + 1);
  }
  digitBase = least;
  digitShift = shift;
  return digits;
}

function distribute(start: usize, end: usize, digits: usize): void {
  const keyList = keys;
  const rowList = order;
  const base = digitBase;
  const shift = digitShift;
  for (let digit: usize = 0, at = u32(start); digit < digits; digit++) {
    const count = get<u32>(histogram, digit);
    set<u32>(histogram, digit, at);
    at += count;
  }
  for (let i = start; i < end; i++) {
    const key = get<u64>(keyList, i);
    const digit = usize((key - base) >> shift);
    const at = get<u32>(histogram, digit);
    set<u32>(histogram, digit, at + 1);
    set<u64>(spareKeys, at, key);
    set<u32>(spareOrder, at, get<u32>(rowList, i));
  }
  memory.copy(keyList + 8 * start, spareKeys + 8 * start, 8 * (end - start));
  memory.copy(rowList + 4 * start, spareOrder + 4 * start, 4 * (end - start));
}

function radixSort(start: usize, end: usize): void {
  if (end - start > INSERTION_SORT_ROWS) {
    if (isSorted(start, end)) return;
    distribute(start, end, countDigits(start, end));
    const base = digitBase;
    const shift = digitShift;
    if (shift === 0) return;
    // Only the large buckets are sorted now. One insertion sort then finishes all the small ones.
    for (let from = start; from + INSERTION_SORT_ROWS < end; ) {
      const digit = (get<u64>(keys, from) - base) >> shift;
      let to = from + INSERTION_SORT_ROWS;
      if ((get<u64>(keys, to) - base) >> shift !== digit) {
        from++;
        continue;
      }
      while (to < end && (get<u64>(keys, to) - base) >> shift === digit) to++;
      radixSort(from, to);
      from = to;
    }
  }
  insertionSort(start, end);
}

/** Drops most of the rows that cannot come before the limit, and returns where the others end. */
function dropLosers(start: usize, end: usize): usize {
  const keyList = keys;
  const wanted = limit - start;
  const step = usize(sqrt<f64>(f64((end - start) / wanted)));
  if (step < 2) return end;
  // Enough keys of a sample are at or below the bar, so no key above it is wanted.
  let sampled: usize = 0;
  for (let i = start; i < end; i += step) set<u64>(spareKeys, sampled++, get<u64>(keyList, i));
  const bar = nthKey(spareKeys, sampled, wanted - 1, spareKeys);
  let kept = start;
  for (let i = start; i < end; i++) {
    if (get<u64>(keyList, i) > bar) continue;
    set<u64>(keyList, kept, get<u64>(keyList, i));
    set<u32>(order, kept++, get<u32>(order, i));
  }
  return kept - start < (end - start) / 2 ? dropLosers(start, kept) : kept;
}

/** Sorts a run whose keys are loaded, and returns its end, which the limit may have brought nearer. */
function sortRun(start: usize, fullEnd: usize): usize {
  const end = fullEnd > limit ? dropLosers(start, fullEnd) : fullEnd;
  radixSort(start, end);
  for (let i = start + 1; i < end; i++) store<u8>(ties + i, get<u64>(keys, i - 1) === get<u64>(keys, i));
  store<u8>(ties + end, 0);
  return end;
}

/** The first position from `start` on that is not tied with the one before. */
function runEnd(start: usize): usize {
  let at = start;
  let breaks = i8x16.bitmask(i8x16.eq(v128.load(ties + at), i8x16.splat(0)));
  for (; !breaks; breaks = i8x16.bitmask(i8x16.eq(v128.load(ties + at), i8x16.splat(0)))) at += 16;
  return at + ctz(breaks);
}

function needsSorting(start: usize, end: usize, skipped: usize): bool {
  return end - start > 1 && !(skipped && load<u8>(skipped + get<u32>(order, start)));
}

export function beginSort(space: usize, rows: usize): void {
  attach(space, rows, rows);
  for (let i: usize = 0; i < rows; i++) set<u32>(order, i, u32(i));
  memory.fill(ties, 1, rows);
  store<u8>(ties, 0);
  store<u8>(ties + rows, 0);
}

/** `source` has a 64-bit key for each row. Runs of rows marked in `skipped`, if given, stay as they are. */
export function sortByKeys(space: usize, rows: usize, wanted: usize, skipped: usize, source: usize): void {
  attach(space, rows, wanted);
  for (let start: usize = 0, end: usize = 0; start < limit; start = end) {
    end = runEnd(start + 1);
    if (!needsSorting(start, end, skipped)) continue;
    for (let i = start; i < end; i++) set<u64>(keys, i, get<u64>(source, get<u32>(order, i)));
    sortRun(start, end);
  }
}

/** Seven bytes of a string, then how many were left: 8 stands for more than seven. */
function stringKey(start: usize, left: usize): u64 {
  const word = bswap<u64>(load<u64>(start));
  return (word & ~(u64.MAX_VALUE >> (u64(min<usize>(left, 7)) << 3))) | u64(min<usize>(left, 8));
}

/** How many more bytes the strings of a run share, after the `depth` that they are known to. */
function sharedBytes(bytes: usize, offsets: usize, start: usize, end: usize, depth: u32): u32 {
  const first = get<u32>(offsets, get<u32>(order, start)) + depth;
  let shared = u32.MAX_VALUE;
  for (let i = start; i < end && shared > 0; i++) {
    const row = get<u32>(order, i);
    const from = get<u32>(offsets, row) + depth;
    shared = min(shared, get<u32>(offsets, row + 1) - from);
    shared = min(shared, u32(inline.always(firstDifference(bytes + first, bytes + from, shared))));
  }
  return shared;
}

/** `depths` is room for a word for each row: at the start of a run, how many bytes its strings share. */
export function sortByStrings(
  space: usize,
  rows: usize,
  wanted: usize,
  skipped: usize,
  bytes: usize,
  offsets: usize,
  descending: bool,
  depths: usize,
): void {
  attach(space, rows, wanted);
  const flip: u64 = descending ? u64.MAX_VALUE : 0;
  memory.fill(depths, 0, 4 * rows);
  for (let start: usize = 0; start < limit; ) {
    const end = runEnd(start + 1);
    let depth = get<u32>(depths, start);
    const hasEnded = depth > 0 && u8(get<u64>(keys, start) ^ flip) < 8;
    if (hasEnded || !needsSorting(start, end, skipped)) {
      start = end;
      continue;
    }
    depth += sharedBytes(bytes, offsets, start, end, depth);
    for (let i = start; i < end; i++) {
      const row = get<u32>(order, i);
      const from = get<u32>(offsets, row) + depth;
      set<u64>(keys, i, inline.always(stringKey(bytes + from, get<u32>(offsets, row + 1) - from)) ^ flip);
    }
    for (let i = start, kept = sortRun(start, end); i < kept; i++) set<u32>(depths, i, depth + 7);
  }
}

export function hasTies(space: usize, rows: usize, wanted: usize): bool {
  attach(space, rows, wanted);
  for (let i: usize = 1; i <= limit; i++) if (load<u8>(ties + i)) return true;
  return false;
}

export function writeRanks(space: usize, rows: usize, out: usize): void {
  attach(space, rows, rows);
  for (let i: usize = 0, distinct: u32 = 0; i < rows; i++) {
    distinct += load<u8>(ties + i) ^ 1;
    set<u32>(out, get<u32>(order, i), distinct - 1);
  }
}
