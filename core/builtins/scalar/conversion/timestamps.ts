/** Between times and counts since the Unix epoch. */

import { byteStringToText } from "../../../columns/bytes.ts";
import { dateTime, dateTime64, Int64, isDate, isInteger, isString, UInt32 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { parseValue } from "../../../formats/text/parse.ts";
import { scalar } from "../declare.ts";
import { badArgument, type ScalarFunction } from "../function.ts";
import { optional, Text } from "../parameters.ts";
import { zoneArgument } from "../time/arguments.ts";
import { bindCast } from "./cast.ts";

export const toUnixTimestamp: ScalarFunction = {
  name: "toUnixTimestamp",
  summary: "Seconds since 1970-01-01 00:00:00 UTC. Text is read in the given zone.",
  examples: [["toUnixTimestamp('1970-01-02 09:00:00', 'Asia/Tokyo')", "86400"]],
  arity: [1, 2],
  bind: (call) => {
    const [{ type }] = call.args;
    const zone = zoneArgument(call, 1);
    if (!isDate(type) && !isString(type)) return bindCast(call, UInt32);
    return { ...bindCast(call, dateTime(isDate(type) ? undefined : zone)), type: UInt32 };
  },
};

const UNITS = [
  { suffix: "Second", unit: "seconds", scale: 0, sample: "1", shown: "" },
  { suffix: "Milli", unit: "milliseconds", scale: 3, sample: "1000", shown: ".000" },
  { suffix: "Micro", unit: "microseconds", scale: 6, sample: "1000000", shown: ".000000" },
  { suffix: "Nano", unit: "nanoseconds", scale: 9, sample: "1000000000", shown: ".000000000" },
];

/** A DateTime64 is stored as just such a count, so both ways are casts with another label on the result. */
export const timestamps64 = UNITS.flatMap(({ suffix, unit, scale, sample, shown }): ScalarFunction[] => [
  {
    name: `toUnixTimestamp64${suffix}`,
    summary: `The ${unit} from the Unix epoch to a DateTime64.`,
    examples: [[`toUnixTimestamp64${suffix}(toDateTime64(1, 3))`, sample]],
    arity: [1, 1],
    bind: (call) => {
      if (call.args[0].type.kind !== "DateTime64") badArgument(call, 0, "a DateTime64");
      return { ...bindCast(call, dateTime64(scale)), type: Int64 };
    },
  },
  {
    name: `fromUnixTimestamp64${suffix}`,
    summary: `The DateTime64 that is so many ${unit} after the Unix epoch.`,
    examples: [[`fromUnixTimestamp64${suffix}(${sample})`, `1970-01-01 00:00:01${shown}`]],
    arity: [1, 2],
    bind: (call) => {
      if (!isInteger(call.args[0].type)) badArgument(call, 0, "an integer");
      return { ...bindCast(call, Int64), type: dateTime64(scale, zoneArgument(call, 1)) };
    },
  },
]);

const MICROSECOND_TIME = dateTime64(6);

function microsecondsIn(clock: string): bigint {
  const [, sign, hours, minutes, seconds, fraction = ""] =
    /^(-?)(\d{1,3}):(\d\d):(\d\d)(?:\.(\d*))?$/.exec(clock) ??
    fail("CANNOT_PARSE_DATETIME", `'${byteStringToText(clock)}' is not a time of the form hh:mm:ss`);
  const whole = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);
  return BigInt(`${sign}${whole}${fraction.padEnd(6, "0").slice(0, 6)}`);
}

export const timestamp = scalar({
  name: "timestamp",
  anyCase: true,
  summary: "Reads text as a DateTime64(6), and adds to it a second text of the form hh:mm:ss.",
  examples: [["timestamp('2024-02-29', '13:47:58.5')", "2024-02-29 13:47:58.500000"]],
  args: [Text, optional(Text)],
  returns: MICROSECOND_TIME,
  row: (text, clock) =>
    (parseValue(MICROSECOND_TIME, text) as bigint) + (clock === undefined ? 0n : microsecondsIn(clock)),
});
