/** Lists of these ascend, and do not overlap. */
export type RowRange = readonly [start: number, end: number];

/** Joins those that touch. */
export function joinRanges(ranges: readonly RowRange[]): RowRange[] {
  const joined: [number, number][] = [];
  for (const [start, end] of ranges) {
    const last = joined.at(-1);
    if (last?.[1] === start) last[1] = end;
    else joined.push([start, end]);
  }
  return joined;
}

/** What lies between `start` and `end`, counted from `start`. */
export function rangesWithin(ranges: readonly RowRange[], start: number, end: number): RowRange[] {
  return ranges
    .map(([from, to]): RowRange => [Math.max(from, start) - start, Math.min(to, end) - start])
    .filter(([from, to]) => from < to);
}
