import { ArrayColumn } from "../../../columns/column.ts";
import { type DataType, withoutAnyLowCardinality } from "../../../columns/types.ts";
import { commonType } from "../../cast/common-type.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { joinRows } from "../offsets.ts";
import { interleave } from "../pool.ts";
import { unify } from "../unify.ts";

export function elementTypeOf(call: Call, index: number): DataType {
  const { type } = call.args[index];
  return type.kind === "Array"
    ? withoutAnyLowCardinality(type.element)
    : badArgument(call, index, "an array");
}

/** Takes arrays, or maps. */
export function bindJoinedLists(call: Call): Binding {
  const { type, convert } = unify(
    call.args,
    withoutAnyLowCardinality(commonType(call.args.map((arg) => arg.type))),
  );
  const run: Binding["run"] = (args, rows) => {
    const { elements, offsets } = interleave(convert(args), rows) as ArrayColumn;
    return new ArrayColumn(elements, joinRows(offsets, args.length));
  };
  return { type, run };
}

export const arrayConcat: ScalarFunction = {
  name: "arrayConcat",
  summary: "Joins arrays end to end.",
  examples: [["arrayConcat([1, 2], [], [-3])", "[1,2,-3]"]],
  arity: [1, Infinity],
  bind: (call) => {
    for (const index of call.args.keys()) elementTypeOf(call, index);
    return bindJoinedLists(call);
  },
};
