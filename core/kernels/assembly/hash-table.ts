/**
 * Open-addressing tables that number keys in order of first appearance.
 *
 * A slot is an id plus one (zero when empty), then a tag: the key itself if it has up to 12 bytes, else its hash.
 * The top bits of a hash choose the slot, so growing walks both tables in order. Keys are also kept end to
 * end in id order. The caller makes room beforehand, and each lookup returns the new number of keys.
 *
 * A large table is bound by cache misses, and Wasm cannot prefetch. So each batch of rows first *touches* what
 * it will need, in loops without branches, where the misses overlap.
 */
import { firstDifference } from "./lib/compare";
import { copyShort, get, set } from "./lib/element";

const ABSENT: u32 = 0xffffffff;
const GOLDEN: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

const BATCH: usize = 64;
/** A table with up to this many bits stays in the processor's cache. */
const CACHED_BITS: u32 = 14;
/** A word for each row of a batch. */
const NOTES = memory.data(64 * 4, 16);
/** Takes what was touched, so that the loads are not optimised away. */
const SINK = memory.data(4);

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

/** `homes` has the slot number of each row. */
function touchSlots(slots: usize, width: usize, homes: usize, rows: usize): void {
  let touched: u32 = 0;
  for (let i: usize = 0; i < rows; i++) touched |= load<u32>(slots + get<u32>(homes, i) * width);
  store<u32>(SINK, touched);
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
  const width = 4 + sizeof<T>();
  for (let row: usize = 0; row < rows; row++)
    set<u32>(out, row, u32(inline.always(homeOf(u64(get<T>(input, row)), bits))));
  for (let row: usize = 0; row < rows; row++) {
    if (row % BATCH === 0 && bits > CACHED_BITS)
      touchSlots(slots, width, out + 4 * row, min(BATCH, rows - row));
    const key = get<T>(input, row);
    let index = usize(get<u32>(out, row));
    let slot = slots + index * width;
    while (load<T>(slot, 4) !== key && load<u32>(slot)) {
      index = (index + 1) & mask;
      slot = slots + index * width;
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

function homeOfTriple(key: usize, bits: u32): usize {
  return inline.always(homeOf(load<u64>(key) + rotl<u64>(u64(load<u32>(key, 8)) * GOLDEN, 29), bits));
}

/** Keys of twelve bytes. Loaded with the word before it, a key lines up with a slot. */
function lookUpTriples(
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
  for (let row: usize = 0; row < rows; row++)
    set<u32>(out, row, u32(inline.always(homeOfTriple(input + 12 * row, bits))));
  for (let row: usize = 0; row < rows; row++) {
    if (row % BATCH === 0 && bits > CACHED_BITS) touchSlots(slots, 16, out + 4 * row, min(BATCH, rows - row));
    const key = v128.load(input + 12 * row - 4);
    let index = usize(get<u32>(out, row));
    while (i32x4.bitmask(i32x4.ne(get<v128>(slots, index), key)) > 1 && load<u32>(slots + 16 * index)) {
      index = (index + 1) & mask;
    }
    let entry = load<u32>(slots + 16 * index);
    if (!entry && adding) {
      v128.store(keys + 12 * size, v128.load(input + 12 * row));
      entry = ++size;
      set<v128>(slots, index, i32x4.replace_lane(key, 0, entry));
    }
    set<u32>(out, row, entry - 1);
  }
  return size;
}

/** For slots with hashes. Leaves in NOTES the id in each row's home slot if the hashes agree, and else zero. */
function noteCandidates(slots: usize, bits: u32, hashes: usize, rows: usize): void {
  for (let i: usize = 0; i < rows; i++) {
    const hash = get<u32>(hashes, i);
    const slot = get<u64>(slots, hash >> (32 - bits));
    set<u32>(NOTES, i, (max<u32>(u32(slot), 1) - 1) * u32(u32(slot >> 32) === hash));
  }
}

function touchRecords(slots: usize, bits: u32, keys: usize, width: usize, hashes: usize, rows: usize): void {
  noteCandidates(slots, bits, hashes, rows);
  touchSlots(keys, width, NOTES, rows);
}

function touchStrings(
  slots: usize,
  bits: u32,
  bytes: usize,
  offsets: usize,
  hashes: usize,
  rows: usize,
): void {
  noteCandidates(slots, bits, hashes, rows);
  let touched: u32 = 0;
  for (let i: usize = 0; i < rows; i++) {
    const id = get<u32>(NOTES, i);
    set<u32>(NOTES, i, get<u32>(offsets, id));
  }
  for (let i: usize = 0; i < rows; i++) {
    const start = bytes + get<u32>(NOTES, i);
    touched |= load<u32>(start) | load<u32>(start, 60);
  }
  store<u32>(SINK, touched);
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
  for (let row: usize = 0; row < rows; row++) {
    set<u32>(out, row, inline.always(hashRun(input + row * width, width)));
  }
  for (let row: usize = 0; row < rows; row++) {
    if (row % BATCH === 0 && bits > CACHED_BITS)
      touchRecords(slots, bits, keys, width, out + 4 * row, min(BATCH, rows - row));
    const key = input + row * width;
    const hash = get<u32>(out, row);
    let id = ABSENT;
    let index = usize(hash >> (32 - bits));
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

/** `width` is 1, 2, 4, 12 or a multiple of 8. */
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
  if (width === 12) return lookUpTriples(slots, bits, keys, size, adding, input, rows, out);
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
    if (row % BATCH === 0 && bits > CACHED_BITS)
      touchStrings(slots, bits, keyBytes, keyOffsets, out + 4 * row, min(BATCH, rows - row));
    const key = bytes + get<u32>(offsets, row);
    const length = get<u32>(offsets, row + 1) - get<u32>(offsets, row);
    const hash = get<u32>(out, row);
    let id = ABSENT;
    let index = usize(hash >> (32 - bits));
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

/** Lists in NOTES the slots that are in use, without a branch for the processor to guess wrong. */
function noteUsed(first: usize, width: usize): usize {
  let count: usize = 0;
  for (let slot = first, end = first + BATCH * width; slot < end; slot += width) {
    set<u32>(NOTES, count, u32(slot));
    count += usize(load<u32>(slot) !== 0);
  }
  return count;
}

/** `keyWidth` is that of the keys in the slots, or zero if they have hashes. */
export function moveSlots(keyWidth: usize, source: usize, sourceBits: u32, target: usize, bits: u32): void {
  const width = 4 + max<usize>(4, keyWidth);
  const mask = (usize(1) << bits) - 1;
  for (let first = source, end = source + (width << sourceBits); first < end; first += BATCH * width) {
    for (let i: usize = 0, count = noteUsed(first, width); i < count; i++) {
      const slot = usize(get<u32>(NOTES, i));
      let index: usize;
      if (keyWidth === 0) index = load<u32>(slot, 4) >> (32 - bits);
      else if (keyWidth === 12) index = inline.always(homeOfTriple(slot + 4, bits));
      else index = inline.always(homeOf(keyWidth === 8 ? load<u64>(slot, 4) : u64(load<u32>(slot, 4)), bits));
      while (load<u32>(target + index * width)) index = (index + 1) & mask;
      store<u64>(target + index * width, load<u64>(slot));
      store<u64>(target + index * width + width - 8, load<u64>(slot + width - 8));
    }
  }
}
