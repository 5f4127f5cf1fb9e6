/** Lengths of vectors and distances between them. A vector is an array of numbers, or a tuple. */
import { Float32, Float64, type FloatType } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { measureVectors, type Vectors } from "../../../kernels/vectors.ts";
import { commonType } from "../../cast/common-type.ts";
import { constantExpr, type Expr } from "../../expr.ts";
import type { Apply } from "../formula.ts";
import { type Binding, badArgument, type Call, constantArgument, type ScalarFunction } from "../function.ts";
import { isMachineNumber } from "../operators/numeric.ts";
import { bindFields, combine, sumOfProducts } from "../tuples/fields.ts";
import { coordinateTypeOf, floatColumn, vectorsOf } from "./coordinates.ts";

interface Metric {
  readonly summary: string;
  /** The length of `(3, -4)`, with a power of 2 if it takes one. */
  readonly example: string;
  readonly takesPower?: boolean;
  ofArrays(a: Vectors, b: Vectors | undefined, power: number): Float64Array;
  ofFields(fields: readonly Expr[], apply: Apply, power: number): Expr;
}

const sumOfSquares: Metric["ofFields"] = (fields, apply) =>
  combine(
    apply,
    "plus",
    fields.map((field) => apply("multiply", field, field)),
  );

const METRICS: Readonly<Record<string, Metric>> = {
  L1: {
    summary: "the sum of the absolute values",
    example: "7",
    ofArrays: (a, b) => measureVectors("absolute", a, b),
    ofFields: (fields, apply) =>
      combine(
        apply,
        "plus",
        fields.map((field) => apply("abs", field)),
      ),
  },
  L2: {
    summary: "the root of the sum of the squares",
    example: "5",
    ofArrays: (a, b) => measureVectors("squared", a, b).map(Math.sqrt),
    ofFields: (fields, apply) => apply("sqrt", sumOfSquares(fields, apply, 2)),
  },
  L2Squared: {
    summary: "the sum of the squares",
    example: "25",
    ofArrays: (a, b) => measureVectors("squared", a, b),
    ofFields: sumOfSquares,
  },
  Linf: {
    summary: "the greatest of the absolute values",
    example: "4",
    ofArrays: (a, b) => measureVectors("largest", a, b),
    ofFields: (fields, apply) =>
      combine(
        apply,
        "max2",
        fields.map((field) => apply("abs", field)),
      ),
  },
  Lp: {
    summary: "for a last argument p, the p-th root of the sum of the p-th powers of the absolute values",
    example: "5",
    takesPower: true,
    ofArrays: powerLengths,
    ofFields: (fields, apply, power) => {
      const raise = (base: Expr, exponent: number): Expr =>
        apply("pow", base, constantExpr(Float64, exponent));
      return raise(
        combine(
          apply,
          "plus",
          fields.map((field) => raise(apply("abs", field), power)),
        ),
        1 / power,
      );
    },
  },
};

function powerLengths(a: Vectors, b: Vectors | undefined, power: number): Float64Array {
  const startOf = ({ offsets }: Vectors, row: number): number => offsets[row & strideOf(offsets.length - 1)];
  return new Float64Array(Math.max(a.offsets.length, b?.offsets.length ?? 0) - 1).map((_, row) => {
    const [start, other] = [startOf(a, row), b ? startOf(b, row) : 0];
    const size = a.offsets[(row & strideOf(a.offsets.length - 1)) + 1] - start;
    let total = 0;
    for (let i = 0; i < size; i++)
      total += Math.abs(a.values[start + i] - (b ? b.values[other + i] : 0)) ** power;
    return total ** (1 / power);
  });
}

function powerOf(call: Call, { takesPower }: Metric): number {
  if (!takesPower) return 1;
  const index = call.args.length - 1;
  if (!isMachineNumber(call.args[index].type)) badArgument(call, index, "a number");
  const power = Number(constantArgument(call, index));
  if (power >= 1 && power < Infinity) return power;
  return fail("ARGUMENT_OUT_OF_BOUND", `The power in function ${call.name} must be finite and at least 1`);
}

/** The first `count` arguments are arrays. The result is a Float32 only if that holds all their elements. */
function bindArrays(call: Call, count: number, measure: (vectors: Vectors[]) => Float64Array): Binding {
  const common = commonType(call.args.slice(0, count).map((_, i) => coordinateTypeOf(call, i)));
  const type: FloatType = common.name === "Float32" ? Float32 : Float64;
  return { type, run: (args) => floatColumn(measure(vectorsOf(call, args.slice(0, count), type)), type) };
}

/** Measures one vector, or the difference of two. */
function bindMetric(call: Call, metric: Metric, count: 1 | 2): Binding {
  const power = powerOf(call, metric);
  if (call.args[0].type.kind === "Array")
    return bindArrays(call, count, ([a, b]) => metric.ofArrays(a, b, power));
  return bindFields(call, count, (positions, apply) =>
    metric.ofFields(
      positions.map((fields) => combine(apply, "minus", fields)),
      apply,
      power,
    ),
  );
}

function functionsOf([name, metric]: [string, Metric]): ScalarFunction[] {
  const [extra, power] = metric.takesPower ? [1, ", 2"] : [0, ""];
  const functions: ScalarFunction[] = [
    {
      name: `${name}Norm`,
      aliases: [`norm${name}`],
      summary: `The length of an array or a tuple of numbers: ${metric.summary}.`,
      examples: [[`${name}Norm([3, -4]${power})`, metric.example]],
      arity: [1 + extra, 1 + extra],
      bind: (call) => bindMetric(call, metric, 1),
    },
    {
      name: `${name}Distance`,
      aliases: [`distance${name}`],
      summary: `The \`${name}Norm\` of the difference between two arrays, or two tuples.`,
      examples: [[`${name}Distance((4, 1), (1, 5)${power})`, metric.example]],
      arity: [2 + extra, 2 + extra],
      bind: (call) => bindMetric(call, metric, 2),
    },
  ];
  const normalize: ScalarFunction = {
    name: `${name}Normalize`,
    aliases: [`normalize${name}`],
    summary: `Divides a tuple of numbers by its \`${name}Norm\`.`,
    examples: [[`${name}Normalize((0, -4)${power})`, "(0,-1)"]],
    arity: [1 + extra, 1 + extra],
    bind: (call) =>
      bindFields(call, 1, (positions, apply) => {
        const norm = metric.ofFields(positions.flat(), apply, powerOf(call, metric));
        return apply("tuple", ...positions.map(([field]) => apply("divide", field, norm)));
      }),
  };
  return name === "L2Squared" ? functions : [...functions, normalize];
}

export const metrics = Object.entries(METRICS).flatMap(functionsOf);

export const cosineDistance: ScalarFunction = {
  name: "cosineDistance",
  aliases: ["distanceCosine"],
  summary: "One minus the cosine of the angle between two arrays of numbers, or two tuples.",
  examples: [["cosineDistance([1, 0], [0, 5])", "1"]],
  arity: [2, 2],
  bind: (call) => {
    if (call.args[0].type.kind === "Array") return bindArrays(call, 2, cosineDistances);
    return bindFields(call, 2, (positions, apply) => {
      const norms = [0, 1].map((side) =>
        METRICS.L2.ofFields(
          positions.map((pair) => pair[side]),
          apply,
          2,
        ),
      );
      const product = sumOfProducts(positions, apply);
      return apply("minus", constantExpr(Float64, 1), apply("divide", product, apply("multiply", ...norms)));
    });
  },
};

function cosineDistances([a, b]: Vectors[]): Float64Array {
  const [x, y] = [measureVectors("squared", a), measureVectors("squared", b)];
  const [xStride, yStride] = [strideOf(x.length), strideOf(y.length)];
  return measureVectors("product", a, b).map(
    (product, row) => 1 - product / Math.sqrt(x[row & xStride] * y[row & yStride]),
  );
}
