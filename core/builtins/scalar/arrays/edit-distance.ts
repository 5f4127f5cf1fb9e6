/** How many insertions, deletions and replacements of elements turn one array into another. */

import { type Column, NumberColumn } from "../../../columns/column.ts";
import { array, type DataType, Float64, isNumber, sameType, UInt32 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { sum } from "../../../lists.ts";
import { unitsPerOne } from "../../aggregate/doubles.ts";
import { commonType } from "../../cast/common-type.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { arrayOperand } from "../operands.ts";
import { unify } from "../unify.ts";
import { alignedArrays, elementTypesOf } from "./elements.ts";
import { type IdLists, idsInRow, numberElements } from "./numbering.ts";

/** The work is quadratic and cannot be cancelled, so it is bounded for one row and for one block. */
const MOST_PAIRS = { row: 1e8, block: 2e9 };

interface Side {
  readonly ids: Uint32Array;
  /** Without them, every edit costs 1. */
  readonly weights?: Float64Array;
}

function editDistance(from: Side, to: Side): number {
  const costs = new Float64Array(to.ids.length + 1);
  for (let j = 0; j < to.ids.length; j++) costs[j + 1] = costs[j] + (to.weights?.[j] ?? 1);
  for (let i = 0; i < from.ids.length; i++) {
    const deletion = from.weights?.[i] ?? 1;
    let diagonal = costs[0];
    costs[0] += deletion;
    for (let j = 0; j < to.ids.length; j++) {
      const insertion = to.weights?.[j] ?? 1;
      const replacement = to.weights ? deletion + insertion : 1;
      const [before, above] = [diagonal, costs[j + 1]];
      // As in ClickHouse, equal elements are always paired, even where odd weights make that dearer.
      costs[j + 1] =
        from.ids[i] === to.ids[j]
          ? before
          : Math.min(before + replacement, costs[j] + insertion, above + deletion);
      diagonal = above;
    }
  }
  return costs[to.ids.length];
}

function checkWork({ name }: Call, [from, to]: readonly IdLists[], rows: number): void {
  for (let row = 0, total = 0; row < rows; row++) {
    const pairs = idsInRow(from, row).length * idsInRow(to, row).length;
    total += pairs;
    if (pairs > MOST_PAIRS.row || total > MOST_PAIRS.block) {
      fail(
        "TOO_LARGE_ARRAY_SIZE",
        `The arrays are too long for function ${name}, which compares every pair of elements`,
      );
    }
  }
}

/** Gives each row's weights for the elements of `arrays`. */
function weightsOf(
  call: Call,
  type: DataType,
  arrays: Column,
  weights: Column,
): (row: number) => Float64Array {
  const [{ elements, offsets }] = alignedArrays(call, [weights, arrays]);
  const units = unitsPerOne(type);
  const values = doublesOf(elements).map((weight) => weight / units);
  return (row) => values.subarray(offsets[row], offsets[row + 1]);
}

function bindEdits(call: Call, type: DataType, measure: (from: Side, to: Side) => number): Binding {
  const [first, second, ...weightTypes] = elementTypesOf(call);
  for (const [i, each] of weightTypes.entries()) {
    if (!isNumber(each) || !sameType(each, weightTypes[0]))
      badArgument(call, i + 2, "an array of weights of one type");
  }
  const element = commonType([first, second]);
  const { convert } = unify(call.args.slice(0, 2), array(element));
  const run: Binding["run"] = (args, rows) => {
    const { lists } = numberElements(element, convert(args.slice(0, 2)).map(arrayOperand));
    checkWork(call, lists, rows);
    const weights = weightTypes.map((each, i) => weightsOf(call, each, args[i], args[i + 2]));
    const side = (i: number, row: number): Side => ({
      ids: idsInRow(lists[i], row),
      weights: weights[i]?.(row),
    });
    const results = new Float64Array(rows).map((_, row) => measure(side(0, row), side(1, row)));
    return new NumberColumn(convertNumbers(results, type.kind === "Float" ? "f64" : "u32"));
  };
  return { type, run };
}

export const arrayLevenshteinDistance: ScalarFunction = {
  name: "arrayLevenshteinDistance",
  summary: "The fewest insertions, deletions and replacements of elements that turn one array into another.",
  examples: [["arrayLevenshteinDistance([1, 2, 3], [1, 4])", "2"]],
  arity: [2, 2],
  bind: (call) => bindEdits(call, UInt32, editDistance),
};

export const arrayLevenshteinDistanceWeighted: ScalarFunction = {
  name: "arrayLevenshteinDistanceWeighted",
  summary:
    "The cheapest way to turn one array into another, where two more arrays give the cost of deleting or inserting each of their elements.",
  examples: [["arrayLevenshteinDistanceWeighted(['a', 'b'], ['a', 'c'], [1, 2], [1, 5])", "7"]],
  arity: [4, 4],
  bind: (call) => bindEdits(call, Float64, editDistance),
};

const totalWeight = ({ weights }: Side): number => sum(weights ?? []);

export const arraySimilarity: ScalarFunction = {
  name: "arraySimilarity",
  summary:
    "From 0 to 1, the share of all weight that `arrayLevenshteinDistanceWeighted` does not have to spend.",
  examples: [["arraySimilarity(['a', 'b'], ['a', 'c'], [3, 1], [3, 1])", "0.75"]],
  arity: [4, 4],
  bind: (call) =>
    bindEdits(call, Float64, (from, to) => {
      const total = totalWeight(from) + totalWeight(to);
      return total === 0 ? 1 : 1 - editDistance(from, to) / total;
    }),
};
