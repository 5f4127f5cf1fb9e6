/** Functions that make JSON. */
import { plain, type StringColumn } from "../../../columns/column.ts";
import { stringsOf } from "../../../columns/convert.ts";
import { Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { eachDocument, type Json } from "../../../formats/json/document.ts";
import { JsonStyle } from "../../../formats/json/print.ts";
import { Printer, type Spelling, shortest } from "../../../formats/json/reprint.ts";
import { printEncoded } from "../../../formats/text/compose.ts";
import { Kind, NO_NODE } from "../../../kernels/json.ts";
import { badArgument, type ScalarFunction } from "../function.ts";

export const toJSONString: ScalarFunction = {
  name: "toJSONString",
  summary: "Any value as the JSON formats write it.",
  examples: [["toJSONString(map('a', [1, 2]))", '{"a":[1,2]}']],
  arity: [1, 1],
  bind: ({ args, context }) => {
    const style = new JsonStyle(context.settings);
    return { type: Str, run: ([column]) => printEncoded(style, args[0].type, column) };
  },
};

/** An object by its printed keys. Any other value is held as its JSON. */
type Members = Map<string, Members | string>;

const keepingFractions: Spelling = {
  string: (contents) =>
    JSON.stringify(contents).replace(
      /\\\\|\\u..../g,
      (found) => found.slice(0, 2) + found.slice(2).toUpperCase(),
    ),
  double: (value) => shortest.double(value).replace(/^-?\d+$/, "$&.0"),
};

function merge(target: Members, json: Json, object: number, printer: Printer): Members {
  for (const child of json.children(object)) {
    const key = printer.byteString(json, json.keyOf(child));
    const earlier = target.get(key);
    if (json.kind(child) !== Kind.Object) target.set(key, printer.byteString(json, child));
    else target.set(key, merge(earlier instanceof Map ? earlier : new Map(), json, child, printer));
  }
  return target;
}

function printMembers(members: Members): string {
  const pairs = [...members].map(
    ([key, value]) => `${key}:${value instanceof Map ? printMembers(value) : value}`,
  );
  return `{${pairs.join(",")}}`;
}

export const JSONMergePatch: ScalarFunction = {
  name: "JSONMergePatch",
  aliases: ["jsonMergePatch"],
  summary: "Merges JSON objects at every depth. Where they disagree, the later one wins.",
  examples: [
    [`JSONMergePatch('{"a": {"x": 1}, "b": 2}', '{"a": {"y": 3}, "b": 4}')`, '{"a":{"x":1,"y":3},"b":4}'],
  ],
  arity: [1, Infinity],
  bind: (call) => {
    for (const [i, { type }] of call.args.entries())
      if (type.kind !== "String") badArgument(call, i, "a String");
    const printer = new Printer(keepingFractions);
    return {
      type: Str,
      run: (args, rows) => {
        const merged = Array.from({ length: rows }, (): Members => new Map());
        for (const column of args) {
          eachDocument(plain(column) as StringColumn, (json, root, row) => {
            if (root === NO_NODE || json.kind(root) !== Kind.Object) {
              fail("BAD_ARGUMENTS", "Each argument of function JSONMergePatch must hold a valid JSON object");
            }
            merge(merged[row], json, root, printer);
          });
        }
        return stringsOf(merged.map(printMembers));
      },
    };
  },
};
