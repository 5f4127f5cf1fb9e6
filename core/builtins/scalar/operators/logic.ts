/** Three-valued logic: NULL means unknown, so it is the result unless another argument decides it. */

import { type Column, NullableColumn, NumberColumn } from "../../../columns/column.ts";
import { truthMask } from "../../../columns/truth.ts";
import { Bool, baseType, type DataType, isNullable, nullable, UInt8 } from "../../../columns/types.ts";
import { combineMasks, notMask } from "../../../kernels/logic.ts";
import { badArgument, type Call, type ScalarFunction } from "../function.ts";
import { nullMasksOf } from "../operands.ts";
import { isMachineNumber } from "./numeric.ts";

/** What branching and filtering take as a condition. The logical operators also take other numbers. */
export function isFlag(type: DataType): boolean {
  return ["UInt8", "Bool", "Nothing"].includes(baseType(type).name);
}

export function checkCondition(call: Call, index: number): void {
  const type = baseType(call.args[index].type);
  if (!isMachineNumber(type) && type.kind !== "Nothing")
    badArgument(call, index, "a condition (a number or a Bool)");
}

function resultType(call: Call): DataType {
  for (const index of call.args.keys()) checkCondition(call, index);
  const type = call.args.some((arg) => arg.type.kind === "Bool") ? Bool : UInt8;
  return call.args.some((arg) => isNullable(arg.type)) ? nullable(type) : type;
}

function noneIsFalse(conditions: readonly Column[]): Uint8Array {
  const notFalse = (condition: Column): Uint8Array =>
    combineMasks("or", [truthMask(condition), ...nullMasksOf([condition])]);
  return combineMasks("and", conditions.map(notFalse));
}

export function someIsTrue(conditions: readonly Column[]): Uint8Array {
  return combineMasks("or", conditions.map(truthMask));
}

/** `keep` says which of the rows that have a NULL argument are unknown: those where `values` is true, or the others. */
function withUnknowns(values: Uint8Array, conditions: readonly Column[], keep: "and" | "andNot"): Column {
  const nulls = nullMasksOf(conditions);
  if (nulls.length === 0) return new NumberColumn(values);
  return new NullableColumn(
    new NumberColumn(values),
    combineMasks(keep, [combineMasks("or", nulls), values]),
  );
}

export const and: ScalarFunction = {
  name: "and",
  summary: "Tells whether every condition is true. One that is false decides it, even beside a NULL.",
  examples: [
    ["1 AND 2", "1"],
    ["NULL AND 0", "0"],
    ["NULL AND 1", "\\N"],
  ],
  arity: [2, Infinity],
  seesNulls: true,
  seesLowCardinality: true,
  cheap: true,
  needs: (earlier) => (earlier.length ? noneIsFalse(earlier) : undefined),
  bind: (call) => ({ type: resultType(call), run: (args) => withUnknowns(noneIsFalse(args), args, "and") }),
};

export const or: ScalarFunction = {
  name: "or",
  summary: "Tells whether some condition is true. One that is true decides it, even beside a NULL.",
  examples: [
    ["false OR true", "true"],
    ["NULL OR 1", "1"],
    ["NULL OR 0", "\\N"],
  ],
  arity: [2, Infinity],
  seesNulls: true,
  seesLowCardinality: true,
  cheap: true,
  needs: (earlier) => (earlier.length ? notMask(someIsTrue(earlier)) : undefined),
  bind: (call) => ({ type: resultType(call), run: (args) => withUnknowns(someIsTrue(args), args, "andNot") }),
};

export const xor: ScalarFunction = {
  name: "xor",
  summary: "Tells whether an odd number of the conditions are true.",
  examples: [["xor(1, 1, 1)", "1"]],
  arity: [2, Infinity],
  seesLowCardinality: true,
  cheap: true,
  bind: (call) => ({
    type: resultType(call),
    run: (args) => new NumberColumn(combineMasks("xor", args.map(truthMask))),
  }),
};

export const not: ScalarFunction = {
  name: "not",
  anyCase: true,
  summary: "Tells whether a condition is false.",
  examples: [["NOT 5", "0"]],
  arity: [1, 1],
  cheap: true,
  bind: (call) => ({
    type: resultType(call),
    run: ([condition]) => new NumberColumn(notMask(truthMask(condition))),
  }),
};
