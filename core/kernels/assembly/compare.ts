import { compareRuns } from "./lib/compare";
import { F32, get, I8, I16, I32, I64, set, U8, U16, U32, U64 } from "./lib/element";

const LESS = 1;
const EQUAL = 2;
const GREATER = 4;
const UNORDERED = 8;

function outcomeOf<T>(a: T, b: T): i32 {
  if (a < b) return LESS;
  if (a > b) return GREATER;
  return a === b ? EQUAL : UNORDERED;
}

function lessLanes<T>(a: v128, b: v128): v128 {
  if (sizeof<T>() === 8 && !isFloat<T>() && !isSigned<T>()) {
    // Wasm compares 64-bit lanes only as signed.
    const sign = i64x2.splat(i64.MIN_VALUE);
    return i64x2.lt_s(v128.xor(a, sign), v128.xor(b, sign));
  } else {
    return v128.lt<T>(a, b);
  }
}

function laneBits<T>(lanes: v128): i32 {
  if (sizeof<T>() === 1) return i8x16.bitmask(lanes);
  if (sizeof<T>() === 2) return i16x8.bitmask(lanes);
  return sizeof<T>() === 4 ? i32x4.bitmask(lanes) : i64x2.bitmask(lanes);
}

function bitsToBytes(bits: i32): v128 {
  const halves = i8x16.swizzle(i16x8.splat(i16(bits)), i32x4(0, 0, 0x01010101, 0x01010101));
  return i8x16.min_u(v128.and(halves, i32x4(0x08040201, 0x80402010, 0x08040201, 0x80402010)), i8x16.splat(1));
}

function compareAs<T>(
  accepted: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): void {
  // NaN fails all three tests, so a relation that accepts it is computed as the negation of its opposite.
  const flip = accepted & UNORDERED ? -1 : 0;
  const ifLess = i32x4.splat((accepted ^ flip) & LESS ? -1 : 0);
  const ifEqual = i32x4.splat((accepted ^ flip) & EQUAL ? -1 : 0);
  const ifGreater = i32x4.splat((accepted ^ flip) & GREATER ? -1 : 0);
  for (let row: usize = 0, at: usize = 0; row < rows; row += 16) {
    let bits = 0;
    for (let lane = 0; lane < 16; lane += 16 >> i32(alignof<T>()), at += 16) {
      const x = v128.load(a + (at & aStride));
      const y = v128.load(b + (at & bStride));
      const less = v128.and(inline.always(lessLanes<T>(x, y)), ifLess);
      const greater = v128.and(inline.always(lessLanes<T>(y, x)), ifGreater);
      const equal = v128.and(v128.eq<T>(x, y), ifEqual);
      bits |= inline.always(laneBits<T>(v128.or(v128.or(less, greater), equal))) << lane;
    }
    v128.store(out + row, inline.always(bitsToBytes(bits ^ flip)));
  }
}

export function compareNumbers(
  tag: i32,
  accepted: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): void {
  if (tag === I8) compareAs<i8>(accepted, a, aStride, b, bStride, rows, out);
  else if (tag === U8) compareAs<u8>(accepted, a, aStride, b, bStride, rows, out);
  else if (tag === I16) compareAs<i16>(accepted, a, aStride, b, bStride, rows, out);
  else if (tag === U16) compareAs<u16>(accepted, a, aStride, b, bStride, rows, out);
  else if (tag === I32) compareAs<i32>(accepted, a, aStride, b, bStride, rows, out);
  else if (tag === U32) compareAs<u32>(accepted, a, aStride, b, bStride, rows, out);
  else if (tag === I64) compareAs<i64>(accepted, a, aStride, b, bStride, rows, out);
  else if (tag === U64) compareAs<u64>(accepted, a, aStride, b, bStride, rows, out);
  else if (tag === F32) compareAs<f32>(accepted, a, aStride, b, bStride, rows, out);
  else compareAs<f64>(accepted, a, aStride, b, bStride, rows, out);
}

function outcomeAgainstFloat<T>(whole: T, real: f64): i32 {
  const rounded = outcomeOf<f64>(f64(whole), real);
  if (rounded !== EQUAL) return rounded;
  // The largest integers round up to a power of two that T cannot hold.
  const limit = isSigned<T>() ? 2.0 ** 63 : 2.0 ** 64;
  return real >= limit ? LESS : outcomeOf<T>(whole, real as T);
}

/** For the pairs that no one element holds: (i64, u64), (i64, f64) and (u64, f64). */
export function compareMixed(
  aTag: i32,
  bTag: i32,
  accepted: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const x = get<i64>(a, row & aStride);
    const y = get<u64>(b, row & bStride);
    let outcome: i32;
    if (bTag === U64) outcome = x < 0 ? LESS : outcomeOf<u64>(x, y);
    else if (aTag === I64) outcome = outcomeAgainstFloat<i64>(x, reinterpret<f64>(y));
    else outcome = outcomeAgainstFloat<u64>(x, reinterpret<f64>(y));
    set<bool>(out, row, (accepted & outcome) !== 0);
  }
}

export function compareWide(
  words: usize,
  signed: bool,
  accepted: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const x = a + 8 * words * (row & aStride);
    const y = b + 8 * words * (row & bStride);
    let word = words - 1;
    const sign: u64 = signed ? 1 << 63 : 0;
    let outcome = outcomeOf<u64>(get<u64>(x, word) ^ sign, get<u64>(y, word) ^ sign);
    while (outcome === EQUAL && word-- > 0) outcome = outcomeOf<u64>(get<u64>(x, word), get<u64>(y, word));
    set<bool>(out, row, (accepted & outcome) !== 0);
  }
}

function outcomeOfRuns(a: usize, aSize: usize, b: usize, bSize: usize): i32 {
  const order = inline.always(compareRuns(a, aSize, b, bSize));
  return inline.always(outcomeOf<i32>(order, 0));
}

function withoutPadding(bytes: usize, size: usize): usize {
  while (size > 0 && load<u8>(bytes + size - 1) === 0) size--;
  return size;
}

/** A comparison with the empty string needs only the offsets. */
export function compareWithEmpty(accepted: i32, offsets: usize, rows: usize, out: usize): void {
  const ifEmpty = accepted & EQUAL ? 0xffff : 0;
  const otherwise = accepted & GREATER ? 0xffff : 0;
  for (let row: usize = 0; row < rows; row += 16) {
    let empty = 0;
    for (let lane = 0, at = offsets + 4 * row; lane < 16; lane += 4, at += 16) {
      empty |= i32x4.bitmask(i32x4.eq(v128.load(at), v128.load(at, 4))) << lane;
    }
    v128.store(out + row, inline.always(bitsToBytes((empty & ifEmpty) | (~empty & otherwise))));
  }
}

export function compareStrings(
  padded: bool,
  accepted: i32,
  aBytes: usize,
  aOffsets: usize,
  aStride: usize,
  bBytes: usize,
  bOffsets: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): void {
  const ignoresOrder = !(accepted & LESS) === !(accepted & GREATER);
  for (let row: usize = 0; row < rows; row++) {
    const aStart = get<u32>(aOffsets, row & aStride);
    const bStart = get<u32>(bOffsets, row & bStride);
    let aSize: usize = get<u32>(aOffsets, (row & aStride) + 1) - aStart;
    let bSize: usize = get<u32>(bOffsets, (row & bStride) + 1) - bStart;
    if (padded) {
      aSize = withoutPadding(aBytes + aStart, aSize);
      bSize = withoutPadding(bBytes + bStart, bSize);
    }
    const outcome =
      ignoresOrder && aSize !== bSize
        ? LESS
        : inline.always(outcomeOfRuns(aBytes + aStart, aSize, bBytes + bStart, bSize));
    set<bool>(out, row, (accepted & outcome) !== 0);
  }
}
