import { fail } from "../errors.ts";
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  decodeSnappy(at: number, size: number, out: number, outSize: number): boolean;
}>();

/** Three bytes can stand for 64 at most. */
const BEST_RATIO = 22;

/** Takes a raw block, without framing. Fails unless it gives exactly `size` bytes. */
export function decompressSnappy(bytes: Uint8Array, size: number): Uint8Array {
  if (size > BEST_RATIO * bytes.length) damaged();
  return run((kernels, scratch) => {
    const out = scratch.reserve(size);
    if (!kernels.decodeSnappy(scratch.put(bytes), bytes.length, out, size)) damaged();
    return scratch.take(Uint8Array, out, size);
  });
}

function damaged(): never {
  fail("SNAPPY_UNCOMPRESS_FAILED", "The Snappy data is damaged");
}
