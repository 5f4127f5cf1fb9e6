/** Adds rows to the totals of their groups. Integers wrap around. */
import { F32, get, I8, I16, I32, I64, set, U8, U16, U32, U64 } from "./lib/element";
import { groupOf } from "./lib/groups";

const partialSums = memory.data(256, 16);

export function countRows(ids: usize, rows: usize, totals: usize): void {
  for (let row: usize = 0; row < rows; row++) {
    const id = get<u32>(ids, row);
    set<u64>(totals, id, get<u64>(totals, id) + 1);
  }
}

/** Two 64-bit lanes whose sum is that of all the lanes. */
function widenLanes<T>(lanes: v128): v128 {
  if (sizeof<T>() === 8) return lanes;
  if (sizeof<T>() === 1) {
    lanes = isSigned<T>() ? i16x8.extadd_pairwise_i8x16_s(lanes) : i16x8.extadd_pairwise_i8x16_u(lanes);
  }
  if (sizeof<T>() <= 2) {
    lanes = isSigned<T>() ? i32x4.extadd_pairwise_i16x8_s(lanes) : i32x4.extadd_pairwise_i16x8_u(lanes);
  }
  return isSigned<T>()
    ? i64x2.add(i64x2.extend_low_i32x4_s(lanes), i64x2.extend_high_i32x4_s(lanes))
    : i64x2.add(i64x2.extend_low_i32x4_u(lanes), i64x2.extend_high_i32x4_u(lanes));
}

function sumIntegers<T>(values: usize, rows: usize, total: i64): i64 {
  const lanes: usize = 16 / sizeof<T>();
  let sums = i64x2.splat(0);
  let row: usize = 0;
  for (; row + lanes <= rows; row += lanes) {
    sums = i64x2.add(sums, inline.always(widenLanes<T>(v128.load(values + row * sizeof<T>()))));
  }
  for (; row < rows; row++) total += i64(get<T>(values, row));
  return total + i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1);
}

/** Keeps a partial sum for each value in 128 bytes, as ClickHouse does, so the two round alike. */
function sumFloats<T>(values: usize, rows: usize, total: f64): f64 {
  const lanes: usize = 128 / sizeof<T>();
  memory.fill(partialSums, 0, 8 * lanes);
  let row: usize = 0;
  for (; row + lanes <= rows; row += lanes) {
    for (let lane: usize = 0; lane < lanes; lane += 2) {
      const at = values + (row + lane) * sizeof<T>();
      const pair = sizeof<T>() === 8 ? v128.load(at) : f64x2.promote_low_f32x4(v128.load64_zero(at));
      v128.store(partialSums + 8 * lane, f64x2.add(v128.load(partialSums + 8 * lane), pair));
    }
  }
  for (let lane: usize = 0; lane < lanes; lane++) total += get<f64>(partialSums, lane);
  let rest: f64 = 0;
  for (; row < rows; row++) rest += f64(get<T>(values, row));
  return total + rest;
}

function addAs<T, Total>(values: usize, ids: usize, rows: usize, totals: usize): void {
  if (ids) {
    for (let row: usize = 0; row < rows; row++) {
      const id = get<u32>(ids, row);
      set<Total>(totals, id, get<Total>(totals, id) + (get<T>(values, row) as Total));
    }
  } else if (isFloat<T>()) store<f64>(totals, sumFloats<T>(values, rows, load<f64>(totals)));
  else store<i64>(totals, sumIntegers<T>(values, rows, load<i64>(totals)));
}

/** The totals are 64-bit: floats for floats, and integers for integers. */
export function addNumbers(element: i32, values: usize, ids: usize, rows: usize, totals: usize): void {
  if (element === I8) addAs<i8, i64>(values, ids, rows, totals);
  else if (element === U8) addAs<u8, i64>(values, ids, rows, totals);
  else if (element === I16) addAs<i16, i64>(values, ids, rows, totals);
  else if (element === U16) addAs<u16, i64>(values, ids, rows, totals);
  else if (element === I32) addAs<i32, i64>(values, ids, rows, totals);
  else if (element === U32) addAs<u32, i64>(values, ids, rows, totals);
  else if (element === I64 || element === U64) addAs<i64, i64>(values, ids, rows, totals);
  else if (element === F32) addAs<f32, f64>(values, ids, rows, totals);
  else addAs<f64, f64>(values, ids, rows, totals);
}

export function squareDoubles(values: usize, rows: usize): void {
  for (let at = values, end = values + 8 * rows; at < end; at += 16) {
    v128.store(at, f64x2.mul(v128.load(at), v128.load(at)));
  }
}

/** Values narrower than the totals are signed. Both widths are multiples of eight bytes. */
export function addWideIntegers(
  width: usize,
  values: usize,
  ids: usize,
  rows: usize,
  totalWidth: usize,
  totals: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const value = values + row * width;
    const total = totals + inline.always(groupOf(ids, row)) * totalWidth;
    const extension = u64(load<i64>(value + width - 8) >> 63);
    let carry: u64 = 0;
    for (let at: usize = 0; at < totalWidth; at += 8) {
      const limb = at < width ? load<u64>(value + at) : extension;
      const partial = load<u64>(total + at) + limb;
      const sum = partial + carry;
      store<u64>(total + at, sum);
      carry = u64(partial < limb) | u64(sum < partial);
    }
  }
}
