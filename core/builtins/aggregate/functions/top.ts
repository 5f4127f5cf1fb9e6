/** The most frequent values. See states/frequent.ts for the sketch. */
import { ArrayColumn, NumberColumn, TupleColumn } from "../../../columns/column.ts";
import { array, isInteger, tuple, UInt64 } from "../../../columns/types.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { type AggregateCall, type AggregateFunction, type BoundAggregate, badArgument } from "../function.ts";
import { badParameter, integerParameter, stringParameter } from "../parameters.ts";
import { bindFrequent } from "../states/frequent.ts";

const MAX_SIZE = 0xffffff;
/** Small sketches gain more in accuracy from some spare room than they lose in size. */
const LEAST_CAPACITY = 64;

/** The second parameter of `approx_top_k` is the sketch's capacity, and that of `topK` its ratio to N. */
function bindTop(call: AggregateCall, isApprox: boolean): BoundAggregate {
  const [value, weight] = call.args;
  if (weight && !isInteger(weight)) badArgument(call, 1, "an integer");
  const [size = 10, room] = [0, 1].map((i) =>
    integerParameter(call, i, [1, MAX_SIZE], "ARGUMENT_OUT_OF_BOUND"),
  );
  const capacity = isApprox ? (room ?? 3 * size) : size * (room ?? 3);
  if (capacity > MAX_SIZE)
    badParameter(call, 0, `such that at most ${MAX_SIZE} values are tracked`, "ARGUMENT_OUT_OF_BOUND");
  const mode = stringParameter(call, 2);
  if (mode !== undefined && mode !== "counts") badParameter(call, 2, "'counts'");
  const withCounts = isApprox || mode !== undefined;
  return bindFrequent({
    type: array(withCounts ? tuple([value, UInt64, UInt64], ["item", "count", "error"]) : value),
    value,
    size,
    capacity: Math.max(capacity, size, LEAST_CAPACITY),
    results: ({ values, counts, errors, offsets }) => {
      if (!withCounts) return new ArrayColumn(values, offsets);
      const numbers = [counts, errors].map((each) => new NumberColumn(convertNumbers(each, "u64")));
      return new ArrayColumn(new TupleColumn([values, ...numbers], values.length), offsets);
    },
  });
}

export const topK: AggregateFunction = {
  name: "topK",
  summary:
    "Estimates the N most frequent values, ten by default. The other parameters are how many times N values to track, 3 by default, and 'counts' to add each one's count and its greatest error.",
  examples: [["SELECT topK(2)(intDiv(number * number, 20)) FROM numbers(8)", "[0,1]"]],
  arity: [1, 1],
  parameters: [0, 3],
  bind: (call) => bindTop(call, false),
};

export const topKWeighted: AggregateFunction = {
  name: "topKWeighted",
  summary: "As topK, with each row counted as many times as its second argument says.",
  examples: [["SELECT topKWeighted(3)(number, number) FROM numbers(1000)", "[999,998,997]"]],
  arity: [2, 2],
  parameters: [0, 3],
  bind: (call) => bindTop(call, false),
};

export const approxTopK: AggregateFunction = {
  name: "approx_top_k",
  anyCase: true,
  aliases: ["approx_top_count"],
  summary: "As topK with counts. The second parameter is how many values to track.",
  examples: [["SELECT approx_top_k(1)(number > 0) FROM numbers(4)", "[(1,3,0)]"]],
  arity: [1, 1],
  parameters: [0, 3],
  bind: (call) => bindTop(call, true),
};

export const approxTopSum: AggregateFunction = {
  name: "approx_top_sum",
  anyCase: true,
  summary: "As topKWeighted with counts. The second parameter is how many values to track.",
  examples: [["SELECT approx_top_sum(1)(number % 2, number) FROM numbers(4)", "[(1,4,0)]"]],
  arity: [2, 2],
  parameters: [0, 3],
  bind: (call) => bindTop(call, true),
};
