/** JSON values as SQL types. Unlike the input formats, this gives up on a value quietly. */
import { textToByteString } from "../../columns/bytes.ts";
import { defaultValue } from "../../columns/layout.ts";
import {
  type DataType,
  type DateTime64Type,
  type DecimalType,
  type EnumType,
  type FloatType,
  type IntegerType,
  type MapType,
  type TupleType,
  UInt8,
  withoutLowCardinality,
} from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import { Kind } from "../../kernels/json.ts";
import { selfDescribingConverter } from "../dynamic/documents.ts";
import { type ParseOptions, valueParser } from "../text/parse.ts";
import { parseFloat64, parseInteger, type Whole } from "../text/parse-number.ts";
import type { Json } from "./document.ts";
import { Printer } from "./reprint.ts";

/** Gives undefined for a value that the type cannot stand for. An integer may be a number at any width. */
export type Converter = (json: Json, node: number) => Value | undefined;

export interface ConvertOptions extends ParseOptions {
  /** A container is refused if any of its parts is, and not only if all are. */
  readonly isStrict?: boolean;
}

export function converter(given: DataType, options: ConvertOptions = {}): Converter {
  const type = withoutLowCardinality(given);
  switch (type.kind) {
    case "Integer":
    case "Float":
      return orBool(numberConverter(type));
    case "Bool": {
      const toByte = converter(UInt8);
      return (json, node) => {
        const byte = toByte(json, node);
        return byte === undefined ? undefined : Number(Boolean(byte));
      };
    }
    case "Decimal":
      return decimalConverter(type);
    case "String":
      return textConverter();
    case "FixedString": {
      const toText = textConverter();
      return (json, node) => {
        const text = toText(json, node);
        return text === undefined || text.length > type.length ? undefined : text.padEnd(type.length, "\0");
      };
    }
    case "Enum":
      return enumConverter(type);
    case "Date":
    case "Date32":
    case "UUID":
    case "IPv4":
    case "IPv6":
      return fromString(type, options);
    case "DateTime": {
      const parse = fromString(type, options);
      return (json, node) => {
        if (!json.isInteger(node)) return parse(json, node);
        const seconds = Number(json.integer(node));
        return seconds < 0 ? undefined : Math.min(seconds, 2 ** 32 - 1);
      };
    }
    case "DateTime64":
      return preciseTimeConverter(type, options);
    case "Nullable": {
      const convert = converter(type.inner, options);
      return (json, node) => (json.kind(node) === Kind.Null ? null : convert(json, node));
    }
    case "Array":
      return arrayConverter(type.element, options);
    case "Tuple":
      return tupleConverter(type, options);
    case "Map":
      return mapConverter(type, options);
    case "JSON":
    case "Dynamic":
    case "Variant":
      return selfDescribingConverter(type, options);
    default:
      return fail("ILLEGAL_TYPE_OF_ARGUMENT", `A JSON value cannot be extracted as ${type.name}`);
  }
}

function orBool(convert: Converter): Converter {
  return (json, node) => (json.kind(node) === Kind.Bool ? json.bool(node) : convert(json, node));
}

/** A number, or a string that spells one. */
function numberAt(json: Json, node: number): Whole | undefined {
  if (json.isInteger(node)) return json.integer(node);
  if (json.kind(node) === Kind.Double) return json.double(node);
  if (json.kind(node) !== Kind.String) return undefined;
  const { bytes, start, end } = json.text(node);
  return parseInteger(bytes, start, end) ?? parseFloat64(bytes, start, end);
}

/** An integer type drops a fraction, but refuses a number beyond its range. */
export function numberConverter(type: IntegerType | FloatType): Converter {
  if (type.kind === "Float") {
    return (json, node) => {
      const value = numberAt(json, node);
      return value === undefined ? undefined : Number(value);
    };
  }
  const least = type.signed ? -(2 ** (type.bits - 1)) : 0;
  const limit = least + 2 ** type.bits;
  return (json, node) => {
    const value = numberAt(json, node);
    if (value === undefined || !(value >= least && value < limit)) return undefined;
    if (typeof value === "bigint") return value;
    return Math.ceil(value) < limit ? Math.trunc(value) : undefined;
  };
}

/** Any value but null has a text. */
function textConverter(): (json: Json, node: number) => string | undefined {
  const printer = new Printer();
  return (json, node) => {
    if (json.kind(node) === Kind.String) return json.text(node).byteString();
    return json.kind(node) === Kind.Null ? undefined : printer.byteString(json, node);
  };
}

function fromString(type: DataType, options: ParseOptions = {}): Converter {
  const parse = valueParser(type, { ...options, inFormat: true });
  return (json, node) => {
    if (json.kind(node) !== Kind.String) return undefined;
    const { bytes, start, end } = json.text(node);
    return parse(bytes, start, end);
  };
}

function decimalConverter(type: DecimalType): Converter {
  const parse = valueParser(type);
  const parseString = fromString(type);
  return (json, node) => {
    if (!json.isInteger(node) && json.kind(node) !== Kind.Double) return parseString(json, node);
    return (
      parse(json.bytes, json.start(node), json.end(node)) ??
      fail("DECIMAL_OVERFLOW", `The JSON number ${json.source(node)} does not fit ${type.name}`)
    );
  };
}

/** An integer counts ticks, and a fraction seconds. */
function preciseTimeConverter(type: DateTime64Type, options: ParseOptions): Converter {
  const parse = fromString(type, options);
  return (json, node) => {
    if (json.kind(node) === Kind.Double) {
      const ticks = Math.trunc(json.double(node) * 10 ** type.scale);
      if (Math.abs(ticks) < 2 ** 63) return BigInt(ticks);
      fail("DECIMAL_OVERFLOW", `The JSON number ${json.source(node)} does not fit ${type.name}`);
    }
    return json.kind(node) === Kind.Int64 ? json.integer(node) : parse(json, node);
  };
}

function enumConverter({ entries }: EnumType): Converter {
  const known = new Map<Value, number>();
  for (const { label, value } of entries) known.set(label, value).set(value, value);
  return (json, node) => {
    if (json.kind(node) === Kind.String) return known.get(json.text(node).byteString());
    return json.isInteger(node) ? known.get(json.integer(node)) : undefined;
  };
}

/** Defaults stand for the parts that could not be read, unless none could. */
function filled(
  parts: (Value | undefined)[],
  defaultAt: (index: number) => Value,
  { isStrict }: ConvertOptions,
): Value | undefined {
  if (isStrict && parts.includes(undefined)) return undefined;
  if (parts.length > 0 && parts.every((part) => part === undefined)) return undefined;
  return parts.map((part, i) => (part === undefined ? defaultAt(i) : part));
}

/** Where parts must be right, one that is null or missing still is its type's default. */
function partConverter(type: DataType, options: ConvertOptions): Converter {
  const [convert, absent] = [converter(type, options), options.isStrict ? defaultValue(type) : undefined];
  return (json, node) => {
    if (!(node >= 0)) return absent;
    return absent !== undefined && json.kind(node) === Kind.Null ? absent : convert(json, node);
  };
}

function arrayConverter(element: DataType, options: ConvertOptions): Converter {
  const [convert, filler] = [partConverter(element, options), defaultValue(element)];
  return (json, node) => {
    if (json.kind(node) !== Kind.Array) return undefined;
    return filled(
      json.children(node).map((child) => convert(json, child)),
      () => filler,
      options,
    );
  };
}

/** Named fields are looked up in an object by their names. Otherwise they go by position. */
function tupleConverter({ elements, names }: TupleType, options: ConvertOptions): Converter {
  const [converters, fillers] = [
    elements.map((each) => partConverter(each, options)),
    elements.map(defaultValue),
  ];
  const keys = names?.map(textToByteString);
  return (json, node) => {
    const byKey = keys && json.kind(node) === Kind.Object;
    const children = byKey ? keys.map((key) => json.member(node, key)) : json.children(node);
    const fits = byKey || (json.isContainer(node) && children.length <= elements.length);
    if (options.isStrict && !fits) return undefined;
    const fields = converters.map((convert, i) => convert(json, children[i]));
    return filled(fields, (i) => fillers[i], options);
  };
}

function mapConverter({ key, value, name }: MapType, options: ConvertOptions): Converter {
  if (withoutLowCardinality(key).kind !== "String") {
    fail(
      "ILLEGAL_TYPE_OF_ARGUMENT",
      `A JSON object cannot be extracted as ${name}, because its keys are strings`,
    );
  }
  const [convert, filler] = [
    partConverter(value, options),
    options.isStrict ? undefined : defaultValue(value),
  ];
  return (json, node) => {
    const pairs = pairsOf(json, node, (child) => {
      const converted = convert(json, child);
      return converted === undefined ? filler : converted;
    });
    return pairs?.length === json.children(node).length ? pairs : undefined;
  };
}

/** The keys and values of an object, except those for which `read` gives undefined. */
export function pairsOf(
  json: Json,
  node: number,
  read: (child: number) => Value | undefined,
): Value[][] | undefined {
  if (json.kind(node) !== Kind.Object) return undefined;
  return json.children(node).flatMap((child) => {
    const value = read(child);
    return value === undefined ? [] : [[json.text(json.keyOf(child)).byteString(), value]];
  });
}
