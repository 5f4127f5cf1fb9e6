/** Cryptographic hashes of strings. */

import { asBytes } from "../../../columns/bytes.ts";
import { StringColumn } from "../../../columns/column.ts";
import { evenOffsets } from "../../../columns/offsets.ts";
import { fixedString, isString, UInt64 } from "../../../columns/types.ts";
import { blake3, legacyDigests, sha2, sha3 } from "../../../lazy-packages.cjs";
import { type Binding, badArgument, type ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { anyValueHash, type Hasher, hashingEach } from "./any-value.ts";
import { md4 } from "./md4.ts";

type Digest = (message: Uint8Array) => Uint8Array;

/** Each has its size in bytes, and the first four of them for 'abc'. */
const DIGESTS: Record<string, readonly [() => Digest, number, string]> = {
  MD4: [() => md4, 16, "A448017A"],
  MD5: [() => legacyDigests().md5, 16, "90015098"],
  RIPEMD160: [() => legacyDigests().ripemd160, 20, "8EB208F7"],
  SHA1: [() => legacyDigests().sha1, 20, "A9993E36"],
  SHA224: [() => sha2().sha224, 28, "23097D22"],
  SHA256: [() => sha2().sha256, 32, "BA7816BF"],
  SHA384: [() => sha2().sha384, 48, "CB00753F"],
  SHA512: [() => sha2().sha512, 64, "DDAF35A1"],
  SHA512_256: [() => sha2().sha512_256, 32, "53048E26"],
  keccak256: [() => sha3().keccak_256, 32, "4E03657A"],
  BLAKE3: [() => blake3().blake3, 32, "6437B3AC"],
};

export const digests = Object.entries(DIGESTS).map(
  ([name, [load, size, start]]): ScalarFunction => ({
    name,
    summary: `The ${name} digest of a string, as a FixedString(${size}).`,
    examples: [[`substring(hex(${name}('abc')), 1, 8)`, start]],
    arity: [1, 1],
    bind: (call) => {
      const [{ type }] = call.args;
      if (!isString(type) && type.kind !== "IPv6") badArgument(call, 0, "a string");
      const digest = load();
      const run: Binding["run"] = ([column], rows) => {
        const { bytes, offsets } = stringOperand(column);
        const out = new Uint8Array(rows * size);
        for (let row = 0; row < rows; row++)
          out.set(digest(bytes.subarray(offsets[row], offsets[row + 1])), row * size);
        return new StringColumn(out, evenOffsets(rows, size));
      };
      return { type: fixedString(size), run };
    },
  }),
);

const firstHalf = (message: Uint8Array): bigint =>
  new DataView(legacyDigests().md5(message).buffer).getBigUint64(0);

const halving: Hasher = {
  type: UInt64,
  hash: hashingEach(firstHalf),
  chain: (totals, hashes, offsets = evenOffsets(totals.length, 1)) =>
    totals.map((first, row) =>
      hashes
        .subarray(offsets[row], offsets[row + 1])
        .reduce((total, hash) => firstHalf(asBytes(BigUint64Array.of(total, hash))), first),
    ),
};

export const halfMD5 = anyValueHash(halving, {
  name: "halfMD5",
  summary:
    "The first eight bytes of the MD5, as a big-endian number. It takes any number of values of any types.",
  examples: [["hex(halfMD5('abc'))", "900150983CD24FB0"]],
});
