/**
 * Picks at most one row of a block for each group.
 *
 * `seats` has a word for each group, zero between calls. During a call it is the position, plus one, of the
 * group's pick in `out`. Each kernel returns the number of picks.
 */
import { compareRows } from "./lib/compare";
import { F32, get, I8, I16, I32, I64, set, U8, U16, U32, U64 } from "./lib/element";
import { groupOf } from "./lib/groups";

function seat(seats: usize, group: usize, row: usize, out: usize, picks: u32): u32 {
  if (!get<u32>(seats, group)) set<u32>(seats, group, ++picks);
  set<u32>(out, get<u32>(seats, group) - 1, u32(row));
  return picks;
}

function clearSeats(seats: usize, ids: usize, out: usize, picks: u32): u32 {
  for (let i: u32 = 0; i < picks; i++) set<u32>(seats, inline.always(groupOf(ids, get<u32>(out, i))), 0);
  return picks;
}

export function pickLast(ids: usize, rows: usize, seats: usize, out: usize): u32 {
  let picks: u32 = 0;
  for (let row: usize = ids ? 0 : rows - 1; row < rows; row++) {
    picks = inline.always(seat(seats, inline.always(groupOf(ids, row)), row, out, picks));
  }
  return clearSeats(seats, ids, out, picks);
}

/** Picks the first row of each group that `seen` does not mark yet. */
export function pickFirst(seen: usize, ids: usize, rows: usize, out: usize): u32 {
  let picks: u32 = 0;
  for (let row: usize = 0, end = ids ? rows : 1; row < end; row++) {
    const group = inline.always(groupOf(ids, row));
    if (load<u8>(seen + group)) continue;
    store<u8>(seen + group, 1);
    set<u32>(out, picks++, u32(row));
  }
  return picks;
}

/** Picks a row only if its sort key is below all the earlier ones of its group, which `records` tracks. */
export function pickRecords(
  keys: usize,
  records: usize,
  seen: usize,
  ids: usize,
  rows: usize,
  seats: usize,
  out: usize,
): u32 {
  let picks: u32 = 0;
  for (let row: usize = 0; row < rows; row++) {
    const group = inline.always(groupOf(ids, row));
    // Inverted, so that zeroed memory is the weakest record and `seen` matters only for that one key.
    const strength = ~get<u64>(keys, row);
    if (strength <= get<u64>(records, group) && (strength || load<u8>(seen + group))) continue;
    set<u64>(records, group, strength);
    store<u8>(seen + group, 1);
    picks = inline.always(seat(seats, group, row, out, picks));
  }
  return clearSeats(seats, ids, out, picks);
}

export function pickLeastStrings(
  bytes: usize,
  offsets: usize,
  descending: bool,
  ids: usize,
  rows: usize,
  seats: usize,
  out: usize,
): u32 {
  let picks: u32 = 0;
  for (let row: usize = 0; row < rows; row++) {
    const group = inline.always(groupOf(ids, row));
    if (get<u32>(seats, group)) {
      const rival = get<u32>(out, get<u32>(seats, group) - 1);
      const order = inline.always(compareRows(bytes, offsets, row, rival));
      if (descending ? order <= 0 : order >= 0) continue;
    }
    picks = inline.always(seat(seats, group, row, out, picks));
  }
  return clearSeats(seats, ids, out, picks);
}

function bestRowAs<T>(values: usize, rows: usize, descending: bool): usize {
  let first: usize = 0;
  if (isFloat<T>()) {
    while (first < rows && !(get<T>(values, first) <= (Infinity as T))) first++;
    if (first === rows) return 0;
  }
  let best = get<T>(values, first);
  let bestRow = first;
  const lanes: usize = 16 / sizeof<T>();
  for (let start = first; start < rows; start += 2 * lanes) {
    const bar = v128.splat<T>(best);
    const low = v128.load(values + start * sizeof<T>());
    const high = v128.load(values + start * sizeof<T>(), 16);
    const better = descending
      ? v128.or(v128.gt<T>(low, bar), v128.gt<T>(high, bar))
      : v128.or(v128.lt<T>(low, bar), v128.lt<T>(high, bar));
    if (!v128.any_true(better)) continue;
    for (let row = start, end = min(rows, start + 2 * lanes); row < end; row++) {
      const value = get<T>(values, row);
      if (descending ? !(value > best) : !(value < best)) continue;
      best = value;
      bestRow = row;
    }
  }
  return bestRow;
}

/** The first row with the least value, or the greatest. It is NaN only if all are. Overwrites the values. */
export function bestRow(element: i32, values: usize, rows: usize, descending: bool): usize {
  if (element === I8) return bestRowAs<i8>(values, rows, descending);
  if (element === U8) return bestRowAs<u8>(values, rows, descending);
  if (element === I16) return bestRowAs<i16>(values, rows, descending);
  if (element === U16) return bestRowAs<u16>(values, rows, descending);
  if (element === I32) return bestRowAs<i32>(values, rows, descending);
  if (element === U32) return bestRowAs<u32>(values, rows, descending);
  if (element === U64) {
    // Wasm compares 64-bit lanes only as signed.
    for (let at = values, end = values + 8 * rows; at < end; at += 16) {
      v128.store(at, v128.xor(v128.load(at), i64x2.splat(i64.MIN_VALUE)));
    }
  }
  if (element === I64 || element === U64) return bestRowAs<i64>(values, rows, descending);
  return element === F32
    ? bestRowAs<f32>(values, rows, descending)
    : bestRowAs<f64>(values, rows, descending);
}
