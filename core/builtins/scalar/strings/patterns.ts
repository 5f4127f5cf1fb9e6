/** LIKE and `match`. A pattern that needs no regular expression is answered by a search over the bytes. */

import { bytesOf } from "../../../columns/bytes.ts";
import { type Column, NumberColumn, plain, StringColumn } from "../../../columns/column.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import { UInt8 } from "../../../columns/types.ts";
import { compareStrings, EQUAL } from "../../../kernels/compare.ts";
import { notMask } from "../../../kernels/logic.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import { changeCase } from "../../../kernels/string-edit.ts";
import { findSubstring, hasAffix, hasInOrder } from "../../../kernels/string-search.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { nonZeroMask, stretched } from "../operands.ts";
import { NOT_ASCII } from "./characters.ts";
import { type LikePiece, parseLike } from "./like-pattern.ts";
import { regexMatcher } from "./regex.ts";
import { checkString, labelReader } from "./text.ts";

/** Gives 1 or 0 for each string. */
type Filter = (strings: StringColumn) => Uint8Array;

const REGEX_SYNTAX = /[\\^$.|?*+()[\]{}]/g;

function containing(literal: string): Filter {
  const needle = bytesOf(literal);
  return (strings) => nonZeroMask(findSubstring(strings, needle));
}

function byRegex(pattern: string): Filter {
  const matches = regexMatcher(pattern);
  return (strings) =>
    new Uint8Array(valuesOf(strings).map((subject) => (matches(subject as string) ? 1 : 0)));
}

/** Runs `exact` only on the strings that pass `quick`. */
function narrowed(quick: Filter, exact: Filter): Filter {
  return (strings) => {
    const mask = quick(strings);
    const candidates = rowsWhere(mask);
    const verdicts = exact(strings.take(candidates));
    for (let i = 0; i < candidates.length; i++) mask[candidates[i]] = verdicts[i];
    return mask;
  };
}

function regexFilter(pattern: string): Filter {
  return pattern.search(REGEX_SYNTAX) < 0 ? containing(pattern) : byRegex(pattern);
}

function likeFilter(pattern: string): Filter {
  const pieces = parseLike(pattern);
  const literals = pieces.flatMap((piece) => (typeof piece === "object" ? [piece.literal] : []));
  const longest = literals.reduce((a, b) => (b.length > a.length ? b : a), "");
  const literal = stringsOf([longest]);
  switch (pieces.map((piece) => (typeof piece === "object" ? "a" : piece)).join("")) {
    case "":
    case "a":
      return (strings) => compareStrings(EQUAL, strings, literal, strings.length);
    case "%":
    case "a%":
      return (strings) => hasAffix("start", strings, literal, strings.length);
    case "%a":
      return (strings) => hasAffix("end", strings, literal, strings.length);
    case "%a%":
      return containing(longest);
    default:
      return pieces.includes("_")
        ? narrowed(containing(longest), byRegex(regexFor(pieces)))
        : inOrder(pieces);
  }
}

/** For a pattern whose only wildcard is `%`. */
function inOrder(pieces: readonly LikePiece[]): Filter {
  const isEdge = (i: number): boolean => i === 0 || i === pieces.length - 1;
  const literals = stringsOf(
    pieces.flatMap((piece, i) => (typeof piece === "object" ? [piece.literal] : isEdge(i) ? [""] : [])),
  );
  return (strings) => hasInOrder(strings, literals);
}

function caselessLikeFilter(pattern: string): Filter {
  if (NOT_ASCII.test(pattern)) return byRegex(`(?i)${regexFor(parseLike(pattern))}`);
  const filter = likeFilter(pattern.toLowerCase());
  return ({ bytes, offsets }) => filter(new StringColumn(changeCase(bytes, "lower"), offsets));
}

function regexFor(pieces: readonly LikePiece[]): string {
  const last = pieces.length - 1;
  const spelled = pieces.map((piece, i) => {
    if (typeof piece === "object") return piece.literal.replace(REGEX_SYNTAX, "\\$&");
    if (piece === "_") return ".";
    return i === 0 || i === last ? "" : ".*";
  });
  return `${pieces[0] === "%" ? "" : "^"}${spelled.join("")}${pieces[last] === "%" ? "" : "$"}`;
}

function bindFilter(call: Call, filterFor: (pattern: string) => Filter, negated = false): Binding {
  const read = labelReader(call, 0);
  checkString(call, 1);
  const { constant } = call.args[1];
  const filter = constant === undefined ? undefined : filterFor(constant as string);
  const run: Binding["run"] = ([subjects, patterns], rows) => {
    const strings = read(subjects);
    const mask = filter
      ? filter(strings)
      : filterByEachPattern(stretched(strings, rows), patterns, filterFor);
    return stretched(new NumberColumn(negated ? notMask(mask) : mask), rows);
  };
  return { type: UInt8, run };
}

/** Rows that share a pattern are tested together, so it is compiled once. */
function filterByEachPattern(
  strings: Column,
  patterns: Column,
  filterFor: (pattern: string) => Filter,
): Uint8Array {
  const rowsByPattern = new Map<string, number[]>();
  for (const [row, pattern] of (valuesOf(patterns) as string[]).entries()) {
    const rows = rowsByPattern.get(pattern) ?? [];
    rowsByPattern.set(pattern, rows);
    rows.push(row);
  }
  const mask = new Uint8Array(patterns.length);
  for (const [pattern, rows] of rowsByPattern) {
    const verdicts = filterFor(pattern)(plain(strings.take(new Uint32Array(rows))) as StringColumn);
    for (const [i, row] of rows.entries()) mask[row] = verdicts[i];
  }
  return mask;
}

const LIKES = [
  { name: "like", operator: "LIKE", caseless: false, negated: false },
  { name: "notLike", operator: "NOT LIKE", caseless: false, negated: true },
  { name: "ilike", operator: "ILIKE", caseless: true, negated: false },
  { name: "notILike", operator: "NOT ILIKE", caseless: true, negated: true },
];

export const likes = LIKES.map(
  ({ name, operator, caseless, negated }): ScalarFunction => ({
    name,
    summary:
      `Tells whether a string ${negated ? "does not fit" : "fits"} a pattern${caseless ? " in any letter case" : ""}, ` +
      `where \`%\` is any run of characters and \`_\` any one. It is the operator \`${operator}\`.`,
    examples: [[`'Granary' ${operator} 'gr_n%'`, caseless === negated ? "0" : "1"]],
    arity: [2, 2],
    bind: (call) => bindFilter(call, caseless ? caselessLikeFilter : likeFilter, negated),
  }),
);

export const match: ScalarFunction = {
  name: "match",
  aliases: ["REGEXP_MATCHES"],
  summary:
    "Tells whether a regular expression in RE2's syntax matches anywhere in a string. It is the operator `REGEXP`.",
  examples: [["match('gate 42', '[0-9]+$')", "1"]],
  arity: [2, 2],
  bind: (call) => bindFilter(call, regexFilter),
};
