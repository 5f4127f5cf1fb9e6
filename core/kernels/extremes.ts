/** The least and the greatest row in each of several runs. See assembly/extremes.ts. */
import { elementOf, type NumberArray, tagOf } from "./element.ts";
import { type Scratch, sharedKernels } from "./machine.ts";
import type { SortKeyKernels } from "./sort.ts";

type Run = [skipped: number, start: number, end: number, out: number];

const run = sharedKernels<
  SortKeyKernels & {
    extremeKeys(keys: number, floats: boolean, ...run: Run): number;
    extremeStrings(bytes: number, offsets: number, ...run: Run): undefined;
  }
>();

export interface Runs {
  /** Run i goes from the end of run i - 1, or from row 0, to `ends[i]`. */
  readonly ends: readonly number[];
  readonly skipped?: Uint8Array;
}

export interface ExtremeRows {
  readonly least: Uint32Array;
  readonly greatest: Uint32Array;
  readonly hasNaN: Uint8Array;
}

export function extremeNumbers(values: NumberArray, runs: Runs): ExtremeRows {
  const element = elementOf(values);
  return run((kernels, scratch) => {
    const keys = scratch.reserve(8 * values.length);
    kernels.numberSortKeys(tagOf(element), scratch.put(values), values.length, false, false, keys);
    return searchRuns(scratch, runs, (...each) => kernels.extremeKeys(keys, element[0] === "f", ...each));
  });
}

export function extremeStrings(bytes: Uint8Array, offsets: Uint32Array, runs: Runs): ExtremeRows {
  return run((kernels, scratch) => {
    const [bytesAt, offsetsAt] = [scratch.put(bytes), scratch.put(offsets)];
    return searchRuns(scratch, runs, (...each) => kernels.extremeStrings(bytesAt, offsetsAt, ...each));
  });
}

function searchRuns(scratch: Scratch, runs: Runs, search: (...run: Run) => number | undefined): ExtremeRows {
  const { ends } = runs;
  const skipped = runs.skipped ? scratch.put(runs.skipped) : 0;
  const out = scratch.reserve(8 * ends.length);
  const hasNaN = Uint8Array.from(ends, (end, i) => search(skipped, ends[i - 1] ?? 0, end, out + 8 * i) ?? 0);
  const pairs = scratch.take(Uint32Array, out, 2 * ends.length);
  const least = Uint32Array.from(ends, (_, i) => pairs[2 * i]);
  return { least, greatest: Uint32Array.from(ends, (_, i) => pairs[2 * i + 1]), hasNaN };
}
