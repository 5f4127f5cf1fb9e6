/**
 * Replaces elements of any type with dense ids that are equal when the elements are. Whatever compares
 * elements is then one loop over integers, with a plain array indexed by id for its set.
 */

import { ArrayColumn, type Column, NullableColumn, NumberColumn, plain } from "../../../columns/column.ts";
import { KeyTable } from "../../../columns/key-table.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { baseType, type DataType, Float64, nullable } from "../../../columns/types.ts";
import { calculate } from "../../../kernels/arithmetic.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { nullMaskOf, numberOperand } from "../operands.ts";

/** Row r is `ids` from `offsets[r & stride]` to the next offset, so a constant is numbered only once. */
export interface IdLists {
  readonly ids: Uint32Array;
  readonly offsets: Uint32Array;
  readonly stride: number;
}

export interface Numbered {
  readonly lists: readonly IdLists[];
  /** Every id is below this. */
  readonly count: number;
}

export function idsInRow({ ids, offsets, stride }: IdLists, row: number): Uint32Array {
  return ids.subarray(offsets[row & stride], offsets[(row & stride) + 1]);
}

/** Numbers the rows of several columns taken together. As in GROUP BY, bytes decide what is equal. */
export function numberRows(types: readonly DataType[], columns: readonly Column[]): [Uint32Array, number] {
  if (columns[0].length === 0) return [new Uint32Array(0), 0];
  const table = new KeyTable(types);
  return [table.insert(columns), table.size];
}

/** Numbers the elements of several arrays of one type alike. As in GROUP BY, bytes decide what is equal. */
export function numberElements(type: DataType, arrays: readonly ArrayColumn[]): Numbered {
  const table = new KeyTable([type]);
  const lists = arrays.map(({ elements, offsets }) => ({
    ids: elements.length ? table.insert([elements]) : new Uint32Array(0),
    offsets,
    stride: strideOf(offsets.length - 1),
  }));
  return { lists, count: table.size };
}

/** Like `numberElements`, but as in `=` the two zeros are equal and NaN equals nothing. */
export function numberByValue(type: DataType, arrays: readonly ArrayColumn[]): Numbered {
  if (baseType(type).kind !== "Float") return numberElements(type, arrays);
  const keys = arrays.map(({ elements, offsets }) => new ArrayColumn(floatKeys(elements), offsets));
  let { lists, count } = numberElements(FLOAT_KEY, keys);
  for (const [i, { elements }] of keys.entries()) {
    const { inner, nulls } = elements as NullableColumn;
    const values = numberOperand(inner) as Float64Array;
    for (let at = 0; at < values.length; at++) {
      if (Number.isNaN(values[at]) && !nulls[at]) lists[i].ids[at] = count++;
    }
  }
  return { lists, count };
}

export const FLOAT_KEY = nullable(Float64);

/** Floats as a column of FLOAT_KEY in which, having had 0 added, the two zeros have the same bytes. */
export function floatKeys(floats: Column): NullableColumn {
  const doubles = numberOperand(plain(withoutNullMask(floats)), "f64");
  return new NullableColumn(
    new NumberColumn(calculate("plus", doubles, new Float64Array(1))),
    nullMaskOf(floats),
  );
}

/** The ids in one row of some lists. A constant's are loaded only once. */
export class RowSet {
  readonly #lists: IdLists;
  /** An id is in the set when it bears the current mark, so nothing needs clearing between rows. */
  readonly #marks: Uint32Array;
  #mark = 0;

  constructor(lists: IdLists, count: number) {
    this.#lists = lists;
    this.#marks = new Uint32Array(count);
  }

  load(row: number): void {
    const { ids, offsets, stride } = this.#lists;
    const mark = (row & stride) + 1;
    if (mark === this.#mark) return;
    this.#mark = mark;
    for (let at = offsets[mark - 1]; at < offsets[mark]; at++) this.#marks[ids[at]] = mark;
  }

  has(id: number): boolean {
    return this.#marks[id] === this.#mark;
  }
}

/** 1 wherever a run of equal keys begins within a row, and one more 1 after the last key. */
export function runStarts(type: DataType, keys: Column, offsets: Uint32Array): Uint8Array {
  const [ids] = numberRows([type], [keys]);
  const starts = new Uint8Array(ids.length + 1);
  for (let at = 1; at < ids.length; at++) starts[at] = ids[at] === ids[at - 1] ? 0 : 1;
  for (let row = 0; row < offsets.length; row++) starts[offsets[row]] = 1;
  return starts;
}
