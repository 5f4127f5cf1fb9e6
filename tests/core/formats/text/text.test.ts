import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytesOf } from "../../../../core/columns/bytes.ts";
import { columnOf, stringsOf, valuesOf } from "../../../../core/columns/convert.ts";
import * as t from "../../../../core/columns/types.ts";
import { parseColumn, parseValue, valueParser } from "../../../../core/formats/text/parse.ts";
import { printColumn, printValue } from "../../../../core/formats/text/print.ts";
import { parseType } from "../../../../core/sql/data-type.ts";
import { anyColumn } from "../../../support/arbitraries.ts";
import casts from "./recorded-casts.json" with { type: "json" };

function textOrCode(type, text, options) {
  try {
    return printValue(type, parseValue(type, text, options), "plain");
  } catch (error) {
    return error.code ?? error;
  }
}

describe.each(Object.entries(casts))("ClickHouse's text or error code for %s", (name, cases) => {
  test.each(cases)("%j gives %j", (text, expected) => {
    expect(textOrCode(parseType(name), text)).toBe(expected);
  });
});

test("every value survives being printed and parsed", () => {
  const check = ({ type, column, values }) => {
    const parsed = parseColumn(type, printColumn(type, column));
    const isPresent = (_, row) => values[row] !== null;
    expect(valuesOf(parsed).filter(isPresent)).toEqual(values.filter(isPresent));
  };
  return fc.assert(fc.property(anyColumn, check), { numRuns: 200 });
});

test("a Float64 has the shortest digits, as in JavaScript", async () => {
  const powersOfTwo = Array.from({ length: 2098 }, (_, i) => 2 ** (i - 1074));
  const doubles = await fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 5000);
  const values = [...powersOfTwo, ...doubles].filter((value) => value !== 0);
  const expected = values.map((value) => String(value).replace("e+", "e"));
  expect(valuesOf(printColumn(t.Float64, columnOf(t.Float64, values)))).toEqual(expected);
});

test("a Float32 has no digit to spare", async () => {
  const values = await fc.sample(fc.float({ noNaN: true, noDefaultInfinity: true }), 3000);
  const texts = valuesOf(printColumn(t.Float32, columnOf(t.Float32, values)));
  expect(texts.map((text) => Math.fround(Number(text)))).toEqual(values);
  const couldBeShorter = (text, row) => {
    const digits = text.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "").length;
    return digits > 1 && Math.fround(Number(values[row].toPrecision(digits - 1))) === values[row];
  };
  expect(texts.filter(couldBeShorter)).toEqual([]);
});

test("a parser reads only its span, and does not throw", () => {
  const bytes = bytesOf("x12[3]");
  expect(valueParser(t.Int64)(bytes, 1, 2)).toBe(1n);
  expect(valueParser(t.Int64)(bytes, 0, 2)).toBeUndefined();
  expect(valueParser(t.array(t.Int8))(bytes, 3, 6)).toEqual([3]);
  expect(valueParser(t.array(t.Int8))(bytes, 3, 5)).toBeUndefined();
});

test("a row that is not valid leaves nothing behind in its column", () => {
  const texts = stringsOf(["[[1]]", "[[2],[3,x", "[[4]]"]);
  expect(valuesOf(parseColumn(t.array(t.array(t.Int8)), texts))).toEqual([[[1]], null, [[4]]]);
});

test.each([
  ["Int8", "128", { exactIntegers: true }, 6],
  ["Int8", "-128", { exactIntegers: true }, "-128"],
  ["Decimal(5, 2)", "1000", { inFormat: true }, 69],
  ["DateTime", "04/03/2021", { dateTimeMode: "best_effort_us" }, "2021-04-03 00:00:00"],
  ["DateTime", "04/03/2021", { dateTimeMode: "basic" }, 41],
  ["DateTime", "16000", { dateTimeMode: "basic" }, "1970-01-01 04:26:40"],
  ["DateTime64(3)", "1600000000123", { dateTimeMode: "basic" }, "2020-09-13 12:26:40.123"],
  ["DateTime", "4 Dec 05:06", { now: 1600000000 }, "2019-12-04 05:06:00"],
  ["DateTime", "4 Dec 05:06", {}, 41],
])("%s from %j with %j gives %j", (name, text, options, expected) => {
  expect(textOrCode(parseType(name), text, options)).toBe(expected);
});
