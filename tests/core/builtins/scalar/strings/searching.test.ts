import * as fc from "fast-check";
import { RE2JS } from "re2js";
import { expect, test } from "vitest";
import { Regex } from "../../../../../core/builtins/scalar/strings/regex.ts";
import { Str } from "../../../../../core/columns/types.ts";
import { apply, testExpressions } from "../../../../support/functions.ts";

const spelledWith = (units, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength, size: "max" });
const subjects = fc.array(spelledWith([..."aaab ,"], 0, 40), { minLength: 1, maxLength: 12 });
const constant = (text) => ({ type: Str, constant: text });

test("splitting, replacing and finding tokens agree with JavaScript's strings", async () => {
  await fc.assert(
    fc.property(subjects, spelledWith([..."ab"], 1, 3), (values, sought) => {
      const column = { type: Str, values };
      expect(apply("splitByString", constant(sought), column).values).toEqual(
        values.map((value) => value.split(sought)),
      );
      expect(apply("replaceAll", column, constant(sought), constant("<>")).values).toEqual(
        values.map((value) => value.replaceAll(sought, "<>")),
      );
      expect(apply("hasToken", column, constant(sought)).values).toEqual(
        values.map((value) => Number(value.split(/[ ,]/).includes(sought))),
      );
    }),
    { numRuns: 300 },
  );
});

test("the first match and its groups are RE2's, whichever engine finds them", async () => {
  const atom = fc.constantFrom("", "a", "b", ".", "a*", "a*?", "b+", "[^a]?", "a??", "a|", "|b", "^", "$");
  const run = fc.array(atom, { maxLength: 2 }).map((atoms) => atoms.join(""));
  const patterns = fc
    .tuple(run, run, fc.constantFrom("", "?"), run)
    .map(([a, b, optional, c]) => `${a}(${b})${optional}${c}`);
  await fc.assert(
    fc.property(patterns, spelledWith([..."aab"], 0, 5), (pattern, subject) => {
      const reference = RE2JS.compile(pattern, RE2JS.DOTALL).matcher(subject);
      const expected = reference.find()
        ? [reference.start(), reference.group(), reference.group(1) ?? ""]
        : null;
      const match = new Regex(pattern).first(subject);
      expect(match && [match.index, match[0], match[1] ?? ""]).toEqual(expected);
    }),
    { numRuns: 1500 },
  );
});

// Each of these would take minutes, or all the memory, if it were done naively.
testExpressions([
  ["extract(repeat('a', 20000), '(a+)+b')", ""],
  ["length(replaceRegexpAll(repeat('a', 20000), '(a|a)*b', ''))", "20000"],
  ["repeat('a', 1000000) LIKE '%a%a%a%a%b%'", "0"],
  ["extractTextFromHTML(repeat('<script <!--', 80000))", ""],
  ["length(extractURLParameter('?' || repeat('a=', 500000), 'b'))", "0"],
  ["leftPad('a', 1000001)", "TOO_LARGE_STRING_SIZE"],
  ["space(1000001)", "TOO_LARGE_STRING_SIZE"],
  ["printf('%999999999d', 1)", "BAD_ARGUMENTS"],
  ["editDistance(repeat('a', 70000), repeat('b', 70000))", "TOO_LARGE_STRING_SIZE"],
  ["base58Encode(repeat('a', 1000000))", "TOO_LARGE_STRING_SIZE"],
]);
