/**
 * The types whose values bring types of their own: Dynamic, Variant and JSON.
 *
 * They have no columns of their own kind. Each is laid out as a tuple, so that whatever only moves, groups,
 * spills or sends values needs to know nothing of them. formats/dynamic gives the tuples their meaning.
 */
import { fail } from "../errors.ts";
import { byteStringToText } from "./bytes.ts";
import { backquote, quoteName, quoteString } from "./quote.ts";
import {
  baseType,
  type DataType,
  type DynamicType,
  holdsStates,
  Int64,
  innerTypes,
  isNullable,
  type JsonShape,
  type JsonType,
  map,
  Str,
  type TupleType,
  tuple,
  UInt8,
  type VariantType,
} from "./types.ts";

/** Holds values of several types, and NULL. */
export type MixedType = DynamicType | VariantType;

const DEFAULT_MAX_TYPES = 32;
const DEFAULT_MAX_PATHS = 1024;
const MOST_MEMBERS = 255;

export function dynamic(maxTypes = DEFAULT_MAX_TYPES): DynamicType {
  const name = maxTypes === DEFAULT_MAX_TYPES ? "Dynamic" : `Dynamic(max_types=${maxTypes})`;
  return { kind: "Dynamic", name, maxTypes };
}

export function variant(given: readonly DataType[]): VariantType {
  const byName = new Map(given.filter(({ kind }) => kind !== "Nothing").map((type) => [type.name, type]));
  const names = [...byName.keys()].sort();
  const members = names.map((name) => byName.get(name) as DataType);
  const misfit = members.find((type) => isNullable(type) || isMixed(type));
  if (misfit) fail("BAD_ARGUMENTS", `Type ${misfit.name} cannot be inside Variant`);
  if (members.length === 0 || members.length > MOST_MEMBERS)
    fail("BAD_ARGUMENTS", `A Variant has from 1 to ${MOST_MEMBERS} types`);
  return { kind: "Variant", name: `Variant(${names.join(", ")})`, members };
}

export function jsonType(given: Partial<JsonShape> = {}): JsonType {
  const { maxTypes = DEFAULT_MAX_TYPES, maxPaths = DEFAULT_MAX_PATHS } = given;
  const typed = (given.typed ?? []).toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const skipped = [...new Set(given.skipped)].sort();
  const skippedPatterns = (given.skippedPatterns ?? []).toSorted();
  const parameters = [
    ...(maxTypes === DEFAULT_MAX_TYPES ? [] : [`max_dynamic_types=${maxTypes}`]),
    ...(maxPaths === DEFAULT_MAX_PATHS ? [] : [`max_dynamic_paths=${maxPaths}`]),
    ...typed.map(({ path, type }) => `${quotePath(byteStringToText(path))} ${type.name}`),
    ...skipped.map((path) => `SKIP ${quotePath(byteStringToText(path))}`),
    ...skippedPatterns.map((pattern) => `SKIP REGEXP ${quoteString(byteStringToText(pattern))}`),
  ];
  const name = parameters.length > 0 ? `JSON(${parameters.join(", ")})` : "JSON";
  return { kind: "JSON", name, maxTypes, maxPaths, typed, skipped, skippedPatterns };
}

export function quotePath(path: string): string {
  return /^(skip|regexp)$/i.test(path) ? backquote(path) : quoteName(path);
}

/** The type of the objects in a path's arrays. */
export function nestedJsonType({ maxTypes, maxPaths }: JsonType): JsonType {
  return jsonType({ maxTypes: maxTypes >> 1, maxPaths: maxPaths >> 2 });
}

export function isMixed(type: DataType): type is MixedType {
  return type.kind === "Dynamic" || type.kind === "Variant";
}

export function isSelfDescribing(type: DataType): type is MixedType | JsonType {
  return isMixed(type) || type.kind === "JSON";
}

export function holdsMixed(type: DataType): boolean {
  return isMixed(type) || innerTypes(baseType(type)).some(holdsMixed);
}

export function holdsSelfDescribing(type: DataType): boolean {
  const base = baseType(type);
  return isSelfDescribing(base) || innerTypes(base).some(holdsSelfDescribing);
}

/** Whether sorting a column of the type, as it is, puts its values in order. */
export function hasOwnOrder(type: DataType): boolean {
  return !holdsStates(type) && !holdsSelfDescribing(type);
}

/** The tuple that holds a value, in memory and in Parquet. It is stored, so it never changes. */
export function carrierOf(type: MixedType | JsonType): TupleType {
  if (type.kind !== "JSON") return tuple([UInt8, Int64, Str], ["tag", "number", "bytes"]);
  return tuple(
    [...type.typed.map((each) => each.type), map(Str, dynamic(type.maxTypes))],
    [...type.typed.map(({ path }) => byteStringToText(path)), "#paths"],
  );
}
