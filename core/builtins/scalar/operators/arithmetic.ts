/** The arithmetic operators. Each picks, by the types of its operands, the module that does the work. */

import { baseType, type DataType, integer, isNumber } from "../../../columns/types.ts";
import { type Argument, type Binding, badArguments, type Call, type ScalarFunction } from "../function.ts";
import { bindContainers, involvesContainer } from "./container-arithmetic.ts";
import { bindDecimals, decimalBits } from "./decimal-arithmetic.ts";
import { linearMonotonicity } from "./monotonic.ts";
import {
  bindFloatQuotient,
  bindFloats,
  bindQuotient,
  bindRemainder,
  bindWidening,
} from "./number-arithmetic.ts";
import { bigintOf, isMachineInteger, isMachineNumber, storageOf } from "./numeric.ts";
import { bindStateArithmetic } from "./state-arithmetic.ts";
import { bindTimes, involvesTime } from "./time-arithmetic.ts";

const has = (call: Call, kind: DataType["kind"]): boolean => call.args.some(({ type }) => type.kind === kind);

function checkNumbers(call: Call): void {
  if (!call.args.every(({ type }) => isNumber(type) || type.kind === "IPv4")) badArguments(call);
}

/** Decimals can overflow, and wide integers and calendars are slow. */
function areMachineNumbers(args: readonly Argument[]): boolean {
  return args.every(({ type }) => isMachineNumber(baseType(type)));
}

/** Integer division can fail only if the divisor is 0, or has the bits of -1. */
function dividesSafely(args: readonly Argument[]): boolean {
  const { type, constant } = args[1];
  if (!args.every((arg) => isMachineInteger(baseType(arg.type))) || !constant) return false;
  return BigInt.asIntN(storageOf(baseType(type)).bits, bigintOf(constant)) !== -1n;
}

function bindLinear(operation: "plus" | "minus" | "multiply" | "divide", call: Call): Binding {
  if (has(call, "AggregateFunction")) return bindStateArithmetic(operation, call);
  if ((operation === "plus" || operation === "minus") && involvesTime(call))
    return bindTimes(operation, call);
  if (involvesContainer(call)) return bindContainers(call);
  checkNumbers(call);
  if (has(call, "Decimal"))
    return has(call, "Float") ? bindFloats(operation, call) : bindDecimals(operation, call);
  const binding = operation === "divide" ? bindFloats(operation, call) : bindWidening(operation, call);
  return { ...binding, monotonic: linearMonotonicity(operation, call, binding.type) };
}

function bindIntDiv(call: Call, orZero: boolean): Binding {
  if (involvesContainer(call)) return bindContainers(call);
  checkNumbers(call);
  if (has(call, "Decimal")) {
    if (has(call, "Float")) return bindFloatQuotient(call, integer(decimalBits(call), true), orZero);
    return bindDecimals("intDiv", call, orZero);
  }
  const binding = bindQuotient(call, orZero);
  return { ...binding, monotonic: linearMonotonicity("divide", call, binding.type) };
}

function bindModulo(call: Call, orZero: boolean): Binding {
  if (involvesContainer(call)) return bindContainers(call);
  if (
    ["Date", "DateTime"].includes(call.args[0].type.kind) &&
    isNumber(call.args[1].type) &&
    !has(call, "Decimal")
  ) {
    return bindRemainder(call, orZero);
  }
  checkNumbers(call);
  if (!has(call, "Decimal")) return bindRemainder(call, orZero);
  return has(call, "Float") ? bindFloats("modulo", call) : bindDecimals("modulo", call, orZero);
}

export const plus: ScalarFunction = {
  name: "plus",
  summary: "Adds two numbers, or moves a date or a time forward. It is the operator `+`.",
  examples: [
    ["255 + 1", "256"],
    ["toDate('2026-01-31') + INTERVAL 1 MONTH", "2026-02-28"],
  ],
  arity: [2, 2],
  cheap: areMachineNumbers,
  bind: (call) => bindLinear("plus", call),
};

export const minus: ScalarFunction = {
  name: "minus",
  summary:
    "Subtracts a number, moves a date or a time back, or measures between two. It is the operator `-`.",
  examples: [
    ["1 - 2", "-1"],
    ["toDate('2026-03-01') - toDate('2026-02-01')", "28"],
  ],
  arity: [2, 2],
  cheap: areMachineNumbers,
  bind: (call) => bindLinear("minus", call),
};

export const multiply: ScalarFunction = {
  name: "multiply",
  summary: "Multiplies two numbers. It is the operator `*`.",
  examples: [["toDecimal32(1.5, 1) * toDecimal32(0.25, 2)", "0.375"]],
  arity: [2, 2],
  cheap: areMachineNumbers,
  bind: (call) => bindLinear("multiply", call),
};

export const divide: ScalarFunction = {
  name: "divide",
  summary:
    "Divides two numbers, giving a Float64, or a truncated Decimal for Decimals. It is the operator `/`.",
  examples: [
    ["7 / 2", "3.5"],
    ["toDecimal32(2, 2) / 3", "0.66"],
  ],
  arity: [2, 2],
  cheap: areMachineNumbers,
  bind: (call) => bindLinear("divide", call),
};

export const intDiv: ScalarFunction = {
  name: "intDiv",
  summary: "Divides two numbers and drops the fraction. It is the operator `DIV`.",
  examples: [["intDiv(-7, 2)", "-3"]],
  arity: [2, 2],
  cheap: dividesSafely,
  bind: (call) => bindIntDiv(call, false),
};

export const intDivOrZero: ScalarFunction = {
  name: "intDivOrZero",
  summary: "Like `intDiv`, but dividing by zero gives 0.",
  examples: [["intDivOrZero(7, 0)", "0"]],
  arity: [2, 2],
  cheap: dividesSafely,
  bind: (call) => bindIntDiv(call, true),
};

export const modulo: ScalarFunction = {
  name: "modulo",
  aliases: ["mod"],
  summary: "The remainder of a division, which has the dividend's sign. It is the operator `%`.",
  examples: [["-7 % 3", "-1"]],
  arity: [2, 2],
  cheap: dividesSafely,
  bind: (call) => bindModulo(call, false),
};

export const moduloOrZero: ScalarFunction = {
  name: "moduloOrZero",
  summary: "Like `modulo`, but dividing an integer by zero gives 0.",
  examples: [["moduloOrZero(7, 0)", "0"]],
  arity: [2, 2],
  cheap: dividesSafely,
  bind: (call) => bindModulo(call, true),
};
