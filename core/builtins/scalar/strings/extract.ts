/** What a constant regular expression finds in a string. A group that took no part gives an empty string. */

import { array, Str, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scalar } from "../declare.ts";
import type { Call } from "../function.ts";
import { optional, Text, Whole } from "../parameters.ts";
import { type Match, Regex } from "./regex.ts";
import { constantString, PlainText } from "./text.ts";

const regexOf = (call: Call): Regex => new Regex(constantString(call, 1));

function regexWithGroups(call: Call): Regex {
  const regex = regexOf(call);
  if (regex.groupCount === 0)
    fail("BAD_ARGUMENTS", `The regular expression of function ${call.name} has no groups`);
  return regex;
}

const groupsOf = (match: Match): string[] => match.slice(1).map((group) => group ?? "");

const firstGroup = (match: Match): string => (match.length > 1 ? (match[1] ?? "") : match[0]);

function beforeEmptyMatch(matches: Match[]): Match[] {
  const end = matches.findIndex((match) => match[0] === "");
  return end < 0 ? matches : matches.slice(0, end);
}

export const extract = scalar({
  name: "extract",
  summary:
    "The first group of the first match, or the whole match if there are no groups, or an empty string.",
  examples: [["extract('gate 42', '([0-9]+)')", "42"]],
  args: [PlainText, Text],
  returns: Str,
  prepare: (call) => {
    const regex = regexOf(call);
    return (text) => {
      const match = regex.first(text);
      return match ? firstGroup(match) : "";
    };
  },
});

export const extractAll = scalar({
  name: "extractAll",
  summary:
    "The first group of each match, or the whole match if there are no groups. An empty match ends the list.",
  examples: [["extractAll('1 of 23', '[0-9]+')", "['1','23']"]],
  args: [PlainText, Text],
  returns: array(Str),
  prepare: (call) => {
    const regex = regexOf(call);
    return (text) => beforeEmptyMatch(regex.all(text)).map(firstGroup);
  },
});

export const regexpExtract = scalar({
  name: "regexpExtract",
  aliases: ["REGEXP_EXTRACT", "REGEXP_SUBSTR"],
  summary: "A group of the first match, by its number: 1 unless given, and 0 for the whole match.",
  examples: [["regexpExtract('rye=7', '([a-z]+)=([0-9])', 2)", "7"]],
  args: [PlainText, Text, optional(Whole)],
  returns: Str,
  prepare: (call) => {
    const regex = regexOf(call);
    const { groupCount } = regex;
    return (text, _pattern, group = Math.min(groupCount, 1)) => {
      if (group < 0 || group > groupCount) {
        fail("INDEX_OF_POSITIONAL_ARGUMENT_IS_OUT_OF_RANGE", `The regular expression has no group ${group}`);
      }
      return regex.first(text)?.[group] ?? "";
    };
  },
});

export const extractGroups = scalar({
  name: "extractGroups",
  summary: "The groups of the first match, or an empty array.",
  examples: [["extractGroups('a=1 b=2', '(.)=(.)')", "['a','1']"]],
  args: [Text, Text],
  returns: array(Str),
  prepare: (call) => {
    const regex = regexWithGroups(call);
    return (text) => {
      const match = regex.first(text);
      return match ? groupsOf(match) : [];
    };
  },
});

export const extractAllGroupsVertical = scalar({
  name: "extractAllGroupsVertical",
  aliases: ["extractAllGroups"],
  summary: "For each match, an array of its groups.",
  examples: [["extractAllGroupsVertical('a=1 b=2', '(.)=(.)')", "[['a','1'],['b','2']]"]],
  args: [Text, Text],
  returns: array(array(Str)),
  prepare: (call) => {
    const regex = regexWithGroups(call);
    return (text) => regex.all(text, text.length - 1).map(groupsOf);
  },
});

export const extractAllGroupsHorizontal = scalar({
  name: "extractAllGroupsHorizontal",
  summary: "For each group, an array of what it holds in each match.",
  examples: [["extractAllGroupsHorizontal('a=1 b=2', '(.)=(.)')", "[['a','b'],['1','2']]"]],
  args: [Text, Text],
  returns: array(array(Str)),
  prepare: (call) => {
    const regex = regexWithGroups(call);
    const most = call.context.settings.regexp_max_matches_per_row;
    return (text) => {
      const matches = regex.all(text, text.length - 1);
      if (matches.length > most) {
        fail(
          "TOO_LARGE_ARRAY_SIZE",
          `A row has more than ${most} matches, which regexp_max_matches_per_row allows`,
        );
      }
      return Array.from({ length: regex.groupCount }, (_, i) => matches.map((match) => match[i + 1] ?? ""));
    };
  },
});

export const matchCounts = ["", "CaseInsensitive"].map((suffix) =>
  scalar({
    name: `countMatches${suffix}`,
    summary: `The number of matches that are not empty${suffix ? ", in any letter case" : ""}.`,
    examples: [[`countMatches${suffix}('Rye rye', 'r.e')`, suffix ? "2" : "1"]],
    args: [Text, Text],
    returns: UInt64,
    prepare: (call) => {
      const regex = new Regex((suffix ? "(?i)" : "") + constantString(call, 1));
      if (call.context.settings.count_matches_stop_at_empty_match)
        return (text) => beforeEmptyMatch(regex.all(text)).length;
      return (text) => regex.all(text).filter((match) => match[0] !== "").length;
    },
  }),
);
