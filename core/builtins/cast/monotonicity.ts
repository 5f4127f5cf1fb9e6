/**
 * Where a cast keeps the order of values, which lets a filter on its result use an index.
 *
 * Most casts do so only while nothing wraps around, saturates or fails, so a claim is made for bounds
 * that both lie in a stretch where none of that happens. monotonicity.test.ts checks the claims.
 */
import { MAX_DATE, MAX_DATE32, MAX_DATETIME } from "../../columns/time/calendar.ts";
import { timeZone } from "../../columns/time/time-zone.ts";
import {
  baseType,
  type DataType,
  isDate,
  isDateTime,
  isNullable,
  isNumber,
  isTemporal,
  sameType,
} from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import type { Monotonicity } from "../scalar/function.ts";
import { isWide, scaleOf, storageBounds } from "./conversion.ts";
import { holdsAll } from "./numbers.ts";
import { Timeline, zoneNameOf } from "./timeline.ts";
import { localDay, risesAcrossChanges } from "./zone-rules.ts";

export function risingIf(holds: (low: Value, high: Value) => boolean): Monotonicity {
  return (low, high) => (holds(low, high) ? "non-decreasing" : undefined);
}

function risingWithin(min: number | bigint, max: number | bigint): Monotonicity {
  return risingIf((low, high) => (low as number | bigint) >= min && (high as number | bigint) <= max);
}

export function castMonotonicity(
  fromType: DataType,
  toType: DataType,
  zone?: string,
): Monotonicity | undefined {
  if (isNullable(fromType) && !isNullable(toType)) return undefined;
  const [from, to] = [baseType(fromType), baseType(toType)];
  if (sameType(from, to)) return "non-decreasing";
  const isNumeric = isNumber(from) || isTemporal(from) || from.kind === "Enum" || from.kind === "IPv4";
  if (!isNumeric) return undefined;
  if (isTemporal(to)) {
    return isTemporal(from) ? betweenTemporals(from, to, zone) : numberToTemporal(from, to, zone);
  }
  if (to.kind === "String") return isDate(from) ? risingWithin(-MAX_DATE32, MAX_DATE32) : undefined;
  if (to.kind === "Bool") return risingWithin(0, Infinity);
  if (to.kind === "Float") return "non-decreasing";
  return to.kind === "Integer" || to.kind === "Decimal" ? whileItFits(from, to) : undefined;
}

function whileItFits(from: DataType, to: DataType): Monotonicity | undefined {
  // A Float32 is scaled as one, and so overflows before the widest decimals do.
  if (from.name === "Float32" && isWide(to)) return undefined;
  const digits = scaleOf(to) - scaleOf(from);
  if (digits <= 0 && holdsAll(from, to)) return "non-decreasing";
  const power = 10n ** BigInt(Math.abs(digits));
  // Scaling a float rounds, which could carry it over the edge.
  const margin = from.kind === "Float" && to.kind === "Decimal" ? 2n : 1n;
  const [min, max] = storageBounds(to).map((bound) => (digits < 0 ? bound * power : bound / power) / margin);
  return risingWithin(min, max);
}

function numberToTemporal(from: DataType, to: DataType, zoneName?: string): Monotonicity | undefined {
  if (from.kind === "Decimal") return whileItFits(from, to);
  if (isDateTime(to)) return "non-decreasing";
  const lastDay = to.kind === "Date" ? MAX_DATE : MAX_DATE32;
  const zone = timeZone(zoneName);
  return risingIf((low, high) => {
    const [first, last] = [Math.trunc(Number(low)), Math.trunc(Number(high))];
    if (last <= lastDay) return true;
    return first > lastDay && risesAcrossChanges(zone, first, last, (seconds) => localDay(zone, seconds));
  });
}

function betweenTemporals(from: DataType, to: DataType, zone?: string): Monotonicity | undefined {
  if (to.kind === "DateTime64") return isDate(from) ? "non-decreasing" : whileItFits(from, to);
  if (from.kind === to.kind) return "non-decreasing";
  const timeline = new Timeline(from, zone ?? zoneNameOf(from) ?? zoneNameOf(to));
  if (to.kind === "DateTime") {
    return risingIf(
      (low, high) =>
        (from.kind === "Date" || timeline.secondOf(low) >= 0) && timeline.secondOf(high) <= MAX_DATETIME,
    );
  }
  const [first, last] = storageBounds(to);
  return risingIf((low, high) => {
    const fits = from.kind === "DateTime" || (timeline.dayOf(low) >= first && timeline.dayOf(high) <= last);
    return fits && timeline.daysRise(low, high);
  });
}
