/** Functions whose lambda is a condition on each element. */

import { ArrayColumn, NumberColumn } from "../../../columns/column.ts";
import { ABSENT } from "../../../columns/key-table.ts";
import { firstFlagged, keptOffsets } from "../../../columns/offsets.ts";
import { truthMask } from "../../../columns/truth.ts";
import { array, nullable, UInt8, UInt32 } from "../../../columns/types.ts";
import { notMask } from "../../../kernels/logic.ts";
import { rowRange, rowsWhere } from "../../../kernels/select.ts";
import type { ScalarFunction } from "../function.ts";
import { nonZeroMask } from "../operands.ts";
import { countFlagged, keepElements, takeOrDefault } from "./elements.ts";
import { type HigherOrder, higherOrder } from "./higher-order.ts";

const filtering: HigherOrder = {
  takesCondition: true,
  returns: ({ container }) => container,
  finish: (first, conditions) => keepElements(first, truthMask(conditions)),
};

export const arrayFilter = higherOrder({
  name: "arrayFilter",
  summary: "Keeps the elements of the first array for which a lambda is true.",
  examples: [["arrayFilter(x -> x % 2 = 1, [1, 2, 3])", "[1,3]"]],
  ...filtering,
});

export const mapFilter = higherOrder({
  name: "mapFilter",
  summary: "Keeps the entries of a map for whose key and value a lambda is true.",
  examples: [["mapFilter((k, v) -> v > 1, map('a', 1, 'b', 2))", "{'b':2}"]],
  takesMap: true,
  ...filtering,
});

function verdict(decide: (offsets: Uint32Array, flags: Uint8Array) => Uint8Array): HigherOrder {
  return {
    takesCondition: true,
    lambdaIsOptional: true,
    returns: () => UInt8,
    finish: ({ offsets }, conditions) => new NumberColumn(decide(offsets, truthMask(conditions))),
  };
}

const some = verdict((offsets, flags) => nonZeroMask(firstFlagged(offsets, flags)));
const every = verdict((offsets, flags) => notMask(nonZeroMask(firstFlagged(offsets, notMask(flags)))));

export const arrayExists = higherOrder({
  name: "arrayExists",
  summary: "Tells whether a lambda is true for some element.",
  examples: [["arrayExists(x -> x > 2, [1, 2, 3])", "1"]],
  ...some,
});

export const arrayAll = higherOrder({
  name: "arrayAll",
  summary: "Tells whether a lambda is true for every element, as it is for an empty array.",
  examples: [["arrayAll(x -> x > 2, [1, 2, 3])", "0"]],
  ...every,
});

export const mapExists = higherOrder({
  name: "mapExists",
  summary: "Tells whether a lambda is true for the key and value of some entry.",
  examples: [["mapExists((k, v) -> v > 1, map('a', 1, 'b', 2))", "1"]],
  takesMap: true,
  ...some,
});

export const mapAll = higherOrder({
  name: "mapAll",
  summary: "Tells whether a lambda is true for the key and value of every entry.",
  examples: [["mapAll((k, v) -> v > 1, map('a', 1, 'b', 2))", "0"]],
  takesMap: true,
  ...every,
});

export const arrayCount = higherOrder({
  name: "arrayCount",
  summary: "Counts the elements for which a lambda is true, or without one those that are not zero.",
  examples: [["arrayCount(x -> x > 1, [1, 2, 3])", "2"]],
  takesCondition: true,
  lambdaIsOptional: true,
  returns: () => UInt32,
  finish: ({ offsets }, conditions) => new NumberColumn(countFlagged(offsets, truthMask(conditions))),
});

function lastFlagged(offsets: Uint32Array, flags: Uint8Array): Uint32Array {
  const positions = new Uint32Array(offsets.length - 1);
  for (let row = 0; row < positions.length; row++) {
    let end = offsets[row + 1];
    while (end > offsets[row] && !flags[end - 1]) end--;
    positions[row] = end - offsets[row];
  }
  return positions;
}

function finders(side: "First" | "Last", find: typeof firstFlagged, position: number): ScalarFunction[] {
  const which = `${side.toLowerCase()} element for which a lambda is true`;
  const finish: HigherOrder["finish"] = ({ elements, offsets }, conditions, { result }) => {
    const picks = find(offsets, truthMask(conditions));
    for (let row = 0; row < picks.length; row++)
      picks[row] = picks[row] ? offsets[row] + picks[row] - 1 : ABSENT;
    return takeOrDefault(result, elements, picks);
  };
  return [
    higherOrder({
      name: `array${side}`,
      summary: `The ${which}, or the type's default if there is none.`,
      examples: [[`array${side}(x -> x > 15, [10, 20, 30])`, `${10 * position}`]],
      takesCondition: true,
      returns: ({ element }) => element,
      finish,
    }),
    higherOrder({
      name: `array${side}OrNull`,
      summary: `The ${which}, or NULL if there is none.`,
      examples: [[`array${side}OrNull(x -> x > 30, [10, 20, 30])`, "\\N"]],
      takesCondition: true,
      returns: ({ element }) => nullable(element),
      finish,
    }),
    higherOrder({
      name: `array${side}Index`,
      summary: `The position from 1 of the ${which}, or 0 if there is none.`,
      examples: [[`array${side}Index(x -> x > 15, [10, 20, 30])`, `${position}`]],
      takesCondition: true,
      returns: () => UInt32,
      finish: ({ offsets }, conditions) => new NumberColumn(find(offsets, truthMask(conditions))),
    }),
  ];
}

export const firstAndLast = [...finders("First", firstFlagged, 2), ...finders("Last", lastFlagged, 3)];

function filling(step: 1 | -1): HigherOrder {
  return {
    takesCondition: true,
    returns: ({ container }) => container,
    finish: ({ elements, offsets }, conditions) => {
      const [flags, picks] = [truthMask(conditions), rowRange(0, elements.length)];
      for (let row = 0; row + 1 < offsets.length; row++) {
        const [start, end] = [offsets[row], offsets[row + 1]];
        for (let at = step > 0 ? start + 1 : end - 2; at >= start && at < end; at += step) {
          if (!flags[at]) picks[at] = picks[at - step];
        }
      }
      return new ArrayColumn(elements.take(picks), offsets);
    },
  };
}

export const arrayFill = higherOrder({
  name: "arrayFill",
  summary: "Going from left to right, replaces each element for which a lambda is false with the one before.",
  examples: [["arrayFill(x -> x > 0, [0, 5, 0, 7, 0])", "[0,5,5,7,7]"]],
  ...filling(1),
});

export const arrayReverseFill = higherOrder({
  name: "arrayReverseFill",
  summary: "Going from right to left, replaces each element for which a lambda is false with the one after.",
  examples: [["arrayReverseFill(x -> x > 0, [0, 5, 0, 7, 0])", "[5,5,7,7,0]"]],
  ...filling(-1),
});

/** A new piece begins `distance` places after each element for which the lambda is true. */
function splitting(distance: 0 | 1): HigherOrder {
  return {
    takesCondition: true,
    returns: ({ container }) => array(container),
    finish: ({ elements, offsets }, conditions) => {
      const begins = new Uint8Array(elements.length + 1);
      begins.set(truthMask(conditions), distance);
      for (let row = 0; row < offsets.length; row++) begins[offsets[row]] = 1;
      const pieces = rowsWhere(begins);
      return new ArrayColumn(new ArrayColumn(elements, pieces), keptOffsets(offsets, pieces));
    },
  };
}

export const arraySplit = higherOrder({
  name: "arraySplit",
  summary: "Cuts an array before each element for which a lambda is true.",
  examples: [["arraySplit(x -> x = 0, [1, 0, 2, 0])", "[[1],[0,2],[0]]"]],
  ...splitting(0),
});

export const arrayReverseSplit = higherOrder({
  name: "arrayReverseSplit",
  summary: "Cuts an array after each element for which a lambda is true.",
  examples: [["arrayReverseSplit(x -> x = 0, [1, 0, 2, 0])", "[[1,0],[2,0]]"]],
  ...splitting(1),
});
