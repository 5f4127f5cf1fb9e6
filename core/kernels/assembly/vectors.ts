/** Measures pairs of float vectors, two lanes at a time and always in double precision. */
import { get, set } from "./lib/element";

const ABSOLUTE = 0;
const SQUARED = 1;
const LARGEST = 2;

function loadPair<T>(values: usize, at: u32): v128 {
  if (sizeof<T>() === 8) return v128.load(values + ((<usize>at) << 3));
  return f64x2.promote_low_f32x4(v128.load64_zero(values + ((<usize>at) << 2)));
}

function accumulate(measure: i32, total: v128, x: v128, y: v128): v128 {
  const gap = f64x2.sub(x, y);
  if (measure === ABSOLUTE) return f64x2.add(total, f64x2.abs(gap));
  if (measure === SQUARED) return f64x2.add(total, f64x2.mul(gap, gap));
  // This maximum passes over NaN.
  if (measure === LARGEST) return f64x2.pmax(total, f64x2.abs(gap));
  return f64x2.add(total, f64x2.mul(x, y));
}

function measurePair<T>(measure: i32, a: usize, b: usize, size: u32): f64 {
  const zero = f64x2.splat(0);
  let total = zero;
  for (let at: u32 = 0; at + 1 < size; at += 2) {
    const y = b ? inline.always(loadPair<T>(b, at)) : zero;
    total = inline.always(accumulate(measure, total, inline.always(loadPair<T>(a, at)), y));
  }
  if (size & 1) {
    const x = f64x2.replace_lane(zero, 0, <f64>get<T>(a, size - 1));
    const y = f64x2.replace_lane(zero, 0, b ? <f64>get<T>(b, size - 1) : 0);
    total = accumulate(measure, total, x, y);
  }
  const low = f64x2.extract_lane(total, 0);
  const high = f64x2.extract_lane(total, 1);
  return measure === LARGEST ? max(low, high) : low + high;
}

/** The vectors of each row have the same size. With `b` 0, each vector of `a` is paired with the origin. */
export function measureVectors(
  measure: i32,
  width: u32,
  a: usize,
  aOffsets: usize,
  aStride: u32,
  b: usize,
  bOffsets: usize,
  bStride: u32,
  rows: u32,
  out: usize,
): void {
  for (let row: u32 = 0; row < rows; row++) {
    const start = get<u32>(aOffsets, row & aStride);
    const size = get<u32>(aOffsets, (row & aStride) + 1) - start;
    const x = a + start * width;
    const y: usize = b ? b + get<u32>(bOffsets, row & bStride) * width : 0;
    set<f64>(
      out,
      row,
      width === 8 ? measurePair<f64>(measure, x, y, size) : measurePair<f32>(measure, x, y, size),
    );
  }
}
