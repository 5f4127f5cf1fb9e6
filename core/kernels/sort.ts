/** Sorts rows by one key after another. See assembly/sort.ts. */
import { elementOf, type NumberArray, tagOf } from "./element.ts";
import { type Scratch, sharedKernels } from "./machine.ts";

export interface SortKeyKernels {
  numberSortKeys(
    element: number,
    values: number,
    rows: number,
    descending: boolean,
    nanFirst: boolean,
    out: number,
  ): void;
}

type Pass = [space: number, rows: number, limit: number, skipped: number];

interface Kernels extends SortKeyKernels {
  integerSortBytes(values: number, width: number, rows: number, signed: boolean, out: number): void;
  beginSort(space: number, rows: number): void;
  sortByKeys(...args: [...Pass, keys: number]): void;
  sortByStrings(
    ...args: [...Pass, bytes: number, offsets: number, descending: boolean, depths: number]
  ): void;
  hasTies(space: number, rows: number, limit: number): number;
  writeRanks(space: number, rows: number, out: number): void;
}

const run = sharedKernels<Kernels>();

/** A key in one of the two forms that kernels compare. Rows marked in `skipped` are equal already. */
export type SortTerm = { readonly descending: boolean; readonly skipped?: Uint8Array } & (
  | { readonly numbers: NumberArray; readonly nanFirst: boolean }
  | { readonly bytes: Uint8Array; readonly offsets: Uint32Array }
);

/** The first `limit` rows in order. Terms are pulled only while some of those rows are tied. */
export function sortRows(rows: number, terms: Iterable<SortTerm>, limit: number): Uint32Array {
  return run((kernels, scratch) => {
    const space = sort(kernels, scratch, rows, terms, limit);
    return scratch.take(Uint32Array, space + 16 * rows, limit);
  });
}

/** For each row, how many distinct values come before it. */
export function rankRows(rows: number, terms: Iterable<SortTerm>): Uint32Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(4 * rows);
    kernels.writeRanks(sort(kernels, scratch, rows, terms, rows), rows, out);
    return scratch.take(Uint32Array, out, rows);
  });
}

function sort(
  kernels: Kernels,
  scratch: Scratch,
  rows: number,
  terms: Iterable<SortTerm>,
  limit: number,
): number {
  const space = scratch.reserve(25 * rows);
  const work = scratch.reserve(8 * rows);
  kernels.beginSort(space, rows);
  for (const term of terms) {
    const pass: Pass = [space, rows, limit, term.skipped ? scratch.put(term.skipped) : 0];
    if ("numbers" in term) {
      const element = tagOf(elementOf(term.numbers));
      kernels.numberSortKeys(element, scratch.put(term.numbers), rows, term.descending, term.nanFirst, work);
      kernels.sortByKeys(...pass, work);
    } else {
      kernels.sortByStrings(
        ...pass,
        scratch.put(term.bytes),
        scratch.put(term.offsets),
        term.descending,
        work,
      );
    }
    if (!kernels.hasTies(space, rows, limit)) break;
  }
  return space;
}

/** Little-endian integers of `width` bytes, rewritten so that they compare as bytes. */
export function sortableBytes(integers: ArrayBufferView, width: number, signed: boolean): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(integers.byteLength);
    kernels.integerSortBytes(scratch.put(integers), width, integers.byteLength / width, signed, out);
    return scratch.take(Uint8Array, out, integers.byteLength);
  });
}
