/** The combinators that give out states and take them in. */
import type { StatesType } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { haveSameStates, simpleStatesType, statesType } from "../../../sql/state-types.ts";
import {
  type AggregateCall,
  type BoundAggregate,
  badArgument,
  type Combinator,
  type Inner,
} from "../function.ts";
import { forwarding } from "../rows.ts";
import { encodeStates, takingStates } from "../state-format.ts";

/** The functions whose results can be aggregated again to give the result for all the rows. */
const SIMPLE = [
  ...["any", "anyLast", "any_respect_nulls", "anyLast_respect_nulls", "min", "max", "sum", "sumWithOverflow"],
  ...["groupBitAnd", "groupBitOr", "groupBitXor", "sumMap", "minMap", "maxMap"],
  ...["sumMappedArrays", "minMappedArrays", "maxMappedArrays"],
  ...["groupArrayArray", "groupArrayLastArray", "groupUniqArrayArray", "groupUniqArrayArrayMap"],
];

export function checkSimple(name: string): void {
  if (SIMPLE.includes(name)) return;
  fail("BAD_ARGUMENTS", `SimpleAggregateFunction cannot use ${name}, only ${SIMPLE.join(", ")}`);
}

function givingStates(bound: BoundAggregate, type: StatesType): BoundAggregate {
  const giving = forwarding(bound, (inner) => ({
    results: (count) => encodeStates(bound, inner.states(count)),
  }));
  return { ...giving, type };
}

function bindMerge(call: AggregateCall, inner: Inner): BoundAggregate {
  if (call.args.length !== 1) {
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Aggregate function ${call.name} takes one argument`);
  }
  const [given] = call.args;
  if (given.kind !== "AggregateFunction") badArgument(call, 0, "an AggregateFunction");
  const bound = inner.bind(given.args);
  if (!haveSameStates(given, { function: inner.name, parameters: call.parameters, args: given.args })) {
    badArgument(call, 0, `a state of ${inner.name} with the same parameters`);
  }
  return takingStates(bound);
}

const state: Combinator = {
  suffix: "State",
  summary: "Gives the unfinished state, which can be stored and later merged with others.",
  examples: [["SELECT toTypeName(avgState(number)) FROM numbers(3)", "AggregateFunction(avg, UInt64)"]],
  seesNulls: true,
  bind: ({ args, parameters }, inner) =>
    givingStates(inner.bind(args), statesType({ function: inner.name, parameters, args })),
};

const merge: Combinator = {
  suffix: "Merge",
  summary: "Merges states and gives the function's result for all their rows.",
  examples: [
    ["SELECT avgMerge(s) FROM (SELECT avgState(number) AS s FROM numbers(4) GROUP BY number % 3)", "1.5"],
  ],
  bind: bindMerge,
};

const mergeState: Combinator = {
  suffix: "MergeState",
  summary: "Merges states into one state.",
  examples: [
    ["SELECT toTypeName(maxMergeState(s)) FROM (SELECT maxState(1) AS s)", "AggregateFunction(max, UInt8)"],
  ],
  bind(call, inner) {
    const bound = bindMerge(call, inner);
    const { args } = call.args[0] as StatesType;
    return givingStates(bound, statesType({ function: inner.name, parameters: call.parameters, args }));
  },
};

const simpleState: Combinator = {
  suffix: "SimpleState",
  summary: "Gives the function's result, with the type SimpleAggregateFunction.",
  examples: [["SELECT sumSimpleState(1) AS s, toTypeName(s)", "1\tSimpleAggregateFunction(sum, UInt64)"]],
  seesNulls: true,
  bind({ args, parameters }, inner) {
    const bound = inner.bind(args);
    checkSimple(inner.name);
    return { ...bound, type: simpleStatesType({ function: inner.name, parameters, args: [bound.type] }) };
  },
};

export const stateCombinators = [mergeState, simpleState, state, merge];
