import { mapEntriesOf, NumberColumn, type PlainColumn, plain } from "../../../columns/column.ts";
import { valuesOf } from "../../../columns/convert.ts";
import { Float64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { Machine } from "../../../kernels/machine.ts";
import { rowRange } from "../../../kernels/select.ts";
import { nativeNumbers } from "../../aggregate/doubles.ts";
import { bindAggregation } from "../../aggregate/state-columns.ts";
import { takingStates } from "../../aggregate/state-format.ts";
import { outputOf } from "../../aggregate/statistics/gradient-descent.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { badArgument, type ScalarFunction } from "../function.ts";

/** From a model's output to its prediction, by the function that trained it. */
const LINKS: Readonly<Record<string, (output: number) => number>> = {
  stochasticLinearRegression: (output) => output,
  stochasticLogisticRegression: (output) => 1 / (1 + Math.exp(-output)),
};

export const evalMLMethod: ScalarFunction = {
  name: "evalMLMethod",
  summary:
    "What the state of a stochastic regression predicts for some features: a value, or the chance of the label 1.",
  examples: [
    [
      "SELECT round(evalMLMethod(stochasticLinearRegressionState(0.1, 0, 2, 'SGD')(number % 3 * 2 + 1, number % 3), 10)) FROM numbers(900)",
      "21",
    ],
  ],
  arity: [2, Infinity],
  bind(call) {
    const [model, ...features] = call.args.map(({ type }) => type);
    const link = model.kind === "AggregateFunction" && LINKS[model.function.replace(/If$/, "")];
    if (!link) badArgument(call, 0, "the state of a stochastic regression");
    const needed = model.args.length - (model.function.endsWith("If") ? 2 : 1);
    if (features.length !== needed) {
      fail(
        "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
        `The model takes ${needed} features, but was given ${features.length}`,
      );
    }
    for (const [i, type] of features.entries())
      if (!nativeNumbers.has(type)) badArgument(call, i + 1, nativeNumbers.expected);
    const bound = takingStates(bindAggregation(model, call.context));
    const weightsOf = (states: PlainColumn): PlainColumn => {
      const [accumulator, count] = [bound.create(new Machine()), states.length];
      accumulator.add({ rows: count, count, ids: rowRange(0, count) }, [states]);
      return plain(accumulator.results(count));
    };
    return {
      type: Float64,
      run: ([states, ...columns]) => {
        const [weights, inputs] = [
          valuesOf(mapEntriesOf(states, weightsOf)) as number[][],
          columns.map(doublesOf),
        ];
        return new NumberColumn(
          Float64Array.from(weights, (own, row) =>
            link(
              outputOf(
                own,
                inputs.map((input) => input[row]),
              ),
            ),
          ),
        );
      },
    };
  },
};
