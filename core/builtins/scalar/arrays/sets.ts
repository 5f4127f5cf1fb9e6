/** Arrays as sets. NULL counts as a value, and results keep the order of first appearance. */

import { ArrayColumn, type Column, NumberColumn } from "../../../columns/column.ts";
import { isMixed } from "../../../columns/dynamic-types.ts";
import { sizesOf } from "../../../columns/offsets.ts";
import {
  array,
  baseType,
  type DataType,
  Float64,
  Int256,
  isInteger,
  isNullable,
  isNumber,
  isString,
  Nothing,
  nullable,
  sameType,
  tuple,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { notMask } from "../../../kernels/logic.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { caster } from "../../cast/cast.ts";
import { commonType, findCommonType } from "../../cast/common-type.ts";
import { joinedLists } from "../containers/arrays.ts";
import { type Binding, badArguments, type Call, constantResult, type ScalarFunction } from "../function.ts";
import { arrayOperand } from "../operands.ts";
import { storageOf } from "../operators/numeric.ts";
import { unify } from "../unify.ts";
import { elementTypesOf, keepElements, spelledOut } from "./elements.ts";
import { numberElements, RowSet } from "./numbering.ts";
import { firstOccurrences } from "./repeats.ts";
import { orderWithinRows } from "./sorting.ts";

/** 1 for each element of `arrays` that is in the same row of all the `others`. */
export function heldByAll(type: DataType, arrays: ArrayColumn, others: readonly Column[]): Uint8Array {
  const { lists, count } = numberElements(type, [arrays, ...others.map(arrayOperand)]);
  const [{ ids, offsets }, ...rest] = lists;
  const held = new Uint8Array(ids.length).fill(1);
  for (const other of rest) {
    const set = new RowSet(other, count);
    for (let row = 0, at = 0; at < ids.length; row++) {
      set.load(row);
      for (; at < offsets[row + 1]; at++) if (!set.has(ids[at])) held[at] = 0;
    }
  }
  return held;
}

export function distinctElements(type: DataType, arrays: ArrayColumn): ArrayColumn {
  return keepElements(arrays, firstOccurrences([type], [arrays]));
}

/** Takes arrays of elements of `type`. */
export type SetOperation = (call: Call, type: DataType, args: readonly Column[]) => ArrayColumn;

export function intersection(call: Call, type: DataType, args: readonly Column[]): ArrayColumn {
  // Starting from a column spares a large constant from being copied for every row.
  const lead = args.find(({ kind }) => kind !== "const") ?? args[0];
  const [arrays, others] = [spelledOut(call, lead), args.filter((column) => column !== lead)];
  const shared = distinctElements(type, keepElements(arrays, heldByAll(type, arrays, others)));
  if (lead === args[0]) return shared;
  const [, { ids }] = numberElements(type, [arrayOperand(args[0]), shared]).lists;
  return new ArrayColumn(
    shared.elements.take(orderWithinRows(shared.offsets, new NumberColumn(ids))),
    shared.offsets,
  );
}

export function union(call: Call, type: DataType, args: readonly Column[]): ArrayColumn {
  return distinctElements(type, joinedLists(args.map((column) => spelledOut(call, column))));
}

export function symmetricDifference(call: Call, type: DataType, args: readonly Column[]): ArrayColumn {
  const all = union(call, type, args);
  return keepElements(all, notMask(heldByAll(type, all, args)));
}

export function difference(call: Call, type: DataType, [first, second]: readonly Column[]): ArrayColumn {
  const arrays = spelledOut(call, first);
  return keepElements(arrays, notMask(heldByAll(type, arrays, [second])));
}

/** Elements are compared as `compared`, and those in the result are then brought to `element`. */
function bindSets(call: Call, operation: SetOperation, compared: DataType, element = compared): Binding {
  const { type, convert } = unify(call.args, array(compared));
  const narrow = caster(type, array(element));
  return { type: array(element), run: (args) => narrow(operation(call, compared, convert(args))) };
}

/** A type that holds whatever all the given ones can: the narrowest of them, part by part. */
function sharedType(all: readonly DataType[]): DataType {
  const types = all.filter(({ kind }) => kind !== "Nothing");
  if (types.length === 0) return Nothing;
  if (types.some(isNullable)) {
    const inner = sharedType(types.map(baseType));
    return types.every(isNullable) ? nullable(inner) : inner;
  }
  if (types.every((type) => sameType(type, types[0]))) return types[0];
  if (types.some(isMixed))
    fail("NO_COMMON_TYPE", `The types ${types.map(({ name }) => name).join(", ")} share no narrower one`);
  if (types.every((type) => type.kind === "Array"))
    return array(sharedType(types.map(({ element }) => element)));
  if (types.every((type) => type.kind === "Tuple")) {
    return tuple(types[0].elements.map((_, i) => sharedType(types.map(({ elements }) => elements[i]))));
  }
  const narrowest = types.reduce((best, type) => (breadthOf(type) < breadthOf(best) ? type : best));
  return narrowest.kind === "Bool" ? storageOf(narrowest) : narrowest;
}

/** Integers count as narrower than any fraction, and unsigned ones as narrower than signed ones of their size. */
function breadthOf(type: DataType): number {
  if (isString(type)) return type.kind === "FixedString" ? type.length : Infinity;
  if (type.kind === "Map" || type.kind === "IPv6") return Infinity;
  const storage = storageOf(type);
  const isFraction = isNumber(type) && !isInteger(type);
  return (isFraction ? 1000 : 0) + storage.bits + (storage.kind === "Integer" && storage.signed ? 1 : 0);
}

/** Numbers can be compared even when no type of ClickHouse's choosing holds them all. */
function comparedType(types: readonly DataType[]): DataType {
  const bases = types.map(baseType).filter(({ kind }) => kind !== "Nothing");
  if (findCommonType(types) || !bases.every(isNumber)) return commonType(types);
  const wide = bases.every(isInteger) ? Int256 : Float64;
  return types.some(isNullable) ? nullable(wide) : wide;
}

function bindIntersection(call: Call): Binding {
  const types = elementTypesOf(call);
  if (types.some(({ kind }) => kind === "Nothing")) return constantResult(array(Nothing), []);
  return bindSets(call, intersection, comparedType(types), sharedType(types));
}

export const arrayIntersect: ScalarFunction = {
  name: "arrayIntersect",
  summary: "The distinct elements that are in every one of the arrays, in the narrowest of their types.",
  examples: [["arrayIntersect([3, 1, 2, 3], [2, 3, 400])", "[3,2]"]],
  arity: [1, Infinity],
  bind: bindIntersection,
};

export const arrayUnion: ScalarFunction = {
  name: "arrayUnion",
  summary: "The distinct elements that are in any of the arrays, in no promised order.",
  examples: [["arraySort(arrayUnion([3, 1], [2, 3]))", "[1,2,3]"]],
  arity: [1, Infinity],
  bind: (call) => bindSets(call, union, commonType(elementTypesOf(call))),
};

export const arraySymmetricDifference: ScalarFunction = {
  name: "arraySymmetricDifference",
  summary: "The distinct elements that are in some of the arrays but not in all, in no promised order.",
  examples: [["arraySort(arraySymmetricDifference([3, 1], [2, 3]))", "[1,2]"]],
  arity: [1, Infinity],
  bind: (call) => bindSets(call, symmetricDifference, commonType(elementTypesOf(call))),
};

export const arrayExcept: ScalarFunction = {
  name: "arrayExcept",
  summary: "The elements of the first array that are not in the second, with their order and repeats.",
  examples: [["arrayExcept([1, 2, 1, 3], [2])", "[1,1,3]"]],
  arity: [2, 2],
  bind: (call) => {
    const [first, second] = elementTypesOf(call);
    if (!sameType(baseType(first), baseType(second))) badArguments(call);
    return bindSets(call, difference, commonType([first, second]), first);
  },
};

/** For each row, a number that follows from the sizes of two arrays and of what they share. */
export function fromSizes(
  pair: readonly Column[],
  shared: Column,
  formula: (a: number, b: number, shared: number) => number,
): Float64Array {
  const [a, b, c] = [...pair, shared].map((column) => sizesOf(arrayOperand(column).offsets));
  const [aStride, bStride, cStride] = [a, b, c].map(({ length }) => strideOf(length));
  return new Float64Array(shared.length).map((_, row) =>
    formula(a[row & aStride], b[row & bStride], c[row & cStride]),
  );
}

export const arrayJaccardIndex: ScalarFunction = {
  name: "arrayJaccardIndex",
  summary: "How alike two sets are: the number of elements in both, divided by the number in either.",
  examples: [["arrayJaccardIndex([1, 2, 3], [2, 3, 4])", "0.5"]],
  arity: [2, 2],
  bind: (call) => {
    if (elementTypesOf(call).every(({ kind }) => kind === "Nothing")) badArguments(call);
    const common = bindIntersection(call);
    const run: Binding["run"] = (args, rows) =>
      new NumberColumn(fromSizes(args, common.run(args, rows), (a, b, shared) => shared / (a + b - shared)));
    return { type: Float64, run };
  },
};
