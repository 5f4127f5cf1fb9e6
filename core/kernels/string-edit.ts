/** Making new strings from the bytes of others. */
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  flipLetters(bytes: number, size: number, first: number): void;
  copyPieces(bytes: number, starts: number, offsets: number, count: number, out: number): void;
  hasHighBit(bytes: number, size: number): number;
}>();

export function isAscii(bytes: Uint8Array): boolean {
  return run((kernels, scratch) => !kernels.hasHighBit(scratch.put(bytes), bytes.length));
}

/** Changes only ASCII letters. */
export function changeCase(bytes: Uint8Array, to: "lower" | "upper"): Uint8Array {
  return run((kernels, scratch) => {
    const address = scratch.put(bytes);
    kernels.flipLetters(address, bytes.length, (to === "lower" ? "A" : "a").charCodeAt(0));
    return scratch.take(Uint8Array, address, bytes.length);
  });
}

/** Piece i is read from `starts[i]`, and fills the result from `offsets[i]` to `offsets[i + 1]`. */
export function copyPieces(bytes: Uint8Array, starts: Uint32Array, offsets: Uint32Array): Uint8Array {
  const size = offsets[starts.length];
  return run((kernels, scratch) => {
    const out = scratch.reserve(size);
    kernels.copyPieces(scratch.put(bytes), scratch.put(starts), scratch.put(offsets), starts.length, out);
    return scratch.take(Uint8Array, out, size);
  });
}
