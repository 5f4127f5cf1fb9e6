import * as fc from "fast-check";
import { expect, test } from "vitest";
import { scalarTypes, valueOfType } from "../../../../support/arbitraries.ts";
import { apply, testExpressions } from "../../../../support/functions.ts";

const EXACT = {
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  multiply: (a, b) => a * b,
  bitAnd: (a, b) => a & b,
  bitOr: (a, b) => a | b,
  bitXor: (a, b) => a ^ b,
};

function operands(types, rows = 37) {
  const operand = fc.constantFrom(...types).chain((type) =>
    fc.oneof(
      fc.array(valueOfType(type), { minLength: rows, maxLength: rows }).map((values) => ({ type, values })),
      valueOfType(type).map((constant) => ({ type, constant })),
    ),
  );
  return fc.tuple(operand, operand);
}

function expectExact(name, [a, b], exact) {
  const { type, values } = apply(name, a, b);
  const at = ({ values, constant }, row) => BigInt(constant ?? values[row]);
  const wrap = type.signed ? BigInt.asIntN : BigInt.asUintN;
  expect(values.map(BigInt)).toEqual(values.map((_, row) => wrap(type.bits, exact(at(a, row), at(b, row)))));
}

const integers = scalarTypes.filter(({ kind }) => kind === "Integer");

test.each(Object.entries(EXACT))("%s on integers is exact, up to wrapping", async (name, exact) => {
  await fc.assert(fc.property(operands(integers), (args) => expectExact(name, args, exact)));
});

test.each([true, false])("division of integers truncates (signed: %s)", async (signed) => {
  await fc.assert(
    fc.property(operands(integers.filter((type) => type.signed === signed)), (args) => {
      const overflows = (a, b) => b === -1n && a === -(2n ** BigInt(args[0].type.bits - 1));
      expectExact("intDivOrZero", args, (a, b) => (b === 0n || overflows(a, b) ? 0n : a / b));
      expectExact("moduloOrZero", args, (a, b) => (b === 0n ? 0n : a % b));
    }),
  );
});

testExpressions([
  ["toTypeName(toUInt8(number) * 2)", "UInt16"],
  ["toTypeName(number - 1)", "Int64"],
  ["toTypeName(toInt32(number) % toInt32(5))", "Int64"],
  ["toTypeName(toFloat32(number) + 1)", "Float64"],
  ["toTypeName(CAST(number, 'Decimal(12, 3)') * 3)", "Decimal(12, 3)"],
  ["toTypeName(toDecimal32(number, 2) * toDecimal64(1, 3))", "Decimal(18, 5)"],
  ["1 / number", "inf 1 0.5"],
  ["7.5 % number", "nan 0.5 1.5"],
  ["intDiv(7, number)", "ILLEGAL_DIVISION"],
  ["intDiv(7, nullIf(number, 0))", "\\N 7 3"],
  ["intDiv(toInt8(-128), -1)", "ILLEGAL_DIVISION"],
  ["intDiv(7.5, number + 1)", "7 3 2"],
  ["toDecimal32(number, 2) + toDecimal64('0.125', 3)", "0.125 1.125 2.125"],
  ["toDecimal128(number, 2) / 3", "0 0.33 0.66"],
  ["1 / toDecimal32(number + 1, 2)", "1 0.5 0.33"],
  ["toDecimal32(9999999, 2) * (number + 1)", "DECIMAL_OVERFLOW"],
  ["toDecimal64('900000000000000000', 0) * (number + 9)", "DECIMAL_OVERFLOW"],
  ["toDate('2026-02-28') + number", "2026-02-28 2026-03-01 2026-03-02"],
  ["toIntervalMonth(number) + toDate('2026-01-31')", "2026-01-31 2026-02-28 2026-03-31"],
  ["toDate('2026-01-02') - (INTERVAL 1 DAY + INTERVAL 2 HOUR)", "2025-12-31 22:00:00"],
  ["toDateTime64(number, 3) - toDateTime64('1970-01-01 00:00:00.5', 1)", "-0.5 0.5 1.5"],
  ["toDate(number) * 2", "ILLEGAL_TYPE_OF_ARGUMENT"],
  ["[1, 2] * number", "[0,0] [1,2] [2,4]"],
  ["range(number) + [1]", "SIZES_OF_ARRAYS_DONT_MATCH"],
  ["-((1, 2) + (number, 0.5))", "(-1,-2.5) (-2,-2.5) (-3,-2.5)"],
  ["(1, 2) * (number, 4)", "8 9 10"],
  ["-toFloat64(number)", "-0 -1 -2"],
  ["abs(toInt128(number) - 1)", "1 0 1"],
  ["sign(number - 1)", "-1 0 1"],
  ["bitShiftLeft(1, toUInt8(number + 6))", "64 128 0"],
  ["bitShiftRight(toInt128(-8), number)", "-8 -4 -2"],
  ["bitShiftLeft(1, number - 1)", "ARGUMENT_OUT_OF_BOUND"],
]);
