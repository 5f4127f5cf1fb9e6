/** A memo has a word for each code: its id plus two, so that 0 is unseen and 1 is ABSENT. */
import { get, set } from "./lib/element";

/** Appends a digit, of one byte or of four, to each row's code. */
export function combineCodes(codes: usize, digits: usize, width: usize, range: u32, rows: usize): void {
  const factor = i32x4.splat(range);
  for (let row: usize = 0; row < rows; row += 4) {
    const digit =
      width === 4 ? v128.load(digits + 4 * row) : i32x4.extend_low_i16x8_u(v128.load8x8_u(digits + row));
    v128.store(codes + 4 * row, i32x4.add(i32x4.mul(v128.load(codes + 4 * row), factor), digit));
  }
}

/** Lists in `fresh` the first row with each unseen code, and returns their number. If none, `out` is right. */
export function recallCodes(memo: usize, codes: usize, rows: usize, fresh: usize, out: usize): usize {
  let count: usize = 0;
  for (let row: usize = 0; row < rows; row++) {
    const code = get<u32>(codes, row);
    const entry = get<u32>(memo, code);
    set<u32>(out, row, entry - 2);
    if (entry) continue;
    set<u32>(memo, code, 1);
    set<u32>(fresh, count++, u32(row));
  }
  return count;
}

export function rememberCodes(memo: usize, codes: usize, fresh: usize, count: usize, ids: usize): void {
  for (let i: usize = 0; i < count; i++)
    set<u32>(memo, get<u32>(codes, get<u32>(fresh, i)), get<u32>(ids, i) + 2);
}
