/** Parquet's hybrid of repeated and bit-packed runs, which holds levels, booleans and dictionary codes. */
import { get } from "./lib/element";
import { holdsBits, Input, pack, readVarint, unpack32, unpackOne, writeVarint } from "./lib/parquet-bits";

const REPEATED = 0;
const PACKED = 1;
/** Packed from the most significant bit, as levels were in the earliest files. */
const PACKED_BACKWARDS = 2;

class Hybrid extends Input {
  width: usize;
  kind: i32;
  length: usize;
  done: usize;
  value: u32;
}

/** With a `kind` other than REPEATED, the input is one run of that kind without a header. */
export function openHybrid(state: usize, at: usize, size: usize, width: usize, kind: i32): void {
  const runs = changetype<Hybrid>(state);
  runs.at = at;
  runs.end = at + size;
  runs.failed = false;
  runs.width = width;
  runs.kind = kind;
  runs.length = kind === REPEATED ? 0 : usize(u32.MAX_VALUE);
  runs.done = 0;
}

function nextRun(runs: Hybrid): bool {
  if (runs.kind !== REPEATED) runs.at += (runs.length >> 3) * runs.width;
  const header = readVarint(runs);
  runs.kind = i32(header & 1);
  const length = runs.kind === PACKED ? (header >> 1) << 3 : header >> 1;
  if (runs.failed || length > u64(i32.MAX_VALUE)) return false;
  runs.length = usize(length);
  runs.done = 0;
  if (runs.kind === PACKED) return true;
  const size = (runs.width + 7) >> 3;
  if (!holdsBits(runs, size, 8)) return false;
  runs.value = u32(unpackOne(runs.at, 0, runs.width));
  runs.at += size;
  return true;
}

function unpackBackwards(packed: usize, index: usize, width: usize): u8 {
  const bit = index * width;
  return u8((bswap<u32>(load<u32>(packed + (bit >> 3))) << u32(bit & 7)) >> u32(32 - width));
}

function unpack8(runs: Hybrid, count: usize, out: usize): void {
  const end = out + count;
  const packed = runs.at;
  const width = runs.width;
  let index = runs.done;
  if (runs.kind === PACKED_BACKWARDS) {
    while (out < end) store<u8>(out++, unpackBackwards(packed, index++, width));
  }
  while (out < end && (width !== 1 || (index & 7) !== 0))
    store<u8>(out++, u8(unpackOne(packed, index++, width)));
  const bits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  for (let at = packed + (index >> 3); out < end; at += 2, out += 16) {
    const pair = v128.load16_splat(at);
    const spread = i8x16.shuffle(pair, pair, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
    v128.store(out, i8x16.min_u(v128.and(spread, bits), i8x16.splat(1)));
  }
}

/** Reads the next values as items of one or four bytes. Returns false if the input is damaged. */
export function readHybrid(state: usize, count: usize, itemSize: usize, out: usize): bool {
  const runs = changetype<Hybrid>(state);
  while (count > 0) {
    if (runs.done === runs.length && !nextRun(runs)) return false;
    const taken = min(count, runs.length - runs.done);
    const end = out + taken * itemSize;
    if (runs.kind === REPEATED) {
      const value = itemSize === 1 ? i8x16.splat(i8(runs.value)) : i32x4.splat(runs.value);
      for (; out < end; out += 16) v128.store(out, value);
    } else if (!holdsBits(runs, runs.done + taken, runs.width)) return false;
    else if (itemSize === 1) unpack8(runs, taken, out);
    else unpack32(runs.at, runs.done, taken, runs.width, out);
    runs.done += taken;
    count -= taken;
    out = end;
  }
  return true;
}

/** A shorter run saves a few bytes at best, and slows the reader down. */
const SHORTEST_REPEAT: usize = 24;

function writePacked<T>(values: usize, start: usize, end: usize, width: usize, out: usize): usize {
  if (start >= end) return out;
  out = writeVarint(out, (u64((end - start + 7) >> 3) << 1) | 1);
  return pack<T>(values + start * sizeof<T>(), end - start, width, out);
}

function writeRuns<T>(values: usize, count: usize, width: usize, out: usize): usize {
  let written: usize = 0;
  for (let at: usize = 0; at < count; ) {
    const value = get<T>(values, at);
    let end = at + 1;
    while (end < count && get<T>(values, end) === value) end++;
    if (end - at < SHORTEST_REPEAT) {
      at += 8;
      continue;
    }
    out = writePacked<T>(values, written, at, width, out);
    out = writeVarint(out, u64(end - at) << 1);
    store<u32>(out, u32(value));
    out += (width + 7) >> 3;
    at = end;
    written = end;
  }
  return writePacked<T>(values, written, count, width, out);
}

/** Returns the end of the output. */
export function writeHybrid(values: usize, count: usize, itemSize: usize, width: usize, out: usize): usize {
  return itemSize === 1
    ? writeRuns<u8>(values, count, width, out)
    : writeRuns<u32>(values, count, width, out);
}

export function packBooleans(values: usize, count: usize, out: usize): usize {
  for (let i: usize = 0; i < count; i += 16) {
    let bits = i8x16.bitmask(i8x16.ne(v128.load(values + i), i8x16.splat(0)));
    if (count - i < 16) bits &= (1 << i32(count - i)) - 1;
    store<u16>(out + (i >> 3), u16(bits));
  }
  return out + ((count + 7) >> 3);
}
