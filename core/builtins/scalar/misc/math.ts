/** Functions of real numbers. Every argument is read as a Float64. */
import { type Column, NumberColumn, plain } from "../../../columns/column.ts";
import { Float64, isNumber, UInt8 } from "../../../columns/types.ts";
import { caster } from "../../cast/cast.ts";
import type { Traits } from "../declare.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { numberOperand } from "../operands.ts";

function realReader(call: Call, index: number): (column: Column) => Float64Array {
  const { type } = call.args[index];
  if (!isNumber(type)) badArgument(call, index, "a number");
  const toReal = caster(type, Float64);
  return (column) => numberOperand(plain(toReal(column))) as Float64Array;
}

function realFunction({ compute, ...traits }: Traits & { compute(x: number): number }): ScalarFunction {
  const bind = (call: Call): Binding => {
    const read = realReader(call, 0);
    return { type: Float64, run: ([column]) => new NumberColumn(read(column).map((x) => compute(x))) };
  };
  return { ...traits, anyCase: true, arity: [1, 1], bind };
}

export const sqrt = realFunction({
  name: "sqrt",
  summary: "The square root.",
  examples: [["sqrt(2.25)", "1.5"]],
  compute: Math.sqrt,
});

export const exp = realFunction({
  name: "exp",
  summary: "Raises e to a power.",
  examples: [["exp(0)", "1"]],
  compute: Math.exp,
});

export const log = realFunction({
  name: "log",
  aliases: ["ln"],
  summary: "The natural logarithm.",
  examples: [["log(0)", "-inf"]],
  compute: Math.log,
});

/** C gives 1 for a base of 1 and for -1 to an infinite power, where JavaScript gives NaN. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

export const pow: ScalarFunction = {
  name: "pow",
  aliases: ["power"],
  anyCase: true,
  summary: "Raises a number to a power.",
  examples: [["pow(2, 10)", "1024"]],
  arity: [2, 2],
  bind: (call) => {
    const [readBases, readExponents] = [realReader(call, 0), realReader(call, 1)];
    const run: Binding["run"] = ([a, b]) => {
      const exponents = readExponents(b);
      return new NumberColumn(readBases(a).map((base, row) => power(base, exponents[row])));
    };
    return { type: Float64, run };
  },
};

const CLASSES = [
  { name: "isNaN", wording: "NaN", example: "0 / 0", test: Number.isNaN },
  { name: "isFinite", wording: "neither infinite nor NaN", example: "1e308", test: Number.isFinite },
  {
    name: "isInfinite",
    wording: "infinite",
    example: "-1 / 0",
    test: (x: number) => Math.abs(x) === Infinity,
  },
];

export const floatClasses = CLASSES.map(
  ({ name, wording, example, test }): ScalarFunction => ({
    name,
    summary: `Tells whether a number is ${wording}.`,
    examples: [[`${name}(${example})`, "1"]],
    arity: [1, 1],
    bind: (call) => {
      if (call.args[0].type.kind === "Decimal") badArgument(call, 0, "an integer or a float");
      const read = realReader(call, 0);
      return {
        type: UInt8,
        run: ([column]) => new NumberColumn(new Uint8Array(read(column).map((x) => Number(test(x))))),
      };
    },
  }),
);
