import type { Scratch } from "./machine.ts";

/** Assigns the rows of a block to groups, which are numbered from zero. */
export interface Groups {
  readonly rows: number;
  /** The group of each row. Absent when every row belongs to group 0. */
  readonly ids?: Uint32Array;
  /** How many groups there are so far. It never shrinks. */
  readonly count: number;
}

/** The ids as kernels take them: an address, or 0 for none. */
export function putIds(scratch: Scratch, { ids }: Groups): number {
  return ids ? scratch.put(ids) : 0;
}

export function idsOf({ ids, rows }: Groups): Uint32Array {
  return ids ?? new Uint32Array(rows);
}
