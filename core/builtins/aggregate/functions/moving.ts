/** Sums and means over a window that moves along a group's values. */
import { columnOf, valuesOf } from "../../../columns/convert.ts";
import { array, type DataType, Float64, isNumber } from "../../../columns/types.ts";
import { type AggregateCall, type AggregateFunction, type BoundAggregate, badArgument } from "../function.ts";
import { sizeParameter } from "../parameters.ts";
import { bindLists } from "../states/lists.ts";
import { sumType } from "../states/sums.ts";

type Amount = number | bigint;

/** Each sum is the difference of two running totals, which rounds as ClickHouse does. */
function movingSums(values: readonly Amount[], window: number, type: DataType): Amount[] {
  if (type.kind === "Float") {
    let total = 0;
    const totals = values.map((value) => (total += Number(value)));
    return totals.map((each, i) => (i < window ? each : each - totals[i - window]));
  }
  let sum = 0n;
  return values.map((value, i) => (sum += BigInt(value) - BigInt(values[i - window] ?? 0)));
}

function bindMoving(call: AggregateCall, isMean: boolean): BoundAggregate {
  const [element] = call.args;
  if (!isNumber(element) && element.kind !== "Enum") badArgument(call, 0, "a number");
  const size = sizeParameter(call);
  const amount = isMean && element.kind !== "Decimal" ? Float64 : sumType(element);
  const finish = (values: readonly Amount[]): Amount[] => {
    const window = size ?? values.length;
    const sums = movingSums(values, window, amount);
    return isMean ? sums.map((sum) => (typeof sum === "bigint" ? sum / BigInt(window) : sum / window)) : sums;
  };
  const type = array(amount);
  return bindLists({
    element,
    type,
    results: (lists) => columnOf(type, (valuesOf(lists) as Amount[][]).map(finish)),
  });
}

export const groupArrayMovingSum: AggregateFunction = {
  name: "groupArrayMovingSum",
  summary: "For each value, the sum of the last N up to it, or without a parameter of all up to it.",
  examples: [
    [
      "SELECT groupArrayMovingSum(number), groupArrayMovingSum(2)(number) FROM numbers(4)",
      "[0,1,3,6]\t[0,1,3,5]",
    ],
  ],
  arity: [1, 1],
  parameters: [0, 1],
  bind: (call) => bindMoving(call, false),
};

export const groupArrayMovingAvg: AggregateFunction = {
  name: "groupArrayMovingAvg",
  summary: "What groupArrayMovingSum gives, divided by the size of the window.",
  examples: [["SELECT groupArrayMovingAvg(2)(number) FROM numbers(4)", "[0,0.5,1.5,2.5]"]],
  arity: [1, 1],
  parameters: [0, 1],
  bind: (call) => bindMoving(call, true),
};
