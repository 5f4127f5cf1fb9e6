/** Sorting the elements of arrays and the entries of maps. One sort by row and key serves a whole block. */
import { ArrayColumn, type Column, NumberColumn } from "../../../columns/column.ts";
import { ownersOf } from "../../../columns/offsets.ts";
import { sortOrder } from "../../../columns/sort.ts";
import type { Traits } from "../declare.ts";
import { inSortableForm } from "../dynamic/order.ts";
import type { ScalarFunction } from "../function.ts";
import { higherOrder } from "./higher-order.ts";

/** The order of elements that sorts each row by `keys`. Equal keys keep their order. */
export function orderWithinRows(offsets: Uint32Array, keys: Column, descending = false): Uint32Array {
  if (keys.length === 0) return new Uint32Array(0);
  return sortOrder([{ column: new NumberColumn(ownersOf(offsets)) }, { column: keys, descending }]);
}

function sorter({ name, ...traits }: Traits): ScalarFunction {
  const descending = name.includes("Reverse");
  return higherOrder({
    name,
    ...traits,
    takesMap: name.startsWith("map"),
    // What follows the limit may be in any order, so it may as well be sorted too.
    takesLimit: name.includes("Partial"),
    lambdaIsOptional: true,
    returns: ({ container }) => container,
    finish: ({ elements, offsets }, keys, { mapped }) =>
      new ArrayColumn(
        elements.take(orderWithinRows(offsets, inSortableForm(mapped, keys), descending)),
        offsets,
      ),
  });
}

const SORTERS: readonly Traits[] = [
  {
    name: "arraySort",
    summary:
      "Sorts an array by its elements, or by what a lambda gives for them. NaN and then NULL come last.",
    examples: [
      ["arraySort([3, NULL, 1])", "[1,3,NULL]"],
      ["arraySort((x, y) -> y, ['a', 'b'], [2, 1])", "['b','a']"],
    ],
  },
  {
    name: "arrayReverseSort",
    summary: "Like `arraySort`, in descending order. NaN and then NULL still come last.",
    examples: [["arrayReverseSort([1, NULL, 3])", "[3,1,NULL]"]],
  },
  {
    name: "arrayPartialSort",
    summary: "Like `arraySort`, but promises the order of only as many first elements as a limit says.",
    examples: [["arrayPartialSort(1, [3, 1, 2])[1]", "1"]],
  },
  {
    name: "arrayPartialReverseSort",
    summary:
      "Like `arrayReverseSort`, but promises the order of only as many first elements as a limit says.",
    examples: [["arrayPartialReverseSort(1, [1, 3, 2])[1]", "3"]],
  },
  {
    name: "mapSort",
    summary: "Sorts a map by its keys, or by what a lambda gives for each key and value.",
    examples: [["mapSort(map('b', 1, 'a', 2))", "{'a':2,'b':1}"]],
  },
  {
    name: "mapReverseSort",
    summary: "Like `mapSort`, in descending order.",
    examples: [["mapReverseSort((k, v) -> v, map('a', 1, 'b', 2))", "{'b':2,'a':1}"]],
  },
  {
    name: "mapPartialSort",
    summary: "Like `mapSort`, but promises the order of only as many first entries as a limit says.",
    examples: [["mapPartialSort((k, v) -> v, 1, map('a', 2, 'b', 1))", "{'b':1,'a':2}"]],
  },
  {
    name: "mapPartialReverseSort",
    summary: "Like `mapReverseSort`, but promises the order of only as many first entries as a limit says.",
    examples: [["mapPartialReverseSort((k, v) -> v, 1, map('a', 1, 'b', 2))", "{'b':2,'a':1}"]],
  },
];

export const sorters = SORTERS.map(sorter);
