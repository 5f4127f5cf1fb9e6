/**
 * When arithmetic with a constant keeps the order of its other operand.
 *
 * Exact arithmetic with a constant is monotonic, so only wrapping can break the order. If the exact
 * results at both bounds fit in the result's type, so does everything between them.
 * monotonic.test.ts checks every claim against evaluation.
 */
import type { DataType } from "../../../columns/types.ts";
import type { Call, Direction, Monotonicity } from "../function.ts";
import { EXACT, quotientOperands } from "./number-arithmetic.ts";
import { bigintOf, fits, storageOf } from "./numeric.ts";

type Linear = "plus" | "minus" | "multiply" | "divide";

/** "divide" is `intDiv` when the result is an integer. */
export function linearMonotonicity(
  operation: Linear,
  call: Call,
  result: DataType,
): Monotonicity | undefined {
  const position = call.args.findIndex(({ constant }) => constant !== undefined);
  if (position < 0) return undefined;
  const constant = call.args[position].constant as number | bigint;
  const direction = directionOf(operation, Number(constant), position === 0);
  const storage = storageOf(result);
  if (!direction || storage.kind === "Float") return direction;

  const [a, b] = call.args.map(({ type }) => storageOf(type));
  if (a.kind === "Float" || b.kind === "Float") return undefined;
  const [left, right] = operation === "divide" ? quotientOperands(a, b) : [a, b];
  const isExactAt = (value: bigint): boolean => {
    const [x, y] = position === 0 ? [BigInt(constant), value] : [value, BigInt(constant)];
    return fits(x, left) && fits(y, right) && fits(EXACT[operation](x, y), storage);
  };
  return (low, high) => (isExactAt(bigintOf(low)) && isExactAt(bigintOf(high)) ? direction : undefined);
}

function directionOf(operation: Linear, constant: number, constantIsFirst: boolean): Direction | undefined {
  // Infinity minus itself, or times zero, is NaN.
  if (!Number.isFinite(constant)) return undefined;
  if (operation === "plus") return "non-decreasing";
  if (operation === "minus") return constantIsFirst ? "non-increasing" : "non-decreasing";
  if (constant === 0 || (operation === "divide" && constantIsFirst)) return undefined;
  return constant > 0 ? "non-decreasing" : "non-increasing";
}
