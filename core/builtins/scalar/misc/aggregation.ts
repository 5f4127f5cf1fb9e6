/** The scalar functions that run an aggregate function, or finish its states. */

import { byteStringToText } from "../../../columns/bytes.ts";
import { ArrayColumn, type Column, plain } from "../../../columns/column.ts";
import { emptyColumn } from "../../../columns/convert.ts";
import { KeyTable } from "../../../columns/key-table.ts";
import { ownersOf } from "../../../columns/offsets.ts";
import { array, type DataType, isInteger, type StatesType } from "../../../columns/types.ts";
import { fail, QueryError } from "../../../errors.ts";
import { Machine } from "../../../kernels/machine.ts";
import { rowRange } from "../../../kernels/select.ts";
import type { TypeNode } from "../../../sql/ast/expression.ts";
import { parseTypeNode } from "../../../sql/parse.ts";
import { parameterOf } from "../../../sql/state-types.ts";
import { bindAggregate } from "../../aggregate/bind.ts";
import type { BoundAggregate, Groups } from "../../aggregate/function.ts";
import { fieldsOf, zipElements } from "../../aggregate/rows.ts";
import { bindAggregation } from "../../aggregate/state-columns.ts";
import { takingStates } from "../../aggregate/state-format.ts";
import { doublesOf } from "../../cast/conversion.ts";
import type { Spans } from "../../window/function.ts";
import { aggregateSpans } from "../../window/over-frames.ts";
import { badArgument, type Call, type ScalarFunction } from "../function.ts";

const rowByRow = (rows: number): Groups => ({ rows, ids: rowRange(0, rows), count: rows });

function aggregateGroups(bound: BoundAggregate, groups: Groups, args: readonly Column[]): Column {
  const accumulator = bound.create(new Machine());
  accumulator.add(groups, args);
  return accumulator.results(groups.count);
}

/** The aggregate that the call's first argument names, as in `'quantile(0.9)'`. */
function bindNamed(call: Call, args: readonly DataType[]): BoundAggregate {
  const { constant } = call.args[0];
  if (typeof constant !== "string")
    badArgument(call, 0, "a constant string that names an aggregate function");
  if (constant === "") fail("BAD_ARGUMENTS", `Function ${call.name} needs the name of an aggregate function`);
  const { name, args: parameters = [] } = parseCall(byteStringToText(constant));
  return bindAggregate({ name, parameters: parameters.map(parameterOf), args, context: call.context });
}

/** A name with literals in brackets has the grammar of a type. */
function parseCall(text: string): TypeNode {
  try {
    return parseTypeNode(text);
  } catch (thrown) {
    if (!(thrown instanceof QueryError)) throw thrown;
    return fail("UNKNOWN_AGGREGATE_FUNCTION", `${text} is not an aggregate function with literal parameters`);
  }
}

function elementTypesFrom(call: Call, first: number): DataType[] {
  return call.args
    .slice(first)
    .map(({ type }, i) => (type.kind === "Array" ? type.element : badArgument(call, first + i, "an array")));
}

function statesArgument(call: Call): StatesType {
  const [{ type }] = call.args;
  return type.kind === "AggregateFunction" ? type : badArgument(call, 0, "an AggregateFunction");
}

/** The aggregate whose one argument is the states of a type. */
function bindMerging(type: StatesType, call: Call): BoundAggregate {
  return takingStates(bindAggregation(type, call.context));
}

export const finalizeAggregation: ScalarFunction = {
  name: "finalizeAggregation",
  summary: "The result that an aggregate function's state stands for.",
  examples: [["SELECT finalizeAggregation(avgState(number)) FROM numbers(4)", "1.5"]],
  arity: [1, 1],
  bind(call) {
    const bound = bindMerging(statesArgument(call), call);
    return { type: bound.type, run: (args, rows) => aggregateGroups(bound, rowByRow(rows), args) };
  },
};

export const initializeAggregation: ScalarFunction = {
  name: "initializeAggregation",
  summary:
    "What the named aggregate function gives for this one row. With -State, it makes a state to insert.",
  examples: [["finalizeAggregation(initializeAggregation('uniqState', 'a'))", "1"]],
  arity: [2, Infinity],
  seesNulls: true,
  bind(call) {
    const bound = bindNamed(
      call,
      call.args.slice(1).map(({ type }) => type),
    );
    return { type: bound.type, run: (args, rows) => aggregateGroups(bound, rowByRow(rows), args.slice(1)) };
  },
};

export const runningAccumulate: ScalarFunction = {
  name: "runningAccumulate",
  summary:
    "The result of merging the states up to this row. It starts again in each block, and where a second argument changes. It needs the setting allow_deprecated_error_prone_window_functions.",
  examples: [
    [
      "SELECT runningAccumulate(initializeAggregation('sumState', number)) FROM numbers(4) SETTINGS allow_deprecated_error_prone_window_functions = 1",
      "0\n1\n3\n6",
    ],
  ],
  arity: [1, 2],
  volatile: true,
  sequential: true,
  seesNulls: true,
  bind(call) {
    if (!call.context.settings.allow_deprecated_error_prone_window_functions) {
      fail(
        "DEPRECATED_FUNCTION",
        `Function ${call.name} depends on how rows fall into blocks. Use a window function, or the setting allow_deprecated_error_prone_window_functions`,
      );
    }
    const bound = bindMerging(statesArgument(call), call);
    const run = ([states, key]: readonly Column[], rows: number): Column => {
      const ids = key ? new KeyTable([call.args[1].type]).insert([key]) : new Uint32Array(rows);
      const starts = new Uint32Array(rows);
      for (let row = 1; row < rows; row++) starts[row] = ids[row] === ids[row - 1] ? starts[row - 1] : row;
      return aggregateSpans(bound, [states], rows, { starts, ends: rowRange(1, rows + 1) });
    };
    return { type: bound.type, run };
  },
};

export const arrayReduce: ScalarFunction = {
  name: "arrayReduce",
  summary: "Applies the named aggregate function to the elements of one or more arrays.",
  examples: [["arrayReduce('max', [1, 3, 2]), arrayReduce('quantileExact(0.5)', [9, 1, 5])", "3\t5"]],
  arity: [2, Infinity],
  bind(call) {
    const bound = bindNamed(call, elementTypesFrom(call, 1));
    return {
      type: bound.type,
      run: (args, rows) => aggregateGroups(bound, ...zipElements(call.name, rowByRow(rows), args.slice(1))),
    };
  },
};

export const arrayReduceInRanges: ScalarFunction = {
  name: "arrayReduceInRanges",
  summary:
    "Applies the named aggregate function to each of some ranges of the arrays, given as (position, length).",
  examples: [["arrayReduceInRanges('sum', [(1, 2), (2, 9)], [5, 10, 20])", "[15,30]"]],
  arity: [3, Infinity],
  bind(call) {
    const [range, ...elements] = elementTypesFrom(call, 1);
    if (range.kind !== "Tuple" || range.elements.length !== 2 || !range.elements.every(isInteger)) {
      badArgument(call, 1, "an array of pairs of integers");
    }
    const bound = bindNamed(call, elements);
    const run = (args: readonly Column[], rows: number): Column => {
      const [ranges, ...arrays] = args.slice(1).map(plain) as ArrayColumn[];
      if (ranges.elements.length === 0) return new ArrayColumn(emptyColumn(bound.type), ranges.offsets);
      const [all, columns] = zipElements(call.name, { rows, count: 1 }, arrays);
      const results = aggregateSpans(bound, columns, all.rows, spansOf(ranges, arrays[0].offsets));
      return new ArrayColumn(plain(results), ranges.offsets);
    };
    return { type: array(bound.type), run };
  },
};

/** A position counts from 1, or back from the end if it is negative. One outside the array gives no elements. */
function spansOf(ranges: ArrayColumn, offsets: Uint32Array): Spans {
  const [positions, lengths] = fieldsOf(ranges.elements).map(doublesOf);
  const owners = ownersOf(ranges.offsets);
  const starts = owners.map((row, i) => {
    const [first, end] = [offsets[row], offsets[row + 1]];
    const start = positions[i] > 0 ? first + positions[i] - 1 : end + positions[i];
    return start < first || start > end ? end : start;
  });
  return {
    starts,
    ends: starts.map((start, i) =>
      Math.min(start + (lengths[i] < 0 ? Infinity : lengths[i]), offsets[owners[i] + 1]),
    ),
  };
}
