/** Cyclic redundancy checks of up to 64 bits. */
import { sharedKernels } from "./machine.ts";
import type { Strings } from "./operand.ts";

const run = sharedKernels<{
  cyclicChecksums(
    polynomial: bigint,
    inversion: bigint,
    ...rest: [table: number, bytes: number, offsets: number, rows: number, out: number]
  ): void;
}>();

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
