/**
 * Functions that cut, pad, shift or turn arrays. Each result is a window on its array: a run of positions
 * that may reach beyond either end, where it sees a filler or, for a rotation, the array again.
 */

import { ArrayColumn, type Column, ConstColumn, NumberColumn } from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { constantColumn, defaultColumn } from "../../../columns/convert.ts";
import { defaultValue } from "../../../columns/layout.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { offsetsFor, ownersOf, sizesOf } from "../../../columns/offsets.ts";
import {
  array,
  baseType,
  type DataType,
  Null,
  sameType,
  withoutAnyLowCardinality,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { divideIntegers } from "../../../kernels/arithmetic.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { caster } from "../../cast/cast.ts";
import { commonType, findCommonType } from "../../cast/common-type.ts";
import { elementTypeOf } from "../containers/arrays.ts";
import { type Binding, badArgument, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { arrayOperand, nullMaskOf, numberOperand, operandOf } from "../operands.ts";
import { isMachineInteger, isMachineNumber } from "../operators/numeric.ts";
import { arrayTypeOf, checkElementCount, spelledOut } from "./elements.ts";

/** Positions count from 0, and `end` is not part of the window. */
interface Window {
  start(size: number, row: number): number;
  end(size: number, row: number): number;
  /** What lies outside the array. Without it, the array repeats. */
  readonly fillers?: Column;
}

function through(call: Call, arrays: Column, { start, end, fillers }: Window): ArrayColumn {
  const { elements, offsets } = arrayOperand(arrays);
  const stride = strideOf(offsets.length - 1);
  const [starts, sizes] = [new Float64Array(arrays.length), new Uint32Array(arrays.length)];
  let total = 0;
  for (let row = 0; row < sizes.length; row++) {
    const size = offsets[(row & stride) + 1] - offsets[row & stride];
    starts[row] = start(size, row);
    const length = Math.max(0, end(size, row) - starts[row]);
    sizes[row] = length;
    total += length;
  }
  const source = fillers ? concatPlain([elements, operandOf(fillers)]) : elements;
  if (total > elements.length) checkElementCount(call, total, elements);
  if (total > elements.length && fillers) checkElementCount(call, total - elements.length, fillers);
  const fillerStride = strideOf(source.length - elements.length);
  const picks = new Uint32Array(total);
  for (let row = 0, at = 0; row < sizes.length; row++) {
    const [first, filler] = [offsets[row & stride], elements.length + (row & fillerStride)];
    const size = offsets[(row & stride) + 1] - first;
    for (let i = 0, position = starts[row]; i < sizes[row]; i++, position++) {
      if (position >= 0 && position < size) picks[at++] = first + position;
      else picks[at++] = fillers ? filler : first + ((position + size) % size);
    }
  }
  return new ArrayColumn(source.take(picks), offsetsFor(sizes));
}

/** Each row's count, read as ClickHouse does: as an Int64. NULL stands for `otherwise`. */
function countsOf(column: Column, otherwise = 0): (row: number) => number {
  const counts = convertNumbers(numberOperand(withoutNullMask(column), "i64"), "f64") as Float64Array;
  const [nulls, stride] = [nullMaskOf(operandOf(column)), strideOf(counts.length)];
  return (row) => (nulls[row & stride] ? otherwise : counts[row & stride]);
}

function checkCount(call: Call, index: number, accepts = isMachineInteger): void {
  if (!accepts(call.args[index].type)) badArgument(call, index, "an integer");
}

/** For functions that give NULL a meaning in their other arguments. */
function passingNull(bind: (call: Call) => Binding): Pick<ScalarFunction, "bind" | "seesNulls"> {
  return {
    seesNulls: true,
    bind: (call) => {
      const [{ type }] = call.args;
      return baseType(type).kind === "Nothing" ? constantResult(type, defaultValue(type)) : bind(call);
    },
  };
}

/** The filler is the argument at `index`, if there is one. The elements widen to hold it. */
function bindPadded(call: Call, index: number, windowFor: (args: readonly Column[]) => Window): Binding {
  const [given, filler] = [elementTypeOf(call, 0), call.args[index]?.type];
  const element = filler ? commonType([given, withoutAnyLowCardinality(filler)]) : given;
  if (element.kind === "Nothing" && !filler) {
    fail("NOT_IMPLEMENTED", `Function ${call.name} cannot pad an array whose elements have no type`);
  }
  const [castArrays, castFillers] = [caster(array(given), array(element)), filler && caster(filler, element)];
  const run: Binding["run"] = (args, rows) => {
    const fillers = castFillers ? castFillers(args[index]) : defaultColumn(element, rows);
    return through(call, castArrays(args[0]), { ...windowFor(args), fillers });
  };
  return { type: array(element), run };
}

function bindCut(call: Call, windowFor: (args: readonly Column[]) => Window): Binding {
  return { type: arrayTypeOf(call, 0), run: (args) => through(call, args[0], windowFor(args)) };
}

export const arraySlice: ScalarFunction = {
  name: "arraySlice",
  summary:
    "The elements from a position, counted from 1 or from the end if negative. A third argument says how many to take or, if negative, how many to leave at the end.",
  examples: [
    ["arraySlice([1, 2, 3, 4], 2, 2)", "[2,3]"],
    ["arraySlice([1, 2, 3, 4], -3, -1)", "[2,3]"],
  ],
  arity: [2, 3],
  ...passingNull((call) => {
    const accepts = (type: DataType): boolean => sameType(type, Null) || isMachineInteger(baseType(type));
    for (let i = 1; i < call.args.length; i++) checkCount(call, i, accepts);
    return bindCut(call, ([, positions, lengths]) => {
      const [position, length] = [
        countsOf(positions, 1),
        lengths ? countsOf(lengths, Infinity) : () => Infinity,
      ];
      const from = (size: number, row: number): number =>
        position(row) > 0 ? position(row) - 1 : size + position(row);
      return {
        start: (size, row) => Math.max(0, from(size, row)),
        end: (size, row) => Math.min(size, (length(row) < 0 ? size : from(size, row)) + length(row)),
      };
    });
  }),
};

export const arrayPopFront: ScalarFunction = {
  name: "arrayPopFront",
  summary: "Drops the first element.",
  examples: [["arrayPopFront([1, 2, 3])", "[2,3]"]],
  arity: [1, 1],
  bind: (call) => bindCut(call, () => ({ start: () => 1, end: (size) => size })),
};

export const arrayPopBack: ScalarFunction = {
  name: "arrayPopBack",
  summary: "Drops the last element.",
  examples: [["arrayPopBack([1, 2, 3])", "[1,2]"]],
  arity: [1, 1],
  bind: (call) => bindCut(call, () => ({ start: () => 0, end: (size) => size - 1 })),
};

export const arrayPushFront: ScalarFunction = {
  name: "arrayPushFront",
  summary: "Adds an element at the start, widening the elements' type if need be.",
  examples: [["arrayPushFront([1, 2], NULL)", "[NULL,1,2]"]],
  arity: [2, 2],
  ...passingNull((call) => bindPadded(call, 1, () => ({ start: () => -1, end: (size) => size }))),
};

export const arrayPushBack: ScalarFunction = {
  name: "arrayPushBack",
  summary: "Adds an element at the end, widening the elements' type if need be.",
  examples: [["arrayPushBack([1, 2], -3)", "[1,2,-3]"]],
  arity: [2, 2],
  ...passingNull((call) => bindPadded(call, 1, () => ({ start: () => 0, end: (size) => size + 1 }))),
};

export const arrayResize: ScalarFunction = {
  name: "arrayResize",
  summary:
    "Cuts or pads an array to a size, at the end or, if the size is negative, at the start. The padding is a third argument, or the type's default.",
  examples: [
    ["arrayResize([1, 2], 3)", "[1,2,0]"],
    ["arrayResize([1, 2], -3, 9)", "[9,1,2]"],
  ],
  arity: [2, 3],
  ...passingNull((call) => {
    checkCount(call, 1, isMachineNumber);
    return bindPadded(call, 2, ([, sizes]) => {
      const wanted = countsOf(sizes);
      return {
        start: (size, row) => (wanted(row) < 0 ? size + wanted(row) : 0),
        end: (size, row) => (wanted(row) < 0 ? size : wanted(row)),
      };
    });
  }),
};

export const emptyArrayToSingle: ScalarFunction = {
  name: "emptyArrayToSingle",
  summary: "Gives an empty array one element, the type's default, and leaves any other as it is.",
  examples: [["emptyArrayToSingle(emptyArrayString())", "['']"]],
  arity: [1, 1],
  bind: (call) => ({
    ...bindPadded(call, 1, () => ({ start: () => 0, end: (size) => size || 1 })),
    type: call.args[0].type,
  }),
};

export const arrayWithConstant: ScalarFunction = {
  name: "arrayWithConstant",
  summary: "An array of a given size in which every element is the same value.",
  examples: [["arrayWithConstant(3, 'x')", "['x','x','x']"]],
  arity: [2, 2],
  seesNulls: true,
  bind: (call) => {
    checkCount(call, 0, isMachineNumber);
    const type = array(withoutAnyLowCardinality(call.args[1].type));
    const run: Binding["run"] = ([sizes, fillers], rows) => {
      const size = countsOf(sizes);
      const end = (_size: number, row: number): number =>
        size(row) < 0
          ? fail("TOO_LARGE_ARRAY_SIZE", `An array cannot have ${size(row)} elements`)
          : size(row);
      return through(call, constantColumn(type, [], rows), { start: () => 0, end, fillers });
    };
    return { type, run };
  },
};

const DIRECTIONS = [
  { side: "Left", sign: 1, shifted: "[2,3,0]", rotated: "[2,3,1]" },
  { side: "Right", sign: -1, shifted: "[0,1,2]", rotated: "[3,1,2]" },
];

function movedBy(counts: Column, sign: number): Window {
  const count = countsOf(counts);
  const start = (size: number, row: number): number => Math.max(-size, Math.min(size, sign * count(row)));
  return { start, end: (size, row) => start(size, row) + size };
}

export const shifts = DIRECTIONS.map(
  ({ side, sign, shifted }): ScalarFunction => ({
    name: `arrayShift${side}`,
    summary: `Moves the elements some places to the ${side.toLowerCase()}. The places left open get a third argument, or the type's default.`,
    examples: [[`arrayShift${side}([1, 2, 3], 1)`, shifted]],
    arity: [2, 3],
    bind: (call) => {
      checkCount(call, 1);
      const [element, filler] = [elementTypeOf(call, 0), call.args[2]?.type];
      if (filler && findCommonType([element, withoutAnyLowCardinality(filler)])?.name !== element.name) {
        badArgument(call, 2, `a value of type ${element.name}`);
      }
      return bindPadded(call, 2, ([, counts]) => movedBy(counts, sign));
    },
  }),
);

/** Taken in integers, because a count may be too large for a double to hold exactly. */
function withoutFullTurns(counts: Column, arrays: Column): Column {
  const sizes = convertNumbers(sizesOf(arrayOperand(arrays).offsets), "i64");
  const division = { operation: "modulo", lowest: -(2n ** 63n), orZero: true } as const;
  return new NumberColumn(divideIntegers(division, numberOperand(counts, "i64"), sizes));
}

export const rotations = DIRECTIONS.map(
  ({ side, sign, rotated }): ScalarFunction => ({
    name: `arrayRotate${side}`,
    summary: `Moves the elements some places to the ${side.toLowerCase()}. Those that fall off one end come back at the other.`,
    examples: [[`arrayRotate${side}([1, 2, 3], 1)`, rotated]],
    arity: [2, 2],
    bind: (call) => {
      checkCount(call, 1);
      return bindCut(call, ([arrays, counts]) => movedBy(withoutFullTurns(counts, arrays), sign));
    },
  }),
);

export const arrayShingles: ScalarFunction = {
  name: "arrayShingles",
  summary: "Every run of a given number of neighbouring elements.",
  examples: [["arrayShingles([1, 2, 3], 2)", "[[1,2],[2,3]]"]],
  arity: [2, 2],
  bind: (call) => {
    checkCount(call, 1);
    const run: Binding["run"] = ([column, lengths]) => {
      const [arrays, length] = [spelledOut(call, column), countsOf(lengths)];
      const counts = sizesOf(arrays.offsets).map((size, row) =>
        length(row) >= 1 && length(row) <= size
          ? size - length(row) + 1
          : fail("BAD_ARGUMENTS", `An array of ${size} elements has no runs of ${length(row)}`),
      );
      checkElementCount(
        call,
        counts.reduce((total, count, row) => total + count * length(row), 0),
        arrays.elements,
      );
      const offsets = offsetsFor(counts);
      const owners = ownersOf(offsets);
      const start = (_size: number, run: number): number =>
        arrays.offsets[owners[run]] + run - offsets[owners[run]];
      const end = (size: number, run: number): number => start(size, run) + length(owners[run]);
      // Each run is a window on the elements of the whole block.
      const whole = new ArrayColumn(arrays.elements, Uint32Array.of(0, arrays.elements.length));
      return new ArrayColumn(through(call, new ConstColumn(whole, owners.length), { start, end }), offsets);
    };
    return { type: array(arrayTypeOf(call, 0)), run };
  },
};
