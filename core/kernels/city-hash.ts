/** CityHash64 as ClickHouse has it, a column at a time. */
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  cityHashRows(items: number, width: number, offsets: number, rows: number, out: number): void;
  cityHashPairs(lows: number, highs: number, rows: number, out: number): void;
}>();

/** Hashes each item of `width` bytes, or each run of them that `offsets` marks off. */
export function cityHashRows(items: ArrayBufferView, width: number, offsets?: Uint32Array): BigUint64Array {
  const rows = offsets ? offsets.length - 1 : items.byteLength / width;
  return run((kernels, scratch) => {
    const out = scratch.reserve(8 * rows);
    kernels.cityHashRows(scratch.put(items), width, offsets ? scratch.put(offsets) : 0, rows, out);
    return scratch.take(BigUint64Array, out, rows);
  });
}

/** Makes one hash of each two. */
export function cityHashPairs(lows: BigUint64Array, highs: BigUint64Array): BigUint64Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(lows.byteLength);
    kernels.cityHashPairs(scratch.put(lows), scratch.put(highs), lows.length, out);
    return scratch.take(BigUint64Array, out, lows.length);
  });
}
