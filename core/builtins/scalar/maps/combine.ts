/** Making maps from arrays and from other maps. */

import { type ArrayColumn, plain } from "../../../columns/column.ts";
import { nullMask, withoutNullMask } from "../../../columns/nulls.ts";
import { baseType, type DataType, lowCardinality, map, sameType, tuple } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { notMask } from "../../../kernels/logic.ts";
import { commonType } from "../../cast/common-type.ts";
import { alignedArrays, keepElements, spelledOut } from "../arrays/elements.ts";
import { heldByAll } from "../arrays/sets.ts";
import { bindJoinedLists, joinedLists } from "../containers/arrays.ts";
import { mapField } from "../containers/search.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { entriesOf, mapTypeOf } from "./entries.ts";

function itemTypeOf(call: Call, index: number): DataType {
  const { type } = call.args[index];
  if (type.kind === "Map") return tuple([type.key, type.value]);
  return type.kind === "Array" ? type.element : badArgument(call, index, "an array or a map");
}

export const mapFromArrays: ScalarFunction = {
  name: "mapFromArrays",
  aliases: ["MAP_FROM_ARRAYS"],
  summary: "Makes a map from an array of keys and an array of values.",
  examples: [["mapFromArrays(['a', 'b'], [1, 2])", "{'a':1,'b':2}"]],
  arity: [2, 2],
  bind: (call) => {
    const key = itemTypeOf(call, 0);
    const run: Binding["run"] = (args) => {
      const [keys, values] = alignedArrays(call, args);
      if (nullMask(keys.elements)) fail("BAD_ARGUMENTS", "The key of a map cannot be NULL");
      return entriesOf(plain(withoutNullMask(keys.elements)), values.elements, keys.offsets);
    };
    return {
      type: map(
        key.kind === "LowCardinality" ? lowCardinality(baseType(key)) : baseType(key),
        itemTypeOf(call, 1),
      ),
      run,
    };
  },
};

export const mapConcat: ScalarFunction = {
  name: "mapConcat",
  summary: "Joins the entries of maps end to end. Equal keys all stay, and a look-up finds the first.",
  examples: [["mapConcat(map('a', 1), map('b', 2))", "{'a':1,'b':2}"]],
  arity: [1, Infinity],
  bind: (call) => {
    for (const index of call.args.keys()) mapTypeOf(call, index);
    return { ...bindJoinedLists(call), type: commonType(call.args.map(({ type }) => type)) };
  },
};

export const mapUpdate: ScalarFunction = {
  name: "mapUpdate",
  summary: "The entries of the first map whose keys the second lacks, and then those of the second.",
  examples: [["mapUpdate(map('a', 1, 'b', 2), map('a', 9))", "{'b':2,'a':9}"]],
  arity: [2, 2],
  bind: (call) => {
    const type = mapTypeOf(call, 0);
    if (!sameType(mapTypeOf(call, 1), type)) badArgument(call, 1, `a ${type.name}`);
    const run: Binding["run"] = ([first, changes]) => {
      const maps = spelledOut(call, first);
      const replaced = heldByAll(type.key, mapField(maps, 0) as ArrayColumn, [mapField(changes, 0)]);
      return joinedLists([keepElements(maps, notMask(replaced)), spelledOut(call, changes)]);
    };
    return { type, run };
  },
};
