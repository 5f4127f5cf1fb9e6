/** Functions about time zones. The default zone is always UTC. */

import { SECONDS_PER_DAY } from "../../../columns/time/calendar.ts";
import { baseType, dateTime, Int32, isDateTime, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { weightedSum } from "../../../kernels/time-units.ts";
import { inZone, Timeline, zoneNameOf } from "../../cast/timeline.ts";
import { type Binding, badArgument, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { timeArgument, timelineOf, zoneArgument, zoneFor } from "./arguments.ts";
import { modulo } from "./days.ts";
import { bindReading, bySecond, never } from "./reading.ts";

const DEFAULT_ZONE = "UTC";

/** Adds or takes away the offset that the named zone has at each time. */
function bindShift(call: Call, sign: 1 | -1): Binding {
  const type = timeArgument(call, 0);
  if (zoneNameOf(type)) badArgument(call, 0, "a time without a zone of its own");
  const timeline = new Timeline(type, zoneArgument(call, 1) ?? DEFAULT_ZONE);
  const offsets = bySecond(timeline, (seconds) => timeline.zone.offsetAt(seconds));
  return bindReading(type, {
    read: (ticks, to) =>
      weightedSum([ticks, 1], [offsets.read(ticks, "i32"), sign * timeline.ticksPerSecond], to),
    rises: never,
  });
}

function bindFixedDate(call: Call): Binding {
  timeArgument(call, 0);
  const timeline = timelineOf(call, 0, 1);
  const { zone } = timeline;
  const onFixedDate = (seconds: number): number =>
    SECONDS_PER_DAY + modulo(zone.toLocal(seconds), SECONDS_PER_DAY) - zone.offsetAt(0);
  return bindReading(dateTime(zoneFor(call, 0, 1)), { ...bySecond(timeline, onFixedDate), rises: never });
}

export const zoneFunctions: ScalarFunction[] = [
  {
    name: "timezone",
    anyCase: true,
    aliases: ["timeZone", "serverTimezone", "serverTimeZone"],
    summary: "The zone of times that name none, which is UTC.",
    examples: [["timezone()", "UTC"]],
    arity: [0, 0],
    bind: () => constantResult(Str, DEFAULT_ZONE),
  },
  {
    name: "toTimezone",
    aliases: ["toTimeZone"],
    summary: "The same instant, shown in another zone.",
    examples: [["toTimezone(toDateTime(0), 'Asia/Tokyo')", "1970-01-01 09:00:00"]],
    arity: [2, 2],
    cheap: true,
    bind: (call) => ({
      type: inZone(timeArgument(call, 0), zoneArgument(call, 1)),
      run: ([time]) => time,
      monotonic: "non-decreasing",
    }),
  },
  {
    name: "timezoneOf",
    aliases: ["timeZoneOf"],
    summary: "The name of a time's zone.",
    examples: [["timezoneOf(toDateTime(0, 'Asia/Tokyo'))", "Asia/Tokyo"]],
    arity: [1, 1],
    seesNulls: true,
    bind: (call) => {
      const type = baseType(call.args[0].type);
      if (!isDateTime(type)) badArgument(call, 0, "a DateTime or a DateTime64");
      return constantResult(Str, type.zone ?? DEFAULT_ZONE);
    },
  },
  {
    name: "timezoneOffset",
    aliases: ["timeZoneOffset"],
    summary: "How many seconds a time's zone is ahead of UTC at that time.",
    examples: [["timezoneOffset(toDateTime('2024-07-01 12:00:00', 'Europe/London'))", "3600"]],
    arity: [1, 2],
    bind: (call) => {
      timeArgument(call, 0);
      const timeline = timelineOf(call, 0, 1);
      return bindReading(
        Int32,
        bySecond(timeline, (seconds) => timeline.zone.offsetAt(seconds)),
      );
    },
  },
  {
    name: "toUTCTimestamp",
    aliases: ["to_utc_timestamp"],
    summary: "Takes a time as the wall clock of a zone, and gives the wall clock of UTC.",
    examples: [["toUTCTimestamp(toDateTime('2024-01-01 09:00:00'), 'Asia/Tokyo')", "2024-01-01 00:00:00"]],
    arity: [2, 2],
    bind: (call) => bindShift(call, -1),
  },
  {
    name: "fromUTCTimestamp",
    aliases: ["from_utc_timestamp"],
    summary: "Takes a time as the wall clock of UTC, and gives the wall clock of a zone.",
    examples: [["fromUTCTimestamp(toDateTime('2024-01-01 00:00:00'), 'Asia/Tokyo')", "2024-01-01 09:00:00"]],
    arity: [2, 2],
    bind: (call) => bindShift(call, 1),
  },
  {
    name: "toTimeWithFixedDate",
    summary: "The same time of day on 1970-01-02.",
    examples: [["toTimeWithFixedDate(toDateTime('2024-02-29 13:47:58'))", "1970-01-02 13:47:58"]],
    arity: [1, 2],
    bind: bindFixedDate,
  },
  {
    name: "toTime",
    summary:
      "Another name for `toTimeWithFixedDate` under the setting `use_legacy_to_time`. There is no type Time.",
    examples: [["toTime(toDateTime(60)) SETTINGS use_legacy_to_time = 1", "1970-01-02 00:01:00"]],
    arity: [1, 2],
    bind: (call) =>
      call.context.settings.use_legacy_to_time
        ? bindFixedDate(call)
        : fail("NOT_IMPLEMENTED", "There is no type Time, so toTime needs the setting use_legacy_to_time"),
  },
];
