import { type Column, NumberColumn, type StringColumn } from "../../../columns/column.ts";
import { array, UInt8 } from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import { hasAffix } from "../../../kernels/string-search.ts";
import { elementTypeOf } from "../containers/arrays.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { zipValues } from "../operators/numeric.ts";
import { unify } from "../unify.ts";
import { COMPARISONS, type Comparison, folded } from "./comparisons.ts";
import { checkString } from "./text.ts";

type Side = "start" | "end";

export const affixTests = (["start", "end"] as const).flatMap((side) =>
  COMPARISONS.map(
    (comparison): ScalarFunction => ({
      name: `${side}sWith${comparison.suffix}`,
      summary: `Tells whether a string${comparison.suffix ? "" : " or an array"} ${side}s with another.${comparison.note}`,
      examples: [[`${side}sWith${comparison.suffix}('granary', 'gran')`, side === "start" ? "1" : "0"]],
      arity: [2, 2],
      cheap: true,
      bind: (call) =>
        call.args[0].type.kind === "Array" && !comparison.suffix
          ? bindArrayAffix(call, side)
          : bindStringAffix(call, side, comparison),
    }),
  ),
);

function bindStringAffix(call: Call, side: Side, comparison: Comparison): Binding {
  checkString(call, 0);
  checkString(call, 1);
  const read = (column: Column): StringColumn => stringOperand(folded(column, comparison));
  return {
    type: UInt8,
    run: ([strings, affixes], rows) => new NumberColumn(hasAffix(side, read(strings), read(affixes), rows)),
  };
}

function bindArrayAffix(call: Call, side: Side): Binding {
  const { convert } = unify(call.args.map((_, i) => ({ type: array(elementTypeOf(call, i)) })));
  const hasListAffix = (list: readonly Value[], affix: readonly Value[]): number => {
    const start = side === "start" ? 0 : list.length - affix.length;
    return compareValues(list.slice(start, start + affix.length), affix) === 0 ? 1 : 0;
  };
  return {
    type: UInt8,
    run: (args) => zipValues(UInt8, convert(args), (a, b) => hasListAffix(a as Value[], b as Value[])),
  };
}
