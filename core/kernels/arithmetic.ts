/** Element-wise arithmetic. Both operands and the result have the same element. */
import { fail } from "../errors.ts";
import { arrayClassOf, elementOf, type NumberArray, tagOf } from "./element.ts";
import { sharedKernels } from "./machine.ts";
import { type Operand, putOperand } from "./operand.ts";

/** In the order of assembly/arithmetic.ts. */
const OPERATIONS = ["plus", "minus", "multiply", "divide", "modulo", "bitAnd", "bitOr", "bitXor"] as const;
export type Operation = (typeof OPERATIONS)[number];

const DIVISION_BY_ZERO = 1;
const OVERFLOW = 2;

type Rest = [...a: Operand, ...b: Operand, rows: number, out: number];

interface Kernels {
  calculate(tag: number, operation: number, ...rest: Rest): void;
  calculateChecked(lowest: bigint, operation: number, ...rest: Rest): number;
  divideIntegers(tag: number, lowest: bigint, orZero: boolean, operation: number, ...rest: Rest): number;
  shiftBits(tag: number, width: number, leftward: boolean, ...rest: Rest): void;
  changeSigns(tag: number, absolute: boolean, values: number, rows: number): void;
}

const run = sharedKernels<Kernels>();

function combine(
  a: NumberArray,
  b: NumberArray,
  call: (kernels: Kernels, tag: number, rest: Rest) => void,
): NumberArray {
  const element = elementOf(a);
  const rows = a.length === 1 ? b.length : a.length;
  return run((kernels, scratch) => {
    const out = scratch.reserve(rows * a.BYTES_PER_ELEMENT);
    call(kernels, tagOf(element), [...putOperand(scratch, a), ...putOperand(scratch, b), rows, out]);
    return scratch.take(arrayClassOf(element), out, rows);
  });
}

/** Integers wrap around. Floats must be f64, and only they can be divided here. */
export function calculate(operation: Operation, a: NumberArray, b: NumberArray): NumberArray {
  return combine(a, b, (kernels, tag, rest) =>
    kernels.calculate(tag, OPERATIONS.indexOf(operation), ...rest),
  );
}

/** Takes i64s. Gives undefined if a result does not fit in a signed integer of `bits` bits. */
export function calculateChecked(
  operation: "plus" | "minus" | "multiply",
  a: NumberArray,
  b: NumberArray,
  bits: number,
): NumberArray | undefined {
  let status = 0;
  const result = combine(a, b, (kernels, _tag, rest) => {
    status = kernels.calculateChecked(-1n << BigInt(bits - 1), OPERATIONS.indexOf(operation), ...rest);
  });
  return status === OVERFLOW ? undefined : result;
}

export interface Division {
  readonly operation: "divide" | "modulo";
  /** The dividend that has no quotient by -1: the least value of its type. */
  readonly lowest: bigint;
  /** Whether a division that has no result gives 0 instead of failing. */
  readonly orZero: boolean;
}

/** Takes i64s or u64s, and truncates toward zero. */
export function divideIntegers(
  { operation, lowest, orZero }: Division,
  a: NumberArray,
  b: NumberArray,
): NumberArray {
  return combine(a, b, (kernels, tag, rest) => {
    const status = kernels.divideIntegers(tag, lowest, orZero, OPERATIONS.indexOf(operation), ...rest);
    if (status !== 0) failDivision(status === DIVISION_BY_ZERO);
  });
}

export function failDivision(byZero: boolean): never {
  fail("ILLEGAL_DIVISION", byZero ? "Division by zero" : "The least signed integer cannot be divided by -1");
}

/** Takes i64s or u64s. A count of `width` or more gives 0. */
export function shiftBits(
  leftward: boolean,
  values: NumberArray,
  counts: NumberArray,
  width: number,
): NumberArray {
  return combine(values, counts, (kernels, tag, rest) => kernels.shiftBits(tag, width, leftward, ...rest));
}

/** Takes signed integers or floats. */
export function changeSigns(operation: "negate" | "abs", values: NumberArray): NumberArray {
  const element = elementOf(values);
  return run((kernels, scratch) => {
    const address = scratch.put(values);
    kernels.changeSigns(tagOf(element), operation === "abs", address, values.length);
    return scratch.take(arrayClassOf(element), address, values.length);
  });
}
