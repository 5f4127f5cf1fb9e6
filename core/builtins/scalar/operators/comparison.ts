import { type Column, ConstColumn, NumberColumn } from "../../../columns/column.ts";
import { constantColumn } from "../../../columns/convert.ts";
import { isMixed, isSelfDescribing } from "../../../columns/dynamic-types.ts";
import { layoutOf } from "../../../columns/layout.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { truthMask } from "../../../columns/truth.ts";
import {
  baseType,
  type DataType,
  isComposite,
  isString,
  Null,
  nullable,
  sameType,
  type TupleType,
  UInt8,
  withoutLowCardinality,
} from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import { compareStrings, EQUAL, GREATER, LESS, NOT_EQUAL, type Relation } from "../../../kernels/compare.ts";
import { combineMasks, notMask } from "../../../kernels/logic.ts";
import { caster, castValue } from "../../cast/cast.ts";
import { findCommonType } from "../../cast/common-type.ts";
import type { FunctionContext } from "../../declaration.ts";
import { bindFunction } from "../bind.ts";
import { inSortableForm } from "../dynamic/order.ts";
import { type Argument, type Binding, constantResult, type ScalarFunction } from "../function.ts";
import { fieldsOf, nullMasksOf, stringOperand } from "../operands.ts";
import { comparedAs, incomparable, readAs } from "./comparable.ts";
import { numberComparer } from "./compare-numbers.ts";
import { zipValues } from "./numeric.ts";

const RELATIONS = {
  equals: { relation: EQUAL, symbol: "=", wording: "equal to" },
  notEquals: { relation: NOT_EQUAL, symbol: "!=", wording: "not equal to" },
  less: { relation: LESS, symbol: "<", wording: "less than" },
  greater: { relation: GREATER, symbol: ">", wording: "greater than" },
  lessOrEquals: { relation: LESS | EQUAL, symbol: "<=", wording: "at most" },
  greaterOrEquals: { relation: GREATER | EQUAL, symbol: ">=", wording: "at least" },
};

type Name = keyof typeof RELATIONS;

export const comparisons = Object.entries(RELATIONS).map(
  ([name, { relation, symbol, wording }]): ScalarFunction => ({
    name,
    summary: `Tells whether the first value is ${wording} the second. It is the operator \`${symbol}\`.`,
    examples: [
      [`-1 ${symbol} 18446744073709551615`, relation & LESS ? "1" : "0"],
      [`toDate('2026-03-01') ${symbol} '2026-03-01'`, relation & EQUAL ? "1" : "0"],
    ],
    arity: [2, 2],
    cheap: true,
    bind: ({ args: [a, b], context }) => bindComparison(name as Name, a, b, context),
  }),
);

function bindComparison(name: Name, a: Argument, b: Argument, context: FunctionContext): Binding {
  const { relation } = RELATIONS[name];
  if (a.type.kind === "Nothing" || b.type.kind === "Nothing") return constantResult(UInt8, 0);
  if (isSelfDescribing(a.type) || isSelfDescribing(b.type)) return bindLists(relation, a.type, b.type);
  if (isTextFor(b, a.type) || isTextFor(a, b.type)) return bindAgainstText(name, a, b, context);
  if (a.type.kind === "Tuple" && b.type.kind === "Tuple") return bindTuples(name, a, b, context);
  if (isComposite(a.type) || isComposite(b.type)) return bindLists(relation, a.type, b.type);

  const [left, right] = comparedAs(a.type, b.type);
  const [convertLeft, convertRight] = [caster(a.type, left), caster(b.type, right)];
  if (layoutOf(left).kind !== "string") {
    const compare = numberComparer(relation, converted(a, left), converted(b, right));
    return { type: UInt8, run: ([x, y]) => compare(convertLeft(x), convertRight(y)) };
  }
  const padded = left.kind === "FixedString" || right.kind === "FixedString";
  const run: Binding["run"] = ([x, y], rows) => {
    const [p, q] = [stringOperand(convertLeft(x)), stringOperand(convertRight(y))];
    return new NumberColumn(compareStrings(relation, p, q, rows, padded));
  };
  return { type: UInt8, run };
}

function converted({ type, constant }: Argument, target: DataType): Argument {
  return { type: target, constant: constant === undefined ? undefined : castValue(constant, type, target) };
}

/** A constant string is read as a value of the other side's type. */
function isTextFor(text: Argument, other: DataType): boolean {
  if (text.constant === undefined || !isString(text.type) || isString(other)) return false;
  return !(other.kind === "IPv6" && text.type.name === "FixedString(16)");
}

function bindAgainstText(name: Name, a: Argument, b: Argument, context: FunctionContext): Binding {
  const textIsFirst = isTextFor(a, b.type);
  const [text, other] = textIsFirst ? [a, b] : [b, a];
  const read = readAs(other.type, text.constant as string);
  if (read === undefined) return constantResult(UInt8, name === "notEquals" ? 1 : 0);
  const value = { type: other.type, constant: read };
  const { single } = constantColumn(other.type, read, 1);
  const binding = textIsFirst
    ? bindComparison(name, value, b, context)
    : bindComparison(name, a, value, context);
  return {
    type: binding.type,
    run: (columns, rows) =>
      binding.run(columns.with(textIsFirst ? 0 : 1, new ConstColumn(single, rows)), rows),
  };
}

/** Inside arrays and maps NULL and NaN are ordinary values: each equals itself and sorts last. */
function bindLists(relation: Relation, a: DataType, b: DataType): Binding {
  const common = findCommonType([a, b]) ?? incomparable(a, b);
  const [convertLeft, convertRight] = [caster(a, common), caster(b, common)];
  const holds = (x: Value, y: Value): number =>
    relation & [LESS, EQUAL, GREATER][compareValues(x, y) + 1] ? 1 : 0;
  const run: Binding["run"] = ([x, y]) =>
    zipValues(
      UInt8,
      [convertLeft(x), convertRight(y)].map((column) => inSortableForm(common, column)),
      holds,
    );
  return { type: UInt8, run };
}

function fieldArguments({ type, constant }: Argument): Argument[] {
  return (type as TupleType).elements.map((element, i) => ({
    type: withoutLowCardinality(element),
    constant: (constant as readonly Value[] | undefined)?.[i],
  }));
}

/** Tuples compare field by field from the left, in three-valued logic. */
function bindTuples(name: Name, a: Argument, b: Argument, context: FunctionContext): Binding {
  const [lefts, rights] = [fieldArguments(a), fieldArguments(b)];
  if (lefts.length !== rights.length) incomparable(a.type, b.type);
  const { relation } = RELATIONS[name];
  if (lefts.length === 0) return constantResult(UInt8, relation & EQUAL ? 1 : 0);
  if ([...lefts, ...rights].some(({ type }) => sameType(type, Null)))
    return constantResult(nullable(UInt8), null);

  const atField = (test: Name, i: number): Binding => {
    const binding = bindFunction(test, [lefts[i], rights[i]], context);
    return { type: binding.type, run: ([x, y], rows) => binding.run([fieldsOf(x)[i], fieldsOf(y)[i]], rows) };
  };
  const joined = (connective: "and" | "or", ...parts: Binding[]): Binding => {
    const binding = bindFunction(
      connective,
      parts.map(({ type }) => ({ type })),
      context,
    );
    return {
      type: binding.type,
      run: (columns, rows) =>
        binding.run(
          parts.map((part) => part.run(columns, rows)),
          rows,
        ),
    };
  };
  const fromField = (i: number): Binding => {
    if (i === lefts.length - 1) return atField(name, i);
    if (name === "equals") return joined("and", atField(name, i), fromField(i + 1));
    if (name === "notEquals") return joined("or", atField(name, i), fromField(i + 1));
    const decides = atField(relation & LESS ? "less" : "greater", i);
    return joined("or", decides, joined("and", atField("equals", i), fromField(i + 1)));
  };
  return fromField(0);
}

export const distinctness = [true, false].map(
  (distinct): ScalarFunction => ({
    name: distinct ? "isDistinctFrom" : "isNotDistinctFrom",
    summary: `Tells whether two values ${distinct ? "differ" : "are equal"}, taking NULL as a value that equals only itself.`,
    examples: [[`${distinct ? "isDistinctFrom" : "isNotDistinctFrom"}(1, NULL)`, distinct ? "1" : "0"]],
    arity: [2, 2],
    seesNulls: true,
    cheap: true,
    bind: ({ args: [a, b], context }) => {
      const same = sameness(a, b, context);
      return { type: UInt8, run: ([x, y]) => new NumberColumn(distinct ? notMask(same(x, y)) : same(x, y)) };
    },
  }),
);

function withoutNull({ type, constant }: Argument): Argument {
  return { type: baseType(type), constant: constant ?? undefined };
}

function sameness(a: Argument, b: Argument, context: FunctionContext): (x: Column, y: Column) => Uint8Array {
  if (isMixed(a.type) || isMixed(b.type)) {
    // Their NULL is in no mask, so the other side's has to become one of theirs.
    const same = bindLists(EQUAL, a.type, b.type);
    return (x, y) => truthMask(same.run([x, y], x.length));
  }
  const [left, right] = [withoutNull(a), withoutNull(b)];
  const areTuples = left.type.kind === "Tuple" && right.type.kind === "Tuple";
  const equals = areTuples
    ? bindLists(EQUAL, left.type, right.type)
    : bindComparison("equals", left, right, context);
  return (x, y) => {
    const equal = truthMask(equals.run([withoutNullMask(x), withoutNullMask(y)], x.length));
    const nulls = nullMasksOf([x, y]);
    const presentAndEqual = combineMasks("andNot", [equal, ...nulls]);
    return nulls.length < 2
      ? presentAndEqual
      : combineMasks("or", [presentAndEqual, combineMasks("and", nulls)]);
  };
}
