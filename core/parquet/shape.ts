/**
 * How a column of any type lies in Parquet's flat leaf columns.
 *
 * A leaf is a run of *entries*. Each has a repetition level (0 starts a row, n continues the nth list from
 * the outside) and a definition level (how many of the optional and repeated nodes above it are there).
 * Only a fully defined entry has a value; the others stand for a NULL or an empty list.
 *
 * A node's *slots* are the rows of its column in memory: the entries that start an element of the innermost
 * list around it, or that start a row if there is no such list.
 */

import { carrierOf, isSelfDescribing } from "../columns/dynamic-types.ts";
import { Bool, baseType, type DataType, fieldNames, isNullable, mapEntries } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { Depth } from "../kernels/parquet-levels.ts";
import { type Storage, storageOf } from "./storage.ts";

export type Shape<L extends Leaf = Leaf> = L | ListShape<L> | TupleShape<L>;

export interface Leaf extends Depth {
  readonly kind: "leaf";
  readonly storage: Storage;
  readonly isNullable: boolean;
}

export interface ListShape<L extends Leaf> extends Depth {
  readonly kind: "list";
  readonly element: Shape<L>;
  readonly isMap: boolean;
}

export interface TupleShape<L extends Leaf> extends Depth {
  readonly kind: "tuple";
  /** Parquet has no empty group, so an empty Tuple has no names and one placeholder field. */
  readonly fields: readonly Shape<L>[];
  readonly names: readonly string[];
  readonly isNullable: boolean;
}

export const TOP: Depth = { repetition: 0, slotDefinition: 0, definition: 0 };

/** Levels are bytes. */
const DEEPEST = 250;

/** The depth of an optional or repeated node, from that of its parent. */
export function oneDeeper({ repetition, slotDefinition, definition }: Depth): Depth {
  if (definition >= DEEPEST) fail("TOO_DEEP_RECURSION", `A column is nested more than ${DEEPEST} deep`);
  return { repetition, slotDefinition, definition: definition + 1 };
}

export function insideList({ repetition, definition }: Depth): Depth {
  return { repetition: repetition + 1, slotDefinition: definition, definition };
}

/** The shape that we write a type in. */
export function shapeOf(type: DataType, parent: Depth = TOP): Shape {
  const declared = baseType(type);
  const base = isSelfDescribing(declared) ? carrierOf(declared) : declared;
  if (base.kind === "Array" || base.kind === "Map") {
    const isMap = base.kind === "Map";
    const depth = oneDeeper(parent);
    const element = shapeOf((isMap ? mapEntries(base) : base).element, insideList(depth));
    return { kind: "list", ...depth, element, isMap };
  }
  const depth = isNullable(type) ? oneDeeper(parent) : parent;
  if (base.kind !== "Tuple")
    return { kind: "leaf", ...depth, storage: storageOf(base), isNullable: isNullable(type) };
  const fields = (base.elements.length > 0 ? base.elements : [Bool]).map((field) => shapeOf(field, depth));
  const names = fieldNames(base);
  return { kind: "tuple", ...depth, fields, names, isNullable: isNullable(type) };
}

export function leavesOf<L extends Leaf>(shape: Shape<L>): L[] {
  if (shape.kind === "leaf") return [shape];
  return shape.kind === "list" ? leavesOf(shape.element) : shape.fields.flatMap(leavesOf);
}

export function leafCount(type: DataType): number {
  return leavesOf(shapeOf(type)).length;
}

/** The bits that it takes to store any number up to `largest`. */
export function bitWidthOf(largest: number): number {
  return 32 - Math.clz32(largest);
}
