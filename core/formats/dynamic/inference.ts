/** Gives a JSON value the type that ClickHouse would, and adds it to a Dynamic. */
import { ByteWriter } from "../../columns/bytes.ts";
import { dynamic, jsonType, nestedJsonType } from "../../columns/dynamic-types.ts";
import { widthOf } from "../../columns/fixed-width.ts";
import {
  array,
  Bool,
  baseType,
  type DataType,
  Float64,
  Int64,
  isNullable,
  isNumber,
  isTemporal,
  type JsonType,
  Nothing,
  Null,
  nullable,
  Str,
  UInt64,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { Kind } from "../../kernels/json.ts";
import type { Settings } from "../../settings/index.ts";
import { Guesser, LONGEST_TIME } from "../infer/guess.ts";
import { NATURAL, uniteTypes } from "../infer/unite.ts";
import type { Json } from "../json/document.ts";
import { MINUS } from "../text/ascii.ts";
import type { Whole } from "../text/parse-number.ts";
import { scalarParser } from "../text/parse-scalar.ts";
import type { DynamicBuilder } from "./builder.ts";
import { ENCODED, tagOf } from "./mixed.ts";
import type { PathRoom } from "./path-room.ts";
import { Flattener, type Path } from "./paths.ts";
import { MAX_ARRAY_DEPTH, typeCode } from "./type-codes.ts";

const SCALARS = { [Kind.Int64]: Int64, [Kind.UInt64]: UInt64, [Kind.Double]: Float64, [Kind.Bool]: Bool };
const number = new DataView(new ArrayBuffer(8));
const numberBytes = new Uint8Array(number.buffer);

/** Makes each thing once for each type. */
function byType<D extends DataType, T>(make: (type: D) => T): (type: D) => T {
  const known = new Map<string, T>();
  return (type) => known.get(type.name) ?? (known.set(type.name, make(type)).get(type.name) as T);
}

export class Inferrer {
  readonly #settings: Settings;
  readonly #pathRoom: PathRoom;
  readonly #guesser: Guesser;
  readonly #out = new ByteWriter();
  readonly #anyObject = jsonType();
  readonly #anyValue = dynamic();
  readonly #tagOf = byType(tagOf);
  readonly #codeOf = byType(typeCode);
  readonly #widthOf = byType(widthOf);
  readonly #flattenerOf = byType((type: JsonType) => new Flattener(type, this.#settings, this.#pathRoom));
  readonly #nestedIn = byType(nestedJsonType);
  readonly #parserOf = byType((type) =>
    scalarParser(type, { inFormat: true, dateTimeMode: this.#settings.date_time_input_format }),
  );
  #depth = 0;

  constructor(settings: Settings, pathRoom: PathRoom) {
    this.#pathRoom = pathRoom;
    this.#settings = settings;
    this.#guesser = new Guesser(settings);
  }

  /** The value is not null. It lies at `path` of an object of type `owner`, if those are given. */
  add(builder: DynamicBuilder, json: Json, node: number, owner?: JsonType, path?: Path): void {
    const type = this.#typeOf(json, node, owner, path);
    const tag = this.#tagOf(type);
    if (tag === ENCODED) {
      this.#out.length = this.#depth = 0;
      this.#writeTyped(type, json, node);
      builder.addBytes(tag, this.#out.buffer, 0, this.#out.length);
    } else if (type === Str) {
      const { bytes, start, end } = json.text(node);
      builder.addBytes(tag, bytes, start, end);
    } else {
      builder.addNumber(tag, this.#numberOf(type, json, node) as Whole);
    }
  }

  #typeOf(json: Json, node: number, owner?: JsonType, path?: Path): DataType {
    const kind = json.kind(node);
    if (kind === Kind.String) {
      const type = path?.texts === "strings" ? Str : this.#textType(json, node);
      if (path) path.texts ??= type === Str ? "strings" : "times";
      return type;
    }
    if (!json.isContainer(node)) return SCALARS[kind as keyof typeof SCALARS] ?? Nothing;
    if (path?.arrayType && json.children(node).length === 0) return path.arrayType;
    const type = settled(this.#shapeOf(json, node, owner ? this.#nestedIn(owner) : this.#anyObject));
    if (path) path.arrayType = type;
    return type;
  }

  #textType(json: Json, node: number): DataType {
    const span = json.text(node);
    if (span.end - span.start > LONGEST_TIME) return Str;
    const type = this.#guesser.string(span.byteString());
    return type === Str || this.#numberOf(type, json, node) === undefined ? Str : type;
  }

  /** Has Nothing where no value shows a type, and NATURAL for integers that either sign would do for. */
  #shapeOf(json: Json, node: number, objects: JsonType): DataType {
    const kind = json.kind(node);
    if (kind === Kind.Null) return Null;
    if (kind === Kind.Object) return objects;
    if (kind === Kind.Int64 && json.bytes[json.start(node)] !== MINUS) return NATURAL;
    if (kind !== Kind.Array) return this.#typeOf(json, node);
    let element: DataType | undefined = Nothing;
    for (const child of json.children(node)) element &&= united(element, this.#shapeOf(json, child, objects));
    return array(element ?? this.#anyValue);
  }

  #numberOf(type: DataType, json: Json, node: number): Whole | undefined {
    if (json.kind(node) === Kind.Bool) return json.bool(node);
    if (type.kind === "Float") return json.double(node);
    if (json.isInteger(node)) return json.integer(node);
    const { bytes, start, end } = json.text(node);
    return this.#parserOf(type)(bytes, start, end) as Whole | undefined;
  }

  #writeTyped(type: DataType, json: Json, node: number): void {
    this.#out.byteString(this.#codeOf(type));
    this.#write(type, json, node);
  }

  /** In RowBinary. */
  #write(type: DataType, json: Json, node: number): void {
    const out = this.#out;
    if (type.kind === "Nullable") {
      out.byte(Number(json.kind(node) === Kind.Null));
      if (json.kind(node) !== Kind.Null) this.#write(type.inner, json, node);
    } else if (type.kind === "Array") {
      this.#writeArray(type.element, json, node);
    } else if (type.kind === "Dynamic") {
      this.#writeTyped(this.#typeOf(json, node), json, node);
    } else if (type.kind === "JSON") {
      this.#writeObject(type, json, node);
    } else if (type.kind === "String") {
      const isBool = json.kind(node) === Kind.Bool;
      const { bytes, start, end } = isBool
        ? { bytes: json.bytes, start: json.start(node), end: json.end(node) }
        : json.text(node);
      out.varint(end - start);
      out.bytes(bytes, start, end);
    } else if (type.kind !== "Nothing") {
      const value = this.#numberOf(type, json, node) ?? 0;
      if (type.kind === "Float") number.setFloat64(0, value as number, true);
      else number.setBigInt64(0, BigInt(value), true);
      out.bytes(numberBytes, 0, this.#widthOf(type));
    }
  }

  #writeArray(element: DataType, json: Json, node: number): void {
    if (++this.#depth > MAX_ARRAY_DEPTH)
      fail("TOO_DEEP_RECURSION", `A JSON value has arrays more than ${MAX_ARRAY_DEPTH} levels deep`);
    const children = json.children(node);
    this.#out.varint(children.length);
    for (const child of children) this.#write(element, json, child);
    this.#depth--;
  }

  #writeObject(type: JsonType, json: Json, object: number): void {
    const leaves = this.#flattenerOf(type).leaves(json, object);
    this.#out.varint(leaves.length);
    for (const { path, node } of leaves) {
      this.#out.varint(path.name.length);
      this.#out.byteString(path.name);
      this.#writeTyped(this.#typeOf(json, node, type, path), json, node);
    }
  }
}

/** Unlike a file's columns, numbers do not give way to strings here, nor large integers to floats. */
function united(first: DataType, second: DataType): DataType | undefined {
  if (first.name === second.name) return first;
  const [a, b] = [baseType(first), baseType(second)];
  const type = unitedBases(a, b) ?? unitedBases(b, a);
  return type?.kind === "JSON" && (isNullable(first) || isNullable(second)) ? nullable(type) : type;
}

function unitedBases(a: DataType, b: DataType): DataType | undefined {
  if (b.kind === "Nothing" || a.name === b.name) return a;
  if (a.kind === "Array" && b.kind === "Array") {
    const element =
      [a, b].find((each) => each.element.kind === "Dynamic")?.element ?? united(a.element, b.element);
    return element && array(element);
  }
  const isText = (type: DataType): boolean => type.kind === "String" || isTemporal(type);
  if (a.kind === "Integer" && b.kind === "Integer") return a === NATURAL ? b : undefined;
  const areAlike = (isNumber(a) && isNumber(b)) || (isText(a) && (isText(b) || b.kind === "Bool"));
  return areAlike ? uniteTypes(a, b, "json") : undefined;
}

function settled(type: DataType): DataType {
  if (type.kind === "Array") return array(settled(type.element));
  const base = baseType(type);
  if (base.kind === "JSON" || base.kind === "Dynamic") return type;
  if (base.kind === "Nothing") return nullable(Str);
  return nullable(base === NATURAL ? Int64 : base);
}
