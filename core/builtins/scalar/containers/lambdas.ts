/** Higher-order functions. A lambda runs once a block, on the elements of all its arrays at once. */
import { ArrayColumn, type Column, NumberColumn, plain } from "../../../columns/column.ts";
import { truthMask } from "../../../columns/truth.ts";
import { array, type DataType, UInt8, withoutAnyLowCardinality } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";

import { rowsWhere } from "../../../kernels/select.ts";
import type { Traits } from "../declare.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { firstFlagged, keptOffsets, ownersOf, sameOffsets } from "../offsets.ts";
import { nonZeroMask } from "../operands.ts";
import { isFlag } from "../operators/logic.ts";
import { elementTypeOf } from "./arrays.ts";

interface HigherOrder extends Traits {
  /** The lambda must give a condition. */
  readonly takesCondition?: boolean;
  /** Without a lambda, the elements of a single array stand for its results. */
  readonly lambdaIsOptional?: boolean;
  /** `element` is that of the first array, and `mapped` what the lambda gives. */
  returns(element: DataType, mapped: DataType): DataType;
  /** `mapped` has a row for each element of `first`. */
  finish(first: ArrayColumn, mapped: Column): Column;
}

function higherOrder(declaration: HigherOrder): ScalarFunction {
  const lambdaParameters = (args: readonly DataType[]): DataType[] =>
    args.map((type) =>
      type.kind === "Array"
        ? withoutAnyLowCardinality(type.element)
        : fail(
            "ILLEGAL_TYPE_OF_ARGUMENT",
            `Function ${declaration.name} takes arrays after its lambda, not ${type.name}`,
          ),
    );
  return {
    ...declaration,
    arity: [1, Infinity],
    lambdaParameters,
    bind: (call) => bindHigherOrder(call, declaration),
  };
}

function bindHigherOrder(
  call: Call,
  { takesCondition, lambdaIsOptional, returns, finish }: HigherOrder,
): Binding {
  if (!call.lambda && !(lambdaIsOptional && call.args.length === 1)) {
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Function ${call.name} takes a lambda and then arrays`);
  }
  const element = elementTypeOf(call, 0);
  const mapped = withoutAnyLowCardinality(call.lambda ?? element);
  if (takesCondition && !isFlag(mapped)) {
    fail(
      "ILLEGAL_TYPE_OF_ARGUMENT",
      `Function ${call.name} needs a condition for each element, not ${mapped.name}`,
    );
  }
  const run: Binding["run"] = (args, _rows, lambda) => {
    const arrays = args.map(plain) as ArrayColumn[];
    const [first, ...others] = arrays;
    if (!others.every(({ offsets }) => sameOffsets(offsets, first.offsets))) {
      fail("SIZES_OF_ARRAYS_DONT_MATCH", `The arrays given to function ${call.name} must have equal sizes`);
    }
    const parameters = arrays.map(({ elements }) => elements);
    return finish(first, lambda ? lambda(parameters, ownersOf(first.offsets)) : first.elements);
  };
  return { type: returns(element, mapped), run };
}

export const arrayMap = higherOrder({
  name: "arrayMap",
  summary: "Applies a lambda to each element, or to the elements at each position of several arrays.",
  examples: [["arrayMap((x, y) -> x * y, [1, 2], [10, 20])", "[10,40]"]],
  returns: (_element, mapped) => array(mapped),
  finish: ({ offsets }, mapped) => new ArrayColumn(plain(mapped), offsets),
});

export const arrayFilter = higherOrder({
  name: "arrayFilter",
  summary: "Keeps the elements of the first array for which a lambda is true.",
  examples: [["arrayFilter(x -> x % 2 = 1, [1, 2, 3])", "[1,3]"]],
  takesCondition: true,
  returns: (element) => array(element),
  finish: ({ elements, offsets }, conditions) => {
    const kept = rowsWhere(truthMask(conditions));
    return new ArrayColumn(elements.take(kept), keptOffsets(offsets, kept));
  },
});

export const arrayExists = higherOrder({
  name: "arrayExists",
  summary: "Tells whether a lambda is true for some element.",
  examples: [["arrayExists(x -> x > 2, [1, 2, 3])", "1"]],
  takesCondition: true,
  lambdaIsOptional: true,
  returns: () => UInt8,
  finish: ({ offsets }, conditions) =>
    new NumberColumn(nonZeroMask(firstFlagged(offsets, truthMask(conditions)))),
});
