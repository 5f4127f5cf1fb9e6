/** Finding bytes in strings. */
import { sharedKernels } from "./machine.ts";
import { putStrings, type StringOperand, type Strings } from "./operand.ts";

const run = sharedKernels<{
  findSubstring(
    bytes: number,
    offsets: number,
    rows: number,
    needle: number,
    size: number,
    out: number,
  ): void;
  hasAffix(atEnd: boolean, ...rest: [...StringOperand, ...StringOperand, rows: number, out: number]): void;
}>();

/** For each string, the position from 1 at which the needle first occurs, or 0. */
export function findSubstring({ bytes, offsets }: Strings, needle: Uint8Array): Uint32Array {
  const rows = offsets.length - 1;
  if (needle.length === 0) return new Uint32Array(rows).fill(1);
  return run((kernels, scratch) => {
    const out = scratch.reserve(4 * rows);
    kernels.findSubstring(
      scratch.put(bytes),
      scratch.put(offsets),
      rows,
      scratch.put(needle),
      needle.length,
      out,
    );
    return scratch.take(Uint32Array, out, rows);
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
