/** The hashCode of Java's strings and numbers, and its relatives. They take a single value. */
import { type DataType, Int32 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { elementOf, type NumberArray } from "../../../kernels/element.ts";
import { anyValueHash, type Hasher, type Hashes, hashingEach } from "./any-value.ts";

function javaHasher(hashOne: (bytes: Uint8Array) => number): Hasher {
  return {
    type: Int32,
    hash: hashingEach((bytes) => BigInt(hashOne(bytes))),
    chain: () => fail("NOT_IMPLEMENTED", "Java's hashes cannot combine several values"),
  };
}

const extended = (hash: number, unit: number): number => (Math.imul(hash, 31) + unit) | 0;

const hashSignedBytes = (bytes: Uint8Array): number =>
  bytes.reduce((hash, byte) => extended(hash, (byte << 24) >> 24), 0);

function hashUtf16(bytes: Uint8Array): number {
  if (bytes.length % 2)
    fail("BAD_ARGUMENTS", "Function javaHashUTF16LE takes UTF-16, which has an even length");
  const hasMark = bytes[0] === 0xff && bytes[1] === 0xfe;
  let hash = 0;
  for (let at = hasMark ? 2 : 0; at < bytes.length; at += 2)
    hash = extended(hash, bytes[at] | (bytes[at + 1] << 8));
  return hash;
}

const ofBytes = javaHasher(hashSignedBytes);

function hashNumbers(values: NumberArray, { kind }: DataType): Hashes {
  if (kind === "Float" || kind === "IPv4")
    return ofBytes.hash(values, values.BYTES_PER_ELEMENT, undefined, undefined);
  if (elementOf(values).startsWith("u"))
    fail("NOT_IMPLEMENTED", "Function javaHash takes no unsigned number, as Java has none");
  return BigUint64Array.from(values as Iterable<number | bigint>, (value) =>
    typeof value === "bigint" ? value ^ (value >> 32n) : BigInt(value),
  );
}

export const javaHash = anyValueHash(
  { ...ofBytes, hashNumbers },
  {
    name: "javaHash",
    summary: "Java's hashCode of an ASCII string or a signed integer.",
    examples: [["javaHash('abc')", "96354"]],
  },
);

export const javaHashUTF16LE = anyValueHash(javaHasher(hashUtf16), {
  name: "javaHashUTF16LE",
  summary: "Java's hashCode of a string given in UTF-16LE.",
  examples: [["javaHashUTF16LE('a\\0b\\0c\\0')", "96354"]],
});

export const hiveHash = anyValueHash(
  javaHasher((bytes) => hashSignedBytes(bytes) & 0x7fffffff),
  {
    name: "hiveHash",
    summary: "The `javaHash` of a string without its sign bit, as Hive used before version 3.",
    examples: [["hiveHash('abc')", "96354"]],
  },
);
