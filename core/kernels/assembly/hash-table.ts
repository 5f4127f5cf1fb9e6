/**
 * Open-addressing tables that number keys in order of first appearance.
 *
 * A slot is an id plus one (zero when empty), then a tag: the key itself if it is one word, else its hash.
 * The top bits of a hash choose the slot, so growing walks both tables in order. Keys are also kept end to
 * end in id order. The caller makes room beforehand, and each lookup returns the new number of keys.
 */
import { firstDifference } from "./lib/compare";
import { copyShort, get, set } from "./lib/element";

const ABSENT: u32 = 0xffffffff;
const GOLDEN: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

function mix(word: u64): u64 {
  const product = word * GOLDEN;
  return (product ^ (product >> 32)) * GOLDEN;
}

function homeOf(tag: u64, bits: u32): usize {
  return usize(inline.always(mix(tag)) >> (64 - bits));
}

function hashRun(start: usize, size: usize): u32 {
  let hash = u64(size) * GOLDEN;
  let at: usize = 0;
  for (; at + 8 <= size; at += 8) hash = rotl<u64>((hash ^ load<u64>(start + at)) * GOLDEN, 29);
  const tail = load<u64>(start + at) & ((u64(1) << (u64(size - at) << 3)) - 1);
  return u32(inline.always(mix(hash ^ tail)) >> 32);
}

/** Keys of one or two bytes index the slots directly, which then have no tags. */
function lookUpSmall<T>(
  slots: usize,
  keys: usize,
  size: u32,
  adding: bool,
  input: usize,
  rows: usize,
  out: usize,
): u32 {
  for (let row: usize = 0; row < rows; row++) {
    const key = get<T>(input, row);
    let entry = get<u32>(slots, usize(key));
    if (!entry && adding) {
      set<T>(keys, size, key);
      entry = ++size;
      set<u32>(slots, usize(key), entry);
    }
    set<u32>(out, row, entry - 1);
  }
  return size;
}

function lookUpWords<T>(
  slots: usize,
  bits: u32,
  keys: usize,
  size: u32,
  adding: bool,
  input: usize,
  rows: usize,
  out: usize,
): u32 {
  const mask = (usize(1) << bits) - 1;
  for (let row: usize = 0; row < rows; row++) {
    const key = get<T>(input, row);
    let index = inline.always(homeOf(u64(key), bits));
    let slot = slots + index * (4 + sizeof<T>());
    while (load<T>(slot, 4) !== key && load<u32>(slot)) {
      index = (index + 1) & mask;
      slot = slots + index * (4 + sizeof<T>());
    }
    let entry = load<u32>(slot);
    if (!entry && adding) {
      set<T>(keys, size, key);
      entry = ++size;
      store<u32>(slot, entry);
      store<T>(slot, key, 4);
    }
    set<u32>(out, row, entry - 1);
  }
  return size;
}

function lookUpRecords(
  width: usize,
  slots: usize,
  bits: u32,
  keys: usize,
  size: u32,
  adding: bool,
  input: usize,
  rows: usize,
  out: usize,
): u32 {
  const mask = (usize(1) << bits) - 1;
  // Hashing apart from probing leaves a short loop, in which cache misses overlap.
  for (let row: usize = 0; row < rows; row++) {
    set<u32>(out, row, inline.always(hashRun(input + row * width, width)));
  }
  for (let row: usize = 0; row < rows; row++) {
    const key = input + row * width;
    const hash = get<u32>(out, row);
    let id = ABSENT;
    let index = inline.always(homeOf(hash, bits));
    for (; get<u32>(slots, 2 * index); index = (index + 1) & mask) {
      if (get<u32>(slots, 2 * index + 1) !== hash) continue;
      const candidate = get<u32>(slots, 2 * index) - 1;
      if (inline.always(firstDifference(key, keys + candidate * width, width)) < width) continue;
      id = candidate;
      break;
    }
    if (id === ABSENT && adding) {
      id = size++;
      inline.always(copyShort(keys + id * width, key, width));
      set<u64>(slots, index, (u64(hash) << 32) | size);
    }
    set<u32>(out, row, id);
  }
  return size;
}

/** `width` is 1, 2, 4 or a multiple of 8. */
export function lookUpFixedKeys(
  width: usize,
  slots: usize,
  bits: u32,
  keys: usize,
  size: u32,
  adding: bool,
  input: usize,
  rows: usize,
  out: usize,
): u32 {
  if (width === 1) return lookUpSmall<u8>(slots, keys, size, adding, input, rows, out);
  if (width === 2) return lookUpSmall<u16>(slots, keys, size, adding, input, rows, out);
  if (width === 4) return lookUpWords<u32>(slots, bits, keys, size, adding, input, rows, out);
  if (width === 8) return lookUpWords<u64>(slots, bits, keys, size, adding, input, rows, out);
  return lookUpRecords(width, slots, bits, keys, size, adding, input, rows, out);
}

export function lookUpStringKeys(
  slots: usize,
  bits: u32,
  keyBytes: usize,
  keyOffsets: usize,
  size: u32,
  adding: bool,
  bytes: usize,
  offsets: usize,
  rows: usize,
  out: usize,
): u32 {
  const mask = (usize(1) << bits) - 1;
  for (let row: usize = 0; row < rows; row++) {
    const start = get<u32>(offsets, row);
    set<u32>(out, row, inline.always(hashRun(bytes + start, get<u32>(offsets, row + 1) - start)));
  }
  for (let row: usize = 0; row < rows; row++) {
    const key = bytes + get<u32>(offsets, row);
    const length = get<u32>(offsets, row + 1) - get<u32>(offsets, row);
    const hash = get<u32>(out, row);
    let id = ABSENT;
    let index = inline.always(homeOf(hash, bits));
    for (; get<u32>(slots, 2 * index); index = (index + 1) & mask) {
      if (get<u32>(slots, 2 * index + 1) !== hash) continue;
      const candidate = get<u32>(slots, 2 * index) - 1;
      const start = get<u32>(keyOffsets, candidate);
      if (get<u32>(keyOffsets, candidate + 1) - start !== length) continue;
      if (inline.always(firstDifference(key, keyBytes + start, length)) < length) continue;
      id = candidate;
      break;
    }
    if (id === ABSENT && adding) {
      id = size++;
      const end = get<u32>(keyOffsets, id);
      inline.always(copyShort(keyBytes + end, key, length));
      set<u32>(keyOffsets, size, end + length);
      set<u64>(slots, index, (u64(hash) << 32) | size);
    }
    set<u32>(out, row, id);
  }
  return size;
}

function moveSlotsAs<Tag>(source: usize, sourceBits: u32, target: usize, bits: u32): void {
  const width = 4 + sizeof<Tag>();
  const mask = (usize(1) << bits) - 1;
  for (let slot = source, end = source + (width << sourceBits); slot < end; slot += width) {
    if (!load<u32>(slot)) continue;
    const tag = load<Tag>(slot, 4);
    let index = inline.always(homeOf(u64(tag), bits));
    while (load<u32>(target + index * width)) index = (index + 1) & mask;
    store<u32>(target + index * width, load<u32>(slot));
    store<Tag>(target + index * width, tag, 4);
  }
}

export function moveSlots(tagWidth: usize, source: usize, sourceBits: u32, target: usize, bits: u32): void {
  if (tagWidth === 8) moveSlotsAs<u64>(source, sourceBits, target, bits);
  else moveSlotsAs<u32>(source, sourceBits, target, bits);
}

function copyFieldAs<T>(source: usize, sourceStep: usize, target: usize, step: usize, rows: usize): void {
  for (let row: usize = 0; row < rows; row++)
    store<T>(target + row * step, load<T>(source + row * sourceStep));
}

/** Copies `width` bytes of each row between records of different sizes. */
export function copyKeyField(
  width: usize,
  source: usize,
  sourceStep: usize,
  target: usize,
  step: usize,
  rows: usize,
): void {
  if (sourceStep === step) {
    memory.copy(target, source, step * rows);
    return;
  }
  for (let at: usize = 0; at < width; ) {
    const piece = min<usize>(8, usize(1) << (31 - clz(width - at)));
    if (piece === 8) copyFieldAs<u64>(source + at, sourceStep, target + at, step, rows);
    else if (piece === 4) copyFieldAs<u32>(source + at, sourceStep, target + at, step, rows);
    else if (piece === 2) copyFieldAs<u16>(source + at, sourceStep, target + at, step, rows);
    else copyFieldAs<u8>(source + at, sourceStep, target + at, step, rows);
    at += piece;
  }
}

/** Zeroes `width` bytes of each record that is NULL. */
export function clearKeyField(width: usize, nulls: usize, target: usize, step: usize, rows: usize): void {
  for (let row: usize = 0; row < rows; row++) {
    if (!load<u8>(nulls + row)) continue;
    for (let at: usize = 0; at < width; at++) store<u8>(target + row * step + at, 0);
  }
}
