/** Prometheus's range functions, computed at each point of a regular grid from the window that ends there. */
import type { PlainColumn } from "../../../columns/column.ts";
import { eachRow, valuesOf } from "../../../columns/convert.ts";
import { array, type DataType, isInteger, nullable } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { doublesOf, scaleOf } from "../../cast/conversion.ts";
import type { AggregateCall, AggregateFunction, BoundAggregate } from "../function.ts";
import { badParameter } from "../parameters.ts";
import { preparing } from "../rows.ts";
import { bindRecords, rowsPassing } from "../states/records.ts";
import { bindSeries, distinctSamples } from "../statistics/samples.ts";
import {
  extrapolatedChange,
  fitLine,
  instantDelta,
  instantRate,
  type OfWindow,
  overSteps,
  rate,
} from "../statistics/windows.ts";

const MOST_POINTS = 0xffffff;
const SECONDS_IN: Readonly<Record<string, number>> = {
  ms: 0.001,
  s: 1,
  m: 60,
  h: 3600,
  d: 86400,
  w: 604800,
  y: 31536000,
};

/** In the ticks of the samples' times. All but `start` are counted from it, which keeps them exact as doubles. */
interface Grid {
  readonly start: bigint;
  readonly step: number;
  readonly width: number;
  readonly points: number;
  readonly ticksPerSecond: number;
}

/** A number of seconds, or a duration such as `1h30m`. */
function secondsIn(text: string): number {
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  if (!/^(\d+(ms|[smhdwy]))+$/.test(text)) return NaN;
  return [...text.matchAll(/(\d+)(\D+)/g)].reduce(
    (total, [, count, unit]) => total + Number(count) * SECONDS_IN[unit],
    0,
  );
}

function ticksParameter(call: AggregateCall, index: number, scale: number): bigint {
  const { type, value } = call.parameters[index];
  if (isInteger(type) || ["Decimal", "DateTime", "DateTime64"].includes(type.kind)) {
    return (BigInt(value as number | bigint) * 10n ** BigInt(scale)) / 10n ** BigInt(scaleOf(type));
  }
  const seconds = typeof value === "string" ? secondsIn(value) : type.kind === "Float" ? Number(value) : NaN;
  if (!Number.isFinite(seconds))
    badParameter(call, index, "a time, a number of seconds or a duration such as '5m'");
  return BigInt(Math.round(seconds * 10 ** scale));
}

function gridOf(call: AggregateCall, time: DataType): Grid {
  const scale = scaleOf(time);
  const [start, end, step, width] = eachRow(4, (i) => ticksParameter(call, i, scale));
  if (end < start) badParameter(call, 1, "an end that is not before the start");
  if (end > start && step <= 0n) badParameter(call, 2, "a positive step");
  if (width < 0n) badParameter(call, 3, "a window that is not negative");
  const points = end > start ? Number((end - start) / step) + 1 : 1;
  if (points > MOST_POINTS)
    fail("BAD_ARGUMENTS", `The grid of ${call.name} has more than ${MOST_POINTS} points`);
  return { start, step: Number(step), width: Number(width), points, ticksPerSecond: 10 ** scale };
}

/** A window includes its end but not its start. */
function overGrid(grid: Grid, compute: OfWindow, [stamps, samples]: PlainColumn[]): Value {
  const ticks = Float64Array.from(valuesOf(stamps), (stamp) => Number(BigInt(stamp as bigint) - grid.start));
  const seconds = (count: number): number => count / grid.ticksPerSecond;
  const [times, values] = [ticks.map(seconds), doublesOf(samples)];
  let [from, to] = [0, 0];
  return eachRow(grid.points, (point) => {
    const end = point * grid.step;
    while (ticks[to] <= end) to++;
    while (ticks[from] <= end - grid.width) from++;
    if (from === to) return null;
    return compute({
      times: times.subarray(from, to),
      values: values.subarray(from, to),
      start: seconds(end - grid.width),
      end: seconds(end),
    });
  });
}

function bindGrid(call: AggregateCall, compute: OfWindow): BoundAggregate {
  return bindSeries(call, (time, value) => {
    const grid = gridOf(call, time);
    const records = bindRecords([time, value], array(nullable(value)), (times, values) =>
      overGrid(grid, compute, distinctSamples(times, values)),
    );
    // Rounding to a double keeps order, so this drops only samples that are in no window.
    const [first, last] = [-grid.width, (grid.points - 1) * grid.step].map((ticks) =>
      Number(grid.start + BigInt(ticks)),
    );
    return preparing(records, (groups, args) =>
      rowsPassing(groups, args, args[0], (at) => at >= first && at <= last),
    );
  });
}

function example(name: string, more: string, shown: string): AggregateFunction["examples"] {
  return [[`SELECT ${name}(0, 20, 20, 40${more})([0, 10, 20]::Array(UInt32), [10., 30., 20.])`, shown]];
}

function toGrid(name: string, what: string, shown: string, compute: OfWindow): AggregateFunction {
  return {
    name,
    summary: `${what}, at each point of a grid. The parameters are the grid's start, end and step, and the window's width.`,
    examples: example(name, "", shown),
    arity: [2, 2],
    parameters: [4, 4],
    bind: (call) => bindGrid(call, compute),
  };
}

export const grids: AggregateFunction[] = [
  {
    ...toGrid(
      "timeSeriesResampleToGridWithStaleness",
      "The latest value in a window",
      "[10,20]",
      ({ values }) => values[values.length - 1],
    ),
    aliases: ["timeSeriesLastToGrid"],
  },
  toGrid(
    "timeSeriesDeltaToGrid",
    "The change of a gauge, extrapolated to a whole window",
    "[NULL,12.5]",
    (window) => extrapolatedChange(window, false),
  ),
  toGrid(
    "timeSeriesIncreaseToGrid",
    "The growth of a counter, extrapolated to a whole window",
    "[NULL,50]",
    (window) => extrapolatedChange(window, true),
  ),
  toGrid("timeSeriesRateToGrid", "The growth a second of a counter in a window", "[NULL,1.25]", rate),
  toGrid(
    "timeSeriesInstantDeltaToGrid",
    "The change between the last two samples in a window",
    "[NULL,-10]",
    instantDelta,
  ),
  toGrid(
    "timeSeriesInstantRateToGrid",
    "The growth a second of a counter between the last two samples in a window",
    "[NULL,2]",
    instantRate,
  ),
  toGrid(
    "timeSeriesDerivToGrid",
    "The slope of the least-squares line through a window",
    "[NULL,0.5]",
    (window) => fitLine(window)?.slope ?? null,
  ),
  toGrid(
    "timeSeriesChangesToGrid",
    "How often the value changes in a window",
    "[0,2]",
    overSteps((before, after) => Number(after !== before)),
  ),
  toGrid(
    "timeSeriesResetsToGrid",
    "How often the value falls in a window",
    "[0,1]",
    overSteps((before, after) => Number(after < before)),
  ),
];

export const timeSeriesPredictLinearToGrid: AggregateFunction = {
  name: "timeSeriesPredictLinearToGrid",
  summary:
    "Like timeSeriesDerivToGrid, but gives the line's value so many seconds, the fifth parameter, after each point.",
  examples: example("timeSeriesPredictLinearToGrid", ", 10", "[NULL,30]"),
  arity: [2, 2],
  parameters: [5, 5],
  bind(call) {
    const ahead = Number(ticksParameter(call, 4, 9)) / 1e9;
    return bindGrid(call, (window) => fitLine(window)?.at(window.end + ahead) ?? null);
  },
};
