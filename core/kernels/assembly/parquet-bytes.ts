/** Parquet's encodings of byte arrays, and BYTE_STREAM_SPLIT. */
import { copyShort, get, set } from "./lib/element";

export function copyRegion(source: usize, size: usize, out: usize): void {
  memory.copy(out, source, size);
}

/** Finds the lengths of PLAIN byte arrays. Returns the address after them, or zero if they run past `end`. */
export function measureByteArrays(at: usize, end: usize, count: usize, lengths: usize): usize {
  for (let i: usize = 0; i < count; i++) {
    const length = load<u32>(at);
    if (u64(at) + 4 + u64(length) > u64(end)) return 0;
    set<u32>(lengths, i, length);
    at += 4 + length;
  }
  return at;
}

/** Joins PLAIN byte arrays that have been measured. */
export function joinByteArrays(at: usize, count: usize, out: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const length = load<u32>(at);
    inline.always(copyShort(out, at + 4, length));
    at += 4 + length;
    out += length;
  }
}

export function writeByteArrays(bytes: usize, offsets: usize, count: usize, out: usize): usize {
  for (let i: usize = 0; i < count; i++) {
    const start = get<u32>(offsets, i);
    const length = get<u32>(offsets, i + 1) - start;
    store<u32>(out, length);
    copyShort(out + 4, bytes + start, length);
    out += 4 + length;
  }
  return out;
}

/** A negative length counts as a huge one. */
export function sumLengths(lengths: usize, count: usize): f64 {
  let sums = i64x2.splat(0);
  let i: usize = 0;
  for (; i + 4 <= count; i += 4) {
    const four = v128.load(lengths + 4 * i);
    sums = i64x2.add(sums, i64x2.add(i64x2.extend_low_i32x4_u(four), i64x2.extend_high_i32x4_u(four)));
  }
  let total = u64(i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1));
  for (; i < count; i++) total += u64(get<u32>(lengths, i));
  return f64(total);
}

/** In place, so there must be room for one more. */
export function lengthsToOffsets(lengths: usize, count: usize): void {
  const zero = i32x4.splat(0);
  let total = zero;
  for (let at = lengths, last = lengths + 4 * count; at <= last; at += 16) {
    const four = v128.load(at);
    let sums = i32x4.add(four, i32x4.shuffle(zero, four, 3, 4, 5, 6));
    sums = i32x4.add(i32x4.add(sums, i32x4.shuffle(zero, sums, 2, 3, 4, 5)), total);
    v128.store(at, i32x4.sub(sums, four));
    total = i32x4.shuffle(sums, sums, 3, 3, 3, 3);
  }
}

export function offsetsToLengths(offsets: usize, count: usize): void {
  for (let at = offsets, end = offsets + (count << 2); at < end; at += 16) {
    v128.store(at, i32x4.sub(v128.load(at, 4), v128.load(at)));
  }
}

/**
 * DELTA_BYTE_ARRAY: adds to each suffix's length that of the prefix it shares with the value before.
 * Returns the last value's length, or -1 if a prefix is longer than that value.
 */
export function addPrefixLengths(prefixes: usize, lengths: usize, count: usize, previous: u32): i32 {
  for (let i: usize = 0; i < count; i++) {
    const prefix = get<u32>(prefixes, i);
    if (prefix > previous) return -1;
    previous = prefix + get<u32>(lengths, i);
    set<u32>(lengths, i, previous);
  }
  return previous;
}

/** `latest` carries the value before from one call to the next. */
export function joinPrefixed(
  prefixes: usize,
  lengths: usize,
  suffixes: usize,
  count: usize,
  latest: usize,
  out: usize,
): void {
  for (let i: usize = 0; i < count; i++) {
    const prefix = get<u32>(prefixes, i);
    const length = get<u32>(lengths, i);
    copyShort(latest + prefix, suffixes, length - prefix);
    copyShort(out, latest, length);
    suffixes += length - prefix;
    out += length;
  }
}

/** Byte k of each value comes from stream k, which starts `k * stride` bytes after `streams`. */
export function joinByteStreams(streams: usize, stride: usize, width: usize, count: usize, out: usize): void {
  for (let k: usize = 0; k < width; k++, streams += stride) {
    for (let i: usize = 0; i < count; i++) store<u8>(out + i * width + k, load<u8>(streams + i));
  }
}
