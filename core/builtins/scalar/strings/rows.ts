/** Running a function of one string's bytes over a column. */
import { ByteWriter } from "../../../columns/bytes.ts";
import { ArrayColumn, type Column, StringColumn } from "../../../columns/column.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import type { DataType } from "../../../columns/types.ts";
import type { ErrorName } from "../../../error-codes.ts";
import { checkOffset } from "../../../kernels/select.ts";
import type { Traits } from "../declare.ts";
import type { ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { checkPlainString, checkString, piecesOf } from "./text.ts";

interface StringFunction extends Traits {
  readonly returns: DataType;
  /** The error for a FixedString, if it takes none. */
  readonly refusesFixed?: ErrorName;
  run(strings: StringColumn): Column;
}

/** Declares a function of one string by what it does to a column. */
export function ofStrings({ returns, refusesFixed, run, ...traits }: StringFunction): ScalarFunction {
  return {
    ...traits,
    arity: [1, 1],
    bind: (call) => {
      if (refusesFixed) checkPlainString(call, 0, refusesFixed);
      else checkString(call, 0);
      return { type: returns, run: ([column]) => run(stringOperand(column)) };
    },
  };
}

/** The easy and slower way, through byte strings. */
export function eachString(change: (text: string) => string): (strings: StringColumn) => StringColumn {
  return (strings) => stringsOf((valuesOf(strings) as string[]).map((text) => change(text)));
}

/** Writes what becomes of the bytes from `start` to `end`. */
export type Editor = (bytes: Uint8Array, start: number, end: number, out: ByteWriter, row: number) => void;

export function editStrings({ bytes, offsets, length }: StringColumn, edit: Editor): StringColumn {
  const out = new ByteWriter(bytes.length);
  const edited = new Uint32Array(length + 1);
  for (let row = 0; row < length; row++) {
    edit(bytes, offsets[row], offsets[row + 1], out, row);
    checkOffset(out.length);
    edited[row + 1] = out.length;
  }
  return new StringColumn(out.finish(), edited);
}

export type Emit = (start: number, end: number) => void;

/** Emits the pieces that it finds in the bytes from `start` to `end`. */
export type Splitter = (bytes: Uint8Array, start: number, end: number, emit: Emit) => void;

export function splitStrings({ bytes, offsets, length }: StringColumn, split: Splitter): ArrayColumn {
  let starts: Uint32Array = new Uint32Array(length + 1);
  let sizes: Uint32Array = new Uint32Array(length + 1);
  let count = 0;
  const emit: Emit = (start, end) => {
    if (count === starts.length) [starts, sizes] = [doubled(starts), doubled(sizes)];
    starts[count] = start;
    sizes[count++] = end - start;
  };
  const counts = new Uint32Array(length + 1);
  for (let row = 0; row < length; row++) {
    split(bytes, offsets[row], offsets[row + 1], emit);
    counts[row + 1] = count;
  }
  return new ArrayColumn(piecesOf(bytes, starts.subarray(0, count), sizes.subarray(0, count)), counts);
}

function doubled(values: Uint32Array): Uint32Array {
  const larger = new Uint32Array(2 * values.length);
  larger.set(values);
  return larger;
}

/** The position of the first byte that `stops` marks, or `end`. */
export function skipTo(stops: Uint8Array, bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && !stops[bytes[at]]) at++;
  return at;
}

/** The position of the first byte that `members` does not mark, or `end`. */
export function skipOver(members: Uint8Array, bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && members[bytes[at]]) at++;
  return at;
}

/** Marks the bytes in some ranges, each given by its first and last member: "az09". */
export function byteRanges(bounds: string): Uint8Array {
  const members = new Uint8Array(256);
  for (let i = 0; i < bounds.length; i += 2)
    members.fill(1, bounds.charCodeAt(i), bounds.charCodeAt(i + 1) + 1);
  return members;
}
