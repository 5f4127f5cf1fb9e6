import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { caster, castValue, exactValue } from "../../../../core/builtins/cast/cast.ts";
import { findCommonType } from "../../../../core/builtins/cast/common-type.ts";
import { DictionaryColumn, NullableColumn } from "../../../../core/columns/column.ts";
import { columnOf, valuesOf } from "../../../../core/columns/convert.ts";
import { QueryError } from "../../../../core/errors.ts";
import { parseType } from "../../../../core/sql/data-type.ts";
import { anyColumn, anyType } from "../../../support/arbitraries.ts";

function outcome(work) {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof QueryError) return thrown.kind;
    throw thrown;
  }
}

describe("casts", () => {
  test.each([
    [300, "Int32", "UInt8", 44],
    [-1, "Int8", "UInt128", 2n ** 128n - 1n],
    [Number.NaN, "Float64", "Int32", "CANNOT_CONVERT_TYPE"],
    [256, "Int32", "Bool", 1],
    [-199, "Decimal(9, 2)", "Decimal(18, 1)", -19n],
    [30000, "Decimal(9, 2)", "Int8", "DECIMAL_OVERFLOW"],
    [3e9, "UInt32", "Decimal(9, 0)", "DECIMAL_OVERFLOW"],
    [80000, "DateTime('Asia/Tokyo')", "Date", 1],
    [-1n, "DateTime64(3)", "Date32", -1],
    [17839, "Date", "DateTime('America/Sao_Paulo')", 1541300400],
    [1700000000, "UInt32", "Date", 19675],
    [-5, "Int8", "DateTime", 0],
    ["300", "String", "Int8", 44],
    ["300", "String", "Nullable(Int8)", null],
    ["x", "String", "Int8", "CANNOT_PARSE_TEXT"],
    ["a\0", "FixedString(2)", "String", "a"],
    ["abc", "String", "FixedString(2)", "TOO_LARGE_STRING_SIZE"],
    [5, "Int8", "Enum8('a' = 1)", "UNKNOWN_ELEMENT_OF_ENUM"],
    [0x01020304, "IPv4", "IPv6", `${"\0".repeat(10)}\xff\xff\x01\x02\x03\x04`],
    [null, "Nullable(Int8)", "Int8", "CANNOT_INSERT_NULL_IN_ORDINARY_COLUMN"],
    [["1", "x"], "Array(String)", "Array(Nullable(Int8))", [1, null]],
    [[1, 2], "Tuple(a Int8, b Int8)", "Tuple(b String, c Int8)", ["2", 0]],
    [[[1], ["x"]], "Tuple(Array(Int8), Array(String))", "Map(Int16, String)", [[1, "x"]]],
  ])("%s from %s to %s", (value, from, to, expected) => {
    expect(outcome(() => castValue(value, parseType(from), parseType(to)))).toEqual(expected);
  });

  test("an impossible pair fails before any value is seen", () => {
    expect(outcome(() => caster(parseType("Int8"), parseType("Array(Int8)")))).toBe("TYPE_MISMATCH");
    expect(outcome(() => caster(parseType("Array(Int8)"), parseType("Array(UUID)")))).toBe("NOT_IMPLEMENTED");
  });

  test("values that no row shows cause no failure", () => {
    const floats = columnOf(parseType("Float64"), [Number.NaN, 2]);
    const hidden = new NullableColumn(floats, new Uint8Array([1, 0]));
    expect(valuesOf(caster(parseType("Nullable(Float64)"), parseType("Nullable(Int8)"))(hidden))).toEqual([
      null,
      2,
    ]);
    const unused = new DictionaryColumn(floats, new Uint32Array([1, 1, 1]));
    expect(valuesOf(caster(parseType("Float64"), parseType("Int8"))(unused))).toEqual([2, 2, 2]);
  });

  test("a column of any encoding converts as its values do one by one", () => {
    const options = fc.record({ accurate: fc.boolean(), orNull: fc.boolean() });
    const property = fc.property(anyColumn, anyType, options, ({ type, column, values }, to, options) => {
      const convert = outcome(() => caster(type, to, options));
      if (typeof convert === "string") return;
      const each = values.map((value) => outcome(() => [castValue(value, type, to, options)]));
      const whole = outcome(() => valuesOf(convert(column)));
      if (each.every(Array.isArray)) expect(whole).toEqual(each.map(([value]) => value));
      else expect(each).toContain(whole);
    });
    return fc.assert(property, { numRuns: 300 });
  });
});

test.each([
  [200, "Int32", "UInt8", 200],
  [300, "Int32", "UInt8", undefined],
  [2.5, "Float64", "UInt8", undefined],
  [2n ** 53n + 1n, "Int64", "Float64", undefined],
  [1.1, "Float64", "Decimal(9, 2)", 110],
  [1.15, "Float64", "Decimal(9, 1)", undefined],
  [70000, "UInt32", "Date", undefined],
  [86401, "DateTime", "Date", undefined],
  ["257", "String", "UInt8", undefined],
  ["1.0", "String", "UInt8", "TYPE_MISMATCH"],
  ["1970-01-02", "String", "Date", 1],
  ["1970-01-02 10:00:00", "String", "Date", "TYPE_MISMATCH"],
  ["b", "String", "Enum8('a' = 1)", undefined],
  [[1, 300], "Array(UInt16)", "Array(UInt8)", undefined],
  [null, "Nullable(Nothing)", "UInt8", undefined],
])("the exact value of %s from %s as %s", (value, from, to, expected) => {
  expect(outcome(() => exactValue(value, parseType(from), parseType(to)))).toEqual(expected);
});

test.each([
  ["UInt8", "Int8", "Int16"],
  ["UInt64", "Int8", undefined],
  ["UInt128", "Int8", "Int256"],
  ["Float32", "Int32", "Float64"],
  ["Float64", "Int64", undefined],
  ["Decimal(5, 2)", "UInt32", "Decimal(18, 2)"],
  ["Decimal(5, 2)", "Float32", undefined],
  ["Date32", "DateTime", "DateTime64(0)"],
  ["Date", "DateTime('UTC')", "DateTime('UTC')"],
  ["FixedString(2)", "Enum8('a' = 1)", "String"],
  ["LowCardinality(String)", "Nullable(Nothing)", "Nullable(String)"],
  ["Array(Nothing)", "Array(Nullable(Int8))", "Array(Nullable(Int8))"],
  ["Array(Int8)", "Nullable(Nothing)", undefined],
  ["Tuple(a Int8)", "Tuple(b UInt8)", "Tuple(Int16)"],
  ["IntervalDay", "IntervalHour", "IntervalHour"],
  ["IntervalDay", "IntervalMonth", undefined],
])("the common type of %s and %s is %s", (a, b, expected) => {
  expect(findCommonType([parseType(a), parseType(b)])?.name).toBe(expected);
});
