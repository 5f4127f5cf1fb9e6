/** Finding where neighbouring values differ. */
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  markChanges(items: number, width: number, offsets: number, rows: number, marks: number): void;
}>();

/** The marks, and also 1 for each of `rows` items that differs from the one before. `offsets` mark off strings. */
export function markChanges(
  marks: Uint8Array,
  rows: number,
  items: ArrayBufferView,
  offsets?: Uint32Array,
): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.put(marks);
    const width = offsets ? 0 : items.byteLength / rows;
    kernels.markChanges(scratch.put(items), width, offsets ? scratch.put(offsets) : 0, rows, out);
    return scratch.take(Uint8Array, out, marks.length);
  });
}
