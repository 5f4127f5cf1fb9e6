/** The proleptic Gregorian calendar. Days count from 1970-01-01, and months and days of a month from 1. */

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export const SECONDS_PER_DAY = 86400;
/** The calendar repeats every 400 years, weekdays included. */
export const DAYS_PER_ERA = 146097;

/** 2149-06-06. A Date starts at 0. */
export const MAX_DATE = 65535;
/** 1900-01-01 */
export const MIN_DATE32 = -25567;
/** 2299-12-31 */
export const MAX_DATE32 = 120529;
/** 2106-02-07 06:28:15. A DateTime starts at 0. */
export const MAX_DATETIME = 4294967295;
/** 0000-01-01 00:00:00 */
export const MIN_DATETIME64_SECONDS = -62167219200;
/** 9999-12-31 23:59:59. At scales 8 and 9, 64 bits run out sooner. */
export const MAX_DATETIME64_SECONDS = 253402300799;

/** Years are counted from March here, which puts the leap day last. This is 0000-03-01. */
const FIRST_MARCH = -719468;

const daysBeforeYear = (yearOfEra: number): number =>
  365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0) + ((yearOfEra / 400) | 0);

/** From March on, every five months have 153 days. */
const daysBeforeMonth = (monthsSinceMarch: number): number => ((153 * monthsSinceMarch + 2) / 5) | 0;

/** A day past the end of its month runs on into the next. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const era = Math.floor(marchYear / 400);
  const dayOfYear = daysBeforeMonth(month > 2 ? month - 3 : month + 9) + day - 1;
  return FIRST_MARCH + era * DAYS_PER_ERA + daysBeforeYear(marchYear - era * 400) + dayOfYear;
}

export function civilFromDays(days: number): CivilDate {
  const era = Math.floor((days - FIRST_MARCH) / DAYS_PER_ERA);
  const dayOfEra = (days - FIRST_MARCH - era * DAYS_PER_ERA) | 0;
  const guess = (dayOfEra / 365) | 0;
  const yearOfEra = daysBeforeYear(guess) > dayOfEra ? guess - 1 : guess;
  const dayOfYear = dayOfEra - daysBeforeYear(yearOfEra);
  const monthsSinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const isNextYear = monthsSinceMarch >= 10;
  return {
    year: era * 400 + yearOfEra + (isNextYear ? 1 : 0),
    month: monthsSinceMarch + (isNextYear ? -9 : 3),
    day: dayOfYear - daysBeforeMonth(monthsSinceMarch) + 1,
  };
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: number, month: number): number {
  return month === 2 && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1];
}
