import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as t from "../../../../../core/columns/types.ts";
import { scalarTypes, valueOfType } from "../../../../support/arbitraries.ts";
import { apply, testExpressions } from "../../../../support/functions.ts";

test("IN finds exactly the members, in short lists and long ones", async () => {
  const calls = fc.constantFrom(...scalarTypes).chain((type) => {
    const list = fc.array(valueOfType(type), { maxLength: 14, size: "max" });
    return fc.tuple(fc.constant(type), list, list);
  });
  await fc.assert(
    fc.property(calls, ([type, members, others]) => {
      const values = [...others, ...members];
      const found = apply("in", { type, values }, { type: t.array(type), constant: members }).values;
      expect(found).toEqual(
        values.map((value) => Number(members.some((member) => Object.is(member, value)))),
      );
    }),
  );
});

testExpressions([
  ["toUInt8(number) IN (1, 258, -1, 0.5)", "0 1 0"],
  ["number NOT IN (1, NULL)", "1 0 1"],
  ["nullIf(number, 0) IN (0, 1, NULL)", "\\N 1 0"],
  ["number IN ()", "0"],
  ["number IN ('1', '2')", "0 1 1"],
  ["number IN ('one')", "TYPE_MISMATCH"],
  ["toDate(number) IN ('1970-01-02')", "0 1 0"],
  ["(number, 'a') IN (1, 'a')", "0 1 0"],
  ["(number, nullIf(number, 0)) IN ((0, NULL), (2, 2))", "0 0 1"],
  ["(number, 1) IN ((1, 1, 1), (2, 2, 2))", "INCORRECT_ELEMENT_OF_SET"],
  ["[number] IN ([1], [2])", "0 1 1"],
  ["number IN (SELECT number * 2 FROM numbers(100000))", "1 0 1"],
  ["number IN (number * 2, 2)", "1 0 1"],
  ["1 IN range(number)", "0 0 1"],
]);
