/** The parseDateTime family: times from text in a given pattern, or in whatever spelling it has. */
import { byteStringToText } from "../../../columns/bytes.ts";
import { quoteString } from "../../../columns/quote.ts";
import { MAX_DATETIME } from "../../../columns/time/calendar.ts";
import { timeZone } from "../../../columns/time/time-zone.ts";
import { type DataType, dateTime, dateTime64, isString, nullable } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scaleOf } from "../../cast/conversion.ts";
import { secondBounds } from "../../cast/temporal.ts";
import { bindRows } from "../declare.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { Anything, Text } from "../parameters.ts";
import { integerArgument, textArgument, zoneArgument } from "../time/arguments.ts";
import { jodaPattern, mysqlPattern, type Pattern } from "../time/pattern.ts";
import { bindCast } from "./cast.ts";
import { patternReader } from "./read-by-pattern.ts";

/** What a function's name ends with says what becomes of text that cannot be read. */
const ENDINGS = { "": "fails", OrZero: "gives the Unix epoch", OrNull: "gives NULL" };
type Ending = keyof typeof ENDINGS;

interface Parser {
  readonly name: string;
  readonly reads: string;
  readonly sample: readonly [args: string, result: string];
  bind(call: Call, ending: Ending): Binding;
}

function bestEffort(name: string, isMonthFirst: boolean): Parser {
  const isPrecise = name.includes("64");
  const typeOf = (call: Call): DataType => {
    if (!isPrecise) return dateTime(zoneArgument(call, 1));
    return dateTime64(call.args.length > 1 ? integerArgument(call, 1) : 3, zoneArgument(call, 2));
  };
  return {
    name,
    reads: `in any common spelling, taking 03/04 as ${isMonthFirst ? "March 4" : "3 April"}`,
    sample: [
      "'03/04/2021 5:06 PM'",
      `2021-${isMonthFirst ? "03-04" : "04-03"} 17:06:00${isPrecise ? ".000" : ""}`,
    ],
    bind: (call, ending) => {
      if (!isString(call.args[0].type)) badArgument(call, 0, "a string");
      const times = {
        dateTimeMode: isMonthFirst ? "best_effort_us" : "best_effort",
        now: Math.floor(call.context.startedAt / 1000),
      } as const;
      return bindCast(call, ending === "OrNull" ? nullable(typeOf(call)) : typeOf(call), {
        orNull: ending !== "",
        times,
      });
    },
  };
}

function bindByPattern(
  call: Call,
  ending: Ending,
  pattern: Pattern,
  scale: number | undefined,
  isJoda: boolean,
): Binding {
  const zone = timeZone(zoneArgument(call, 2));
  const type = scale === undefined ? dateTime(zone.name) : dateTime64(scale, zone.name);
  const [first, last] = scale === undefined ? [0, MAX_DATETIME] : secondBounds(type);
  const nanosecondsPerTick = 10n ** BigInt(9 - scaleOf(type));
  const read = patternReader(pattern, zone, !isJoda);
  const row = (text: string): bigint | null => {
    const time = read(text);
    if (time && time.seconds >= first && time.seconds <= last) {
      return (
        (BigInt(time.seconds) * 10n ** 9n) / nanosecondsPerTick +
        BigInt(time.nanoseconds) / nanosecondsPerTick
      );
    }
    if (ending) return ending === "OrNull" ? null : 0n;
    return fail(
      "CANNOT_PARSE_DATETIME",
      `${quoteString(byteStringToText(text))} is not a ${type.name} in the given pattern`,
    );
  };
  return bindRows(call, {
    args: [Text, Anything, Anything],
    returns: ending === "OrNull" ? nullable(type) : type,
    row,
  });
}

function byMysqlPattern(name: string, scale?: number): Parser {
  return {
    name,
    reads: "by a MySQL pattern",
    sample: ["'29/02/2024', '%d/%m/%Y'", `2024-02-29 00:00:00${scale ? ".000000" : ""}`],
    bind: (call, ending) => {
      const pattern = call.args.length > 1 ? textArgument(call, 1) : `%F %T${scale ? ".%f" : ""}`;
      return bindByPattern(call, ending, mysqlPattern(pattern, call.context.settings), scale, false);
    },
  };
}

/** A DateTime64 gets as many digits after the point as the pattern has. */
function byJodaPattern(name: string, isPrecise: boolean): Parser {
  return {
    name,
    reads: "by a Joda pattern",
    sample: ["'29/02/2024', 'dd/MM/yyyy'", "2024-02-29 00:00:00"],
    bind: (call, ending) => {
      const pattern = jodaPattern(call.args.length > 1 ? textArgument(call, 1) : "yyyy-MM-dd HH:mm:ss");
      const fraction = pattern
        .filter((piece) => typeof piece !== "string")
        .find((field) => field.name === "fraction");
      return bindByPattern(call, ending, pattern, isPrecise ? (fraction?.width ?? 0) : undefined, true);
    },
  };
}

const parsers = [
  bestEffort("parseDateTimeBestEffort", false),
  bestEffort("parseDateTime32BestEffort", false),
  bestEffort("parseDateTime64BestEffort", false),
  bestEffort("parseDateTimeBestEffortUS", true),
  bestEffort("parseDateTime64BestEffortUS", true),
  byMysqlPattern("parseDateTime"),
  byMysqlPattern("parseDateTime64", 6),
  byJodaPattern("parseDateTimeInJodaSyntax", false),
  byJodaPattern("parseDateTime64InJodaSyntax", true),
];

const ALIASES: Readonly<Record<string, readonly string[]>> = {
  parseDateTime: ["TO_UNIXTIME"],
  parseDateTimeOrNull: ["str_to_date"],
};

export const timeParsers = parsers.flatMap(({ name, reads, sample, bind }) =>
  Object.entries(ENDINGS).map(
    ([ending, otherwise]): ScalarFunction => ({
      name: name + ending,
      aliases: ALIASES[name + ending],
      summary: `Reads a time ${reads}, and ${otherwise} if it cannot.`,
      examples: [[`${name}${ending}(${sample[0]})`, sample[1]]],
      arity: [1, 3],
      bind: (call) => bind(call, ending as Ending),
    }),
  ),
);
