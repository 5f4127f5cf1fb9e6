/** The few moves from which most array functions are made: choose rows of the elements, then take them. */
import { ArrayColumn, type Column, type PlainColumn, plain } from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { ABSENT } from "../../../columns/key-table.ts";
import { keptOffsets, sameOffsets } from "../../../columns/offsets.ts";
import { array, type DataType } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import { elementTypeOf } from "../containers/arrays.ts";
import type { Call } from "../function.ts";
import { arrayOperand, withNulls } from "../operands.ts";

const MOST_BYTES = 2 ** 29;
/** Making an element takes its row number besides its value. */
const PICK_BYTES = 4;
/** An element that is made as a bigint takes about this many times the memory. */
export const BIGINT_COST = 8;

export const arrayTypeOf = (call: Call, index: number): DataType => array(elementTypeOf(call, index));

export const elementTypesOf = (call: Call): DataType[] => call.args.map((_, i) => elementTypeOf(call, i));

/** Refuses to make `count` elements like those of `sample` at once, before any memory is spent on them. */
export function checkElementCount({ name, context }: Call, count: number, sample: Column, cost = 1): void {
  const limit = Math.min(MOST_BYTES, context.memoryBytes);
  const values = sample.kind === "const" ? sample.single : sample;
  if (cost * count * (PICK_BYTES + values.byteSize / (values.length || 1)) <= limit) return;
  fail("TOO_LARGE_ARRAY_SIZE", `Function ${name} would make ${count} elements at once, which is too many`);
}

/** Gives a constant array a copy for each row. */
export function spelledOut(call: Call, column: Column): ArrayColumn {
  if (column.kind === "const" && column.length > 1) {
    const { elements } = arrayOperand(column);
    checkElementCount(call, column.length * elements.length, elements);
  }
  return plain(column) as ArrayColumn;
}

/** Arrays that must have the same size in each row, so that their elements line up. */
export function alignedArrays(call: Call, columns: readonly Column[]): ArrayColumn[] {
  const arrays = columns.map((column) => spelledOut(call, column));
  if (!arrays.every(({ offsets }) => sameOffsets(offsets, arrays[0].offsets))) failSizes(call);
  return arrays;
}

export function failSizes({ name }: Call): never {
  fail("SIZES_OF_ARRAYS_DONT_MATCH", `The arrays given to function ${name} must have equal sizes`);
}

export function keepElements({ elements, offsets }: ArrayColumn, mask: Uint8Array): ArrayColumn {
  const kept = rowsWhere(mask);
  return new ArrayColumn(elements.take(kept), keptOffsets(offsets, kept));
}

/** Like `take`, but ABSENT picks the default of `type`, which may be the Nullable of the elements' own. */
export function takeOrDefault(type: DataType, elements: PlainColumn, picks: Uint32Array): PlainColumn {
  const source = type.kind === "Nullable" ? withNulls(elements, new Uint8Array(elements.length)) : elements;
  if (!picks.includes(ABSENT)) return source.take(picks);
  const [filler, filled] = [source.length, new Uint32Array(picks.length)];
  for (let i = 0; i < picks.length; i++) filled[i] = picks[i] === ABSENT ? filler : picks[i];
  return concatPlain([source, defaultColumn(type, 1).single]).take(filled);
}

/** How many of each row's elements have their flag set. */
export function countFlagged(offsets: Uint32Array, flags: Uint8Array): Uint32Array {
  const counts = new Uint32Array(offsets.length - 1);
  for (let row = 0; row < counts.length; row++) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) counts[row] += flags[at] ? 1 : 0;
  }
  return counts;
}
