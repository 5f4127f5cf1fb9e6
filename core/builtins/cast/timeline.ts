import { SECONDS_PER_DAY } from "../../columns/time/calendar.ts";
import { type TimeZone, timeZone } from "../../columns/time/time-zone.ts";
import { type DataType, dateTime, dateTime64, isDate, isDateTime } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import type { NumberArray } from "../../kernels/element.ts";
import { boundsOf, mapUnits, numberUnits, type Steps, type Units } from "../../kernels/time-units.ts";
import { scaleOf } from "./conversion.ts";
import { localDay, offsetsBetween, risesAcrossChanges, startOfDay } from "./zone-rules.ts";

export function zoneNameOf(type: DataType): string | undefined {
  return isDateTime(type) ? type.zone : undefined;
}

/** The same instants, shown in another zone. Without a zone, or for other types, nothing changes. */
export function inZone(type: DataType, zone: string | undefined): DataType {
  if (!zone || !isDateTime(type)) return type;
  return type.kind === "DateTime" ? dateTime(zone) : dateTime64(type.scale, zone);
}

/** Reads the stored values of any of the four date and time types as instants or days in one zone. */
export class Timeline {
  readonly zone: TimeZone;
  readonly isDate: boolean;
  readonly ticksPerSecond: number;

  constructor(type: DataType, zoneName = zoneNameOf(type)) {
    this.zone = timeZone(zoneName);
    this.isDate = isDate(type);
    this.ticksPerSecond = 10 ** scaleOf(type);
  }

  /** Whole seconds since the epoch. A date stands for the start of its day. */
  secondOf(value: Value): number {
    if (this.isDate) return startOfDay(this.zone, value as number);
    if (typeof value === "number") return value;
    const [ticks, perSecond] = [value as bigint, BigInt(this.ticksPerSecond)];
    return Number(ticks / perSecond) - (ticks % perSecond < 0n ? 1 : 0);
  }

  dayOf(value: Value): number {
    return this.isDate ? (value as number) : localDay(this.zone, this.secondOf(value));
  }

  /** Not so where clocks were set back across midnight. */
  daysRise(low: Value, high: Value): boolean {
    const dayAt = (seconds: number): number => localDay(this.zone, seconds);
    return this.isDate || risesAcrossChanges(this.zone, this.secondOf(low), this.secondOf(high), dayAt);
  }

  seconds(ticks: NumberArray): Float64Array {
    if (!this.isDate) return numberUnits({ ticks, size: this.ticksPerSecond }, "f64") as Float64Array;
    return mapUnits({ ticks, size: 1 }, "f64", (day) => startOfDay(this.zone, day)) as Float64Array;
  }

  /** The ticks after each whole second. */
  fractions(ticks: NumberArray): Float64Array {
    return numberUnits({ ticks, size: 1 }, "f64", { cycle: this.ticksPerSecond }) as Float64Array;
  }

  days(ticks: NumberArray): Units {
    return this.isDate ? { ticks, size: 1 } : this.wallClock(ticks, SECONDS_PER_DAY);
  }

  /** Times as the zone's clocks show them, in units of so many seconds. */
  wallClock(ticks: NumberArray, unitSeconds: number): Units {
    const perSecond = this.ticksPerSecond;
    const steps = this.offsets(ticks);
    if (!steps)
      return { ticks: this.seconds(ticks).map((seconds) => this.zone.toLocal(seconds)), size: unitSeconds };
    if (steps.amounts.length === 1)
      return { ticks, size: unitSeconds * perSecond, shift: steps.amounts[0] * perSecond };
    const seconds = perSecond === 1 ? ticks : numberUnits({ ticks, size: perSecond }, "i64");
    return { ticks: seconds, size: unitSeconds, steps };
  }

  /** The zone's offsets over the stretch that these times cover, unless that is too long to search. */
  offsets(ticks: NumberArray): Steps | undefined {
    if (this.zone.fixedOffset !== undefined || ticks.length === 0) return offsetsBetween(this.zone, 0, 0);
    const [first, last] = boundsOf(ticks).map((tick) => Math.floor(tick / this.ticksPerSecond));
    // The bounds of 64-bit ticks are rounded, hence the second to spare.
    return offsetsBetween(this.zone, first - 1, last + 1);
  }
}
