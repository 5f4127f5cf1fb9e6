/** Dates and times as people write them. Unlike the engine's best effort, this never picks between two readings. */
import { daysInMonth } from "../../../core/columns/time/calendar.ts";
import type { DateOrder } from "../options.ts";

/** The ISO spelling under each order, where that gives a day of the calendar. */
export type DateReadings = Partial<Record<DateOrder, string>>;

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
/** Valid without a look at the calendar, and read by the engine as it is. */
const SURELY_ISO =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:[ T](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?Z?)?$/;
const DAY_SPELLINGS = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)/,
  /^(?<first>\d\d?)([-/.])(?<second>\d\d?)\2(?<year>\d{4})/,
  /^(?:[a-z]{3}, )?(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /](?<month>[a-z]{3,9})[.,]?[- /](?<year>\d{4})/i,
  /^(?:[a-z]{3},? )?(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/i,
];
const CLOCK =
  /^(T|,? +)(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,9}))?)?(?: ?([ap])m)? ?(?:(Z|UTC|GMT)|([-+][01]\d)(?::?([0-5]\d))?)?$/i;

export function readDate(text: string): DateReadings | undefined {
  if (SURELY_ISO.test(text)) return { dmy: text, mdy: text };
  if (text.length < 8 || text.length > 60) return undefined;
  const trimmed = text.trim().replace(/[\u00a0\u202f]/g, " ");
  for (const spelling of DAY_SPELLINGS) {
    const match = spelling.exec(trimmed);
    const time = match ? readClock(trimmed.slice(match[0].length)) : undefined;
    if (!match?.groups || time === undefined) continue;
    const { year, month, day, first, second } = match.groups;
    const dmy = isoDate(year, month ?? second, day ?? first, time);
    const mdy = month ? dmy : isoDate(year, first, second, time);
    return dmy || mdy ? { dmy, mdy } : undefined;
  }
  return undefined;
}

function isoDate(year: string, monthText: string, day: string, time: string): string | undefined {
  const month = Number(monthText) || MONTHS.findIndex((name) => name.startsWith(monthText.toLowerCase())) + 1;
  const isValid =
    month >= 1 && month <= 12 && Number(day) >= 1 && Number(day) <= daysInMonth(Number(year), month);
  return isValid ? `${year}-${twoDigits(month)}-${twoDigits(day)}${time}` : undefined;
}

function readClock(text: string): string | undefined {
  if (text === "") return "";
  const [match, lead, hours, minutes, seconds = "00", fraction, half, utc, zoneHours, zoneMinutes = "00"] =
    CLOCK.exec(text) ?? [];
  if (!match || Number(hours) > (half ? 12 : 23)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hours;
  const zone = zoneHours ? `${zoneHours}:${zoneMinutes}` : utc ? "Z" : "";
  return `${lead === "T" ? lead : " "}${twoDigits(hour)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ""}${zone}`;
}

function twoDigits(value: number | string): string {
  return String(value).padStart(2, "0");
}
