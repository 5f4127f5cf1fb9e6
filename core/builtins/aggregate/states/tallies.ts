/** States that say how often a group has seen each value. */

import type { PlainColumn } from "../../../columns/column.ts";
import { type DataType, UInt64 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { doublesOf } from "../../cast/conversion.ts";
import type { BoundAggregate } from "../function.ts";
import { bindKeyed } from "./keyed.ts";
import { mapRecords } from "./records.ts";
import { bindSums } from "./sums.ts";

/** The arguments are the value and an optional unsigned weight. `result` gets the values in order. */
export function bindTallies(
  key: DataType,
  type: DataType,
  result: (values: PlainColumn, weights: Float64Array) => Value,
): BoundAggregate {
  const weight = bindSums({
    type: UInt64,
    sums: { total: UInt64 },
    add: ({ total }, groups, [weights]) => (weights ? total.add(groups, weights) : total.count(groups)),
    results: ({ total }) => total,
  });
  return bindKeyed({
    type,
    key,
    inner: [weight],
    rows: (groups, [keys, ...weights]) => ({ groups, keys, args: [weights] }),
    results: (slots) => mapRecords(type, slots, (values, weights) => result(values, doublesOf(weights))),
  });
}

export function totalOf(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}
