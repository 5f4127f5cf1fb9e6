/** How well an array of predicted scores ranks an array of true labels. */

import {
  type ArrayColumn,
  type Column,
  NumberColumn,
  TupleColumn,
  takeFrom,
} from "../../../columns/column.ts";
import { Float64, isInteger, isNumber, tuple } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { sum } from "../../../lists.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { elementTypeOf } from "../containers/arrays.ts";
import { type Binding, badArgument, type Call, constantArgument, type ScalarFunction } from "../function.ts";
import { alignedArrays, spelledOut } from "./elements.ts";
import { orderWithinRows } from "./sorting.ts";

/** True and false positives: the samples above a threshold whose labels are and are not positive. */
interface Point {
  readonly hits: number;
  readonly misses: number;
}

interface Curve {
  /** How many counts describe the rest of the data, when the arrays are only a part of it. */
  readonly contextSize: number;
  /** The result for empty arrays. */
  readonly ofNothing: number;
  areaBetween(before: Point, after: Point): number;
  scale(area: number, totals: Point): number;
}

function checkScoresAndLabels(call: Call): void {
  const [scores, labels] = [elementTypeOf(call, 0), elementTypeOf(call, 1)];
  if (!isNumber(scores)) badArgument(call, 0, "an array of numbers");
  if (!isNumber(labels) && labels.kind !== "Enum") badArgument(call, 1, "an array of numbers");
}

/** The elements of `values` as doubles, with each row in the order of `keys`. */
function sortedBy(keys: ArrayColumn, values: readonly ArrayColumn[], descending: boolean): Float64Array[] {
  const order = orderWithinRows(keys.offsets, keys.elements, descending);
  return values.map(({ elements }) => takeFrom(doublesOf(elements), order));
}

function contextsOf(call: Call, column: Column | undefined, size: number): (row: number) => Float64Array {
  const arrays = column && spelledOut(call, column);
  const counts = arrays ? doublesOf(arrays.elements) : new Float64Array(size);
  if (arrays?.offsets.some((offset, row) => offset !== row * size) || counts.some((count) => count < 0)) {
    fail("BAD_ARGUMENTS", `The last argument of function ${call.name} must hold ${size} counts`);
  }
  return (row) => (arrays ? counts.subarray(row * size, (row + 1) * size) : counts);
}

function bindArea(
  call: Call,
  contextIndex: number,
  { contextSize, ofNothing, areaBetween, scale }: Curve,
): Binding {
  checkScoresAndLabels(call);
  if (call.args[contextIndex] && !isInteger(elementTypeOf(call, contextIndex))) {
    badArgument(call, contextIndex, "an array of integers");
  }
  const run: Binding["run"] = (args, rows) => {
    const arrays = alignedArrays(call, args.slice(0, 2));
    const [{ offsets }, [scores, labels]] = [arrays[0], sortedBy(arrays[0], arrays, true)];
    const contextOf = contextsOf(call, args[contextIndex], contextSize);
    const areaOf = (_: number, row: number): number => {
      if (offsets[row] === offsets[row + 1]) return ofNothing;
      let [hits, misses, allHits, allMisses] = contextOf(row);
      let [before, area] = [{ hits, misses }, 0];
      for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
        if (labels[at] > 0) hits++;
        else misses++;
        if (at + 1 < end && scores[at + 1] === scores[at]) continue;
        area += areaBetween(before, { hits, misses });
        before = { hits, misses };
      }
      return scale(area, { hits: allHits || hits, misses: allMisses || misses });
    };
    return new NumberColumn(new Float64Array(rows).map(areaOf));
  };
  return { type: Float64, run };
}

export const arrayROCAUC: ScalarFunction = {
  name: "arrayROCAUC",
  aliases: ["arrayAUC"],
  summary:
    "The area under the ROC curve of scores and labels, of which those above 0 are positive. A third argument `false` leaves it unscaled. For a part of the data, a fourth gives the true and false positives with higher scores, and then all positives and negatives.",
  examples: [["arrayROCAUC([0.9, 0.7, 0.5, 0.1], [1, 0, 1, 0])", "0.75"]],
  arity: [2, 4],
  bind: (call) => {
    if (call.args[2] && call.args[2].type.kind !== "Bool") badArgument(call, 2, "true or false");
    const isScaled = !call.args[2] || constantArgument(call, 2) !== 0;
    return bindArea(call, 3, {
      contextSize: 4,
      ofNothing: Number.NaN,
      areaBetween: (before, after) => ((after.misses - before.misses) * (after.hits + before.hits)) / 2,
      scale: (area, { hits, misses }) => (isScaled ? area / hits / misses : area),
    });
  },
};

export const arrayAUCPR: ScalarFunction = {
  name: "arrayAUCPR",
  aliases: ["arrayPRAUC"],
  summary:
    "The area under the precision-recall curve of scores and labels, of which those above 0 are positive. For a part of the data, a third argument gives the true and false positives with higher scores, and then all positives.",
  examples: [["arrayAUCPR([0.9, 0.7, 0.5, 0.1], [1, 0, 0, 1])", "0.75"]],
  arity: [2, 3],
  bind: (call) =>
    bindArea(call, 2, {
      contextSize: 3,
      ofNothing: 0,
      areaBetween: (before, { hits, misses }) => (hits - before.hits) * (hits / (hits + misses)),
      scale: (area, { hits }) => (hits ? area / hits : 0),
    }),
};

/** For each row, how far the running share of the labels lags behind an even spread, in the order of `keys`. */
function giniCoefficients(keys: ArrayColumn, labels: ArrayColumn): Float64Array {
  const [{ offsets }, [sorted]] = [keys, sortedBy(keys, [labels], false)];
  return new Float64Array(keys.length).map((_, row) => {
    const values = sorted.subarray(offsets[row], offsets[row + 1]);
    const total = sum(values);
    let [running, shares] = [0, 0];
    for (const value of values) {
      running += value;
      shares += running / total;
    }
    return ((values.length + 1) / 2 - shares) / values.length;
  });
}

export const arrayNormalizedGini: ScalarFunction = {
  name: "arrayNormalizedGini",
  summary:
    "For predicted and true values: the Gini coefficient in the predicted order, that in the true order, and the ratio of the two.",
  examples: [["arrayNormalizedGini([0.9, 0.1], [1, 3])", "(-0.125,0.125,-1)"]],
  arity: [2, 2],
  bind: (call) => {
    checkScoresAndLabels(call);
    const run: Binding["run"] = (args, rows) => {
      const [scores, labels] = alignedArrays(call, args);
      const [predicted, best] = [giniCoefficients(scores, labels), giniCoefficients(labels, labels)];
      const fields = [predicted, best, predicted.map((value, row) => value / best[row])];
      return new TupleColumn(
        fields.map((values) => new NumberColumn(values)),
        rows,
      );
    };
    return { type: tuple([Float64, Float64, Float64]), run };
  },
};
