/** Functions of two bitmaps. They are those of two arrays as sets. */
import { NumberColumn } from "../../../columns/column.ts";
import { UInt8, UInt64 } from "../../../columns/types.ts";
import { inBitmapOrder } from "../../aggregate/states/bitmaps.ts";
import { allHeld, anyShared } from "../arrays/containment.ts";
import { numberElements } from "../arrays/numbering.ts";
import { difference, intersection, type SetOperation, symmetricDifference, union } from "../arrays/sets.ts";
import type { ScalarFunction } from "../function.ts";
import { sizesOf } from "../offsets.ts";
import { arrayOperand, countColumn } from "../operands.ts";
import { bindBitmapOf, bindOnMembers } from "./arguments.ts";

const SAMPLE = "bitmapBuild([1, 2]), bitmapBuild([2, 3])";

const OPERATIONS: readonly { name: string; where: string; operation: SetOperation; members: number[] }[] = [
  { name: "bitmapAnd", where: "both bitmaps", operation: intersection, members: [2] },
  { name: "bitmapOr", where: "either bitmap", operation: union, members: [1, 2, 3] },
  {
    name: "bitmapXor",
    where: "just one of two bitmaps",
    operation: (...given) => inBitmapOrder(symmetricDifference(...given), 0),
    members: [1, 3],
  },
  {
    name: "bitmapAndnot",
    where: "the first bitmap but not in the second",
    operation: difference,
    members: [1],
  },
];

export const bitmapOperations = OPERATIONS.flatMap(
  ({ name, where, operation, members }): ScalarFunction[] => [
    {
      name,
      summary: `The bitmap of the integers that are in ${where}.`,
      examples: [[`bitmapToArray(${name}(${SAMPLE}))`, `[${members}]`]],
      arity: [2, 2],
      bind: (call) => bindBitmapOf(call, 2, (args, member) => operation(call, member, args)),
    },
    {
      name: `${name}Cardinality`,
      summary: `Counts the integers that are in ${where}.`,
      examples: [[`${name}Cardinality(${SAMPLE})`, `${members.length}`]],
      arity: [2, 2],
      bind: (call) =>
        bindOnMembers(call, 2, UInt64, (args, member) =>
          countColumn(sizesOf(operation(call, member, args).offsets)),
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
