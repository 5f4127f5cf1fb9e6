/** Nearly every function of one date or time reads a whole number off it. This is their common form. */
import { NumberColumn } from "../../../columns/column.ts";
import { SECONDS_PER_DAY } from "../../../columns/time/calendar.ts";
import type { DataType } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { Element, NumberArray } from "../../../kernels/element.ts";
import { mapUnits, numberUnits } from "../../../kernels/time-units.ts";
import { elementOfType, numbersIn, storageBounds } from "../../cast/conversion.ts";
import { risingIf } from "../../cast/monotonicity.ts";
import type { Timeline } from "../../cast/timeline.ts";
import { keepsOffset, risesAcrossChanges } from "../../cast/zone-rules.ts";
import type { Binding } from "../function.ts";

export interface Reading {
  /** Numbers that do not fit the element wrap around. */
  read(ticks: NumberArray, to: Element): NumberArray;
  /** Whether the number, before any wrapping, is sure never to fall between two stored values. */
  rises(low: Value, high: Value): boolean;
}

export const always = (): boolean => true;
export const never = (): boolean => false;

/** Reads the argument at `index`. */
export function bindReading(type: DataType, { read, rises }: Reading, index = 0): Binding {
  const element = elementOfType(type);
  const [min, max] = storageBounds(type).map(Number);
  const fits = (low: Value, high: Value): boolean => {
    const ends = read(BigInt64Array.from([low, high] as (number | bigint)[], BigInt), "f64") as Float64Array;
    // Ends out of order have wrapped around 64 bits.
    return min <= ends[0] && ends[0] <= ends[1] && ends[1] <= max;
  };
  return {
    type,
    run: (args) => new NumberColumn(read(numbersIn(args[index]), element)),
    monotonic: risingIf((low, high) => rises(low, high) && fits(low, high)),
  };
}

export type OfDay = (day: number) => number;

/** `compute` rises with the day for as long as `period`, which also rises, stays the same. */
export function byDay(timeline: Timeline, compute: OfDay, period: OfDay = () => 0): Reading {
  return {
    read: (ticks, to) => mapUnits(timeline.days(ticks), to, compute),
    rises: (low, high) =>
      period(timeline.dayOf(low)) === period(timeline.dayOf(high)) && timeline.daysRise(low, high),
  };
}

/** What the wall clock shows: units of so many seconds, counted round a cycle. */
export function byWallClock(timeline: Timeline, unitSeconds: number, cycle: number): Reading {
  const { zone } = timeline;
  const lap = (seconds: number): number => Math.floor(zone.toLocal(seconds) / (unitSeconds * cycle));
  return {
    read: (ticks, to) => numberUnits(timeline.wallClock(ticks, unitSeconds), to, { cycle }),
    rises: (low, high) => {
      const [first, last] = [timeline.secondOf(low), timeline.secondOf(high)];
      return lap(first) === lap(last) && keepsOffset(zone, first, last);
    },
  };
}

export const secondOfDay = (timeline: Timeline): Reading => byWallClock(timeline, 1, SECONDS_PER_DAY);

/** Units of so many seconds since the epoch, as `unit * factor`. */
export function byEpoch(timeline: Timeline, unitSeconds: number, factor = 1, shiftSeconds = 0): Reading {
  const perSecond = timeline.isDate ? 1 : timeline.ticksPerSecond;
  const [size, shift] = [BigInt(unitSeconds) * BigInt(perSecond), shiftSeconds * perSecond];
  return {
    read: (ticks, to) =>
      numberUnits({ ticks: timeline.isDate ? timeline.seconds(ticks) : ticks, size, shift }, to, { factor }),
    rises: always,
  };
}

/** The slow way, a row at a time. `compute` rises with time under any one offset. */
export function bySecond(timeline: Timeline, compute: (seconds: number) => number): Reading {
  return {
    read: (ticks, to) =>
      convertNumbers(
        convertNumbers(
          timeline.seconds(ticks).map((seconds) => compute(seconds)),
          "i64",
        ),
        to,
      ),
    rises: (low, high) =>
      risesAcrossChanges(timeline.zone, timeline.secondOf(low), timeline.secondOf(high), compute),
  };
}
