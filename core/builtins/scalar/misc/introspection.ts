/** Functions about the query and its evaluation, rather than about values. */

import { byteStringToText, textToByteString } from "../../../columns/bytes.ts";
import { NumberColumn, plain } from "../../../columns/column.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { defaultValue } from "../../../columns/layout.ts";
import { MIN_DATE32 } from "../../../columns/time/calendar.ts";
import { truthMask } from "../../../columns/truth.ts";
import { type DataType, integer, Str, UInt8, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { parseType, prettyTypeName } from "../../../sql/data-type.ts";
import {
  type Binding,
  badArgument,
  constantArgument,
  constantResult,
  type ScalarFunction,
} from "../function.ts";
import { checkCondition } from "../operators/logic.ts";
import { textArgument } from "../time/arguments.ts";

const takesAnything = { seesNulls: true, seesLowCardinality: true, cheap: true };

export const toTypeName: ScalarFunction = {
  name: "toTypeName",
  summary: "The name of its argument's type.",
  examples: [["toTypeName([1, NULL])", "Array(Nullable(UInt8))"]],
  arity: [1, 1],
  ...takesAnything,
  bind: ({ args: [{ type }] }) => constantResult(Str, textToByteString(prettyTypeName(type))),
};

export const materialize: ScalarFunction = {
  name: "materialize",
  summary: "Turns a constant into an ordinary column, so that it is not folded.",
  examples: [["isConstant(materialize(1))", "0"]],
  arity: [1, 1],
  ...takesAnything,
  volatile: true,
  bind: ({ args: [{ type }] }) => ({ type, run: ([column]) => plain(column) }),
};

export const identity: ScalarFunction = {
  name: "identity",
  summary: "Gives its argument back, and hides it from index analysis.",
  examples: [["identity(42)", "42"]],
  arity: [1, 1],
  ...takesAnything,
  bind: ({ args: [{ type }] }) => ({ type, run: ([column]) => column }),
};

export const ignore: ScalarFunction = {
  name: "ignore",
  summary: "Evaluates its arguments and gives 0. It is useful for timing them.",
  examples: [["ignore('anything', NULL)", "0"]],
  arity: [0, Infinity],
  ...takesAnything,
  bind: () => ({ type: UInt8, run: (_args, rows) => defaultColumn(UInt8, rows) }),
};

export const isConstant: ScalarFunction = {
  name: "isConstant",
  summary: "Tells whether its argument is known before any row is read.",
  examples: [["isConstant(1 + 2)", "1"]],
  arity: [1, 1],
  ...takesAnything,
  bind: ({ args: [{ constant }] }) => constantResult(UInt8, constant === undefined ? 0 : 1),
};

export const throwIf: ScalarFunction = {
  name: "throwIf",
  summary:
    "Fails the query, with an optional message, if a condition is true in any row. Otherwise it gives 0.",
  examples: [["throwIf(1 > 2, 'arithmetic is broken')", "0"]],
  arity: [1, 2],
  // Folding it would fail a query even where no row reaches it.
  volatile: true,
  bind: (call) => {
    checkCondition(call, 0);
    if (call.args[1] && call.args[1].type.kind !== "String") badArgument(call, 1, "a string");
    const message = call.args[1]
      ? byteStringToText(constantArgument(call, 1) as string)
      : "The condition of throwIf is true";
    const run: Binding["run"] = ([condition], rows) => {
      if (truthMask(condition).some(Boolean)) fail("FUNCTION_THROW_IF_VALUE_IS_NON_ZERO", message);
      return defaultColumn(UInt8, rows);
    };
    return { type: UInt8, run };
  },
};

/** ClickHouse names 1900-01-01 as the default of a Date32, though it fills columns with 1970-01-01. */
const defaultResult = (type: DataType): Binding =>
  constantResult(type, type.kind === "Date32" ? MIN_DATE32 : defaultValue(type));

export const defaultValueOfArgumentType: ScalarFunction = {
  name: "defaultValueOfArgumentType",
  summary: "The default value of its argument's type.",
  examples: [["defaultValueOfArgumentType([1, 2])", "[]"]],
  arity: [1, 1],
  ...takesAnything,
  bind: ({ args: [{ type }] }) => defaultResult(type),
};

export const defaultValueOfTypeName: ScalarFunction = {
  name: "defaultValueOfTypeName",
  summary: "The default value of a type that is given by name.",
  examples: [["defaultValueOfTypeName('Date')", "1970-01-01"]],
  arity: [1, 1],
  ...takesAnything,
  bind: (call) => defaultResult(parseType(textArgument(call, 0))),
};

export const getSizeOfEnumType: ScalarFunction = {
  name: "getSizeOfEnumType",
  summary: "How many values its argument's Enum type has.",
  examples: [["getSizeOfEnumType('a'::Enum('a', 'b'))", "2"]],
  arity: [1, 1],
  bind: (call) => {
    const [{ type }] = call.args;
    if (type.kind !== "Enum") badArgument(call, 0, "an Enum");
    return constantResult(integer(type.bits, false), type.entries.length);
  },
};

export const rowNumberInAllBlocks: ScalarFunction = {
  name: "rowNumberInAllBlocks",
  summary: "Numbers the rows that reach it, from 0. A scan that uses it is not spread over tasks.",
  examples: [["rowNumberInAllBlocks()", "0"]],
  arity: [0, 0],
  volatile: true,
  sequential: true,
  // Skipping rows for it would change the numbers of the others.
  cheap: true,
  bind: () => {
    let next = 0n;
    return {
      type: UInt64,
      run: (_args, rows) => new NumberColumn(new BigUint64Array(rows).map(() => next++)),
    };
  },
};
