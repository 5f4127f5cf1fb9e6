import { fail } from "../errors.ts";
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{ decodeLz4(at: number, size: number, out: number, capacity: number): number }>();

const BEST_RATIO = 255;

/** Takes raw blocks, without framing. Fails unless together they give exactly `size` bytes. */
export function decompressLz4(blocks: readonly Uint8Array[], size: number): Uint8Array {
  if (size > BEST_RATIO * blocks.reduce((total, block) => total + block.length, 0)) damaged();
  return run((kernels, scratch) => {
    const out = scratch.reserve(size);
    let done = 0;
    for (const block of blocks) {
      const added = kernels.decodeLz4(scratch.put(block), block.length, out + done, size - done);
      done += added < 0 ? damaged() : added;
    }
    return done === size ? scratch.take(Uint8Array, out, size) : damaged();
  });
}

function damaged(): never {
  fail("LZ4_DECODER_FAILED", "The LZ4 data is damaged");
}
