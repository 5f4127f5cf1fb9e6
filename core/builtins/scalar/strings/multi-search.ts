/** Looking for any of an array of substrings or regular expressions. */

import {
  ArrayColumn,
  type Column,
  ConstColumn,
  NumberColumn,
  plain,
  type StringColumn,
} from "../../../columns/column.ts";
import { evenOffsets, ownersOf } from "../../../columns/offsets.ts";
import {
  array,
  type DataType,
  isString,
  UInt8,
  UInt64,
  withoutLowCardinality,
} from "../../../columns/types.ts";
import { scalar } from "../declare.ts";
import { badArgument, type ScalarFunction } from "../function.ts";
import { arrayOperand, countColumn, nonZeroMask } from "../operands.ts";
import type { Parameter } from "../parameters.ts";
import { COMPARISONS, type Comparison, folded, positionsOf } from "./comparisons.ts";
import { Regex, remembering } from "./regex.ts";
import { checkPlainString, PlainText } from "./text.ts";

const Needles: Parameter<readonly string[]> = {
  expected: "an array of strings",
  accepts: (type) => type.kind === "Array" && isString(withoutLowCardinality(type.element)),
};

/** Hears of each needle that occurs, by its index from 0. Those of a row come in their order. */
type Found = (row: number, index: number, position: number) => void;

interface Outcome {
  readonly name: string;
  readonly summary: string;
  readonly result: string;
  readonly type: DataType;
  gather(search: (found: Found) => void, needles: Column): Column;
}

function searchAll(haystacks: Column, needles: Column, comparison: Comparison, report: Found): void {
  const strings = plain(folded(haystacks, comparison)) as StringColumn;
  // Unlike `position`, these find nothing in an empty string, not even another.
  const found: Found = (row, index, position) => {
    if (strings.offsets[row] < strings.offsets[row + 1]) report(row, index, position);
  };
  const { elements, offsets } = arrayOperand(needles);
  const sought = plain(folded(elements, comparison));
  if (needles.kind !== "const") {
    const owners = ownersOf(offsets);
    const positions = positionsOf(strings.take(owners), sought, comparison);
    for (let i = 0; i < owners.length; i++)
      if (positions[i]) found(owners[i], i - offsets[owners[i]], positions[i]);
    return;
  }
  for (let i = 0; i < sought.length; i++) {
    const positions = positionsOf(
      strings,
      new ConstColumn(sought.slice(i, i + 1), strings.length),
      comparison,
    );
    for (let row = 0; row < positions.length; row++) if (positions[row]) found(row, i, positions[row]);
  }
}

/** For each row, the least of what `measure` makes of its findings, or 0. */
function least(
  search: (found: Found) => void,
  rows: number,
  measure: (index: number, position: number) => number,
): Uint32Array {
  const results = new Uint32Array(rows);
  search((row, index, position) => {
    const value = measure(index, position);
    if (results[row] === 0 || value < results[row]) results[row] = value;
  });
  return results;
}

const OUTCOMES: Outcome[] = [
  {
    name: "Any",
    summary: "Tells whether any of an array of substrings occurs in a string.",
    result: "1",
    type: UInt8,
    gather: (search, { length }) => new NumberColumn(nonZeroMask(least(search, length, () => 1))),
  },
  {
    name: "FirstIndex",
    summary: "The index, from 1, of the first of an array of substrings that occurs in a string, or 0.",
    result: "2",
    type: UInt64,
    gather: (search, { length }) => countColumn(least(search, length, (index) => index + 1)),
  },
  {
    name: "FirstPosition",
    summary: "The first position at which any of an array of substrings occurs, or 0.",
    result: "3",
    type: UInt64,
    gather: (search, { length }) => countColumn(least(search, length, (_, position) => position)),
  },
  {
    name: "AllPositions",
    summary: "For each of an array of substrings, the position at which it first occurs, or 0.",
    result: "[0,6,3]",
    type: array(UInt64),
    gather: (search, needles) => {
      const lists = arrayOperand(needles);
      const offsets =
        needles.kind === "const" ? evenOffsets(needles.length, lists.elements.length) : lists.offsets;
      const positions = new Uint32Array(offsets[needles.length]);
      search((row, index, position) => {
        positions[offsets[row] + index] = position;
      });
      return new ArrayColumn(countColumn(positions), offsets);
    },
  },
];

export const multiSearches = OUTCOMES.flatMap(({ name, summary, result, type, gather }) =>
  COMPARISONS.map(
    (comparison): ScalarFunction => ({
      name: `multiSearch${name}${comparison.suffix}`,
      summary: summary + comparison.note,
      examples: [[`multiSearch${name}${comparison.suffix}('granary', ['oat', 'ry', 'an'])`, result]],
      arity: [2, 2],
      bind: (call) => {
        checkPlainString(call, 0);
        if (!Needles.accepts(call.args[1].type)) badArgument(call, 1, Needles.expected);
        return {
          type,
          run: ([haystacks, needles]) =>
            gather((found) => searchAll(haystacks, needles, comparison, found), needles),
        };
      },
    }),
  ),
);

/** Compiles each pattern once, however many rows have it. */
function regexLists(): (patterns: readonly string[]) => readonly Regex[] {
  const compile = remembering((pattern) => new Regex(pattern, "BAD_ARGUMENTS"));
  let last: readonly string[] = [];
  let regexes: Regex[] = [];
  return (patterns) => {
    if (patterns !== last) [last, regexes] = [patterns, patterns.map(compile)];
    return regexes;
  };
}

/** From 1, in the order in which the patterns' first matches end. */
function matchingIndices(text: string, regexes: readonly Regex[]): number[] {
  const matches = regexes.flatMap((regex, i) => {
    const match = regex.first(text);
    return match ? [{ index: i + 1, end: match.index + match[0].length }] : [];
  });
  return matches.sort((a, b) => a.end - b.end).map(({ index }) => index);
}

const MATCHES = [
  {
    name: "multiMatchAny",
    summary: "Tells whether any of an array of regular expressions matches in a string.",
    result: "1",
    returns: UInt8,
    answer: (text: string, regexes: readonly Regex[]) => Number(regexes.some((regex) => regex.test(text))),
  },
  {
    name: "multiMatchAnyIndex",
    summary: "The index, from 1, of one of an array of regular expressions that matches in a string, or 0.",
    result: "2",
    returns: UInt64,
    answer: (text: string, regexes: readonly Regex[]) => matchingIndices(text, regexes)[0] ?? 0,
  },
  {
    name: "multiMatchAllIndices",
    summary:
      "The indices, from 1 and in no set order, of all of an array of regular expressions that match in a string.",
    result: "[2]",
    returns: array(UInt64),
    answer: matchingIndices,
  },
];

export const multiMatches = MATCHES.map(({ name, summary, result, returns, answer }) =>
  scalar({
    name,
    summary,
    examples: [[`${name}('gate 42', ['^[0-9]', '[0-9]$'])`, result]],
    args: [PlainText, Needles],
    returns,
    prepare: () => {
      const compile = regexLists();
      return (text, patterns) => answer(text, compile(patterns));
    },
  }),
);
