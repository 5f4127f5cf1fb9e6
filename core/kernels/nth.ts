import { elementOf, type NumberArray, tagOf } from "./element.ts";
import { sharedKernels } from "./machine.ts";
import type { SortKeyKernels } from "./sort.ts";

const run = sharedKernels<
  SortKeyKernels & {
    findNthRows(
      keys: number,
      offsets: number,
      lists: number,
      positions: number,
      perList: number,
      spare: number,
    ): void;
  }
>();

/**
 * The rows that would be at `positions` if each list that `offsets` marks off were sorted. Every list has
 * equally many positions. One that is past its list's end gives `values.length`.
 */
export function nthRows(values: NumberArray, offsets: Uint32Array, positions: Uint32Array): Uint32Array {
  const lists = offsets.length - 1;
  return run((kernels, scratch) => {
    const [keys, spare] = [scratch.reserve(8 * values.length), scratch.reserve(8 * values.length)];
    kernels.numberSortKeys(tagOf(elementOf(values)), scratch.put(values), values.length, false, false, keys);
    const rows = scratch.put(positions);
    kernels.findNthRows(keys, scratch.put(offsets), lists, rows, positions.length / lists, spare);
    return scratch.take(Uint32Array, rows, positions.length);
  });
}
