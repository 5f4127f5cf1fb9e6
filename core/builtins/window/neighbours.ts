/** Functions that look at another row. */
import { type Column, NumberColumn } from "../../columns/column.ts";
import { concatColumns } from "../../columns/concat.ts";
import { defaultColumn, valuesOf } from "../../columns/convert.ts";
import {
  baseType,
  type DataType,
  Float64,
  isDateTime,
  isInteger,
  isNumber,
  sameType,
  withoutLowCardinality,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { type AggregateCall, badArgument } from "../aggregate/function.ts";
import { caster } from "../cast/cast.ts";
import { findCommonType } from "../cast/common-type.ts";
import type { BoundWindow, Spans, WindowFunction, WindowRows } from "./function.ts";

interface Lookup {
  readonly within: "frame" | "partition";
  readonly leastOffset: number;
  target(row: number, offset: number, spans: Spans): number;
}

/** The arguments are the value, an optional offset, and an optional value for rows without a target. */
function bindLookup(call: AggregateCall, { within, leastOffset, target }: Lookup): BoundWindow {
  const [given, offsetType, fallbackType] = call.args;
  const type = withoutLowCardinality(given);
  if (offsetType && !isInteger(offsetType)) badArgument(call, 1, "an integer");
  const common = fallbackType && findCommonType([type, fallbackType]);
  if (fallbackType && !(common && sameType(withoutLowCardinality(common), type))) {
    fail(
      "BAD_ARGUMENTS",
      `The default of ${call.name} has type ${fallbackType.name}, which does not fit ${type.name}`,
    );
  }
  const run = (rows: WindowRows, [values, offsetColumn, fallback]: readonly Column[]): Column => {
    const spans = rows[within];
    const offsets = offsetColumn && valuesOf(offsetColumn);
    const picks = new Uint32Array(rows.count);
    for (let row = 0; row < rows.count; row++) {
      const offset = offsets ? Number(offsets[row]) : 1;
      if (offset < leastOffset)
        fail("BAD_ARGUMENTS", `The offset of ${call.name} must be at least ${leastOffset}`);
      const other = target(row, offset, spans);
      picks[row] = other >= spans.starts[row] && other < spans.ends[row] ? other : rows.count + row;
    }
    const fallbacks = fallback ? caster(fallbackType, type)(fallback) : defaultColumn(type, rows.count);
    return concatColumns([values, fallbacks]).take(picks);
  };
  return { type, run };
}

const sample = (call: string): string =>
  `SELECT groupArray(v) FROM (SELECT ${call} OVER (ORDER BY number) AS v FROM numbers(1, 3))`;

function shift(name: string, direction: 1 | -1, within: Lookup["within"], result: string): WindowFunction {
  const side = direction > 0 ? "after" : "before";
  return {
    name,
    anyCase: true,
    summary: `The value some rows ${side} this one, or a default if that is outside the ${within}.`,
    examples: [[sample(`${name}(number, 1, 9)`), result]],
    arity: [1, 3],
    bind: (call) =>
      bindLookup(call, { within, leastOffset: 0, target: (row, offset) => row + direction * offset }),
  };
}

export const lag = shift("lag", -1, "partition", "[9,1,2]");
export const lead = shift("lead", 1, "partition", "[2,3,9]");
export const lagInFrame = shift("lagInFrame", -1, "frame", "[9,1,2]");
export const leadInFrame = shift("leadInFrame", 1, "frame", "[9,9,9]");

export const nthValue: WindowFunction = {
  name: "nth_value",
  anyCase: true,
  summary: "The value in the frame's nth row, counted from 1.",
  examples: [[sample("nth_value(number, 2)"), "[0,2,2]"]],
  arity: [2, 2],
  bind: (call) =>
    bindLookup(call, {
      within: "frame",
      leastOffset: 1,
      target: (row, n, { starts }) => starts[row] + n - 1,
    }),
};

const SECONDS_IN: Readonly<Record<string, number>> = {
  ...{ Nanosecond: 1e-9, Microsecond: 1e-6, Millisecond: 1e-3 },
  ...{ Second: 1, Minute: 60, Hour: 3600, Day: 86400, Week: 604800 },
};

export const nonNegativeDerivative: WindowFunction = {
  name: "nonNegativeDerivative",
  summary:
    "How fast a metric has risen since the row before, per second or per given interval. A fall gives 0.",
  examples: [[sample("nonNegativeDerivative(number * 10, toDateTime(number * 2))"), "[0,5,5]"]],
  arity: [2, 3],
  bind(call) {
    const [metric, time, interval] = call.args;
    if (!isNumber(baseType(metric))) badArgument(call, 0, "a number");
    if (!isDateTime(time)) return badArgument(call, 1, "a DateTime or a DateTime64");
    const unit = interval ? SECONDS_IN[interval.kind === "Interval" ? interval.unit : ""] : 1;
    if (!unit) badArgument(call, 2, "an interval of a fixed length");
    const ticksPerSecond = time.kind === "DateTime64" ? 10 ** time.scale : 1;
    const run = (
      { count, partition }: WindowRows,
      [metrics, times, intervals]: readonly Column[],
    ): Column => {
      const [values, ticks] = [doublesOf(metrics, metric), valuesOf(times) as (number | bigint)[]];
      const rates = new Float64Array(count).map((_, row) => {
        const seconds =
          row > partition.starts[row]
            ? Number(BigInt(ticks[row]) - BigInt(ticks[row - 1])) / ticksPerSecond
            : 0;
        const span = unit * Number(intervals?.get(row) ?? 1);
        return seconds > 0 ? Math.max(0, ((values[row] - values[row - 1]) / seconds) * span) : 0;
      });
      return new NumberColumn(rates);
    };
    return { type: Float64, run };
  },
};

function doublesOf(column: Column, type: DataType): number[] {
  return valuesOf(caster(type, Float64)(column)) as number[];
}
