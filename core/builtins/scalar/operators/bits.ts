import { type Column, NumberColumn } from "../../../columns/column.ts";
import { constantColumn } from "../../../columns/convert.ts";
import { truthMask } from "../../../columns/truth.ts";
import {
  Int8,
  type IntegerBits,
  type IntegerType,
  integer,
  isInteger,
  isString,
  sameType,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { shiftBits } from "../../../kernels/arithmetic.ts";
import { LESS } from "../../../kernels/compare.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { elementOfType, isWide } from "../../cast/conversion.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { numberOperand, stretched } from "../operands.ts";
import { bindStringCombination, bindStringShift, flipStrings } from "./bit-strings.ts";
import { numberComparer } from "./compare-numbers.ts";
import { bindWrapping } from "./number-arithmetic.ts";
import { bigintOf, isSigned, storageOf, wrapped, zipValues } from "./numeric.ts";

function integerArguments(call: Call): IntegerType[] {
  return call.args.map(({ type }, i) =>
    isInteger(type) || type.kind === "IPv4"
      ? (storageOf(type) as IntegerType)
      : badArgument(call, i, "an integer"),
  );
}

/** As wide as the wider operand, and signed if either is. */
function resultType(call: Call): IntegerType {
  const [a, b] = integerArguments(call);
  return integer(Math.max(a.bits, b.bits) as IntegerBits, a.signed || b.signed);
}

const COMBINATIONS = [
  { name: "bitAnd", wording: "both", result: "8" },
  { name: "bitOr", wording: "either", result: "14" },
  { name: "bitXor", wording: "exactly one", result: "6" },
] as const;

export const bitCombinations = COMBINATIONS.map(
  ({ name, wording, result }): ScalarFunction => ({
    name,
    summary: `Keeps the bits that are set in ${wording} of two integers, or of two FixedStrings of one length.`,
    examples: [[`${name}(12, 10)`, result]],
    arity: [2, 2],
    cheap: true,
    bind: (call) => {
      const [a, b] = call.args.map(({ type }) => type);
      const areFixed = a.kind === "FixedString" && sameType(a, b);
      return areFixed ? bindStringCombination(name, a) : bindWrapping(name, resultType(call));
    },
  }),
);

export const bitNot: ScalarFunction = {
  name: "bitNot",
  summary: "Flips every bit of an integer or a string. A float is cut to an integer first.",
  examples: [["bitNot(5)", "250"]],
  arity: [1, 1],
  cheap: true,
  bind: (call) => {
    const [{ type: given }] = call.args;
    if (isString(given)) return { type: given, run: ([column]) => flipStrings(column) };
    const [type] = given.kind === "Float" ? [integer(given.bits, true)] : integerArguments(call);
    const flip = bindWrapping("bitXor", type);
    return { type, run: ([column], rows) => flip.run([column, constantColumn(type, -1, rows)], rows) };
  },
};

export const bitShiftLeft: ScalarFunction = {
  name: "bitShiftLeft",
  summary:
    "Moves the bits of an integer or a string toward its high end. Shifting by its whole width or more gives 0.",
  examples: [["bitShiftLeft(3, 2)", "12"]],
  arity: [2, 2],
  bind: (call) => bindShift(call, true),
};

export const bitShiftRight: ScalarFunction = {
  name: "bitShiftRight",
  summary:
    "Moves the bits of an integer or a string toward its low end, keeping its sign. Shifting by its whole width or more gives 0.",
  examples: [["bitShiftRight(-8, 1)", "-4"]],
  arity: [2, 2],
  bind: (call) => bindShift(call, false),
};

export const bitRotations = ["Left", "Right"].map(
  (way): ScalarFunction => ({
    name: `bitRotate${way}`,
    summary: `Shifts an integer ${way.toLowerCase()}, and brings the bits that leave it back in at the other end.`,
    examples: [[`bitRotate${way}(129, 1)`, way === "Left" ? "3" : "192"]],
    arity: [2, 2],
    bind: (call) => {
      const type = resultType(call);
      const rotate = (value: bigint, by: bigint): bigint => {
        const bits = BigInt.asUintN(type.bits, value);
        const count = (way === "Left" ? by : -by) & BigInt(type.bits - 1);
        return (bits << count) | (bits >> (BigInt(type.bits) - count));
      };
      return {
        type,
        run: (args) => zipValues(type, args, (value, by) => rotate(bigintOf(value), bigintOf(by))),
      };
    },
  }),
);

function bindShift(call: Call, leftward: boolean): Binding {
  if (isString(call.args[0].type)) return bindStringShift(call, leftward);
  const [{ bits }, count] = integerArguments(call);
  if (isWide(count))
    fail("NOT_IMPLEMENTED", `Function ${call.name} cannot shift by a count of type ${count.name}`);
  const type = resultType(call);
  const isNegative = numberComparer(LESS, { type: count }, { type: Int8, constant: 0 });
  const shift = isWide(type) ? shiftWide : shiftNarrow;
  const run: Binding["run"] = (args) => {
    if (isSigned(count) && truthMask(isNegative(args[1], args[1])).includes(1)) {
      fail("ARGUMENT_OUT_OF_BOUND", `Function ${call.name} cannot shift by a negative count`);
    }
    return shift(type, bits, leftward, args);
  };
  return { type, run };
}

function shiftNarrow(
  type: IntegerType,
  width: number,
  leftward: boolean,
  [values, counts]: readonly Column[],
): Column {
  const element = elementOfType(type);
  const widened = convertNumbers(numberOperand(values, element), type.signed ? "i64" : "u64");
  const shifted = shiftBits(leftward, widened, numberOperand(counts, "u64"), width);
  return stretched(new NumberColumn(convertNumbers(shifted, element)), values.length);
}

function shiftWide(type: IntegerType, width: number, leftward: boolean, args: readonly Column[]): Column {
  return zipValues(type, args, (value, by) => {
    const [bits, count] = [wrapped(bigintOf(value), type), bigintOf(by)];
    if (count >= width) return 0n;
    return leftward ? bits << count : bits >> count;
  });
}
