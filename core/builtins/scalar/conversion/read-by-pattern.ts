/** Reading a time by a pattern. A date without a year is in 2000, and a time without a date on 1970-01-01. */
import { textToByteString } from "../../../columns/bytes.ts";
import { daysFromCivil, daysInMonth, isLeapYear, SECONDS_PER_DAY } from "../../../columns/time/calendar.ts";
import type { TimeZone } from "../../../columns/time/time-zone.ts";
import { fail } from "../../../errors.ts";
import { ISO_MODE, MONTH_NAMES, startOfWeek, WEEKDAY_NAMES, weekOf } from "../time/days.ts";
import type { Field, Pattern } from "../time/pattern.ts";

type Found = Partial<Record<Field["name"], number>>;

export interface ReadTime {
  readonly seconds: number;
  readonly nanoseconds: number;
}

interface FieldReader {
  /** A regular expression with no groups of its own. */
  readonly source: string;
  /** NaN if the text is out of range. */
  value(text: string): number;
}

const RANGES: Partial<Record<Field["name"], readonly [number, number]>> = {
  century: [19, 22],
  year: [0, 9999],
  shortYear: [0, 99],
  weekYear: [0, 9999],
  shortWeekYear: [0, 99],
  month: [1, 12],
  week: [1, 53],
  dayOfYear: [1, 366],
  day: [1, 31],
  weekday: [1, 7],
  weekdayFromZero: [0, 6],
  hour: [0, 23],
  hourTo24: [1, 24],
  hourTo12: [1, 12],
  hourTo11: [0, 11],
  minute: [0, 59],
  second: [0, 59],
};

function wordReader(words: readonly string[], isShort: boolean, first: number): FieldReader {
  const spellings = words.map((word) => (isShort ? word.slice(0, 3) : word).toLowerCase());
  const anyCase = (word: string): string =>
    word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return {
    source: spellings.map(anyCase).join("|"),
    value: (text) => first + spellings.indexOf(text.toLowerCase()),
  };
}

function offsetValue(text: string): number {
  const [hours, minutes] = [Number(text.slice(1, 3)), Number(text.slice(-2))];
  return hours > 23 || minutes > 59 ? Number.NaN : (text[0] === "-" ? -60 : 60) * (60 * hours + minutes);
}

function fieldReader({ name, width }: Field, needsAllDigits: boolean): FieldReader {
  if (name === "monthName") return wordReader(MONTH_NAMES, width < 4, 1);
  if (name === "weekdayName") return wordReader(WEEKDAY_NAMES, width < 4, 1);
  if (name === "half") return wordReader(["AM", "PM"], false, 0);
  if (name === "era") return wordReader(["AD"], false, 0);
  if (name === "offset") return { source: "[-+]\\d\\d:?\\d\\d", value: offsetValue };
  if (name === "fraction")
    return { source: `\\d{1,${width}}`, value: (text) => Number(text.slice(0, 9).padEnd(9, "0")) };
  const [min, max] = RANGES[name] ?? fail("NOT_IMPLEMENTED", `A time's ${name} cannot be read by a pattern`);
  const most = Math.max(width, String(max).length);
  const value = (text: string): number =>
    Number(text) >= min && Number(text) <= max ? Number(text) : Number.NaN;
  return { source: `${width === 1 ? " ?" : ""}\\d{${needsAllDigits ? width : 1},${most}}`, value };
}

const fullYear = (short: number | undefined): number | undefined =>
  short === undefined ? undefined : short + (short >= 70 ? 1900 : 2000);

function dayFromWeek(found: Found, year: number): number {
  const weekday =
    found.weekday ?? found.weekdayName ?? (found.weekdayFromZero === 0 ? 7 : found.weekdayFromZero) ?? 1;
  const { week = 1 } = found;
  const day = startOfWeek(daysFromCivil(year, 1, 4), ISO_MODE) + 7 * (week - 1) + weekday - 1;
  return weekOf(day, ISO_MODE) === week ? day : Number.NaN;
}

const DATE_FIELD = /century|year|month|week|day/i;

function dayFrom(found: Found): number {
  if (!Object.keys(found).some((name) => DATE_FIELD.test(name))) return 0;
  const weekYear = found.weekYear ?? fullYear(found.shortWeekYear);
  const year = weekYear ?? found.year ?? fullYear(found.shortYear) ?? 100 * (found.century ?? 20);
  if (weekYear !== undefined || found.week) return dayFromWeek(found, year);
  const { dayOfYear, day = 1, month = found.monthName ?? 1 } = found;
  if (dayOfYear) return dayOfYear < 366 || isLeapYear(year) ? daysFromCivil(year, 1, dayOfYear) : Number.NaN;
  return day <= daysInMonth(year, month) ? daysFromCivil(year, month, day) : Number.NaN;
}

function secondOfDayFrom({
  hour,
  hourTo24,
  hourTo12,
  hourTo11,
  half = 0,
  minute = 0,
  second = 0,
}: Found): number {
  const hourOfHalf = hourTo12 ?? hourTo11;
  const hours = hourOfHalf === undefined ? (hour ?? hourTo24 ?? 0) % 24 : (hourOfHalf % 12) + 12 * half;
  return 3600 * hours + 60 * minute + second;
}

/** The returned function takes a byte string, and gives undefined if that does not follow the pattern. */
export function patternReader(
  pattern: Pattern,
  zone: TimeZone,
  needsAllDigits: boolean,
): (text: string) => ReadTime | undefined {
  const fields: (FieldReader & Field)[] = [];
  const sources = pattern.map((piece) => {
    if (typeof piece === "string") return textToByteString(piece).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const reader = fieldReader(piece, needsAllDigits);
    fields.push({ ...piece, ...reader });
    // A lookahead is never backtracked into, so each field takes all it can and matching stays linear.
    return `(?=(${reader.source}))(?:\\${fields.length})`;
  });
  const whole = new RegExp(`^${sources.join("")}$`);
  return (text) => {
    const match = whole.exec(text);
    if (!match) return undefined;
    const found: Found = {};
    for (const [i, { name, value }] of fields.entries()) found[name] = value(match[i + 1]);
    const local = dayFrom(found) * SECONDS_PER_DAY + secondOfDayFrom(found);
    if (Number.isNaN(local) || Object.values(found).some(Number.isNaN)) return undefined;
    const seconds = found.offset === undefined ? zone.fromLocal(local) : local - found.offset;
    return { seconds, nanoseconds: found.fraction ?? 0 };
  };
}
