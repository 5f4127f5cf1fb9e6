/** Checks of the arguments that date and time functions have in common. */
import { byteStringToText } from "../../../columns/bytes.ts";
import { timeZone } from "../../../columns/time/time-zone.ts";
import {
  baseType,
  type DataType,
  type IntervalUnit,
  intervalUnits,
  isDateTime,
  isInteger,
  isString,
  isTemporal,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { Timeline, zoneNameOf } from "../../cast/timeline.ts";
import { badArgument, type Call, constantArgument } from "../function.ts";
import type { Parameter } from "../parameters.ts";

export const Temporal: Parameter<number | bigint> = { expected: "a date or a time", accepts: isTemporal };

export function temporalArgument(call: Call, index: number): DataType {
  const { type } = call.args[index];
  return isTemporal(type) ? type : badArgument(call, index, Temporal.expected);
}

export function timeArgument(call: Call, index: number): DataType {
  const { type } = call.args[index];
  return isDateTime(type) ? type : badArgument(call, index, "a DateTime or a DateTime64");
}

export function textArgument(call: Call, index: number): string {
  if (!isString(baseType(call.args[index].type))) badArgument(call, index, "a constant string");
  return byteStringToText(
    (constantArgument(call, index) ?? badArgument(call, index, "a constant string")) as string,
  );
}

export function integerArgument(call: Call, index: number): number {
  if (!isInteger(call.args[index].type)) badArgument(call, index, "a constant integer");
  return Number(constantArgument(call, index));
}

/** An optional time zone. An empty name counts as none. */
export function zoneArgument(call: Call, index: number): string | undefined {
  const name = index < call.args.length ? textArgument(call, index) : "";
  return name ? timeZone(name).name : undefined;
}

/** The zone named at `zoneIndex`, or else that of the time at `index`. */
export function zoneFor(call: Call, index: number, zoneIndex: number): string | undefined {
  return zoneArgument(call, zoneIndex) ?? zoneNameOf(call.args[index].type);
}

export function timelineOf(call: Call, index: number, zoneIndex: number): Timeline {
  return new Timeline(temporalArgument(call, index), zoneFor(call, index, zoneIndex));
}

export function unitNamed(name: string): IntervalUnit | undefined {
  return intervalUnits.find((unit) => unit.toLowerCase() === name.toLowerCase());
}

export function unitArgument(call: Call, index: number, find = unitNamed): IntervalUnit {
  const name = textArgument(call, index);
  return find(name) ?? fail("BAD_ARGUMENTS", `Function ${call.name} does not know the unit '${name}'`);
}
