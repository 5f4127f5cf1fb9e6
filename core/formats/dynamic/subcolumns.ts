/** The pieces of a JSON column: `json.a.b`, `json.^a` and `json.@a`. Paths are byte strings. */

import { type PlainColumn, takeFrom } from "../../columns/column.ts";
import { stringsOf } from "../../columns/convert.ts";
import { dynamic, jsonType } from "../../columns/dynamic-types.ts";
import { ownersOf } from "../../columns/offsets.ts";
import type { DataType, JsonType } from "../../columns/types.ts";
import { compareStrings, EQUAL } from "../../kernels/compare.ts";
import { rowRange, rowsWhere } from "../../kernels/select.ts";
import { type Entries, entriesOf, jsonOf, renamed, typedOf } from "./entries.ts";
import { gathered, NULL_TAG, type Scattered, tagsOf, toMixed } from "./mixed.ts";

export interface Selector {
  /** What lies at the path itself, the object of what lies below it, or whichever of them a row has. */
  readonly takes: "value" | "object" | "either";
  readonly path: string;
}

export function selects({ takes, path }: Selector, candidate: string): boolean {
  return candidate === path ? takes !== "object" : takes !== "value" && candidate.startsWith(`${path}.`);
}

export function typedIndex({ typed }: JsonType, { takes, path }: Selector): number {
  return takes === "object" ? -1 : typed.findIndex((each) => each.path === path);
}

function objectType(type: JsonType, path: string): JsonType {
  const below = type.typed.filter((each) => selects({ takes: "object", path }, each.path));
  return jsonType({
    ...type,
    typed: below.map((each) => ({ ...each, path: each.path.slice(path.length + 1) })),
  });
}

export function subcolumnType(type: JsonType, selector: Selector): DataType {
  if (selector.takes === "object") return objectType(type, selector.path);
  return type.typed[typedIndex(type, selector)]?.type ?? dynamic(type.maxTypes);
}

export function subcolumnOf(type: JsonType, json: PlainColumn, selector: Selector): PlainColumn {
  const { takes, path } = selector;
  if (takes === "object") return objectAt(type, json, path);
  const typed = typedOf(json)[typedIndex(type, selector)];
  if (typed) return typed;
  const found = valuesAt(entriesOf(json), path);
  const values = gathered(dynamic(), [found], json.length);
  if (takes === "value") return values;

  const [inner, objects] = [objectType(type, path), objectAt(type, json, path)];
  const [{ offsets }, tags] = [entriesOf(objects), tagsOf(values)];
  const rows = rowRange(0, json.length).filter(
    (row) => tags[row] === NULL_TAG && (inner.typed.length > 0 || offsets[row + 1] > offsets[row]),
  );
  return gathered(dynamic(), [found, { rows, values: toMixed(inner, objects.take(rows)) }], json.length);
}

export function valuesAt({ offsets, paths, values }: Entries, path: string): Scattered {
  const chosen = rowsWhere(compareStrings(EQUAL, paths, stringsOf([path]), paths.length, false));
  return { rows: takeFrom(ownersOf(offsets), chosen), values: values.take(chosen) };
}

function objectAt(type: JsonType, json: PlainColumn, path: string): PlainColumn {
  const isBelow = (each: string): boolean => selects({ takes: "object", path }, each);
  return jsonOf(
    typedOf(json).filter((_, i) => isBelow(type.typed[i].path)),
    renamed(entriesOf(json), (each) => (isBelow(each) ? each.slice(path.length + 1) : undefined)),
  );
}
