import * as fc from "fast-check";
import { expect, test } from "vitest";
import { textToByteString } from "../../../../../core/columns/bytes.ts";
import { Str } from "../../../../../core/columns/types.ts";
import { apply, testExpressions } from "../../../../support/functions.ts";

const applyTo = (name, texts, ...keys) =>
  apply(
    name,
    { type: Str, values: texts.map(textToByteString) },
    ...keys.map((constant) => ({ type: Str, constant })),
  ).values;

function isJson(text) {
  try {
    JSON.parse(text);
    return 1;
  } catch {
    return 0;
  }
}

test("validity agrees with JSON.parse, and no row reads into the next", async () => {
  const unit = fc.constantFrom(
    ...'[]{}",: 01-.\\\né',
    '"a"',
    '"a":',
    "true",
    "nul",
    "l",
    "\\u00e9",
    "1.5e-3",
  );
  const rows = fc.array(fc.string({ unit, maxLength: 5 }), { minLength: 40, maxLength: 80 });
  await fc.assert(
    fc.property(rows, (texts) => {
      expect(applyTo("isValidJSON", texts)).toEqual(texts.map(isJson));
    }),
  );
});

test("a member that is printed anew means what it meant", async () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.integer(),
        fc.double({ min: 0, max: 1e15, noNaN: true }),
        fc.boolean(),
        fc.string({ unit: "binary" }),
      ),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(fc.string({ unit: "binary" }), tie("value"), { maxKeys: 3 }),
    ),
  }));
  await fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), (values) => {
      const documents = values.map((each) => JSON.stringify({ before: [each], wanted: each }, null, 1));
      const printed = applyTo("JSONExtractRaw", documents, "wanted").map((raw) =>
        Buffer.from(raw, "latin1").toString(),
      );
      expect(printed.map((raw) => JSON.stringify(JSON.parse(raw)))).toEqual(
        values.map((each) => JSON.stringify(each)),
      );
    }),
  );
});

test("rows keep their places across batches, whatever their sizes", () => {
  const documents = Array.from(
    { length: 9000 },
    (_, i) => `{"pad":"${"x".repeat(i % 3000 ? 9 : 200_000)}","n":${i}}`,
  );
  expect(applyTo("JSONExtractInt", documents, "n")).toEqual(documents.map((_, i) => BigInt(i)));
});

testExpressions([
  ["isValidJSON(repeat('[', 1023 + number) || repeat(']', 1023 + number))", "1 1 0"],
  ["isValidJSON(repeat('[', 1000000))", "0"],
  ["length(JSONExtractRaw(repeat('{\"a\":', 1000) || '1' || repeat('}', 1000)))", "6001"],
  ["JSONLength('[' || repeat('0,', 500000) || '0]')", "500001"],
  ["isValidJSON(['1.7976931348623157e308', '17.976931348623159e307', '0e999'][number + 1])", "1 0 1"],
  [
    "isValidJSON(['-9223372036854775808', '-9223372036854775809', '18446744073709551616'][number + 1])",
    "1 0 0",
  ],
]);
