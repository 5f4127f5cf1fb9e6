/** Spread and shape of one variable, and how several vary together. */
import { eachRow } from "../../../columns/convert.ts";
import { array, Float32, Float64, sameType } from "../../../columns/types.ts";
import { checkDomains, including, numbers, takingReals } from "../doubles.ts";
import type { AggregateCall, AggregateFunction, BoundAggregate } from "../function.ts";
import { bindMoments, type Product, powers } from "../states/moments.ts";
import { bindSummaries } from "../states/summaries.ts";
import { CentredMoments, centredType } from "../statistics/centred-moments.ts";
import { correlation, covariance, kurtosis, skewness, variance } from "../statistics/formulas.ts";

interface Statistic {
  readonly summary: string;
  readonly aliases?: readonly string[];
  readonly anyCase?: boolean;
  /** Its value for the numbers from 0 to 3, paired with their squares if it takes two arguments. */
  readonly shown: string;
  readonly products: readonly Product[];
  compute(moments: readonly number[]): number;
  /** Gives it a twin whose name ends in Stable. Without enough rows, that gives inf. */
  stable?(moments: CentredMoments): number;
}

const PAIRS: Product[] = [[0], [1], [0, 1]];
const per = (total: number, degrees: number): number => (degrees > 0 ? total / degrees : Infinity);

const STATISTICS: Readonly<Record<string, Statistic>> = {
  varPop: {
    summary: "The variance of a whole population.",
    aliases: ["VAR_POP"],
    shown: "1.25",
    products: powers(2),
    compute: (moments) => variance(moments, 0),
    stable: ({ xx, rows }) => per(xx, rows),
  },
  varSamp: {
    summary: "The unbiased estimate of a variance from a sample.",
    aliases: ["VAR_SAMP"],
    shown: "1.667",
    products: powers(2),
    compute: (moments) => variance(moments, 1),
    stable: ({ xx, rows }) => per(xx, rows - 1),
  },
  stddevPop: {
    summary: "The square root of varPop.",
    aliases: ["STD", "STDDEV_POP"],
    shown: "1.118",
    products: powers(2),
    compute: (moments) => Math.sqrt(variance(moments, 0)),
    stable: ({ xx, rows }) => Math.sqrt(per(xx, rows)),
  },
  stddevSamp: {
    summary: "The square root of varSamp.",
    aliases: ["STDDEV", "STDDEV_SAMP"],
    shown: "1.291",
    products: powers(2),
    compute: (moments) => Math.sqrt(variance(moments, 1)),
    stable: ({ xx, rows }) => Math.sqrt(per(xx, rows - 1)),
  },
  skewPop: {
    summary: "The skewness of a whole population.",
    shown: "0",
    products: powers(3),
    compute: (moments) => skewness(moments, 0),
  },
  skewSamp: {
    summary: "The third central moment over the cube of stddevSamp.",
    shown: "0",
    products: powers(3),
    compute: (moments) => skewness(moments, 1),
  },
  kurtPop: {
    summary: "The kurtosis of a whole population, which is 3 for a normal one.",
    shown: "1.64",
    products: powers(4),
    compute: (moments) => kurtosis(moments, 0),
  },
  kurtSamp: {
    summary: "The fourth central moment over the square of varSamp.",
    shown: "0.922",
    products: powers(4),
    compute: (moments) => kurtosis(moments, 1),
  },
  covarPop: {
    summary: "The covariance of a whole population.",
    aliases: ["COVAR_POP"],
    shown: "3.75",
    products: PAIRS,
    compute: (moments) => covariance(moments, 0),
    stable: ({ xy, rows }) => per(xy, rows),
  },
  covarSamp: {
    summary: "The unbiased estimate of a covariance from a sample.",
    aliases: ["COVAR_SAMP"],
    shown: "5",
    products: PAIRS,
    compute: (moments) => covariance(moments, 1),
    stable: ({ xy, rows }) => per(xy, rows - 1),
  },
  corr: {
    summary: "Pearson's correlation coefficient.",
    anyCase: true,
    shown: "0.958",
    products: [...PAIRS, [0, 0], [1, 1]],
    compute: correlation,
    stable: ({ xx, xy, yy, rows }) => (rows < 2 ? Infinity : xy / Math.sqrt(xx * yy)),
  },
};

function bindPlain(call: AggregateCall, { products, compute }: Statistic): BoundAggregate {
  checkDomains(call, including(numbers, "Enum"));
  const type = call.args.every((arg) => sameType(arg, Float32)) ? Float32 : Float64;
  return bindMoments(call.args, products, type, compute);
}

function bindStable(call: AggregateCall, result: (moments: CentredMoments) => number): BoundAggregate {
  checkDomains(call, including(numbers, "Enum", "Date", "Date32", "DateTime"));
  return takingReals(
    call,
    bindSummaries({ type: Float64, stateType: centredType, start: () => new CentredMoments(), result }),
  );
}

/** One sum of each argument and of each pair serves every cell. */
function bindMatrix(call: AggregateCall, { compute }: Statistic): BoundAggregate {
  checkDomains(call, numbers);
  const size = call.args.length;
  const pairs = eachRow(size, (i) => eachRow(i + 1, (j) => [j, i])).flat();
  return bindMoments(
    call.args,
    [...eachRow(size, (i) => [i]), ...pairs],
    array(array(Float64)),
    ([rows, ...sums]) => {
      const product = (i: number, j: number): number =>
        i < j ? product(j, i) : sums[size + (i * (i + 1)) / 2 + j];
      const cell = (i: number, j: number): number =>
        compute([rows, sums[i], sums[j], product(i, j), product(i, i), product(j, j)]);
      return eachRow(size, (i) => eachRow(size, (j) => cell(i, j)));
    },
  );
}

function declare(name: string, statistic: Statistic): AggregateFunction[] {
  const { summary, aliases, anyCase, shown, products, stable } = statistic;
  const isPaired = products.flat().includes(1);
  const arity = isPaired ? ([2, 2] as const) : ([1, 1] as const);
  const examples = (suffix: string, cell = ""): AggregateFunction["examples"] => [
    [
      `SELECT round(${name}${suffix}(number${isPaired ? ", number * number" : ""})${cell}, 3) FROM numbers(4)`,
      shown,
    ],
  ];
  const declared: AggregateFunction[] = [
    {
      name,
      aliases,
      anyCase,
      summary,
      examples: examples(""),
      arity,
      bind: (call) => bindPlain(call, statistic),
    },
  ];
  if (stable) {
    declared.push({
      name: `${name}Stable`,
      summary: `Like ${name}, but slower, and accurate even when the mean dwarfs the spread.`,
      examples: examples("Stable"),
      arity,
      bind: (call) => bindStable(call, stable),
    });
  }
  if (isPaired) {
    declared.push({
      name: `${name}Matrix`,
      summary: `The matrix of what ${name} gives for each pair of arguments.`,
      examples: examples("Matrix", "[1][2]"),
      arity: [1, Infinity],
      bind: (call) => bindMatrix(call, statistic),
    });
  }
  return declared;
}

export const statistics = Object.entries(STATISTICS).flatMap(([name, statistic]) => declare(name, statistic));
