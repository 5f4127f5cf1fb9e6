/** Splitting a string into an array. A positive last argument limits the number of pieces. */

import { bytesOf } from "../../../columns/bytes.ts";
import { ArrayColumn, type StringColumn } from "../../../columns/column.ts";
import { array, isInteger, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { textColumn } from "../../../formats/text/compose.ts";
import { splitAtSubstring } from "../../../kernels/string-search.ts";
import { type Binding, badArgument, type Call, constantArgument, type ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { Regex } from "./regex.ts";
import { byteRanges, type Splitter, splitStrings } from "./rows.ts";
import { between, betweenMatches, eachByte, runsOf } from "./splitters.ts";
import { checkPlainString, constantString } from "./text.ts";

const LIMIT_NOTE = "A positive last argument keeps only that many pieces.";

/** `index` is that of the argument to split. `cut` is a separator that is not empty, or any other way. */
function bindSplit(call: Call, index: number, cut: Splitter | string): Binding {
  checkPlainString(call, index);
  const limit = pieceLimit(call, index + 1);
  if (typeof cut === "string" && limit <= 0) {
    return { type: array(Str), run: (args) => splitAt(stringOperand(args[index]), cut) };
  }
  const split = typeof cut === "string" ? between([cut]) : cut;
  const keepsRest = call.context.settings.splitby_max_substrings_includes_remaining_string;
  const splitter = limit > 0 ? limited(split, limit, keepsRest) : split;
  return { type: array(Str), run: (args) => splitStrings(stringOperand(args[index]), splitter) };
}

function splitAt(strings: StringColumn, separator: string): ArrayColumn {
  const { pieces, lists } = splitAtSubstring(strings, bytesOf(separator));
  return new ArrayColumn(textColumn(pieces), lists);
}

function pieceLimit(call: Call, index: number): number {
  if (!call.args[index]) return 0;
  if (!isInteger(call.args[index].type)) badArgument(call, index, "an integer");
  return Number(constantArgument(call, index));
}

function limited(split: Splitter, limit: number, keepsRest: boolean): Splitter {
  return (bytes, start, end, emit) => {
    let count = 0;
    split(bytes, start, end, (first, last) => {
      if (++count <= limit) emit(first, keepsRest && count === limit ? end : last);
    });
  };
}

const SEPARATED = [
  {
    name: "splitByChar",
    summary: "Splits a string at each occurrence of one byte.",
    example: "',', 'a,,b'",
    splitter: (separator: string) =>
      separator.length === 1
        ? separator
        : fail("BAD_ARGUMENTS", "The separator of function splitByChar must be exactly one byte"),
  },
  {
    name: "splitByString",
    summary: "Splits a string at each occurrence of another, or into bytes if that is empty.",
    example: "'::', 'a::::b'",
    splitter: (separator: string) => separator || eachByte,
  },
  {
    name: "splitByRegexp",
    summary: "Splits a string at each match of a regular expression, or into bytes if that is empty.",
    example: "'[0-9]', 'a12b'",
    splitter: (pattern: string) => (pattern ? betweenMatches(new Regex(pattern)) : eachByte),
  },
];

export const splitsBySeparator = SEPARATED.map(
  ({ name, summary, example, splitter }): ScalarFunction => ({
    name,
    summary: `${summary} ${LIMIT_NOTE}`,
    examples: [[`${name}(${example})`, "['a','','b']"]],
    arity: [2, 3],
    bind: (call) => bindSplit(call, 1, splitter(constantString(call, 0))),
  }),
);

const RUNS = [
  {
    name: "splitByWhitespace",
    members: "\0\b\x0e\x1f!\xff",
    what: "anything but white space",
    result: "['a-1','b']",
  },
  {
    name: "splitByNonAlpha",
    members: "\0\b\x0e\x1f09AZaz\x7f\xff",
    what: "anything but white space and ASCII punctuation",
    result: "['a','1','b']",
  },
  {
    name: "alphaTokens",
    aliases: ["splitByAlpha"],
    members: "azAZ",
    what: "ASCII letters",
    result: "['a','b']",
  },
];

export const splitsIntoRuns = RUNS.map(
  ({ name, aliases, members, what, result }): ScalarFunction => ({
    name,
    aliases,
    summary: `The runs of ${what} in a string. ${LIMIT_NOTE}`,
    examples: [[`${name}('a-1  b')`, result]],
    arity: [1, 2],
    bind: (call) => bindSplit(call, 0, runsOf(byteRanges(members))),
  }),
);
