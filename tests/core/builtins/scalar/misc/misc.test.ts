import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Int8, isNumber } from "../../../../../core/columns/types.ts";
import { scalarTypes, valueOfType } from "../../../../support/arbitraries.ts";
import { apply, testExpressions } from "../../../../support/functions.ts";

test.each(["round", "floor", "ceil", "trunc"])(
  "%s gives the same for constant places as for a column of them",
  async (name) => {
    const numbers = fc
      .constantFrom(...scalarTypes.filter(isNumber))
      .chain((type) => fc.array(valueOfType(type), { minLength: 1 }).map((values) => ({ type, values })));
    await fc.assert(
      fc.property(numbers, fc.integer({ min: -20, max: 4 }), (column, places) => {
        const byRows = apply(name, column, { type: Int8, values: column.values.map(() => places) });
        expect(apply(name, column, { type: Int8, constant: places }).values).toEqual(byRows.values);
      }),
    );
  },
);

testExpressions([
  ["round(number + 0.5)", "0 2 2"],
  ["round(1.375, number)", "1 1.4 1.38"],
  ["round(toFloat32(1.255), 2)", "1.26"],
  ["round(toInt16(number) * -5, -1)", "0 -10 -10"],
  ["round(toDecimal64('-2.55', 2), number)", "-3 -2.6 -2.55"],
  ["floor(-15, -toInt8(number))", "-15 -20 -100"],
  ["ceil(toDecimal32('1.01', 2), number)", "2 1.1 1.01"],
  ["round(1.5, 100000)", "ARGUMENT_OUT_OF_BOUND"],
  ["pow(number, nan)", "nan 1 nan"],
  ["sqrt(toDecimal32(number * number, 2))", "0 1 2"],
  ["isInfinite(1 / number)", "1 0 0"],
  ["throwIf(number = 2)", "FUNCTION_THROW_IF_VALUE_IS_NON_ZERO"],
  ["if(number > 5, throwIf(1), 7)", "7"],
  ["isConstant(toTypeName(number))", "1"],
]);
