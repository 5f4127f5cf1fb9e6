/** The functions of standard SQL, which take a document and a JSON path. */

import { columnOf } from "../../../columns/convert.ts";
import { type DataType, nullable, Str, UInt8 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { eachDocument, type Json } from "../../../formats/json/document.ts";
import { Printer, type Spelling, shortest } from "../../../formats/json/reprint.ts";
import { Kind } from "../../../kernels/json.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { checkPlainString } from "../strings/text.ts";
import { jsonPath } from "./json-path.ts";

function bindPath(call: Call, type: DataType, answer: (json: Json, found: number[]) => Value): Binding {
  checkPlainString(call, 0);
  const path = call.args[1].constant;
  const find = jsonPath(typeof path === "string" ? path : badArgument(call, 1, "a constant string"));
  const run: Binding["run"] = ([documents]) => {
    const answers: Value[] = [];
    eachDocument(stringOperand(documents), (json, root) => answers.push(answer(json, find(json, root))));
    return columnOf(type, answers);
  };
  return { type, run };
}

/** Whichever of the plain and the scientific form is shorter. */
function spellDouble(value: number): string {
  const plain = shortest.double(value);
  const scientific = value.toExponential().replace(/(?<=e[-+])\d$/, "0$&");
  return plain.includes("e") || scientific.length < plain.length ? scientific : plain;
}

const spelling: Spelling = { double: spellDouble, string: (contents) => JSON.stringify(contents) };

export const JSON_EXISTS: ScalarFunction = {
  name: "JSON_EXISTS",
  summary: "Tells whether a document has any value at a JSON path.",
  examples: [[`JSON_EXISTS('{"a": [5]}', '$.a[0]')`, "1"]],
  arity: [2, 2],
  bind: (call) => bindPath(call, UInt8, (_, found) => Number(found.length > 0)),
};

export const JSON_QUERY: ScalarFunction = {
  name: "JSON_QUERY",
  summary: "All the values at a JSON path as a JSON array, or an empty string if there are none.",
  examples: [[`JSON_QUERY('{"a": [{"b": 1}, {"b": 2}]}', '$.a[*].b')`, "[1, 2]"]],
  arity: [2, 2],
  bind: (call) => {
    const printer = new Printer(spelling);
    return bindPath(call, Str, (json, found) =>
      found.length ? `[${found.map((node) => printer.byteString(json, node)).join(", ")}]` : "",
    );
  },
};

export const JSON_VALUE: ScalarFunction = {
  name: "JSON_VALUE",
  summary:
    "The text of the first value at a JSON path that is not an array or an object, or an empty string.",
  examples: [[`JSON_VALUE('{"a": {"b": "rye"}}', '$.a.b')`, "rye"]],
  arity: [2, 2],
  bind: (call) => {
    const { settings } = call.context;
    const givesNull = settings.function_json_value_return_type_allow_nullable;
    const takesContainers = settings.function_json_value_return_type_allow_complex;
    const printer = new Printer(spelling);
    return bindPath(call, givesNull ? nullable(Str) : Str, (json, found) => {
      const node = found.find((each) => takesContainers || !json.isContainer(each));
      if (node === undefined) return givesNull ? null : "";
      return json.kind(node) === Kind.String ? json.text(node).byteString() : printer.byteString(json, node);
    });
  },
};
