/**
 * Turns the marks of a primary index into boxes.
 *
 * Mark i is the key of granule i's first row. Equal keys can straddle a mark, so the granule spans mark i
 * to mark i + 1 with both included. Keys are ordered column by column, so that span is not a box but a few
 * of them. From (3, 'k') to (7, 'c'):
 *
 *     a = 3        and b >= 'k'
 *     3 < a < 7    and b anything
 *     a = 7        and b <= 'c'
 *
 * That is how a filter on a later key column prunes wherever the earlier ones stand still.
 */
import type { Block } from "../../columns/block.ts";
import { plain } from "../../columns/column.ts";
import { valuesOf } from "../../columns/convert.ts";
import { baseType, type DataType, isComposite } from "../../columns/types.ts";
import { compareValues, type Value } from "../../columns/value.ts";
import {
  ABOVE_LOW,
  ANYTHING,
  BELOW_HIGH,
  type Bounds,
  HAS_NAN,
  HAS_NULL,
  HAS_VALUES,
  hasNoTwin,
  NO_HIGH,
  NO_LOW,
  SINGLE,
} from "../bounds.ts";
import type { Boxes } from "./condition.ts";

/** In place of a mark, for a side that has no limit. */
const NONE = -1;

/**
 * Leading key columns equal those of mark `fixed`. The one at `depth` lies between the marks `low` and
 * `high`, and later ones are free. The ends are left out, as other boxes cover them, except in the last column.
 */
interface Box {
  readonly fixed: number;
  readonly depth: number;
  readonly low: number;
  readonly high: number;
}

/**
 * Covers the leading key columns, which have `types`. Rows 2i and 2i + 1 of `marks` are the ends of span i,
 * and `owners` gives the span of each box.
 */
export function keyBoxes(types: readonly DataType[], marks: Block): { boxes: Boxes; owners: number[] } {
  const values = types.map((_, key) => valuesOf(marks.columns[key]));
  const last = types.length - 1;
  const list: Box[] = [];
  const owners: number[] = [];
  for (let left = 0; left < marks.rows; left += 2) {
    const right = left + 1;
    let shared = 0;
    while (shared < last && compareValues(values[shared][left], values[shared][right]) === 0) shared++;
    const isEmpty =
      shared < last && areNeighbours(types[shared], values[shared][left], values[shared][right]);
    if (!isEmpty) list.push({ fixed: left, depth: shared, low: left, high: right });
    for (let depth = shared + 1; depth <= last; depth++) {
      list.push(
        { fixed: left, depth, low: left, high: NONE },
        { fixed: right, depth, low: NONE, high: right },
      );
    }
    while (owners.length < list.length) owners.push(left / 2);
  }

  const bounds = (key: number): Bounds => {
    const flags = new Uint8Array(list.length);
    const [lows, highs] = [new Uint32Array(list.length), new Uint32Array(list.length)];
    const isOrdered = !isComposite(baseType(types[key]));
    for (const [i, { fixed, depth, low, high }] of list.entries()) {
      const [from, to] = key < depth ? [fixed, fixed] : [low, high];
      const isOpen = key === depth && key < last;
      const isFree = key > depth || !isOrdered;
      flags[i] = isFree ? ANYTHING : spanFlags(types[key], values[key][from], values[key][to], isOpen);
      lows[i] = from === NONE ? to : from;
      highs[i] = to === NONE ? from : to;
    }
    const column = plain(marks.columns[key]);
    const ends = column.kind === "nullable" ? column.inner : column;
    return { flags, low: ends.take(lows), high: ends.take(highs) };
  };
  return { boxes: { count: list.length, bounds }, owners };
}

/** In a sorted key, ordinary values come first, then NaN, then NULL. An undefined end is no limit. */
function spanFlags(type: DataType, low: Value | undefined, high: Value | undefined, isOpen: boolean): number {
  if (low === null) return isOpen ? 0 : HAS_NULL;
  const reachesNull = high === undefined || (high === null && !isOpen);
  const passesValues = high === undefined || high === null || Number.isNaN(high);
  const endsAtNaN = Number.isNaN(low) || Number.isNaN(high);
  const others = (reachesNull ? HAS_NULL : 0) | (passesValues && !(isOpen && endsAtNaN) ? HAS_NAN : 0);
  if (Number.isNaN(low)) return others;
  if (low === high && hasNoTwin(type, low as Value)) return HAS_VALUES | SINGLE;
  const lowSide = low === undefined ? NO_LOW : isOpen ? ABOVE_LOW : 0;
  const highSide = passesValues ? NO_HIGH : isOpen ? BELOW_HIGH : 0;
  return HAS_VALUES | others | lowSide | highSide;
}

/** Whether no value lies between the two, as none does between one day and the next. */
function areNeighbours(type: DataType, low: Value, high: Value): boolean {
  if (typeof low === "bigint") return high === low + 1n;
  return typeof low === "number" && baseType(type).kind !== "Float" && high === low + 1;
}
