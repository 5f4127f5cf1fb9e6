import { expect, test } from "vitest";
import { expandBraces, globMatcher } from "../../../core/files/glob.ts";

test.each([
  ["a/*.csv", ["a/.csv", "a/x.csv"], ["a/b/x.csv", "a/x.csv.gz", "a/xcsv"]],
  ["a/**/x", ["a/x", "a/b/x", "a/b/c/x"], ["a/bx", "ax"]],
  ["a/**.csv", ["a/x.csv", "a/b/x.csv"], ["x.csv"]],
  ["a?c", ["abc", "a😀c"], ["ac", "a/c"]],
  ["{a,bb}-{08..11}", ["a-08", "bb-11"], ["a-8", "b-09", "a-12"]],
  ["*a*a*a*a*a*a*a*a*a*a*b", [`${"a".repeat(200)}b`], ["a".repeat(200)]],
])("%s", (pattern, matching, others) => {
  expect([...matching, ...others].filter(globMatcher(pattern))).toEqual(matching);
});

test("braces are bounded", () => {
  expect(expandBraces("{9..11}{a,}")).toEqual(["9a", "9", "10a", "10", "11a", "11"]);
  expect(() => expandBraces("{1..999999999999}")).toThrow("more than");
  expect(() => expandBraces("{1..999}{1..999}")).toThrow("more than");
});
