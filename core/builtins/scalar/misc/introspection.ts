/** Functions about the query and its evaluation, rather than about values. */
import { byteStringToText, textToByteString } from "../../../columns/bytes.ts";
import { plain } from "../../../columns/column.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { truthMask } from "../../../columns/truth.ts";
import { Str, UInt8 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { prettyTypeName } from "../../../sql/data-type.ts";
import {
  type Binding,
  badArgument,
  constantArgument,
  constantResult,
  type ScalarFunction,
} from "../function.ts";
import { checkCondition } from "../operators/logic.ts";

/** The release whose behaviour Granary follows. */
const CLICKHOUSE_VERSION = "26.7.2.1";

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

export const version: ScalarFunction = {
  name: "version",
  anyCase: true,
  summary: "The ClickHouse release whose behaviour Granary follows.",
  examples: [["version()", CLICKHOUSE_VERSION]],
  arity: [0, 0],
  perQuery: true,
  bind: () => constantResult(Str, CLICKHOUSE_VERSION),
};

export const currentDatabase: ScalarFunction = {
  name: "currentDatabase",
  aliases: ["database", "schema", "current_database"],
  summary: "The database in which tables are looked for when a query names none.",
  examples: [["currentDatabase()", "default"]],
  arity: [0, 0],
  perQuery: true,
  bind: ({ context }) => constantResult(Str, textToByteString(context.database)),
};
