/** Conversions to dates, times and intervals. Numbers out of range saturate; other dates and times wrap. */
import { NumberColumn } from "../../columns/column.ts";
import {
  MAX_DATE,
  MAX_DATE32,
  MAX_DATETIME,
  MAX_DATETIME64_SECONDS,
  MIN_DATE32,
  MIN_DATETIME64_SECONDS,
  SECONDS_PER_DAY,
} from "../../columns/time/calendar.ts";
import { type TimeZone, timeZone } from "../../columns/time/time-zone.ts";
import {
  type DataType,
  Float64,
  Int64,
  type IntervalType,
  type IntervalUnit,
  isDate,
  isDateTime,
  isTemporal,
  UInt32,
} from "../../columns/types.ts";
import { mapUnits, numberUnits } from "../../kernels/time-units.ts";
import {
  byValue,
  type Conversion,
  chain,
  doublesOf,
  elementOfType,
  impossible,
  numbersIn,
  scaleOf,
  unchanged,
  wholeColumn,
} from "./conversion.ts";
import { decimalConversion } from "./decimals.ts";
import { holdsAll, numberConversion } from "./numbers.ts";
import { Timeline, zoneNameOf } from "./timeline.ts";
import { localDay, startOfDay } from "./zone-rules.ts";

/** A Date has no zone of its own, so `toDate` may name the one in which a timestamp is read. */
export function temporalConversion(
  from: DataType,
  to: DataType,
  accurate = false,
  zone?: string,
): Conversion {
  if (to.kind === "DateTime64" && (from.kind === "Decimal" || isDateTime(from))) {
    return from.kind === to.kind && from.scale === to.scale ? unchanged : decimalConversion(from, to);
  }
  if (isTemporal(from)) {
    const timeline = new Timeline(from, zone ?? zoneNameOf(from) ?? zoneNameOf(to));
    return isDate(to) ? toDays(from, to, timeline) : toTicks(from, to, timeline);
  }
  if (from.kind === "Decimal") impossible(from, to, "ILLEGAL_COLUMN");
  if (to.kind === "DateTime64") return numberToDateTime64(from, to);
  const convert = to.kind === "DateTime" ? numberToDateTime(from, to) : numberToDate(to, timeZone(zone));
  return accurate && to.kind !== "Date32" ? chain(numberConversion(from, UInt32, true), convert) : convert;
}

function toDays(from: DataType, to: DataType, timeline: Timeline): Conversion {
  const element = elementOfType(to);
  const saturates = from.kind === "DateTime" && to.kind === "Date" && timeline.zone.fixedOffset !== 0;
  return (column) => {
    const days = timeline.days(numbersIn(column));
    return new NumberColumn(
      saturates ? mapUnits(days, element, (day) => Math.max(day, 0)) : numberUnits(days, element),
    );
  };
}

function toTicks(from: DataType, to: DataType, timeline: Timeline): Conversion {
  if (from.kind === to.kind) return unchanged;
  const element = elementOfType(to);
  if (from.kind === "DateTime64") {
    return (column) =>
      new NumberColumn(numberUnits({ ticks: numbersIn(column), size: timeline.ticksPerSecond }, element));
  }
  if (to.kind === "DateTime64") {
    return chain(
      (column) => new NumberColumn(timeline.seconds(numbersIn(column))),
      numberToDateTime64(Int64, to),
    );
  }
  const startOf = from.kind === "Date" ? startOfDayInEpoch : startOfDay;
  return (column) =>
    new NumberColumn(
      mapUnits({ ticks: numbersIn(column), size: 1 }, element, (day) => startOf(timeline.zone, day)),
    );
}

/** East of Greenwich 1970-01-01 began before the first DateTime, and ClickHouse gives the day after it. */
export function startOfDayInEpoch(zone: TimeZone, day: number): number {
  const start = startOfDay(zone, Math.max(day, 0));
  return start < 0 ? startOfDay(zone, 1) : start;
}

/** NaN becomes `min`. */
export function clamped(values: Float64Array, min: number, max: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let row = 0; row < result.length; row++)
    result[row] = values[row] > min ? Math.min(values[row], max) : min;
  return result;
}

/** A number past the type's last day is a timestamp. */
function numberToDate(to: DataType, zone: TimeZone): Conversion {
  const [firstDay, lastDay, lastSecond] =
    to.kind === "Date"
      ? [0, MAX_DATE, MAX_DATETIME]
      : [MIN_DATE32, MAX_DATE32, (MAX_DATE32 + 1) * SECONDS_PER_DAY - 1];
  return (column) => {
    const days = clamped(doublesOf(column), firstDay, lastSecond);
    for (let row = 0; row < days.length; row++) {
      if (days[row] >= lastDay + 1) days[row] = localDay(zone, Math.trunc(days[row]));
    }
    return wholeColumn(to, days);
  };
}

function numberToDateTime(from: DataType, to: DataType): Conversion {
  if (holdsAll(from, to)) return numberConversion(from, to);
  return (column) => wholeColumn(to, clamped(doublesOf(column), 0, MAX_DATETIME));
}

/** The first and the last whole second of a DateTime64. */
export function secondBounds(type: DataType): [number, number] {
  const limit = Math.floor(2 ** 63 / 10 ** scaleOf(type));
  return [Math.max(MIN_DATETIME64_SECONDS, -limit), Math.min(MAX_DATETIME64_SECONDS, limit)];
}

function numberToDateTime64(from: DataType, to: DataType): Conversion {
  const [min, max] = secondBounds(to);
  const scale = decimalConversion(from.kind === "Float" ? Float64 : Int64, to);
  return (column, reject) => {
    const doubles = doublesOf(column);
    const seconds = clamped(doubles, min, max);
    // NaN is left for the scaling to reject.
    for (let row = 0; row < seconds.length; row++) if (Number.isNaN(doubles[row])) seconds[row] = Number.NaN;
    return scale(new NumberColumn(seconds), reject);
  };
}

const SECOND = 10n ** 9n;
const DAY = 86400n * SECOND;
/** A twelfth of the mean Gregorian year. */
const MONTH = 2629746n * SECOND;

export const nanosecondsIn: Readonly<Record<IntervalUnit, bigint>> = {
  Nanosecond: 1n,
  Microsecond: 1000n,
  Millisecond: 1000000n,
  Second: SECOND,
  Minute: 60n * SECOND,
  Hour: 3600n * SECOND,
  Day: DAY,
  Week: 7n * DAY,
  Month: MONTH,
  Quarter: 3n * MONTH,
  Year: 12n * MONTH,
};

export function intervalConversion(from: IntervalType, to: IntervalType): Conversion {
  return byValue<bigint>(to, (count) => (count * nanosecondsIn[from.unit]) / nanosecondsIn[to.unit]);
}
