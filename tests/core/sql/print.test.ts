import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseExpression, parseQuery } from "../../../core/sql/parse.ts";
import { printExpression, printQuery } from "../../../core/sql/print.ts";
import { expression, query } from "./trees.ts";

function withoutPositions(tree) {
  if (Array.isArray(tree)) return tree.map(withoutPositions);
  if (tree === null || typeof tree !== "object") return tree;
  const fields = Object.entries(tree).filter(([key]) => key !== "at");
  return Object.fromEntries(fields.map(([key, value]) => [key, withoutPositions(value)]));
}

test.each([
  ["expression", expression, printExpression, parseExpression],
  ["query", query, printQuery, parseQuery],
])("a printed %s parses back to the same tree", async (_, trees, print, parse) => {
  await fc.assert(
    fc.property(trees, (tree) => {
      const sql = print(tree);
      expect(withoutPositions(parse(sql)), sql).toEqual(withoutPositions(tree));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["a+b*c", "a + (b * c)"],
  ["plus(a,1)", "plus(a, 1)"],
  ["a between 1 and 2", "(a >= 1) AND (a <= 2)"],
  ["a||'x'", "concat(a, 'x')"],
  ["a::Int8", "CAST(a, 'Int8')"],
  ["not a in (1)", "NOT (a IN (1))"],
  ["-(1)", "-(1)"],
  ["arrayMap(x->x+1, [a])", "arrayMap(x -> (x + 1), [a])"],
])("%s prints as %s", (sql, printed) => {
  expect(printExpression(parseExpression(sql))).toBe(printed);
});
