/** Functions of real numbers. Every argument is read as a Float64. */

import { type Column, NumberColumn, plain } from "../../../columns/column.ts";
import { Float64, isNumber, UInt8 } from "../../../columns/types.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { realPowerOfTen } from "../../cast/decimals.ts";
import { type Binding, badArgument, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { realReader } from "../operators/numeric.ts";
import { erf, erfc, gamma, logGamma } from "./special.ts";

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

/** Each has what it computes, a summary, and an argument with its result. */
const UNARY: Record<string, readonly [(x: number) => number, string, number, number]> = {
  sqrt: [Math.sqrt, "The square root.", 2.25, 1.5],
  cbrt: [Math.cbrt, "The cube root.", -8, -2],
  exp: [Math.exp, "Raises e to a power.", 2, 7.389],
  exp2: [(x) => 2 ** x, "Raises 2 to a power.", 10, 1024],
  exp10: [realPowerOfTen, "Raises 10 to a power.", -2, 0.01],
  log: [Math.log, "The natural logarithm.", 3, 1.099],
  log2: [Math.log2, "The logarithm to base 2.", 8, 3],
  log10: [Math.log10, "The logarithm to base 10.", 1000, 3],
  log1p: [Math.log1p, "The natural logarithm of one more than a number, accurate even near zero.", 2, 1.099],
  sin: [Math.sin, "The sine of an angle in radians.", 1, 0.841],
  cos: [Math.cos, "The cosine of an angle in radians.", 1, 0.54],
  tan: [Math.tan, "The tangent of an angle in radians.", 1, 1.557],
  asin: [Math.asin, "The arcsine, in radians.", 1, 1.571],
  acos: [Math.acos, "The arccosine, in radians.", 0.5, 1.047],
  atan: [Math.atan, "The arctangent, in radians.", 1, 0.785],
  sinh: [Math.sinh, "The hyperbolic sine.", 1, 1.175],
  cosh: [Math.cosh, "The hyperbolic cosine.", 1, 1.543],
  tanh: [Math.tanh, "The hyperbolic tangent.", 1, 0.762],
  asinh: [Math.asinh, "The inverse hyperbolic sine.", 1, 0.881],
  acosh: [Math.acosh, "The inverse hyperbolic cosine.", 2, 1.317],
  atanh: [Math.atanh, "The inverse hyperbolic tangent.", 0.5, 0.549],
  degrees: [(x) => x * (180 / Math.PI), "Turns radians into degrees.", 1, 57.296],
  radians: [(x) => x * (Math.PI / 180), "Turns degrees into radians.", 90, 1.571],
  sigmoid: [(x) => 1 / (1 + Math.exp(-x)), "The logistic function, which rises from 0 to 1.", 0, 0.5],
  erf: [erf, "The error function.", 1, 0.843],
  erfc: [erfc, "One less the error function, accurate even where that is nearly 1.", 1, 0.157],
  tgamma: [gamma, "The gamma function.", 5, 24],
  lgamma: [logGamma, "The logarithm of the gamma function's magnitude.", 5, 3.178],
};

const STANDARD = "sqrt exp log log2 log10 sin cos tan asin acos atan tanh degrees radians".split(" ");

export const unaryFunctions = Object.entries(UNARY).map(
  ([name, [compute, summary, sample, result]]): ScalarFunction => ({
    name,
    aliases: name === "log" ? ["ln"] : [],
    anyCase: STANDARD.includes(name),
    summary,
    examples: [[`round(${name}(${sample}), 3)`, `${result}`]],
    arity: [1, 1],
    bind: (call) => {
      const read = realArgument(call, 0);
      return {
        type: Float64,
        run: ([column]) => new NumberColumn(mapReals(read(column), (x) => compute(x))),
      };
    },
  }),
);

/** C gives 1 for a base of 1 and for -1 to an infinite power, where JavaScript gives NaN. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

/** Each has what it computes, a summary, and its result for 3 and 4. */
const BINARY: Record<string, readonly [(x: number, y: number) => number, string, number]> = {
  pow: [power, "Raises a number to a power.", 81],
  atan2: [Math.atan2, "The angle, in radians, of the point with a given y and x.", 0.644],
  hypot: [Math.hypot, "The length of the hypotenuse, without overflowing on the way.", 5],
  max2: [(x, y) => (x - y > 0 ? x : y), "The greater of two numbers, as a Float64.", 4],
  min2: [(x, y) => (x - y < 0 ? x : y), "The lesser of two numbers, as a Float64.", 3],
};

export const binaryFunctions = Object.entries(BINARY).map(
  ([name, [compute, summary, result]]): ScalarFunction => ({
    name,
    aliases: name === "pow" ? ["power"] : [],
    anyCase: true,
    summary,
    examples: [[`round(${name}(3, 4), 3)`, `${result}`]],
    arity: [2, 2],
    bind: (call) => {
      const [readFirst, readSecond] = [realArgument(call, 0), realArgument(call, 1)];
      const run: Binding["run"] = ([a, b]) => {
        const seconds = readSecond(plain(b));
        return new NumberColumn(mapReals(readFirst(plain(a)), (first, row) => compute(first, seconds[row])));
      };
      return { type: Float64, run };
    },
  }),
);

export const constants = [
  { name: "pi", value: Math.PI, summary: "The ratio of a circle's circumference to its diameter." },
  { name: "e", value: Math.E, summary: "The base of natural logarithms." },
].map(
  ({ name, value, summary }): ScalarFunction => ({
    name,
    anyCase: name === "pi",
    summary,
    examples: [[`${name}()`, `${value}`]],
    arity: [0, 0],
    bind: () => constantResult(Float64, value),
  }),
);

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
