/** The least and the greatest element. NULL is passed over, and so is NaN if there is any other number. */

import { type PlainColumn, plain } from "../../../columns/column.ts";
import { ABSENT } from "../../../columns/key-table.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { ranksOf } from "../../../columns/sort.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { inSortableForm } from "../dynamic/order.ts";
import { nullMaskOf } from "../operands.ts";
import { takeOrDefault } from "./elements.ts";
import { type HigherOrder, higherOrder } from "./higher-order.ts";

/** Doubles that compare as the values do: the values themselves where that is exact, or else their ranks. */
function orderKeys(values: PlainColumn, nullsFirst: boolean): Float64Array {
  if (values.kind === "number") {
    const doubles = doublesOf(values);
    if (!["i64", "u64"].includes(values.element) || areExact(doubles)) return doubles;
  }
  return new Float64Array(ranksOf({ column: values, nullsFirst }));
}

function areExact(integers: Float64Array): boolean {
  for (let i = 0; i < integers.length; i++) if (Math.abs(integers[i]) > Number.MAX_SAFE_INTEGER) return false;
  return true;
}

function bestInRows(offsets: Uint32Array, keys: Float64Array, nulls: Uint8Array, sign: number): Uint32Array {
  const picks = new Uint32Array(offsets.length - 1).fill(ABSENT);
  for (let row = 0, at = 0; row < picks.length; row++) {
    for (let best = Number.NaN; at < offsets[row + 1]; at++) {
      if (nulls[at] || !(sign * keys[at] > best || Number.isNaN(best))) continue;
      best = sign * keys[at];
      picks[row] = at;
    }
  }
  return picks;
}

function extreme(sign: 1 | -1): HigherOrder {
  return {
    lambdaIsOptional: true,
    returns: ({ mapped }) => mapped,
    finish: ({ offsets }, mapped, { result }) => {
      const values = plain(mapped);
      const sortable = inSortableForm(result, values);
      const keys = orderKeys(plain(withoutNullMask(sortable)), sign > 0);
      return takeOrDefault(result, values, bestInRows(offsets, keys, nullMaskOf(sortable), sign));
    },
  };
}

export const arrayMin = higherOrder({
  name: "arrayMin",
  summary: "The least element, or the least of what a lambda gives. An empty array gives the type's default.",
  examples: [["arrayMin([3, NULL, 2])", "2"]],
  ...extreme(-1),
});

export const arrayMax = higherOrder({
  name: "arrayMax",
  summary:
    "The greatest element, or the greatest of what a lambda gives. An empty array gives the type's default.",
  examples: [["arrayMax(x -> length(x), ['a', 'abc'])", "3"]],
  ...extreme(1),
});
