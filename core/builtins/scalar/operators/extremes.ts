import type { Column } from "../../../columns/column.ts";
import { holdsSelfDescribing } from "../../../columns/dynamic-types.ts";
import { truthMask } from "../../../columns/truth.ts";
import {
  baseType,
  type DataType,
  type DecimalType,
  decimal,
  Float64,
  Int64,
  Int128,
  isInteger,
  isNumber,
  maxDecimalPrecision,
  UInt64,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { combineMasks } from "../../../kernels/logic.ts";
import { commonType, findCommonType } from "../../cast/common-type.ts";
import { bindFunction } from "../bind.ts";
import { type Binding, badArguments, type Call, type ScalarFunction } from "../function.ts";
import { nullMasksOf } from "../operands.ts";
import { unify } from "../unify.ts";
import { firstWhere } from "./conditionals.ts";
import { isMachineInteger, storageOf } from "./numeric.ts";

type Comparison = "greater" | "less";

export const greatest: ScalarFunction = {
  name: "greatest",
  anyCase: true,
  summary: "Gives the greatest of its arguments, passing over NULLs.",
  examples: [["greatest(1, NULL, 2.5)", "2.5"]],
  arity: [1, Infinity],
  seesNulls: true,
  bind: (call) => bindExtreme("greater", call),
};

export const least: ScalarFunction = {
  name: "least",
  anyCase: true,
  summary: "Gives the least of its arguments, passing over NULLs.",
  examples: [["least('pear', 'apple')", "apple"]],
  arity: [1, Infinity],
  seesNulls: true,
  bind: (call) => bindExtreme("less", call),
};

export const clamp: ScalarFunction = {
  name: "clamp",
  summary: "Moves a value, if need be, to lie between a least and a greatest.",
  examples: [["clamp(12, 0, 10)", "10"]],
  arity: [3, 3],
  bind: ({ args, context }) => {
    const { type, convert } = unify(args);
    const [atMost, less] = ["lessOrEquals", "less"].map((name) =>
      bindFunction(name, [{ type }, { type }], context),
    );
    const run: Binding["run"] = (columns, rows) => {
      const [value, low, high] = convert(columns);
      const holds = (test: Binding, ...pair: Column[]): Uint8Array => truthMask(test.run(pair, rows));
      if (holds(atMost, low, high).includes(0))
        fail("BAD_ARGUMENTS", "The lower bound of clamp is above the upper one");
      return firstWhere([holds(less, value, low), holds(atMost, value, high)], [low, value, high]);
    };
    return { type, run };
  },
};

function bindExtreme(comparison: Comparison, call: Call): Binding {
  const names = call.args.map(({ type }) => type.name);
  if (names.toSorted().join() === "Int64,UInt64") return bindMixedSigns(comparison, call);
  const { type, convert } = unify(call.args, resultType(call));
  const beats = bindFunction(comparison, [{ type }, { type }], call.context);
  const differs = bindFunction("notEquals", [{ type }, { type }], call.context);
  // Between two numbers ClickHouse lets a NaN win if it comes second. Among more it always loses.
  const skipsNaN = baseType(type).kind === "Float" && (call.args.length > 2 || type.kind === "Nullable");
  const better = (best: Column, next: Column): Column => {
    const reasonsToKeep = [truthMask(beats.run([best, next], best.length)), ...nullMasksOf([next])];
    if (skipsNaN) {
      const isNotANumber = truthMask(differs.run([next, next], next.length));
      reasonsToKeep.push(combineMasks("andNot", [isNotANumber, ...nullMasksOf([best])]));
    }
    return firstWhere([combineMasks("or", reasonsToKeep)], [best, next]);
  };
  return { type, run: (columns) => convert(columns).reduce(better) };
}

/** Two numbers meet by the rules of arithmetic, which differ a little from those of the common type. */
function resultType(call: Call): DataType {
  const types = call.args.map(({ type }) => type);
  if (types.some(holdsSelfDescribing)) badArguments(call);
  if (types.length !== 2 || !types.every(isNumber)) return commonType(types);
  const decimals = types.filter(({ kind }) => kind === "Decimal");
  if (decimals.length === 2) {
    const { bits, scale } = commonType(types) as DecimalType;
    return decimal(maxDecimalPrecision[bits], scale);
  }
  if (decimals.length === 1) return types.some(isInteger) ? decimals[0] : Float64;
  return (
    findCommonType(types.map(storageOf)) ?? (types.every(isMachineInteger) ? Int128 : badArguments(call))
  );
}

/** The greater of an Int64 and a UInt64 always fits in the latter, and the lesser in the former. */
function bindMixedSigns(comparison: Comparison, { args, context }: Call): Binding {
  const beats = bindFunction(comparison, args, context);
  const { type, convert } = unify(args, comparison === "greater" ? UInt64 : Int64);
  return {
    type,
    run: (columns, rows) => firstWhere([truthMask(beats.run(columns, rows))], convert(columns)),
  };
}
