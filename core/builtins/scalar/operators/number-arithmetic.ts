/**
 * Arithmetic on integers and floats, with ClickHouse's result types: a result is twice as wide as its
 * operands up to 64 bits, and wraps around beyond that.
 */

import { type Column, NumberColumn, plain } from "../../../columns/column.ts";
import { columnOf } from "../../../columns/convert.ts";
import {
  type DataType,
  Float64,
  type IntegerBits,
  type IntegerType,
  integer,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import {
  calculate,
  type Division,
  divideIntegers,
  failDivision,
  type Operation,
} from "../../../kernels/arithmetic.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { NumberArray } from "../../../kernels/element.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { elementOfType, isWide, storageBounds } from "../../cast/conversion.ts";
import { type Binding, badArguments, type Call } from "../function.ts";
import { numberOperand, stretched } from "../operands.ts";
import { bigintOf, isSigned, type Numeric, realReader, storageOf, wrapped, zipValues } from "./numeric.ts";

export type Wrapping = Exclude<Operation, "divide" | "modulo">;

export const EXACT: Record<Operation, (a: bigint, b: bigint) => bigint> = {
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  modulo: (a, b) => a % b,
  bitAnd: (a, b) => a & b,
  bitOr: (a, b) => a | b,
  bitXor: (a, b) => a ^ b,
};

export const doubled = (bits: number): IntegerBits => (bits < 64 ? 2 * bits : bits) as IntegerBits;

const storagesOf = (call: Call): Numeric[] => call.args.map(({ type }) => storageOf(type));

/** Computes in the storage of `type`, into which both operands are converted first. */
export function bindWrapping(operation: Wrapping, type: DataType): Binding {
  const storage = storageOf(type);
  if (isWide(storage)) {
    return {
      type,
      run: (args) => zipValues(type, args, (x, y) => EXACT[operation](bigintOf(x), bigintOf(y))),
    };
  }
  const element = elementOfType(storage);
  const run: Binding["run"] = ([a, b], rows) =>
    stretched(
      new NumberColumn(calculate(operation, numberOperand(a, element), numberOperand(b, element))),
      rows,
    );
  return { type, run };
}

export function bindFloats(operation: Operation, call: Call): Binding {
  const [readLeft, readRight] = call.args.map(({ type }) => realReader(type));
  return {
    type: Float64,
    run: ([a, b], rows) => stretched(new NumberColumn(calculate(operation, readLeft(a), readRight(b))), rows),
  };
}

export function bindWidening(operation: "plus" | "minus" | "multiply", call: Call): Binding {
  const [a, b] = storagesOf(call);
  if (a.kind === "Float" || b.kind === "Float") {
    return isWide(a) || isWide(b) ? badArguments(call) : bindFloats(operation, call);
  }
  const signed = operation === "minus" || a.signed || b.signed;
  return bindWrapping(operation, integer(doubled(Math.max(a.bits, b.bits)), signed));
}

/** The types in which the dividend and the divisor are read. If either has a sign, both do. */
export function quotientOperands(a: IntegerType, b: IntegerType): [IntegerType, IntegerType] {
  if (!a.signed && !b.signed) return [a, b];
  return [integer(a.bits, true), integer(Math.max(a.bits, b.bits) as IntegerBits, true)];
}

export function bindQuotient(call: Call, orZero: boolean): Binding {
  const [a, b] = storagesOf(call);
  const type = integer(a.bits, isSigned(a) || isSigned(b));
  if (a.kind === "Float" || b.kind === "Float") return bindFloatQuotient(call, type, orZero);
  return bindDivision({ operation: "divide", orZero, lowest: lowestOf(a) }, quotientOperands(a, b), type);
}

export function bindFloatQuotient(call: Call, type: IntegerType, orZero: boolean): Binding {
  const ratio = bindFloats("divide", call);
  const [least, most] = storageBounds(type);
  const [floor, ceiling] = [Number(least), Number(most + 1n)];
  const readDivisors = realReader(call.args[1].type);
  const run: Binding["run"] = (args, rows) => {
    const quotients = numberOperand(plain(ratio.run(args, rows))) as Float64Array;
    const divisors = readDivisors(args[1]);
    const wholes = new Float64Array(rows);
    for (let row = 0; row < rows; row++) {
      const whole = Math.trunc(quotients[row]);
      if (whole >= floor && whole < ceiling) wholes[row] = whole;
      else if (divisors[row & strideOf(divisors.length)] !== 0)
        fail("ILLEGAL_DIVISION", `The quotient ${whole} does not fit in ${type.name}`);
      else if (!orZero) failDivision(true);
    }
    return isWide(type)
      ? columnOf(type, Array.from(wholes))
      : new NumberColumn(convertNumbers(wholes, elementOfType(type)));
  };
  return { type, run };
}

export function bindRemainder(call: Call, orZero: boolean): Binding {
  const [a, b] = storagesOf(call);
  if (a.kind === "Float" || b.kind === "Float") return bindFloats("modulo", call);
  const type = integer(a.signed ? doubled(b.bits) : b.bits, a.signed);
  // As in C, the operands meet in the wider type, of at least 32 bits, and unsigned wins a tie.
  const bits = Math.max(a.bits, b.bits, 32) as IntegerBits;
  const shared = integer(bits, ![a, b].some((each) => each.bits === bits && !each.signed));
  return bindDivision({ operation: "modulo", orZero, lowest: lowestOf(a) }, [shared, shared], type);
}

/** No value of an unsigned type overflows when divided by -1, so it gets the least that the kernels know. */
function lowestOf(type: IntegerType): bigint {
  return storageBounds(type.signed ? type : integer(Math.max(type.bits, 64) as IntegerBits, true))[0];
}

function bindDivision(division: Division, [left, right]: readonly IntegerType[], type: IntegerType): Binding {
  if (isWide(left) || isWide(right)) {
    const run: Binding["run"] = (args) =>
      zipValues(type, args, (x, y) =>
        divideExactly(division, wrapped(bigintOf(x), left), wrapped(bigintOf(y), right)),
      );
    return { type, run };
  }
  const read = (column: Column, as: IntegerType): NumberArray =>
    convertNumbers(numberOperand(column, elementOfType(as)), left.signed ? "i64" : "u64");
  const run: Binding["run"] = ([a, b], rows) => {
    const results = divideIntegers(division, read(a, left), read(b, right));
    return stretched(new NumberColumn(convertNumbers(results, elementOfType(type))), rows);
  };
  return { type, run };
}

export function divideExactly({ operation, lowest, orZero }: Division, a: bigint, b: bigint): bigint {
  if (b !== 0n && !(a === lowest && b === -1n)) return EXACT[operation](a, b);
  return orZero ? 0n : failDivision(b === 0n);
}
