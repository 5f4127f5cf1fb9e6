/** Reading the constants in the first brackets of an aggregate call. */
import { isInteger, isNumber } from "../../columns/types.ts";
import type { ErrorName } from "../../error-codes.ts";
import { fail } from "../../errors.ts";
import { unitsPerOne } from "./doubles.ts";
import type { AggregateCall } from "./function.ts";

/** `expected` completes "must be", as in "a string". */
export function badParameter(
  { name }: AggregateCall,
  index: number,
  expected: string,
  kind: ErrorName = "BAD_ARGUMENTS",
): never {
  fail(kind, `Parameter ${index + 1} of aggregate function ${name} must be ${expected}`);
}

/** Undefined if the call does not have it. */
export function integerParameter(
  call: AggregateCall,
  index: number,
  [least, most]: readonly [number, number],
  kind?: ErrorName,
): number | undefined {
  const parameter = call.parameters[index];
  if (!parameter) return undefined;
  const value = Number(parameter.value);
  if (isInteger(parameter.type) && value >= least && value <= most) return value;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  return badParameter(call, index, `an integer ${range}`, kind);
}

export function sizeParameter(call: AggregateCall, index = 0): number | undefined {
  return integerParameter(call, index, [1, Infinity]);
}

export function requiredSize(call: AggregateCall): number {
  return sizeParameter(call) ?? badParameter(call, 0, "given: it is the greatest size of the result");
}

/** A byte string, or undefined if the call does not have it. */
export function stringParameter(call: AggregateCall, index: number, kind?: ErrorName): string | undefined {
  const value = call.parameters[index]?.value;
  return value === undefined || typeof value === "string"
    ? value
    : badParameter(call, index, "a string", kind);
}

/** Undefined if the call does not have it. */
export function realParameter(call: AggregateCall, index: number): number | undefined {
  const parameter = call.parameters[index];
  if (!parameter) return undefined;
  if (!isNumber(parameter.type)) badParameter(call, index, "a number", "CANNOT_CONVERT_TYPE");
  return Number(parameter.value) / unitsPerOne(parameter.type);
}

/** One of some words. The first is the default. */
export function choiceParameter<T extends string>(
  call: AggregateCall,
  index: number,
  words: readonly T[],
): T {
  const given = stringParameter(call, index) ?? words[0];
  return words.find((word) => word === given) ?? badParameter(call, index, `one of ${words.join(", ")}`);
}
