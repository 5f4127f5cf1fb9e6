/** Reading what arrays and maps hold. */
import type { ArrayColumn, PlainColumn } from "../../../columns/column.ts";
import { ABSENT } from "../../../columns/key-table.ts";
import {
  array,
  canBeNullable,
  type DataType,
  isInteger,
  type MapType,
  Nothing,
  nullable,
  withoutAnyLowCardinality,
} from "../../../columns/types.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { findCommonType } from "../../cast/common-type.ts";
import { takeOrDefault } from "../arrays/elements.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { arrayOperand, numberOperand } from "../operands.ts";
import { isMachineInteger } from "../operators/numeric.ts";
import { bindFinder, mapField } from "./search.ts";

export const arrayElement: ScalarFunction = {
  name: "arrayElement",
  summary:
    "Picks an array's element by position from 1, or from the end if negative, or a map's value by key. What is missing gives the type's default. It is the operator `[]`.",
  examples: [
    ["[10, 20, 30][-1]", "30"],
    ["[10, 20][5]", "0"],
    ["map('a', 1)['a']", "1"],
  ],
  arity: [2, 2],
  bind: (call) => bindElement(call, (element) => element),
};

export const arrayElementOrNull: ScalarFunction = {
  name: "arrayElementOrNull",
  summary: "Like `arrayElement`, but what is missing gives NULL, if the type can have it.",
  examples: [["arrayElementOrNull([10, 20], 5)", "\\N"]],
  arity: [2, 2],
  bind: (call) => bindElement(call, (element) => (canBeNullable(element) ? nullable(element) : element)),
};

function bindElement(call: Call, resultFor: (element: DataType) => DataType): Binding {
  const [{ type: given }, index] = call.args;
  if (given.kind === "Map") return bindLookup(call, given, resultFor(withoutAnyLowCardinality(given.value)));
  const type = given.kind === "Array" ? resultFor(withoutAnyLowCardinality(given.element)) : Nothing;
  if (type.kind === "Nothing") badArgument(call, 0, "a map or an array whose elements have a type");
  if (!isMachineInteger(index.type)) badArgument(call, 1, "an integer");
  const run: Binding["run"] = ([arrays, positions], rows) =>
    elementsAt(type, arrayOperand(arrays), numberOperand(positions, "f64") as Float64Array, rows);
  return { type, run };
}

function bindLookup(call: Call, { key }: MapType, type: DataType): Binding {
  const [wanted, given] = [withoutAnyLowCardinality(key), call.args[1].type];
  const isKey = (isInteger(wanted) && isInteger(given)) || findCommonType([wanted, given]) !== undefined;
  if (!isKey) badArgument(call, 1, `a key of type ${wanted.name}`);
  const find = bindFinder(call, key);
  const run: Binding["run"] = ([maps, keys], rows) =>
    elementsAt(type, arrayOperand(mapField(maps, 1)), Float64Array.from(find(mapField(maps, 0), keys)), rows);
  return { type, run };
}

function elementsAt(
  type: DataType,
  { elements, offsets }: ArrayColumn,
  positions: Float64Array,
  rows: number,
): PlainColumn {
  const [arrayStride, positionStride] = [strideOf(offsets.length - 1), strideOf(positions.length)];
  const picks = new Uint32Array(rows);
  for (let row = 0; row < rows; row++) {
    const start = offsets[row & arrayStride];
    const end = offsets[(row & arrayStride) + 1];
    const position = positions[row & positionStride];
    const at = position > 0 ? start + position - 1 : end + position;
    picks[row] = at >= start && at < end ? at : ABSENT;
  }
  return takeOrDefault(type, elements, picks);
}

function bindMapField(call: Call, field: 0 | 1): Binding {
  const [{ type }] = call.args;
  if (type.kind !== "Map") badArgument(call, 0, "a map");
  return {
    type: array(withoutAnyLowCardinality([type.key, type.value][field])),
    run: ([maps]) => mapField(maps, field),
  };
}

export const mapKeys: ScalarFunction = {
  name: "mapKeys",
  summary: "The keys of a map, in its order.",
  examples: [["mapKeys(map('b', 1, 'a', 2))", "['b','a']"]],
  arity: [1, 1],
  cheap: true,
  bind: (call) => bindMapField(call, 0),
};

export const mapValues: ScalarFunction = {
  name: "mapValues",
  summary: "The values of a map, in its order.",
  examples: [["mapValues(map('b', 1, 'a', 2))", "[1,2]"]],
  arity: [1, 1],
  cheap: true,
  bind: (call) => bindMapField(call, 1),
};
