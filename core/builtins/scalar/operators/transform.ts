import type { Column } from "../../../columns/column.ts";
import { columnOf } from "../../../columns/convert.ts";
import { ABSENT, KeyTable } from "../../../columns/key-table.ts";
import { array, baseType, type DataType, isString } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { compareNumbers, NOT_EQUAL } from "../../../kernels/compare.ts";
import { blend } from "../../../kernels/logic.ts";
import { castValue } from "../../cast/cast.ts";
import { findCommonType } from "../../cast/common-type.ts";
import {
  type Binding,
  badArgument,
  badArguments,
  type Call,
  constantArgument,
  type ScalarFunction,
} from "../function.ts";
import { unify } from "../unify.ts";
import { firstWhere } from "./conditionals.ts";
import { memberAs } from "./in-set.ts";

function constantList(call: Call, index: number): [element: DataType, values: readonly Value[]] {
  const { type } = call.args[index];
  if (type.kind !== "Array") badArgument(call, index, "an array");
  return [type.element, constantArgument(call, index) as readonly Value[]];
}

/** Undefined if no value of the subject's type equals the key. */
function keyAs(subject: DataType, type: DataType, value: Value): Value | undefined {
  if (value !== null && isString(baseType(subject)) && !isString(baseType(type)))
    return castValue(value, type, subject);
  return memberAs(subject, { type, value }, true);
}

/** Maps rows to the first of the pairs whose key they equal. */
function lookUp(
  subject: DataType,
  result: DataType,
  pairs: readonly Value[][],
): (keys: Column, otherwise: Column) => Column {
  const table = new KeyTable([subject]);
  const results: Value[] = [];
  const ids = table.insert([
    columnOf(
      subject,
      pairs.map(([key]) => key),
    ),
  ]);
  for (const [i, id] of ids.entries()) if (id === results.length) results.push(pairs[i][1]);
  const entries = columnOf(result, results);
  return (keys, otherwise) => {
    const found = table.find([keys]);
    const isFound = compareNumbers(NOT_EQUAL, found, Uint32Array.of(ABSENT), found.length);
    const picks = blend(isFound, found, Uint32Array.of(0)) as Uint32Array;
    return firstWhere([isFound], [entries.take(picks), otherwise]);
  };
}

function bindTransform(call: Call): Binding {
  const subject = call.args[0].type;
  const [[keyType, keys], [valueType, values]] = [constantList(call, 1), constantList(call, 2)];
  if (keys.length !== values.length)
    fail("BAD_ARGUMENTS", `Function transform was given ${keys.length} keys, but ${values.length} results`);
  const fallback = call.args.length > 3 ? 3 : 0;
  if (fallback === 0 && !findCommonType([subject, valueType])) badArguments(call);
  const { type } = unify([{ type: valueType }, call.args[fallback]]);
  const { convert } = unify([call.args[fallback]], type);
  const results = castValue(values, array(valueType), array(type)) as readonly Value[];
  const pairs = keys.flatMap((given, i) => {
    const key = keyAs(subject, keyType, given);
    return key === undefined ? [] : [[key, results[i]]];
  });
  // Planning binds a call just to learn its type, so the table waits for the first rows.
  let replace: ReturnType<typeof lookUp> | undefined;
  const run: Binding["run"] = (args) => {
    const [otherwise] = convert([args[fallback]]);
    if (pairs.length === 0) return otherwise;
    replace ??= lookUp(subject, type, pairs);
    return replace(args[0], otherwise);
  };
  return { type, run };
}

export const transform: ScalarFunction = {
  name: "transform",
  summary:
    "Looks a value up in one constant array and gives the matching element of another. Other values become the fourth argument, or stay as they are.",
  examples: [
    ["transform(2, [1, 2], ['one', 'two'], 'many')", "two"],
    ["transform('c', ['a', 'b'], ['A', 'B'])", "c"],
  ],
  arity: [3, 4],
  seesNulls: true,
  mixed: "refused",
  bind: bindTransform,
};
