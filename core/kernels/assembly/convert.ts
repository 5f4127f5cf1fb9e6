import { F32, F64, get, I8, I16, I32, I64, set, U8, U16, U32, U64 } from "./lib/element";
import { ROUNDER } from "./lib/rounder";

const INT64_LIMIT = -f64(i64.MIN_VALUE);

/** x86 gives the lowest integer for whatever does not fit, where Wasm would saturate. */
function truncate64(value: f64): i64 {
  if (abs(value) < 2e15) return reinterpret<i64>(trunc(value) + ROUNDER) - reinterpret<i64>(ROUNDER);
  return abs(value) < INT64_LIMIT ? i64(value) : i64.MIN_VALUE;
}

function truncate<T>(value: f64): T {
  if (sizeof<T>() < 4 || (sizeof<T>() === 4 && isSigned<T>())) {
    return (abs(value) < 2147483648.0 ? i32(reinterpret<i64>(trunc(value) + ROUNDER)) : i32.MIN_VALUE) as T;
  }
  if (sizeof<T>() === 8 && !isSigned<T>() && value >= INT64_LIMIT) {
    return (truncate64(value - INT64_LIMIT) | i64.MIN_VALUE) as T;
  }
  return inline.always(truncate64(value)) as T;
}

/** Four integers of up to 32 bits, widened to 32. */
function loadFour<S>(address: usize): v128 {
  if (sizeof<S>() === 4) return v128.load(address);
  if (sizeof<S>() === 2) return v128.load_ext<S>(address);
  const shorts = v128.load_ext<S>(address);
  return i32x4.extend_low_i16x8_s(shorts);
}

function storeFour<S, T>(address: usize, four: v128): void {
  const signed = isSigned<S>() || sizeof<S>() < 4;
  if (sizeof<T>() === 1) {
    v128.store32_lane(address, i8x16.swizzle(four, i32x4.splat(0x0c080400)), 0);
  } else if (sizeof<T>() === 2) {
    v128.store64_lane(address, i8x16.swizzle(four, i64x2.splat(0x0d0c090805040100)), 0);
  } else if (sizeof<T>() === 4) {
    if (!isFloat<T>()) v128.store(address, four);
    else v128.store(address, signed ? f32x4.convert_i32x4_s(four) : f32x4.convert_i32x4_u(four));
  } else if (isFloat<T>()) {
    const high = v128.shuffle<u64>(four, four, 1, 1);
    v128.store(address, signed ? f64x2.convert_low_i32x4_s(four) : f64x2.convert_low_i32x4_u(four));
    v128.store(address, signed ? f64x2.convert_low_i32x4_s(high) : f64x2.convert_low_i32x4_u(high), 16);
  } else {
    v128.store(address, signed ? i64x2.extend_low_i32x4_s(four) : i64x2.extend_low_i32x4_u(four));
    v128.store(address, signed ? i64x2.extend_high_i32x4_s(four) : i64x2.extend_high_i32x4_u(four), 16);
  }
}

function convertAs<S, T>(source: usize, count: usize, out: usize): void {
  if (!isFloat<S>() && sizeof<S>() <= 4) {
    for (let i: usize = 0; i < count; i += 4) {
      const four = inline.always(loadFour<S>(source + i * sizeof<S>()));
      inline.always(storeFour<S, T>(out + i * sizeof<T>(), four));
    }
  } else if (isFloat<S>() && !isFloat<T>()) {
    for (let i: usize = 0; i < count; i++) set<T>(out, i, inline.always(truncate<T>(f64(get<S>(source, i)))));
  } else {
    for (let i: usize = 0; i < count; i++) set<T>(out, i, get<S>(source, i) as T);
  }
}

function convertFrom<S>(to: i32, source: usize, count: usize, out: usize): void {
  // Only for floats does the target's sign change the bits.
  if (isFloat<S>()) {
    if (to === U32) convertAs<S, u32>(source, count, out);
    if (to === U64) convertAs<S, u64>(source, count, out);
    if (to === U32 || to === U64) return;
  }
  if (to === F64) convertAs<S, f64>(source, count, out);
  else if (to === F32) convertAs<S, f32>(source, count, out);
  else if (to >= I64) convertAs<S, i64>(source, count, out);
  else if (to >= I32) convertAs<S, i32>(source, count, out);
  else if (to >= I16) convertAs<S, i16>(source, count, out);
  else convertAs<S, i8>(source, count, out);
}

export function convertNumbers(from: i32, to: i32, source: usize, count: usize, out: usize): void {
  if (from === I8) convertFrom<i8>(to, source, count, out);
  else if (from === U8) convertFrom<u8>(to, source, count, out);
  else if (from === I16) convertFrom<i16>(to, source, count, out);
  else if (from === U16) convertFrom<u16>(to, source, count, out);
  else if (from === I32) convertFrom<i32>(to, source, count, out);
  else if (from === U32) convertFrom<u32>(to, source, count, out);
  else if (from === I64) convertFrom<i64>(to, source, count, out);
  else if (from === U64) convertFrom<u64>(to, source, count, out);
  else if (from === F32) convertFrom<f32>(to, source, count, out);
  else convertFrom<f64>(to, source, count, out);
}

/** Works in place. Gives up, returning false, at a value that would leave the bounds. */
export function rescaleUnits(
  values: usize,
  count: usize,
  multiplier: i64,
  divisor: i64,
  min: i64,
  max: i64,
): bool {
  const lowest = min / multiplier;
  const highest = max / multiplier;
  for (let i: usize = 0; i < count; i++) {
    const value = divisor === 1 ? get<i64>(values, i) : get<i64>(values, i) / divisor;
    if (value < lowest || value > highest) return false;
    set<i64>(values, i, value * multiplier);
  }
  return true;
}

/** Extends Int64s or UInt64s to `words` 64-bit words each. */
export function widenNumbers(source: usize, count: usize, signed: bool, words: usize, out: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const value = get<i64>(source, i);
    set<i64>(out, i * words, value);
    for (let word: usize = 1; word < words; word++) set<i64>(out, i * words + word, signed ? value >> 63 : 0);
  }
}
