import { get } from "./element";

/** Without `ids`, every row is in group 0. */
export function groupOf(ids: usize, row: usize): usize {
  return ids ? get<u32>(ids, row) : 0;
}
