import { NumberColumn } from "../../../columns/column.ts";
import { Float32, Float64, isNumber, sameType, UInt64 } from "../../../columns/types.ts";
import { doublesOf, unitsPerOne } from "../doubles.ts";
import { type AggregateCall, type AggregateFunction, type BoundAggregate, badArgument } from "../function.ts";
import { bindSums } from "../states/sums.ts";

/** `lostDegrees` is 1 for a sample and 0 for a whole population. */
function bindSpread(
  call: AggregateCall,
  lostDegrees: number,
  finish = (variance: number) => variance,
): BoundAggregate {
  const [argument] = call.args;
  if (!isNumber(argument) && argument.kind !== "Enum") badArgument(call, 0, "a number");
  const type = sameType(argument, Float32) ? Float32 : Float64;
  const units = unitsPerOne(argument);
  return bindSums({
    type,
    sums: { rows: UInt64, total: Float64, squares: Float64 },
    add: ({ rows, total, squares }, groups, [column]) => {
      const values = units === 1 ? doublesOf(column) : doublesOf(column).map((value) => value / units);
      rows.count(groups);
      total.add(groups, new NumberColumn(values));
      squares.addSquares(groups, values);
    },
    results: (sums) => {
      const [totals, squares] = [doublesOf(sums.total), doublesOf(sums.squares)];
      const spreads = doublesOf(sums.rows).map((rows, i) => {
        if (rows <= lostDegrees) return NaN;
        // Rounding can leave equal values a variance just below zero.
        return finish(Math.max(0, (squares[i] - (totals[i] * totals[i]) / rows) / (rows - lostDegrees)));
      });
      return new NumberColumn(type === Float32 ? new Float32Array(spreads) : spreads);
    },
  });
}

export const varPop: AggregateFunction = {
  name: "varPop",
  aliases: ["VAR_POP"],
  summary: "The variance of a whole population.",
  examples: [["SELECT varPop(number) FROM numbers(4)", "1.25"]],
  arity: [1, 1],
  bind: (call) => bindSpread(call, 0),
};

export const varSamp: AggregateFunction = {
  name: "varSamp",
  aliases: ["VAR_SAMP"],
  summary: "The unbiased estimate of a variance from a sample.",
  examples: [["SELECT varSamp(number) FROM numbers(5)", "2.5"]],
  arity: [1, 1],
  bind: (call) => bindSpread(call, 1),
};

export const stddevPop: AggregateFunction = {
  name: "stddevPop",
  aliases: ["STD", "STDDEV_POP"],
  summary: "The square root of varPop.",
  examples: [["SELECT stddevPop(number) FROM numbers(7)", "2"]],
  arity: [1, 1],
  bind: (call) => bindSpread(call, 0, Math.sqrt),
};

export const stddevSamp: AggregateFunction = {
  name: "stddevSamp",
  aliases: ["STDDEV", "STDDEV_SAMP"],
  summary: "The square root of varSamp.",
  examples: [["SELECT stddevSamp(number) FROM numbers(3)", "1"]],
  arity: [1, 1],
  bind: (call) => bindSpread(call, 1, Math.sqrt),
};
