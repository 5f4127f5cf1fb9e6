import { interval, intervalUnits } from "../../../columns/types.ts";
import type { ScalarFunction } from "../function.ts";
import { unitArgument } from "../time/arguments.ts";
import { bindCast } from "./cast.ts";

export const toIntervals = intervalUnits.map(
  (unit): ScalarFunction => ({
    name: `toInterval${unit}`,
    summary: `An interval of so many ${unit.toLowerCase()}s.`,
    examples: [[`toTypeName(toInterval${unit}(3))`, `Interval${unit}`]],
    arity: [1, 1],
    bind: (call) => bindCast(call, interval(unit)),
  }),
);

export const toInterval: ScalarFunction = {
  name: "toInterval",
  summary: "An interval of so many of a named unit.",
  examples: [["addDate(toDate('2024-02-27'), toInterval(3, 'day'))", "2024-03-01"]],
  arity: [2, 2],
  bind: (call) => bindCast(call, interval(unitArgument(call, 1))),
};
