/** Aggregates that give a time series, as an array of (time, value). */

import type { PlainColumn } from "../../../columns/column.ts";
import { eachRow, valuesOf } from "../../../columns/convert.ts";
import { array, Float64, Int64, isInteger, tuple } from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { checkDomains, nativeNumbers } from "../doubles.ts";
import type { AggregateFunction } from "../function.ts";
import { bindObjects } from "../states/objects.ts";
import { bindRecords } from "../states/records.ts";
import { bindSeries, distinctSamples } from "../statistics/samples.ts";

export const timeSeriesGroupArray: AggregateFunction = {
  name: "timeSeriesGroupArray",
  summary: "The samples in order of time. Of those with one time, it keeps the greatest.",
  examples: [["SELECT timeSeriesGroupArray([9, 5, 9]::Array(UInt32), [1., 2., 3.])", "[(5,2),(9,3)]"]],
  arity: [2, 2],
  bind: (call) =>
    bindSeries(call, (...sample) =>
      bindRecords(sample, array(tuple(sample)), (allTimes, allValues) => {
        const [times, values] = distinctSamples(allTimes, allValues);
        return eachRow(times.length, (i) => [times.get(i), values.get(i)]);
      }),
    ),
};

type Samples = readonly (readonly Value[])[];

function lastTwo(kept: Samples, more: Samples): Samples {
  const samples = [...kept, ...more].sort((a, b) => compareValues(b, a));
  return samples.filter(([time], i) => time !== samples[i - 1]?.[0]).slice(0, 2);
}

export const timeSeriesLastTwoSamples: AggregateFunction = {
  name: "timeSeriesLastTwoSamples",
  summary: "The two latest samples, the latest first. They are all that an instant rate needs.",
  examples: [
    ["SELECT timeSeriesLastTwoSamples(toUInt32(number), number / 2) FROM numbers(5)", "[(4,2),(3,1.5)]"],
  ],
  arity: [2, 2],
  bind: (call) =>
    bindSeries(call, (...sample) =>
      bindObjects<Samples>({
        type: array(tuple(sample)),
        stateType: array(tuple(sample)),
        start: () => [],
        add: (kept, time, value) => lastTwo(kept, [[time, value]]),
        merge: lastTwo,
        save: (kept) => kept,
        result: (kept) => kept,
        byteSize: () => 192,
      }),
    ),
};

/** What a series adds at a time that is `before` one of its samples, given the slope that leads there. */
type Share = (value: number, slope: number, before: number) => number;

/** The samples are sorted by series, and then by time. A series counts from its first sample to its last. */
function sumSeries(share: Share, ids: PlainColumn, stamps: PlainColumn, samples: PlainColumn): Value {
  const [series, times, values] = [valuesOf(ids), valuesOf(stamps) as bigint[], doublesOf(samples)];
  const axis = [...new Set(times)].sort(compareValues);
  const places = new Map(axis.map((time, place) => [time, place]));
  const totals = new Float64Array(axis.length);
  for (const [i, time] of times.entries()) {
    const [end, isFirst] = [places.get(time) as number, series[i] !== series[i - 1]];
    const start = isFirst ? end : (places.get(times[i - 1]) as number) + 1;
    const slope = isFirst ? 0 : (values[i] - values[i - 1]) / Number(time - times[i - 1]);
    for (let place = start; place <= end; place++)
      totals[place] += share(values[i], slope, Number(time - axis[place]));
  }
  return axis.map((time, place) => [time, totals[place]]);
}

function groupSum(name: string, summary: string, shown: string, share: Share): AggregateFunction {
  return {
    name,
    summary,
    examples: [
      [
        `SELECT ${name}(id, t, v) FROM values('id UInt64, t Int64, v Float64', (1, 0, 0), (1, 4, 8), (2, 1, 5))`,
        shown,
      ],
    ],
    arity: [3, 3],
    bind(call) {
      const integers = { expected: "an integer", has: isInteger };
      checkDomains(call, integers, integers, nativeNumbers);
      return bindRecords(call.args, array(tuple([Int64, Float64])), (ids, times, values) =>
        sumSeries(share, ids, times, values),
      );
    },
  };
}

export const groupSums = [
  groupSum(
    "timeSeriesGroupSum",
    "Takes a series' id, a time and a value. At every time, it adds up all the series, interpolating those that have no sample then.",
    "[(0,0),(1,7),(4,8)]",
    (value, slope, before) => value - slope * before,
  ),
  groupSum(
    "timeSeriesGroupRateSum",
    "Like timeSeriesGroupSum, but adds up the slopes of the series.",
    "[(0,0),(1,2),(4,2)]",
    (_value, slope) => slope,
  ),
];
