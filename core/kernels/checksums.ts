/** Cyclic redundancy checks of up to 64 bits. */

import { convertNumbers } from "./convert.ts";
import { sharedKernels } from "./machine.ts";
import type { Strings } from "./operand.ts";

const run = sharedKernels<{
  cyclicChecksums(
    polynomial: bigint,
    inversion: bigint,
    ...rest: [table: number, bytes: number, offsets: number, rows: number, out: number]
  ): void;
}>();

export const CRC32C = 0x82f63b78n;

/** The polynomial is in reflected form. The bits of `inversion` are flipped before and after. */
export function cyclicChecksums(
  { bytes, offsets }: Strings,
  polynomial: bigint,
  inversion = 0n,
): BigUint64Array {
  const rows = offsets.length - 1;
  return run((kernels, scratch) => {
    const [table, out] = [scratch.reserve(8 * 256), scratch.reserve(8 * rows)];
    kernels.cyclicChecksums(
      polynomial,
      inversion,
      table,
      scratch.put(bytes),
      scratch.put(offsets),
      rows,
      out,
    );
    return scratch.take(BigUint64Array, out, rows);
  });
}

/** CRC-32C without its final inversion, which is how ClickHouse hashes with it. */
export function crc32cHashes(strings: Strings): Uint32Array {
  const checksums = convertNumbers(cyclicChecksums(strings, CRC32C, 0xffffffffn), "u32") as Uint32Array;
  return checksums.map((checksum) => ~checksum);
}
