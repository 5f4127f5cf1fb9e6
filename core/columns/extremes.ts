import { assert } from "../errors.ts";
import { type ExtremeRows, extremeNumbers, extremeStrings, type Runs } from "../kernels/extremes.ts";
import { type Column, plain, takeFrom } from "./column.ts";
import { nullMask, withoutNullMask } from "./nulls.ts";
import { integersAsStrings, ranksOf } from "./sort.ts";

export interface Extremes extends ExtremeRows {
  readonly hasNull: Uint8Array;
}

/**
 * For each run of rows ending at `ends[i]`: the first rows with the least and the greatest value that is
 * neither NULL nor NaN, or ABSENT if there is none. The column's type must not be composite.
 */
export function extremesOf(column: Column, ends: readonly number[]): Extremes {
  const nulls = nullMask(column);
  const hasNull = Uint8Array.from(ends, (end, i) => (nulls?.subarray(ends[i - 1], end).includes(1) ? 1 : 0));
  return { ...extremeRows(withoutNullMask(column), { ends, skipped: nulls }), hasNull };
}

function extremeRows(given: Column, runs: Runs): ExtremeRows {
  if (given.kind === "dictionary" && given.dictionary.kind !== "number") {
    const isWorthRanking = 4 * given.dictionary.length < given.length;
    if (isWorthRanking)
      return extremeNumbers(takeFrom(ranksOf({ column: given.dictionary }), given.codes), runs);
  }
  const column = plain(given);
  if (column.kind === "number") return extremeNumbers(column.values, runs);
  const strings =
    column.kind === "wide" ? integersAsStrings(column.bytes, column.width, column.signed) : column;
  assert(strings.kind === "string", "extremes are asked only of a scalar column");
  return extremeStrings(strings.bytes, strings.offsets, runs);
}
