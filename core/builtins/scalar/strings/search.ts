/** Looking for one string in another. */

import type { Column } from "../../../columns/column.ts";
import { valuesOf } from "../../../columns/convert.ts";
import { isUnsigned, UInt8, UInt64 } from "../../../columns/types.ts";
import { bindRows } from "../declare.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { countColumn, stretched } from "../operands.ts";
import { optional, type Parameter, Text, Whole } from "../parameters.ts";
import { charactersOf } from "./characters.ts";
import { COMPARISONS, type Comparison, folded, positionsOf } from "./comparisons.ts";
import { checkString, labelReader, PlainText } from "./text.ts";

const Start: Parameter<number> = { ...Whole, expected: "an unsigned integer", accepts: isUnsigned };

function bindPosition(call: Call, comparison: Comparison, haystack = 0, needle = 1): Binding {
  const read = labelReader(call, haystack);
  checkString(call, needle);
  if (call.args[2] && !Start.accepts(call.args[2].type)) badArgument(call, 2, Start.expected);
  return {
    type: UInt64,
    run: (args, rows) => {
      const haystacks = folded(stretched(read(args[haystack]), rows), comparison);
      const starts = args[2] && valuesOf(args[2]).map(Number);
      return countColumn(positionsOf(haystacks, folded(args[needle], comparison), comparison, starts));
    },
  };
}

export const positions = COMPARISONS.map(
  (comparison): ScalarFunction => ({
    name: `position${comparison.suffix}`,
    anyCase: !comparison.suffix,
    aliases: comparison.suffix === "CaseInsensitive" ? ["instr"] : [],
    summary: `The position, from 1, at which a substring first occurs, or 0. A third argument says where to begin.${comparison.note}`,
    examples: [
      [
        `position${comparison.suffix}('Été été', 'été')`,
        comparison.isUtf8 ? (comparison.caseless ? "1" : "5") : "7",
      ],
      [`position${comparison.suffix}('banana', 'na', 4)`, "5"],
    ],
    arity: [2, 3],
    bind: (call) => bindPosition(call, comparison),
  }),
);

export const locate: ScalarFunction = {
  name: "locate",
  anyCase: true,
  summary: "Like `position`, but with the substring first, as in MySQL.",
  examples: [["locate('na', 'banana')", "3"]],
  arity: [2, 3],
  bind: (call) => {
    const needle = call.context.settings.function_locate_has_mysql_compatible_argument_order ? 0 : 1;
    return bindPosition(call, COMPARISONS[0], 1 - needle, needle);
  },
};

/** Folds the first two arguments before a binding sees them. */
function onFolded(comparison: Comparison, { type, run }: Binding): Binding {
  const fold = (column: Column, i: number): Column => (i < 2 ? folded(column, comparison) : column);
  return { type, run: (args, rows) => run(args.map(fold), rows) };
}

function countOccurrences(text: string, sought: string, from: number): number {
  let count = 0;
  for (let at = text.indexOf(sought, from); sought && at >= 0; at = text.indexOf(sought, at + sought.length))
    count++;
  return count;
}

export const substringCounts = COMPARISONS.filter(({ suffix }) => suffix !== "UTF8").map(
  (comparison): ScalarFunction => ({
    name: `countSubstrings${comparison.suffix}`,
    anyCase: !comparison.suffix,
    summary: `How often a substring occurs, not counting overlaps. A third argument says where to begin.${comparison.note}`,
    examples: [[`countSubstrings${comparison.suffix}('bananana', 'ana')`, "2"]],
    arity: [2, 3],
    bind: (call) => {
      const row = (text: string, sought: string, start = 1): number => {
        const from =
          comparison.isUtf8 && start > 1
            ? charactersOf(text)
                .slice(0, start - 1)
                .join("").length
            : start - 1;
        return countOccurrences(text, sought, from);
      };
      return onFolded(
        comparison,
        bindRows(call, { args: [Text, PlainText, optional(Start)], returns: UInt64, row }),
      );
    },
  }),
);

export const subsequenceTests = COMPARISONS.map(
  (comparison): ScalarFunction => ({
    name: `hasSubsequence${comparison.suffix}`,
    anyCase: true,
    summary: `Tells whether a string has the characters of another in their order, with anything between them.${comparison.note}`,
    examples: [[`hasSubsequence${comparison.suffix}('granary', 'gray')`, "1"]],
    arity: [2, 2],
    bind: (call) => {
      const row = (text: string, sought: string): number => {
        let from = 0;
        for (const unit of comparison.isUtf8 ? charactersOf(sought) : sought) {
          const at = text.indexOf(unit, from);
          if (at < 0) return 0;
          from = at + unit.length;
        }
        return 1;
      };
      return onFolded(comparison, bindRows(call, { args: [PlainText, PlainText], returns: UInt8, row }));
    },
  }),
);
