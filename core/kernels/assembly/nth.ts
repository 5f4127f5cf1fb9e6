import { get, set } from "./lib/element";
import { nthKey } from "./lib/nth-key";

/** Replaces each of a list's `perList` positions by a row that has the key at that position in sorted order. */
export function findNthRows(
  keys: usize,
  offsets: usize,
  lists: usize,
  positions: usize,
  perList: usize,
  spare: usize,
): void {
  for (let list: usize = 0; list < lists; list++) {
    const start = get<u32>(offsets, list);
    const size = get<u32>(offsets, list + 1) - start;
    for (let i = list * perList; i < (list + 1) * perList; i++) {
      let row = get<u32>(offsets, lists);
      if (get<u32>(positions, i) < size) {
        const key = nthKey(keys + 8 * start, size, get<u32>(positions, i), spare);
        for (row = start; get<u64>(keys, row) !== key; ) row++;
      }
      set<u32>(positions, i, row);
    }
  }
}
