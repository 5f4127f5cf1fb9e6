import { F64, get, I8, I16, I32, I64, set, U8, U16, U32 } from "./lib/element";

const PLUS = 0;
const MINUS = 1;
const MULTIPLY = 2;
const DIVIDE = 3;
const MODULO = 4;
const BIT_AND = 5;
const BIT_OR = 6;
const BIT_XOR = 7;

const OK = 0;
const DIVISION_BY_ZERO = 1;
const OVERFLOW = 2;

function calculateLanes<T>(operation: i32, a: v128, b: v128): v128 {
  if (operation === PLUS) return v128.add<T>(a, b);
  if (operation === MINUS) return v128.sub<T>(a, b);
  if (operation === BIT_AND) return v128.and(a, b);
  if (operation === BIT_OR) return v128.or(a, b);
  if (operation === BIT_XOR) return v128.xor(a, b);
  if (isFloat<T>()) {
    if (operation === DIVIDE) return f64x2.div(a, b);
    if (operation === MODULO) return f64x2.sub(a, f64x2.mul(f64x2.trunc(f64x2.div(a, b)), b));
  }
  // Wasm cannot multiply bytes, and no product is that narrow.
  if (sizeof<T>() > 1) {
    if (operation === MULTIPLY) return v128.mul<T>(a, b);
  }
  return unreachable();
}

function calculateAs<T>(
  operation: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): void {
  for (let at: usize = 0; at < rows * sizeof<T>(); at += 16) {
    const x = v128.load(a + (at & aStride));
    const y = v128.load(b + (at & bStride));
    v128.store(out + at, inline.always(calculateLanes<T>(operation, x, y)));
  }
}

/** Integers wrap around, so their signedness makes no difference. */
export function calculate(
  tag: i32,
  operation: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): void {
  if (tag === I8 || tag === U8) calculateAs<i8>(operation, a, aStride, b, bStride, rows, out);
  else if (tag === I16 || tag === U16) calculateAs<i16>(operation, a, aStride, b, bStride, rows, out);
  else if (tag === I32 || tag === U32) calculateAs<i32>(operation, a, aStride, b, bStride, rows, out);
  else if (tag === F64) calculateAs<f64>(operation, a, aStride, b, bStride, rows, out);
  else calculateAs<i64>(operation, a, aStride, b, bStride, rows, out);
}

function productOverflows(x: i64, y: i64): bool {
  if (abs(f64(x) * f64(y)) < 2.0 ** 62) return false;
  return y === -1 ? x === i64.MIN_VALUE : (x * y) / y !== x;
}

/** Adds, subtracts or multiplies i64s. Every result must lie between `lowest` and `~lowest`. */
export function calculateChecked(
  lowest: i64,
  operation: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): i32 {
  for (let row: usize = 0; row < rows; row++) {
    const x = get<i64>(a, row & aStride);
    const y = get<i64>(b, row & bStride);
    let result: i64;
    if (operation === PLUS) {
      result = x + y;
      if (((x ^ result) & (y ^ result)) < 0) return OVERFLOW;
    } else if (operation === MINUS) {
      result = x - y;
      if (((x ^ y) & (x ^ result)) < 0) return OVERFLOW;
    } else {
      result = x * y;
      if (inline.always(productOverflows(x, y))) return OVERFLOW;
    }
    if (result < lowest || result > ~lowest) return OVERFLOW;
    set<i64>(out, row, result);
  }
  return OK;
}

function divideOne<T>(operation: i32, x: T, y: T): T {
  // Many processors divide 32 bits several times faster than 64.
  if (u64(x | y) >> 32 === 0) return (operation === DIVIDE ? u32(x) / u32(y) : u32(x) % u32(y)) as T;
  return operation === DIVIDE ? x / y : x % y;
}

function divideAs<T>(
  lowest: i64,
  orZero: bool,
  operation: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): i32 {
  for (let row: usize = 0; row < rows; row++) {
    const x = get<T>(a, row & aStride);
    const y = get<T>(b, row & bStride);
    const overflows = isSigned<T>() && i64(y) === -1 && i64(x) === lowest;
    if (y !== 0 && !overflows) set<T>(out, row, inline.always(divideOne<T>(operation, x, y)));
    else if (orZero) set<T>(out, row, 0);
    else return overflows ? OVERFLOW : DIVISION_BY_ZERO;
  }
  return OK;
}

/** Divides i64s or u64s. `lowest` is the dividend that may not be divided by -1. */
export function divideIntegers(
  tag: i32,
  lowest: i64,
  orZero: bool,
  operation: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): i32 {
  if (tag === I64) return divideAs<i64>(lowest, orZero, operation, a, aStride, b, bStride, rows, out);
  return divideAs<u64>(lowest, orZero, operation, a, aStride, b, bStride, rows, out);
}

/** Shifts i64s or u64s. A count of `width` or more gives 0. */
export function shiftBits(
  tag: i32,
  width: u32,
  leftward: bool,
  a: usize,
  aStride: usize,
  counts: usize,
  countStride: usize,
  rows: usize,
  out: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const x = get<i64>(a, row & aStride);
    const count = get<u64>(counts, row & countStride);
    if (count >= width) set<i64>(out, row, 0);
    else if (leftward) set<i64>(out, row, x << count);
    else set<i64>(out, row, tag === I64 ? x >> count : x >>> count);
  }
}

function changeSignsAs<T>(absolute: bool, values: usize, rows: usize): void {
  for (let at = values; at < values + rows * sizeof<T>(); at += 16) {
    v128.store(at, absolute ? v128.abs<T>(v128.load(at)) : v128.neg<T>(v128.load(at)));
  }
}

/** Negates signed numbers in place, or with `absolute` only the negative ones. */
export function changeSigns(tag: i32, absolute: bool, values: usize, rows: usize): void {
  if (tag === I8) changeSignsAs<i8>(absolute, values, rows);
  else if (tag === I16) changeSignsAs<i16>(absolute, values, rows);
  else if (tag === I32) changeSignsAs<i32>(absolute, values, rows);
  else if (tag === I64) changeSignsAs<i64>(absolute, values, rows);
  else if (tag === F64) changeSignsAs<f64>(absolute, values, rows);
  else changeSignsAs<f32>(absolute, values, rows);
}
