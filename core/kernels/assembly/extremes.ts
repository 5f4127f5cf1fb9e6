/**
 * Finds the rows with the least and the greatest value in a run, passing over those marked in `skipped`
 * (if that is not 0). Each kernel writes the two row numbers to `out`: the first such rows, or ABSENT.
 */
import { compareRows } from "./lib/compare";
import { get, set } from "./lib/element";

const ABSENT: u32 = 0xffffffff;

/** Takes sort keys, of which the greatest is NaN if they are `floats`. Returns whether it met a NaN. */
export function extremeKeys(
  keys: usize,
  floats: bool,
  skipped: usize,
  start: u32,
  end: u32,
  out: usize,
): bool {
  let leastRow = ABSENT;
  let greatestRow = ABSENT;
  let least = u64.MAX_VALUE;
  let greatest: u64 = 0;
  let hasNaN = false;
  for (let row = start; row < end; row++) {
    const key = get<u64>(keys, row);
    if (key >= least && key <= greatest) continue;
    if (skipped && load<u8>(skipped + row)) continue;
    if (floats && key === u64.MAX_VALUE) {
      hasNaN = true;
      continue;
    }
    if (key < least || leastRow === ABSENT) leastRow = row;
    if (key > greatest || greatestRow === ABSENT) greatestRow = row;
    least = min(least, key);
    greatest = max(greatest, key);
  }
  set<u32>(out, 0, leastRow);
  set<u32>(out, 1, greatestRow);
  return hasNaN;
}

export function extremeStrings(
  bytes: usize,
  offsets: usize,
  skipped: usize,
  start: u32,
  end: u32,
  out: usize,
): void {
  let least = ABSENT;
  let greatest = ABSENT;
  for (let row = start; row < end; row++) {
    if (skipped && load<u8>(skipped + row)) continue;
    if (least === ABSENT) {
      least = row;
      greatest = row;
    } else if (inline.always(compareRows(bytes, offsets, row, least)) < 0) least = row;
    else if (inline.always(compareRows(bytes, offsets, row, greatest)) > 0) greatest = row;
  }
  set<u32>(out, 0, least);
  set<u32>(out, 1, greatest);
}
