/** Counting units since a fixed point in the past, and between two dates or times. */
import { type Column, NumberColumn } from "../../../columns/column.ts";
import { Int64, type IntervalUnit, UInt16, UInt32 } from "../../../columns/types.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { NumberArray } from "../../../kernels/element.ts";
import { numberUnits, weightedSum } from "../../../kernels/time-units.ts";
import { numbersIn } from "../../cast/conversion.ts";
import type { Timeline } from "../../cast/timeline.ts";
import { keepsWholeHours } from "../../cast/zone-rules.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { timelineOf, unitArgument, unitNamed } from "./arguments.ts";
import { dayOfMonth, daysSinceMonday, digitsOf, modulo, monthNumber, monthsIn } from "./days.ts";
import { bindReading, byDay, byEpoch, never, type Reading, secondOfDay } from "./reading.ts";
import { declareSampled } from "./sampled.ts";

/** Counts units from a fixed point, so that the count steps up wherever a unit begins. */
function unitNumber(timeline: Timeline, unit: IntervalUnit): Reading {
  const [months, digits] = [monthsIn[unit], digitsOf[unit]];
  if (months) return byDay(timeline, (day) => Math.floor(monthNumber(day) / months));
  if (digits) return fractionNumber(timeline, 10 ** digits);
  if (unit === "Week") return byDay(timeline, (day) => Math.floor((day + 3) / 7));
  if (unit === "Day") return byDay(timeline, (day) => day);
  if (unit !== "Hour") return byEpoch(timeline, unit === "Minute" ? 60 : 1);
  return byEpoch(timeline, 3600, 1, -timeline.zone.offsetAt(0));
}

function fractionNumber(timeline: Timeline, perSecond: number): Reading {
  const { ticksPerSecond } = timeline;
  const [size, factor] = [Math.max(ticksPerSecond / perSecond, 1), Math.max(perSecond / ticksPerSecond, 1)];
  return {
    read: (ticks, to) =>
      numberUnits({ ticks: timeline.isDate ? timeline.seconds(ticks) : ticks, size }, to, { factor }),
    rises: never,
  };
}

/** The toRelative functions count as `unitNumber` does, but from ClickHouse's own starting points. */
function relativeNumber(timeline: Timeline, unit: IntervalUnit): Reading {
  if (unit === "Month") return byDay(timeline, (day) => monthNumber(day) + 1);
  if (unit === "Week") return byDay(timeline, (day) => Math.max(Math.floor((day + 3) / 7), 0));
  if (unit === "Day") return byDay(timeline, (day) => Math.max(day, 0));
  if (unit !== "Hour") return unitNumber(timeline, unit);
  return byEpoch(timeline, 3600, 1, keepsWholeHours(timeline.zone) ? 0 : 86400 - timeline.zone.offsetAt(0));
}

const RELATIVE_SAMPLES = {
  Year: "2024",
  Quarter: "8096",
  Month: "24290",
  Week: "2826",
  Day: "19782",
  Hour: "474781",
  Minute: "28486907",
  Second: "1709214478",
};

export const relativeNumbers = Object.entries(RELATIVE_SAMPLES).map(([unit, sample]) => {
  const summary = `The number of the ${unit.toLowerCase()}, counted from a fixed point in the past.`;
  return declareSampled({ name: `toRelative${unit}Num`, summary, sample }, [1, 2], (call) =>
    bindReading(
      unit === "Year" ? UInt16 : UInt32,
      relativeNumber(timelineOf(call, 0, 1), unit as IntervalUnit),
    ),
  );
});

const ABBREVIATIONS: Readonly<Record<IntervalUnit, readonly string[]>> = {
  Nanosecond: ["ns"],
  Microsecond: ["us", "u"],
  Millisecond: ["ms"],
  Second: ["ss", "s"],
  Minute: ["mi", "n"],
  Hour: ["hh", "h"],
  Day: ["dd", "d"],
  Week: ["wk", "ww"],
  Month: ["mm", "m"],
  Quarter: ["qq", "q"],
  Year: ["yy", "yyyy"],
};

function looselyNamedUnit(name: string): IntervalUnit | undefined {
  const abbreviated = Object.entries(ABBREVIATIONS).find(([, names]) => names.includes(name.toLowerCase()));
  return unitNamed(abbreviated?.[0] ?? name.replace(/s$/i, ""));
}

/** The arguments at `first` and after it are the start, the end and perhaps a zone. */
function bindBoundaries(call: Call, unit: IntervalUnit, first: number): Binding {
  const [start, end] = [first, first + 1].map((index) =>
    unitNumber(timelineOf(call, index, first + 2), unit),
  );
  const run = (args: readonly Column[]): Column => {
    const [from, to] = [
      start.read(numbersIn(args[first]), "i64"),
      end.read(numbersIn(args[first + 1]), "i64"),
    ];
    return new NumberColumn(weightedSum([to, 1], [from, -1], "i64"));
  };
  return { type: Int64, run };
}

/** How far into its unit each time is, in nanoseconds of a calendar whose months all have 31 days. */
function progressIn(timeline: Timeline, unit: IntervalUnit): (ticks: NumberArray) => NumberArray {
  const [months, digits] = [monthsIn[unit], digitsOf[unit]];
  const daysInto = (day: number): number => {
    if (months) return 31 * modulo(monthNumber(day), months) + dayOfMonth(day);
    return unit === "Week" ? daysSinceMonday(day) : 0;
  };
  const cycle = digits ? 10 ** (9 - digits) : { Second: 1e9, Minute: 60e9, Hour: 3600e9 }[unit as string];
  return (ticks) => {
    const days = byDay(timeline, daysInto).read(ticks, "i32");
    const zeros = new Uint8Array(ticks.length);
    const seconds = timeline.isDate ? zeros : secondOfDay(timeline).read(ticks, "i32");
    const whole = weightedSum([days, 86400], [seconds, 1], "i64");
    const nanoseconds = weightedSum(
      [whole, 1e9],
      [timeline.fractions(ticks), 1e9 / timeline.ticksPerSecond],
      "i64",
    );
    return numberUnits({ ticks: nanoseconds, size: 1 }, "i64", { cycle });
  };
}

/** The last boundary crossed does not count until the end is as far into its unit as the start was. */
function bindAge(call: Call): Binding {
  const unit = unitArgument(call, 0, looselyNamedUnit);
  const boundaries = bindBoundaries(call, unit, 1);
  const [start, end] = [1, 2].map((index) => progressIn(timelineOf(call, index, 3), unit));
  const run = (args: readonly Column[], rows: number): Column => {
    const crossed = numbersIn(boundaries.run(args, rows));
    const signs = convertNumbers(crossed, "f64") as Float64Array;
    const leads = weightedSum(
      [end(numbersIn(args[2])), 1],
      [start(numbersIn(args[1])), -1],
      "f64",
    ) as Float64Array;
    const unfinished = leads.map((lead, row) => (lead * signs[row] < 0 ? Math.sign(signs[row]) : 0));
    return new NumberColumn(weightedSum([crossed, 1], [unfinished, -1], "i64"));
  };
  return { type: Int64, run };
}

export const differences: ScalarFunction[] = [
  {
    name: "dateDiff",
    anyCase: true,
    aliases: ["date_diff", "DATE_DIFF", "timestampDiff", "timestamp_diff", "TIMESTAMP_DIFF"],
    summary: "How many starts of a unit lie between two dates or times.",
    examples: [["dateDiff('year', toDate('2023-12-31'), toDate('2024-01-01'))", "1"]],
    arity: [3, 4],
    cheap: true,
    bind: (call) => bindBoundaries(call, unitArgument(call, 0, looselyNamedUnit), 1),
  },
  {
    name: "age",
    anyCase: true,
    summary: "How many whole units have passed between two dates or times.",
    examples: [["age('year', toDate('2000-06-15'), toDate('2024-06-14'))", "23"]],
    arity: [3, 4],
    bind: bindAge,
  },
  {
    name: "timeDiff",
    anyCase: true,
    summary: "The seconds from one date or time to another.",
    examples: [["timeDiff(toDate('2024-01-01'), toDateTime('2024-01-01 00:01:30'))", "90"]],
    arity: [2, 2],
    cheap: true,
    bind: (call) => bindBoundaries(call, "Second", 0),
  },
];
