/** Sums, products and differences of an array's elements, or of what a lambda gives for them. */

import { ArrayColumn, type Column, NumberColumn, type PlainColumn, plain } from "../../../columns/column.ts";
import { columnOf, emptyColumn, valuesOf } from "../../../columns/convert.ts";
import { ABSENT } from "../../../columns/key-table.ts";
import {
  array,
  type DataType,
  decimal,
  Float64,
  type IntegerType,
  integer,
  isNumber,
  isTemporal,
} from "../../../columns/types.ts";
import { calculate } from "../../../kernels/arithmetic.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { rowRange } from "../../../kernels/select.ts";
import { unitsPerOne } from "../../aggregate/doubles.ts";
import { doublesOf, elementOfType, isWide } from "../../cast/conversion.ts";
import type { Call } from "../function.ts";
import { numberOperand } from "../operands.ts";
import { doubled } from "../operators/number-arithmetic.ts";
import { bigintOf, storageOf, wrapped } from "../operators/numeric.ts";
import { takeOrDefault } from "./elements.ts";
import { badElements, type HigherOrder, higherOrder, type LambdaTypes } from "./higher-order.ts";

/** The type in which numbers are added up. */
export function totalType(type: DataType): DataType {
  if (type.kind === "Float") return Float64;
  if (type.kind === "Decimal") return decimal(type.bits === 256 ? 76 : 38, type.scale);
  return type.kind === "Integer" && type.bits > 64
    ? type
    : integer(64, type.kind === "Integer" && type.signed);
}

function totalOf({ mapped }: LambdaTypes, call: Call): DataType {
  return isNumber(mapped) ? totalType(mapped) : badElements(call, "a number", mapped);
}

/** Each number plus those before it in its row, as `type`. With `floored`, a negative total becomes 0. */
function runningTotals(type: DataType, numbers: Column, offsets: Uint32Array, floored = false): PlainColumn {
  const storage = storageOf(type);
  if (isWide(storage)) return columnOf(type, runBigints(valuesOf(numbers).map(bigintOf), offsets, floored));
  const totals = numberOperand(plain(numbers), storage.kind === "Float" ? "f64" : "i64").slice();
  if (totals instanceof Float64Array) runDoubles(totals, offsets, floored);
  else runIntegers(totals as BigInt64Array, offsets, floored && storage.kind === "Integer" && storage.signed);
  return new NumberColumn(convertNumbers(totals, elementOfType(storage)));
}

// One loop for each kind of array, so that each is compiled for just that kind.
function runDoubles(totals: Float64Array, offsets: Uint32Array, floored: boolean): void {
  for (let row = 1, at = 0; row < offsets.length; row++) {
    for (let total = 0; at < offsets[row]; at++) {
      total += totals[at];
      if (floored && total < 0) total = 0;
      totals[at] = total;
    }
  }
}

function runIntegers(totals: BigInt64Array, offsets: Uint32Array, floored: boolean): void {
  for (let row = 1, at = 0; row < offsets.length; row++) {
    for (const start = at; at < offsets[row]; at++) {
      // Spelled like this, it compiles to a machine addition that allocates nothing.
      if (at > start) totals[at] = BigInt.asIntN(64, totals[at - 1] + totals[at]);
      if (floored && totals[at] < 0n) totals[at] = 0n;
    }
  }
}

function runBigints(totals: bigint[], offsets: Uint32Array, floored: boolean): bigint[] {
  for (let row = 1, at = 0; row < offsets.length; row++) {
    for (const start = at; at < offsets[row]; at++) {
      if (at > start) totals[at] += totals[at - 1];
      if (floored && totals[at] < 0n) totals[at] = 0n;
    }
  }
  return totals;
}

/** The total of each row's numbers, as `type`, which must come from `totalType`. */
export function rowTotals(type: DataType, numbers: Column, offsets: Uint32Array): PlainColumn {
  const lasts = new Uint32Array(offsets.length - 1);
  for (let row = 0; row < lasts.length; row++) {
    lasts[row] = offsets[row + 1] > offsets[row] ? offsets[row + 1] - 1 : ABSENT;
  }
  return takeOrDefault(type, runningTotals(type, numbers, offsets), lasts);
}

export const arraySum = higherOrder({
  name: "arraySum",
  summary: "Adds up the elements, or what a lambda gives for them, in the type that `sum` would.",
  examples: [["arraySum(x -> x * x, [1, 2, 3])", "14"]],
  lambdaIsOptional: true,
  returns: totalOf,
  finish: ({ offsets }, numbers, { result }) => rowTotals(result, numbers, offsets),
});

const givingDoubles = {
  lambdaIsOptional: true,
  returns: ({ mapped }: LambdaTypes, call: Call) =>
    isNumber(mapped) ? Float64 : badElements(call, "a number", mapped),
};

export const arrayAvg = higherOrder({
  name: "arrayAvg",
  summary:
    "The mean of the elements, or of what a lambda gives for them. It is 0 for an empty array, and for Decimals is cut to their scale.",
  examples: [["arrayAvg([1, 2, 6])", "3"]],
  ...givingDoubles,
  finish: ({ offsets }, numbers, { mapped }) => {
    const [totals, units] = [doublesOf(rowTotals(totalType(mapped), numbers, offsets)), unitsPerOne(mapped)];
    const means = totals.map((total, row) => total / (offsets[row + 1] - offsets[row] || 1));
    return new NumberColumn(
      mapped.kind === "Decimal" ? means.map((mean) => (Math.trunc(mean) || 0) / units) : means,
    );
  },
});

export const arrayProduct = higherOrder({
  name: "arrayProduct",
  summary:
    "Multiplies the elements, or what a lambda gives for them. It is 0 for an empty array. Integers wrap around as in `arraySum`.",
  examples: [["arrayProduct([2, 3, 0.5])", "3"]],
  ...givingDoubles,
  finish: ({ offsets }, numbers, { mapped }) => {
    const type = totalType(mapped);
    if (type.kind === "Integer")
      return new NumberColumn(multiplyIntegers(type, valuesOf(numbers).map(bigintOf), offsets));
    const products = multiplyDoubles(doublesOf(numbers), unitsPerOne(type), offsets);
    // Decimals have no negative zero.
    return new NumberColumn(type.kind === "Decimal" ? products.map((product) => product || 0) : products);
  },
});

function multiplyDoubles(factors: Float64Array, units: number, offsets: Uint32Array): Float64Array {
  const products = new Float64Array(offsets.length - 1);
  for (let row = 0; row < products.length; row++) {
    let product = offsets[row + 1] > offsets[row] ? 1 : 0;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) product *= factors[at] / units;
    products[row] = product;
  }
  return products;
}

function multiplyIntegers(type: IntegerType, factors: readonly bigint[], offsets: Uint32Array): Float64Array {
  const times = (a: bigint, b: bigint): bigint => wrapped(a * b, type);
  return new Float64Array(offsets.length - 1).map((_, row) =>
    offsets[row + 1] > offsets[row] ? Number(factors.slice(offsets[row], offsets[row + 1]).reduce(times)) : 0,
  );
}

function accumulating(floored: boolean): HigherOrder {
  return {
    lambdaIsOptional: true,
    returns: (types, call) => array(totalOf(types, call)),
    finish: ({ offsets }, numbers, { mapped }) =>
      new ArrayColumn(runningTotals(totalType(mapped), numbers, offsets, floored), offsets),
  };
}

export const arrayCumSum = higherOrder({
  name: "arrayCumSum",
  summary: "The running totals of the elements, or of what a lambda gives for them.",
  examples: [["arrayCumSum([1, -3, 4])", "[1,-2,2]"]],
  ...accumulating(false),
});

export const arrayCumSumNonNegative = higherOrder({
  name: "arrayCumSumNonNegative",
  summary: "Like `arrayCumSum`, but a total that would be negative starts again from 0.",
  examples: [["arrayCumSumNonNegative([1, -3, 4])", "[1,0,4]"]],
  ...accumulating(true),
});

function differenceType(type: DataType): DataType {
  if (type.kind === "Float") return Float64;
  if (type.kind === "Decimal") return type;
  if (type.kind === "DateTime64") return decimal(18, type.scale);
  const { bits } = storageOf(type);
  return integer(doubled(bits), true);
}

export const arrayDifference = higherOrder({
  name: "arrayDifference",
  summary: "Each element minus the one before it, with 0 for the first.",
  examples: [["arrayDifference([1, 4, 2])", "[0,3,-2]"]],
  lambdaIsOptional: true,
  returns: ({ mapped }, call) =>
    isNumber(mapped) || isTemporal(mapped)
      ? array(differenceType(mapped))
      : badElements(call, "a number or a time", mapped),
  finish: ({ offsets }, numbers, { mapped }) => {
    const [type, values, count] = [differenceType(mapped), plain(numbers), numbers.length];
    const steps =
      count > 1 ? subtract(type, values.slice(1, count), values.slice(0, count - 1)) : emptyColumn(type);
    const picks = rowRange(-1, count - 1);
    for (let row = 0; row < offsets.length; row++) picks[offsets[row]] = ABSENT;
    return new ArrayColumn(takeOrDefault(type, steps, picks), offsets);
  },
});

export function subtract(type: DataType, a: PlainColumn, b: PlainColumn): PlainColumn {
  const storage = storageOf(type);
  if (!isWide(storage)) {
    const element = elementOfType(storage);
    return new NumberColumn(calculate("minus", numberOperand(a, element), numberOperand(b, element)));
  }
  const subtrahends = valuesOf(b);
  return columnOf(
    type,
    valuesOf(a).map((value, i) => bigintOf(value) - bigintOf(subtrahends[i])),
  );
}
