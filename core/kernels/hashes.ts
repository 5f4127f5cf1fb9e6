/** ClickHouse's fast hashes, a column at a time. A hash takes one 64-bit word, or two if it has 128 bits. */
import { type ConvertKernel, putAs } from "./convert.ts";
import type { NumberArray } from "./element.ts";
import { type Scratch, sharedKernels } from "./machine.ts";
import { strideOf } from "./operand.ts";

type Method = [algorithm: number, keys: number, keyStride: number];

const run = sharedKernels<
  ConvertKernel & {
    hashRows(
      ...args: [...Method, items: number, width: number, offsets: number, rows: number, out: number]
    ): void;
    chainHashes(...args: [...Method, totals: number, hashes: number, offsets: number, rows: number]): void;
    hashIntegers(values: number, rows: number, narrow: boolean): void;
  }
>();

/** A line for each way in which ClickHouse combines two hashes. */
const ALGORITHMS = [
  ...(["cityHash64", "metroHash64", "xxHash64", "xxh3", "farmHash64"] as const),
  ...(["farmFingerprint64"] as const),
  ...(["xxHash32", "murmurHash2_32", "kafkaMurmurHash", "murmurHash3_32"] as const),
  ...(["murmurHash2_64", "gccMurmurHash", "murmurHash3_64"] as const),
  ...(["wyHash64", "sipHash64", "sipHash128", "sipHash128Reference", "murmurHash3_128"] as const),
];

export type Algorithm = (typeof ALGORITHMS)[number];

const wordsOf = (algorithm: Algorithm): number => (algorithm.includes("128") ? 2 : 1);

function putMethod(
  scratch: Scratch,
  algorithm: Algorithm,
  keys: BigUint64Array = new BigUint64Array(2),
): Method {
  return [ALGORITHMS.indexOf(algorithm), scratch.put(keys), strideOf(keys.length / 2)];
}

/**
 * Hashes each item of `width` bytes, or each run of them that `offsets` marks off.
 * SipHash takes `keys`: two words for each row, or for all.
 */
export function hashRows(
  algorithm: Algorithm,
  items: ArrayBufferView,
  width: number,
  offsets?: Uint32Array,
  keys?: BigUint64Array,
): BigUint64Array {
  const rows = offsets ? offsets.length - 1 : items.byteLength / width;
  const words = rows * wordsOf(algorithm);
  return run((kernels, scratch) => {
    const out = scratch.reserve(8 * words);
    const method = putMethod(scratch, algorithm, keys);
    kernels.hashRows(...method, scratch.put(items), width, offsets ? scratch.put(offsets) : 0, rows, out);
    return scratch.take(BigUint64Array, out, words);
  });
}

/** The hash of one run of bytes. */
export function sipHash128(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(hashRows("sipHash128", bytes, 1, Uint32Array.of(0, bytes.length)).buffer);
}

/** Combines each total with the hash in its row, or with each of those that `offsets` marks off. */
export function chainHashes(
  algorithm: Algorithm,
  totals: BigUint64Array,
  hashes: BigUint64Array,
  offsets?: Uint32Array,
  keys?: BigUint64Array,
): BigUint64Array {
  return run((kernels, scratch) => {
    const [out, rows] = [scratch.put(totals), totals.length / wordsOf(algorithm)];
    const method = putMethod(scratch, algorithm, keys);
    kernels.chainHashes(...method, out, scratch.put(hashes), offsets ? scratch.put(offsets) : 0, rows);
    return scratch.take(BigUint64Array, out, totals.length);
  });
}

/** intHash32 or intHash64. */
export function hashIntegers(values: NumberArray, bits: 32 | 64): BigUint64Array {
  return run((kernels, scratch) => {
    const out = putAs(kernels, scratch, values, "u64");
    kernels.hashIntegers(out, values.length, bits === 32);
    return scratch.take(BigUint64Array, out, values.length);
  });
}
