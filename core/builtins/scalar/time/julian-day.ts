/** Modified Julian days, which count from 1858-11-17. Dates are text here, to reach the years 0 to 9999. */
import { byteStringToText } from "../../../columns/bytes.ts";
import { civilFromDays, daysFromCivil, daysInMonth } from "../../../columns/time/calendar.ts";
import { Int32, nullable, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scalar } from "../declare.ts";
import { Text, Whole } from "../parameters.ts";

const EPOCH = 40587;

function julianDayOf(text: string): number | null {
  const [, year, month, day] = (/^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? []).map(Number);
  const isValid = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isValid ? EPOCH + daysFromCivil(year, month, day) : null;
}

function dateOf(julianDay: number): string | null {
  const { year, month, day } = civilFromDays(julianDay - EPOCH);
  if (!(year >= 0 && year <= 9999)) return null;
  return [year, month, day].map((part, i) => String(part).padStart(i ? 2 : 4, "0")).join("-");
}

export const julianDays = [
  scalar({
    name: "toModifiedJulianDay",
    summary: "The modified Julian day of a date written as YYYY-MM-DD.",
    examples: [["toModifiedJulianDay('1858-11-18')", "1"]],
    args: [Text],
    returns: Int32,
    row: (text) =>
      julianDayOf(text) ?? fail("CANNOT_PARSE_DATE", `'${byteStringToText(text)}' is not a date`),
  }),
  scalar({
    name: "toModifiedJulianDayOrNull",
    summary: "The modified Julian day of a date written as YYYY-MM-DD, or NULL for other text.",
    examples: [["toModifiedJulianDayOrNull('2023-02-29')", "\\N"]],
    args: [Text],
    returns: nullable(Int32),
    row: julianDayOf,
  }),
  scalar({
    name: "fromModifiedJulianDay",
    summary: "The date of a modified Julian day, as text.",
    examples: [["fromModifiedJulianDay(1)", "1858-11-18"]],
    args: [Whole],
    returns: Str,
    row: (day) =>
      dateOf(day) ??
      fail("CANNOT_FORMAT_DATETIME", `Modified Julian day ${day} is not in the years 0 to 9999`),
  }),
  scalar({
    name: "fromModifiedJulianDayOrNull",
    summary: "The date of a modified Julian day as text, or NULL outside the years 0 to 9999.",
    examples: [["fromModifiedJulianDayOrNull(9999999)", "\\N"]],
    args: [Whole],
    returns: nullable(Str),
    row: dateOf,
  }),
];
