/** The aggregates that collect values into arrays. */

import { ArrayColumn, type Column, NumberColumn, plain, TupleColumn } from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { columnOf } from "../../../columns/convert.ts";
import { hasOwnOrder } from "../../../columns/dynamic-types.ts";
import { defaultValue } from "../../../columns/layout.ts";
import { offsetsFor } from "../../../columns/offsets.ts";
import { stringifyData } from "../../../columns/plain-data.ts";
import { array, type DataType, isUnsigned, tuple, UInt8, UInt32, UInt64 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { cityHashPairs } from "../../../kernels/city-hash.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { rowRange } from "../../../kernels/select.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { exactValue } from "../../cast/exact-value.ts";
import { hashTogether } from "../fingerprints.ts";
import { type AggregateCall, type AggregateFunction, badArgument, elementTypesOf } from "../function.ts";
import { badParameter, integerParameter, requiredSize, sizeParameter } from "../parameters.ts";
import { fieldsOf, finishing, forwarding, preparing, selectRows, together } from "../rows.ts";
import { arraysByGroup, bindLists } from "../states/lists.ts";
import { bindObjects } from "../states/objects.ts";
import { bindSets } from "../states/sets.ts";
import { bindSmallSets, bindTrimmed, distinctEntries, lastOfEach, leastOfEach } from "../states/trimmed.ts";
import { count } from "./sums.ts";

const MAX_POSITIONS = 0xffffff;

const asTheyAre = (lists: ArrayColumn): Column => lists;

export const groupArray: AggregateFunction = {
  name: "groupArray",
  aliases: ["array_agg"],
  summary: "Collects the values into an array. A parameter limits its size.",
  examples: [["SELECT groupArray(number), groupArray(2)(number) FROM numbers(3)", "[0,1,2]\t[0,1]"]],
  arity: [1, 1],
  parameters: [0, 1],
  bind(call) {
    const [element] = call.args;
    return bindLists({ element, type: array(element), limit: sizeParameter(call), results: asTheyAre });
  },
};

export const groupUniqArray: AggregateFunction = {
  name: "groupUniqArray",
  summary: "Collects the distinct values into an array. A parameter limits its size.",
  examples: [["SELECT groupUniqArray(number % 2) FROM numbers(5)", "[0,1]"]],
  arity: [1, 1],
  parameters: [0, 1],
  bind(call) {
    const [[element], limit] = [call.args, sizeParameter(call)];
    if (limit) return bindSmallSets(element, limit, array(element), asTheyAre);
    return bindSets(call.args, array(element), (sets, groups) => {
      const [owners, [members]] = sets.members(groups);
      return arraysByGroup(owners, members);
    });
  },
};

export const groupArrayLast: AggregateFunction = {
  name: "groupArrayLast",
  summary: "The last N values, as a ring buffer holds them: each new one takes the place of the oldest.",
  examples: [
    ["SELECT groupArrayLast(2)(number), groupArrayLast(3)(number) FROM numbers(4)", "[2,3]\t[3,1,2]"],
  ],
  arity: [1, 1],
  parameters: [0, 1],
  bind(call) {
    const [[element], limit] = [call.args, requiredSize(call)];
    const type = array(element);
    const last = bindTrimmed({
      type,
      element,
      trim: (entries) => lastOfEach(entries, limit),
      results: asTheyAre,
    });
    return finishing(together([last, count.bind(call)]), type, (results) => {
      const [lists, totals] = fieldsOf(results);
      return asRings(lists as ArrayColumn, doublesOf(totals));
    });
  },
};

function asRings({ elements, offsets }: ArrayColumn, totals: Float64Array): ArrayColumn {
  const order = new Uint32Array(elements.length);
  for (const [group, total] of totals.entries()) {
    const [start, size] = [offsets[group], offsets[group + 1] - offsets[group]];
    for (let i = 0; i < size; i++) order[start + ((total + i) % size)] = start + i;
  }
  return new ArrayColumn(elements.take(order), offsets);
}

export const groupArraySorted: AggregateFunction = {
  name: "groupArraySorted",
  summary: "The least N values, in ascending order.",
  examples: [["SELECT groupArraySorted(2)(9 - number) FROM numbers(4)", "[6,7]"]],
  arity: [1, 1],
  parameters: [0, 1],
  bind(call) {
    const [[element], limit] = [call.args, requiredSize(call)];
    if (!hasOwnOrder(element)) badArgument(call, 0, "of a type that has an order");
    return bindTrimmed({
      type: array(element),
      element,
      trim: (entries) => leastOfEach(entries, limit, [{ column: entries[1] }]),
      results: asTheyAre,
    });
  },
};

/** Each row draws a lot and the least N win, so samples of parts merge into a fair sample of the whole. */
export const groupArraySample: AggregateFunction = {
  name: "groupArraySample",
  summary: "A random sample of N values. A second parameter is a seed, which makes it repeatable.",
  examples: [["SELECT length(groupArraySample(3)(number)) FROM numbers(100)", "3"]],
  arity: [1, 1],
  parameters: [1, 2],
  bind(call) {
    const [[element], limit] = [call.args, requiredSize(call)];
    const seed = integerParameter(call, 1, [0, Infinity]);
    const lottery = bindTrimmed({
      type: array(element),
      element: tuple([UInt64, element], ["lot", "value"]),
      trim: (entries) => leastOfEach(entries, limit, [{ column: fieldsOf(entries[1])[0] }]),
      results: ({ elements, offsets }) => new ArrayColumn(fieldsOf(elements)[1], offsets),
    });
    return forwarding(lottery, (inner) => {
      const salt = new BigUint64Array([BigInt(seed ?? 0)]);
      if (seed === undefined) call.context.random.fill(new Uint8Array(salt.buffer));
      return {
        add: (groups, [values]) => {
          const lots = drawLots(salt[0], values);
          salt[0] = lots[0];
          inner.add(groups, [new TupleColumn([new NumberColumn(lots), plain(values)], groups.rows)]);
        },
      };
    });
  },
};

/** The values go in too, or tasks with the same seed would draw the same lots. */
function drawLots(salt: bigint, values: Column): BigUint64Array {
  const rows = values.length;
  const positions = convertNumbers(rowRange(0, rows), "u64") as BigUint64Array;
  return cityHashPairs(
    cityHashPairs(new BigUint64Array(rows).fill(salt), positions),
    hashTogether([values], rows),
  );
}

export const groupArrayInsertAt: AggregateFunction = {
  name: "groupArrayInsertAt",
  summary:
    "Puts each value at a position, counted from zero, where the first one stays. The parameters are a value for the gaps and the size of the array.",
  examples: [["SELECT groupArrayInsertAt(9, 4)(number, number * 2) FROM numbers(3)", "[0,9,1,9]"]],
  arity: [2, 2],
  parameters: [0, 2],
  bind(call) {
    const [element, position] = call.args;
    if (!isUnsigned(position)) badArgument(call, 1, "an unsigned integer");
    const filler = columnOf(element, [fillerOf(call, element)]);
    const size = integerParameter(call, 1, [0, MAX_POSITIONS], "TOO_LARGE_ARRAY_SIZE");
    const placed = bindTrimmed({
      type: array(element),
      element: tuple([UInt32, element], ["position", "value"]),
      trim: (entries) => distinctEntries(entries, UInt32, fieldsOf(entries[1])[0]),
      results: (lists) => {
        const [sources, offsets] = layOut(lists, size);
        return new ArrayColumn(concatPlain([fieldsOf(lists.elements)[1], filler]).take(sources), offsets);
      },
    });
    return preparing(placed, (groups, [values, given]) => {
      const positions = doublesOf(given);
      if (!size && positions.some((at) => at >= MAX_POSITIONS)) {
        fail("TOO_LARGE_ARRAY_SIZE", `A position given to ${call.name} must be below ${MAX_POSITIONS}`);
      }
      const entries = new TupleColumn(
        [new NumberColumn(new Uint32Array(positions)), plain(values)],
        groups.rows,
      );
      return selectRows(
        groups,
        [entries],
        rowRange(0, groups.rows).filter((row) => !size || positions[row] < size),
      );
    });
  },
};

function fillerOf(call: AggregateCall, element: DataType): Value {
  const [given] = call.parameters;
  if (!given || given.value === null) return defaultValue(element);
  return (
    exactValue(given.value, given.type, element) ??
    badParameter(call, 0, `a value of type ${element.name}`, "CANNOT_CONVERT_TYPE")
  );
}

/** For each place in the results, the entry that goes there, or one past the last for a gap. */
function layOut({ elements, offsets, length }: ArrayColumn, size?: number): [Uint32Array, Uint32Array] {
  const positions = (fieldsOf(elements)[0] as NumberColumn).values as Uint32Array;
  const needed = (group: number): number =>
    positions.subarray(offsets[group], offsets[group + 1]).reduce((most, at) => Math.max(most, at + 1), 0);
  const starts = offsetsFor(new Uint32Array(length).map((_, group) => size || needed(group)));
  const sources = new Uint32Array(starts[length]).fill(elements.length);
  for (let group = 0; group < length; group++) {
    for (let i = offsets[group]; i < offsets[group + 1]; i++) sources[starts[group] + positions[i]] = i;
  }
  return [sources, starts];
}

/** The members by a text that tells them apart. Undefined until the first array. */
type Common = Map<string, Value> | undefined;

function intersect(common: Common, values: readonly Value[]): Common {
  const members = values.map(
    (value) => [typeof value === "object" ? stringifyData(value) : String(value), value] as const,
  );
  return new Map(common ? members.filter(([key]) => common.has(key)) : members);
}

export const groupArrayIntersect: AggregateFunction = {
  name: "groupArrayIntersect",
  summary: "The distinct elements that all the arrays have.",
  examples: [["SELECT groupArrayIntersect([7, number, 7]) FROM numbers(3)", "[7]"]],
  arity: [1, 1],
  bind(call) {
    const type = array(elementTypesOf(call)[0]);
    const membersOf = (common: Common): Value[] => [...(common?.values() ?? [])];
    return bindObjects<Common>({
      type,
      stateType: tuple([UInt8, type], ["filled", "members"]),
      start: () => undefined,
      add: (common, values) => (common?.size === 0 ? common : intersect(common, values as Value[])),
      merge: (common, saved) => {
        const [filled, members] = saved as [number, Value[]];
        return filled ? intersect(common, members) : common;
      },
      save: (common) => [Number(common !== undefined), membersOf(common)],
      result: membersOf,
      byteSize: (common) => 16 + 96 * (common?.size ?? 0),
    });
  },
};
