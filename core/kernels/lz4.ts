import { fail } from "../errors.ts";
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  decodeLz4(at: number, size: number, out: number, capacity: number, history: number): number;
  encodeLz4(at: number, size: number, table: number, out: number): number;
}>();

const BEST_RATIO = 255;
const TABLE_BYTES = 4 << 14;

/** Takes raw blocks, without framing. Fails unless together they give exactly `size` bytes. */
export function decompressLz4(blocks: readonly Uint8Array[], size: number): Uint8Array {
  if (size > BEST_RATIO * blocks.reduce((total, block) => total + block.length, 0)) damaged();
  return run((kernels, scratch) => {
    const out = scratch.reserve(size);
    let done = 0;
    for (const block of blocks) {
      const added = kernels.decodeLz4(scratch.put(block), block.length, out + done, size - done, 0);
      done += added < 0 ? damaged() : added;
    }
    return done === size ? scratch.take(Uint8Array, out, size) : damaged();
  });
}

/** Takes a raw block that may refer back to `history`, and gives at most `capacity` bytes. */
export function decompressLz4After(history: Uint8Array, block: Uint8Array, capacity: number): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.put(history, capacity) + history.length;
    const size = kernels.decodeLz4(scratch.put(block), block.length, out, capacity, history.length);
    return size < 0 ? damaged() : scratch.take(Uint8Array, out, size);
  });
}

export function compressLz4(bytes: Uint8Array): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(bytes.length + Math.ceil(bytes.length / 255) + 16);
    const size = kernels.encodeLz4(scratch.put(bytes), bytes.length, scratch.reserve(TABLE_BYTES), out);
    return scratch.take(Uint8Array, out, size);
  });
}

function damaged(): never {
  fail("LZ4_DECODER_FAILED", "The LZ4 data is damaged");
}
