/** Finding a value among an array's elements or a map's keys. */

import {
  ArrayColumn,
  type Column,
  mapEntriesOf,
  NumberColumn,
  type TupleColumn,
} from "../../../columns/column.ts";
import { isMixed } from "../../../columns/dynamic-types.ts";
import { ABSENT, KeyTable } from "../../../columns/key-table.ts";
import { firstFlagged, ownersOf } from "../../../columns/offsets.ts";
import { truthMask } from "../../../columns/truth.ts";
import {
  array,
  baseType,
  type DataType,
  isNumber,
  UInt8,
  UInt64,
  withoutAnyLowCardinality,
} from "../../../columns/types.ts";
import { notMask } from "../../../kernels/logic.ts";
import { commonType, findCommonType } from "../../cast/common-type.ts";
import { countFlagged, keepElements, spelledOut } from "../arrays/elements.ts";
import { FLOAT_KEY, floatKeys } from "../arrays/numbering.ts";
import { bindFunction } from "../bind.ts";
import { bindHasPath } from "../dynamic/paths.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { arrayOperand, countColumn, nonZeroMask } from "../operands.ts";
import { type Unified, unify } from "../unify.ts";
import { elementTypeOf } from "./arrays.ts";

/** For each row, the position from 1 of the first match, or 0. */
type Finder = (arrays: Column, needles: Column) => Uint32Array;

/** The keys (field 0) or the values (field 1) of maps, as arrays. A constant stays one. */
export function mapField(maps: Column, field: 0 | 1): Column {
  return mapEntriesOf(maps, (entries) => {
    const { elements, offsets } = entries as ArrayColumn;
    return new ArrayColumn((elements as TupleColumn).fields[field], offsets);
  });
}

/** Compares each element with the call's second argument. NULL matches NULL. */
function bindMatcher(
  call: Call,
  elementType: DataType,
): (arrays: ArrayColumn, needles: Column) => Uint8Array {
  const [element, needle] = [{ type: withoutAnyLowCardinality(elementType) }, call.args[1]];
  const types = [element.type, needle.type];
  if (!types.every((type) => isNumber(baseType(type)))) commonType(types);
  const isByValue = isMixed(needle.type) && !isMixed(element.type);
  const matches = bindFunction(isByValue ? "equals" : "isNotDistinctFrom", [element, needle], call.context);
  return ({ elements, offsets }, needles) => {
    const repeated =
      needles.kind === "const" ? needles.slice(0, elements.length) : needles.take(ownersOf(offsets));
    return truthMask(matches.run([elements, repeated], elements.length));
  };
}

/** Looks for the call's second argument among elements of the given type. */
export function bindFinder(call: Call, elementType: DataType): Finder {
  const [element, needle] = [{ type: withoutAnyLowCardinality(elementType) }, call.args[1]];
  const match = bindMatcher(call, elementType);
  const common = findCommonType([element.type, needle.type]);
  const isLookup = call.args[0].constant !== undefined && needle.constant === undefined;
  if (isLookup && common && !isMixed(common)) return lookUpIn(unify([element, needle], common));
  return (column, needles) => {
    const arrays = spelledOut(call, column);
    return firstFlagged(arrays.offsets, match(arrays, needles));
  };
}

/** Spelling out a constant array for every row could take gigabytes, so it is hashed instead. */
function lookUpIn({ type, convert }: Unified): Finder {
  const isFloat = baseType(type).kind === "Float";
  let table: KeyTable | undefined;
  let firstPositions: Uint32Array;
  return (arrays, needles) => {
    const given = convert([arrayOperand(arrays).elements, needles]);
    const [elements, sought] = isFloat ? given.map(floatKeys) : given;
    if (!table) {
      table = new KeyTable([isFloat ? FLOAT_KEY : type]);
      const ids = table.insert([elements]);
      firstPositions = new Uint32Array(table.size);
      for (let i = ids.length - 1; i >= 0; i--) {
        if (!(isFloat && Number.isNaN(elements.get(i)))) firstPositions[ids[i]] = i + 1;
      }
    }
    return table.find([sought]).map((id) => (id === ABSENT ? 0 : firstPositions[id]));
  };
}

function bindContains(call: Call, field: 0 | 1 = 0): Binding {
  const [{ type }] = call.args;
  if (type.kind !== "Array" && type.kind !== "Map") badArgument(call, 0, "an array or a map");
  const find = bindFinder(call, type.kind === "Map" ? [type.key, type.value][field] : type.element);
  const run: Binding["run"] = ([container, needles]) =>
    new NumberColumn(
      nonZeroMask(find(type.kind === "Map" ? mapField(container, field) : container, needles)),
    );
  return { type: UInt8, run };
}

const searching = { arity: [2, 2], seesNulls: true, seesLowCardinality: true } as const;

export const has: ScalarFunction = {
  name: "has",
  summary:
    "Tells whether an array has an element, a map a key, or a JSON a path. NULL is found like any other value.",
  examples: [
    ["has([1, NULL], NULL)", "1"],
    ["has(['a', 'b'], 'c')", "0"],
  ],
  ...searching,
  bind: (call) =>
    call.args[0].type.kind === "JSON" ? bindHasPath(call, call.args[0].type) : bindContains(call),
};

export const mapContains: ScalarFunction = {
  name: "mapContainsKey",
  aliases: ["mapContains"],
  summary: "Tells whether a map has a key.",
  examples: [["mapContains(map('a', 1), 'a')", "1"]],
  ...searching,
  bind: (call) => (call.args[0].type.kind === "Map" ? bindContains(call) : badArgument(call, 0, "a map")),
};

export const mapContainsValue: ScalarFunction = {
  name: "mapContainsValue",
  summary: "Tells whether a map has a value.",
  examples: [["mapContainsValue(map('a', 1), 1)", "1"]],
  ...searching,
  bind: (call) => (call.args[0].type.kind === "Map" ? bindContains(call, 1) : badArgument(call, 0, "a map")),
};

function bindPosition(call: Call): Binding {
  const find = bindFinder(call, elementTypeOf(call, 0));
  return { type: UInt64, run: ([arrays, needles]) => countColumn(find(arrays, needles)) };
}

export const indexOf: ScalarFunction = {
  name: "indexOf",
  summary: "The position from 1 of the first element that equals a value, or 0 if there is none.",
  examples: [["indexOf([5, 7, 7], 7)", "2"]],
  ...searching,
  bind: bindPosition,
};

export const indexOfAssumeSorted: ScalarFunction = {
  name: "indexOfAssumeSorted",
  summary: "Like `indexOf`, for an array in ascending order.",
  examples: [["indexOfAssumeSorted([5, 7, 7], 7)", "2"]],
  ...searching,
  bind: bindPosition,
};

function bindMatches(
  call: Call,
  type: DataType,
  finish: (arrays: ArrayColumn, matches: Uint8Array) => Column,
): Binding {
  const match = bindMatcher(call, elementTypeOf(call, 0));
  const run: Binding["run"] = ([column, needles]) => {
    const arrays = spelledOut(call, column);
    return finish(arrays, match(arrays, needles));
  };
  return { type, run };
}

export const countEqual: ScalarFunction = {
  name: "countEqual",
  summary: "Counts the elements that equal a value, which may be NULL.",
  examples: [["countEqual([7, NULL, 7], 7)", "2"]],
  ...searching,
  bind: (call) =>
    bindMatches(call, UInt64, ({ offsets }, matches) => countColumn(countFlagged(offsets, matches))),
};

export const arrayRemove: ScalarFunction = {
  name: "arrayRemove",
  aliases: ["array_remove"],
  summary: "Drops the elements that equal a value, which may be NULL.",
  examples: [["arrayRemove([7, NULL, 7, 8], 7)", "[NULL,8]"]],
  ...searching,
  bind: (call) =>
    bindMatches(call, array(elementTypeOf(call, 0)), (arrays, matches) =>
      keepElements(arrays, notMask(matches)),
    ),
};
