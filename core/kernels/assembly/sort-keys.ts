/** Turns values into keys whose unsigned order is the values' order. */
import { F32, get, I8, I16, I32, I64, set, U8, U16, U32, U64 } from "./lib/element";

const SIGN: u64 = 0x8000000000000000;
const INFINITY_BITS: i64 = 0x7ff0000000000000;

function integerKeys<T>(values: usize, rows: usize, flip: u64, out: usize): void {
  if (isSigned<T>()) flip ^= SIGN;
  for (let row: usize = 0; row < rows; row++) set<u64>(out, row, u64(i64(get<T>(values, row))) ^ flip);
}

function floatKeys<T>(values: usize, rows: usize, flip: u64, nanKey: u64, out: usize): void {
  for (let row: usize = 0; row < rows; row++) {
    const value = f64(get<T>(values, row));
    const bits = reinterpret<i64>(value);
    const sign = bits >> 63;
    // Sign and magnitude become two's complement, in which the two zeros are one.
    const key = u64(((bits & i64.MAX_VALUE) ^ sign) - sign) ^ SIGN ^ flip;
    set<u64>(out, row, (bits & i64.MAX_VALUE) > INFINITY_BITS ? nanKey : key);
  }
}

/** Writes a 64-bit key for each number. NaN gets the least or the greatest, which no other float has. */
export function numberSortKeys(
  element: i32,
  values: usize,
  rows: usize,
  descending: bool,
  nanFirst: bool,
  out: usize,
): void {
  const flip: u64 = descending ? u64.MAX_VALUE : 0;
  const nanKey: u64 = nanFirst ? 0 : u64.MAX_VALUE;
  if (element === I8) integerKeys<i8>(values, rows, flip, out);
  else if (element === U8) integerKeys<u8>(values, rows, flip, out);
  else if (element === I16) integerKeys<i16>(values, rows, flip, out);
  else if (element === U16) integerKeys<u16>(values, rows, flip, out);
  else if (element === I32) integerKeys<i32>(values, rows, flip, out);
  else if (element === U32) integerKeys<u32>(values, rows, flip, out);
  else if (element === I64) integerKeys<i64>(values, rows, flip, out);
  else if (element === U64) integerKeys<u64>(values, rows, flip, out);
  else if (element === F32) floatKeys<f32>(values, rows, flip, nanKey, out);
  else floatKeys<f64>(values, rows, flip, nanKey, out);
}

/** Rewrites little-endian integers, of a width that 4 divides, so that they compare as bytes. */
export function integerSortBytes(values: usize, width: usize, rows: usize, signed: bool, out: usize): void {
  for (let start: usize = 0, end = rows * width; start < end; start += width) {
    for (let at: usize = 0; at < width; at += 4) {
      store<u32>(out + start + at, bswap<u32>(load<u32>(values + start + width - 4 - at)));
    }
    if (signed) store<u8>(out + start, load<u8>(out + start) ^ 0x80);
  }
}
