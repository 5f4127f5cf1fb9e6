import { ArrayColumn, type Column } from "../../../columns/column.ts";
import { joinRows } from "../../../columns/offsets.ts";
import { type DataType, withoutAnyLowCardinality } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { commonType } from "../../cast/common-type.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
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
  return { type, run: (args) => joinedLists(convert(args)) };
}

/** Joins the arrays in each row of some columns of one type. */
export function joinedLists(columns: readonly Column[]): ArrayColumn {
  const { elements, offsets } = interleave(columns, columns[0].length) as ArrayColumn;
  return new ArrayColumn(elements, joinRows(offsets, columns.length));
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

/** Analysis gives it a step of its own, since it changes the number of rows. */
export const arrayJoin: ScalarFunction = {
  name: "arrayJoin",
  aliases: ["unnest"],
  summary: "Repeats a row for each element of an array, or each entry of a map, and gives that element.",
  examples: [["arrayJoin([1, 2]) * 10", "10\n20"]],
  arity: [1, 1],
  bind: () => fail("ILLEGAL_COLUMN", "Function arrayJoin is not allowed here"),
};
