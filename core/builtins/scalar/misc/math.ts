/** Functions of real numbers. Every argument is read as a Float64. */
import { type Column, NumberColumn, plain } from "../../../columns/column.ts";
import { Float64, isNumber, UInt8 } from "../../../columns/types.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { Traits } from "../declare.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { realReader } from "../operators/numeric.ts";

function realArgument(call: Call, index: number): (column: Column) => Float64Array {
  const { type } = call.args[index];
  return isNumber(type) ? realReader(type) : badArgument(call, index, "a number");
}

/** Several times faster than the typed array's own `map`. */
function mapReals(values: Float64Array, compute: (x: number, row: number) => number): Float64Array {
  const results = new Float64Array(values.length);
  for (let row = 0; row < results.length; row++) results[row] = compute(values[row], row);
  return results;
}

function realFunction({ compute, ...traits }: Traits & { compute(x: number): number }): ScalarFunction {
  const bind = (call: Call): Binding => {
    const read = realArgument(call, 0);
    return { type: Float64, run: ([column]) => new NumberColumn(mapReals(read(column), compute)) };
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
    const [readBases, readExponents] = [realArgument(call, 0), realArgument(call, 1)];
    const run: Binding["run"] = ([a, b]) => {
      const exponents = readExponents(plain(b));
      return new NumberColumn(mapReals(readBases(plain(a)), (base, row) => power(base, exponents[row])));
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
      const read = realArgument(call, 0);
      return {
        type: UInt8,
        run: ([column]) =>
          new NumberColumn(
            convertNumbers(
              mapReals(read(column), (x) => Number(test(x))),
              "u8",
            ),
          ),
      };
    },
  }),
);
