import { type DataType, UInt8, UInt32 } from "../../../columns/types.ts";
import type { Timeline } from "../../cast/timeline.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { acceptingText } from "./accepting-text.ts";
import { integerArgument, timelineOf } from "./arguments.ts";
import {
  daysSinceMonday,
  daysSinceSunday,
  startOfWeek,
  weekInYear,
  weekOf,
  weekYear,
  yearOf,
} from "./days.ts";
import { bindReading, byDay, type Reading } from "./reading.ts";
import { declareSampled, type Sampled } from "./sampled.ts";

export function modeArgument(call: Call): number {
  return call.args.length > 1 ? integerArgument(call, 1) & 0xff : 0;
}

/** Takes a date, a mode and a zone. */
function weekPart(
  about: Sampled,
  type: DataType,
  reading: (timeline: Timeline, mode: number) => Reading,
): ScalarFunction {
  const bind = (call: Call): Binding =>
    bindReading(type, reading(timelineOf(call, 0, 2), modeArgument(call)));
  return { ...declareSampled(about, [1, 3], acceptingText(bind)), cheap: false };
}

/** Bit 3 asks for the week that holds the first of January, and then only bit 0 counts. */
const weekMode = (mode: number): number => (mode & 8 ? mode & 9 : mode & 7);

function dayOfWeek(timeline: Timeline, mode: number): Reading {
  const startsOnMonday = (mode & 2) === 0;
  const first = (mode & 3) % 3 === 0 ? 1 : 0;
  const daysInto = startsOnMonday ? daysSinceMonday : daysSinceSunday;
  return byDay(
    timeline,
    (day) => first + daysInto(day),
    (day) => startOfWeek(day, Number(startsOnMonday)),
  );
}

function week(timeline: Timeline, mode: number): Reading {
  const period = (day: number): number => yearOf(day) + weekYear(day, weekMode(mode));
  return byDay(timeline, (day) => weekOf(day, weekMode(mode)), period);
}

function yearWeek(timeline: Timeline, mode: number): Reading {
  return byDay(timeline, (day) => {
    const year = weekYear(day, weekMode(mode));
    return 100 * year + weekInYear(day, weekMode(mode), year);
  });
}

export const weekParts: ScalarFunction[] = [
  weekPart(
    {
      name: "toDayOfWeek",
      aliases: ["DAYOFWEEK"],
      summary: "The day of the week. In modes 0 and 1 Monday is 1 and 0; in modes 2 and 3 Sunday is 0 and 1.",
      sample: "4",
    },
    UInt8,
    dayOfWeek,
  ),
  weekPart(
    {
      name: "toWeek",
      aliases: ["week"],
      summary: "The week of the year, in one of MySQL's modes.",
      sample: "8",
    },
    UInt8,
    week,
  ),
  weekPart(
    {
      name: "toYearWeek",
      aliases: ["yearweek"],
      summary: "The year and week as one number.",
      sample: "202408",
    },
    UInt32,
    yearWeek,
  ),
];
