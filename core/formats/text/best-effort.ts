/**
 * Reads a date and time in whatever spelling it comes: `4 Mar 2021 5:06 PM`, `20210304T050607+02`,
 * `Thu, 04 Mar 2021 05:06:07 GMT`. Each run of digits is placed by its length and by what is still unknown.
 */
import { daysInMonth } from "../../columns/time/calendar.ts";

/** What a text said. A year, month or day that it left out is 0. */
export interface TimeParts {
  year: number;
  month: number;
  day: number;
  secondOfDay: number;
  /** The digits after the point. */
  fraction: string;
  /** Seconds east of UTC. */
  offset?: number;
}

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
const ZONE_HOURS = new Map([
  ["utc", 0],
  ["gmt", 0],
  ["msk", 3],
  ["msd", 4],
]);

/** Counts from 1, and gives 0 unless the word is one of the names or its first three letters. */
function positionOf(word: string, names: readonly string[]): number {
  return names.findIndex((name) => word === name || word === name.slice(0, 3)) + 1;
}

/** With `monthFirst`, 03/04/2021 is in March. */
export function readTimeParts(text: string, monthFirst: boolean): TimeParts | undefined {
  return new TimeReader(text, monthFirst).read();
}

/** Each `#read...` method says whether what it found made sense. */
class TimeReader {
  readonly #parts: TimeParts = { year: 0, month: 0, day: 0, secondOfDay: 0, fraction: "" };
  readonly #monthFirst: boolean;
  #rest: string;
  #hour = 0;
  #hasTime = false;
  #half: string | undefined;

  constructor(text: string, monthFirst: boolean) {
    this.#rest = text;
    this.#monthFirst = monthFirst;
  }

  read(): TimeParts | undefined {
    const parts = this.#parts;
    while (this.#rest !== "") {
      const digits = this.#take(/^\d+/);
      if (!(digits ? this.#readNumber(digits) : this.#readOther())) return undefined;
    }
    if (!(parts.year || parts.month || parts.day || this.#hasTime)) return undefined;
    if (parts.month > 12 || parts.day > daysInMonth(parts.year, parts.month || 1)) return undefined;
    if (this.#half === "am" && this.#hour === 12) this.#hour = 0;
    if (this.#half === "pm" && this.#hour < 12) this.#hour += 12;
    return { ...parts, secondOfDay: parts.secondOfDay + 3600 * this.#hour };
  }

  #take(pattern: RegExp): string {
    const [found = ""] = pattern.exec(this.#rest) ?? [];
    this.#rest = this.#rest.slice(found.length);
    return found;
  }

  /** A run of one or two digits, or NaN. */
  #takeSmall(): number {
    return Number(this.#take(/^\d\d?(?!\d)/) || Number.NaN);
  }

  #readNumber(digits: string): boolean {
    const { year, month } = this.#parts;
    if (digits.length <= 2) return this.#readSmallNumber(Number(digits));
    if (digits.length === 6 && (year || month)) return this.#readCompactTime(digits);
    if (year || ![4, 6, 8, 14].includes(digits.length)) return false;
    this.#parts.year = Number(digits.slice(0, 4));
    if (digits.length === 4) return this.#readAfterYear();
    this.#parts.month = Number(digits.slice(4, 6));
    this.#parts.day = Number(digits.slice(6, 8));
    return digits.length < 14 || this.#readCompactTime(digits.slice(8));
  }

  #readCompactTime(digits: string): boolean {
    return this.#setTime(Number(digits.slice(0, 2)), Number(digits.slice(2, 4)), Number(digits.slice(4)));
  }

  #setTime(hour: number, minute: number, second: number): boolean {
    if (this.#hasTime || Number.isNaN(minute + second)) return false;
    this.#hasTime = true;
    this.#hour = hour;
    this.#parts.secondOfDay = 60 * minute + second;
    return true;
  }

  #readAfterYear(): boolean {
    const parts = this.#parts;
    const delimiter = parts.month ? "" : this.#take(/^[-/.]/);
    if (!delimiter) return true;
    parts.month = this.#takeSmall();
    if (!parts.day && this.#rest[0] === delimiter) {
      this.#take(/^./);
      parts.day = this.#takeSmall();
    }
    return !Number.isNaN(parts.month + parts.day);
  }

  #readSmallNumber(value: number): boolean {
    if (this.#take(/^:/)) {
      return this.#setTime(value, this.#takeSmall(), this.#take(/^:/) ? this.#takeSmall() : 0);
    }
    if (this.#take(/^[-/.]/)) return this.#readDayFirst(value);

    if (this.#parts.day) return this.#setTime(value, 0, 0);
    this.#parts.day = value;
    return true;
  }

  #readDayFirst(first: number): boolean {
    const parts = this.#parts;
    if (parts.day || parts.month) return false;
    const name = this.#take(/^[a-z]{3}/i);
    const second = name ? positionOf(name.toLowerCase(), MONTHS) || Number.NaN : this.#takeSmall();
    [parts.day, parts.month] = this.#monthFirst && !name ? [second, first] : [first, second];
    if (parts.month > 12) [parts.day, parts.month] = [parts.month, parts.day];
    if (Number.isNaN(second)) return false;
    if (!this.#take(/^[-/.]/)) return true;
    const digits = this.#take(/^\d+/);
    if (parts.year || (digits.length !== 2 && digits.length !== 4)) return false;
    parts.year = Number(digits);
    if (digits.length === 2) parts.year += parts.year >= 70 ? 1900 : 2000;
    return true;
  }

  #readOther(): boolean {
    if (this.#take(/^(?: +|T(?![a-z]))/)) return true;
    if (this.#take(/^,/)) return !(this.#hasTime && this.#parts.year);
    if (this.#take(/^Z/)) return this.#setOffset(0);
    if (this.#take(/^\./)) {
      this.#parts.fraction = this.#take(/^\d+/);
      return this.#hasTime;
    }
    const sign = this.#take(/^[-+]/);
    return sign
      ? this.#readOffset(sign === "-" ? -1 : 1)
      : this.#readWord(this.#take(/^[a-z]+/i).toLowerCase());
  }

  #setOffset(seconds: number): boolean {
    this.#parts.offset = seconds;
    return !Number.isNaN(seconds);
  }

  #readOffset(sign: number): boolean {
    const digits = this.#take(/^\d+/);
    if (digits.length === 6 && this.#parts.day) return this.#readCompactTime(digits);
    if (digits.length < 1 || digits.length > 4) return false;
    const hasMinutes = digits.length > 2;
    const hours = Number(hasMinutes ? digits.slice(0, -2) : digits);
    if (hasMinutes) return this.#setOffset(sign * (3600 * hours + 60 * Number(digits.slice(-2))));
    return this.#setOffset(sign * (3600 * hours + 60 * (this.#take(/^:/) ? this.#takeSmall() : 0)));
  }

  #readWord(word: string): boolean {
    const zoneHours = ZONE_HOURS.get(word);
    if (zoneHours !== undefined) return this.#setOffset(3600 * zoneHours);
    if (word === "am" || word === "pm") this.#half = word;
    else if (positionOf(word, MONTHS)) this.#parts.month = positionOf(word, MONTHS);
    else return positionOf(word, WEEKDAYS) > 0;
    return true;
  }
}
