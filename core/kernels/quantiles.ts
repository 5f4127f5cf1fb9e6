import { elementOf, type NumberArray, tagOf } from "./element.ts";
import { sharedKernels } from "./machine.ts";
import type { SortKeyKernels } from "./sort.ts";

type List = [address: number, length: number];

const run = sharedKernels<
  SortKeyKernels & {
    selectQuantileRows(
      keys: number,
      floats: boolean,
      ...rest: [...List, ...List, spare: number, out: number]
    ): void;
  }
>();

/**
 * For each list that `offsets` marks off and each level, the row of the value at that level.
 * NaN does not count, and a list without other values gives `values.length`.
 */
export function selectQuantiles(
  values: NumberArray,
  offsets: Uint32Array,
  levels: readonly number[],
): Uint32Array {
  const element = elementOf(values);
  const size = (offsets.length - 1) * levels.length;
  return run((kernels, scratch) => {
    const [keys, spare, out] = [8 * values.length, 8 * values.length, 4 * size].map((each) =>
      scratch.reserve(each),
    );
    kernels.numberSortKeys(tagOf(element), scratch.put(values), values.length, false, false, keys);
    const lists: List = [scratch.put(offsets), offsets.length - 1];
    const wanted: List = [scratch.put(new Float64Array(levels)), levels.length];
    kernels.selectQuantileRows(keys, element[0] === "f", ...lists, ...wanted, spare, out);
    return scratch.take(Uint32Array, out, size);
  });
}
