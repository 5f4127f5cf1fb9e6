/**
 * A bitmap is a state of `groupBitmap`: the array of its distinct integers.
 *
 * As in ClickHouse, a small bitmap keeps the order in which its members came, and a larger one is sorted
 * by their bits, which puts negative numbers last. Whatever makes a bitmap must call `inBitmapOrder`.
 */

import { ArrayColumn, type Column, NumberColumn, type PlainColumn, plain } from "../../../columns/column.ts";
import { ownersOf } from "../../../columns/offsets.ts";
import { sortOrder } from "../../../columns/sort.ts";
import { array, type DataType, type StatesType } from "../../../columns/types.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { Element, NumberArray } from "../../../kernels/element.ts";
import { statesType } from "../../../sql/state-types.ts";
import { elementOfType } from "../../cast/conversion.ts";
import { isMachineInteger, storageOf } from "../../scalar/operators/numeric.ts";
import type { BoundAggregate } from "../function.ts";
import { forwarding } from "../rows.ts";
import { decodeStates, encodeStates } from "../state-format.ts";
import { bindSets } from "./sets.ts";

const MOST_UNSORTED = 32;

export const bitmapType = (member: DataType): StatesType =>
  statesType({ function: "groupBitmap", parameters: [], args: [member] });

/** Undefined unless the type is that of a bitmap. */
export function memberTypeOf(type: DataType): DataType | undefined {
  const isBitmap = type.kind === "AggregateFunction" && type.function === "groupBitmap";
  return isBitmap && isMachineInteger(type.args[0]) ? type.args[0] : undefined;
}

export function unsignedMembers(members: PlainColumn): NumberArray {
  const { values, element } = members as NumberColumn;
  return convertNumbers(values, `u${element.slice(1)}` as Element);
}

/** Sorts the rows that have more than `mostUnsorted` members. */
export function inBitmapOrder(sets: ArrayColumn, mostUnsorted = MOST_UNSORTED): ArrayColumn {
  const { elements, offsets } = sets;
  const isLarge = (row: number): boolean => offsets[row + 1] - offsets[row] > mostUnsorted;
  if (!offsets.some((_, row) => isLarge(row))) return sets;
  const order = sortOrder(
    [ownersOf(offsets), unsignedMembers(elements)].map((key) => ({ column: new NumberColumn(key) })),
  );
  for (let row = 0; row < sets.length; row++) {
    if (!isLarge(row)) for (let at = offsets[row]; at < offsets[row + 1]; at++) order[at] = at;
  }
  return new ArrayColumn(elements.take(order), offsets);
}

/** A count of members, which ClickHouse gives in the members' own type. */
export function sizesAs(member: DataType, sizes: Uint32Array): Column {
  return new NumberColumn(convertNumbers(sizes, elementOfType(member)));
}

export function bindBitmaps(member: DataType): BoundAggregate {
  const sets = bindSets([member], storageOf(member), (each, count) => sizesAs(member, each.sizes(count)));
  return forwarding(sets, (inner) => ({
    states: (count) => inBitmapOrder(plain(inner.states(count)) as ArrayColumn),
  }));
}

/** Gives arrays of members. A constant stays one. */
export const decodeBitmaps = (member: DataType, bitmaps: Column): Column =>
  decodeStates(bindBitmaps(member), bitmaps);

export const encodeBitmaps = (member: DataType, sets: ArrayColumn): Column =>
  encodeStates({ stateType: array(member) }, inBitmapOrder(sets));
