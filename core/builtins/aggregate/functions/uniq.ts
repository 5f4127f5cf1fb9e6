import { wordBytes } from "../../../columns/bytes.ts";
import { ArrayColumn, NumberColumn, TupleColumn } from "../../../columns/column.ts";
import { array, type DataType, tuple, UInt8, UInt32, UInt64 } from "../../../columns/types.ts";
import { crc32cHashes } from "../../../kernels/checksums.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { HashSamples } from "../../../kernels/hash-samples.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { fingerprintsOf, hashTogether } from "../fingerprints.ts";
import type { Accumulator, AggregateFunction } from "../function.ts";
import { fieldsOf } from "../rows.ts";
import { bindSets } from "../states/sets.ts";

export const uniqExact: AggregateFunction = {
  name: "uniqExact",
  summary: "Counts the distinct combinations of the arguments. It holds them all in memory.",
  examples: [
    ["SELECT uniqExact(number % 3), count(DISTINCT number % 2, number % 3) FROM numbers(9)", "3\t6"],
  ],
  arity: [1, Infinity],
  counts: true,
  bind: ({ args }) =>
    bindSets(args, UInt64, (sets, count) => new NumberColumn(convertNumbers(sets.sizes(count), "u64"))),
};

export const uniq: AggregateFunction = {
  name: "uniq",
  summary:
    "Estimates the number of distinct combinations of the arguments from at most 65536 of their hashes.",
  examples: [
    ["SELECT uniq(number % 3) FROM numbers(9)", "3"],
    ["SELECT uniq(number) FROM numbers(100000)", "100315"],
  ],
  arity: [1, Infinity],
  counts: true,
  bind: ({ args }) => ({
    type: UInt64,
    stateType: tuple([UInt8, array(UInt32)], ["skip", "hashes"]),
    create: (machine) => sampling(args, machine),
  }),
};

/** Which hash is used for which types follows ClickHouse, so that the two give the same estimates. */
function sampling(types: readonly DataType[], machine: Machine): Accumulator {
  const isSimple = types.length === 1 && !["Decimal", "DateTime64", "Tuple"].includes(types[0].kind);
  const samples = new HashSamples(machine);
  return {
    add: (groups, args) =>
      samples.add(groups, isSimple ? fingerprintsOf(args[0]) : hashTogether(args, groups.rows), !isSimple),
    merge: (groups, states) => {
      const [skips, { elements, offsets }] = fieldsOf(states) as [NumberColumn, ArrayColumn];
      const hashes = (elements as NumberColumn).values as Uint32Array;
      samples.merge(groups, { skips: skips.values as Uint8Array, hashes, offsets });
    },
    states: (count) => {
      const { skips, hashes, offsets } = samples.save(count);
      return new TupleColumn(
        [new NumberColumn(skips), new ArrayColumn(new NumberColumn(hashes), offsets)],
        count,
      );
    },
    results: (count) => {
      const { skips, offsets } = samples.sizes(count);
      const estimates = new Float64Array(count).map((_, i) =>
        estimate(offsets[i + 1] - offsets[i], skips[i]),
      );
      return new NumberColumn(convertNumbers(estimates, "u64"));
    },
    byteSize: 0,
  };
}

const HASHES = 2 ** 32;

function estimate(size: number, skip: number): number {
  if (skip === 0) return size;
  // Without some noise in its low bits, every estimate would be a multiple of the step.
  const step = 2 ** skip;
  const distinctHashes = Math.min(HASHES - 1, size * step + (checksumOf(size) % step));
  // Allows for values that share a hash.
  return Math.round(HASHES * (Math.log(HASHES) - Math.log(HASHES - distinctHashes)));
}

function checksumOf(size: number): number {
  return crc32cHashes({ bytes: wordBytes(size, 0), offsets: Uint32Array.of(0, 8) })[0];
}
