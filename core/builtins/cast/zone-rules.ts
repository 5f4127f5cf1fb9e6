/** Questions about a time zone over a stretch of time. */
import { SECONDS_PER_DAY } from "../../columns/time/calendar.ts";
import type { TimeZone } from "../../columns/time/time-zone.ts";
import type { Steps } from "../../kernels/time-units.ts";

/** No zone has changed its offset and changed it back within this time. */
const STRIDE = 5 * SECONDS_PER_DAY;
/** Longer stretches are not searched, because a zone's rules are slow to load. */
const LONGEST_SEARCH = 40 * 366 * SECONDS_PER_DAY;

export function localDay(zone: TimeZone, seconds: number): number {
  return Math.floor(zone.toLocal(seconds) / SECONDS_PER_DAY);
}

/** When the clocks first showed a time or, if they skipped it, when they did that. */
export function firstInstantAt(zone: TimeZone, localSeconds: number): number {
  const instant = zone.fromLocal(localSeconds);
  const isSkipped = zone.toLocal(instant) < localSeconds;
  return isSkipped ? changeBetween(zone, instant, localSeconds - zone.offsetAt(instant)) : instant;
}

export function startOfDay(zone: TimeZone, day: number): number {
  return firstInstantAt(zone, day * SECONDS_PER_DAY);
}

/** January 1970, and a winter and a summer after each later move to or from a fraction of an hour. */
const SAMPLE_INSTANTS = [0, 505e6, 520e6, 1705e6, 1720e6];

/** ClickHouse counts hours from the epoch only in zones that have kept to whole hours since then. */
export function keepsWholeHours(zone: TimeZone): boolean {
  return SAMPLE_INSTANTS.every((instant) => zone.offsetAt(instant) % 3600 === 0);
}

/** Whether every change of offset after `low`, up to `high`, passes the test. False if that is not known. */
function everyChange(zone: TimeZone, low: number, high: number, test: (instant: number) => boolean): boolean {
  if (zone.fixedOffset !== undefined) return true;
  if (high - low > LONGEST_SEARCH || !Number.isSafeInteger(Math.abs(low) + LONGEST_SEARCH)) return false;
  for (let start = low; start < high; start += STRIDE) {
    const end = Math.min(start + STRIDE, high);
    if (zone.offsetAt(start) !== zone.offsetAt(end) && !test(changeBetween(zone, start, end))) return false;
  }
  return true;
}

function changeBetween(zone: TimeZone, start: number, end: number): number {
  let [before, after] = [start, end];
  while (after - before > 1) {
    const middle = before + Math.floor((after - before) / 2);
    if (zone.offsetAt(middle) === zone.offsetAt(start)) before = middle;
    else after = middle;
  }
  return after;
}

/** The zone's offsets from `low` to `high`, if they can be found. */
export function offsetsBetween(zone: TimeZone, low: number, high: number): Steps | undefined {
  const starts = [low];
  const isKnown = everyChange(zone, low, high, (instant) => starts.push(instant) > 0);
  return isKnown ? { starts, amounts: starts.map((instant) => zone.offsetAt(instant)) } : undefined;
}

export function keepsOffset(zone: TimeZone, low: number, high: number): boolean {
  return everyChange(zone, low, high, () => false);
}

/** Whether a function that rises with time under any one offset also does so across the zone's changes. */
export function risesAcrossChanges(
  zone: TimeZone,
  low: number,
  high: number,
  compute: (seconds: number) => number,
): boolean {
  return everyChange(zone, low, high, (instant) => compute(instant - 1) <= compute(instant));
}
