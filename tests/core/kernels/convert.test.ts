import * as fc from "fast-check";
import { expect, test } from "vitest";
import { convertNumbers } from "../../../core/kernels/convert.ts";
import { arrayClasses, elements } from "../../../core/kernels/element.ts";

function arrayOf(element, integers) {
  if (element.endsWith("64") && element !== "f64") return new arrayClasses[element](integers);
  return new arrayClasses[element](
    integers.map((n) => Number(element[0] === "f" ? n : BigInt.asIntN(32, n))),
  );
}

test.each(elements)("converts whole numbers of %s as C does", (from) => {
  const bound = from[0] === "f" ? 2n ** 30n : 2n ** 52n;
  const property = fc.property(fc.array(fc.bigInt({ min: -bound, max: bound })), (integers) => {
    const values = arrayOf(from, from === "u64" ? integers.filter((n) => n >= 0n) : integers);
    const exact = Array.from(values, (value) => BigInt(value));
    for (const to of elements) expect(convertNumbers(values, to)).toEqual(arrayOf(to, exact));
  });
  return fc.assert(property, { numRuns: 20 });
});

test("floats lose their fraction, and overflow as on x86", () => {
  const values = new Float64Array([-2.9, 3e9, 1e19]);
  expect([...convertNumbers(values, "i32")]).toEqual([-2, -(2 ** 31), -(2 ** 31)]);
  expect([...convertNumbers(values, "u32")]).toEqual([2 ** 32 - 2, 3e9, 0]);
  expect([...convertNumbers(values, "u64")]).toEqual([2n ** 64n - 2n, 3000000000n, 10n ** 19n]);
});
