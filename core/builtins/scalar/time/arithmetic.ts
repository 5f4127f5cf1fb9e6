/**
 * Moving a date or a time by some units. Hours and less are lengths of time. Days and more follow the
 * calendar and keep the wall clock, so a day is not always 24 hours.
 */
import { type Column, NumberColumn } from "../../../columns/column.ts";
import { SECONDS_PER_DAY } from "../../../columns/time/calendar.ts";
import {
  type DataType,
  dateTime,
  dateTime64,
  Int64,
  type IntervalUnit,
  intervalUnits,
  isDate,
  isInteger,
} from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { numberUnits, weightedSum } from "../../../kernels/time-units.ts";
import { caster } from "../../cast/cast.ts";
import { doublesOf, elementOfType, numbersIn, scaleOf, storageBounds } from "../../cast/conversion.ts";
import { risingIf } from "../../cast/monotonicity.ts";
import { nanosecondsIn } from "../../cast/temporal.ts";
import { inZone, Timeline, zoneNameOf } from "../../cast/timeline.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { acceptingText } from "./accepting-text.ts";
import { temporalArgument, zoneArgument } from "./arguments.ts";
import { addMonthsToDay, daysIn, digitsOf, monthsIn } from "./days.ts";
import { bindReading, byDay } from "./reading.ts";

type Sign = 1 | -1;

/** A move by more months than this leaves every calendar, and stops there. */
const MOST_MONTHS = 12 * 20000;

function resultType(call: Call, unit: IntervalUnit): DataType {
  const type = temporalArgument(call, 0);
  const digits = digitsOf[unit];
  if (!isDate(type)) {
    const zoned = inZone(type, zoneArgument(call, 2));
    return digits ? dateTime64(Math.max(digits, scaleOf(type)), zoneNameOf(zoned)) : zoned;
  }
  if (digits || call.args.length > 2) badArgument(call, 0, "a DateTime or a DateTime64");
  if (daysIn[unit] || monthsIn[unit]) return type;
  return type.kind === "Date" ? dateTime() : dateTime64(3);
}

function bindMove(call: Call, unit: IntervalUnit, sign: Sign): Binding {
  const type = resultType(call, unit);
  const { type: countType, constant } = call.args[1];
  if (!isInteger(countType) && countType.kind !== "Float" && countType.kind !== "Interval") {
    badArgument(call, 1, "an integer or a float");
  }
  const toCount = caster(countType, Int64);
  const count = constant === undefined ? undefined : Math.trunc(Number(constant));
  const timeline = new Timeline(type);
  const isLength =
    !monthsIn[unit] && (!daysIn[unit] || timeline.isDate || timeline.zone.fixedOffset !== undefined);
  const binding = isLength
    ? byLength(call.args[0].type, type, unit, sign, count)
    : byCalendar(type, unit, sign, count);
  return { ...binding, run: ([time, counts], rows) => binding.run([time, toCount(counts)], rows) };
}

function byLength(from: DataType, to: DataType, unit: IntervalUnit, sign: Sign, count?: number): Binding {
  const nanosecondsPerTick = (type: DataType): bigint =>
    isDate(type) ? nanosecondsIn.Day : 10n ** BigInt(9 - scaleOf(type));
  const factor = nanosecondsPerTick(from) / nanosecondsPerTick(to);
  const ticksPerUnit = (BigInt(sign) * nanosecondsIn[unit]) / nanosecondsPerTick(to);
  const element = elementOfType(to);
  const run = ([time, counts]: readonly Column[]): Column => {
    const ticks = numbersIn(time);
    if (counts.kind !== "const")
      return new NumberColumn(weightedSum([ticks, factor], [numbersIn(counts), ticksPerUnit], element));
    return new NumberColumn(
      numberUnits({ ticks, size: 1 }, element, { factor, addend: (counts.get() as bigint) * ticksPerUnit }),
    );
  };
  if (count === undefined || !Number.isSafeInteger(count)) return { type: to, run };
  const [min, max] = storageBounds(to);
  const moved = (value: Value): bigint =>
    BigInt(value as number | bigint) * factor + BigInt(count) * ticksPerUnit;
  return { type: to, run, monotonic: risingIf((low, high) => moved(low) >= min && moved(high) <= max) };
}

/** Times are not monotonic here: a month on, January 30 at noon comes after January 31 at dawn. */
function byCalendar(type: DataType, unit: IntervalUnit, sign: Sign, count?: number): Binding {
  const timeline = new Timeline(type);
  const [months, days = 1] = [monthsIn[unit], daysIn[unit]];
  const move = (day: number, units: number): number =>
    months
      ? addMonthsToDay(day, Math.max(-MOST_MONTHS, Math.min(sign * units * months, MOST_MONTHS)))
      : day + sign * units * days;
  const earliest = months && (type.kind === "Date" || type.kind === "DateTime") ? 0 : -Infinity;
  if (timeline.isDate && count !== undefined) {
    return bindReading(
      type,
      byDay(timeline, (day) => Math.max(move(day, count), earliest)),
    );
  }
  const moveInstant = (seconds: number, units: number): number => {
    const local = timeline.zone.toLocal(seconds);
    const day = Math.floor(local / SECONDS_PER_DAY);
    return timeline.zone.fromLocal(local + (move(day, units) - day) * SECONDS_PER_DAY);
  };
  const moveOne = timeline.isDate ? move : moveInstant;
  const run = ([time, counts]: readonly Column[]): Column => {
    const [ticks, units] = [numbersIn(time), doublesOf(counts)];
    const starts = timeline.isDate ? doublesOf(time) : timeline.seconds(ticks);
    const distances = starts.map((start, row) => Math.max(moveOne(start, units[row]), earliest) - start);
    return new NumberColumn(
      weightedSum([ticks, 1], [distances, timeline.ticksPerSecond], elementOfType(type)),
    );
  };
  return { type, run };
}

const START = "2024-01-31 12:00:00";

/** START, one unit later and one unit earlier. */
const SAMPLES: Readonly<Record<IntervalUnit, readonly [string, string]>> = {
  Nanosecond: ["2024-01-31 12:00:00.000000001", "2024-01-31 11:59:59.999999999"],
  Microsecond: ["2024-01-31 12:00:00.000001", "2024-01-31 11:59:59.999999"],
  Millisecond: ["2024-01-31 12:00:00.001", "2024-01-31 11:59:59.999"],
  Second: ["2024-01-31 12:00:01", "2024-01-31 11:59:59"],
  Minute: ["2024-01-31 12:01:00", "2024-01-31 11:59:00"],
  Hour: ["2024-01-31 13:00:00", "2024-01-31 11:00:00"],
  Day: ["2024-02-01 12:00:00", "2024-01-30 12:00:00"],
  Week: ["2024-02-07 12:00:00", "2024-01-24 12:00:00"],
  Month: ["2024-02-29 12:00:00", "2023-12-31 12:00:00"],
  Quarter: ["2024-04-30 12:00:00", "2023-10-31 12:00:00"],
  Year: ["2025-01-31 12:00:00", "2023-01-31 12:00:00"],
};

function moveByUnit(unit: IntervalUnit, sign: Sign): ScalarFunction {
  const name = `${sign > 0 ? "add" : "subtract"}${unit}s`;
  return {
    name,
    summary: `Moves a date or a time ${sign > 0 ? "on" : "back"} by a number of ${unit.toLowerCase()}s.`,
    examples: [[`${name}(toDateTime('${START}'), 1)`, SAMPLES[unit][sign > 0 ? 0 : 1]]],
    arity: [2, 3],
    bind: acceptingText((call) => bindMove(call, unit, sign)),
  };
}

function moveByInterval(name: string, sign: Sign): ScalarFunction {
  const verb = sign > 0 ? "Add" : "Sub";
  return {
    name,
    aliases: [
      ...["date", "timestamp", "timeStamp"].map((noun) => noun + verb),
      ...["date_", "timestamp_"].map((noun) => noun + verb.toLowerCase()),
    ],
    anyCase: true,
    summary: `Moves a date or a time ${sign > 0 ? "on" : "back"} by an interval.`,
    examples: [[`${name}(toDateTime('${START}'), INTERVAL 1 MONTH)`, SAMPLES.Month[sign > 0 ? 0 : 1]]],
    arity: [2, 2],
    bind: acceptingText((call) => {
      const { type } = call.args[1];
      return type.kind === "Interval" ? bindMove(call, type.unit, sign) : badArgument(call, 1, "an interval");
    }),
  };
}

export const moves: ScalarFunction[] = [
  ...intervalUnits.flatMap((unit) => [moveByUnit(unit, 1), moveByUnit(unit, -1)]),
  moveByInterval("addDate", 1),
  moveByInterval("subDate", -1),
];
