/** Putting strings together and taking them apart. */
import { ArrayColumn, type Column, plain, StringColumn, TupleColumn } from "../../../columns/column.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import {
  array,
  type DataType,
  isComposite,
  isInteger,
  isNullable,
  isString,
  nullable,
  Str,
  type TupleType,
  tuple,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { caster } from "../../cast/cast.ts";
import { bindJoinedLists, elementTypeOf } from "../containers/arrays.ts";
import {
  type Binding,
  badArgument,
  type Call,
  constantArgument,
  constantResult,
  type ScalarFunction,
} from "../function.ts";
import { joinRows } from "../offsets.ts";
import { fieldsOf, stringOperand } from "../operands.ts";
import { interleave } from "../pool.ts";
import { checkString, constantString, piecesOf } from "./text.ts";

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
      return bindJoinedText(types);
    return types[0].kind === "Tuple" ? bindJoinedTuples(types as TupleType[]) : bindJoinedLists(call);
  },
};

function bindJoinedText(types: readonly DataType[]): Binding {
  // A FixedString keeps its padding, which a cast would drop.
  const printers = types.map((type) => (isString(type) ? (column: Column) => column : caster(type, Str)));
  const run: Binding["run"] = (args, rows) => {
    const { bytes, offsets } = interleave(
      args.map((column, i) => printers[i](column)),
      rows,
    ) as StringColumn;
    return new StringColumn(bytes, joinRows(offsets, args.length));
  };
  return { type: Str, run };
}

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

export const splitByChar: ScalarFunction = {
  name: "splitByChar",
  summary:
    "Splits a string at each occurrence of one byte. A positive third argument keeps only that many pieces.",
  examples: [["splitByChar(',', 'a,,b')", "['a','','b']"]],
  arity: [2, 3],
  bind: (call) => {
    const separator = constantString(call, 0);
    if (separator.length !== 1)
      fail("BAD_ARGUMENTS", "The separator of function splitByChar must be exactly one byte");
    checkString(call, 1);
    const limit = pieceLimit(call);
    return {
      type: array(Str),
      run: ([, strings]) => split(stringOperand(strings), separator.charCodeAt(0), limit),
    };
  },
};

function pieceLimit(call: Call): number {
  if (call.args.length < 3) return Infinity;
  if (!isInteger(call.args[2].type)) badArgument(call, 2, "an integer");
  const limit = Number(constantArgument(call, 2));
  return limit > 0 ? limit : Infinity;
}

function split({ bytes, offsets, length }: StringColumn, separator: number, limit: number): ArrayColumn {
  const [starts, sizes]: number[][] = [[], []];
  const counts = new Uint32Array(length + 1);
  for (let row = 0; row < length; row++) {
    const last = offsets[row + 1];
    for (
      let start = offsets[row], end = start;
      start <= last && starts.length - counts[row] < limit;
      start = ++end
    ) {
      while (end < last && bytes[end] !== separator) end++;
      starts.push(start);
      sizes.push(end - start);
    }
    counts[row + 1] = starts.length;
  }
  return new ArrayColumn(piecesOf(bytes, new Uint32Array(starts), new Uint32Array(sizes)), counts);
}
