/** Reading dates and times. Each parser takes a whole span, and gives undefined if it is not valid. */
import { byteStringOf } from "../../columns/bytes.ts";
import {
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  MAX_DATE,
  MAX_DATE32,
  MAX_DATETIME,
  MIN_DATE32,
  SECONDS_PER_DAY,
} from "../../columns/time/calendar.ts";
import { type TimeZone, timeZone } from "../../columns/time/time-zone.ts";
import type { DateTime64Type, DateTimeType } from "../../columns/types.ts";
import { COLON, DOT, digitAt, MINUS, PLUS, SPACE } from "./ascii.ts";
import { readTimeParts, type TimeParts } from "./best-effort.ts";
import { POWERS_OF_TEN, type Whole } from "./parse-number.ts";

export interface TimeOptions {
  /** How freely a date and time may be spelled. The default is `best_effort`. */
  readonly dateTimeMode?: "best_effort" | "best_effort_us" | "basic";
  /** The present in seconds. Without it, a time that names no year is not valid. */
  readonly now?: number;
}

const LETTER_T = 0x54;
const LETTER_Z = 0x5a;
const DATE_LENGTH = 10;
const DATE_TIME_LENGTH = 19;
/** So far below zero that no sum of a few fields can make up for it. */
const NOT_DIGITS = -1e6;

function pairAt(bytes: Uint8Array, at: number): number {
  const tens = digitAt(bytes, at);
  const units = digitAt(bytes, at + 1);
  return tens > 9 || units > 9 ? NOT_DIGITS : 10 * tens + units;
}

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** Reads YYYY-MM-DD, if it is a day of the calendar. */
function isoDaysAt(bytes: Uint8Array, at: number): number | undefined {
  const year = 100 * pairAt(bytes, at) + pairAt(bytes, at + 2);
  const month = pairAt(bytes, at + 5);
  const day = pairAt(bytes, at + 8);
  const isValid = year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isValid && bytes[at + 4] === MINUS && bytes[at + 7] === MINUS
    ? daysFromCivil(year, month, day)
    : undefined;
}

/** The 30th of February runs on into March. What cannot be a date at all comes before every date. */
function lenientDays(year: number, month: number, day: number): number {
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? daysFromCivil(year, month, day) : -Infinity;
}

const LOOSE_DATE = /^(\d{4})(?:\D(\d\d?)\D(\d\d?)|(\d\d)(\d\d))([ T]\d\d:\d\d:\d\d(?:\.\d*)?)?$/;
const LONGEST_TIME = 100;

/** Dates outside the type's range stop at its ends. With `dropTime`, a time of day may follow. */
export function dateParser(kind: "Date" | "Date32", dropTime: boolean): SpanParser<number> {
  const [low, high] = kind === "Date" ? [0, MAX_DATE] : [MIN_DATE32, MAX_DATE32];
  return (bytes, start, end) => {
    const days = end - start === DATE_LENGTH ? isoDaysAt(bytes, start) : undefined;
    if (days !== undefined) return clamp(days, low, high);
    const match = end - start <= LONGEST_TIME && LOOSE_DATE.exec(byteStringOf(bytes, start, end));
    if (!match || (match[6] && !dropTime)) return undefined;
    const [month, day] = match[2] ? match.slice(2) : match.slice(4);
    return clamp(lenientDays(Number(match[1]), Number(month), Number(day)), low, high);
  };
}

export type SpanParser<T> = (bytes: Uint8Array, start: number, end: number) => T | undefined;

/** Reads the `Z` or `+hh:mm` that is all that is left of a span. */
function isoOffset(bytes: Uint8Array, at: number, end: number): number | undefined {
  if (end - at === 1 && bytes[at] === LETTER_Z) return 0;
  if (end - at !== 6 || (bytes[at] !== PLUS && bytes[at] !== MINUS) || bytes[at + 3] !== COLON)
    return undefined;
  const minutes = 60 * pairAt(bytes, at + 1) + pairAt(bytes, at + 4);
  return minutes < 0 ? undefined : (bytes[at] === PLUS ? 60 : -60) * minutes;
}

const BASIC_TIME = /^(\d{4})\D(\d\d)\D(\d\d)(?:[ T](\d\d)\D(\d\d)\D(\d\d))?(?:\.(\d*))?$/;
const BASIC_TIMESTAMP = /^(-?\d{5,19}|-?\d+(?=\.))(?:\.(\d*))?$/;
/** 2300-01-01. A larger whole number is taken to count ticks. */
const LARGEST_BASIC_SECONDS = 10413792000;
/** Seconds with an optional fraction, or else milliseconds, microseconds or nanoseconds. */
const TIMESTAMP = /^ *(?:(\d{9,10})(?:\.(\d*))?|(\d{10})((?:\d{3}){1,3}))$/;

/** Gives seconds for a DateTime, stopping at the ends of its range, and ticks for a DateTime64. */
export class DateTimeParser {
  readonly #zone: TimeZone;
  /** Undefined for a DateTime. */
  readonly #scale: number | undefined;
  readonly #options: TimeOptions;

  constructor(type: DateTimeType | DateTime64Type, options: TimeOptions) {
    this.#zone = timeZone(type.zone);
    this.#scale = type.kind === "DateTime64" ? type.scale : undefined;
    this.#options = options;
  }

  parse(bytes: Uint8Array, start: number, end: number): Whole | undefined {
    if (end - start > LONGEST_TIME) return undefined;
    if (this.#options.dateTimeMode === "basic") return this.#parseBasic(byteStringOf(bytes, start, end));
    return this.#parseIso(bytes, start, end) ?? this.#parseFreely(byteStringOf(bytes, start, end));
  }

  /** The usual spelling, read without making a string. */
  #parseIso(bytes: Uint8Array, start: number, end: number): Whole | undefined {
    if (end - start < DATE_TIME_LENGTH || bytes[start + 13] !== COLON || bytes[start + 16] !== COLON)
      return undefined;
    if (bytes[start + DATE_LENGTH] !== SPACE && bytes[start + DATE_LENGTH] !== LETTER_T) return undefined;
    const days = isoDaysAt(bytes, start);
    const clock =
      3600 * pairAt(bytes, start + 11) + 60 * pairAt(bytes, start + 14) + pairAt(bytes, start + 17);
    if (days === undefined || clock < 0) return undefined;

    let at = start + DATE_TIME_LENGTH;
    let fraction = 0;
    if (at < end && bytes[at] === DOT) {
      for (let place = (this.#scale ?? 0) - 1; ++at < end && digitAt(bytes, at) <= 9; place--) {
        if (place >= 0) fraction += digitAt(bytes, at) * POWERS_OF_TEN[place];
      }
    }
    const local = days * SECONDS_PER_DAY + clock;
    if (at === end) return this.#ticks(this.#zone.fromLocal(local), fraction);
    const offset = isoOffset(bytes, at, end);
    return offset === undefined ? undefined : this.#ticks(local - offset, fraction);
  }

  #parseFreely(text: string): Whole | undefined {
    const stamp = TIMESTAMP.exec(text);
    if (stamp) {
      if (stamp[2] !== undefined && this.#scale === undefined) return undefined;
      return this.#ticks(Number(stamp[1] ?? stamp[3]), this.#fraction(stamp[2] ?? stamp[4]));
    }
    const parts = readTimeParts(text, this.#options.dateTimeMode === "best_effort_us");
    const year = parts && (parts.year || this.#latestYear(parts));
    if (!year) return undefined;
    const local = daysFromCivil(year, parts.month || 1, parts.day || 1) * SECONDS_PER_DAY + parts.secondOfDay;
    const seconds = parts.offset === undefined ? this.#zone.fromLocal(local) : local - parts.offset;
    return this.#ticks(seconds, this.#fraction(parts.fraction));
  }

  /** The last year in which this month and day came. */
  #latestYear({ month, day }: TimeParts): number | undefined {
    const { now } = this.#options;
    if (now === undefined) return undefined;
    const today = Math.floor(this.#zone.toLocal(now) / SECONDS_PER_DAY);
    const { year } = civilFromDays(today);
    return daysFromCivil(year, month || 1, day || 1) <= today ? year : year - 1;
  }

  #parseBasic(text: string): Whole | undefined {
    const match = BASIC_TIME.exec(text) ?? BASIC_TIMESTAMP.exec(text);
    if (!match || (match.at(-1) !== undefined && this.#scale === undefined)) return undefined;
    const fraction = this.#fraction(match.at(-1));
    const [year, month, day, hour, minute, second] = match.slice(1).map((digits) => Number(digits ?? 0));
    if (day === undefined) {
      const seconds = Number(match[1]);
      const isTicks = this.#scale && match[2] === undefined && seconds >= LARGEST_BASIC_SECONDS;
      return isTicks ? BigInt(text) : this.#ticks(seconds, text[0] === "-" ? -fraction : fraction);
    }
    const days = lenientDays(year, month, day);
    if (days === -Infinity) return 0;
    return this.#ticks(
      this.#zone.fromLocal(days * SECONDS_PER_DAY + 3600 * hour + 60 * minute + second),
      fraction,
    );
  }

  #fraction(digits = ""): number {
    const scale = this.#scale ?? 0;
    return Number(digits.slice(0, scale).padEnd(scale, "0"));
  }

  #ticks(seconds: number, fraction: number): Whole | undefined {
    if (this.#scale === undefined) return clamp(seconds, 0, MAX_DATETIME);
    const unit = POWERS_OF_TEN[this.#scale];
    if (Math.abs(seconds * unit) + unit <= Number.MAX_SAFE_INTEGER) return seconds * unit + fraction;
    const ticks = BigInt(seconds) * BigInt(unit) + BigInt(fraction);
    return ticks === BigInt.asIntN(64, ticks) ? ticks : undefined;
  }
}
