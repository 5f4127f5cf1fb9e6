/** Spans of time in words. A year has 365 days, and a month 30 and a half. */

import { byteStringToText } from "../../../columns/bytes.ts";
import { quoteString } from "../../../columns/quote.ts";
import { Float64, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { printValue } from "../../../formats/text/print.ts";
import { decimals } from "../../../lazy-packages.cjs";
import { scalar } from "../declare.ts";
import { constant, optional, Real, Text } from "../parameters.ts";

const SECOND = 10n ** 9n;

const UNITS = [
  { name: "year", nanoseconds: 31_536_000n * SECOND, short: ["yr", "y"] },
  { name: "month", nanoseconds: 2_635_200n * SECOND, short: ["mo"] },
  { name: "day", nanoseconds: 86_400n * SECOND, short: ["d"] },
  { name: "hour", nanoseconds: 3600n * SECOND, short: ["hr", "h"] },
  { name: "minute", nanoseconds: 60n * SECOND, short: ["min", "m"] },
  { name: "second", nanoseconds: SECOND, short: ["sec", "s"] },
  { name: "millisecond", nanoseconds: 1_000_000n, short: ["millisec", "ms"] },
  { name: "microsecond", nanoseconds: 1000n, short: ["microsec", "us", "\u03bcs", "\u00b5s"] },
  { name: "nanosecond", nanoseconds: 1n, short: ["nanosec", "ns"] },
];
/** It is read, but never written. */
const WEEK = { name: "week", nanoseconds: 604_800n * SECOND, short: ["w"] };

type Unit = typeof WEEK;

function unitIndex(plural: string): number {
  const index = UNITS.findIndex(({ name }) => `${name}s` === plural);
  return index >= 0
    ? index
    : fail("BAD_ARGUMENTS", `'${plural}' is not a unit from 'nanoseconds' to 'years'`);
}

function unitsBetween(largest: string, smallest: string): Unit[] {
  const first = unitIndex(largest || "years");
  const last = unitIndex(smallest || (UNITS[first].nanoseconds < SECOND ? "nanoseconds" : "seconds"));
  if (last < first)
    fail("BAD_ARGUMENTS", `The smallest unit, ${smallest}, is larger than the largest, ${largest}`);
  return UNITS.slice(first, last + 1);
}

function spellSpan(seconds: number, units: readonly Unit[]): string {
  const counted = (count: bigint, { name }: Unit): string => `${count} ${name}${count === 1n ? "" : "s"}`;
  // A double this large no longer counts single seconds.
  if (seconds + 1 === seconds) {
    const count = Math.floor(seconds / (Number(units[0].nanoseconds) / 1e9));
    return `${printValue(Float64, count, "plain")} ${units[0].name}s`;
  }
  const { Decimal } = decimals();
  let rest = BigInt(new Decimal(seconds).toFixed(9, Decimal.ROUND_DOWN).replace(".", ""));
  const pieces: string[] = [];
  for (const [i, unit] of units.entries()) {
    const count = rest / unit.nanoseconds;
    rest %= unit.nanoseconds;
    const showsZero = unit.name === "second" || (unit.nanoseconds < SECOND && i === units.length - 1);
    if (count > 0n || (showsZero && pieces.length === 0)) pieces.push(counted(count, unit));
  }
  return pieces.join(", ").replace(/, (?=[^,]*$)/, " and ");
}

export const formatReadableTimeDelta = scalar({
  name: "formatReadableTimeDelta",
  summary: "Writes a number of seconds in words. The largest unit to use may follow, and then the smallest.",
  examples: [
    ["formatReadableTimeDelta(90061)", "1 day, 1 hour, 1 minute and 1 second"],
    ["formatReadableTimeDelta(90061, 'hours', 'minutes')", "25 hours and 1 minute"],
  ],
  args: [Real, optional(constant(Text)), optional(constant(Text))],
  returns: Str,
  prepare: ({ args }) => {
    const units = unitsBetween((args[1]?.constant ?? "") as string, (args[2]?.constant ?? "") as string);
    return (seconds) =>
      Number.isFinite(seconds)
        ? (seconds < 0 ? "-" : "") + spellSpan(Math.abs(seconds), units)
        : printValue(Float64, seconds, "plain");
  },
});

export const parseTimeDelta = scalar({
  name: "parseTimeDelta",
  summary: "Reads numbers with units, from nanoseconds to years, as a number of seconds.",
  examples: [["parseTimeDelta('1h 30 min, 0.5s')", "5400.5"]],
  args: [Text],
  returns: Float64,
  row: (bytes) => {
    const text = byteStringToText(bytes).trim();
    const refuse = (): never =>
      fail("BAD_ARGUMENTS", `${quoteString(text)} is not a span of time, such as '1h 30m'`);
    const terms = [...text.matchAll(/(\d+(?:\.\d+)?)\s*([a-z\u03bc\u00b5]+)\s*(?:[-+,:;]\s*(?=\d))?/gy)];
    if (text === "" || terms.map(([whole]) => whole).join("") !== text) refuse();
    return terms.reduce((total, [, amount, word]) => {
      const unit =
        [...UNITS, WEEK].find(({ name, short }) => [name, `${name}s`, ...short].includes(word)) ?? refuse();
      return total + Number(amount) * (Number(unit.nanoseconds) / 1e9);
    }, 0);
  },
});
