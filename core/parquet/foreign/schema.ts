/** Turns a file's schema into shapes, with the rules that the format keeps for lists and maps of older writers. */
import type { SchemaElement } from "hyparquet/src/types.js";
import { array, type DataType, map, nullable, tuple } from "../../columns/types.ts";
import { malformed } from "../../kernels/parquet-decode.ts";
import type { Depth } from "../../kernels/parquet-levels.ts";
import { insideList, type Leaf, oneDeeper, type Shape, TOP } from "../shape.ts";
import { checkedCount } from "./footer.ts";
import { storageOfElement } from "./scalar-types.ts";

export interface FileLeaf extends Leaf {
  /** Which of a row group's chunks holds the leaf. */
  readonly index: number;
}

export type FileShape = Shape<FileLeaf>;

export interface SchemaNode {
  readonly element: SchemaElement;
  readonly children: readonly SchemaNode[];
  /** How many leaves come before the node. */
  readonly index: number;
}

const DEEPEST = 200;

/** The top-level columns of a schema, which lists its tree depth first. */
export function readSchema(elements: readonly SchemaElement[]): readonly SchemaNode[] {
  let [next, leaves] = [0, 0];
  const readNode = (depth: number): SchemaNode => {
    const element = elements[next++] ?? malformed("its schema ends early");
    if (depth > DEEPEST) malformed("its schema is nested too deeply");
    if (typeof element.name !== "string") malformed("a column has no name");
    const count = checkedCount(element.num_children ?? 0, "the size of a group");
    const index = count === 0 && element.type ? leaves++ : leaves;
    const children: SchemaNode[] = [];
    while (children.length < count) children.push(readNode(depth + 1));
    return { element, children, index };
  };
  return readNode(0).children;
}

export function shapeOfNode(node: SchemaNode, parent: Depth = TOP): FileShape {
  const { repetition_type: repetition } = node.element;
  if (repetition === "REPEATED") return listOf(parent, (inside) => contentsOf(node, inside, false));
  return repetition === "OPTIONAL"
    ? contentsOf(node, oneDeeper(parent), true)
    : contentsOf(node, parent, false);
}

/** As in ClickHouse, a NULL list, map or group reads as one that holds nothing or NULLs. */
function contentsOf(node: SchemaNode, depth: Depth, isNullable: boolean): FileShape {
  const { element, children, index } = node;
  if (children.length === 0)
    return { kind: "leaf", ...depth, storage: storageOfElement(element), isNullable, index };
  const annotation = element.logical_type?.type ?? element.converted_type;
  const [repeated] = children;
  if (children.length === 1 && repeated.element.repetition_type === "REPEATED") {
    if (annotation === "LIST") return listOf(depth, (inside) => listElement(node, repeated, inside));
    if ((annotation === "MAP" || annotation === "MAP_KEY_VALUE") && repeated.children.length === 2) {
      return listOf(depth, (inside) => mapEntry(repeated, inside), true);
    }
  }
  const fields = children.map((child) => shapeOfNode(child, depth));
  const names = children.map((child) => child.element.name);
  return { kind: "tuple", ...depth, fields, names, isNullable: false };
}

function listOf(parent: Depth, element: (inside: Depth) => FileShape, isMap = false): FileShape {
  const depth = oneDeeper(parent);
  return { kind: "list", ...depth, element: element(insideList(depth)), isMap };
}

/** In the standard form the repeated node only wraps the element. In older ones it is the element. */
function listElement(list: SchemaNode, repeated: SchemaNode, inside: Depth): FileShape {
  const { element, children } = repeated;
  const isWrapper =
    children.length === 1 &&
    children[0].element.repetition_type !== "REPEATED" &&
    element.name !== "array" &&
    element.name !== `${list.element.name}_tuple`;
  return isWrapper ? shapeOfNode(children[0], inside) : contentsOf(repeated, inside, false);
}

function mapEntry(repeated: SchemaNode, inside: Depth): FileShape {
  const [key, value] = repeated.children.map((child) => shapeOfNode(child, inside));
  const fields = [key.kind === "leaf" ? { ...key, isNullable: false } : key, value];
  const names = repeated.children.map((child) => child.element.name);
  return { kind: "tuple", ...inside, fields, names, isNullable: false };
}

export function typeOfShape(shape: Shape): DataType {
  if (shape.kind === "list") {
    const element = typeOfShape(shape.element);
    return shape.isMap && element.kind === "Tuple"
      ? map(element.elements[0], element.elements[1])
      : array(element);
  }
  const type = shape.kind === "leaf" ? shape.storage.type : tuple(shape.fields.map(typeOfShape), shape.names);
  return shape.isNullable ? nullable(type) : type;
}
