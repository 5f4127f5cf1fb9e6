/** SipHash-2-4 with a zero key and ClickHouse's own 128-bit finish. It hashes a value a part, so BigInt will do. */
import { asBytes } from "../columns/bytes.ts";

export function sipHash128(bytes: Uint8Array): Uint8Array {
  const words = new BigUint64Array(Math.floor(bytes.length / 8) + 1);
  const padded = asBytes(words);
  padded.set(bytes);
  padded[padded.length - 1] = bytes.length;

  const v = BigUint64Array.of(
    0x736f6d6570736575n,
    0x646f72616e646f6dn,
    0x6c7967656e657261n,
    0x7465646279746573n,
  );
  for (const word of words) {
    v[3] ^= word;
    mix(v, 2);
    v[0] ^= word;
  }
  v[2] ^= 0xffn;
  mix(v, 4);
  return asBytes(BigUint64Array.of(v[0] ^ v[1], v[2] ^ v[3]));
}

/** Storing into the array cuts each result to 64 bits. */
function mix(v: BigUint64Array, rounds: number): void {
  const rotate = (word: bigint, bits: bigint): bigint => (word << bits) | (word >> (64n - bits));
  const step = (sum: number, other: number, bits: bigint): void => {
    v[sum] += v[other];
    v[other] = rotate(v[other], bits) ^ v[sum];
  };
  for (let round = 0; round < rounds; round++) {
    step(0, 1, 13n);
    v[0] = rotate(v[0], 32n);
    step(2, 3, 16n);
    step(0, 3, 21n);
    step(2, 1, 17n);
    v[2] = rotate(v[2], 32n);
  }
}
