/** Divisions that are built on the plain ones, and divisors and multiples. */
import { type Column, NullableColumn, plain } from "../../../columns/column.ts";
import { constantColumn } from "../../../columns/convert.ts";
import { truthMask } from "../../../columns/truth.ts";
import {
  type DataType,
  decimal,
  type IntegerType,
  integer,
  isInteger,
  nullable,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { failDivision } from "../../../kernels/arithmetic.ts";
import { combineMasks } from "../../../kernels/logic.ts";
import { caster } from "../../cast/cast.ts";
import { scaleOf, storageBounds } from "../../cast/conversion.ts";
import { bindFunction } from "../bind.ts";
import { scalar } from "../declare.ts";
import { type Binding, badArguments, type Call, type ScalarFunction } from "../function.ts";
import { constant, ofKind, optional, Whole } from "../parameters.ts";
import { firstWhere } from "./conditionals.ts";
import { doubled } from "./number-arithmetic.ts";
import { bigintOf, isSigned, powerOfTen, storageOf, zipValues } from "./numeric.ts";

/** Compares a column with a constant of its own type. */
function comparing(
  call: Call,
  name: string,
  type: DataType,
  constant: bigint,
): (column: Column) => Uint8Array {
  const { single } = constantColumn(type, constant, 1);
  const test = bindFunction(name, [{ type }, { type, constant: single.get(0) }], call.context);
  return (column) =>
    truthMask(test.run([column, constantColumn(type, constant, column.length)], column.length));
}

/** The magnitude of the divisor is added to a negative remainder. */
function bindPositiveModulo(call: Call): Binding {
  const [a, b] = call.args;
  if (call.args.some(({ type }) => type.kind === "Tuple" || type.kind === "Array")) badArguments(call);
  const remainder = bindFunction("modulo", call.args, call.context);
  const type = isInteger(remainder.type) ? integer(storageOf(b.type).bits, false) : remainder.type;
  const narrow = caster(remainder.type, type);
  if (!isSigned(storageOf(a.type))) return { type, run: (args, rows) => narrow(remainder.run(args, rows)) };
  const magnitude = bindFunction("abs", [{ type: b.type }], call.context);
  const sum = bindFunction("plus", [{ type: remainder.type }, { type: magnitude.type }], call.context);
  const [isNegative, narrowSum] = [comparing(call, "less", remainder.type, 0n), caster(sum.type, type)];
  const run: Binding["run"] = (args, rows) => {
    const remainders = remainder.run(args, rows);
    const raised = sum.run([remainders, magnitude.run([args[1]], rows)], rows);
    return firstWhere([isNegative(remainders)], [narrowSum(raised), narrow(remainders)]);
  };
  return { type, run };
}

export const positiveModulo: ScalarFunction = {
  name: "positiveModulo",
  aliases: ["positive_modulo", "pmod"],
  anyCase: true,
  summary: "The remainder of a division, made to lie from 0 up to the divisor's magnitude.",
  examples: [["positiveModulo(-7, 3)", "2"]],
  arity: [2, 2],
  bind: bindPositiveModulo,
};

/** Divides by 1 in the rows that would fail, and makes them NULL. */
function bindOrNull(name: string, call: Call): Binding {
  const [a, b] = call.args.map(({ type }) => type);
  if (![a, b].every((type) => isInteger(type) || type.kind === "Float")) badArguments(call);
  const division = bindFunction(name, [{ type: a }, { type: b }], call.context);
  const isZero = comparing(call, "equals", b, 0n);
  const canOverflow = name !== "divide" && [a, b].every((type) => type.kind === "Integer" && type.signed);
  const overflowTests = canOverflow
    ? [comparing(call, "equals", a, storageBounds(a as IntegerType)[0]), comparing(call, "equals", b, -1n)]
    : [];
  const run: Binding["run"] = (args, rows) => {
    const overflows = overflowTests.map((test, i) => test(args[i]));
    const nulls = combineMasks("or", [
      isZero(args[1]),
      ...(canOverflow ? [combineMasks("and", overflows)] : []),
    ]);
    const divisors = firstWhere([nulls], [constantColumn(b, 1, rows), args[1]]);
    return new NullableColumn(plain(division.run([args[0], divisors], rows)), nulls);
  };
  return { type: nullable(division.type), run };
}

const OR_NULL_ALIASES: Record<string, readonly string[]> = {
  divide: [],
  intDiv: [],
  modulo: ["modOrNull"],
  positiveModulo: ["positive_modulo_or_null", "pmodOrNull"],
};

export const divisionsOrNull = Object.entries(OR_NULL_ALIASES).map(
  ([name, aliases]): ScalarFunction => ({
    name: `${name}OrNull`,
    aliases,
    anyCase: name === "positiveModulo",
    summary: `Like \`${name}\`, but dividing by zero gives NULL.`,
    examples: [[`${name}OrNull(7, 0)`, "\\N"]],
    arity: [2, 2],
    bind: (call) => bindOrNull(name, call),
  }),
);

const magnitudeOf = (value: bigint): bigint => (value < 0n ? -value : value);

function greatestDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestDivisor(b, a % b);
}

function bindOnMagnitudes(call: Call, combine: (a: bigint, b: bigint) => bigint): Binding {
  if (!call.args.every(({ type }) => isInteger(type))) badArguments(call);
  const [a, b] = call.args.map(({ type }) => storageOf(type) as IntegerType);
  const type = integer(doubled(Math.max(a.bits, b.bits)), a.signed || b.signed);
  const [lowestA, lowestB] = [a, b].map((each) => storageBounds(each)[0]);
  const row = (x: bigint, y: bigint): bigint => {
    if (x === 0n || y === 0n) failDivision(true);
    if ((x === lowestA && y === -1n) || (y === lowestB && x === -1n)) failDivision(false);
    return combine(magnitudeOf(x), magnitudeOf(y));
  };
  return { type, run: (args) => zipValues(type, args, (x, y) => row(bigintOf(x), bigintOf(y))) };
}

export const gcd: ScalarFunction = {
  name: "gcd",
  summary: "The greatest common divisor of two integers, neither of which may be zero.",
  examples: [["gcd(12, -18)", "6"]],
  arity: [2, 2],
  bind: (call) => bindOnMagnitudes(call, greatestDivisor),
};

export const lcm: ScalarFunction = {
  name: "lcm",
  summary: "The least common multiple of two integers, neither of which may be zero.",
  examples: [["lcm(12, 18)", "36"]],
  arity: [2, 2],
  bind: (call) => bindOnMagnitudes(call, (a, b) => (a / greatestDivisor(a, b)) * b),
};

const Units = ofKind<number | bigint>("a Decimal", "Decimal");
const MOST_DIGITS = 76;

/** `fraction` gives the result as a numerator and a denominator, from the operands' units and scales. */
function preciseOperation(
  name: string,
  wording: string,
  result: string,
  fraction: (a: bigint, b: bigint, unitA: bigint, unitB: bigint) => [bigint, bigint],
): ScalarFunction {
  return scalar({
    name,
    summary: `${wording} two Decimals without overflowing on the way. The result is cut to the given scale, or to the larger of theirs.`,
    examples: [[`${name}(toDecimal32(1.5, 1), toDecimal32(0.7, 1), 3)`, result]],
    args: [
      Units,
      Units,
      optional(constant({ ...Whole, expected: "a UInt8", accepts: (type) => type.name === "UInt8" })),
    ],
    returns: ([a, b], { args }) =>
      decimal(MOST_DIGITS, Number(args[2]?.constant ?? Math.max(scaleOf(a), scaleOf(b)))),
    prepare: ({ args }, type) => {
      const [unitA, unitB, unit] = [args[0].type, args[1].type, type].map((each) =>
        powerOfTen(scaleOf(each)),
      );
      const limit = powerOfTen(MOST_DIGITS);
      return (a, b) => {
        const [numerator, denominator] = fraction(BigInt(a), BigInt(b), unitA, unitB);
        const units = denominator === 0n ? failDivision(true) : (numerator * unit) / denominator;
        return magnitudeOf(units) < limit
          ? units
          : fail("DECIMAL_OVERFLOW", `The result of ${name} has over ${MOST_DIGITS} digits`);
      };
    },
  });
}

export const preciseOperations = [
  preciseOperation("multiplyDecimal", "Multiplies", "1.05", (a, b, unitA, unitB) => [a * b, unitA * unitB]),
  preciseOperation("divideDecimal", "Divides", "2.142", (a, b, unitA, unitB) => [a * unitB, b * unitA]),
];
