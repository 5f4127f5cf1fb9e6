import * as fc from "fast-check";
import { expect, test } from "vitest";
import { mapUnits, numberUnits, weightedSum } from "../../../core/kernels/time-units.ts";

const int64 = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
/** Close enough to be divided as doubles, or only just not. */
const cluster = fc
  .tuple(int64, fc.array(fc.bigInt({ min: -(2n ** 51n), max: 2n ** 51n })))
  .map(([first, distances]) => [first, ...distances.map((distance) => first + distance)]);
const size = fc.constantFrom(2n, 7n, 60n, 1000n, 86400n, 3600n * 10n ** 6n, 86400n * 10n ** 9n);

const floorDivide = (a, b) => a / b - (a % b < 0n ? 1n : 0n);

test("units are exact at every size, on and beside their edges", () => {
  const property = fc.property(
    fc.oneof(fc.array(int64), cluster),
    size,
    fc.integer(),
    (values, size, shift) => {
      const edges = values.map((value) => (value / size) * size - BigInt(shift));
      const ticks = new BigInt64Array([...values, ...edges, ...edges.map((edge) => edge - 1n)]);
      const expected = ticks.map((tick) => floorDivide(tick + BigInt(shift), size));
      expect(numberUnits({ ticks, size, shift }, "i64")).toEqual(expected);
      expect(numberUnits({ ticks, size, shift }, "i64", { cycle: 24, factor: 5, addend: -1 })).toEqual(
        expected.map((unit) => (unit - 24n * floorDivide(unit, 24n)) * 5n - 1n),
      );
    },
  );
  return fc.assert(property, { numRuns: 300 });
});

test("mapping gives the same through a table and row by row", () => {
  const close = fc.array(fc.integer({ min: -30, max: 30 }), { maxLength: 50 });
  const property = fc.property(fc.oneof(close, fc.array(fc.integer())), (values) => {
    const mapped = mapUnits({ ticks: new Int32Array(values), size: 10 }, "f64", (unit) => 3 * unit + 1);
    expect([...mapped]).toEqual(values.map((value) => 3 * Math.floor(value / 10) + 1));
  });
  return fc.assert(property);
});

test("weighted sums keep all 64 bits", () => {
  const sum = weightedSum([new Uint32Array([4e9]), 1e9], [new Float64Array([1]), -1], "i64");
  expect([...sum]).toEqual([4n * 10n ** 18n - 1n]);
});
