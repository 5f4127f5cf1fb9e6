import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { array, Int32, nullable } from "../../../../../core/columns/types.ts";
import { testEngine } from "../../../../support/engine.ts";
import { apply, testExpressions } from "../../../../support/functions.ts";

describe("work that would exhaust memory or time is refused", () => {
  testExpressions(
    [
      "arrayWithConstant(2000000000, number)",
      "arrayWithConstant(1000000, repeat('a', 100000))",
      "arrayResize([number], -9223372036854775808)",
      "arrayResize(['a'], 10000000, repeat('a', 1000))",
      "arrayShingles(range(50000), 25000)",
      "arrayLevenshteinDistance(range(20000), range(20000))",
      "arrayFold((total, x) -> total + x, arrayWithConstant(300000, 1), number)",
      "mapPopulateSeries(map(number, 1), 10000000000)",
    ].map((expression) => [expression, "TOO_LARGE_ARRAY_SIZE"]),
  );
});

test("a large constant is not copied for every row", async () => {
  const db = await testEngine();
  const sums = [
    "hasAny([number], range(20000))",
    "length(arrayIntersect(range(20000), [number]))",
    "bitmapAndCardinality(bitmapBuild(range(20000)), bitmapBuild([toUInt16(number)]))",
  ].map((expression) => `sum(${expression})`);
  expect(await db.run(`SELECT ${sums} FROM numbers(30000)`)).toBe("20000\t20000\t20000\n");
});

describe("where ClickHouse strays from its own definitions, they are followed", () => {
  const vector = (pairs) => `numericIndexedVectorBuild(CAST(map(${pairs}), 'Map(UInt8, Int8)'))`;
  testExpressions([
    ["arraySymmetricDifference([2], [1, 1, 2])", "[1]"],
    ["arrayLevenshteinDistance([1, 2], [1, -2])", "1"],
    [`numericIndexedVectorToMap(${vector("1, 3, 1, 3")})`, "{1:6}"],
    [
      `numericIndexedVectorToMap(numericIndexedVectorPointwiseLess(${vector("1, -3")}, ${vector("2, 0")}))`,
      "{1:1}",
    ],
  ]);
});

const distinct = (values) => [...new Set(values)];
const MODELS = {
  hasAny: (a, b) => Number(b.some((x) => a.includes(x))),
  hasAll: (a, b) => Number(b.every((x) => a.includes(x))),
  hasSubstr: (a, b) => Number(b.length === 0 || a.some((_, at) => b.every((x, i) => a[at + i] === x))),
  arrayIntersect: (a, b) => distinct(a.filter((x) => b.includes(x))),
  arrayUnion: (a, b) => distinct([...a, ...b]),
  arrayExcept: (a, b) => a.filter((x) => !b.includes(x)),
  arraySymmetricDifference: (a, b) => distinct([...a, ...b]).filter((x) => a.includes(x) !== b.includes(x)),
};

test.each(Object.entries(MODELS))(
  "%s agrees with a model, whichever side is constant",
  async (name, model) => {
    const type = array(nullable(Int32));
    const list = fc.array(fc.option(fc.nat(2)), { maxLength: 6 });
    const rows = fc.array(fc.tuple(list, list), { minLength: 1, maxLength: 5 });
    const property = fc.property(rows, fc.constantFrom(0, 1, undefined), (pairs, constantSide) => {
      const at = (row, side) => pairs[side === constantSide ? 0 : row][side];
      const args = [0, 1].map((side) =>
        side === constantSide
          ? { type, constant: at(0, side) }
          : { type, values: pairs.map((pair) => pair[side]) },
      );
      expect(apply(name, ...args).values).toEqual(pairs.map((_, row) => model(at(row, 0), at(row, 1))));
    });
    await fc.assert(property, { numRuns: 25 });
  },
);
