import { array, Float64 } from "../../../columns/types.ts";
import { checkDomains, nativeNumbers, numbers, takingReals } from "../doubles.ts";
import type { AggregateCall, AggregateFunction, BoundAggregate } from "../function.ts";
import { choiceParameter, realParameter, sizeParameter } from "../parameters.ts";
import { bindMoments, namedReals } from "../states/moments.ts";
import { bindSummaries } from "../states/summaries.ts";
import { LinearModel, modelType, type Training, UPDATE_METHODS } from "../statistics/gradient-descent.ts";

export const simpleLinearRegression: AggregateFunction = {
  name: "simpleLinearRegression",
  summary: "The slope k and the intercept b of the least-squares line through the points (x, y).",
  examples: [["SELECT simpleLinearRegression(number, 2 * number + 1) FROM numbers(4)", "(2,1)"]],
  arity: [2, 2],
  bind(call) {
    checkDomains(call, numbers);
    return bindMoments(call.args, [[0], [1], [0, 0], [0, 1]], namedReals("k", "b"), ([n, x, y, xx, xy]) => {
      const slope = (n * xy - x * y) / (n * xx - x * x || NaN);
      return [slope, (y - slope * x) / n];
    });
  },
};

function bindDescent(call: AggregateCall, slope: Training["slope"]): BoundAggregate {
  checkDomains(call, nativeNumbers);
  const training: Training = {
    features: call.args.length - 1,
    rate: realParameter(call, 0) ?? 1,
    penalty: realParameter(call, 1) ?? 0.5,
    batchSize: sizeParameter(call, 2) ?? 15,
    method: choiceParameter(call, 3, UPDATE_METHODS),
    slope,
  };
  const bound = bindSummaries({
    type: array(Float64),
    stateType: modelType,
    start: () => new LinearModel(training),
    result: ({ weights }) => weights,
  });
  return takingReals(call, bound);
}

export const stochasticLinearRegression: AggregateFunction = {
  name: "stochasticLinearRegression",
  summary:
    "Fits a target to features by gradient descent, and gives their weights and the bias. The parameters are the learning rate, the L2 coefficient, the batch size and the method ('Adam', 'SGD', 'Momentum' or 'Nesterov').",
  examples: [
    [
      "SELECT arrayMap(w -> round(w, 2), stochasticLinearRegression(0.1, 0, 2, 'SGD')(number % 3 * 2 + 1, number % 3)) FROM numbers(900)",
      "[2,1]",
    ],
  ],
  arity: [2, Infinity],
  parameters: [0, 4],
  bind: (call) => bindDescent(call, (target, output) => 2 * (target - output)),
};

export const stochasticLogisticRegression: AggregateFunction = {
  name: "stochasticLogisticRegression",
  summary: "Like stochasticLinearRegression, for a target that is a label of -1 or 1.",
  examples: [
    [
      "SELECT stochasticLogisticRegression(1, 0, 2, 'SGD')(number * 2 - 1, number) FROM numbers(2)",
      "[0.25,0]",
    ],
  ],
  arity: [2, Infinity],
  parameters: [0, 4],
  bind: (call) => bindDescent(call, (target, output) => target / (1 + Math.exp(target * output))),
};
