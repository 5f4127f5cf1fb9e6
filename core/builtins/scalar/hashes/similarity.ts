/** Hashes that come out alike for texts that are alike. */
import { type Column, NumberColumn, TupleColumn } from "../../../columns/column.ts";
import { columnOf, valuesOf } from "../../../columns/convert.ts";
import { offsetsFor } from "../../../columns/offsets.ts";
import { isUnsigned, Str, tuple, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { chainHashes } from "../../../kernels/hashes.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { type Shingle, type Shingling, shinglesOf } from "./shingles.ts";

const MOST = 25;
const EMPTY_CRC = 2n ** 64n - 1n;

/** The size of a shingle, or how many to keep. */
function countArgument(call: Call, index: number, usual: number): number {
  if (index >= call.args.length) return usual;
  const { type, constant } = call.args[index];
  if (!isUnsigned(type) || constant === undefined) badArgument(call, index, "a constant unsigned integer");
  const count = Number(constant);
  if (count >= 1 && count <= MOST) return count;
  return fail(
    "ARGUMENT_OUT_OF_BOUND",
    `Argument ${index + 1} of function ${call.name} must be from 1 to ${MOST}`,
  );
}

const textsOf = (column: Column): string[] => valuesOf(column) as string[];

/** The CRC of no bytes is its seed, which ClickHouse keeps in 64 bits. */
const wideHash = ({ hash, start, end }: Shingle): bigint => (start === end ? EMPTY_CRC : BigInt(hash));

/** Each bit is what most shingles have there. */
function majorityOf(shingles: readonly Shingle[]): bigint {
  if (shingles.length === 1) return wideHash(shingles[0]);
  let result = 0;
  for (let bit = 0; bit < 32; bit++) {
    let votes = 0;
    for (const { hash } of shingles) votes += (hash >>> bit) & 1;
    if (2 * votes > shingles.length) result += 2 ** bit;
  }
  return BigInt(result);
}

function bindSimHash(_call: Call, shingling: Shingling): Binding {
  const hash = (text: string): bigint => majorityOf(shinglesOf(text, shingling));
  return { type: UInt64, run: ([column]) => columnOf(UInt64, textsOf(column).map(hash)) };
}

/** The shingles with the least hashes and those with the greatest, each listed from the middle outward. */
function extremesOf(text: string, shingling: Shingling, count: number): Shingle[][] {
  const sorted = shinglesOf(text, shingling).sort((a, b) => a.hash - b.hash);
  const distinct = sorted.filter(({ hash }, i) => hash !== sorted[i - 1]?.hash);
  return [distinct.slice(0, count).reverse(), distinct.slice(-count)];
}

function hashLists(lists: readonly (readonly Shingle[])[]): NumberColumn {
  const offsets = offsetsFor(Uint32Array.from(lists, ({ length }) => length));
  const hashes = BigUint64Array.from(lists.flat(), wideHash);
  return new NumberColumn(chainHashes("cityHash64", new BigUint64Array(lists.length), hashes, offsets));
}

function bindMinHash(call: Call, shingling: Shingling): Binding {
  const count = countArgument(call, 2, 6);
  const run: Binding["run"] = ([column], rows) => {
    const extremes = textsOf(column).map((text) => extremesOf(text, shingling, count));
    return new TupleColumn(
      [0, 1].map((side) => hashLists(extremes.map((pair) => pair[side]))),
      rows,
    );
  };
  return { type: tuple([UInt64, UInt64]), run };
}

function bindMinHashArg(call: Call, shingling: Shingling): Binding {
  const count = countArgument(call, 2, 6);
  const side = tuple(new Array(count).fill(Str));
  const type = tuple([side, side]);
  const spell = (text: string): string[][] =>
    extremesOf(text, shingling, count).map((shingles) =>
      side.elements.map((_, i) => (shingles[i] ? text.slice(shingles[i].start, shingles[i].end) : "")),
    );
  return { type, run: ([column]) => columnOf(type, textsOf(column).map(spell)) };
}

const SKETCHES = [
  {
    sketch: "SimHash",
    most: 2,
    bind: bindSimHash,
    gives: "A hash that differs in few bits between similar texts",
  },
  {
    sketch: "MinHash",
    most: 3,
    bind: bindMinHash,
    gives: "Two hashes, either of which similar texts tend to share",
  },
  {
    sketch: "MinHashArg",
    most: 3,
    bind: bindMinHashArg,
    gives: "The pieces of a text that make up its MinHash",
  },
];

const VARIANTS = ["ngram", "wordShingle"].flatMap((prefix) =>
  ["", "CaseInsensitive", "UTF8", "CaseInsensitiveUTF8"].map((suffix) => {
    const letter = suffix.endsWith("UTF8") ? "character" : "byte";
    return {
      prefix,
      suffix,
      unit: prefix === "ngram" ? letter : "word",
      ignoresCase: suffix.startsWith("Case"),
    } as const;
  }),
);

export const similarityHashes = SKETCHES.flatMap(({ sketch, most, bind, gives }) =>
  VARIANTS.map(({ prefix, suffix, unit, ignoresCase }): ScalarFunction => {
    const name = prefix + sketch + suffix;
    const kept = most === 3 ? " A third sets how many runs count at each end, six by default." : "";
    return {
      name,
      summary: `${gives}, from runs of ${unit}s${ignoresCase ? " in either case" : ""}. A second argument sets their length, three by default.${kept}`,
      examples: [
        [
          `${name}('Winter Wheat') = ${name}('winter wheat')`,
          ignoresCase && sketch !== "MinHashArg" ? "1" : "0",
        ],
      ],
      arity: [1, most],
      bind: (call) => {
        if (call.args[0].type.kind !== "String") badArgument(call, 0, "a String");
        return bind(call, { unit, ignoresCase, size: countArgument(call, 1, 3) });
      },
    };
  }),
);
