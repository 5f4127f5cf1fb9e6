import { bytesOf, isValidUtf8 } from "../../../columns/bytes.ts";
import { Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { joinItems, textColumn } from "../../../formats/text/compose.ts";
import { splitAtSubstring } from "../../../kernels/string-search.ts";
import { bindRows, scalar } from "../declare.ts";
import type { Binding, ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { constant, Text } from "../parameters.ts";
import { NOT_ASCII, UNITS } from "./characters.ts";
import { type Match, Regex, remembering } from "./regex.ts";
import { constantString } from "./text.ts";

// The replacement is passed as a function, in whose result JavaScript gives `$` no meaning.

export const replaceOne = scalar({
  name: "replaceOne",
  summary: "Replaces the first occurrence of a substring.",
  examples: [["replaceOne('a-b-c', '-', '+')", "a+b-c"]],
  args: [Text, Text, Text],
  returns: Str,
  row: (text, sought, replacement) => (sought ? text.replace(sought, () => replacement) : text),
});

export const replaceAll: ScalarFunction = {
  name: "replaceAll",
  aliases: ["replace"],
  summary: "Replaces every occurrence of a substring.",
  examples: [["replaceAll('a-b-c', '-', '+')", "a+b+c"]],
  arity: [3, 3],
  bind: (call) => {
    const byRows = bindRows(call, {
      args: [Text, Text, Text],
      returns: Str,
      row: (text, sought, replacement) => (sought ? text.replaceAll(sought, () => replacement) : text),
    });
    const [, sought, replacement] = call.args.map(({ constant }) => constant as string | undefined);
    if (!sought || replacement === undefined) return byRows;
    const run: Binding["run"] = ([strings]) => {
      const { pieces, lists } = splitAtSubstring(stringOperand(strings), bytesOf(sought));
      return joinItems(textColumn(pieces), lists, ["", replacement, ""]);
    };
    return { type: Str, run };
  },
};

/** Fixed text, and the numbers of the groups that go between it. */
type Template = readonly (string | number)[];

/** A backslash before anything but a digit is dropped. */
function parseTemplate(replacement: string): Template {
  return replacement
    .split(/\\(.?)/s)
    .map((piece, i) => (i % 2 && /\d/.test(piece) ? Number(piece) : piece))
    .filter((piece) => piece !== "");
}

function checkGroups(template: Template, { groupCount }: Regex): void {
  for (const piece of template) {
    if (typeof piece === "number" && piece > groupCount) {
      fail(
        "BAD_ARGUMENTS",
        `The replacement names group ${piece}, but the regular expression has only ${groupCount}`,
      );
    }
  }
}

function substitute(text: string, matches: readonly (Match | null)[], template: Template): string {
  let result = "";
  let from = 0;
  for (const match of matches) {
    if (!match) break;
    result += text.slice(from, match.index);
    for (const piece of template) result += typeof piece === "number" ? (match[piece] ?? "") : piece;
    from = match.index + match[0].length;
  }
  return result + text.slice(from);
}

export const regexReplacements = (["One", "All"] as const).map((extent) =>
  scalar({
    name: `replaceRegexp${extent}`,
    aliases: extent === "All" ? ["REGEXP_REPLACE"] : [],
    summary: `Replaces ${extent === "All" ? "every" : "the first"} match of a regular expression. In the replacement, \`\\1\` to \`\\9\` stand for groups and \`\\0\` for the match.`,
    examples: [
      [`replaceRegexp${extent}('a1 b2', '(.)([0-9])', '\\\\2\\\\1')`, extent === "All" ? "1a 2b" : "1a b2"],
    ],
    args: [Text, Text, Text],
    returns: Str,
    prepare: () => {
      const regexOf = remembering((pattern) => new Regex(pattern, "BAD_ARGUMENTS"));
      const templateOf = remembering(parseTemplate);
      return (text, pattern, replacement) => {
        if (pattern === "") return text;
        const [regex, template] = [regexOf(pattern), templateOf(replacement)];
        checkGroups(template, regex);
        return substitute(text, extent === "All" ? regex.all(text) : [regex.first(text)], template);
      };
    },
  }),
);

export const translations = UNITS.map(({ suffix, split }) =>
  scalar({
    name: `translate${suffix}`,
    summary: `Replaces each ${suffix ? "code point" : "ASCII character"} of one list by the one at its place in another, or removes it if that list is too short.`,
    examples: [[`translate${suffix}('a-b.c', '-.', '+')`, "a+bc"]],
    args: [Text, constant(Text), constant(Text)],
    returns: ([type], call) => {
      if (type.kind === "String") return Str;
      const keepsLength = !suffix && constantString(call, 1).length === constantString(call, 2).length;
      return keepsLength
        ? type
        : fail("BAD_ARGUMENTS", `Function ${call.name} might change the length of a FixedString`);
    },
    prepare: (call) => {
      const lists = [constantString(call, 1), constantString(call, 2)];
      if (lists.some((list) => (suffix ? !isValidUtf8(list) : NOT_ASCII.test(list)))) {
        fail("BAD_ARGUMENTS", `The lists of function ${call.name} must be ${suffix ? "UTF-8" : "ASCII"}`);
      }
      const [from, to] = lists.map(split);
      if (to.length > from.length)
        fail("BAD_ARGUMENTS", `Function ${call.name} has more replacements than characters to replace`);
      const replacements = new Map<string, string>();
      for (let i = 0; i < from.length; i++) replacements.set(from[i], to[i] ?? "");
      return (text) => Array.from(split(text), (unit) => replacements.get(unit) ?? unit).join("");
    },
  }),
);
