/**
 * The range layouts. A key's ranges are sorted by start and then by end, and both ends belong to a range.
 * Each row also knows the furthest end so far among its key's, so a search can tell that nothing earlier
 * holds a point.
 */
import { type Column, NumberColumn, type PlainColumn, plain, takeFrom } from "../../columns/column.ts";
import { groupRows } from "../../columns/group-rows.ts";
import { ABSENT } from "../../columns/key-table.ts";
import { sortOrder } from "../../columns/sort.ts";
import { convertNumbers } from "../../kernels/convert.ts";
import { numberKeys, wordsOf } from "./keyed.ts";
import type { DictionaryShape, Index } from "./shape.ts";

/** Numbers that compare by `high` and then by `low`, which keeps 64-bit integers exact without a BigInt. */
interface Points {
  readonly high: Float64Array;
  readonly low: Uint32Array;
}

function pointsOf(column: Column): Points {
  const { values, element, length } = plain(column) as NumberColumn;
  const low = new Uint32Array(length);
  if (element !== "i64" && element !== "u64")
    return { high: convertNumbers(values, "f64") as Float64Array, low };
  const words = wordsOf(column);
  const high = new Float64Array(length);
  const isSigned = element === "i64";
  for (let i = 0; i < length; i++) {
    low[i] = words[2 * i];
    high[i] = isSigned ? words[2 * i + 1] | 0 : words[2 * i + 1];
  }
  return { high, low };
}

/** False if either is NaN. */
function isAtMost(a: Points, i: number, b: Points, j: number): boolean {
  return a.high[i] < b.high[j] || (a.high[i] === b.high[j] && a.low[i] <= b.low[j]);
}

class Ranges {
  readonly #starts: Points;
  readonly #ends: Points;
  /** The rows of key k are those from `#firsts[k]` to `#firsts[k + 1]`. */
  readonly #firsts: Uint32Array;
  /** Of the rows of its key up to this one, that which ends last. */
  readonly #reach: Uint32Array;

  constructor(starts: Points, ends: Points, firsts: Uint32Array) {
    this.#starts = starts;
    this.#ends = ends;
    this.#firsts = firsts;
    this.#reach = new Uint32Array(ends.high.length);
    for (let key = 0; key + 1 < firsts.length; key++) {
      for (let row = firsts[key], best = row; row < firsts[key + 1]; row++) {
        if (isAtMost(ends, best, ends, row) || Number.isNaN(ends.high[best])) best = row;
        this.#reach[row] = best;
      }
    }
  }

  get byteSize(): number {
    return 28 * this.#reach.length + this.#firsts.byteLength;
  }

  firstHolding(key: number, points: Points, i: number): number {
    const end = this.#firsts[key + 1];
    let row = this.#firsts[key];
    for (let past = end; row < past; ) {
      const middle = (row + past) >>> 1;
      if (isAtMost(points, i, this.#ends, this.#reach[middle])) past = middle;
      else row = middle + 1;
    }
    return row < end && isAtMost(this.#starts, row, points, i) ? row : ABSENT;
  }

  lastHolding(key: number, points: Points, i: number): number {
    const first = this.#firsts[key];
    let past = this.#firsts[key + 1];
    for (let low = first; low < past; ) {
      const middle = (low + past) >>> 1;
      if (isAtMost(this.#starts, middle, points, i)) low = middle + 1;
      else past = middle;
    }
    let row = past - 1;
    if (row < first || !isAtMost(points, i, this.#ends, this.#reach[row])) return ABSENT;
    while (!isAtMost(points, i, this.#ends, row)) row--;
    while (row > first && this.#repeats(row)) row--;
    return row;
  }

  /** Whether the row before has the same range. That one came first, and wins. */
  #repeats(row: number): boolean {
    return (
      isAtMost(this.#starts, row, this.#starts, row - 1) && isAtMost(this.#ends, row, this.#ends, row - 1)
    );
  }
}

export function rangeIndex({ keys, takesLastRange }: DictionaryShape, given: readonly PlainColumn[]): Index {
  const width = keys.length;
  const types = keys.map(({ type }) => type);
  const [keyIds, ids] = numberKeys(types, given.slice(0, width));
  const order = sortOrder(
    [new NumberColumn(ids), ...given.slice(width, width + 2)].map((column) => ({ column })),
  );
  const columns = given.map((column) => column.take(order));
  const { starts: firsts } = groupRows(takeFrom(ids, order), keyIds.size);
  const ranges = new Ranges(pointsOf(columns[width]), pointsOf(columns[width + 1]), firsts);
  const find: Index["find"] = (sought) => {
    const found = keyIds.find(sought.slice(0, width));
    const points = pointsOf(sought[width]);
    const rows = new Uint32Array(found.length);
    for (let i = 0; i < rows.length; i++) {
      const key = found[i];
      if (key === ABSENT) rows[i] = ABSENT;
      else
        rows[i] = takesLastRange ? ranges.lastHolding(key, points, i) : ranges.firstHolding(key, points, i);
    }
    return rows;
  };
  return { columns, byteSize: keyIds.byteSize + ranges.byteSize, find };
}
