import * as fc from "fast-check";
import { RE2JS } from "re2js";
import { expect, test } from "vitest";
import { likePrefix } from "../../../../../core/builtins/scalar/strings/like-pattern.ts";
import { nativeRegex } from "../../../../../core/builtins/scalar/strings/native-regex.ts";
import { textToByteString } from "../../../../../core/columns/bytes.ts";
import { Str } from "../../../../../core/columns/types.ts";
import { apply, testExpressions } from "../../../../support/functions.ts";

const spelledWith = (units, maxLength) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: "max" });
const subjects = fc.array(spelledWith([..."aaabB\n"], 40), { minLength: 1, maxLength: 12 });
const applyTo = (name, values, constant) =>
  apply(name, { type: Str, values }, { type: Str, constant }).values;

test("searches agree with JavaScript's, and never run from one row into the next", async () => {
  await fc.assert(
    fc.property(subjects, fc.oneof(spelledWith([..."ab"], 4), spelledWith(["a"], 20)), (values, needle) => {
      expect(applyTo("position", values, needle)).toEqual(
        values.map((value) => BigInt(value.indexOf(needle) + 1)),
      );
      expect(applyTo("startsWith", values, needle)).toEqual(
        values.map((value) => Number(value.startsWith(needle))),
      );
      expect(applyTo("endsWith", values, needle)).toEqual(
        values.map((value) => Number(value.endsWith(needle))),
      );
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["like", "s"],
  ["ilike", "si"],
])("%s agrees with the regular expression that it stands for", async (name, flags) => {
  await fc.assert(
    fc.property(subjects, spelledWith([..."ab%%_"], 5), (values, pattern) => {
      const model = new RegExp(`^${pattern.replaceAll("%", ".*").replaceAll("_", ".")}$`, flags);
      expect(applyTo(name, values, pattern)).toEqual(values.map((value) => Number(model.test(value))));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["ab", "ab", "nothing"],
  ["ab%%", "ab", "anything"],
  ["a\\%b%", "a%b", "anything"],
  ["a\\b_", "a\\b", "pattern"],
  ["%a", "", "pattern"],
])("the prefix of %s", (pattern, prefix, rest) => {
  expect(likePrefix(pattern)).toEqual({ prefix, rest });
});

function compiledIfValid(pattern) {
  try {
    return RE2JS.compile(pattern, RE2JS.DOTALL);
  } catch {
    return undefined;
  }
}

function findsSame({ regex, needsAscii, findsSameMatch }, reference, text) {
  const bytes = textToByteString(text);
  if (needsAscii && bytes !== text) return true;
  regex.lastIndex = 0;
  const [match, matcher] = [regex.exec(bytes), reference.matcher(text)];
  if (!matcher.find()) return match === null;
  if (!match || !findsSameMatch) return match !== null;
  return match.every((group, i) => (group ?? "") === textToByteString(matcher.group(i) ?? ""));
}

test("RegExp agrees with RE2 on every pattern that it is trusted with", async () => {
  const syntax = [
    ..."aaabbBя😀...^$|**++?()[]-{}",
    "(?:",
    "(?i)",
    "[^a]",
    "[a-b]",
    "[\\d-a]",
    "{2}",
    "{1,2}",
    "\\b",
    "\\W",
    "\\s",
    "\\.",
    "\\d",
  ];
  let trusted = 0;
  const agrees = (pattern, values) => {
    const reference = compiledIfValid(pattern);
    if (!reference) return true;
    const native = nativeRegex(pattern);
    if (native) trusted++;
    return !native || values.every((value) => findsSame(native, reference, value));
  };
  const texts = fc.array(spelledWith([..."aabB1-.\n\v яя€😀"], 5), { minLength: 8 });
  await fc.assert(fc.property(spelledWith(syntax, 6), texts, agrees), { numRuns: 3000 });
  expect(trusted).toBeGreaterThan(500);
});

test("RegExp is not trusted where it could backtrack without bound", () => {
  for (const pattern of [
    "(a+)+b",
    "(a|a)*b",
    "(?:aa){2,}b",
    `${"a?".repeat(30)}b`,
    `${"(a|a)".repeat(30)}b`,
  ]) {
    expect(nativeRegex(pattern), pattern).toBeUndefined();
  }
  expect(nativeRegex("a*a*a*a*b").longest).toBeLessThan(20);
});

testExpressions([
  ["'1' LIKE toString(number)", "0 1 0"],
  ["concat(toString(number), '%') NOT LIKE '1\\\\%'", "1 0 1"],
  ["'é' LIKE '_'", "1"],
  ["'É' ILIKE 'é'", "1"],
  ["'a' LIKE 'a\\\\'", "CANNOT_PARSE_ESCAPE_SEQUENCE"],
  ["match(concat('a', char(number * 127), 'b'), '^a.b$')", "1 1 0"],
  ["match('a\\xFFb', 'b$')", "1"],
  ["match('a\\xFFb', '^b')", "0"],
  ["match('\\xFF', '^\\xFF+$')", "1"],
  ["match(repeat('a', 5000), '(a+)+b')", "0"],
  ["match('a', concat(repeat('a', 40000), '.'))", "0"],
  ["match('a', '(?=a)')", "CANNOT_COMPILE_REGEXP"],
]);
