/** Rounding down to any number of any unit. */
import { SECONDS_PER_DAY } from "../../../columns/time/calendar.ts";
import {
  Date16,
  Date32,
  dateTime,
  dateTime64,
  type IntervalUnit,
  isDate,
  isString,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { mapUnits } from "../../../kernels/time-units.ts";
import { scaleOf } from "../../cast/conversion.ts";
import { nanosecondsIn, startOfDayInEpoch } from "../../cast/temporal.ts";
import { inZone, Timeline } from "../../cast/timeline.ts";
import { firstInstantAt, keepsOffset, keepsWholeHours, localDay, startOfDay } from "../../cast/zone-rules.ts";
import { bindRows } from "../declare.ts";
import { type Binding, badArgument, type Call, constantArgument, type ScalarFunction } from "../function.ts";
import { Anything } from "../parameters.ts";
import { Temporal, temporalArgument, unitArgument, zoneFor } from "./arguments.ts";
import {
  addMonthsToDay,
  daysIn,
  digitsOf,
  firstDayOfMonth,
  modulo,
  monthNumber,
  monthsIn,
  roundDown,
} from "./days.ts";
import { bindReading, byDay, byEpoch, bySecond, type OfDay, type Reading } from "./reading.ts";
import { startOfFraction, startOfHour, startOfMonths, wantsWideResult, withinDate } from "./rounding.ts";

interface Step {
  readonly unit: IntervalUnit;
  readonly count: number;
}

const FIRST_MONDAY = 4;
/** Months and quarters are counted from January 1900, and years from the year 0. */
const FIRST_MONTH = 1900 * 12;

/** Undefined for a unit that does not round to a date. */
function dateRounding({ unit, count }: Step): OfDay | undefined {
  if (unit === "Week") return (day) => FIRST_MONDAY + roundDown(day - FIRST_MONDAY, 7 * count);
  if (unit === "Year") return (day) => startOfMonths(day, 12 * count);
  const months = monthsIn[unit];
  if (!months) return undefined;
  return (day) => firstDayOfMonth(FIRST_MONTH + roundDown(monthNumber(day) - FIRST_MONTH, months * count));
}

/** Several hours are counted on the wall clock from each midnight. */
function startOfHours(timeline: Timeline, count: number, earliest: number): Reading {
  const { zone } = timeline;
  const startOf = (hour: number): number => {
    const day = Math.floor(hour / 24);
    const local = day * SECONDS_PER_DAY + 3600 * roundDown(modulo(hour, 24), count);
    return Math.max(firstInstantAt(zone, local), earliest);
  };
  return {
    read: (ticks, to) => mapUnits(timeline.wallClock(ticks, 3600), to, startOf),
    rises: (low, high) =>
      keepsOffset(zone, timeline.secondOf(low) - SECONDS_PER_DAY, timeline.secondOf(high)),
  };
}

/** Gives seconds. `isNarrow` says that they must not come before 1970. */
function timeRounding(timeline: Timeline, { unit, count }: Step, isNarrow: boolean): Reading {
  const { zone } = timeline;
  const earliest = isNarrow ? 0 : -Infinity;
  if (unit === "Day") {
    return byDay(timeline, (day) => (isNarrow ? startOfDayInEpoch : startOfDay)(zone, roundDown(day, count)));
  }
  if (unit === "Hour")
    return count === 1 ? startOfHour(timeline, earliest) : startOfHours(timeline, count, earliest);
  const seconds = unit === "Minute" ? 60 * count : count;
  if (seconds % 60 === 0 || 60 % seconds === 0 || keepsWholeHours(zone))
    return byEpoch(timeline, seconds, seconds);
  return bySecond(timeline, (instant) => {
    const midnight = startOfDay(zone, localDay(zone, instant));
    return Math.max(midnight + roundDown(instant - midnight, seconds), earliest);
  });
}

function checkUnit(call: Call, index: number, unit: IntervalUnit): void {
  const type = temporalArgument(call, index);
  if (digitsOf[unit] && type.kind !== "DateTime64")
    badArgument(call, index, `a DateTime64 to round to a ${unit}`);
  if (isDate(type) && !daysIn[unit] && !monthsIn[unit])
    badArgument(call, index, `a time to round to a ${unit}`);
}

/** A wide result is a Date32 or a DateTime64, which reach back before 1970. */
function bindRounding(call: Call, index: number, step: Step, isWide: boolean): Binding {
  checkUnit(call, index, step.unit);
  const { type } = call.args[index];
  const zone = zoneFor(call, index, 2);
  const timeline = new Timeline(type, zone);
  const digits = digitsOf[step.unit];
  if (digits) {
    return bindReading(
      dateTime64(digits, zone),
      startOfFraction(scaleOf(type), digits, digits, step.count),
      index,
    );
  }
  const round = dateRounding(step);
  if (!round)
    return bindReading(
      isWide ? dateTime64(0, zone) : dateTime(zone),
      timeRounding(timeline, step, !isWide),
      index,
    );
  return bindReading(
    isWide ? Date32 : Date16,
    byDay(timeline, isWide ? round : (day) => withinDate(round(day))),
    index,
  );
}

/** Counts whole steps from an origin, which is the third argument, and gives the type of the first. */
function bindRoundingFromOrigin(call: Call, { unit, count }: Step): Binding {
  checkUnit(call, 0, unit);
  const [{ type }, , { type: originType }] = call.args;
  if (originType.kind !== type.kind || scaleOf(originType) !== scaleOf(type)) {
    fail(
      "BAD_ARGUMENTS",
      `The origin given to ${call.name} must be of type ${type.name}, not ${originType.name}`,
    );
  }
  const origin = BigInt(constantArgument(call, 2) as number | bigint);
  const zone = zoneFor(call, 0, 3);
  const timeline = new Timeline(type, zone);
  const nanosecondsPerTick = timeline.isDate ? nanosecondsIn.Day : BigInt(1e9 / timeline.ticksPerSecond);
  const months = count * (monthsIn[unit] ?? 0);
  const round = (ticks: bigint): bigint => {
    if (ticks < origin) fail("BAD_ARGUMENTS", `The origin given to ${call.name} must not be after the value`);
    if (months) return lastMonthStep(timeline, origin, ticks, months);
    const rest = ((ticks - origin) * nanosecondsPerTick) % (BigInt(count) * nanosecondsIn[unit]);
    return ticks - rest / nanosecondsPerTick;
  };
  return bindRows(call, {
    args: [Temporal, Anything, Anything, Anything],
    returns: inZone(type, zone),
    row: (ticks) => round(BigInt(ticks)),
  });
}

function lastMonthStep(timeline: Timeline, origin: bigint, ticks: bigint, months: number): bigint {
  const dayOf = (value: bigint): number => timeline.dayOf(timeline.isDate ? Number(value) : value);
  const ticksPerDay = timeline.isDate ? 1n : BigInt(SECONDS_PER_DAY * timeline.ticksPerSecond);
  const after = (count: number): bigint =>
    origin + BigInt(addMonthsToDay(dayOf(origin), count) - dayOf(origin)) * ticksPerDay;
  const guess = roundDown(monthNumber(dayOf(ticks)) - monthNumber(dayOf(origin)), months);
  return after(after(guess) > ticks ? guess - months : guess);
}

function stepArgument(call: Call): Step {
  const { type } = call.args[1];
  if (type.kind !== "Interval") badArgument(call, 1, "an interval");
  const count = Number(constantArgument(call, 1));
  if (count <= 0 || count >= 2 ** 32) {
    fail("ARGUMENT_OUT_OF_BOUND", `The interval given to ${call.name} must have from 1 to 4294967295 units`);
  }
  return { unit: type.unit, count };
}

export const toStartOfInterval: ScalarFunction = {
  name: "toStartOfInterval",
  aliases: ["time_bucket", "date_bin"],
  summary: "Rounds a date or a time down to a multiple of an interval, optionally counted from an origin.",
  examples: [
    ["toStartOfInterval(toDateTime('2024-02-29 13:47:58'), INTERVAL 20 MINUTE)", "2024-02-29 13:40:00"],
    ["toStartOfInterval(toDate('2024-02-29'), INTERVAL 1 MONTH, toDate('2020-01-15'))", "2024-02-15"],
  ],
  arity: [2, 4],
  bind: (call) => {
    const hasOrigin = call.args.length > 2 && !isString(call.args[2].type);
    if (hasOrigin) return bindRoundingFromOrigin(call, stepArgument(call));
    if (call.args.length > 3) badArgument(call, 2, "a date or a time");
    return bindRounding(call, 0, stepArgument(call), wantsWideResult(call));
  },
};

export const dateTrunc: ScalarFunction = {
  name: "dateTrunc",
  aliases: ["DATE_TRUNC", "date_trunc"],
  summary: "Rounds a date or a time down to the start of a named unit. Weeks start on Monday.",
  examples: [["dateTrunc('month', toDateTime('2024-02-29 13:47:58'))", "2024-02-01"]],
  arity: [2, 3],
  cheap: true,
  bind: (call) => {
    const { kind } = call.args[1].type;
    return bindRounding(
      call,
      1,
      { unit: unitArgument(call, 0), count: 1 },
      kind === "Date32" || kind === "DateTime64",
    );
  },
};
