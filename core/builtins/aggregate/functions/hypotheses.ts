/** Hypothesis tests. The first argument is a measurement, and the second says which sample it belongs to. */

import { type Column, NumberColumn } from "../../../columns/column.ts";
import { valuesOf } from "../../../columns/convert.ts";
import { array, type DataType, Float64, UInt8 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { checkDomains, numbers, takingReals, unsignedIntegers } from "../doubles.ts";
import type { AggregateCall, AggregateFunction, BoundAggregate } from "../function.ts";
import { badParameter, choiceParameter, integerParameter, realParameter } from "../parameters.ts";
import { bindKeyed } from "../states/keyed.ts";
import { bindMoments, namedReals, powers } from "../states/moments.ts";
import { bindRecords, mapRecords, skippingNaN } from "../states/records.ts";
import { totalOf } from "../states/tallies.ts";
import { fisherTail, studentBound, studentTails } from "../statistics/distributions.ts";
import { scatter, variance } from "../statistics/formulas.ts";
import { ALTERNATIVES, kolmogorovSmirnov, mannWhitney, SMIRNOV_METHODS } from "../statistics/rank-tests.ts";

/** The number of a sample's values, their sum and the sum of their squares. */
type Sample = readonly number[];

const meanOf = ([rows, total]: Sample): number => total / rows;

function example(call: string, shown: string): AggregateFunction["examples"] {
  return [
    [`SELECT round((${call}(number, number > 2) AS test).1, 3), round(test.2, 3) FROM numbers(6)`, shown],
  ];
}

/** `result` gets the samples that have values, in the order of their keys. */
function bindSamples(
  call: AggregateCall,
  key: DataType,
  keysOf: (column: Column) => Column,
  type: DataType,
  result: (samples: Sample[]) => Value,
): BoundAggregate {
  return bindKeyed({
    type,
    key,
    inner: [bindMoments(call.args, powers(2), array(Float64), (moments) => moments)],
    rows: (groups, [values, keys]) => ({ groups, keys: keysOf(keys), args: [[values]] }),
    results: (slots) => mapRecords(type, slots, (_keys, samples) => result(valuesOf(samples) as Sample[])),
  });
}

/** The variance of the difference of the means, and its degrees of freedom. */
type Spread = (a: Sample, b: Sample) => [number, number];

const pooled: Spread = (a, b) => {
  const degrees = a[0] + b[0] - 2;
  return [((scatter(a) + scatter(b)) / degrees) * (1 / a[0] + 1 / b[0]), degrees];
};

const separate: Spread = (a, b) => {
  const [x, y] = [variance(a, 1) / a[0], variance(b, 1) / b[0]];
  return [x + y, (x + y) ** 2 / ((x * x) / (a[0] - 1) + (y * y) / (b[0] - 1))];
};

function bindTTest(call: AggregateCall, spread: Spread): BoundAggregate {
  checkDomains(call, numbers);
  const confidence = realParameter(call, 0);
  if (confidence !== undefined && !(confidence > 0 && confidence < 1))
    badParameter(call, 0, "between 0 and 1");
  const names = [
    "t_statistic",
    "p_value",
    ...(confidence ? ["confidence_interval_low", "confidence_interval_high"] : []),
  ];
  const sidesOf = (column: Column): Column =>
    new NumberColumn(new Uint8Array(doublesOf(column).map((side) => (side ? 1 : 0))));
  return bindSamples(call, UInt8, sidesOf, namedReals(...names), ([a, b]) => {
    const [squaredError, degrees] = b ? spread(a, b) : [NaN, NaN];
    const error = Math.sqrt(squaredError);
    // A spread this small is only rounding.
    const isUsable = b && error > 10 * Number.EPSILON * Math.max(Math.abs(meanOf(a)), Math.abs(meanOf(b)));
    if (!isUsable) return names.map(() => NaN);
    const difference = meanOf(a) - meanOf(b);
    const test = [difference / error, studentTails(difference / error, degrees)];
    if (!confidence) return test;
    // ClickHouse does not pool the variances for the interval, even in Student's test.
    const margin = Math.sqrt(separate(a, b)[0]) * studentBound(1 - confidence, degrees);
    return [...test, difference - margin, difference + margin];
  });
}

export const studentTTest: AggregateFunction = {
  name: "studentTTest",
  summary:
    "Student's t and its p-value, for samples 0 and 1 of equal variance. A confidence level adds an interval for the difference of their means.",
  examples: example("studentTTest", "-3.674\t0.021"),
  arity: [2, 2],
  parameters: [0, 1],
  bind: (call) => bindTTest(call, pooled),
};

export const welchTTest: AggregateFunction = {
  name: "welchTTest",
  summary: "Like studentTTest, for samples whose variances may differ.",
  examples: example("welchTTest", "-3.674\t0.021"),
  arity: [2, 2],
  parameters: [0, 1],
  bind: (call) => bindTTest(call, separate),
};

function compareMeans(samples: Sample[]): number[] {
  if (samples.length === 0) return [NaN, NaN];
  const rows = totalOf(samples.map(([size]) => size));
  const [between, within] = [samples.length - 1, rows - samples.length];
  if (between < 1 || within < 1) {
    fail("BAD_ARGUMENTS", "An analysis of variance needs at least two groups, and more values than groups");
  }
  const mean = totalOf(samples.map(([, total]) => total)) / rows;
  const explained = totalOf(samples.map((sample) => sample[0] * (meanOf(sample) - mean) ** 2));
  const f = (explained * within) / (totalOf(samples.map(scatter)) * between);
  return [f, Number.isFinite(f) ? fisherTail(f, between, within) : NaN];
}

export const analysisOfVariance: AggregateFunction = {
  name: "analysisOfVariance",
  aliases: ["anova"],
  anyCase: true,
  summary:
    "The F statistic of a one-way analysis of variance and its p-value. The second argument numbers the groups.",
  examples: example("anova", "13.5\t0.021"),
  arity: [2, 2],
  bind(call) {
    checkDomains(call, numbers, unsignedIntegers);
    return bindSamples(
      call,
      call.args[1],
      (keys) => keys,
      namedReals("f_statistic", "p_value"),
      compareMeans,
    );
  },
};

function bindRankTest(
  call: AggregateCall,
  statistic: string,
  test: (values: Float64Array, sides: Float64Array) => Value,
): BoundAggregate {
  checkDomains(call, numbers);
  const records = bindRecords([Float64, Float64], namedReals(statistic, "p_value"), (values, sides) =>
    values.length > 0 ? test(doublesOf(values), doublesOf(sides)) : [NaN, NaN],
  );
  return skippingNaN(call.args, takingReals(call, records));
}

export const mannWhitneyUTest: AggregateFunction = {
  name: "mannWhitneyUTest",
  summary:
    "The Mann-Whitney U of samples 0 and 1, and its p-value. The parameters are the alternative ('two-sided', 'less' or 'greater') and whether to correct for continuity.",
  examples: example("mannWhitneyUTest", "0\t0.081"),
  arity: [2, 2],
  parameters: [0, 2],
  bind(call) {
    const alternative = choiceParameter(call, 0, ALTERNATIVES);
    const isCorrected = integerParameter(call, 1, [0, Infinity]) !== 0;
    return bindRankTest(call, "u_statistic", (values, sides) =>
      mannWhitney(values, sides, alternative, isCorrected),
    );
  },
};

export const kolmogorovSmirnovTest: AggregateFunction = {
  name: "kolmogorovSmirnovTest",
  anyCase: true,
  summary:
    "The greatest distance between the distributions of samples 0 and 1, and its p-value. The parameters are the alternative ('two-sided', 'less' or 'greater') and the method ('auto', 'exact' or 'asymptotic').",
  examples: example("kolmogorovSmirnovTest", "1\t0.1"),
  arity: [2, 2],
  parameters: [0, 2],
  bind(call) {
    const [alternative, method] = [
      choiceParameter(call, 0, ALTERNATIVES),
      choiceParameter(call, 1, SMIRNOV_METHODS),
    ];
    return bindRankTest(call, "d_statistic", (values, sides) =>
      kolmogorovSmirnov(values, sides, alternative, method),
    );
  },
};
