/** Functions of two bitmaps. They are those of two arrays as sets. */
import { NumberColumn } from "../../../columns/column.ts";
import { UInt8, UInt64 } from "../../../columns/types.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { inBitmapOrder } from "../../aggregate/states/bitmaps.ts";
import { allHeld, anyShared } from "../arrays/containment.ts";
import { numberElements } from "../arrays/numbering.ts";
import {
  difference,
  fromSizes,
  intersection,
  type SetOperation,
  symmetricDifference,
  union,
} from "../arrays/sets.ts";
import type { ScalarFunction } from "../function.ts";
import { arrayOperand } from "../operands.ts";
import { bindBitmapOf, bindOnMembers } from "./arguments.ts";

const SAMPLE = "bitmapBuild([1, 2]), bitmapBuild([2, 3])";

interface Operation {
  readonly name: string;
  readonly where: string;
  readonly combine: SetOperation;
  /** The size of the result, given those of both bitmaps and of their intersection. */
  size(a: number, b: number, shared: number): number;
  /** The result for the sample. */
  readonly members: readonly number[];
}

const OPERATIONS: readonly Operation[] = [
  {
    name: "bitmapAnd",
    where: "both bitmaps",
    combine: intersection,
    size: (_a, _b, shared) => shared,
    members: [2],
  },
  {
    name: "bitmapOr",
    where: "either bitmap",
    combine: union,
    size: (a, b, shared) => a + b - shared,
    members: [1, 2, 3],
  },
  {
    name: "bitmapXor",
    where: "just one of two bitmaps",
    combine: (...given) => inBitmapOrder(symmetricDifference(...given), 0),
    size: (a, b, shared) => a + b - 2 * shared,
    members: [1, 3],
  },
  {
    name: "bitmapAndnot",
    where: "the first bitmap but not in the second",
    combine: difference,
    size: (a, _b, shared) => a - shared,
    members: [1],
  },
];

export const bitmapOperations = OPERATIONS.flatMap(
  ({ name, where, combine, size, members }): ScalarFunction[] => [
    {
      name,
      summary: `The bitmap of the integers that are in ${where}.`,
      examples: [[`bitmapToArray(${name}(${SAMPLE}))`, `[${members}]`]],
      arity: [2, 2],
      bind: (call) => bindBitmapOf(call, 2, (args, member) => combine(call, member, args)),
    },
    {
      name: `${name}Cardinality`,
      summary: `Counts the integers that are in ${where}.`,
      examples: [[`${name}Cardinality(${SAMPLE})`, `${members.length}`]],
      arity: [2, 2],
      bind: (call) =>
        bindOnMembers(
          call,
          2,
          UInt64,
          (args, member) =>
            new NumberColumn(convertNumbers(fromSizes(args, intersection(call, member, args), size), "u64")),
        ),
    },
  ],
);

export const bitmapTests = [
  { name: "bitmapHasAny", what: "two bitmaps have an integer in common", test: anyShared, result: "1" },
  {
    name: "bitmapHasAll",
    what: "the first bitmap has every integer of the second",
    test: allHeld,
    result: "0",
  },
].map(
  ({ name, what, test, result }): ScalarFunction => ({
    name,
    summary: `Tells whether ${what}.`,
    examples: [[`${name}(${SAMPLE})`, result]],
    arity: [2, 2],
    bind: (call) =>
      bindOnMembers(
        call,
        2,
        UInt8,
        (args, member) =>
          new NumberColumn(test(numberElements(member, args.map(arrayOperand)), args[0].length)),
      ),
  }),
);
