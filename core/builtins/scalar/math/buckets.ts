/** Functions that say which of some ranges a number lies in. */
import { columnOf, valuesOf } from "../../../columns/convert.ts";
import {
  array,
  type DataType,
  type IntegerType,
  integer,
  isNumber,
  UInt8,
  UInt16,
} from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { castValue } from "../../cast/cast.ts";
import { scalar } from "../declare.ts";
import { type Binding, badArgument, constantArgument, type ScalarFunction } from "../function.ts";
import { doubled } from "../operators/number-arithmetic.ts";
import { bigintOf, isMachineUnsigned, storageOf } from "../operators/numeric.ts";
import { Anything, MachineReal, Real, Whole } from "../parameters.ts";
import { unify } from "../unify.ts";

/** The last of the ascending bounds that is not above the value, or else the first. */
function boundBelow<T extends Value>(bounds: readonly T[], value: T): T {
  let [low, high] = [0, bounds.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (compareValues(bounds[middle], value) <= 0) low = middle;
    else high = middle;
  }
  return bounds[low];
}

export const roundDown: ScalarFunction = {
  name: "roundDown",
  summary: "Rounds a number down to an element of a constant array, or up to the least of them.",
  examples: [["roundDown(7, [0, 5, 10])", "5"]],
  arity: [2, 2],
  bind: (call) => {
    const [number, { type: list }] = call.args;
    if (!isNumber(number.type)) badArgument(call, 0, "a number");
    if (list.kind !== "Array" || !isNumber(list.element)) badArgument(call, 1, "an array of numbers");
    const { type } = unify([{ type: number.type }, { type: list.element }]);
    const bounds = (castValue(constantArgument(call, 1), list, array(type)) as Value[]).toSorted(
      compareValues,
    );
    if (bounds.length === 0) fail("ILLEGAL_COLUMN", "Function roundDown needs at least one bound");
    const { convert } = unify([number], type);
    const round = (value: Value): Value => (Number.isNaN(value) ? value : boundBelow(bounds, value));
    const run: Binding["run"] = ([column]) => columnOf(type, valuesOf(convert([column])[0]).map(round));
    return { type, run };
  },
};

const DURATIONS = [0, 1, 10, 30, 60, 120, 180, 240, 300, 600, 1200, 1800, 3600, 7200, 18000, 36000];
const AGES = [0, 1, 18, 25, 35, 45, 55];

const Undecimal = {
  ...Real,
  expected: "an integer or a float",
  accepts: (type: DataType) => isNumber(type) && type.kind !== "Decimal",
};

export const roundDuration = scalar({
  name: "roundDuration",
  summary: `Rounds seconds down to one of ${DURATIONS.join(", ")}.`,
  examples: [["roundDuration(100)", "60"]],
  args: [Undecimal],
  returns: UInt16,
  row: (seconds) => boundBelow(DURATIONS, seconds),
});

export const roundAge = scalar({
  name: "roundAge",
  summary: "The age group of a person: 0 under one year, 17 for a minor, and then 18, 25, 35, 45 or 55.",
  examples: [["roundAge(44)", "35"]],
  args: [Undecimal],
  returns: UInt8,
  row: (years) => (years >= 1 && years < 18 ? 17 : boundBelow(AGES, years)),
});

/** Keeps the sign and the exponent. */
function withoutMantissa(value: number, bits: 32 | 64): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  view.setBigUint64(0, view.getBigUint64(0) & (0xfffn << 52n));
  const power = view.getFloat64(0);
  return bits === 32 && Math.abs(power) < 2 ** -126 ? 0 * power : power;
}

const highestBit = (value: bigint): bigint => (value > 0n ? 1n << BigInt(value.toString(2).length - 1) : 0n);

export const roundToExp2 = scalar({
  name: "roundToExp2",
  summary: "Rounds a number toward zero to a power of two. An integer below 1 becomes 0.",
  examples: [["roundToExp2(100)", "64"]],
  args: [{ ...Anything, expected: Undecimal.expected, accepts: Undecimal.accepts }],
  returns: ([type]) => storageOf(type),
  prepare: (_call, type) => (value) =>
    type.kind === "Float" ? withoutMantissa(value as number, type.bits) : highestBit(bigintOf(value)),
});

const Count = {
  ...Whole,
  expected: "an unsigned integer",
  accepts: isMachineUnsigned,
};

export const widthBucket = scalar({
  name: "widthBucket",
  aliases: ["width_bucket"],
  summary:
    "Divides a range into so many equal buckets, and numbers from 1 the one that holds a value. Below the range is 0, and above it one more than the count.",
  examples: [["widthBucket(2.5, 0, 10, 4)", "2"]],
  args: [MachineReal, MachineReal, MachineReal, Count],
  returns: (types) => integer(doubled((storageOf(types[3]) as IntegerType).bits), false),
  row: (value, low, high, count) => {
    if (count === 0 || Number.isNaN(value) || !Number.isFinite(low) || !Number.isFinite(high))
      fail(
        "BAD_ARGUMENTS",
        "Function widthBucket needs a value that is not NaN, finite bounds and at least one bucket",
      );
    if (value < low || low >= high) return 0;
    return value >= high ? count + 1 : Math.trunc(count * ((value - low) / (high - low)) + 1);
  },
});
