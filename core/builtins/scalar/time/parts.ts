/** The parts of a date or a time: its year, its hour. */
import { civilFromDays, daysInMonth } from "../../../columns/time/calendar.ts";
import { type DataType, Int64, UInt8, UInt16, UInt32, UInt64 } from "../../../columns/types.ts";
import { mapUnits, numberUnits, weightedSum } from "../../../kernels/time-units.ts";
import { Timeline } from "../../cast/timeline.ts";
import { keepsOffset } from "../../cast/zone-rules.ts";
import type { Call, ScalarFunction } from "../function.ts";
import { timeArgument, timelineOf, zoneArgument } from "./arguments.ts";
import {
  dayOfMonth,
  dayOfYear,
  ISO_MODE,
  monthNumber,
  monthOf,
  quarterOf,
  weekOf,
  weekYear,
  yearOf,
} from "./days.ts";
import { bindReading, byDay, byWallClock, never, type OfDay, type Reading, secondOfDay } from "./reading.ts";
import { declareSampled, type Sampled } from "./sampled.ts";

/** A part that is named after a unit also takes an interval of that unit, and gives its count. */
function part(
  about: Sampled,
  type: DataType,
  reading: (timeline: Timeline, call: Call) => Reading,
): ScalarFunction {
  return declareSampled(about, [1, 2], (call) => {
    const [{ type: from }] = call.args;
    const isOwnInterval = from.kind === "Interval" && about.aliases?.includes(from.unit.toUpperCase());
    if (isOwnInterval) return { type: Int64, run: ([count]) => count };
    return bindReading(type, reading(timelineOf(call, 0, 1), call));
  });
}

function datePart(about: Sampled, type: DataType, compute: OfDay, period?: OfDay): ScalarFunction {
  return part(about, type, (timeline) => byDay(timeline, compute, period));
}

function timePart(about: Sampled, type: DataType, reading: (timeline: Timeline) => Reading): ScalarFunction {
  return part(about, type, (timeline, call) => {
    timeArgument(call, 0);
    return reading(timeline);
  });
}

function packedDate(day: number): number {
  const date = civilFromDays(day);
  return 10000 * date.year + 100 * date.month + date.day;
}

const isoYear = (day: number): number => weekYear(day, ISO_MODE);

export const DAYS_BEFORE_EPOCH = 719528;

export const dateParts: ScalarFunction[] = [
  datePart(
    { name: "toYear", aliases: ["YEAR"], summary: "The year of a date.", sample: "2024" },
    UInt16,
    yearOf,
  ),
  datePart(
    { name: "toQuarter", aliases: ["QUARTER"], summary: "The quarter, from 1 to 4.", sample: "1" },
    UInt8,
    quarterOf,
    yearOf,
  ),
  datePart(
    { name: "toMonth", aliases: ["MONTH"], summary: "The month, from 1 to 12.", sample: "2" },
    UInt8,
    monthOf,
    yearOf,
  ),
  datePart(
    { name: "toDayOfYear", aliases: ["DAYOFYEAR"], summary: "The day of the year, from 1.", sample: "60" },
    UInt16,
    dayOfYear,
    yearOf,
  ),
  datePart(
    {
      name: "toDayOfMonth",
      aliases: ["DAY", "DAYOFMONTH"],
      summary: "The day of the month, from 1.",
      sample: "29",
    },
    UInt8,
    dayOfMonth,
    monthNumber,
  ),
  datePart(
    { name: "toDaysInMonth", summary: "How many days a date's month has.", sample: "29" },
    UInt8,
    (day) => daysInMonth(yearOf(day), monthOf(day)),
    monthNumber,
  ),
  datePart(
    { name: "toISOYear", summary: "The year that a date's ISO 8601 week is in.", sample: "2024" },
    UInt16,
    isoYear,
  ),
  datePart(
    { name: "toISOWeek", summary: "The ISO 8601 week, from 1 to 53.", sample: "9" },
    UInt8,
    (day) => weekOf(day, ISO_MODE),
    isoYear,
  ),
  datePart(
    { name: "toYYYYMM", summary: "The year and month as one number.", sample: "202402" },
    UInt32,
    (day) => Math.floor(packedDate(day) / 100),
  ),
  datePart(
    { name: "toYYYYMMDD", summary: "The date as one number.", sample: "20240229" },
    UInt32,
    packedDate,
  ),
  part(
    {
      name: "toDaysSinceYearZero",
      aliases: ["TO_DAYS"],
      summary: "Days since 0000-01-01. A time counts in UTC unless a zone is given.",
      sample: "739310",
    },
    UInt32,
    (_timeline, call) =>
      byDay(
        new Timeline(call.args[0].type, zoneArgument(call, 1) ?? "UTC"),
        (day) => day + DAYS_BEFORE_EPOCH,
      ),
  ),
];

function fraction(digits: number): (timeline: Timeline) => Reading {
  return ({ ticksPerSecond }) => {
    const perUnit = ticksPerSecond / 10 ** digits;
    const [size, factor] = perUnit >= 1 ? [perUnit, 1] : [1, 10 ** digits / ticksPerSecond];
    return {
      read: (ticks, to) => numberUnits({ ticks, size }, to, { cycle: ticksPerSecond / size, factor }),
      rises: never,
    };
  };
}

function packedClock(second: number): number {
  return 10000 * Math.floor(second / 3600) + 100 * (Math.floor(second / 60) % 60) + (second % 60);
}

function packedDateAndTime(timeline: Timeline): Reading {
  if (timeline.isDate) return byDay(timeline, (day) => 1e6 * packedDate(day));
  return {
    read: (ticks, to) => {
      const dates = mapUnits(timeline.days(ticks), "i32", packedDate);
      const clocks = mapUnits(
        { ticks: secondOfDay(timeline).read(ticks, "i32"), size: 1 },
        "i32",
        packedClock,
      );
      return weightedSum([dates, 1e6], [clocks, 1], to);
    },
    rises: (low, high) => keepsOffset(timeline.zone, timeline.secondOf(low), timeline.secondOf(high)),
  };
}

export const timeParts: ScalarFunction[] = [
  timePart(
    { name: "toHour", aliases: ["HOUR"], summary: "The hour, from 0 to 23.", sample: "13" },
    UInt8,
    (timeline) => byWallClock(timeline, 3600, 24),
  ),
  timePart(
    { name: "toMinute", aliases: ["MINUTE"], summary: "The minute, from 0 to 59.", sample: "47" },
    UInt8,
    (timeline) => byWallClock(timeline, 60, 60),
  ),
  timePart(
    { name: "toSecond", aliases: ["SECOND"], summary: "The second, from 0 to 59.", sample: "58" },
    UInt8,
    (timeline) => byWallClock(timeline, 1, 60),
  ),
  timePart(
    {
      name: "toMillisecond",
      aliases: ["MILLISECOND"],
      summary: "Milliseconds past the second.",
      sample: "123",
    },
    UInt16,
    fraction(3),
  ),
  timePart(
    {
      name: "toMicrosecond",
      aliases: ["MICROSECOND"],
      summary: "Microseconds past the second.",
      sample: "123456",
    },
    UInt32,
    fraction(6),
  ),
  timePart(
    {
      name: "toNanosecond",
      aliases: ["NANOSECOND"],
      summary: "Nanoseconds past the second.",
      sample: "123456000",
    },
    UInt32,
    fraction(9),
  ),
  part(
    { name: "toYYYYMMDDhhmmss", summary: "The date and time as one number.", sample: "20240229134758" },
    UInt64,
    packedDateAndTime,
  ),
];
