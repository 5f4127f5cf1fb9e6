/** Arithmetic on the offsets that divide a string column's bytes, or an array column's elements, into rows. */

import { calculate } from "../kernels/arithmetic.ts";
import { compareNumbers, NOT_EQUAL } from "../kernels/compare.ts";
import { checkOffset } from "../kernels/select.ts";

export function sizesOf(offsets: Uint32Array): Uint32Array {
  return calculate("minus", offsets.subarray(1), offsets.subarray(0, -1)) as Uint32Array;
}

export function offsetsFor(sizes: Uint32Array): Uint32Array {
  const offsets = new Uint32Array(sizes.length + 1);
  let total = 0;
  for (let row = 0; row < sizes.length; row++) {
    total += sizes[row];
    offsets[row + 1] = total;
  }
  checkOffset(total);
  return offsets;
}

/** Joins each run of `count` rows into one. */
export function joinRows(offsets: Uint32Array, count: number): Uint32Array {
  const joined = new Uint32Array((offsets.length - 1) / count + 1);
  for (let row = 0; row < joined.length; row++) joined[row] = offsets[row * count];
  return joined;
}

/** The row that each element belongs to. */
export function ownersOf(offsets: Uint32Array): Uint32Array {
  const owners = new Uint32Array(offsets[offsets.length - 1]);
  for (let row = 0, at = 0; at < owners.length; row++) {
    while (at < offsets[row + 1]) owners[at++] = row;
  }
  return owners;
}

/** The offsets after dropping every element but `kept`, which ascends. */
export function keptOffsets(offsets: Uint32Array, kept: Uint32Array): Uint32Array {
  const remaining = new Uint32Array(offsets.length);
  for (let row = 1, count = 0; row < offsets.length; row++) {
    while (count < kept.length && kept[count] < offsets[row]) count++;
    remaining[row] = count;
  }
  return remaining;
}

/** For each row, the position from 1 of its first element whose flag is set, or 0. */
export function firstFlagged(offsets: Uint32Array, flags: Uint8Array): Uint32Array {
  const positions = new Uint32Array(offsets.length - 1);
  for (let row = 0; row < positions.length; row++) {
    let at = offsets[row];
    while (at < offsets[row + 1] && !flags[at]) at++;
    if (at < offsets[row + 1]) positions[row] = at - offsets[row] + 1;
  }
  return positions;
}

/** The order of elements that turns each row back to front. */
export function reversedOrder(offsets: Uint32Array): Uint32Array {
  const order = new Uint32Array(offsets[offsets.length - 1]);
  for (let row = 0, at = 0; at < order.length; row++) {
    for (let from = offsets[row + 1]; from > offsets[row]; ) order[at++] = --from;
  }
  return order;
}

/** Rows that all have the same size. */
export function evenOffsets(rows: number, size: number): Uint32Array {
  const offsets = new Uint32Array(rows + 1);
  for (let row = 0; row <= rows; row++) offsets[row] = row * size;
  return offsets;
}

export function sameOffsets(a: Uint32Array, b: Uint32Array): boolean {
  return a === b || !compareNumbers(NOT_EQUAL, a, b, a.length).includes(1);
}
