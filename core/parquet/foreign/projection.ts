/** Finds a wanted column in a file, and trims its shape to what the reader expects. */
import {
  baseType,
  type DataType,
  type Field,
  isNullable,
  type TupleType,
  tuple,
} from "../../columns/types.ts";
import type { TupleShape } from "../shape.ts";
import { withExpectedMeaning } from "./scalar-types.ts";
import { type FileLeaf, type FileShape, type SchemaNode, shapeOfNode } from "./schema.ts";

/**
 * A dotted name that is not a column may be a field within one, as the parts of a Nested column are.
 * With `nullAsDefault`, a NULL inside a value becomes a default where the expected type has no room for it.
 */
export function findColumn(
  columns: readonly SchemaNode[],
  wanted: Field,
  nullAsDefault: boolean,
): FileShape | undefined {
  const names = columns.map(({ element }) => element.name);
  const shape = findByName(names, (i) => shapeOfNode(columns[i]), wanted.name);
  // A NULL in place of a whole value is left to the statement, which knows the column's DEFAULT.
  return shape && adapt(shape, wanted.type, nullAsDefault && shape.kind !== "leaf");
}

function findByName(
  names: readonly string[],
  shapeAt: (index: number) => FileShape,
  wanted: string,
): FileShape | undefined {
  if (names.includes(wanted)) return shapeAt(names.indexOf(wanted));
  for (const [i, name] of names.entries()) {
    const found = wanted.startsWith(`${name}.`) && findWithin(shapeAt(i), wanted.slice(name.length + 1));
    if (found) return found;
  }
  return undefined;
}

function findWithin(shape: FileShape, wanted: string): FileShape | undefined {
  if (shape.kind === "tuple") return findByName(shape.names, (i) => shape.fields[i], wanted);
  if (shape.kind === "leaf" || shape.isMap) return undefined;
  const element = findWithin(shape.element, wanted);
  return element && { ...shape, element };
}

function adapt(shape: FileShape, expected: DataType, nullAsDefault: boolean): FileShape {
  const base = baseType(expected);
  if (shape.kind === "leaf") {
    const keepsNulls = shape.isNullable && (isNullable(expected) || !nullAsDefault);
    return { ...shape, storage: withExpectedMeaning(shape.storage, base), isNullable: keepsNulls };
  }
  if (shape.kind === "tuple") {
    if (base.kind !== "Tuple") return shape;
    return { ...adaptFields(shape, base, nullAsDefault), isNullable: isNullable(expected) };
  }
  if (base.kind !== "Array" && base.kind !== "Map") return shape;
  const element = base.kind === "Array" ? base.element : tuple([base.key, base.value]);
  return {
    ...shape,
    isMap: base.kind === "Map" && shape.isMap,
    element: adapt(shape.element, element, nullAsDefault),
  };
}

/** Fields match by name if any does, and otherwise by position. */
function adaptFields(
  shape: TupleShape<FileLeaf>,
  expected: TupleType,
  nullAsDefault: boolean,
): TupleShape<FileLeaf> {
  const wanted = expected.names ?? [];
  const names = wanted.filter((name) => shape.names.includes(name));
  if (names.length === 0) {
    if (shape.fields.length !== expected.elements.length) return shape;
    return {
      ...shape,
      fields: shape.fields.map((field, i) => adapt(field, expected.elements[i], nullAsDefault)),
    };
  }
  const adaptField = (name: string): FileShape =>
    adapt(shape.fields[shape.names.indexOf(name)], expected.elements[wanted.indexOf(name)], nullAsDefault);
  return { ...shape, names, fields: names.map(adaptField) };
}
