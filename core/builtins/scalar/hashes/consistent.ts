/** Hashes to a bucket number, such that adding a bucket moves only the keys that belong in it. */
import { type DataType, Int32, UInt16 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scalar, type Traits } from "../declare.ts";
import type { ScalarFunction } from "../function.ts";
import { isMachineInteger } from "../operators/numeric.ts";
import { constant, Exact, Whole } from "../parameters.ts";

interface Scheme extends Traits {
  readonly returns: DataType;
  readonly mostBuckets: number;
  place(key: bigint, buckets: number): number;
}

function consistentHash({ mostBuckets, place, ...traits }: Scheme): ScalarFunction {
  return scalar({
    ...traits,
    args: [Exact, constant(Whole)],
    prepare: (call) => {
      const [key, count] = call.args;
      const buckets = Number(count.constant);
      if (!isMachineInteger(key.type))
        fail("BAD_ARGUMENTS", `Function ${call.name} takes a key of at most 64 bits`);
      if (!(buckets >= 1 && buckets <= mostBuckets))
        fail("BAD_ARGUMENTS", `Function ${call.name} takes a number of buckets from 1 to ${mostBuckets}`);
      return (value) => place(BigInt.asUintN(64, value), buckets);
    },
  });
}

export const jumpConsistentHash = consistentHash({
  name: "jumpConsistentHash",
  summary: "Puts a 64-bit key in one of so many buckets, by Lamping and Veach's jump hash.",
  examples: [["jumpConsistentHash(intHash64(2), 7)", "3"]],
  returns: Int32,
  mostBuckets: 2 ** 31 - 1,
  place: (key, buckets) => {
    let bucket = 0;
    for (let next = 0, state = key; next < buckets; ) {
      bucket = next;
      state = BigInt.asUintN(64, state * 2862933555777941757n + 1n);
      next = Math.floor((bucket + 1) * (2 ** 31 / (Number(state >> 33n) + 1)));
    }
    return bucket;
  },
});

function hasOddParity(bits: number): boolean {
  return bits !== 0 && !hasOddParity(bits & (bits - 1));
}

/**
 * The key is four 16-bit blocks. The third gives a bucket's highest bit, and one of the first two its
 * lower bits. Where that overshoots, the bits not yet used choose between the upper buckets and the lower.
 */
function kostik(key: bigint, buckets: number): number {
  const [a, b, c, d] = new Uint16Array(BigUint64Array.of(key).buffer);
  const amongPowerOfTwo = (count: number): number => {
    const chooser = c & (count - 1);
    if (chooser < 2) return chooser;
    const highest = 1 << (31 - Math.clz32(chooser));
    return highest + ((hasOddParity(chooser) ? b : a) & (highest - 1));
  };
  const bits = 32 - Math.clz32(buckets - 1);
  const first = amongPowerOfTwo(1 << bits);
  if (first < buckets) return first;

  const spare = [b, a].reduce(
    (earlier, block) => (earlier << BigInt(17 - bits)) | BigInt(block >> (bits - 1)),
    BigInt((d << (16 - bits)) | (c >> bits)),
  );
  const half = 1 << (bits - 1);
  const second = half + (Number(BigInt.asUintN(64, spare) % BigInt(first * (first + 1))) >> bits);
  return second < buckets ? second : amongPowerOfTwo(half);
}

export const kostikConsistentHash = consistentHash({
  name: "kostikConsistentHash",
  aliases: ["yandexConsistentHash"],
  summary: "Puts a well-mixed 64-bit key in one of at most 32768 buckets, by Konstantin Oblakov's method.",
  examples: [["kostikConsistentHash(intHash64(1), 7)", "5"]],
  returns: UInt16,
  mostBuckets: 32768,
  place: kostik,
});
