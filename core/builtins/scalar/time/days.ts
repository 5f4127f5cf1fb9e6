/** The calendar, as functions of a day's number. */
import { civilFromDays, daysFromCivil, daysInMonth } from "../../../columns/time/calendar.ts";
import type { IntervalUnit } from "../../../columns/types.ts";

export const MONTH_NAMES = [
  ...["January", "February", "March", "April", "May", "June", "July"],
  ...["August", "September", "October", "November", "December"],
];
export const WEEKDAY_NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

export const monthsIn: Partial<Record<IntervalUnit, number>> = { Month: 1, Quarter: 3, Year: 12 };
export const daysIn: Partial<Record<IntervalUnit, number>> = { Day: 1, Week: 7 };
/** The digits after the point that each unit below a second needs. */
export const digitsOf: Partial<Record<IntervalUnit, number>> = {
  Millisecond: 3,
  Microsecond: 6,
  Nanosecond: 9,
};

/** Never negative, unlike `%`. */
export const modulo = (value: number, divisor: number): number =>
  value - divisor * Math.floor(value / divisor);
export const roundDown = (value: number, step: number): number => step * Math.floor(value / step);

export const yearOf = (day: number): number => civilFromDays(day).year;
export const monthOf = (day: number): number => civilFromDays(day).month;
export const dayOfMonth = (day: number): number => civilFromDays(day).day;
export const quarterOf = (day: number): number => Math.ceil(monthOf(day) / 3);
export const dayOfYear = (day: number): number => day - daysFromCivil(yearOf(day), 1, 1) + 1;

/** Months since January of the year 0. */
export function monthNumber(day: number): number {
  const { year, month } = civilFromDays(day);
  return 12 * year + month - 1;
}

export function firstDayOfMonth(number: number): number {
  return daysFromCivil(Math.floor(number / 12), modulo(number, 12) + 1, 1);
}

/** A day that the new month lacks becomes its last. */
export function addMonthsToDay(day: number, count: number): number {
  const date = civilFromDays(day);
  const number = 12 * date.year + date.month - 1 + count;
  const [year, month] = [Math.floor(number / 12), modulo(number, 12) + 1];
  return daysFromCivil(year, month, Math.min(date.day, daysInMonth(year, month)));
}

export const daysSinceMonday = (day: number): number => modulo(day + 3, 7);
export const daysSinceSunday = (day: number): number => modulo(day + 4, 7);

/** Odd modes start the week on Monday, and even ones on Sunday. */
export function startOfWeek(day: number, mode: number): number {
  return day - (mode % 2 ? daysSinceMonday(day) : daysSinceSunday(day));
}

export const ISO_MODE = 3;

/** By MySQL's week modes, which of a week's days decides the year it belongs to: the first, middle or last. */
const DECIDING_DAY = [0, 3, 0, 3, 3, 0, 3, 0, 6, 6];
/** In these modes every day belongs to its own year, so a year can begin in week 0. */
const MODES_WITH_WEEK_ZERO = [0, 1, 4, 5];

const decidingDay = (day: number, mode: number): number => startOfWeek(day, mode) + DECIDING_DAY[mode];

export const weekYear = (day: number, mode: number): number => yearOf(decidingDay(day, mode));

export function weekInYear(day: number, mode: number, year: number): number {
  return Math.floor((decidingDay(day, mode) - daysFromCivil(year, 1, 1)) / 7) + 1;
}

export function weekOf(day: number, mode: number): number {
  return weekInYear(day, mode, MODES_WITH_WEEK_ZERO.includes(mode) ? yearOf(day) : weekYear(day, mode));
}
