/** Powers and factorials as exact integers. */
import { UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scalar } from "../declare.ts";
import { isMachineInteger } from "../operators/numeric.ts";
import { MachineReal, Whole } from "../parameters.ts";

const LARGEST = 2n ** 64n - 1n;

export const integerPowers = [2, 10].map((base) =>
  scalar({
    name: `intExp${base}`,
    summary: `Raises ${base} to a whole power. A negative power gives 0, and one too large the largest UInt64.`,
    examples: [[`intExp${base}(3)`, `${base ** 3}`]],
    args: [MachineReal],
    returns: UInt64,
    row: (exponent) => {
      if (Number.isNaN(exponent)) fail("BAD_ARGUMENTS", `Function intExp${base} cannot take NaN`);
      if (exponent < 0) return 0n;
      const power = BigInt(base) ** BigInt(Math.min(Math.trunc(exponent), 64));
      return power < LARGEST ? power : LARGEST;
    },
  }),
);

const productUpTo = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * productUpTo(n - 1));

export const factorial = scalar({
  name: "factorial",
  anyCase: true,
  summary: "The product of the integers from 1 to a number, which may be at most 20.",
  examples: [["factorial(5)", "120"]],
  args: [{ ...Whole, accepts: isMachineInteger }],
  returns: UInt64,
  row: (n) =>
    n <= 20 ? productUpTo(n) : fail("BAD_ARGUMENTS", `The factorial of ${n} does not fit in a UInt64`),
});
