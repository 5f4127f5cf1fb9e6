import { sharedKernels } from "./machine.ts";

export const CHECKSUM_BYTES = 16;

const run = sharedKernels<{ blockChecksum(start: number, size: number, out: number): void }>();

/** The CityHash128 that precedes a block of ClickHouse's own compression. `block` begins with its header. */
export function blockChecksum(block: Uint8Array): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(CHECKSUM_BYTES);
    kernels.blockChecksum(scratch.put(block), block.length, out);
    return scratch.take(Uint8Array, out, CHECKSUM_BYTES);
  });
}
