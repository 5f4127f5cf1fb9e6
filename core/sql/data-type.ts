/** Gives a type as written its meaning. */

import { variant } from "../columns/dynamic-types.ts";
import { quoteName } from "../columns/quote.ts";
import { timeZone } from "../columns/time/time-zone.ts";
import type { DataType, EnumEntry, Field } from "../columns/types.ts";
import * as types from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { TypeArgument, TypeNode } from "./ast/expression.ts";
import { resolveDynamic, resolveJson } from "./dynamic-types.ts";
import { parseTypeNode } from "./parse.ts";
import { printType } from "./print.ts";
import { parameterOf, simpleStatesType, statesType } from "./state-types.ts";
import { familyOf, isUnsupportedFamily } from "./type-names.ts";

const MAX_CACHED_TYPES = 1000;
const cache = new Map<string, DataType>();

export function parseType(text: string): DataType {
  const known = cache.get(text) ?? plainTypes.get(text);
  if (known) return known;
  const type = resolveType(parseTypeNode(text));
  if (cache.size === MAX_CACHED_TYPES) cache.clear();
  cache.set(text, type);
  return type;
}

export function typeFamilies(): string[] {
  return [...plainTypes.keys(), ...Object.keys(families)];
}

export function resolveType(node: TypeNode): DataType {
  const family = familyOf(node.name);
  const plain = plainTypes.get(family);
  if (plain) return checkIgnoredArguments(node, plain);
  if (Object.hasOwn(families, family)) return families[family](node);
  if (isUnsupportedFamily(family)) fail("NOT_IMPLEMENTED", `The data type ${node.name} is not supported yet`);
  return fail("UNKNOWN_TYPE", `Unknown data type ${node.name}`);
}

/** As DESCRIBE and toTypeName spell a type: each field of a named tuple has a line of its own. */
export function prettyTypeName(type: DataType, depth = 0): string {
  const pretty = (inner: DataType): string => prettyTypeName(inner, depth);
  if (type.simple) return type.name;
  if (type.kind === "Array") return `Array(${pretty(type.element)})`;
  if (type.kind === "Nullable") return `Nullable(${pretty(type.inner)})`;
  if (type.kind === "Map") return `Map(${pretty(type.key)}, ${pretty(type.value)})`;
  if (type.kind !== "Tuple") return type.name;
  const { elements, names } = type;
  if (!names) return `Tuple(${elements.map(pretty).join(", ")})`;
  const indent = "    ".repeat(depth + 1);
  const fields = elements.map(
    (element, i) => `\n${indent}${quoteName(names[i])} ${prettyTypeName(element, depth + 1)}`,
  );
  return `Tuple(${fields.join(",")})`;
}

const plainTypes = new Map<string, DataType>(
  [
    ...([8, 16, 32, 64, 128, 256] as const).flatMap((bits) => [
      types.integer(bits, true),
      types.integer(bits, false),
    ]),
    ...[types.Float32, types.Float64, types.Bool, types.Str, types.Date16, types.Date32],
    ...[types.UUID, types.IPv4, types.IPv6, types.Nothing],
    ...types.intervalUnits.map(types.interval),
  ].map((type) => [type.name, type]),
);

const families: Record<string, (node: TypeNode) => DataType> = {
  Nullable: (node) => strictNullable(typeArguments(node, 1)[0]),
  LowCardinality: (node) => strictLowCardinality(typeArguments(node, 1)[0]),
  Array: (node) => types.array(typeArguments(node, 1)[0]),
  Map: (node) => {
    const [key, value] = typeArguments(node, 2);
    return types.map(key, value);
  },
  AggregateFunction: (node) => statesType(aggregationOf(node)),
  SimpleAggregateFunction: (node) => simpleStatesType(aggregationOf(node)),
  JSON: (node) => resolveJson(node, resolveType),
  Dynamic: resolveDynamic,
  Variant: (node) => variant(typeArguments(node, node.args?.length ?? 0)),
  Tuple: tupleType,
  Nested: nestedType,
  FixedString: fixedStringType,
  Decimal: decimalType,
  Decimal32: (node) => sizedDecimal(node, 32),
  Decimal64: (node) => sizedDecimal(node, 64),
  Decimal128: (node) => sizedDecimal(node, 128),
  Decimal256: (node) => sizedDecimal(node, 256),
  DateTime: (node) => {
    const { scale, zone } = timeArguments(node);
    return scale ? types.dateTime64(scale, zone) : types.dateTime(zone);
  },
  DateTime32: (node) => types.dateTime(zoneArgument(node, argumentsOf(node, 0, 1)[0])),
  DateTime64: (node) => {
    const [scale, zone] = argumentsOf(node, 0, 2);
    return types.dateTime64(scale ? numberArgument(node, scale) : 3, zoneArgument(node, zone));
  },
  Enum: (node) => enumType(node),
  Enum8: (node) => enumType(node, 8),
  Enum16: (node) => enumType(node, 16),
};

function argumentsOf(node: TypeNode, fewest: number, most = fewest): readonly TypeArgument[] {
  const { name, args = [] } = node;
  if (args.length >= fewest && args.length <= most) return args;
  const wanted = fewest === most ? `${most}` : `${fewest} to ${most}`;
  return fail(
    "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
    `The type ${name} takes ${wanted} argument(s), not ${args.length}`,
  );
}

/** MySQL's `INT(11)`, `FLOAT(5, 2)` and `VARCHAR(255)` are accepted, and the numbers mean nothing. */
function checkIgnoredArguments(node: TypeNode, type: DataType): DataType {
  if (!node.args?.length) return type;
  if (!["Integer", "Float", "String"].includes(type.kind)) {
    fail("DATA_TYPE_CANNOT_HAVE_ARGUMENTS", `The type ${node.name} takes no arguments`);
  }
  for (const argument of argumentsOf(node, 0, type.kind === "Float" ? 2 : 1)) numberArgument(node, argument);
  return type;
}

function typeArgument(node: TypeNode, argument: TypeArgument): DataType {
  if (argument.kind === "type") return resolveType(argument.type);
  return fail("UNEXPECTED_AST_STRUCTURE", `The arguments of ${printType(node)} must be types`);
}

function typeArguments(node: TypeNode, count: number): DataType[] {
  return argumentsOf(node, count).map((argument) => {
    if (labelOf(argument) !== undefined)
      fail("SYNTAX_ERROR", `The arguments of ${printType(node)} cannot have names`);
    return typeArgument(node, argument);
  });
}

function numberArgument(node: TypeNode, argument: TypeArgument): number {
  if (argument.kind === "literal" && argument.literal.type.kind === "Integer")
    return Number(argument.literal.value);
  return fail("ILLEGAL_TYPE_OF_ARGUMENT", `The type ${printType(node)} needs a whole number`);
}

function zoneArgument(node: TypeNode, argument?: TypeArgument): string | undefined {
  if (!argument) return undefined;
  const zone = argument.kind === "literal" && argument.literal.value;
  if (typeof zone !== "string") {
    fail("ILLEGAL_TYPE_OF_ARGUMENT", `The time zone of ${printType(node)} must be a string`);
  }
  if (zone !== "") timeZone(zone);
  return zone;
}

/** `DateTime` may have a scale, a zone, or both. */
function timeArguments(node: TypeNode): { scale?: number; zone?: string } {
  const [first] = node.args ?? [];
  const hasScale = first?.kind === "literal" && first.literal.type.kind === "Integer";
  const zone = zoneArgument(node, argumentsOf(node, 0, hasScale ? 2 : 1)[hasScale ? 1 : 0]);
  return { scale: hasScale ? numberArgument(node, first) : undefined, zone };
}

function strictNullable(inner: DataType): DataType {
  if (inner.kind === "Nullable" || inner.kind === "LowCardinality") {
    fail("ILLEGAL_TYPE_OF_ARGUMENT", `Type ${inner.name} cannot be inside Nullable`);
  }
  return types.nullable(inner);
}

function strictLowCardinality(inner: DataType): DataType {
  if (inner.kind === "LowCardinality") {
    fail("ILLEGAL_TYPE_OF_ARGUMENT", `Type ${inner.name} cannot be inside LowCardinality`);
  }
  return types.lowCardinality(inner);
}

/** A number before the function is ClickHouse's version of its state, which means nothing here. */
function aggregationOf(node: TypeNode): types.Aggregation {
  const { args: written = [] } = node;
  const [called, ...args] = written.slice(written[0]?.kind === "literal" ? 1 : 0);
  if (!called) fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `The type ${node.name} needs an aggregate function`);
  if (called.kind !== "type")
    fail("BAD_ARGUMENTS", `${printType(node)} must start with an aggregate function`);
  return {
    function: called.type.name,
    parameters: (called.type.args ?? []).map(parameterOf),
    args: args.map((argument) => typeArgument(node, argument)),
  };
}

function fixedStringType(node: TypeNode): DataType {
  const [argument] = argumentsOf(node, 1);
  const length =
    argument.kind === "literal" && argument.literal.type.kind === "Integer" && Number(argument.literal.value);
  if (!length || length < 0)
    fail("UNEXPECTED_AST_STRUCTURE", `The length of ${printType(node)} must be a positive whole number`);
  return types.fixedString(length);
}

function decimalType(node: TypeNode): DataType {
  const [precision = 10, scale = 0] = argumentsOf(node, 0, 2).map((argument) =>
    numberArgument(node, argument),
  );
  return types.decimal(precision, scale);
}

function sizedDecimal(node: TypeNode, bits: 32 | 64 | 128 | 256): DataType {
  return types.decimal(types.maxDecimalPrecision[bits], numberArgument(node, argumentsOf(node, 1)[0]));
}

const labelOf = (argument: TypeArgument): string | undefined =>
  argument.kind === "type" ? argument.label : undefined;

function tupleType(node: TypeNode): types.TupleType {
  const { args = [] } = node;
  const elements = args.map((argument) => typeArgument(node, argument));
  const names = args.flatMap((argument) => labelOf(argument) ?? []);
  if (names.length === 0) return types.tuple(elements);
  if (names.length < args.length)
    fail("BAD_ARGUMENTS", `Either every field of ${printType(node)} has a name, or none`);
  if (names.includes("null")) fail("BAD_ARGUMENTS", "A field of a Tuple cannot be named null");
  const repeated = firstRepeat(names);
  if (repeated !== undefined) fail("DUPLICATE_COLUMN", `${printType(node)} has two fields named ${repeated}`);
  return types.tuple(elements, names);
}

function nestedType(node: TypeNode): DataType {
  if (!node.args?.length) fail("EMPTY_DATA_PASSED", "Nested needs at least one field");
  const fields = tupleType(node);
  if (!fields.names) fail("SYNTAX_ERROR", `The fields of ${printType(node)} need names`);
  return types.array(fields);
}

function enumType(node: TypeNode, declaredBits?: 8 | 16): DataType {
  const entries = enumEntries(node);
  const fits = (bits: number): boolean =>
    entries.every(({ value }) => value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1));
  const bits = declaredBits ?? (fits(8) ? 8 : 16);
  if (!fits(bits))
    fail("ARGUMENT_OUT_OF_BOUND", `A value of ${printType(node)} does not fit in ${bits} bits`);
  const repeated =
    firstRepeat(entries.map(({ label }) => label)) ?? firstRepeat(entries.map(({ value }) => value));
  if (repeated !== undefined) fail("SYNTAX_ERROR", `${printType(node)} has ${repeated} twice`);
  return types.enumeration(bits, entries);
}

/** Either every label has a number, or they count on from the first one's, which is 1 unless given. */
function enumEntries(node: TypeNode): EnumEntry[] {
  const { args = [] } = node;
  if (args.length === 0) fail("EMPTY_DATA_PASSED", `${node.name} needs at least one label`);
  const written = args.map((argument) =>
    argument.kind === "literal" && typeof argument.literal.value === "string"
      ? { label: argument.literal.value, value: argument.number }
      : fail(
          "UNEXPECTED_AST_STRUCTURE",
          `The entries of ${printType(node)} must be of the form 'label' = number`,
        ),
  );
  const numbered = written.filter(({ value }) => value !== undefined).length;
  if (numbered < written.length && written.slice(1).some(({ value }) => value !== undefined)) {
    fail(
      "UNEXPECTED_AST_STRUCTURE",
      `${printType(node)} must number all its labels, the first alone, or none`,
    );
  }
  const start = written[0].value ?? 1;
  return written.map(({ label, value }, i) => ({ label, value: value ?? start + i }));
}

function firstRepeat<Item>(items: readonly Item[]): Item | undefined {
  const seen = new Set<Item>();
  return items.find((item) => seen.size === seen.add(item).size);
}

/** Reads a list of columns such as `a UInt8, b String`. */
export function parseStructure(text: string): Field[] {
  const node = parseTypeNode(`Tuple(${text})`);
  const unnamed = (): never => fail("SYNTAX_ERROR", "Each column of a structure needs a name and a type");
  const fields = (node.args ?? []).map((argument) => ({
    type: typeArgument(node, argument),
    name: labelOf(argument) ?? unnamed(),
  }));
  const repeated = firstRepeat(fields.map(({ name }) => name));
  if (repeated !== undefined) fail("DUPLICATE_COLUMN", `A structure has two columns named ${repeated}`);
  return fields.length > 0 ? fields : unnamed();
}
