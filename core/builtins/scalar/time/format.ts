/** Writing dates and times as text, by a pattern. */
import { ByteWriter, textToByteString } from "../../../columns/bytes.ts";
import { type Column, StringColumn } from "../../../columns/column.ts";
import { type CivilDate, civilFromDays, SECONDS_PER_DAY } from "../../../columns/time/calendar.ts";
import { dateTime, isInteger, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { checkOffset } from "../../../kernels/select.ts";
import { caster } from "../../cast/cast.ts";
import { doublesOf, numbersIn, scaleOf } from "../../cast/conversion.ts";
import type { Timeline } from "../../cast/timeline.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { textArgument, timeArgument, timelineOf } from "./arguments.ts";
import {
  dayOfYear,
  daysSinceMonday,
  daysSinceSunday,
  ISO_MODE,
  MONTH_NAMES,
  modulo,
  WEEKDAY_NAMES,
  weekOf,
  weekYear,
} from "./days.ts";
import {
  type Field,
  jodaPattern,
  mysqlPattern,
  type NumericField,
  type Pattern,
  type Syntax,
} from "./pattern.ts";
import { bindPerText } from "./per-value.ts";

interface Moment {
  readonly days: number;
  readonly date: CivilDate;
  readonly secondOfDay: number;
  readonly nanoseconds: number;
  readonly offset: number;
}

const hourOf = ({ secondOfDay }: Moment): number => Math.floor(secondOfDay / 3600);

const NUMBERS: Readonly<Record<NumericField, (moment: Moment) => number>> = {
  century: ({ date }) => Math.floor(date.year / 100),
  year: ({ date }) => date.year,
  shortYear: ({ date }) => modulo(date.year, 100),
  weekYear: ({ days }) => weekYear(days, ISO_MODE),
  shortWeekYear: ({ days }) => modulo(weekYear(days, ISO_MODE), 100),
  quarter: ({ date }) => Math.ceil(date.month / 3),
  month: ({ date }) => date.month,
  week: ({ days }) => weekOf(days, ISO_MODE),
  dayOfYear: ({ days }) => dayOfYear(days),
  day: ({ date }) => date.day,
  weekday: ({ days }) => daysSinceMonday(days) + 1,
  weekdayFromZero: ({ days }) => daysSinceSunday(days),
  hour: hourOf,
  hourTo24: (moment) => hourOf(moment) || 24,
  hourTo12: (moment) => hourOf(moment) % 12 || 12,
  hourTo11: (moment) => hourOf(moment) % 12,
  minute: ({ secondOfDay }) => Math.floor(secondOfDay / 60) % 60,
  second: ({ secondOfDay }) => secondOfDay % 60,
};

const padded = (number: number, width: number, padding = "0"): string =>
  String(number).padStart(width, padding);

function offsetText({ offset }: Moment): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? "-" : "+") + padded(100 * Math.floor(minutes / 60) + (minutes % 60), 4);
}

function fieldWriter({ name, width, padding }: Field, zone: string): (moment: Moment) => string {
  const shortened = (word: string): string => (width < 4 ? word.slice(0, 3) : word);
  switch (name) {
    case "monthName":
      return ({ date }) => shortened(MONTH_NAMES[date.month - 1]);
    case "weekdayName":
      return ({ days }) => shortened(WEEKDAY_NAMES[daysSinceMonday(days)]);
    case "half":
      return (moment) => (hourOf(moment) < 12 ? "AM" : "PM");
    case "era":
      return () => (width < 4 ? "AD" : "Anno Domini");
    case "fraction":
      return ({ nanoseconds }) => padded(nanoseconds, 9).slice(0, width).padEnd(width, "0");
    case "offset":
      return offsetText;
    case "zone":
      return width < 4 ? fail("NOT_IMPLEMENTED", "Short names of time zones are not supported") : () => zone;
    default: {
      const numberOf = NUMBERS[name];
      return (moment) => padded(numberOf(moment), width, padding);
    }
  }
}

function formatter(timeline: Timeline, pattern: Pattern): (column: Column) => StringColumn {
  const { zone, ticksPerSecond } = timeline;
  const pieces = pattern.map((piece) => {
    if (typeof piece !== "string") return fieldWriter(piece, zone.name);
    const literal = textToByteString(piece);
    return () => literal;
  });
  return (column) => {
    const ticks = numbersIn(column);
    const seconds = timeline.isDate
      ? doublesOf(column).map((day) => day * SECONDS_PER_DAY)
      : timeline.seconds(ticks);
    const fractions = timeline.fractions(ticks);
    const writer = new ByteWriter();
    const offsets = new Uint32Array(column.length + 1);
    for (let row = 0; row < column.length; row++) {
      const offset = timeline.isDate ? 0 : zone.offsetAt(seconds[row]);
      const days = Math.floor((seconds[row] + offset) / SECONDS_PER_DAY);
      const secondOfDay = seconds[row] + offset - days * SECONDS_PER_DAY;
      const nanoseconds = fractions[row] * (1e9 / ticksPerSecond);
      const moment = { days, date: civilFromDays(days), secondOfDay, nanoseconds, offset };
      for (const piece of pieces) writer.byteString(piece(moment));
      checkOffset(writer.length);
      offsets[row + 1] = writer.length;
    }
    return new StringColumn(writer.finish(), offsets);
  };
}

function bindPattern(call: Call, index: number, zoneIndex: number, pattern: Pattern): Binding {
  const format = formatter(timelineOf(call, index, zoneIndex), pattern);
  return { type: Str, run: (args) => format(args[index]) };
}

/** How many digits %f writes. */
function fractionDigits({ args: [{ type }], context: { settings } }: Call): number {
  if (settings.formatdatetime_f_prints_single_zero) return scaleOf(type) || 1;
  return (settings.formatdatetime_f_prints_scale_number_of_digits && scaleOf(type)) || 6;
}

function bindFormat(call: Call, syntax: Syntax): Binding {
  return bindPerText(call, (fixed) => bindFixedFormat(fixed, syntax));
}

function bindFixedFormat(call: Call, syntax: Syntax): Binding {
  const pattern = syntax(textArgument(call, 1), call.context.settings).map((piece) =>
    syntax === mysqlPattern && typeof piece !== "string" && piece.name === "fraction"
      ? { ...piece, width: fractionDigits(call) }
      : piece,
  );
  if (pattern.some((piece) => typeof piece !== "string" && piece.name === "offset")) timeArgument(call, 0);
  return bindPattern(call, 0, 2, pattern);
}

/** An integer is a timestamp. With no pattern, that is the result. */
function bindTimestampFormat(call: Call, syntax: Syntax): Binding {
  const [first, ...others] = call.args;
  if (!isInteger(first.type))
    return others.length > 0 ? bindFormat(call, syntax) : badArgument(call, 0, "an integer");
  const type = dateTime();
  const toTime = caster(first.type, type);
  if (others.length === 0) return { type, run: ([column]) => toTime(column), monotonic: "non-decreasing" };
  const binding = bindFormat({ ...call, args: [{ type }, ...others] }, syntax);
  return { type: Str, run: ([column, ...rest], rows) => binding.run([toTime(column), ...rest], rows) };
}

const NAMED_PARTS = new Map<string, Field["name"]>([
  ...(["year", "quarter", "week", "day", "hour", "minute", "second"] as const).map(
    (name) => [name, name] as const,
  ),
  ["month", "monthName"],
  ["dayofyear", "dayOfYear"],
  ["weekday", "weekdayName"],
]);

function bindDateName(call: Call): Binding {
  const part = textArgument(call, 0).toLowerCase();
  const name =
    NAMED_PARTS.get(part) ?? fail("BAD_ARGUMENTS", `Function dateName does not know the part '${part}'`);
  if (["hour", "minute", "second"].includes(name)) timeArgument(call, 1);
  return bindPattern(call, 1, 2, [{ name, width: name.endsWith("Name") ? 4 : 1 }]);
}

export const formats: ScalarFunction[] = [
  {
    name: "formatDateTime",
    aliases: ["DATE_FORMAT"],
    summary:
      "Writes a date or a time by a MySQL pattern, in which minutes are %i and %M is the month's name.",
    examples: [
      ["formatDateTime(toDateTime('2024-02-29 13:47:58'), '%e %M %Y, %H:%i')", "29 February 2024, 13:47"],
    ],
    arity: [2, 3],
    bind: (call) => bindFormat(call, mysqlPattern),
  },
  {
    name: "formatDateTimeInJodaSyntax",
    summary: "Writes a date or a time by a Joda pattern.",
    examples: [["formatDateTimeInJodaSyntax(toDate('2024-02-29'), 'EEE d MMM yyyy')", "Thu 29 Feb 2024"]],
    arity: [2, 3],
    bind: (call) => bindFormat(call, jodaPattern),
  },
  {
    name: "fromUnixTimestamp",
    aliases: ["FROM_UNIXTIME"],
    summary: "The time of a Unix timestamp, as a DateTime or written by a MySQL pattern.",
    examples: [
      ["fromUnixTimestamp(86400)", "1970-01-02 00:00:00"],
      ["fromUnixTimestamp(0, '%R', 'Asia/Tokyo')", "09:00"],
    ],
    arity: [1, 3],
    bind: (call) => bindTimestampFormat(call, mysqlPattern),
  },
  {
    name: "fromUnixTimestampInJodaSyntax",
    summary: "The time of a Unix timestamp, written by a Joda pattern.",
    examples: [["fromUnixTimestampInJodaSyntax(86400, 'yyyy/MM/dd')", "1970/01/02"]],
    arity: [1, 3],
    bind: (call) => bindTimestampFormat(call, jodaPattern),
  },
  {
    name: "dateName",
    anyCase: true,
    summary: "A named part of a date or a time, as text. Months and weekdays are spelled out.",
    examples: [["dateName('weekday', toDate('2024-02-29'))", "Thursday"]],
    arity: [2, 3],
    bind: bindDateName,
  },
  {
    name: "monthName",
    anyCase: true,
    summary: "The English name of a date's month.",
    examples: [["monthName(toDate('2024-02-29'))", "February"]],
    arity: [1, 1],
    bind: (call) => bindPattern(call, 0, 1, [{ name: "monthName", width: 4 }]),
  },
];
