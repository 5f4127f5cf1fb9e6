/**
 * Arithmetic on Decimals, which are integers counting units of 10^-scale.
 *
 * With an integer, a Decimal keeps its type. Two Decimals give the full precision of the wider one.
 * A step that overflows the result's width fails, except where ClickHouse lets it wrap: in products of
 * 128 bits, and everywhere in 256 bits.
 */
import { type Column, NumberColumn, type PlainColumn } from "../../../columns/column.ts";
import {
  type DataType,
  type DecimalType,
  decimal,
  type IntegerType,
  integer,
  isInteger,
  maxDecimalPrecision,
  sameType,
  UInt64,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { calculateChecked, type Division, divideIntegers } from "../../../kernels/arithmetic.ts";
import { compareNumbers, LESS } from "../../../kernels/compare.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { NumberArray } from "../../../kernels/element.ts";
import { elementOfType, isWide, scaleOf, storageBounds } from "../../cast/conversion.ts";
import type { Binding, Call } from "../function.ts";
import { numberOperand, stretched } from "../operands.ts";
import { divideExactly, EXACT } from "./number-arithmetic.ts";
import { bigintOf, fits, powerOfTen, storageOf, wrapped, zipValues } from "./numeric.ts";

export type DecimalOperation = "plus" | "minus" | "multiply" | "divide" | "intDiv" | "modulo";

interface Plan {
  readonly operation: "plus" | "minus" | "multiply" | Division;
  /** The power of ten by which each operand is multiplied first. */
  readonly shifts: readonly [number, number];
  readonly storage: IntegerType;
  readonly type: DataType;
}

export function decimalBits(call: Call): DecimalType["bits"] {
  const bitsOf = (type: DataType): number =>
    type.kind === "Decimal" ? type.bits : type.kind === "DateTime64" ? 64 : 0;
  return Math.max(...call.args.map(({ type }) => bitsOf(type))) as DecimalType["bits"];
}

export function bindDecimals(operation: DecimalOperation, call: Call, orZero = false): Binding {
  const plan = planFor(operation, call, orZero);
  const operands = call.args.map(({ type }) => storageOf(type));
  const inKernel =
    ![plan.storage, ...operands].some(isWide) && Math.max(...plan.shifts) <= maxDecimalPrecision[64];
  if (!inKernel) return { type: plan.type, run: (args) => runByRows(plan, args) };
  // The kernel computes in Int64, where a UInt64 from 2^63 up would turn negative.
  const isTooLarge = (column: Column, i: number): boolean =>
    sameType(operands[i], UInt64) &&
    compareNumbers(LESS, numberOperand(column, "i64"), new BigInt64Array(1), column.length).includes(1);
  return {
    type: plan.type,
    run: (args, rows) =>
      args.some(isTooLarge) ? runByRows(plan, args) : stretched(runInKernel(plan, args), rows),
  };
}

function planFor(operation: DecimalOperation, call: Call, orZero: boolean): Plan {
  const bits = decimalBits(call);
  const storage = integer(bits, true);
  const [a, b] = call.args.map(({ type }) => scaleOf(type));
  const types = call.args.map(({ type }) => type);
  const keptType = types.some(isInteger) ? types.find(({ kind }) => kind === "Decimal") : undefined;
  const withScale = (scale: number): DataType => keptType ?? decimal(maxDecimalPrecision[bits], scale);
  const division = { orZero, lowest: storageBounds(storage)[0] };
  const common = Math.max(a, b);
  const aligned = [common - a, common - b] as const;
  switch (operation) {
    case "multiply":
      return { operation, shifts: [0, 0], storage, type: withScale(a + b) };
    case "divide": {
      const isDecimal = call.args[0].type.kind === "Decimal";
      if (isDecimal && b > a)
        fail(
          "ARGUMENT_OUT_OF_BOUND",
          `A Decimal of scale ${a} cannot be divided by one of the larger scale ${b}`,
        );
      const type = withScale(isDecimal ? a : b);
      return { operation: { ...division, operation }, shifts: [isDecimal ? b : 2 * b, 0], storage, type };
    }
    case "intDiv":
      return { operation: { ...division, operation: "divide" }, shifts: aligned, storage, type: storage };
    case "modulo":
      return { operation: { ...division, operation }, shifts: aligned, storage, type: withScale(common) };
    default:
      return { operation, shifts: aligned, storage, type: withScale(common) };
  }
}

function overflow(): never {
  fail("DECIMAL_OVERFLOW", "The result of Decimal arithmetic does not fit in its type");
}

function runInKernel({ operation, shifts, storage }: Plan, args: readonly Column[]): PlainColumn {
  const [a, b] = args.map((column, i): NumberArray => {
    const units = numberOperand(column, "i64");
    const factor = BigInt64Array.of(powerOfTen(shifts[i]));
    return shifts[i] === 0
      ? units
      : (calculateChecked("multiply", units, factor, storage.bits) ?? overflow());
  });
  const results =
    typeof operation === "string"
      ? calculateChecked(operation, a, b, storage.bits)
      : divideIntegers(operation, a, b);
  return new NumberColumn(convertNumbers(results ?? overflow(), elementOfType(storage)));
}

function runByRows({ operation, shifts, storage, type }: Plan, args: readonly Column[]): PlainColumn {
  const wraps = storage.bits === 256 || (storage.bits === 128 && operation === "multiply");
  const checked = (value: bigint): bigint =>
    wraps || fits(value, storage) ? wrapped(value, storage) : overflow();
  const [left, right] = shifts.map(powerOfTen);
  return zipValues(type, args, (x, y) => {
    const [a, b] = [checked(bigintOf(x) * left), checked(bigintOf(y) * right)];
    return checked(typeof operation === "string" ? EXACT[operation](a, b) : divideExactly(operation, a, b));
  });
}
