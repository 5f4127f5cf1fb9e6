/** Reads JSON text into a column of type JSON. */
import { byteStringOf, byteStringToText } from "../../columns/bytes.ts";
import type { MixedType } from "../../columns/dynamic-types.ts";
import { defaultValue } from "../../columns/layout.ts";
import type { JsonType } from "../../columns/types.ts";
import { fail, isBadInput } from "../../errors.ts";
import { JsonIndexer, Kind, NO_NODE } from "../../kernels/json.ts";
import { type Converter, type ConvertOptions, converter } from "../json/convert.ts";
import { Json } from "../json/document.ts";
import { builderFor } from "../text/builder.ts";
import { Cursor } from "../text/cursor.ts";
import { excerpt } from "../text/failure.ts";
import { Span } from "../text/span.ts";
import type { DynamicBuilder } from "./builder.ts";
import { Inferrer } from "./inference.ts";
import { readerInJson } from "./parse.ts";
import { Flattener } from "./paths.ts";

/** The returned function adds the document that the bytes spell. */
export function textReader(builder: DynamicBuilder): (bytes: Uint8Array, start: number, end: number) => void {
  const add = objectAdder(builder);
  const [offsets, span] = [new Uint32Array(2), new Span()];
  let indexer: JsonIndexer | undefined;
  return (source, start, end) => {
    const bytes = source.subarray(start, end);
    offsets[1] = bytes.length;
    indexer ??= new JsonIndexer();
    indexer.index({ bytes, offsets }, ({ nodes, roots: [root] }) => {
      const json = new Json(bytes, nodes, span);
      if (root !== NO_NODE && json.kind(root) === Kind.Object) add(json, root);
      else if (root !== NO_NODE && json.kind(root) === Kind.Null) builder.addDefault();
      else refuse(bytes, root !== NO_NODE);
    });
  };
}

function refuse(bytes: Uint8Array, isValid: boolean): never {
  const fault = isValid
    ? "is not an object"
    : "is not valid JSON, is too deep, or has a number beyond 64 bits";
  fail(
    "INCORRECT_DATA",
    `A value of type JSON cannot be read from ${excerpt(byteStringOf(bytes))}, which ${fault}`,
  );
}

function objectAdder(builder: DynamicBuilder): (json: Json, object: number) => void {
  const type = builder.type as JsonType;
  const { settings, carrier, pathRoom } = builder;
  const { list, paths, values } = builder.entries;
  const [flattener, inferrer] = [new Flattener(type, settings, pathRoom), new Inferrer(settings, pathRoom)];
  const options = { ...builder.options, pathRoom, isStrict: true };
  const converters = type.typed.map((each) => converter(each.type, options));

  const addTyped = (index: number, json: Json, node: number): void => {
    const value = converters[index](json, node);
    const { path, type: wanted } = type.typed[index];
    if (value !== undefined) carrier.fields[index].add(value);
    else if (settings.type_json_skip_invalid_typed_paths) carrier.fields[index].addDefault();
    else
      fail(
        "INCORRECT_DATA",
        `The path ${byteStringToText(path)} is of type ${wanted.name}, which cannot hold ${excerpt(json.source(node))}`,
      );
  };

  return (json, object) => {
    builder.beginDocument();
    // The typed paths are sorted as the leaves are.
    let [nextTyped, count] = [0, 0];
    for (const { path, node } of flattener.leaves(json, object)) {
      if (path.typed < 0) {
        paths.add(path.name);
        inferrer.add(values, json, node, type, path);
        count++;
        continue;
      }
      while (nextTyped < path.typed) carrier.fields[nextTyped++].addDefault();
      addTyped(nextTyped++, json, node);
    }
    while (nextTyped < converters.length) carrier.fields[nextTyped++].addDefault();
    list.endList(count);
  };
}

/** For a JSON, a Dynamic or a Variant inside another type, or as the result of JSONExtract. */
export function selfDescribingConverter(type: JsonType | MixedType, options: ConvertOptions): Converter {
  const builder = builderFor(type, options) as DynamicBuilder;
  const add = type.kind === "JSON" ? objectAdder(builder) : mixedAdder(builder);
  return (json, node) => {
    if (json.kind(node) === Kind.Null) return defaultValue(type);
    if (type.kind === "JSON" && json.kind(node) !== Kind.Object) return undefined;
    builder.truncate(0);
    try {
      add(json, node);
    } catch (thrown) {
      if (options.isStrict || !isBadInput(thrown)) throw thrown;
      return undefined;
    }
    return builder.column(1).get(0);
  };
}

function mixedAdder(builder: DynamicBuilder): (json: Json, node: number) => void {
  if (builder.type.kind === "Variant") {
    const read = readerInJson(builder);
    return (json, node) => read(new Cursor(json.bytes, json.start(node), json.end(node)));
  }
  const inferrer = new Inferrer(builder.settings, builder.pathRoom);
  return (json, node) => {
    builder.beginDocument();
    inferrer.add(builder, json, node);
  };
}
