/** The current time, which is that of the query's start on every row and in every task. */
import { SECONDS_PER_DAY } from "../../../columns/time/calendar.ts";
import { Date16, dateTime, dateTime64 } from "../../../columns/types.ts";
import { type Binding, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { integerArgument, zoneArgument } from "./arguments.ts";

const secondsOf = ({ context }: Call): number => Math.floor(context.startedAt / 1000);
const dayOf = (call: Call): number => Math.floor(secondsOf(call) / SECONDS_PER_DAY);

const bindNow = (call: Call): Binding => constantResult(dateTime(zoneArgument(call, 0)), secondsOf(call));

function bindNow64(call: Call): Binding {
  const type = dateTime64(call.args.length > 0 ? integerArgument(call, 0) : 3, zoneArgument(call, 1));
  return constantResult(
    type,
    (BigInt(Math.floor(call.context.startedAt)) * 10n ** BigInt(type.scale)) / 1000n,
  );
}

export const currentTimes: ScalarFunction[] = [
  {
    name: "now",
    anyCase: true,
    aliases: ["current_timestamp", "localtimestamp"],
    summary: "The time at which the query began, optionally in a zone.",
    examples: [["toTypeName(now())", "DateTime"]],
    arity: [0, 1],
    perQuery: true,
    bind: bindNow,
  },
  {
    name: "nowInBlock",
    summary: "Like `now`, but not a constant. It too stays at the time when the query began.",
    examples: [["isConstant(nowInBlock())", "0"]],
    arity: [0, 1],
    volatile: true,
    bind: (call) => ({ ...bindNow(call), constant: undefined }),
  },
  {
    name: "now64",
    anyCase: true,
    summary: "The time at which the query began, with three digits after the point or as many as asked for.",
    examples: [["toDateTime(now64(6)) = now()", "1"]],
    arity: [0, 2],
    perQuery: true,
    bind: bindNow64,
  },
  {
    name: "UTCTimestamp",
    anyCase: true,
    aliases: ["UTC_timestamp"],
    summary: "The time at which the query began, in UTC.",
    examples: [["UTCTimestamp() = now()", "1"]],
    arity: [0, 0],
    perQuery: true,
    bind: (call) => constantResult(dateTime("UTC"), secondsOf(call)),
  },
  {
    name: "today",
    anyCase: true,
    aliases: ["curdate", "current_date"],
    summary: "The date on which the query began.",
    examples: [["today() = toDate(now())", "1"]],
    arity: [0, 0],
    perQuery: true,
    bind: (call) => constantResult(Date16, dayOf(call)),
  },
  {
    name: "yesterday",
    summary: "The day before the one on which the query began.",
    examples: [["dateDiff('day', yesterday(), today())", "1"]],
    arity: [0, 0],
    perQuery: true,
    bind: (call) => constantResult(Date16, dayOf(call) - 1),
  },
];
