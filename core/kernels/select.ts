/** Choosing rows: masks to row numbers, and gathering the chosen rows. */
import { fail } from "../errors.ts";
import { sharedKernels } from "./machine.ts";

const run = sharedKernels<{
  maskToRows(mask: number, length: number, inverted: boolean, out: number): number;
  gather(width: number, source: number, rows: number, count: number, out: number): void;
  gatherStrings(bytes: number, offsets: number, rows: number, count: number, out: number): void;
  fillProgression(first: bigint, step: bigint, count: number, out: number): void;
}>();

/** Below one row in this many, copying the source into Wasm costs more than gathering in place. */
const SPARSE = 16;
/** Whole words are quick to gather in place. */
const SPARSE_WORDS = 3;
const LARGEST_OFFSET = 2 ** 31 - 1;

function maskToRows(mask: Uint8Array, inverted: boolean): Uint32Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(4 * mask.length);
    return scratch.take(Uint32Array, out, kernels.maskToRows(scratch.put(mask), mask.length, inverted, out));
  });
}

export const rowsWhere = (mask: Uint8Array): Uint32Array => maskToRows(mask, false);
export const rowsWhereNot = (mask: Uint8Array): Uint32Array => maskToRows(mask, true);

/** `start`, `start + 1`, and so on up to, but without, `end`. */
export function rowRange(start: number, end: number): Uint32Array {
  const rows = new Uint32Array(end - start);
  for (let i = 0; i < rows.length; i++) rows[i] = start + i;
  return rows;
}

/** Wraps around at 64 bits. */
export function progression(first: bigint, step: bigint, count: number): BigUint64Array {
  return run((kernels, scratch) => {
    const out = scratch.reserve(8 * count);
    kernels.fillProgression(first, step, count, out);
    return scratch.take(BigUint64Array, out, count);
  });
}

/** Gathers items of `width` bytes into a new buffer. */
export function gather(source: Uint8Array, width: number, rows: Uint32Array): Uint8Array {
  const sparse = width % 4 === 0 ? SPARSE_WORDS : SPARSE;
  if (rows.length * sparse < source.length / width) return gatherInPlace(source, width, rows);
  return run((kernels, scratch) => {
    const out = scratch.reserve(rows.length * width);
    kernels.gather(width, scratch.put(source), scratch.put(rows), rows.length, out);
    return scratch.take(Uint8Array, out, rows.length * width);
  });
}

function gatherInPlace(source: Uint8Array, width: number, rows: Uint32Array): Uint8Array {
  if (width % 4 === 0 && source.byteOffset % 4 === 0) {
    const words = new Int32Array(source.buffer, source.byteOffset, source.length / 4);
    return new Uint8Array(gatherWords(words, width / 4, rows).buffer);
  }
  const out = new Uint8Array(rows.length * width);
  for (let i = 0, at = 0; i < rows.length; i++) {
    for (let from = rows[i] * width, end = from + width; from < end; from++) out[at++] = source[from];
  }
  return out;
}

function gatherWords(source: Int32Array, width: number, rows: Uint32Array): Int32Array {
  const out = new Int32Array(rows.length * width);
  for (let i = 0, at = 0; i < rows.length; i++) {
    for (let from = rows[i] * width, end = from + width; from < end; from++) out[at++] = source[from];
  }
  return out;
}

/** The offsets that the chosen strings or arrays have once gathered. */
export function gatherOffsets(offsets: Uint32Array, rows: Uint32Array): Uint32Array {
  const gathered = new Uint32Array(rows.length + 1);
  let total = 0;
  for (let i = 0; i < rows.length; i++) {
    total += offsets[rows[i] + 1] - offsets[rows[i]];
    gathered[i + 1] = total;
  }
  checkOffset(total);
  return gathered;
}

export function checkOffset(total: number): void {
  if (total > LARGEST_OFFSET) fail("MEMORY_LIMIT_EXCEEDED", "A column would hold more than 2 GiB at once");
}

/** `size` is the total length of the chosen strings. */
export function gatherStrings(
  bytes: Uint8Array,
  offsets: Uint32Array,
  rows: Uint32Array,
  size: number,
): Uint8Array {
  if (rows.length * SPARSE < offsets.length) return gatherStringsInPlace(bytes, offsets, rows, size);
  return run((kernels, scratch) => {
    const out = scratch.reserve(size);
    kernels.gatherStrings(scratch.put(bytes), scratch.put(offsets), scratch.put(rows), rows.length, out);
    return scratch.take(Uint8Array, out, size);
  });
}

function gatherStringsInPlace(
  bytes: Uint8Array,
  offsets: Uint32Array,
  rows: Uint32Array,
  size: number,
): Uint8Array {
  const out = new Uint8Array(size);
  for (let i = 0, at = 0; i < rows.length; i++) {
    for (let from = offsets[rows[i]], end = offsets[rows[i] + 1]; from < end; from++) out[at++] = bytes[from];
  }
  return out;
}
