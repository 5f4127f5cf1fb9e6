/** Aggregates of intervals, each given as a start and an end of one type. */
import type { PlainColumn } from "../../../columns/column.ts";
import { valuesOf } from "../../../columns/convert.ts";
import { sortOrder } from "../../../columns/sort.ts";
import { type DataType, Float64, sameType, UInt64 } from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import { checkDomains, including, nativeNumbers } from "../doubles.ts";
import { type AggregateCall, type AggregateFunction, type BoundAggregate, badArgument } from "../function.ts";
import { bindRecords, skippingNaN } from "../states/records.ts";

function bindIntervals(
  call: AggregateCall,
  type: DataType,
  result: (starts: PlainColumn, ends: PlainColumn) => Value,
): BoundAggregate {
  checkDomains(call, including(nativeNumbers, "Date", "DateTime"));
  if (!sameType(call.args[0], call.args[1]))
    badArgument(call, 1, `of type ${call.args[0].name}, like the first`);
  return skippingNaN(call.args, bindRecords(call.args, type, result));
}

/** Ends that come before their starts are swapped. The bounds are bigints if their type is that wide. */
function coveredLength(starts: PlainColumn, ends: PlainColumn): Value {
  const [firsts, seconds] = [starts, ends].map(valuesOf) as number[][];
  const spans = firsts
    .map((a, i) => (a < seconds[i] ? [a, seconds[i]] : [seconds[i], a]))
    .sort(compareValues);
  if (spans.length === 0) return 0;
  let reached = spans[0][1];
  let total = reached - spans[0][0];
  for (const [start, end] of spans) {
    if (end <= reached) continue;
    if (start > reached) reached = start;
    total += end - reached;
    reached = end;
  }
  return total;
}

export const intervalLengthSum: AggregateFunction = {
  name: "intervalLengthSum",
  summary: "The total length that the intervals cover, counting overlaps once.",
  examples: [["SELECT intervalLengthSum(number, number + 3) FROM numbers(3)", "5"]],
  arity: [2, 2],
  counts: true,
  bind: (call) => bindIntervals(call, call.args[0].kind === "Float" ? Float64 : UInt64, coveredLength),
};

/** The most intervals that are open at once, and where that first happens. `starts` ascend. */
function peak(starts: PlainColumn, ends: PlainColumn): [number, Value] {
  const closings = valuesOf(ends.take(sortOrder([{ column: ends }])));
  let best: [number, Value] = [0, 0];
  let closed = 0;
  for (const [i, start] of valuesOf(starts).entries()) {
    while (closed < closings.length && compareValues(closings[closed], start) <= 0) closed++;
    if (i + 1 - closed > best[0]) best = [i + 1 - closed, start];
  }
  return best;
}

export const maxIntersections: AggregateFunction = {
  name: "maxIntersections",
  summary: "The most intervals that overlap at one point. An interval does not include its end.",
  examples: [["SELECT maxIntersections(number, number + 3) FROM numbers(9)", "3"]],
  arity: [2, 2],
  bind: (call) => bindIntervals(call, UInt64, (starts, ends) => peak(starts, ends)[0]),
};

export const maxIntersectionsPosition: AggregateFunction = {
  name: "maxIntersectionsPosition",
  summary: "The first point at which the most intervals overlap.",
  examples: [["SELECT maxIntersectionsPosition(number, number + 3) FROM numbers(9)", "2"]],
  arity: [2, 2],
  bind: (call) => bindIntervals(call, call.args[0], (starts, ends) => peak(starts, ends)[1]),
};
