/** Rounding a date or a time down to a fixed unit. `round-to-interval.ts` has the general forms. */
import { daysFromCivil, MAX_DATE } from "../../../columns/time/calendar.ts";
import { Date16, Date32, dateTime, dateTime64, isDate } from "../../../columns/types.ts";
import { numberUnits } from "../../../kernels/time-units.ts";
import { scaleOf } from "../../cast/conversion.ts";
import { startOfDayInEpoch } from "../../cast/temporal.ts";
import type { Timeline } from "../../cast/timeline.ts";
import { startOfDay } from "../../cast/zone-rules.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { temporalArgument, timeArgument, timelineOf, zoneArgument, zoneFor } from "./arguments.ts";
import { firstDayOfMonth, ISO_MODE, modulo, monthNumber, roundDown, startOfWeek, weekYear } from "./days.ts";
import { always, bindReading, byDay, byEpoch, bySecond, type OfDay, type Reading } from "./reading.ts";
import { declareSampled, type Sampled } from "./sampled.ts";
import { modeArgument } from "./week-parts.ts";

export const withinDate = (day: number): number => Math.min(Math.max(day, 0), MAX_DATE);

export const startOfMonths = (day: number, count: number): number =>
  firstDayOfMonth(roundDown(monthNumber(day), count));

function startOfIsoYear(day: number): number {
  return startOfWeek(daysFromCivil(weekYear(day, ISO_MODE), 1, 4), ISO_MODE);
}

function dateTimeline(call: Call, zoneIndex: number): Timeline {
  if (isDate(call.args[0].type) && zoneArgument(call, zoneIndex))
    badArgument(call, 0, "a time if a zone is given");
  return timelineOf(call, 0, zoneIndex);
}

/** Whether the first argument has a wide type, and the settings ask for a result that does too. */
export function wantsWideResult({ args: [{ type }], context }: Call): boolean {
  const isWide = type.kind === "Date32" || type.kind === "DateTime64";
  return isWide && context.settings.enable_extended_results_for_datetime_functions;
}

function bindDate(call: Call, zoneIndex: number, round: OfDay): Binding {
  const timeline = dateTimeline(call, zoneIndex);
  if (wantsWideResult(call)) return bindReading(Date32, byDay(timeline, round));
  return bindReading(
    Date16,
    byDay(timeline, (day) => withinDate(round(day))),
  );
}

function toDate(about: Sampled, round: OfDay): ScalarFunction {
  return declareSampled(about, [1, 2], (call) => bindDate(call, 1, round));
}

function toDayOfWeek(about: Sampled, daysIntoWeek: number): ScalarFunction {
  return declareSampled(about, [1, 3], (call) => {
    const mode = modeArgument(call);
    return bindDate(call, 2, (day) => startOfWeek(day, mode) + daysIntoWeek);
  });
}

export const dateRoundings: ScalarFunction[] = [
  toDate({ name: "toStartOfYear", summary: "The first day of the year.", sample: "2024-01-01" }, (day) =>
    startOfMonths(day, 12),
  ),
  toDate(
    { name: "toStartOfISOYear", summary: "The Monday of the ISO year's first week.", sample: "2024-01-01" },
    startOfIsoYear,
  ),
  toDate(
    { name: "toStartOfQuarter", summary: "The first day of the quarter.", sample: "2024-01-01" },
    (day) => startOfMonths(day, 3),
  ),
  toDate({ name: "toStartOfMonth", summary: "The first day of the month.", sample: "2024-02-01" }, (day) =>
    startOfMonths(day, 1),
  ),
  toDate(
    {
      name: "toLastDayOfMonth",
      aliases: ["LAST_DAY"],
      summary: "The month's last day.",
      sample: "2024-02-29",
    },
    (day) => firstDayOfMonth(monthNumber(day) + 1) - 1,
  ),
  toDate({ name: "toMonday", summary: "The Monday on or before a date.", sample: "2024-02-26" }, (day) =>
    startOfWeek(day, ISO_MODE),
  ),
  toDayOfWeek(
    {
      name: "toStartOfWeek",
      summary: "The week's first day: Sunday, or Monday in odd modes.",
      sample: "2024-02-25",
    },
    0,
  ),
  toDayOfWeek(
    {
      name: "toLastDayOfWeek",
      summary: "The week's last day: Saturday, or Sunday in odd modes.",
      sample: "2024-03-02",
    },
    6,
  ),
];

/** Hours follow the wall clock, which in some zones is a fraction of an hour off UTC. */
export function startOfHour(timeline: Timeline, earliest = -Infinity): Reading {
  const slow = bySecond(timeline, (seconds) => {
    const start = seconds - modulo(timeline.zone.toLocal(seconds), 3600);
    return seconds >= earliest ? Math.max(start, earliest) : start;
  });
  const fast = byEpoch(timeline, 3600, 3600);
  return {
    read: (ticks, to) => {
      const isWholeHours = timeline.offsets(ticks)?.amounts.every((offset) => offset % 3600 === 0);
      return (isWholeHours ? fast : slow).read(ticks, to);
    },
    rises: slow.rises,
  };
}

function toTime(
  about: Sampled,
  reading: (timeline: Timeline, isWide: boolean) => Reading,
  check = timeArgument,
): ScalarFunction {
  return declareSampled(about, [1, 2], (call) => {
    check(call, 0);
    const [{ type }, zone, isWide] = [call.args[0], zoneFor(call, 0, 1), wantsWideResult(call)];
    const seconds = reading(timelineOf(call, 0, 1), isWide);
    if (!isWide) return bindReading(dateTime(zone), seconds);
    const scale = isDate(type) ? 3 : scaleOf(type);
    const read: Reading["read"] = (ticks, to) =>
      numberUnits({ ticks: seconds.read(ticks, "i64"), size: 1 }, to, { factor: 10 ** scale });
    return bindReading(dateTime64(scale, zone), { ...seconds, read });
  });
}

const minutes = (count: number) => (timeline: Timeline) => byEpoch(timeline, 60 * count, 60 * count);

export const timeRoundings: ScalarFunction[] = [
  toTime(
    { name: "toStartOfDay", summary: "The first instant of the day.", sample: "2024-02-29 00:00:00" },
    (timeline, isWide) =>
      byDay(timeline, (day) => (isWide ? startOfDay : startOfDayInEpoch)(timeline.zone, day)),
    temporalArgument,
  ),
  toTime(
    { name: "toStartOfHour", summary: "The start of the hour.", sample: "2024-02-29 13:00:00" },
    (timeline, isWide) => startOfHour(timeline, isWide ? -Infinity : 0),
  ),
  toTime(
    { name: "timeSlot", summary: "The start of the half hour.", sample: "2024-02-29 13:30:00" },
    minutes(30),
  ),
  toTime(
    {
      name: "toStartOfFifteenMinutes",
      summary: "The start of the quarter hour.",
      sample: "2024-02-29 13:45:00",
    },
    minutes(15),
  ),
  toTime(
    { name: "toStartOfTenMinutes", summary: "The last ten-minute mark.", sample: "2024-02-29 13:40:00" },
    minutes(10),
  ),
  toTime(
    {
      name: "toStartOfFiveMinutes",
      aliases: ["toStartOfFiveMinute"],
      summary: "The last five-minute mark.",
      sample: "2024-02-29 13:45:00",
    },
    minutes(5),
  ),
  toTime(
    { name: "toStartOfMinute", summary: "The start of the minute.", sample: "2024-02-29 13:47:00" },
    minutes(1),
  ),
];

/** Rounds down to `count` units with `digits` after the point, and gives ticks of the scale `to`. */
export function startOfFraction(from: number, to: number, digits: number, count = 1): Reading {
  const working = Math.max(from, digits);
  const size = BigInt(count) * 10n ** BigInt(working - digits);
  const factor = BigInt(count) * 10n ** BigInt(to - digits);
  return {
    read: (ticks, element) => {
      const finer =
        working === from ? ticks : numberUnits({ ticks, size: 1 }, "i64", { factor: 10 ** (working - from) });
      return numberUnits({ ticks: finer, size }, element, { factor });
    },
    // With more digits than it had, a time may overflow more than once.
    rises:
      to > from
        ? (low, high) => [low, high].every((end) => Math.abs(Number(end)) * 10 ** (to - from) < 9e18)
        : always,
  };
}

function toFraction(about: Sampled, digits: number): ScalarFunction {
  return declareSampled(about, [1, 2], (call) => {
    const [{ type }] = call.args;
    if (type.kind !== "DateTime64") badArgument(call, 0, "a DateTime64");
    const scale = Math.max(scaleOf(type), digits);
    return bindReading(dateTime64(scale, zoneFor(call, 0, 1)), startOfFraction(scaleOf(type), scale, digits));
  });
}

export const fractionRoundings: ScalarFunction[] = [
  toFraction(
    { name: "toStartOfSecond", summary: "The start of the second.", sample: "2024-02-29 13:47:58.000000" },
    0,
  ),
  toFraction(
    {
      name: "toStartOfMillisecond",
      summary: "The start of the millisecond.",
      sample: "2024-02-29 13:47:58.123000",
    },
    3,
  ),
  toFraction(
    {
      name: "toStartOfMicrosecond",
      summary: "The start of the microsecond.",
      sample: "2024-02-29 13:47:58.123456",
    },
    6,
  ),
  toFraction(
    {
      name: "toStartOfNanosecond",
      summary: "The time with nine digits.",
      sample: "2024-02-29 13:47:58.123456000",
    },
    9,
  ),
];
