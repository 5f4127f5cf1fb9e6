/** Questions about the shape of a document. */
import { NullableColumn } from "../../../columns/column.ts";
import { enumeration, nullable, Str, UInt8, UInt64 } from "../../../columns/types.ts";
import { eachDocument } from "../../../formats/json/document.ts";
import { Kind, NO_NODE } from "../../../kernels/json.ts";
import type { ScalarFunction } from "../function.ts";
import { countColumn } from "../operands.ts";
import { ofStrings } from "../strings/rows.ts";
import { lookup, reading } from "./lookup.ts";

export const JSONHas = lookup({
  name: "JSONHas",
  summary:
    "Tells whether a document has a value at a path of keys and positions. Positions count from 1, or from the end if negative.",
  examples: [[`JSONHas('{"a": [5, 6]}', 'a', 3)`, "0"]],
  prepare: () => reading(UInt8, () => 1),
});

export const isValidJSON: ScalarFunction = {
  ...JSONHas,
  name: "isValidJSON",
  summary: "Tells whether a string is strict JSON, nested at most 1,024 deep, whose numbers fit 64 bits.",
  examples: [["isValidJSON('[1, 2,]')", "0"]],
  arity: [1, 1],
};

export const JSONLength = lookup({
  name: "JSONLength",
  summary: "The number of elements or members of the array or object at a path, or 0.",
  examples: [[`JSONLength('{"a": [5, 6]}', 'a')`, "2"]],
  prepare: () => reading(UInt64, (json, node) => json.children(node).length),
});

export const JSONKey = lookup({
  name: "JSONKey",
  summary: "The key of the member at a path, or an empty string.",
  examples: [[`JSONKey('{"a": 1, "b": 2}', -1)`, "b"]],
  prepare: () =>
    reading(Str, (json, node, hasKey) => (hasKey ? json.text(json.keyOf(node)).byteString() : "")),
});

export const JSONType = lookup({
  name: "JSONType",
  summary: "The kind of the value at a path, which is `Null` if there is none.",
  examples: [[`JSONType('{"a": 1.5}', 'a')`, "Double"]],
  prepare: () => {
    const kinds = Object.entries(Kind).map(([label, value]) => ({ label, value }));
    return reading(enumeration(8, kinds), (json, node) => json.kind(node));
  },
});

export const JSONArrayLength = ofStrings({
  name: "JSONArrayLength",
  aliases: ["JSON_ARRAY_LENGTH"],
  summary: "The number of elements of a JSON array, or NULL for anything else.",
  examples: [["JSONArrayLength('[1, [2, 3]]')", "2"]],
  returns: nullable(UInt64),
  refusesFixed: "ILLEGAL_TYPE_OF_ARGUMENT",
  run: (strings) => {
    const [counts, nulls] = [new Uint32Array(strings.length), new Uint8Array(strings.length)];
    eachDocument(strings, (json, root, row) => {
      if (root === NO_NODE || json.kind(root) !== Kind.Array) nulls[row] = 1;
      else counts[row] = json.children(root).length;
    });
    return new NullableColumn(countColumn(counts), nulls);
  },
});
