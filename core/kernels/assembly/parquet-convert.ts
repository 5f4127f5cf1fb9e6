/** Between Parquet's physical values and the values of columns. */
import { get, set } from "./lib/element";

/** Keeps the low bytes: from four to one or two, or from eight to four. */
export function narrowIntegers(source: usize, count: usize, width: usize, out: usize): void {
  const end = out + count * width;
  if (width === 4) {
    for (; out < end; out += 16, source += 32) {
      v128.store(out, i32x4.shuffle(v128.load(source), v128.load(source, 16), 0, 2, 4, 6));
    }
    return;
  }
  const mask = i32x4.splat(width === 2 ? 0xffff : 0xff);
  for (; out < end; out += width << 3, source += 32) {
    const halves = i16x8.narrow_i32x4_u(
      v128.and(v128.load(source), mask),
      v128.and(v128.load(source, 16), mask),
    );
    v128.store(out, width === 2 ? halves : i8x16.narrow_i16x8_u(halves, halves));
  }
}

/** From one or two bytes to four, or from four signed bytes to eight. */
export function widenIntegers(source: usize, count: usize, width: usize, signed: bool, out: usize): void {
  const end = source + count * width;
  if (width === 4) {
    for (; source < end; source += 8, out += 16) v128.store(out, v128.load32x2_s(source));
    return;
  }
  for (; source < end; source += width << 2, out += 16) {
    let halves = v128.load(source);
    if (width === 1) halves = signed ? i16x8.extend_low_i8x16_s(halves) : i16x8.extend_low_i8x16_u(halves);
    v128.store(out, signed ? i32x4.extend_low_i16x8_s(halves) : i32x4.extend_low_i16x8_u(halves));
  }
}

/** Multiplies unsigned 32-bit or signed 64-bit ticks into 64 bits, wrapping around. */
export function multiplyTicks(source: usize, count: usize, width: usize, factor: u32, out: usize): void {
  for (let i: usize = 0; i < count; i++) {
    set<u64>(out, i, (width === 4 ? u64(get<u32>(source, i)) : get<u64>(source, i)) * u64(factor));
  }
}

/**
 * Undoes multiplyTicks. An exact quotient needs no division: multiply by the inverse of the factor's odd
 * part modulo 2^64, and shift the rest out. That also recovers a product that wrapped around.
 */
export function divideTicks(source: usize, count: usize, width: usize, factor: u32, out: usize): void {
  const shift = ctz(factor);
  const odd = u64(factor >> shift);
  let inverse = odd;
  for (let step = 0; step < 5; step++) inverse *= 2 - odd * inverse;
  if (width === 8) {
    for (let i: usize = 0; i < count; i++) set<i64>(out, i, i64(get<u64>(source, i) * inverse) >> i64(shift));
    return;
  }
  const inverses = i32x4.splat(i32(inverse));
  for (const end = out + (count << 2); out < end; out += 16, source += 32) {
    const low = i64x2.shr_u(v128.load(source), shift);
    const high = i64x2.shr_u(v128.load(source, 16), shift);
    v128.store(out, i32x4.mul(i32x4.shuffle(low, high, 0, 2, 4, 6), inverses));
  }
}

/** Reverses the bytes of each item. `width` is a multiple of eight. */
export function reverseItems(source: usize, count: usize, width: usize, out: usize): void {
  for (const end = out + count * width; out < end; out += width, source += width) {
    for (let k: usize = 0; k < width; k += 8)
      store<u64>(out + k, bswap<u64>(load<u64>(source + width - 8 - k)));
  }
}

function readBigEndian(source: usize, size: usize, width: usize, out: usize): bool {
  const sign = size === 0 ? 0 : load<i8>(source + (size > width ? size - width : 0)) >> 7;
  for (let k: usize = 0; k < width; k++)
    store<i8>(out + k, k < size ? load<i8>(source + size - 1 - k) : sign);
  for (let k = width; k < size; k++) if (load<i8>(source + size - 1 - k) !== sign) return false;
  return true;
}

/** Signed integers of `size` bytes each, or between `offsets` if given. Returns false if one does not fit. */
export function fromBigEndian(
  source: usize,
  offsets: usize,
  size: usize,
  count: usize,
  width: usize,
  out: usize,
): bool {
  for (let i: usize = 0; i < count; i++) {
    const start = offsets ? usize(get<u32>(offsets, i)) : i * size;
    const end = offsets ? usize(get<u32>(offsets, i + 1)) : start + size;
    if (!readBigEndian(source + start, end - start, width, out + i * width)) return false;
  }
  return true;
}

/** Returns false if that changed any value. */
export function clampIntegers(source: usize, count: usize, least: i32, greatest: i32, out: usize): bool {
  let changes = 0;
  for (let i: usize = 0; i < count; i++) {
    const clamped = min(max(get<i32>(source, i), least), greatest);
    changes |= clamped ^ get<i32>(source, i);
    set<i32>(out, i, clamped);
  }
  return changes === 0;
}

const JULIAN_EPOCH: i64 = 2440588;
const DAY: i64 = 86400000000000;

/** INT96 is nanoseconds of the day, then a Julian day. Returns false if a time does not fit in 64 bits. */
export function int96ToNanoseconds(source: usize, count: usize, out: usize): bool {
  for (let i: usize = 0; i < count; i++, source += 12) {
    const days = i64(load<i32>(source, 8)) - JULIAN_EPOCH;
    const nanoseconds = load<i64>(source);
    if (abs(f64(days) * f64(DAY) + f64(nanoseconds)) >= f64(i64.MAX_VALUE)) return false;
    set<i64>(out, i, days * DAY + nanoseconds);
  }
  return true;
}

export function widenHalfFloats(source: usize, count: usize, out: usize): void {
  // Multiplying by 2^112 moves the exponent's bias, and normalises subnormal values.
  const rebias = reinterpret<f32>(0x77800000);
  for (let i: usize = 0; i < count; i++) {
    const half = u32(get<u16>(source, i));
    const magnitude = (half & 0x7fff) << 13;
    const isNumber = (half & 0x7c00) !== 0x7c00;
    const bits = isNumber ? reinterpret<u32>(reinterpret<f32>(magnitude) * rebias) : magnitude | 0x7f800000;
    set<u32>(out, i, bits | ((half & 0x8000) << 16));
  }
}

/** Whether every dictionary code is less than `limit`. */
export function codesAreBelow(codes: usize, count: usize, limit: u32): bool {
  const limits = i32x4.splat(limit);
  let largest = i32x4.splat(0);
  let i: usize = 0;
  for (; i + 4 <= count; i += 4) largest = i32x4.max_u(largest, v128.load(codes + (i << 2)));
  for (; i < count; i++) largest = i32x4.max_u(largest, v128.load32_splat(codes + (i << 2)));
  return count === 0 || i32x4.all_true(i32x4.lt_u(largest, limits));
}
