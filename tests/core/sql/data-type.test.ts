import { expect, test } from "vitest";
import { parseType, prettyTypeName } from "../../../core/sql/data-type.ts";

test.each([
  ["bigint", "Int64"],
  ["INT(11) UNSIGNED", "UInt32"],
  ["double precision", "Float64"],
  ["NATIONAL CHAR VARYING(3)", "String"],
  ["BINARY(3)", "FixedString(3)"],
  ["numeric", "Decimal(10, 0)"],
  ["Decimal64(2)", "Decimal(18, 2)"],
  ["DateTime(0)", "DateTime"],
  ["timestamp(3, 'UTC')", "DateTime64(3, 'UTC')"],
  ["DateTime64", "DateTime64(3)"],
  ["Enum('b', 'a')", "Enum8('b' = 1, 'a' = 2)"],
  ["Enum('a' = 127, 'é')", "Enum16('a' = 127, 'é' = 128)"],
  ["LowCardinality(Nullable(TEXT))", "LowCardinality(Nullable(String))"],
  ["Tuple(double DOUBLE, `a b` INT SIGNED)", "Tuple(double Float64, `a b` Int32)"],
  ["Nested(a Map(String, Bool))", "Array(Tuple(a Map(String, Bool)))"],
])("%s is %s", (written, name) => {
  expect(parseType(written).name).toBe(name);
  expect(parseType(name)).toEqual(parseType(written));
});

test.each([
  ["int8", "UNKNOWN_TYPE"],
  ["constructor", "UNKNOWN_TYPE"],
  ["BFloat16", "NOT_IMPLEMENTED"],
  ["Nullable(Nullable(Int8))", "ILLEGAL_TYPE_OF_ARGUMENT"],
  ["Nullable(Array(Int8))", "ILLEGAL_TYPE_OF_ARGUMENT"],
  ["Nullable(LowCardinality(String))", "ILLEGAL_TYPE_OF_ARGUMENT"],
  ["Array", "NUMBER_OF_ARGUMENTS_DOESNT_MATCH"],
  ["Date(1)", "DATA_TYPE_CANNOT_HAVE_ARGUMENTS"],
  ["Decimal32(10)", "ARGUMENT_OUT_OF_BOUND"],
  ["Enum8('a' = 128)", "ARGUMENT_OUT_OF_BOUND"],
  ["Enum('a' = 1, 'b' = 1)", "SYNTAX_ERROR"],
  ["Tuple(a Int8, a Int8)", "DUPLICATE_COLUMN"],
  ["Tuple(a Int8, Int8)", "BAD_ARGUMENTS"],
  ["DateTime('Nowhere/Special')", "BAD_ARGUMENTS"],
])("%s fails with %s", (written, kind) => {
  expect(() => parseType(written)).toThrow(expect.objectContaining({ kind }));
});

test("named tuples are spelled over several lines", () => {
  expect(prettyTypeName(parseType("Tuple(a Array(Tuple(b Int8)), c Tuple(Int8))"))).toBe(
    "Tuple(\n    a Array(Tuple(\n        b Int8)),\n    c Tuple(Int8))",
  );
});
