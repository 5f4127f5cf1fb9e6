import { firstDifference } from "./lib/compare";
import { get } from "./lib/element";

/** Sets the mark of each item whose bytes differ from the one before. Without `offsets`, all have `width` bytes. */
export function markChanges(items: usize, width: usize, offsets: usize, rows: usize, marks: usize): void {
  for (let row: usize = 1; row < rows; row++) {
    const before: usize = offsets ? get<u32>(offsets, row - 1) : (row - 1) * width;
    const start: usize = offsets ? get<u32>(offsets, row) : row * width;
    const size: usize = offsets ? get<u32>(offsets, row + 1) - start : width;
    const differs =
      size !== start - before || inline.always(firstDifference(items + before, items + start, size)) < size;
    store<u8>(marks + row, load<u8>(marks + row) | u8(differs));
  }
}
