import { expect, test } from "vitest";
import { readSchema, shapeOfNode, typeOfShape } from "../../../../core/parquet/foreign/schema.ts";

const leaf = (repetition_type, details = {}) => [{ name: "v", type: "INT32", repetition_type, ...details }];
const group = (name, repetition_type, converted_type, ...children) => [
  { name, repetition_type, converted_type, num_children: children.length },
  ...children.flat(),
];
const repeated = (name, ...children) => group(name, "REPEATED", undefined, ...children);
const list = (child) => group("x", "OPTIONAL", "LIST", child);
const typeOf = (column) =>
  typeOfShape(shapeOfNode(readSchema(group("schema", undefined, undefined, column))[0])).name;

test.each([
  ["Array(Nullable(Int32))", list(repeated("bag", leaf("OPTIONAL")))],
  ["Array(Int32)", list(leaf("REPEATED"))],
  ["Array(Int32)", leaf("REPEATED")],
  ["Array(Tuple(v Int32))", list(repeated("array", leaf("REQUIRED")))],
  ["Array(Tuple(v Int32))", list(repeated("x_tuple", leaf("REQUIRED")))],
  [
    "Array(Tuple(v Int32, w Int32))",
    list(repeated("item", leaf("REQUIRED"), leaf("REQUIRED", { name: "w" }))),
  ],
  ["Array(Array(Int32))", list(group("array", "REPEATED", "LIST", leaf("REPEATED")))],
  [
    "Map(Int32, Nullable(Int32))",
    group("x", "OPTIONAL", "MAP_KEY_VALUE", repeated("map", leaf("OPTIONAL"), leaf("OPTIONAL"))),
  ],
  ["UInt16", leaf("REQUIRED", { converted_type: "UINT_16" })],
  ["Date32", leaf("REQUIRED", { converted_type: "DATE" })],
  ["DateTime64(3, 'UTC')", leaf("REQUIRED", { converted_type: "TIME_MILLIS" })],
  ["DateTime64(9, 'UTC')", leaf("REQUIRED", { type: "INT96" })],
  [
    "Decimal(4, 2)",
    leaf("REQUIRED", { type: "BYTE_ARRAY", converted_type: "DECIMAL", precision: 4, scale: 2 }),
  ],
])("an older schema is read as %s", (name, column) => {
  expect(typeOf(column)).toBe(name);
});
