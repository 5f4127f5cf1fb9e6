import { encodeText } from "../../../columns/bytes.ts";
import { NumberColumn } from "../../../columns/column.ts";
import { stringifyData } from "../../../columns/plain-data.ts";
import { Float64, type FloatType, type IntegerType, UInt8, UInt32, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { arrayClassOf } from "../../../kernels/element.ts";
import { sipHash128 } from "../../../kernels/hashes.ts";
import { elementOfType } from "../../cast/conversion.ts";
import {
  type Binding,
  badArgument,
  type Call,
  constantArgument,
  constantResult,
  type ScalarFunction,
} from "../function.ts";
import { isMachineNumber } from "../operators/numeric.ts";
import { Dice, randomBytes } from "./dice.ts";

const APART =
  "Equal calls share their values, so one more argument, of any value, serves to tell calls apart.";

export const randomIntegers = [UInt32, UInt64].map((type): ScalarFunction => {
  const name = type === UInt32 ? "rand" : "rand64";
  return {
    name,
    ...(type === UInt32 && { aliases: ["rand32"], anyCase: true }),
    summary: `A random ${type.name} for each row. ${APART}`,
    examples: [[`${name}() = ${name}()`, "1"]],
    arity: [0, 1],
    volatile: true,
    seesNulls: true,
    bind: ({ context }) => ({
      type,
      run: (_args, rows) => {
        const { buffer } = randomBytes(context.random, (rows * type.bits) / 8);
        return new NumberColumn(new (arrayClassOf(elementOfType(type)))(buffer as ArrayBuffer, 0, rows));
      },
    }),
  };
});

export const randConstant: ScalarFunction = {
  name: "randConstant",
  summary: `A random UInt32 that is the same in every row of a query. ${APART}`,
  examples: [["isConstant(randConstant())", "1"]],
  arity: [0, 1],
  perQuery: true,
  seesNulls: true,
  // An alias is bound once for each use, so the value comes from the query's random id and not from a new draw.
  bind: ({ args, context: { queryId, startedAt } }) => {
    const seed = encodeText(stringifyData([queryId, startedAt, args]));
    return constantResult(UInt32, new Uint32Array(sipHash128(seed).buffer)[0]);
  },
};

interface Distribution {
  readonly name: string;
  readonly wording: string;
  readonly type?: IntegerType | FloatType;
  readonly sample: readonly number[];
  /** Completes "needs", and tests for it. */
  readonly needs?: readonly [string, (a: number, b: number) => boolean];
  draw(dice: Dice, a: number, b: number): number;
}

const isChance = (p: number): boolean => p >= 0 && p <= 1;
const isCount = (n: number): boolean => n >= 0 && n < 2 ** 63;
const FREEDOM: Distribution["needs"] = ["degrees of freedom above 0", (a, b = 1) => a > 0 && b > 0];

const DISTRIBUTIONS: readonly Distribution[] = [
  { name: "randCanonical", wording: "from 0 up to 1", sample: [], draw: (dice) => dice.uniform() },
  {
    name: "randUniform",
    wording: "between two bounds",
    sample: [1, 6],
    needs: ["the lower bound first", (low, high) => low <= high],
    draw: (dice, low, high) => low + (high - low) * dice.uniform(),
  },
  {
    name: "randNormal",
    wording: "from the normal distribution with a mean and a standard deviation",
    sample: [100, 2],
    draw: (dice, mean, deviation) => mean + deviation * dice.normal(),
  },
  {
    name: "randLogNormal",
    wording: "whose logarithm is normal, with a mean and a standard deviation",
    sample: [0, 1],
    draw: (dice, mean, deviation) => Math.exp(mean + deviation * dice.normal()),
  },
  {
    name: "randExponential",
    wording: "from the exponential distribution with a rate",
    sample: [4],
    draw: (dice, rate) => dice.exponential() / rate,
  },
  {
    name: "randChiSquared",
    wording: "from the chi-squared distribution with so many degrees of freedom",
    sample: [5],
    needs: FREEDOM,
    draw: (dice, freedom) => dice.chiSquared(freedom),
  },
  {
    name: "randStudentT",
    wording: "from Student's distribution with so many degrees of freedom",
    sample: [12],
    needs: FREEDOM,
    draw: (dice, freedom) => dice.normal() / Math.sqrt(dice.chiSquared(freedom) / freedom),
  },
  {
    name: "randFisherF",
    wording: "from the F distribution with two numbers of degrees of freedom",
    sample: [20, 50],
    needs: FREEDOM,
    draw: (dice, a, b) => (dice.chiSquared(a) / a / dice.chiSquared(b)) * b,
  },
  {
    name: "randBernoulli",
    wording: "that is 1 with a given probability, and otherwise 0",
    type: UInt8,
    sample: [0.5],
    needs: ["a probability from 0 to 1", isChance],
    draw: (dice, chance) => Number(dice.uniform() < chance),
  },
  {
    name: "randBinomial",
    wording: "of successes in so many trials, each with a given probability",
    type: UInt64,
    sample: [10, 0.5],
    needs: ["a count and a probability from 0 to 1", (trials, chance) => isCount(trials) && isChance(chance)],
    draw: (dice, trials, chance) => dice.binomial(Math.trunc(trials), chance),
  },
  {
    name: "randNegativeBinomial",
    wording: "of failures before so many successes, each with a given probability",
    type: UInt64,
    sample: [10, 0.5],
    needs: [
      "a count and a probability above 0, up to 1",
      (wanted, chance) => isChance(chance) && isCount(wanted / chance),
    ],
    draw: (dice, wanted, chance) => dice.poisson((dice.gamma(Math.trunc(wanted)) * (1 - chance)) / chance),
  },
  {
    name: "randPoisson",
    wording: "from the Poisson distribution with a mean",
    type: UInt64,
    sample: [3],
    needs: ["a mean from 0 up to 2^63", isCount],
    draw: (dice, mean) => dice.poisson(mean),
  },
];

function parameterOf(call: Call, index: number): number {
  if (!isMachineNumber(call.args[index].type)) badArgument(call, index, "a number");
  const value = Number(constantArgument(call, index));
  return Number.isFinite(value)
    ? value
    : fail("BAD_ARGUMENTS", `The parameters of ${call.name} must be finite`);
}

function bindDistribution(call: Call, { type = Float64, sample, needs, draw }: Distribution): Binding {
  const [a, b] = sample.map((_, i) => parameterOf(call, i));
  if (needs && !needs[1](a, b)) fail("BAD_ARGUMENTS", `Function ${call.name} needs ${needs[0]}`);
  const dice = new Dice(call.context.random);
  const run: Binding["run"] = (_args, rows) => {
    const values = new Float64Array(rows);
    for (let row = 0; row < rows; row++) values[row] = draw(dice, a, b);
    return new NumberColumn(convertNumbers(values, elementOfType(type)));
  };
  return { type, run };
}

export const distributions = DISTRIBUTIONS.map((distribution): ScalarFunction => {
  const { name, wording, sample, type = Float64 } = distribution;
  return {
    name,
    summary: `A random number ${wording}. ${APART}`,
    examples: [[`toTypeName(${name}(${sample.join(", ")}))`, type.name]],
    arity: [sample.length, sample.length + 1],
    volatile: true,
    seesNulls: sample.length === 0,
    bind: (call) => bindDistribution(call, distribution),
  };
});
