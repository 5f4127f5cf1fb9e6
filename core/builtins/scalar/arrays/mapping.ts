/** Functions whose lambda computes new values. */

import { ArrayColumn, type Column, type PlainColumn, plain, takeFrom } from "../../../columns/column.ts";
import { concatArrays, concatPlain } from "../../../columns/concat.ts";
import { sizesOf } from "../../../columns/offsets.ts";
import { spread } from "../../../columns/spread.ts";
import { array, map, sameType, withoutAnyLowCardinality } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { calculate } from "../../../kernels/arithmetic.ts";
import { rowRange, rowsWhere, rowsWhereNot } from "../../../kernels/select.ts";
import type { RunLambda, ScalarFunction } from "../function.ts";
import { alignedArrays } from "./elements.ts";
import { failWithoutLambda, type HigherOrder, higherOrder, parameterOf } from "./higher-order.ts";

/** A fold runs its lambda once for each position, and cannot be cancelled in between. */
const MOST_FOLD_STEPS = 200_000;

const withMapped: HigherOrder["finish"] = ({ offsets }, mapped) => new ArrayColumn(plain(mapped), offsets);

export const arrayMap = higherOrder({
  name: "arrayMap",
  summary: "Applies a lambda to each element, or to the elements at each position of several arrays.",
  examples: [["arrayMap((x, y) -> x * y, [1, 2], [10, 20])", "[10,40]"]],
  returns: ({ mapped }) => array(mapped),
  finish: withMapped,
});

export const mapApply = higherOrder({
  name: "mapApply",
  summary: "Makes a map of the pairs that a lambda gives for each key and value.",
  examples: [["mapApply((k, v) -> (v, k), map('a', 1))", "{1:'a'}"]],
  takesMap: true,
  returns: ({ mapped }) =>
    mapped.kind === "Tuple" && mapped.elements.length === 2
      ? map(mapped.elements[0], mapped.elements[1])
      : fail("BAD_ARGUMENTS", `The lambda of mapApply must give a key and a value, not ${mapped.name}`),
  finish: withMapped,
});

export const arrayFold: ScalarFunction = {
  name: "arrayFold",
  summary:
    "Carries a value through the elements: the lambda gets the value so far and the next elements, and gives the new value. The last argument is the value to start with.",
  examples: [["arrayFold((text, x) -> concat(x, text), ['a', 'b'], '.')", "ba."]],
  arity: [2, Infinity],
  seesNulls: true,
  lambdaParameters: (args) => [
    ...args.slice(-1).map(withoutAnyLowCardinality),
    ...args.slice(0, -1).map((type) => parameterOf("arrayFold", type)),
  ],
  bind: (call) => {
    const type = withoutAnyLowCardinality(call.args[call.args.length - 1].type);
    const next = withoutAnyLowCardinality(call.lambda ?? failWithoutLambda(call));
    if (!sameType(next, type)) {
      fail(
        "TYPE_MISMATCH",
        `The lambda of arrayFold must give ${type.name}, as at the start, not ${next.name}`,
      );
    }
    return {
      type,
      run: (args, _rows, lambda) =>
        fold(alignedArrays(call, args.slice(0, -1)), args[args.length - 1], lambda as RunLambda),
    };
  },
};

/** All rows step together, and each is set aside when its arrays end. */
function fold(arrays: readonly ArrayColumn[], initial: Column, lambda: RunLambda): PlainColumn {
  const { offsets } = arrays[0];
  const sizes = sizesOf(offsets);
  if (sizes.some((size) => size > MOST_FOLD_STEPS)) {
    fail("TOO_LARGE_ARRAY_SIZE", `Function arrayFold takes arrays of at most ${MOST_FOLD_STEPS} elements`);
  }
  const [endedRows, endedValues]: [Uint32Array[], PlainColumn[]] = [[], []];
  let [rows, values] = [rowRange(0, initial.length), initial];
  for (let step = 0; ; step++) {
    const ends = new Uint8Array(rows.length);
    for (let i = 0; i < ends.length; i++) ends[i] = sizes[rows[i]] === step ? 1 : 0;
    if (ends.includes(1)) {
      const [ended, going] = [rowsWhere(ends), rowsWhereNot(ends)];
      endedRows.push(takeFrom(rows, ended));
      endedValues.push(plain(values.take(ended)));
      [rows, values] = [takeFrom(rows, going), values.take(going)];
    }
    if (rows.length === 0) break;
    const picks = calculate("plus", takeFrom(offsets, rows), Uint32Array.of(step)) as Uint32Array;
    values = lambda([values, ...arrays.map(({ elements }) => elements.take(picks))], rows);
  }
  return plain(spread(concatPlain(endedValues), concatArrays(endedRows), initial.length));
}
