/** Finding bytes in strings. */

import { type Scratch, sharedKernels } from "./machine.ts";
import { putStrings, type StringOperand, type Strings } from "./operand.ts";
import { makeStrings, type Target } from "./text-strings.ts";

type Search = [bytes: number, offsets: number, rows: number, needle: number, size: number];

const run = sharedKernels<{
  findSubstring(...args: [...Search, out: number]): void;
  countSubstrings(...args: [...Search, out: number]): void;
  splitAtSubstrings(...args: [...Search, ...Target]): void;
  hasInOrder(
    ...args: [...strings: Target, rows: number, ...literals: Target, count: number, out: number]
  ): void;
  hasAffix(atEnd: boolean, ...rest: [...StringOperand, ...StringOperand, rows: number, out: number]): void;
}>();

function putSearch(scratch: Scratch, { bytes, offsets }: Strings, needle: Uint8Array): Search {
  return [scratch.put(bytes), scratch.put(offsets), offsets.length - 1, scratch.put(needle), needle.length];
}

/** For each string, the position from 1 at which the needle first occurs, or 0. */
export function findSubstring(strings: Strings, needle: Uint8Array): Uint32Array {
  const rows = strings.offsets.length - 1;
  if (needle.length === 0) return new Uint32Array(rows).fill(1);
  return run((kernels, scratch) => {
    const out = scratch.reserve(4 * rows);
    kernels.findSubstring(...putSearch(scratch, strings, needle), out);
    return scratch.take(Uint32Array, out, rows);
  });
}

/** What lies between the occurrences of a separator, which is not empty. `lists` divides those pieces into rows. */
export function splitAtSubstring(
  strings: Strings,
  separator: Uint8Array,
): { pieces: Strings; lists: Uint32Array } {
  const rows = strings.offsets.length - 1;
  return run((kernels, scratch) => {
    const [search, out] = [putSearch(scratch, strings, separator), scratch.reserve(4 * rows)];
    kernels.countSubstrings(...search, out);
    const [counts, lists] = [scratch.take(Uint32Array, out, rows), new Uint32Array(rows + 1)];
    for (let row = 0; row < rows; row++) lists[row + 1] = lists[row] + counts[row] + 1;
    const fill = (...target: Target): void => kernels.splitAtSubstrings(...search, ...target);
    return { pieces: makeStrings(scratch, lists[rows], strings.bytes.length, fill), lists };
  });
}

/**
 * Tells for each string whether it is two or more literals in their order, with anything between them.
 * Only the first and the last may be empty.
 */
export function hasInOrder({ bytes, offsets }: Strings, literals: Strings): Uint8Array {
  const rows = offsets.length - 1;
  return run((kernels, scratch) => {
    const out = scratch.reserve(rows);
    const sought: Target = [scratch.put(literals.bytes), scratch.put(literals.offsets)];
    kernels.hasInOrder(
      scratch.put(bytes),
      scratch.put(offsets),
      rows,
      ...sought,
      literals.offsets.length - 1,
      out,
    );
    return scratch.take(Uint8Array, out, rows);
  });
}

export function hasAffix(
  side: "start" | "end",
  strings: Strings,
  affixes: Strings,
  rows: number,
): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(rows);
    kernels.hasAffix(
      side === "end",
      ...putStrings(scratch, strings),
      ...putStrings(scratch, affixes),
      rows,
      out,
    );
    return scratch.take(Uint8Array, out, rows);
  });
}
