/** Bloom filters over 32-bit hashes. `probes` is how many bits a hash sets. */
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  bloomHashes(
    items: number,
    width: number,
    offsets: number,
    rows: number,
    cut: number,
    seed: number,
    out: number,
  ): number;
  bloomAdd(filter: number, size: number, probes: number, hashes: number, count: number): void;
  bloomTest(
    filters: number,
    offsets: number,
    rows: number,
    probes: number,
    hashes: number,
    count: number,
    needsEvery: boolean,
    out: number,
  ): void;
}>();

/** What is hashed of an item: all of it, each token, or each run of so many bytes. */
export type Cut = "whole" | "tokens" | number;

/** Without `offsets`, the items are all of one size. */
export interface Items {
  readonly rows: number;
  readonly bytes: ArrayBufferView;
  readonly offsets?: Uint32Array;
}

export function bloomHashes({ rows, bytes, offsets }: Items, cut: Cut, seed: number): Uint32Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(4 * (cut === "whole" ? rows : bytes.byteLength));
    const mode = typeof cut === "number" ? cut : { whole: 0, tokens: -1 }[cut];
    const [width, ends] = offsets ? [0, scratch.put(offsets)] : [bytes.byteLength / rows, 0];
    return scratch.take(
      Uint32Array,
      out,
      kernels.bloomHashes(scratch.put(bytes), width, ends, rows, mode, seed, out),
    );
  });
}

/** The filter with the hashes added. */
export function bloomAdd(filter: Uint8Array, probes: number, hashes: Uint32Array): Uint8Array {
  return run((kernels, scratch) => {
    const out = scratch.put(filter);
    kernels.bloomAdd(out, filter.length, probes, scratch.put(hashes), hashes.length);
    return scratch.take(Uint8Array, out, filter.length);
  });
}

/** 1 for each filter that may hold every one of the hashes, or any. */
export function bloomTest(
  { bytes, offsets }: Required<Omit<Items, "rows">>,
  probes: number,
  hashes: Uint32Array,
  needs: "every" | "any",
): Uint8Array {
  const rows = offsets.length - 1;
  return run((kernels, scratch) => {
    const out = scratch.reserve(rows);
    const [filters, ends, sought] = [scratch.put(bytes), scratch.put(offsets), scratch.put(hashes)];
    kernels.bloomTest(filters, ends, rows, probes, sought, hashes.length, needs === "every", out);
    return scratch.take(Uint8Array, out, rows);
  });
}
