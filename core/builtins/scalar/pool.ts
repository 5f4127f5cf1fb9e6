/** Builds a column from the rows of several others, whatever their type, with a single gather. */
import { type Column, DictionaryColumn, type PlainColumn } from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { strideOf } from "../../kernels/operand.ts";
import { operandOf } from "./operands.ts";

/** Columns of one type laid end to end. Row r of column c is entry `starts[c] + (r & strides[c])`. */
interface Pool {
  readonly entries: PlainColumn;
  readonly starts: Int32Array;
  readonly strides: Int32Array;
}

function poolOf(columns: readonly Column[]): Pool {
  const operands = columns.map(operandOf);
  const starts = new Int32Array(operands.length);
  for (let i = 1; i < starts.length; i++) starts[i] = starts[i - 1] + operands[i - 1].length;
  return {
    entries: concatPlain(operands),
    starts,
    strides: Int32Array.from(operands, ({ length }) => strideOf(length)),
  };
}

/** Row r of the result is row r of `columns[choices[r]]`. Choosing among constants gives a dictionary. */
export function choose(columns: readonly Column[], choices: Uint32Array): Column {
  const { entries, starts, strides } = poolOf(columns);
  if (entries.length === columns.length) return new DictionaryColumn(entries, choices);
  const picks = new Uint32Array(choices.length);
  for (let row = 0; row < picks.length; row++)
    picks[row] = starts[choices[row]] + (row & strides[choices[row]]);
  return entries.take(picks);
}

/** The first row of each column, then the second of each, and so on. */
export function interleave(columns: readonly Column[], rows: number): PlainColumn {
  const { entries, starts, strides } = poolOf(columns);
  if (rows === 1) return entries;
  const picks = new Uint32Array(rows * columns.length);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let i = 0; i < starts.length; i++) picks[at++] = starts[i] + (row & strides[i]);
  }
  return entries.take(picks);
}
