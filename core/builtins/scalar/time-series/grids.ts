/** Regular grids of times, given as a start, an end and a step in seconds. */
import { eachRow } from "../../../columns/convert.ts";
import {
  type ArrayType,
  array,
  baseType,
  type DataType,
  dateTime64,
  isDateTime,
  isInteger,
  tuple,
} from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { scaleOf } from "../../cast/conversion.ts";
import { scalar } from "../declare.ts";
import type { Call } from "../function.ts";
import { Anything, listOf, type Parameter } from "../parameters.ts";

type Ticks = number | bigint;

const MOST_POINTS = 1e7;

const Time: Parameter<Ticks> = {
  expected: "a DateTime, a DateTime64 or a UInt32",
  accepts: (type) => isDateTime(type) || type.name === "UInt32",
};

const Step: Parameter<Ticks> = {
  expected: "an integer or a Decimal",
  accepts: (type) => isInteger(type) || type.kind === "Decimal",
};

function pointType([start, end, step]: readonly DataType[]): DataType {
  const scale = Math.max(...[start, end, step].map(scaleOf));
  if (scale > 0 || start.kind === "DateTime64" || end.kind === "DateTime64")
    return dateTime64(scale, start.kind === "DateTime64" ? start.zone : undefined);
  return start;
}

function gridMaker({ name, args }: Call): (...bounds: Ticks[]) => bigint[] {
  const types = args.slice(0, 3).map(({ type }) => type);
  const factors = types.map((type) => 10n ** BigInt(scaleOf(pointType(types)) - scaleOf(type)));
  return (...bounds) => {
    const [start, end, step] = bounds.map((ticks, i) => BigInt(ticks) * factors[i]);
    if (end < start) fail("BAD_ARGUMENTS", `The end given to ${name} must not be before the start`);
    if (end > start && step <= 0n) fail("BAD_ARGUMENTS", `The step given to ${name} must be positive`);
    const points = end > start ? Number((end - start) / step) + 1 : 1;
    if (points > MOST_POINTS) fail("TOO_LARGE_ARRAY_SIZE", `Function ${name} would make ${points} times`);
    return eachRow(points, (i) => start + BigInt(i) * step);
  };
}

export const timeSeriesRange = scalar({
  name: "timeSeriesRange",
  summary: "The times from a start to an end, both included, a step of so many seconds apart.",
  examples: [["timeSeriesRange(toUInt32(100), toUInt32(130), 15)", "[100,115,130]"]],
  args: [Time, Time, Step],
  returns: (types) => array(pointType(types)),
  prepare: gridMaker,
});

export const timeSeriesFromGrid = scalar({
  name: "timeSeriesFromGrid",
  summary: "Pairs each time that timeSeriesRange gives with an array's element, leaving out the NULLs.",
  examples: [["timeSeriesFromGrid(toUInt32(100), toUInt32(130), 15, [1, NULL, 3])", "[(100,1),(130,3)]"]],
  args: [Time, Time, Step, listOf(Anything)],
  returns: (types) => array(tuple([pointType(types), baseType((types[3] as ArrayType).element)])),
  prepare: (call) => {
    const gridOf = gridMaker(call);
    return (start, end, step, values) => {
      const times = gridOf(start, end, step);
      if (times.length !== values.length) {
        fail("BAD_ARGUMENTS", `The grid has ${times.length} times, but there are ${values.length} values`);
      }
      return times.map((time, i): Value[] => [time, values[i]]).filter(([, value]) => value !== null);
    };
  },
});
