/** What the Parquet writer learns about a column chunk before it encodes it. */
import { arrayClassOf, elementOf, type NumberArray, tagOf } from "./element.ts";
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  numberDistinctValues(
    bytes: number,
    offsets: number,
    width: number,
    count: number,
    limit: number,
    table: number,
    tableBits: number,
    codes: number,
    firstRows: number,
  ): number;
  extremeNumbers(element: number, values: number, count: number, out: number): void;
  extremeStringRows(bytes: number, offsets: number, count: number, signed: boolean, out: number): void;
  everyStringIsUtf8(bytes: number, offsets: number, count: number): number;
}>();

export interface Numbering {
  /** For each row, its value's number in order of first appearance. */
  readonly codes: Uint32Array;
  readonly firstRows: Uint32Array;
}

/** Values lie between offsets, or have one width. Gives up on finding more than `limit` distinct ones. */
export function numberDistinctValues(
  bytes: Uint8Array,
  bounds: Uint32Array | number,
  limit: number,
): Numbering | undefined {
  const count = typeof bounds === "number" ? bytes.length / bounds : bounds.length - 1;
  const most = Math.min(limit, count);
  const tableBits = 33 - Math.clz32(most);
  return run((kernels, scratch) => {
    const [offsets, width] = typeof bounds === "number" ? [0, bounds] : [scratch.put(bounds), 0];
    const [source, table] = [scratch.put(bytes), scratch.reserve(16 * 2 ** tableBits)];
    const [codes, firstRows] = [scratch.reserve(4 * count), scratch.reserve(4 * most)];
    const found = kernels.numberDistinctValues(
      source,
      offsets,
      width,
      count,
      most,
      table,
      tableBits,
      codes,
      firstRows,
    );
    if (found < 0) return undefined;
    return {
      codes: scratch.take(Uint32Array, codes, count),
      firstRows: scratch.take(Uint32Array, firstRows, found),
    };
  });
}

/** The least and the greatest of one or more values of a physical type. A NaN anywhere makes both NaN. */
export function extremeNumbers(values: NumberArray): NumberArray {
  const element = elementOf(values);
  return run((kernels, scratch) => {
    const out = scratch.reserve(16);
    kernels.extremeNumbers(tagOf(element), scratch.put(values), values.length, out);
    return scratch.take(arrayClassOf(element), out, 2);
  });
}

/** The rows of the least and the greatest string. `signed` strings are big-endian integers of one length. */
export function extremeStringRows(bytes: Uint8Array, offsets: Uint32Array, signed: boolean): Uint32Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(8);
    kernels.extremeStringRows(scratch.put(bytes), scratch.put(offsets), offsets.length - 1, signed, out);
    return scratch.take(Uint32Array, out, 2);
  });
}

export function everyStringIsUtf8(bytes: Uint8Array, offsets: Uint32Array): boolean {
  return run(
    (kernels, scratch) =>
      kernels.everyStringIsUtf8(scratch.put(bytes), scratch.put(offsets), offsets.length - 1) !== 0,
  );
}
