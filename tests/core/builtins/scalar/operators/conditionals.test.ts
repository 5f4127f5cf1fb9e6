import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as t from "../../../../../core/columns/types.ts";
import { anyType, valueOfType } from "../../../../support/arbitraries.ts";
import { apply, testExpressions } from "../../../../support/functions.ts";

const ROWS = 35;
const operand = (type, value = valueOfType(type)) =>
  fc.oneof(
    fc.array(value, { minLength: ROWS, maxLength: ROWS }).map((values) => ({ type, values })),
    value.map((constant) => ({ type, constant })),
  );
const condition = operand(t.nullable(t.UInt8), fc.constantFrom(0, 1, 128, null));
const rowOf = (args, row) => args.map(({ values, constant }) => (values ? values[row] : constant));

test.each([
  ["and", (row) => (row.includes(0) ? 0 : row.includes(null) ? null : 1)],
  ["or", (row) => (row.some(Boolean) ? 1 : row.includes(null) ? null : 0)],
  ["xor", (row) => (row.includes(null) ? null : row.filter(Boolean).length % 2)],
])("%s follows three-valued logic", async (name, model) => {
  await fc.assert(
    fc.property(fc.array(condition, { minLength: 2, maxLength: 4 }), (args) => {
      const { values } = apply(name, ...args);
      expect(values).toEqual(values.map((_, row) => model(rowOf(args, row))));
    }),
  );
});

test("multiIf picks the first true branch, whatever the type", async () => {
  const calls = anyType.chain((type) =>
    fc.tuple(condition, operand(type), condition, operand(type), operand(type)),
  );
  const model = ([first, a, second, b, otherwise]) => (first ? a : second ? b : otherwise);
  await fc.assert(
    fc.property(calls, (args) => {
      const { values } = apply("multiIf", ...args);
      expect(values).toEqual(values.map((_, row) => model(rowOf(args, row))));
    }),
  );
});

testExpressions([
  ["number > 0 AND true", "false true true"],
  ["NOT number", "1 0 0"],
  ["'a' AND 1", "ILLEGAL_TYPE_OF_ARGUMENT"],
  ["number != 0 AND intDiv(2, number) = 1", "0 0 1"],
  ["number = 0 OR 2 % number", "1 0 0"],
  ["if(number = 0, 0, intDiv(2, number))", "0 2 1"],
  ["multiIf(number = 0, 7, intDiv(2, number) > 0, 8, throwIf(number > 0))", "7 8 8"],
  ["if(number < 2, toDecimal32(9999999, 2) * (number + 1), 0)", "9999999 19999998 0"],
  ["if(number = 1, -1, 10000000000)", "10000000000 -1 10000000000"],
  ["CASE number WHEN 1 THEN 1 ELSE 'a' END", "NO_COMMON_TYPE"],
  ["multiIf(1, 2, 0, 4)", "NUMBER_OF_ARGUMENTS_DOESNT_MATCH"],
  ["CASE nullIf(number, 0) WHEN NULL THEN 'none' WHEN 1 THEN 'one' END", "none one \\N"],
  ["coalesce(nullIf(number, 0), NULL, 7)", "7 1 2"],
  ["toTypeName(ifNull(nullIf(number, 0), 7))", "UInt64"],
  ["greatest(number, -1)", "0 1 2"],
  ["least(nullIf(number, 0), 1, NULL)", "1"],
  ["least(toFloat64(number), nan, 1)", "0 1 1"],
  ["greatest(toString(number), '1')", "1 1 2"],
]);
