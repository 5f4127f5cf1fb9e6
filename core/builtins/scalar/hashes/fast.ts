/** Hashes that are built for speed, and take arguments of any types. */
import { NumberColumn } from "../../../columns/column.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import { type DataType, fixedString, integer, isInteger, UInt32, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { NumberArray } from "../../../kernels/element.ts";
import { type Algorithm, chainHashes, hashIntegers, hashRows } from "../../../kernels/hashes.ts";
import { type Binding, badArgument, type ScalarFunction } from "../function.ts";
import { fieldsOf, numberOperand } from "../operands.ts";
import { isMachineInteger } from "../operators/numeric.ts";
import { interleave } from "../pool.ts";
import { anyValueHash, type Hasher, hashArguments } from "./any-value.ts";

const Bytes16 = fixedString(16);

/** Each has its type, what it is, and the result for 'abc'. */
const HASHES: Record<Algorithm, readonly [DataType, string, string]> = {
  cityHash64: [UInt64, "CityHash64 in version 1.0.2", "4220206313085259313"],
  farmFingerprint64: [UInt64, "FarmHash's 64-bit fingerprint", "2640714258260161385"],
  farmHash64: [UInt64, "The 64-bit FarmHash", "2640714258260161385"],
  metroHash64: [UInt64, "The 64-bit MetroHash", "983152225323542437"],
  xxHash32: [UInt32, "XXH32", "852579327"],
  xxHash64: [UInt64, "XXH64", "4952883123889572249"],
  xxh3: [UInt64, "The 64-bit XXH3", "8696274497037089104"],
  wyHash64: [UInt64, "The 64-bit wyhash", "13006551795127091151"],
  murmurHash2_32: [UInt32, "The 32-bit MurmurHash2", "324500635"],
  murmurHash2_64: [UInt64, "The 64-bit MurmurHash2", "11297775770902552315"],
  gccMurmurHash: [UInt64, "The 64-bit MurmurHash2, seeded as in GCC's C++ library", "3663726644998027833"],
  kafkaMurmurHash: [UInt32, "The 31-bit MurmurHash2 by which Kafka picks partitions", "479470107"],
  murmurHash3_32: [UInt32, "The 32-bit MurmurHash3", "3017643002"],
  murmurHash3_64: [UInt64, "The two halves of the 128-bit MurmurHash3, XORed", "10318955651176813877"],
  murmurHash3_128: [Bytes16, "The 128-bit MurmurHash3", "6778AD3F3F3F96B4522DCA264174A23B"],
  sipHash64: [UInt64, "SipHash-2-4", "4596069200710135518"],
  sipHash128: [
    Bytes16,
    "SipHash-2-4, widened to 128 bits in ClickHouse's own way",
    "B6B415A2DA966B6C685A65E54C12A353",
  ],
  sipHash128Reference: [Bytes16, "The standard 128-bit SipHash-2-4", "6C95DEC302962FA8CA5E69C1D5D15478"],
};

/** These give a number its intHash64. */
const SHORTCUTS: readonly Algorithm[] = ["cityHash64", "farmFingerprint64", "farmHash64", "metroHash64"];

function bitsOf({ buffer, byteOffset, length, BYTES_PER_ELEMENT }: NumberArray): NumberArray {
  const unsigned = [Uint8Array, Uint16Array, Uint32Array, BigUint64Array][Math.log2(BYTES_PER_ELEMENT)];
  return new unsigned(buffer as ArrayBuffer, byteOffset, length);
}

function hasherFor(algorithm: Algorithm): Hasher {
  return {
    type: HASHES[algorithm][0],
    hash: (...args) => hashRows(algorithm, ...args),
    hashNumbers: SHORTCUTS.includes(algorithm) ? (values) => hashIntegers(bitsOf(values), 64) : undefined,
    chain: (...args) => chainHashes(algorithm, ...args),
  };
}

const shown = (type: DataType, call: string): string => (type === Bytes16 ? `hex(${call})` : call);

export const fastHashes = Object.entries(HASHES).map(([name, [type, wording, result]]) =>
  anyValueHash(hasherFor(name as Algorithm), {
    name,
    summary: `${wording}. It takes any number of values of any types.`,
    examples: [[shown(type, `${name}('abc')`), result]],
  }),
);

export const keyedHashes = (["sipHash64", "sipHash128", "sipHash128Reference"] as const).map(
  (algorithm): ScalarFunction => {
    const [type, , result] = HASHES[algorithm];
    return {
      name: `${algorithm}Keyed`,
      summary: `Like \`${algorithm}\`, but its first argument is the key: a tuple of two UInt64.`,
      examples: [[shown(type, `${algorithm}Keyed((0::UInt64, 0::UInt64), 'abc')`), result]],
      arity: [0, Infinity],
      bind: ({ name, args }) => {
        const [key, ...types] = args.map((arg) => arg.type);
        if (key && (key.kind !== "Tuple" || key.elements.map((each) => each.name).join() !== "UInt64,UInt64"))
          fail(
            "BAD_ARGUMENTS",
            `The key of function ${name} must be a Tuple(UInt64, UInt64), not ${key.name}`,
          );
        const run: Binding["run"] = ([keys, ...columns], rows) => {
          const words = keys && numberOperand(interleave(fieldsOf(keys), keys.kind === "const" ? 1 : rows));
          return hashArguments(
            hasherFor(algorithm),
            types,
            columns,
            rows,
            words as BigUint64Array | undefined,
          );
        };
        return { type, run };
      },
    };
  },
);

function isStoredAsInteger(type: DataType): boolean {
  if (type.kind === "Decimal") return type.bits <= 64;
  return isMachineInteger(type) || ["Date", "Date32", "DateTime", "IPv4"].includes(type.kind);
}

export const integerHashes = ([32, 64] as const).map(
  (bits): ScalarFunction => ({
    name: `intHash${bits}`,
    summary: `A quick ${bits}-bit hash of an integer.`,
    examples: [[`intHash${bits}(1)`, bits === 32 ? "1343103100" : "10577349846663553072"]],
    arity: [1, 1],
    cheap: true,
    bind: (call) => ({
      type: isStoredAsInteger(call.args[0].type) ? integer(bits, false) : badArgument(call, 0, "an integer"),
      run: ([column]) =>
        new NumberColumn(convertNumbers(hashIntegers(numberOperand(column), bits), `u${bits}`)),
    }),
  }),
);

/** The scheme and host are level 0, and each piece of the path, query or fragment is one more. */
function upToLevel(url: string, level: number): string {
  // ClickHouse leaves the first and the last of the letters, and of the digits, out of a scheme.
  const scheme = /^[b-y1-8]+:\/\/(?=.)/s.exec(url);
  if (!scheme) return level === 0 ? url : "";
  const pieces = url.slice(scheme[0].length).match(/^[^/?#]*[/?#]?|[/?#]*[^/?#]+[/?#]?/g) ?? [];
  return level >= 0 && level < pieces.length ? scheme[0] + pieces.slice(0, level + 1).join("") : "";
}

export const URLHash: ScalarFunction = {
  name: "URLHash",
  summary:
    "Hashes a URL without its final `/`, `?` or `#`. Given a level, it hashes that entry of `URLHierarchy`.",
  examples: [["URLHash('http://a.org/b/c', 1) = cityHash64('http://a.org/b')", "1"]],
  arity: [1, 2],
  bind: (call) => {
    if (call.args[0].type.kind !== "String") badArgument(call, 0, "a String");
    if (call.args[1] && !isInteger(call.args[1].type)) badArgument(call, 1, "an integer");
    const run: Binding["run"] = (args) => {
      const [urls, levels] = args.map(valuesOf);
      const chosen = (urls as string[]).map((url, row) =>
        levels ? upToLevel(url, Number(levels[row])) : url,
      );
      const { bytes, offsets } = stringsOf(chosen.map((url) => url.replace(/[/?#]$/, "")));
      return new NumberColumn(hashRows("cityHash64", bytes, 1, offsets));
    };
    return { type: UInt64, run };
  },
};
