/** SAMPLE: a share of the range of the sampling key, so that the same rows are picked every time. */
import { allOf, callExpr } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { constantExpr, type Expr } from "../../builtins/expr.ts";
import { baseType, type IntegerType, UInt8, UInt64 } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { TableSource } from "../../sql/ast/query.ts";
import { located } from "../syntax.ts";

export interface Sample {
  readonly condition?: Expr;
  /** How many rows each sampled one stands for. */
  readonly factor: number;
}

/** Exact, so that neighbouring samples neither overlap nor leave a gap. */
type Ratio = readonly [numerator: bigint, denominator: bigint];

/** A size above 1 is a number of rows, out of the table's `rows`. */
export function planSample(
  given: NonNullable<TableSource["sample"]>,
  key: Expr,
  rows: number,
  context: FunctionContext,
): Sample {
  const [count, unit] = ratioOf(given.size);
  const whole = count > unit ? unit * BigInt(rows) : unit;
  const [skipped, skipUnit] = given.offset ? ratioOf(given.offset) : [0n, 1n];
  if (count === 0n || count >= whole) {
    return skipped === 0n
      ? { factor: 1 }
      : fail("ARGUMENT_OUT_OF_BOUND", "A SAMPLE of everything has no OFFSET");
  }
  const range = 1n << BigInt((baseType(key.type) as IntegerType).bits);
  const outOf = skipped > skipUnit ? skipUnit * BigInt(Math.max(1, rows)) : skipUnit;
  const start = (range * skipped) / outOf;
  const end = (range * (skipped * whole + count * outOf)) / (outOf * whole);
  const factor = Number(whole) / Number(count);
  if (start >= range) return { factor, condition: constantExpr(UInt8, 0) };
  const compare = (name: string, limit: bigint): Expr =>
    callExpr(name, [key, constantExpr(UInt64, limit)], context);
  const limits = [compare("greaterOrEquals", start), ...(end < range ? [compare("less", end)] : [])];
  return { factor, condition: allOf(limits, context) };
}

function ratioOf(node: Expression): Ratio {
  if (node.kind === "call" && node.name === "divide") {
    const [[a, b], [c, d]] = node.args.map(ratioOf);
    return c > 0n
      ? [a * d, b * c]
      : located(node, () => fail("ARGUMENT_OUT_OF_BOUND", "SAMPLE divides by zero"));
  }
  const text = node.kind === "literal" && typeof node.value !== "string" ? String(node.value) : "";
  const [, digits, decimals = "", exponent = "0"] =
    /^(\d+)(?:\.(\d+))?(?:e([-+]\d+))?$/.exec(text) ??
    located(node, () => fail("SYNTAX_ERROR", "SAMPLE takes a number from 0 up, or a fraction of two"));
  const power = BigInt(Number(exponent) - decimals.length);
  return power < 0n
    ? [BigInt(digits + decimals), 10n ** -power]
    : [BigInt(digits + decimals) * 10n ** power, 1n];
}
