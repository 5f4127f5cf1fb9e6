/** Summaries of a value that changes along an axis, which is usually time. */
import type { PlainColumn } from "../../../columns/column.ts";
import { eachRow } from "../../../columns/convert.ts";
import { array, Float64, isTemporal, tuple, UInt8 } from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import { checkDomains, including, nativeNumbers, numbers, realsOf, takingReals } from "../doubles.ts";
import type { AggregateFunction } from "../function.ts";
import { badParameter, integerParameter, realParameter } from "../parameters.ts";
import { namedReals } from "../states/moments.ts";
import { bindObjects } from "../states/objects.ts";
import { bindRecords, skippingNaN } from "../states/records.ts";
import { totalOf } from "../states/tallies.ts";

/** Rows that came one after another. The numbers are all bigints if their type is that wide. */
type Run = readonly [rises: number, first: number, last: number];

function joinRuns([rises, first, last]: Run, [more, next, end]: Run): Run {
  return [next > last ? rises + more + (next - last) : rises + more, first, end];
}

const runOf = (value: Value): Run => [typeof value === "bigint" ? 0n : 0, value, value] as unknown as Run;

export const deltaSum: AggregateFunction = {
  name: "deltaSum",
  summary: "Adds up the rises from each row to the next, ignoring the falls. The rows must come in order.",
  examples: [["SELECT deltaSum(arrayJoin([1, 4, 0, 2]))", "5"]],
  arity: [1, 1],
  counts: true,
  bind(call) {
    const [type] = call.args;
    checkDomains(call, {
      expected: "an integer or a float",
      has: (each) => numbers.has(each) && each.kind !== "Decimal",
    });
    const extend = (run: Run | undefined, next: Run): Run => (run ? joinRuns(run, next) : next);
    return bindObjects<Run | undefined>({
      type,
      stateType: tuple([UInt8, type, type, type], ["filled", "rises", "first", "last"]),
      start: () => undefined,
      add: (run, value) => extend(run, runOf(value)),
      merge: (run, [filled, ...next]: readonly [number, ...Run]) => (filled ? extend(run, next) : run),
      save: (run) => (run ? [1, ...run] : [0, 0, 0, 0]),
      result: (run) => run?.[0] ?? 0,
      byteSize: () => 96,
    });
  },
};

type TimedRun = readonly [start: Value, run: Run];

export const deltaSumTimestamp: AggregateFunction = {
  name: "deltaSumTimestamp",
  summary: "Like deltaSum, with a time by which states are put in order, so they may be merged in any order.",
  examples: [["SELECT deltaSumTimestamp(number % 3, number) FROM numbers(6)", "4"]],
  arity: [2, 2],
  counts: true,
  bind(call) {
    checkDomains(call, nativeNumbers, including(nativeNumbers, "Date", "DateTime"));
    const [type, time] = call.args;
    // Merged runs are kept apart, since one that belongs between them may still come.
    return bindObjects<TimedRun[]>({
      type,
      stateType: array(
        tuple([time, tuple([type, type, type], ["rises", "first", "last"])], ["start", "run"]),
      ),
      start: () => [],
      add: (runs, value, at) => {
        const latest = runs.pop();
        runs.push(latest ? [latest[0], joinRuns(latest[1], runOf(value))] : [at, runOf(value)]);
        return runs;
      },
      merge: (runs, more: readonly TimedRun[]) => {
        for (const run of more) runs.push(run);
        return runs;
      },
      save: (runs) => runs,
      result: (runs) =>
        runs.length > 0
          ? runs
              .toSorted(compareValues)
              .map(([, run]) => run)
              .reduce(joinRuns)[0]
          : 0,
      byteSize: (runs) => 32 + 160 * runs.length,
    });
  },
};

type Ends = readonly [leftX: number, leftY: number, rightX: number, rightY: number];

const outermost = (a: Ends, b: Ends): Ends => {
  const [left, right] = [b[0] < a[0] ? b : a, b[2] > a[2] ? b : a];
  return left === right ? left : [left[0], left[1], right[2], right[3]];
};

export const boundingRatio: AggregateFunction = {
  name: "boundingRatio",
  summary: "The slope of the line from the leftmost point (x, y) to the rightmost.",
  examples: [["SELECT boundingRatio(number, number * number) FROM numbers(4)", "3"]],
  arity: [2, 2],
  bind(call) {
    checkDomains(call, including(numbers, "Enum", "Date", "Date32", "DateTime", "DateTime64"));
    const bound = bindObjects<Ends>({
      type: Float64,
      stateType: namedReals("left_x", "left_y", "right_x", "right_y"),
      start: () => [Infinity, NaN, -Infinity, NaN],
      add: (ends, x: number, y: number) => outermost(ends, [x, y, x, y]),
      merge: outermost,
      save: (ends) => ends,
      result: ([leftX, leftY, rightX, rightY]) => (rightY - leftY) / (rightX - leftX),
      byteSize: () => 80,
    });
    return takingReals(call, bound);
  },
};

type Decayed = readonly [total: number, time: number];

export const exponentialMovingAverage: AggregateFunction = {
  name: "exponentialMovingAverage",
  summary:
    "The moving average of a value at the latest time, with weights that halve in the time that the parameter gives. A unit of time without a row counts as zero.",
  examples: [["SELECT exponentialMovingAverage(1)(number, number) FROM numbers(4)", "2.125"]],
  arity: [2, 2],
  parameters: [1, 1],
  bind(call) {
    checkDomains(call, numbers);
    const halfLife = realParameter(call, 0) as number;
    if (!(halfLife > 0)) badParameter(call, 0, "a positive time");
    const combine = (a: Decayed, b: Decayed): Decayed => {
      if (a[1] > b[1]) return combine(b, a);
      return [b[0] + (a[0] && a[0] * 2 ** ((a[1] - b[1]) / halfLife)), b[1]];
    };
    const bound = bindObjects<Decayed>({
      type: Float64,
      stateType: namedReals("total", "time"),
      start: () => [0, -Infinity],
      add: (state, value: number, time: number) => combine(state, [value, time]),
      merge: combine,
      save: (state) => state,
      result: ([total]) => total * (1 - 2 ** (-1 / halfLife)),
      byteSize: () => 64,
    });
    return takingReals(call, bound);
  },
};

/** Of each bucket, the point that makes the largest triangle with the last one kept and the next bucket's mean. */
function keptPoints(xs: Float64Array, ys: Float64Array, count: number): number[] {
  const size = xs.length;
  if (count >= size) return eachRow(size, (i) => i);
  if (count <= 2) return [0, size - 1].slice(0, count);
  const edge = (bucket: number): number =>
    Math.min(size, 1 + Math.floor(bucket * ((size - 2) / (count - 2))));
  const kept = [0];
  for (let bucket = 0; bucket < count - 2; bucket++) {
    const [last, start, end, next] = [kept[bucket], edge(bucket), edge(bucket + 1), edge(bucket + 2)];
    const [x, y] = [xs, ys].map((axis) => totalOf(axis.subarray(end, next)) / (next - end));
    const area = (i: number): number =>
      Math.abs((xs[last] - x) * (ys[i] - ys[last]) - (xs[last] - xs[i]) * (y - ys[last]));
    let best = start;
    for (let i = start + 1; i < end; i++) if (area(i) > area(best)) best = i;
    kept.push(best);
  }
  return [...kept, size - 1];
}

export const largestTriangleThreeBuckets: AggregateFunction = {
  name: "largestTriangleThreeBuckets",
  aliases: ["lttb"],
  summary: "Thins the points (x, y) to so many, keeping the shape of their chart.",
  examples: [["SELECT lttb(3)(number, number = 3) FROM numbers(6)", "[(0,0),(3,1),(5,0)]"]],
  arity: [2, 2],
  parameters: [1, 1],
  bind(call) {
    checkDomains(call, including(numbers, "Date", "Date32", "DateTime", "DateTime64"));
    const count = integerParameter(call, 0, [0, Infinity]) as number;
    const type = array(tuple(call.args.map((arg) => (isTemporal(arg) ? arg : Float64))));
    const thin = (...axes: PlainColumn[]): Value => {
      const reals = axes.map((axis, i) => realsOf(call.args[i], axis));
      const pointAt = (row: number): Value =>
        axes.map((axis, i) => (isTemporal(call.args[i]) ? axis.get(row) : reals[i][row]));
      return keptPoints(reals[0], reals[1], count).map(pointAt);
    };
    return skippingNaN(call.args, bindRecords(call.args, type, thin));
  },
};
