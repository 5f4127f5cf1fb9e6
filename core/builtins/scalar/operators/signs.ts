import { type Column, NumberColumn } from "../../../columns/column.ts";
import { columnOf, valuesOf } from "../../../columns/convert.ts";
import { type DataType, Int8, integer, isInteger, isNumber } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { calculate, changeSigns } from "../../../kernels/arithmetic.ts";
import { GREATER, LESS, type Relation, UNORDERED } from "../../../kernels/compare.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { NumberArray } from "../../../kernels/element.ts";
import { elementOfType, isWide } from "../../cast/conversion.ts";
import {
  type Binding,
  badArgument,
  type Call,
  type Direction,
  type Monotonicity,
  type ScalarFunction,
} from "../function.ts";
import { numberOperand } from "../operands.ts";
import { numberComparer } from "./compare-numbers.ts";
import { bindContainers } from "./container-arithmetic.ts";
import { doubled } from "./number-arithmetic.ts";
import { bigintOf, fits, isSigned, storageOf } from "./numeric.ts";

function numberArgument(call: Call): DataType {
  const [{ type }] = call.args;
  return isNumber(type) ? type : badArgument(call, 0, "a number");
}

/** `signed` is the type to compute in. */
function signChanger(operation: "negate" | "abs", signed: DataType, result: DataType): Binding["run"] {
  const storage = storageOf(signed);
  if (isWide(storage)) {
    const change = (value: bigint): bigint => (operation === "abs" && value > 0n ? value : -value);
    return ([column]) => columnOf(result, (valuesOf(column) as bigint[]).map(change));
  }
  const [from, to] = [elementOfType(storage), elementOfType(result)];
  return ([column]) =>
    new NumberColumn(convertNumbers(changeSigns(operation, numberOperand(column, from)), to));
}

/** Negation reverses the order as long as it does not wrap around. */
function reversesWithin(result: DataType): (low: Value, high: Value) => Direction | undefined {
  const storage = storageOf(result);
  return (...bounds) =>
    storage.kind === "Float" || bounds.every((bound) => fits(-bigintOf(bound), storage))
      ? "non-increasing"
      : undefined;
}

export const negate: ScalarFunction = {
  name: "negate",
  summary: "Changes the sign of a number or an interval. It is the operator `-`.",
  examples: [["negate(200)", "-200"]],
  arity: [1, 1],
  cheap: true,
  bind: (call) => {
    if (call.args[0].type.kind === "Tuple") return bindContainers(call);
    const given = call.args[0].type.kind === "Interval" ? call.args[0].type : numberArgument(call);
    const storage = storageOf(given);
    const type = isSigned(storage) ? given : integer(doubled(storage.bits), true);
    return { type, run: signChanger("negate", type, type), monotonic: reversesWithin(type) };
  },
};

export const abs: ScalarFunction = {
  name: "abs",
  anyCase: true,
  summary: "The magnitude of a number. For an integer it is unsigned, so it never overflows.",
  examples: [["abs(toInt8(-128))", "128"]],
  arity: [1, 1],
  cheap: true,
  bind: (call) => {
    const given = numberArgument(call);
    const storage = storageOf(given);
    const type = isInteger(given) ? integer(storage.bits, false) : given;
    if (!isSigned(storage)) return { type, run: ([column]) => column, monotonic: "non-decreasing" };
    const monotonic: Monotonicity = (low, high) => {
      if (Number(low) >= 0) return "non-decreasing";
      return Number(high) <= 0 ? reversesWithin(type)(low, high) : undefined;
    };
    return { type, run: signChanger("abs", given, type), monotonic };
  },
};

export const sign: ScalarFunction = {
  name: "sign",
  anyCase: true,
  summary: "Gives -1 for a negative number, 0 for zero and 1 otherwise.",
  examples: [["sign(-2.5)", "-1"]],
  arity: [1, 1],
  cheap: true,
  bind: (call) => {
    const given = { type: numberArgument(call) };
    const againstZero = (relation: Relation): ((column: Column) => NumberArray) => {
      const compare = numberComparer(relation, given, { type: Int8, constant: 0 });
      return (column) => numberOperand(compare(column, column), "i8");
    };
    const [isPositive, isNegative] = [againstZero(GREATER | UNORDERED), againstZero(LESS)];
    const run: Binding["run"] = ([column]) =>
      new NumberColumn(calculate("minus", isPositive(column), isNegative(column)));
    return { type: Int8, run, monotonic: "non-decreasing" };
  },
};
