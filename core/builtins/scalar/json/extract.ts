/** The JSONExtract functions. Each gives its type's default where the document or the value will not do. */
import { byteStringToText } from "../../../columns/bytes.ts";
import { array, type DataType, Float64, Int64, Str, tuple, UInt8, UInt64 } from "../../../columns/types.ts";
import { converter, numberConverter, pairsOf } from "../../../formats/json/convert.ts";
import type { Json } from "../../../formats/json/document.ts";
import { Printer } from "../../../formats/json/reprint.ts";
import type { Builder, ScalarBuilder } from "../../../formats/text/builder.ts";
import { Kind } from "../../../kernels/json.ts";
import { parseType } from "../../../sql/data-type.ts";
import type { Call } from "../function.ts";
import { constantString } from "../strings/text.ts";
import { lookup, type Reading, reading } from "./lookup.ts";

const NUMBERS = [
  { suffix: "Int", type: Int64, written: "-7", result: "-7" },
  { suffix: "UInt", type: UInt64, written: "18446744073709551615", result: "18446744073709551615" },
  { suffix: "Float", type: Float64, written: '"2.50"', result: "2.5" },
];

export const numberExtractors = NUMBERS.map(({ suffix, type, written, result }) =>
  lookup({
    name: `JSONExtract${suffix}`,
    summary: `The number at a path of keys and positions, as ${type.name}, or 0. It may be written in a string.`,
    examples: [[`JSONExtract${suffix}('{"a": [1, ${written}]}', 'a', 2)`, result]],
    prepare: () => reading(type, numberConverter(type)),
  }),
);

export const JSONExtractBool = lookup({
  name: "JSONExtractBool",
  summary: "1 if the value at a path is true or an integer other than zero, and otherwise 0.",
  examples: [[`JSONExtractBool('{"ripe": true}', 'ripe')`, "1"]],
  prepare: () =>
    reading(UInt8, (json, node) => {
      if (json.kind(node) === Kind.Bool) return json.bool(node);
      return Number(json.isInteger(node) && json.integer(node) !== 0);
    }),
});

function rawReading(): Reading {
  const printer = new Printer();
  const add = (out: Builder, json: Json, node: number): void => {
    const { buffer, length } = printer.print(json, node);
    (out as ScalarBuilder).tryText(buffer, 0, length);
  };
  return { type: Str, add };
}

/** Goes from bytes to bytes, which a Converter does not. */
function stringReading(): Reading {
  const raw = rawReading();
  return {
    type: Str,
    add: (out, json, node, hasKey) => {
      if (json.kind(node) === Kind.String) (out as ScalarBuilder).addText(json.text(node));
      else if (json.kind(node) === Kind.Null) out.addDefault();
      else raw.add(out, json, node, hasKey);
    },
  };
}

export const JSONExtractString = lookup({
  name: "JSONExtractString",
  summary: "The string at a path, without its quotes and escapes. Any other value but null gives its JSON.",
  examples: [[`JSONExtractString('{"crop": "rye"}', 'crop')`, "rye"]],
  prepare: stringReading,
});

export const JSONExtractRaw = lookup({
  name: "JSONExtractRaw",
  summary: "The value at a path as JSON without spaces.",
  examples: [[`JSONExtractRaw('{"a": [1, "b"]}', 'a')`, '[1,"b"]']],
  prepare: rawReading,
});

export const JSONExtractArrayRaw = lookup({
  name: "JSONExtractArrayRaw",
  summary: "The elements of the array at a path, each as JSON.",
  examples: [[`JSONExtractArrayRaw('[1, {"a": 2}]')`, `['1','{"a":2}']`]],
  prepare: () => {
    const printer = new Printer();
    return reading(array(Str), (json, node) =>
      json.kind(node) === Kind.Array
        ? json.children(node).map((child) => printer.byteString(json, child))
        : [],
    );
  },
});

export const JSONExtractKeys = lookup({
  name: "JSONExtractKeys",
  summary: "The keys of the object at a path, in the order in which they are written.",
  examples: [[`JSONExtractKeys('{"b": 1, "a": 2}')`, "['b','a']"]],
  prepare: () => reading(array(Str), (json, node) => pairsOf(json, node, () => null)?.map(([key]) => key)),
});

export const JSONExtractKeysAndValuesRaw = lookup({
  name: "JSONExtractKeysAndValuesRaw",
  summary: "The members of the object at a path, as pairs of a key and a value in JSON.",
  examples: [[`JSONExtractKeysAndValuesRaw('{"a": [1, 2]}')`, "[('a','[1,2]')]"]],
  prepare: () => {
    const printer = new Printer();
    return reading(array(tuple([Str, Str])), (json, node) =>
      pairsOf(json, node, (child) => printer.byteString(json, child)),
    );
  },
});

function namedType(call: Call): DataType {
  return parseType(byteStringToText(constantString(call, call.args.length - 1)));
}

export const JSONExtract = lookup({
  name: "JSONExtract",
  summary: "The value at a path as the type that the last argument names, or that type's default.",
  examples: [
    [`JSONExtract('{"a": [1, "x"]}', 'a', 'Array(Nullable(UInt8))')`, "[1,NULL]"],
    [`JSONExtract('{"y": 2, "x": 1}', 'Tuple(x UInt8, y String)')`, "(1,'2')"],
  ],
  trailing: 1,
  prepare: (call, options) => {
    const type = namedType(call);
    return type.kind === "String" ? stringReading() : reading(type, converter(type, options));
  },
});

export const JSONExtractKeysAndValues = lookup({
  name: "JSONExtractKeysAndValues",
  summary:
    "As pairs, those members of the object at a path whose values suit the type that the last argument names.",
  examples: [[`JSONExtractKeysAndValues('{"a": 1, "b": "x"}', 'UInt8')`, "[('a',1)]"]],
  trailing: 1,
  prepare: (call, options) => {
    const type = namedType(call);
    const convert = converter(type, options);
    return reading(array(tuple([Str, type])), (json, node) =>
      pairsOf(json, node, (child) => convert(json, child)),
    );
  },
});
