/** Turns what values have shown into the types of columns. */
import {
  array,
  baseType,
  type DataType,
  type Field,
  Int64,
  isNullable,
  map,
  Nothing,
  Str,
  tuple,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import { parseStructure } from "../../sql/data-type.ts";
import { NATURAL, orNull, type Syntax, uniteTypes } from "./unite.ts";

/** String for want of any value. It gives way to whatever another file shows. */
const UNKNOWN_TEXT: DataType = { ...Str };
const MOST_COLUMNS = 10_000;

/** What the values of each column have shown so far. */
export class Guesses {
  readonly #types = new Map<string, DataType>();
  readonly #hints: ReadonlyMap<string, DataType>;
  readonly #settings: Settings;
  readonly #syntax: Syntax | "text";

  /** In a `text` format any cell can be read as a String. */
  constructor(settings: Settings, syntax: Syntax | "text") {
    const hints = settings.schema_inference_hints ? parseStructure(settings.schema_inference_hints) : [];
    this.#hints = new Map(hints.map(({ name, type }) => [name, type]));
    this.#settings = settings;
    this.#syntax = syntax;
  }

  add(name: string, type: DataType): void {
    const earlier = this.#types.get(name);
    if (!earlier && this.#types.size === MOST_COLUMNS)
      fail("TOO_MANY_COLUMNS", `There are more than ${MOST_COLUMNS}`);
    this.#types.set(name, earlier && !this.#hints.has(name) ? this.#unite(name, earlier, type) : type);
  }

  #unite(name: string, a: DataType, b: DataType): DataType {
    const united = uniteTypes(a, b, this.#syntax === "json" ? "json" : "quoted");
    if (united) return united;
    if (this.#syntax === "text") return isNullable(a) || isNullable(b) ? orNull(Str) : Str;
    fail(
      "TYPE_MISMATCH",
      `Column ${name} holds both ${orText(a).name} and ${orText(b).name}. Give its type in schema_inference_hints`,
    );
  }

  fields(): Field[] {
    return Array.from(this.#types, ([name, type]) => {
      if (this.#syntax === "quoted" && baseType(type) === Nothing && !this.#hints.has(name))
        fail("INCORRECT_DATA", `Column ${name} holds nothing but NULL`);
      return {
        name,
        type: this.#hints.get(name) ?? withNullability(orText(type), this.#settings, "guessed"),
      };
    });
  }
}

/** Rebuilds a type around new leaves, each of which is given with any Nullable and LowCardinality. */
export function mapLeaves(type: DataType, change: (leaf: DataType) => DataType): DataType {
  if (type.kind === "Array") return array(mapLeaves(type.element, change));
  if (type.kind === "Map") return map(baseKey(type.key, change), mapLeaves(type.value, change));
  if (type.kind !== "Tuple" || type.elements.length === 0) return change(type);
  return tuple(
    type.elements.map((element) => mapLeaves(element, change)),
    type.names,
  );
}

function baseKey(key: DataType, change: (leaf: DataType) => DataType): DataType {
  const changed = mapLeaves(key, change);
  return isNullable(changed) ? baseType(changed) : changed;
}

export const replaceBase = (leaf: DataType, base: DataType): DataType =>
  isNullable(leaf) ? orNull(base) : base;

export function orText(type: DataType): DataType {
  return mapLeaves(type, (leaf) => {
    const base = baseType(leaf);
    if (base === NATURAL) return replaceBase(leaf, Int64);
    if (base.kind === "Tuple" && base.elements.length === 0) return Str;
    return base.kind === "Nothing" ? replaceBase(leaf, UNKNOWN_TEXT) : leaf;
  });
}

export function knownOnly(type: DataType): DataType {
  return mapLeaves(type, (leaf) => (baseType(leaf) === UNKNOWN_TEXT ? replaceBase(leaf, Nothing) : leaf));
}

/** By default a guessed type takes NULL, and one that a file declares stays as it is. */
export function withNullability(
  type: DataType,
  settings: Settings,
  origin: "guessed" | "declared",
): DataType {
  const mode = settings.schema_inference_make_columns_nullable;
  if (mode === "0" || mode === "false")
    return mapLeaves(type, (leaf) => (isNullable(leaf) ? baseType(leaf) : leaf));
  if (mode === "2" || mode === "auto" || (mode === "3" && origin === "declared")) return type;
  return mapLeaves(type, orNull);
}
