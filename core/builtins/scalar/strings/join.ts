/** Putting strings together. */
import { plain, TupleColumn } from "../../../columns/column.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import {
  array,
  isComposite,
  isNullable,
  nullable,
  Str,
  type TupleType,
  tuple,
} from "../../../columns/types.ts";
import { caster } from "../../cast/cast.ts";
import { bindJoinedLists, elementTypeOf } from "../containers/arrays.ts";
import { type Binding, constantResult, type ScalarFunction } from "../function.ts";
import { fieldsOf } from "../operands.ts";
import { bindJoinedText, constantString } from "./text.ts";

export const concat: ScalarFunction = {
  name: "concat",
  anyCase: true,
  summary:
    "Joins the text of its arguments. If they are all arrays, all maps or all tuples, it joins those. It is the operator `||`.",
  examples: [
    ["concat('row ', 7)", "row 7"],
    ["[1] || [2]", "[1,2]"],
  ],
  arity: [0, Infinity],
  bind: (call) => {
    if (call.args.length === 0) return constantResult(Str, "");
    const types = call.args.map(({ type }) => type);
    if (!isComposite(types[0]) || types.length === 1 || types.some(({ kind }) => kind !== types[0].kind))
      return bindJoinedText(types, (texts) => texts);
    return types[0].kind === "Tuple" ? bindJoinedTuples(types as TupleType[]) : bindJoinedLists(call);
  },
};

export const concatWithSeparator: ScalarFunction = {
  name: "concatWithSeparator",
  aliases: ["concat_ws"],
  summary: "Joins the text of its other arguments, with the first between them.",
  examples: [["concatWithSeparator(', ', 'rye', 7)", "rye, 7"]],
  arity: [1, Infinity],
  bind: (call) => {
    constantString(call, 0);
    return bindJoinedText(
      call.args.map(({ type }) => type),
      ([separator, ...texts]) => texts.flatMap((text) => [separator, text]).slice(1),
    );
  },
};

function bindJoinedTuples(types: readonly TupleType[]): Binding {
  return {
    type: tuple(types.flatMap(({ elements }) => elements)),
    run: (args, rows) => new TupleColumn(args.flatMap(fieldsOf).map(plain), rows),
  };
}

export const arrayStringConcat: ScalarFunction = {
  name: "arrayStringConcat",
  aliases: ["array_to_string"],
  summary: "Joins the text of an array's elements, with an optional separator. NULLs are left out.",
  examples: [["arrayStringConcat([1, NULL, 3], '-')", "1-3"]],
  arity: [1, 2],
  bind: (call) => {
    const element = elementTypeOf(call, 0);
    const separator = call.args[1] ? constantString(call, 1) : "";
    const print = caster(array(element), array(isNullable(element) ? nullable(Str) : Str));
    const join = (pieces: readonly (string | null)[]): string =>
      pieces.filter((piece) => piece !== null).join(separator);
    return {
      type: Str,
      run: ([arrays]) => stringsOf((valuesOf(print(arrays)) as (string | null)[][]).map(join)),
    };
  },
};
