/** Encoders of the Parquet encodings that we write. */
import type { NumberArray } from "./element.ts";
import { type Scratch, sharedKernels } from "./machine.ts";

/** Those that return a number return the end of their output. */
interface EncodeKernels {
  writeHybrid(values: number, count: number, itemSize: number, width: number, out: number): number;
  packBooleans(values: number, count: number, out: number): number;
  writeDeltas(values: number, count: number, itemSize: number, out: number): number;
  writeByteArrays(bytes: number, offsets: number, count: number, out: number): number;
  offsetsToLengths(offsets: number, count: number): void;
}

const run = sharedKernels<EncodeKernels>();

function encode(
  mostBytes: number,
  write: (kernels: EncodeKernels, scratch: Scratch, out: number) => number,
): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(mostBytes);
    return scratch.take(Uint8Array, out, write(kernels, scratch, out) - out);
  });
}

/** Allows for every header, and for padding the last group of values. */
const mostPackedBytes = (count: number, itemSize: number): number => (count + 64) * (itemSize + 1);

export function encodeHybrid(values: Uint8Array | Uint32Array, bitWidth: number): Uint8Array {
  return encode(mostPackedBytes(values.length, values.BYTES_PER_ELEMENT), (kernels, scratch, out) =>
    kernels.writeHybrid(scratch.put(values), values.length, values.BYTES_PER_ELEMENT, bitWidth, out),
  );
}

export function encodeBooleans(values: NumberArray): Uint8Array {
  return encode(values.length, (kernels, scratch, out) =>
    kernels.packBooleans(scratch.put(values), values.length, out),
  );
}

/** Takes integers of four or eight bytes. */
export function encodeDeltas(values: NumberArray): Uint8Array {
  return encode(mostPackedBytes(values.length, values.BYTES_PER_ELEMENT), (kernels, scratch, out) =>
    kernels.writeDeltas(scratch.put(values), values.length, values.BYTES_PER_ELEMENT, out),
  );
}

export function encodeDeltaLengths(offsets: Uint32Array): Uint8Array {
  const count = offsets.length - 1;
  return encode(mostPackedBytes(count, 4), (kernels, scratch, out) => {
    const lengths = scratch.put(offsets);
    kernels.offsetsToLengths(lengths, count);
    return kernels.writeDeltas(lengths, count, 4, out);
  });
}

export function encodeByteArrays(bytes: Uint8Array, offsets: Uint32Array): Uint8Array {
  return encode(bytes.length + offsets.byteLength, (kernels, scratch, out) =>
    kernels.writeByteArrays(scratch.put(bytes), scratch.put(offsets), offsets.length - 1, out),
  );
}
