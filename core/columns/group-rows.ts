/** The rows of group g are `members` from `starts[g]` to `starts[g + 1]`, in their old order. */
export interface GroupedRows {
  readonly starts: Uint32Array;
  readonly members: Uint32Array;
}

/** Every id must be below `count`. */
export function groupRows(ids: Uint32Array, count: number): GroupedRows {
  const starts = new Uint32Array(count + 1);
  for (let row = 0; row < ids.length; row++) starts[ids[row]]++;
  for (let id = 0; id < count; id++) starts[id + 1] += starts[id];
  const members = new Uint32Array(ids.length);
  for (let row = ids.length - 1; row >= 0; row--) members[--starts[ids[row]]] = row;
  return { starts, members };
}
