/** Replacing one part of a date or a time. */
import { civilFromDays, SECONDS_PER_DAY } from "../../../columns/time/calendar.ts";
import { type DataType, dateTime, dateTime64, isDate } from "../../../columns/types.ts";
import { Timeline } from "../../cast/timeline.ts";
import { scalar } from "../declare.ts";
import { Whole } from "../parameters.ts";
import { Temporal } from "./arguments.ts";
import { dayBounds, dayFromParts, ticksMaker } from "./construct.ts";
import { modulo } from "./days.ts";

const PARTS = [
  { name: "Year", most: Infinity, sample: "2010-03-15 13:47:58" },
  { name: "Month", most: 12, sample: "2024-10-15 13:47:58" },
  { name: "Day", most: 31, sample: "2024-03-10 13:47:58" },
  { name: "Hour", most: 23, sample: "2024-03-15 10:47:58" },
  { name: "Minute", most: 59, sample: "2024-03-15 13:10:58" },
  { name: "Second", most: 59, sample: "2024-03-15 13:47:10" },
];
const DATE_PARTS = 3;

function resultType(type: DataType, position: number): DataType {
  if (position < DATE_PARTS || !isDate(type)) return type;
  return type.kind === "Date" ? dateTime() : dateTime64(3);
}

function partsOf(timeline: Timeline, value: number | bigint): number[] {
  const { year, month, day } = civilFromDays(timeline.dayOf(value));
  const second = modulo(timeline.zone.toLocal(timeline.secondOf(value)), SECONDS_PER_DAY);
  return [year, month, day, Math.floor(second / 3600), Math.floor(second / 60) % 60, second % 60];
}

function changer(
  from: DataType,
  to: DataType,
  position: number,
): (value: number | bigint, part: number) => number | bigint {
  const timeline = new Timeline(from);
  const makeTicks = ticksMaker(to);
  const [first, last] = dayBounds(to);
  return (value, part) => {
    const checked = part >= 0 && part <= PARTS[position].most ? part : Number.NaN;
    const [year, month, day, hour, minute, second] = partsOf(timeline, value).with(position, checked);
    const days = dayFromParts(year, month, day);
    if (isDate(to)) return days > first ? Math.min(days, last) : first;
    const fraction = timeline.isDate
      ? 0
      : BigInt(value) - BigInt(timeline.secondOf(value)) * BigInt(timeline.ticksPerSecond);
    return makeTicks(days, 3600 * hour + 60 * minute + second, Number(fraction));
  };
}

export const changes = PARTS.map(({ name, sample }, position) =>
  scalar({
    name: `change${name}`,
    summary: `A date or a time with another ${name.toLowerCase()}.`,
    examples: [[`change${name}(toDateTime('2024-03-15 13:47:58'), ${position === 0 ? 2010 : 10})`, sample]],
    args: [Temporal, Whole],
    returns: ([type]) => resultType(type, position),
    prepare: ({ args: [{ type }] }, result) => changer(type, result, position),
  }),
);
