/** What a row-at-a-time function accepts, and the JavaScript form in which it gets each value. */
import { type DataType, isInteger, isNumber, isString, withoutLowCardinality } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { isMachineNumber } from "./operators/numeric.ts";

export interface Parameter<T> {
  /** Completes "must be", as in "a string". */
  readonly expected: string;
  accepts(type: DataType): boolean;
  /** Without one, the function gets the Value as it is. */
  converter?(type: DataType): (value: Value) => T;
  readonly optional?: boolean;
  readonly constant?: boolean;
}

export function ofKind<T extends Value>(expected: string, ...kinds: DataType["kind"][]): Parameter<T> {
  return { expected, accepts: (type) => kinds.includes(type.kind) };
}

export function ofType<T extends Value>({ name }: DataType): Parameter<T> {
  return { expected: `of type ${name}`, accepts: (type) => type.name === name };
}

export const Anything: Parameter<Value> = { expected: "any value", accepts: () => true };

/** A byte string. */
export const Text: Parameter<string> = { expected: "a string", accepts: isString };

/** Any number, as the nearest double. */
export const Real: Parameter<number> = {
  expected: "a number",
  accepts: isNumber,
  converter: (type) => (type.kind === "Decimal" ? (units) => Number(units) / 10 ** type.scale : Number),
};

export const MachineReal: Parameter<number> = {
  expected: "a float, or an integer of at most 64 bits",
  accepts: isMachineNumber,
  converter: () => Number,
};

/** An integer used as a count or a position, so that rounding beyond 2^53 does no harm. */
export const Whole: Parameter<number> = {
  expected: "an integer",
  accepts: isInteger,
  converter: () => Number,
};

export const Exact: Parameter<bigint> = {
  expected: "an integer",
  accepts: isInteger,
  converter: () => (value) => BigInt(value as number | bigint),
};

export function listOf<T>(element: Parameter<T>): Parameter<readonly T[]> {
  const elementType = (type: DataType): DataType =>
    withoutLowCardinality(type.kind === "Array" ? type.element : type);
  return {
    expected: `an array in which each element is ${element.expected}`,
    accepts: (type) =>
      type.kind === "Array" && (type.element.kind === "Nothing" || element.accepts(elementType(type))),
    converter: (type) => {
      const convert = element.converter?.(elementType(type));
      return (list) =>
        convert ? (list as readonly Value[]).map((value) => convert(value)) : (list as readonly T[]);
    },
  };
}

export function optional<T>(parameter: Parameter<T>): Parameter<T | undefined> {
  return { ...parameter, optional: true };
}

export function constant<T>(parameter: Parameter<T>): Parameter<T> {
  return { ...parameter, constant: true };
}
