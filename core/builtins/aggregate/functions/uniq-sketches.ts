/** Distinct counts from states of a small, fixed size. Their hashes are not ClickHouse's, so neither are their errors. */

import { ArrayColumn, NumberColumn, TupleColumn } from "../../../columns/column.ts";
import { sizesOf } from "../../../columns/offsets.ts";
import { array, tuple, UInt8, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { HyperLogLogs } from "../../../kernels/hyper-log-log.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { hashTogether } from "../fingerprints.ts";
import type { Accumulator, AggregateCall, AggregateFunction, BoundAggregate } from "../function.ts";
import { integerParameter } from "../parameters.ts";
import { fieldsOf, preparing } from "../rows.ts";
import { bindSmallSets, bindTrimmed, distinctEntries, leastOfEach } from "../states/trimmed.ts";

const counted = (counts: Float64Array | Uint32Array): NumberColumn =>
  new NumberColumn(convertNumbers(counts, "u64"));

/** The same aggregate, of the hash of all the arguments. */
function ofHashes(bound: BoundAggregate): BoundAggregate {
  return preparing(bound, (groups, args) => [groups, [new NumberColumn(hashTogether(args, groups.rows))]]);
}

function bindHyperLogLog(precision: number): BoundAggregate {
  const create = (machine: Machine): Accumulator => {
    const sketches = new HyperLogLogs(machine, precision);
    return {
      add: (groups, args) => sketches.add(groups, hashTogether(args, groups.rows)),
      merge: (groups, states) => {
        const [hashes, registers] = fieldsOf(states) as ArrayColumn[];
        if (sizesOf(registers.offsets).some((size) => size !== 0 && size !== 2 ** precision)) {
          fail("CORRUPTED_DATA", `A HyperLogLog state does not have the precision ${precision}`);
        }
        sketches.merge(groups, {
          hashes: (hashes.elements as NumberColumn).values as BigUint64Array,
          hashOffsets: hashes.offsets,
          registers: (registers.elements as NumberColumn).values as Uint8Array,
          registerOffsets: registers.offsets,
        });
      },
      states: (count) => {
        const { hashes, hashOffsets, registers, registerOffsets } = sketches.save(count);
        const lists = [
          new ArrayColumn(new NumberColumn(hashes), hashOffsets),
          new ArrayColumn(new NumberColumn(registers), registerOffsets),
        ];
        return new TupleColumn(lists, count);
      },
      results: (count) => counted(sketches.estimates(count)),
      byteSize: 0,
    };
  };
  return { type: UInt64, stateType: tuple([array(UInt64), array(UInt8)], ["hashes", "registers"]), create };
}

function bindCombined(call: AggregateCall): BoundAggregate {
  return bindHyperLogLog(integerParameter(call, 0, [12, 20], "ARGUMENT_OUT_OF_BOUND") ?? 17);
}

export const uniqCombined: AggregateFunction = {
  name: "uniqCombined",
  summary:
    "Counts distinct values exactly up to 2^P / 16, then estimates with a HyperLogLog of 2^P bytes. P is 17 by default, for a standard error of 0.3%.",
  examples: [
    [
      "SELECT uniqCombined(number % 5000), round(uniqCombined(14)(number), -4) FROM numbers(100000)",
      "5000\t100000",
    ],
  ],
  arity: [1, Infinity],
  parameters: [0, 1],
  bind: bindCombined,
};

export const uniqCombined64: AggregateFunction = {
  ...uniqCombined,
  name: "uniqCombined64",
  summary: "The same as uniqCombined, which here has 64-bit hashes too.",
  examples: [["SELECT uniqCombined64(number % 3) FROM numbers(9)", "3"]],
};

export const uniqHLL12: AggregateFunction = {
  name: "uniqHLL12",
  summary:
    "Counts distinct values exactly up to 256, then estimates with a HyperLogLog of 4096 bytes, for a standard error of 1.6%.",
  examples: [["SELECT uniqHLL12(number % 3) FROM numbers(9)", "3"]],
  arity: [1, Infinity],
  counts: true,
  bind: () => bindHyperLogLog(12),
};

const THETA_HASHES = 4096;

export const uniqTheta: AggregateFunction = {
  name: "uniqTheta",
  summary:
    "Counts distinct values exactly up to 4096, then estimates from the least of their hashes, for a standard error of 1.6%.",
  examples: [["SELECT uniqTheta(number % 3), round(uniqTheta(number), -4) FROM numbers(50000)", "3\t50000"]],
  arity: [1, Infinity],
  counts: true,
  bind: () =>
    ofHashes(
      bindTrimmed({
        type: UInt64,
        element: UInt64,
        trim: (entries) => {
          const distinct = distinctEntries(entries, UInt64);
          return leastOfEach(distinct, THETA_HASHES + 1, [{ column: distinct[1] }]);
        },
        results: ({ elements, offsets }) => {
          const hashes = doublesOf(elements);
          const estimate = (size: number, group: number): number =>
            size > THETA_HASHES
              ? Math.round((THETA_HASHES * 2 ** 64) / hashes[offsets[group + 1] - 1])
              : size;
          return counted(Float64Array.from(sizesOf(offsets), estimate));
        },
      }),
    ),
};

export const uniqUpTo: AggregateFunction = {
  name: "uniqUpTo",
  summary: "Counts distinct values up to N, 5 by default, and gives N + 1 if there are more.",
  examples: [["SELECT uniqUpTo(3)(number % 2), uniqUpTo(3)(number) FROM numbers(9)", "2\t4"]],
  arity: [1, Infinity],
  parameters: [0, 1],
  counts: true,
  bind(call) {
    const most = integerParameter(call, 0, [0, 100], "ARGUMENT_OUT_OF_BOUND") ?? 5;
    return ofHashes(bindSmallSets(UInt64, most + 1, UInt64, ({ offsets }) => counted(sizesOf(offsets))));
  },
};
