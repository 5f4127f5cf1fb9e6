/** Integers, decimals and times as text. Each kernel fills `out` and `offsets` as a string column. */
import { get, I8, I16, I32, set, U8, U16, U32, U64 } from "./lib/element";
import { powerOfTen, trimFraction, writeByte, writeDigits, writePair, writeScaled } from "./lib/text-digits";

function integerAt(tag: i32, values: usize, row: usize): i64 {
  if (tag === I8) return get<i8>(values, row);
  if (tag === U8) return get<u8>(values, row);
  if (tag === I16) return get<i16>(values, row);
  if (tag === U16) return get<u16>(values, row);
  if (tag === I32) return get<i32>(values, row);
  if (tag === U32) return get<u32>(values, row);
  return get<i64>(values, row);
}

export function printIntegers(
  tag: i32,
  values: usize,
  count: usize,
  scale: i32,
  keepZeros: bool,
  out: usize,
  offsets: usize,
): void {
  let at = out;
  for (let row: usize = 0; row < count; row++) {
    let value = inline.always(integerAt(tag, values, row));
    if (value < 0 && tag !== U64) {
      at = writeByte(at, 0x2d);
      value = -value;
    }
    at = writeScaled(at, u64(value), scale);
    if (scale > 0 && !keepZeros) at = trimFraction(at);
    set<u32>(offsets, row + 1, u32(at - out));
  }
}

const SECONDS_PER_DAY: i64 = 86400;
/** From 0000-01-01 to 1970-01-01, and to the last second of the year 9999. */
const EPOCH_SECONDS: i64 = 62167219200;
const LAST_SECOND: i64 = 315569519999;
/** From March of the year -400 to 0000-01-01. Years that start in March have their leap day last. */
const DAYS_BEFORE_YEAR_ZERO: u32 = 146037;

function writeDate(out: usize, daysSinceYearZero: u32): usize {
  const quarterDays = 4 * (daysSinceYearZero + DAYS_BEFORE_YEAR_ZERO) + 3;
  const quarterDaysOfCentury = (quarterDays % 146097) | 3;
  const dayOfYear = (quarterDaysOfCentury % 1461) >> 2;
  const monthsSinceMarch = (5 * dayOfYear + 2) / 153;
  const isNextYear = u32(monthsSinceMarch >= 10);
  const year = 100 * (quarterDays / 146097) + quarterDaysOfCentury / 1461 + isNextYear - 400;
  out = writeByte(writePair(writePair(out, year / 100), year % 100), 0x2d);
  out = writeByte(writePair(out, monthsSinceMarch + 3 - 12 * isNextYear), 0x2d);
  return writePair(out, dayOfYear - (153 * monthsSinceMarch + 2) / 5 + 1);
}

function writeClock(out: usize, secondOfDay: u32): usize {
  out = writeByte(writePair(out, secondOfDay / 3600), 0x3a);
  out = writeByte(writePair(out, (secondOfDay / 60) % 60), 0x3a);
  return writePair(out, secondOfDay % 60);
}

/**
 * `separator` stands between date and time; if it is 0, the values are days and have no time.
 * `shifts` holds each row's seconds east of UTC, or is 0.
 */
export function printTimes(
  tag: i32,
  values: usize,
  count: usize,
  scale: i32,
  separator: i32,
  shifts: usize,
  out: usize,
  offsets: usize,
): void {
  const unit = i64(powerOfTen(scale));
  let at = out;
  for (let row: usize = 0; row < count; row++) {
    const value = inline.always(integerAt(tag, values, row));
    let seconds = separator ? value : value * SECONDS_PER_DAY;
    if (scale > 0) seconds = value / unit - i64(value % unit < 0);
    const shift = shifts ? i64(get<i32>(shifts, row)) : 0;
    const local = min(max(min(seconds, LAST_SECOND) + EPOCH_SECONDS + shift, 0), LAST_SECOND);
    // A day is 675 times 2^7 seconds, and what is left after the shift fits a fast 32-bit division.
    const days = u32(local >> 7) / 675;
    at = writeDate(at, days);
    if (separator) at = writeClock(writeByte(at, separator), u32(local - i64(days) * SECONDS_PER_DAY));
    if (scale > 0) at = writeDigits(writeByte(at, 0x2e), u64(value - seconds * unit), scale);
    set<u32>(offsets, row + 1, u32(at - out));
  }
}
