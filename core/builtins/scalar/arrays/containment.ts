/** Whether one array's elements are among another's. NULL counts as a value. */

import { NumberColumn } from "../../../columns/column.ts";
import { array, UInt8 } from "../../../columns/types.ts";
import { notMask } from "../../../kernels/logic.ts";
import { commonType } from "../../cast/common-type.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { arrayOperand } from "../operands.ts";
import { unify } from "../unify.ts";
import { elementTypesOf } from "./elements.ts";
import { type IdLists, idsInRow, type Numbered, numberByValue, RowSet } from "./numbering.ts";

type Test = (numbered: Numbered, rows: number) => Uint8Array;

function bindTest(call: Call, test: Test): Binding {
  const element = commonType(elementTypesOf(call));
  const { convert } = unify(call.args, array(element));
  const run: Binding["run"] = (args, rows) =>
    new NumberColumn(test(numberByValue(element, convert(args).map(arrayOperand)), rows));
  return { type: UInt8, run };
}

/** For each row, whether some element of `sought` is in the set, or with `wanted` false is not in it. */
function someElement(sought: IdLists, set: RowSet, wanted: boolean, rows: number): Uint8Array {
  const { ids, offsets, stride } = sought;
  const found = new Uint8Array(rows);
  for (let row = 0; row < rows; row++) {
    set.load(row);
    const end = offsets[(row & stride) + 1];
    let at = offsets[row & stride];
    while (at < end && set.has(ids[at]) !== wanted) at++;
    found[row] = at < end ? 1 : 0;
  }
  return found;
}

export function anyShared({ lists: [a, b], count }: Numbered, rows: number): Uint8Array {
  const [held, sought] = b.stride === 0 ? [b, a] : [a, b];
  return someElement(sought, new RowSet(held, count), true, rows);
}

export function allHeld({ lists: [held, sought], count }: Numbered, rows: number): Uint8Array {
  return notMask(someElement(sought, new RowSet(held, count), false, rows));
}

export const hasAny: ScalarFunction = {
  name: "hasAny",
  summary: "Tells whether two arrays have an element in common.",
  examples: [["hasAny([1, 2], [2, 3])", "1"]],
  arity: [2, 2],
  bind: (call) => bindTest(call, anyShared),
};

export const hasAll: ScalarFunction = {
  name: "hasAll",
  summary: "Tells whether the first array has every element of the second, in any order.",
  examples: [["hasAll([1, 2, 3], [3, 1])", "1"]],
  arity: [2, 2],
  bind: (call) => bindTest(call, allHeld),
};

export const hasSubstr: ScalarFunction = {
  name: "hasSubstr",
  summary: "Tells whether the first array has the elements of the second side by side and in order.",
  examples: [["hasSubstr([1, 2, 3], [2, 3]), hasSubstr([1, 2, 3], [1, 3])", "1\t0"]],
  arity: [2, 2],
  bind: (call) =>
    bindTest(call, ({ lists: [whole, part] }, rows) =>
      new Uint8Array(rows).map((_, row) => (containsRun(idsInRow(whole, row), idsInRow(part, row)) ? 1 : 0)),
    ),
};

/** Knuth, Morris and Pratt's search, which takes linear time. */
function containsRun(whole: Uint32Array, part: Uint32Array): boolean {
  if (part.length > whole.length) return false;
  const fallbacks = [0];
  const advance = (from: number, id: number): number => {
    let matched = from;
    while (matched > 0 && part[matched] !== id) matched = fallbacks[matched - 1];
    return part[matched] === id ? matched + 1 : 0;
  };
  for (let i = 1; i < part.length; i++) fallbacks.push(advance(fallbacks[i - 1], part[i]));
  let matched = 0;
  for (let i = 0; i < whole.length && matched < part.length; i++) matched = advance(matched, whole[i]);
  return matched === part.length;
}
