/** Walks up and down a dictionary's HIERARCHICAL attribute. */
import type { Column } from "../../../columns/column.ts";
import { array, type DataType, isUnsigned, UInt8, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import type { Hierarchy } from "../../dictionaries/hierarchy.ts";
import { type Binding, badArgument } from "../function.ts";
import { type DictionaryCall, dictionaryFunction, keyCaster } from "./arguments.ts";

/** The `count` arguments after the dictionary are keys. */
function bindWalk(
  call: DictionaryCall,
  type: DataType,
  walk: (hierarchy: Hierarchy, ...keys: Column[]) => Column,
  count = 1,
): Binding {
  if (!call.shape.attributes.some(({ isHierarchical }) => isHierarchical))
    fail("UNSUPPORTED_METHOD", `Dictionary ${call.shape.name} has no HIERARCHICAL attribute`);
  const casts = call.args.slice(1, 1 + count).map((arg) => keyCaster(arg.type, UInt64));
  return {
    type,
    run: (args) =>
      walk(call.dictionary().hierarchy as Hierarchy, ...casts.map((cast, i) => cast(args[1 + i]))),
  };
}

export const dictGetHierarchy = dictionaryFunction({
  name: "dictGetHierarchy",
  summary: "A key of a dictionary and its ancestors, from the nearest on.",
  examples: [["dictGetHierarchy('places', 4)", "[4,2,1]"]],
  arity: [2, 2],
  bind: (call) => bindWalk(call, array(UInt64), (hierarchy, keys) => hierarchy.lineages(keys)),
});

export const dictGetRoot = dictionaryFunction({
  name: "dictGetRoot",
  summary: "The furthest ancestor of a key of a dictionary, or 0 if the key is missing.",
  examples: [["dictGetRoot('places', 4)", "1"]],
  arity: [2, 2],
  bind: (call) => bindWalk(call, UInt64, (hierarchy, keys) => hierarchy.roots(keys)),
});

export const dictIsIn = dictionaryFunction({
  name: "dictIsIn",
  summary: "Whether the first key of a dictionary is the second, or lies under it.",
  examples: [["dictIsIn('places', 4, 1)", "1"]],
  arity: [3, 3],
  bind: (call) => bindWalk(call, UInt8, (hierarchy, keys, above) => hierarchy.areWithin(keys, above), 2),
});

export const dictGetChildren = dictionaryFunction({
  name: "dictGetChildren",
  summary: "The keys of a dictionary whose parent is the given one.",
  examples: [["dictGetChildren('places', 1)", "[2,3]"]],
  arity: [2, 2],
  bind: (call) => bindWalk(call, array(UInt64), (hierarchy, keys) => hierarchy.descendants(keys, 1)),
});

export const dictGetDescendants = dictionaryFunction({
  name: "dictGetDescendants",
  summary:
    "The keys of a dictionary that lie under the given one. With a level other than 0, only those so far down.",
  examples: [
    ["dictGetDescendants('places', 1)", "[2,3,4]"],
    ["dictGetDescendants('places', 1, 2)", "[4]"],
  ],
  arity: [2, 3],
  bind: (call) => {
    const level = call.args[2];
    if (level && (!isUnsigned(level.type) || level.constant === undefined))
      badArgument(call, 2, "a constant unsigned integer");
    const depth = Number(level?.constant ?? 0);
    return bindWalk(call, array(UInt64), (hierarchy, keys) => hierarchy.descendants(keys, depth));
  },
});
