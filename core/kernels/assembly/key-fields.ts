/** Writes and reads the fields of fixed-width keys. */

function copyFieldAs<T>(source: usize, sourceStep: usize, target: usize, step: usize, rows: usize): void {
  for (let row: usize = 0; row < rows; row++)
    store<T>(target + row * step, load<T>(source + row * sourceStep));
}

/** Copies `width` bytes of each row between records of different sizes. */
export function copyKeyField(
  width: usize,
  source: usize,
  sourceStep: usize,
  target: usize,
  step: usize,
  rows: usize,
): void {
  if (sourceStep === step) {
    memory.copy(target, source, step * rows);
    return;
  }
  for (let at: usize = 0; at < width; ) {
    const piece = min<usize>(8, usize(1) << (31 - clz(width - at)));
    if (piece === 8) copyFieldAs<u64>(source + at, sourceStep, target + at, step, rows);
    else if (piece === 4) copyFieldAs<u32>(source + at, sourceStep, target + at, step, rows);
    else if (piece === 2) copyFieldAs<u16>(source + at, sourceStep, target + at, step, rows);
    else copyFieldAs<u8>(source + at, sourceStep, target + at, step, rows);
    at += piece;
  }
}

/** Zeroes `width` bytes of each record that is NULL. */
export function clearKeyField(width: usize, nulls: usize, target: usize, step: usize, rows: usize): void {
  for (let row: usize = 0; row < rows; row++) {
    if (!load<u8>(nulls + row)) continue;
    for (let at: usize = 0; at < width; at++) store<u8>(target + row * step + at, 0);
  }
}
