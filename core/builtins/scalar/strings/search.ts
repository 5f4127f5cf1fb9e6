import { bytesOf } from "../../../columns/bytes.ts";
import { NumberColumn } from "../../../columns/column.ts";
import { array, UInt8, UInt64 } from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import { findSubstring, hasAffix } from "../../../kernels/string-search.ts";
import { elementTypeOf } from "../containers/arrays.ts";
import { bindRows } from "../declare.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { countColumn, stringOperand } from "../operands.ts";
import { zipValues } from "../operators/numeric.ts";
import { optional, type Parameter, Text, Whole } from "../parameters.ts";
import { unify } from "../unify.ts";
import { checkString } from "./text.ts";

type Side = "start" | "end";

export const affixTests = (["start", "end"] as const).map(
  (side): ScalarFunction => ({
    name: `${side}sWith`,
    summary: `Tells whether a string or an array ${side}s with another.`,
    examples: [[`${side}sWith('granary', 'gran')`, side === "start" ? "1" : "0"]],
    arity: [2, 2],
    cheap: true,
    bind: (call) =>
      call.args[0].type.kind === "Array" ? bindArrayAffix(call, side) : bindStringAffix(call, side),
  }),
);

function bindStringAffix(call: Call, side: Side): Binding {
  checkString(call, 0);
  checkString(call, 1);
  return {
    type: UInt8,
    run: ([strings, affixes], rows) =>
      new NumberColumn(hasAffix(side, stringOperand(strings), stringOperand(affixes), rows)),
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

const Start: Parameter<number> = {
  ...Whole,
  expected: "an unsigned integer",
  accepts: (type) => type.kind === "Integer" && !type.signed,
};

export const position: ScalarFunction = {
  name: "position",
  anyCase: true,
  summary:
    "The position in bytes, from 1, at which a substring first occurs, or 0. A third argument says where to begin.",
  examples: [
    ["position('banana', 'na')", "3"],
    ["position('banana', 'na', 4)", "5"],
  ],
  arity: [2, 3],
  bind: (call) => {
    const byRows = bindRows(call, {
      args: [Text, Text, optional(Start)],
      returns: UInt64,
      row: (text, sought, start = 1) => (start > text.length + 1 ? 0 : text.indexOf(sought, start - 1) + 1),
    });
    const { constant } = call.args[1];
    if (constant === undefined || call.args.length > 2) return byRows;
    const needle = bytesOf(constant as string);
    return { type: UInt64, run: ([strings]) => countColumn(findSubstring(stringOperand(strings), needle)) };
  },
};
