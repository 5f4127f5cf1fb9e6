import { type Column, NumberColumn } from "../../columns/column.ts";
import { layoutOf } from "../../columns/layout.ts";
import { type DataType, isNumber, isUnsigned } from "../../columns/types.ts";
import { doublesOf } from "../cast/conversion.ts";
import { type AggregateCall, type BoundAggregate, badArgument } from "./function.ts";
import { preparing } from "./rows.ts";

/** How many stored units make one. */
export function unitsPerOne(type: DataType): number {
  return type.kind === "Decimal" ? Number(10n ** BigInt(type.scale)) : 1;
}

/** The values that a column stands for. */
export function realsOf(type: DataType, column: Column): Float64Array {
  const units = unitsPerOne(type);
  return units === 1 ? doublesOf(column) : doublesOf(column).map((value) => value / units);
}

/** Makes an aggregate of Float64 arguments take those of the call. */
export function takingReals({ args }: AggregateCall, bound: BoundAggregate): BoundAggregate {
  return preparing(bound, (groups, columns) => [
    groups,
    columns.map((column, i) => new NumberColumn(realsOf(args[i], column))),
  ]);
}

/** The types that an argument may have. `expected` completes "must be". */
export interface Domain {
  readonly expected: string;
  has(type: DataType): boolean;
}

export const numbers: Domain = { expected: "a number", has: isNumber };

export const nativeNumbers: Domain = {
  expected: "a float or an integer of up to 64 bits",
  has: (type) => isNumber(type) && type.kind !== "Decimal" && layoutOf(type).kind === "number",
};

export const unsignedIntegers: Domain = {
  expected: "an unsigned integer",
  has: (type) => nativeNumbers.has(type) && isUnsigned(type),
};

export function including(domain: Domain, ...kinds: DataType["kind"][]): Domain {
  return {
    expected: `${domain.expected}, or of type ${kinds.join(" or ")}`,
    has: (type) => domain.has(type) || kinds.includes(type.kind),
  };
}

/** The last domain holds for all further arguments. */
export function checkDomains(call: AggregateCall, ...domains: Domain[]): void {
  for (const [i, type] of call.args.entries()) {
    const { has, expected } = domains[Math.min(i, domains.length - 1)];
    if (!has(type)) badArgument(call, i, expected);
  }
}
