/** Counting, numbering and dropping the equal elements within an array. */

import { ArrayColumn, type Column, NumberColumn, type PlainColumn, plain } from "../../../columns/column.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { ownersOf, sameOffsets } from "../../../columns/offsets.ts";
import { array, baseType, type DataType, isInteger, UInt32 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { compareNumbers, EQUAL } from "../../../kernels/compare.ts";
import { elementTypeOf } from "../containers/arrays.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { arrayOperand, nullMaskOf } from "../operands.ts";
import {
  alignedArrays,
  arrayTypeOf,
  countFlagged,
  elementTypesOf,
  failSizes,
  keepElements,
  spelledOut,
} from "./elements.ts";
import { higherOrder } from "./higher-order.ts";
import { numberRows, runStarts } from "./numbering.ts";
import { flattenedOnce, nestingOf } from "./shapes.ts";

/** Gives each row of some columns a number. The numbering starts afresh at each of the `offsets`. */
type Enumerate = (
  types: readonly DataType[],
  columns: readonly Column[],
  offsets: Uint32Array,
) => Uint32Array;

const occurrences: Enumerate = (types, columns, offsets) => {
  const [ids, count] = numberRows(types, columns);
  const [numbers, seen] = [new Uint32Array(ids.length), new Uint32Array(count)];
  for (let row = 1; row < offsets.length; row++) {
    for (let at = offsets[row - 1]; at < offsets[row]; at++) numbers[at] = ++seen[ids[at]];
    for (let at = offsets[row - 1]; at < offsets[row]; at++) seen[ids[at]] = 0;
  }
  return numbers;
};

const denseRanks: Enumerate = (types, columns, offsets) => {
  const [ids, count] = numberRows(types, columns);
  const [numbers, ranks] = [new Uint32Array(ids.length), new Uint32Array(count)];
  for (let row = 1; row < offsets.length; row++) {
    for (let at = offsets[row - 1], rank = 0; at < offsets[row]; at++)
      numbers[at] = ranks[ids[at]] ||= ++rank;
    for (let at = offsets[row - 1]; at < offsets[row]; at++) ranks[ids[at]] = 0;
  }
  return numbers;
};

/** 1 for each element that is the first of its value in its row. */
export function firstOccurrences(types: readonly DataType[], arrays: readonly ArrayColumn[]): Uint8Array {
  const numbers = occurrences(
    types,
    arrays.map(({ elements }) => elements),
    arrays[0].offsets,
  );
  return compareNumbers(EQUAL, numbers, Uint32Array.of(1), numbers.length);
}

export const arrayUniq: ScalarFunction = {
  name: "arrayUniq",
  summary:
    "Counts the distinct elements, or the distinct tuples of elements at each position of several arrays.",
  examples: [["arrayUniq([1, 1, NULL, 2])", "3"]],
  arity: [1, Infinity],
  bind: (call) => {
    const types = elementTypesOf(call);
    const run: Binding["run"] = (args) => {
      const arrays = alignedArrays(call, args);
      return new NumberColumn(countFlagged(arrays[0].offsets, firstOccurrences(types, arrays)));
    };
    return { type: UInt32, run };
  },
};

export const arrayDistinct: ScalarFunction = {
  name: "arrayDistinct",
  summary: "Keeps the first element of each value, and drops NULL.",
  examples: [["arrayDistinct([2, NULL, 1, 2])", "[2,1]"]],
  arity: [1, 1],
  bind: (call) => {
    const element = elementTypeOf(call, 0);
    const run: Binding["run"] = ([column]) => {
      const { elements, offsets } = arrayOperand(column);
      const [kept, nulls] = [firstOccurrences([element], [arrayOperand(column)]), nullMaskOf(elements)];
      for (let at = 0; at < kept.length; at++) if (nulls[at]) kept[at] = 0;
      return keepElements(new ArrayColumn(plain(withoutNullMask(elements)), offsets), kept);
    };
    return { type: array(baseType(element)), run };
  },
};

export const arrayCompact = higherOrder({
  name: "arrayCompact",
  summary:
    "Keeps the first of each run of equal elements, or of those for which a lambda gives equal values.",
  examples: [["arrayCompact([1, 1, 2, 1])", "[1,2,1]"]],
  lambdaIsOptional: true,
  returns: ({ container }) => container,
  finish: (first, keys, { mapped }) =>
    keepElements(first, runStarts(mapped, keys, first.offsets).subarray(0, -1)),
});

export const arrayEnumerate: ScalarFunction = {
  name: "arrayEnumerate",
  summary: "The position from 1 of each element.",
  examples: [["arrayEnumerate(['a', 'b', 'c'])", "[1,2,3]"]],
  arity: [1, 1],
  bind: (call) => {
    elementTypeOf(call, 0);
    const run: Binding["run"] = ([column]) => {
      const { offsets } = arrayOperand(column);
      const positions = ownersOf(offsets);
      for (let at = 0; at < positions.length; at++) positions[at] = at - offsets[positions[at]] + 1;
      return new ArrayColumn(new NumberColumn(positions), offsets);
    };
    return { type: array(UInt32), run };
  },
};

const ENUMERATIONS = [
  {
    name: "arrayEnumerateUniq",
    enumerate: occurrences,
    what: "how many times its value has occurred so far",
    results: ["[1,1,2]", "[[1,1],[2]]", "[[1,1],[1]]"],
  },
  {
    name: "arrayEnumerateDense",
    enumerate: denseRanks,
    what: "the number of its value, in order of first appearance",
    results: ["[1,2,2]", "[[1,2],[2]]", "[[1,2],[1]]"],
  },
];

export const enumerations = ENUMERATIONS.flatMap(({ name, enumerate, what, results }): ScalarFunction[] => [
  {
    name,
    summary: `For each element, ${what}. Several arrays are taken together, position by position.`,
    examples: [[`${name}([7, 8, 8])`, results[0]]],
    arity: [1, Infinity],
    bind: (call) =>
      bindEnumeration(
        call,
        enumerate,
        1,
        call.args.map((_, index) => ({ index, depth: 1 })),
      ),
  },
  {
    name: `${name}Ranked`,
    summary: `Like \`${name}\`, for nested arrays. A number before the arrays is the depth at which counting starts afresh, and one after an array is how deep to look into it.`,
    examples: [
      [`${name}Ranked([[7, 8], [8]])`, results[1]],
      [`${name}Ranked(2, [[7, 8], [8]], 2)`, results[2]],
    ],
    arity: [1, Infinity],
    bind: (call) => bindRanked(call, enumerate),
  },
]);

/** An argument, and how many levels of arrays lie above the values that are compared. */
interface Source {
  readonly index: number;
  readonly depth: number;
}

function bindRanked(call: Call, enumerate: Enumerate): Binding {
  const depthAt = (index: number, otherwise: number): number => {
    const { type, constant } = call.args[index] ?? {};
    if (!type || type.kind === "Array") return otherwise;
    if (isInteger(type) && Number(constant) >= 1) return Number(constant);
    return fail(
      "BAD_ARGUMENTS",
      `Argument ${index + 1} of function ${call.name} must be an array or a constant depth`,
    );
  };
  const sources = call.args.flatMap(({ type }, index): Source[] => {
    if (type.kind !== "Array" && (index === 0 || call.args[index - 1].type.kind === "Array")) return [];
    const most = nestingOf(type).length - 1;
    const depth = depthAt(index + 1, most);
    if (most > 0 && depth <= most) return [{ index, depth }];
    return fail(
      "BAD_ARGUMENTS",
      `Argument ${index + 1} of function ${call.name} is not an array of that depth`,
    );
  });
  const restartDepth = depthAt(0, 1);
  if (!sources.some(({ depth }) => depth >= restartDepth)) {
    fail("BAD_ARGUMENTS", `Function ${call.name} needs an array of depth ${restartDepth}`);
  }
  return bindEnumeration(call, enumerate, restartDepth, sources);
}

function bindEnumeration(
  call: Call,
  enumerate: Enumerate,
  restartDepth: number,
  sources: readonly Source[],
): Binding {
  const types = sources.map(({ index, depth }) => nestingOf(arrayTypeOf(call, index))[depth]);
  const run: Binding["run"] = (args) => {
    const nests = sources.map(({ index, depth }) => levelsOf(spelledOut(call, args[index]), depth));
    const levels = nests.reduce((deepest, nest) => (nest.length > deepest.length ? nest : deepest));
    const keys = nests.map((nest) => {
      if (!nest.every(({ offsets }, i) => sameOffsets(offsets, levels[i].offsets))) failSizes(call);
      // A shallower array's value stands for everything below it.
      const repeat = (values: Column, { offsets }: ArrayColumn): Column => values.take(ownersOf(offsets));
      return levels.slice(nest.length).reduce(repeat, nest[nest.length - 1].elements);
    });
    const { offsets } = levels.slice(restartDepth).reduce(flattenedOnce, levels[restartDepth - 1]);
    const wrap = (inner: PlainColumn, level: ArrayColumn): PlainColumn =>
      new ArrayColumn(inner, level.offsets);
    return levels.reduceRight(wrap, new NumberColumn(enumerate(types, keys, offsets)));
  };
  let type: DataType = UInt32;
  for (let depth = Math.max(...sources.map((source) => source.depth)); depth > 0; depth--) type = array(type);
  return { type, run };
}

function levelsOf(arrays: ArrayColumn, depth: number): ArrayColumn[] {
  return depth > 1 ? [arrays, ...levelsOf(arrays.elements as ArrayColumn, depth - 1)] : [arrays];
}
