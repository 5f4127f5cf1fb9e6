/** Dates and times made from numbers. Parts that make no date give the type's default, not an error. */
import {
  daysFromCivil,
  isLeapYear,
  MAX_DATE,
  MAX_DATE32,
  MAX_DATETIME,
  MIN_DATE32,
  SECONDS_PER_DAY,
} from "../../../columns/time/calendar.ts";
import { timeZone } from "../../../columns/time/time-zone.ts";
import { type DataType, Date16, Date32, dateTime, dateTime64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scaleOf } from "../../cast/conversion.ts";
import { zoneNameOf } from "../../cast/timeline.ts";
import { scalar } from "../declare.ts";
import type { Call, ScalarFunction } from "../function.ts";
import { constant, optional, Real, Text, Whole } from "../parameters.ts";
import { integerArgument, zoneArgument } from "./arguments.ts";
import { DAYS_BEFORE_EPOCH } from "./parts.ts";

const Zone = optional(constant(Text));
const Scale = optional(constant(Whole));

const isBetween = (value: number, min: number, max: number): boolean => value >= min && value < max + 1;

export function dayBounds({ kind }: DataType): [number, number] {
  return kind === "Date" ? [0, MAX_DATE] : [MIN_DATE32, MAX_DATE32];
}

/** A day past the end of its month runs on into the next. NaN if the month or the day cannot be. */
export function dayFromParts(year: number, month: number, day: number): number {
  if (!isBetween(month, 1, 12) || !isBetween(day, 1, 31)) return Number.NaN;
  return daysFromCivil(Math.trunc(year), Math.trunc(month), Math.trunc(day));
}

function dayFromOrdinal(year: number, ordinal: number): number {
  const isValid = isBetween(ordinal, 1, isLeapYear(Math.trunc(year)) ? 366 : 365);
  return isValid ? daysFromCivil(Math.trunc(year), 1, Math.trunc(ordinal)) : Number.NaN;
}

/** Splits digits in pairs from the right: 20240229 gives 2024, 2 and 29. */
function unpack(packed: number): [number, number, number] {
  return [Math.trunc(packed / 10000), Math.trunc(packed / 100) % 100, Math.trunc(packed) % 100];
}

function dateMakers(type: DataType, suffix: string): ScalarFunction[] {
  const [first, last] = dayBounds(type);
  const orDefault = (day: number): number => (day >= first && day <= last ? day : 0);
  return [
    scalar({
      name: `makeDate${suffix}`,
      anyCase: true,
      summary: `A ${type.name} from a year, month and day, or from a year and a day of the year.`,
      examples: [
        [`makeDate${suffix}(2024, 2, 29)`, "2024-02-29"],
        [`makeDate${suffix}(2024, 60)`, "2024-02-29"],
      ],
      args: [Real, Real, optional(Real)],
      returns: type,
      row: (year, month, day) =>
        orDefault(day === undefined ? dayFromOrdinal(year, month) : dayFromParts(year, month, day)),
    }),
    scalar({
      name: `YYYYMMDDToDate${suffix}`,
      anyCase: true,
      summary: `A ${type.name} from its year, month and day as one number.`,
      examples: [[`YYYYMMDDToDate${suffix}(20240229)`, "2024-02-29"]],
      args: [Real],
      returns: type,
      row: (packed) => orDefault(dayFromParts(...unpack(packed))),
    }),
    scalar({
      name: `fromDaysSinceYearZero${suffix}`,
      aliases: suffix ? [] : ["FROM_DAYS"],
      summary: `The ${type.name} that is so many days after 0000-01-01.`,
      examples: [[`fromDaysSinceYearZero${suffix}(739310)`, "2024-02-29"]],
      args: [Whole],
      returns: type,
      row: (days) =>
        days < 0
          ? fail("ARGUMENT_OUT_OF_BOUND", `A count of days cannot be ${days}`)
          : days - DAYS_BEFORE_EPOCH,
    }),
  ];
}

function secondsFromParts(hour: number, minute: number, second: number): number {
  const isValid = [hour, minute, second].every((part) => isBetween(part, 0, 99));
  return isValid ? 3600 * Math.trunc(hour) + 60 * Math.trunc(minute) + Math.trunc(second) : Number.NaN;
}

/** The returned function takes a wall-clock time, and stops at the type's ends. NaN gives the first. */
export function ticksMaker(type: DataType): (day: number, second: number, fraction?: number) => bigint {
  const zone = timeZone(zoneNameOf(type));
  const perSecond = 10 ** scaleOf(type);
  const [first, last] =
    type.kind === "DateTime"
      ? [0, MAX_DATETIME]
      : [
          zone.fromLocal(MIN_DATE32 * SECONDS_PER_DAY),
          Math.min(zone.fromLocal((MAX_DATE32 + 1) * SECONDS_PER_DAY), Math.floor(2 ** 63 / perSecond)) - 1,
        ];
  const ticks = (seconds: number, fraction: number): bigint =>
    BigInt(seconds) * BigInt(perSecond) + BigInt(fraction);
  return (day, second, fraction = 0) => {
    const local = day * SECONDS_PER_DAY + second;
    if (Number.isNaN(local + fraction)) return ticks(first, 0);
    const seconds = zone.fromLocal(Math.max(-1e11, Math.min(local, 1e11)));
    if (seconds < first) return ticks(first, 0);
    if (seconds > last) return ticks(last, perSecond - 1);
    return ticks(seconds, Math.trunc(Math.max(0, Math.min(fraction, perSecond - 1))));
  };
}

function preciseType(call: Call, scaleIndex: number): DataType {
  const scale = call.args.length > scaleIndex ? integerArgument(call, scaleIndex) : 3;
  return dateTime64(scale, zoneArgument(call, scaleIndex + 1));
}

function fromSixParts(_call: Call, type: DataType) {
  const make = ticksMaker(type);
  return (
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    fraction?: unknown,
  ): bigint =>
    make(
      dayFromParts(year, month, day),
      secondsFromParts(hour, minute, second),
      typeof fraction === "number" ? fraction : 0,
    );
}

function fromPacked(_call: Call, type: DataType): (packed: number) => bigint {
  const make = ticksMaker(type);
  return (packed) => {
    if (!Number.isFinite(packed)) fail("BAD_ARGUMENTS", "A date and time as one number must be finite");
    const fraction = Math.round((packed % 1) * 10 ** scaleOf(type));
    return make(dayFromParts(...unpack(packed / 1e6)), secondsFromParts(...unpack(packed % 1e6)), fraction);
  };
}

export const constructors: ScalarFunction[] = [
  ...dateMakers(Date16, ""),
  ...dateMakers(Date32, "32"),
  scalar({
    name: "makeDateTime",
    anyCase: true,
    summary: "A DateTime from a year, month, day, hour, minute and second, and optionally a zone.",
    examples: [["makeDateTime(2024, 2, 29, 13, 47, 58)", "2024-02-29 13:47:58"]],
    args: [Real, Real, Real, Real, Real, Real, Zone],
    returns: (_types, call) => dateTime(zoneArgument(call, 6)),
    prepare: fromSixParts,
  }),
  scalar({
    name: "makeDateTime64",
    anyCase: true,
    summary: "A DateTime64 from six parts, and optionally a fraction in ticks, a scale and a zone.",
    examples: [["makeDateTime64(2024, 2, 29, 13, 47, 58, 25)", "2024-02-29 13:47:58.025"]],
    args: [Real, Real, Real, Real, Real, Real, optional(Real), Scale, Zone],
    returns: (_types, call) => preciseType(call, 7),
    prepare: fromSixParts,
  }),
  scalar({
    name: "YYYYMMDDhhmmssToDateTime",
    anyCase: true,
    summary: "A DateTime from its six parts as one number, and optionally a zone.",
    examples: [["YYYYMMDDhhmmssToDateTime(20240229134758)", "2024-02-29 13:47:58"]],
    args: [Real, Zone],
    returns: (_types, call) => dateTime(zoneArgument(call, 1)),
    prepare: fromPacked,
  }),
  scalar({
    name: "YYYYMMDDhhmmssToDateTime64",
    summary: "A DateTime64 from its six parts as one number, and optionally a scale and a zone.",
    examples: [["YYYYMMDDhhmmssToDateTime64(20240229134758)", "2024-02-29 13:47:58.000"]],
    args: [Real, Scale, Zone],
    returns: (_types, call) => preciseType(call, 1),
    prepare: fromPacked,
  }),
];
