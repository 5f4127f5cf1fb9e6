/**
 * SQL data types, as plain data that survives a trip to a scan task.
 *
 * Build them only with the constants and functions here: each sets `name`, ClickHouse's spelling,
 * and two types are the same exactly when their names are.
 */
import { fail } from "../errors.ts";
import { byteStringToText } from "./bytes.ts";
import { quoteName, quoteString } from "./quote.ts";
import type { TypedValue } from "./value.ts";

interface Named {
  readonly name: string;
  /** Makes this a SimpleAggregateFunction: the type of its one argument in all but name. */
  readonly simple?: Aggregation;
}

/** An aggregate function with what it is applied to. */
export interface Aggregation {
  /** With any combinators, as in `sumIf`. */
  readonly function: string;
  readonly parameters: readonly TypedValue[];
  readonly args: readonly DataType[];
}

type Kind<K extends string, Details = unknown> = Readonly<{ kind: K } & Named & Details>;

export type IntegerBits = 8 | 16 | 32 | 64 | 128 | 256;
export type IntegerType = Kind<"Integer", { bits: IntegerBits; signed: boolean }>;
export type FloatType = Kind<"Float", { bits: 32 | 64 }>;
export type DecimalType = Kind<"Decimal", { bits: 32 | 64 | 128 | 256; precision: number; scale: number }>;
export type FixedStringType = Kind<"FixedString", { length: number }>;
/** Without a `zone`, times are in UTC. */
export type DateTimeType = Kind<"DateTime", { zone?: string }>;
export type DateTime64Type = Kind<"DateTime64", { scale: number; zone?: string }>;
export type EnumType = Kind<"Enum", { bits: 8 | 16; entries: readonly EnumEntry[] }>;
export type IntervalType = Kind<"Interval", { unit: IntervalUnit }>;
export type ArrayType = Kind<"Array", { element: DataType }>;
export type TupleType = Kind<"Tuple", { elements: readonly DataType[]; names?: readonly string[] }>;
export type MapType = Kind<"Map", { key: DataType; value: DataType }>;
/** A value is an encoded state (see builtins/aggregate/state-columns.ts). sql/state-types.ts builds the type. */
export type StatesType = Kind<"AggregateFunction", Aggregation>;

/** dynamic-types.ts builds these three. `maxTypes` is only a label: any number of types is kept alike. */
export type DynamicType = Kind<"Dynamic", { maxTypes: number }>;
export type VariantType = Kind<"Variant", { members: readonly DataType[] }>;
export type JsonType = Kind<"JSON", JsonShape>;

/** Paths and patterns are byte strings, and each list is sorted. */
export interface JsonShape {
  readonly typed: readonly { readonly path: string; readonly type: DataType }[];
  readonly skipped: readonly string[];
  readonly skippedPatterns: readonly string[];
  /** The most paths that a part keeps as columns of their own. */
  readonly maxPaths: number;
  readonly maxTypes: number;
}

export interface NullableType extends Named {
  readonly kind: "Nullable";
  readonly inner: DataType;
}

/** Only a label: whether a column is dictionary-encoded does not depend on its type. */
export interface LowCardinalityType extends Named {
  readonly kind: "LowCardinality";
  readonly inner: DataType;
}

export type DataType =
  | IntegerType
  | FloatType
  | DecimalType
  | Kind<"Bool">
  | Kind<"String">
  | FixedStringType
  | Kind<"Date">
  | Kind<"Date32">
  | DateTimeType
  | DateTime64Type
  | Kind<"UUID">
  | Kind<"IPv4">
  | Kind<"IPv6">
  | EnumType
  | IntervalType
  | Kind<"Nothing">
  | NullableType
  | LowCardinalityType
  | ArrayType
  | TupleType
  | MapType
  | StatesType
  | DynamicType
  | VariantType
  | JsonType;

export interface EnumEntry {
  /** A byte string. */
  readonly label: string;
  readonly value: number;
}

export interface Field {
  readonly name: string;
  readonly type: DataType;
}

export const intervalUnits = [
  "Nanosecond",
  "Microsecond",
  "Millisecond",
  "Second",
  "Minute",
  "Hour",
  "Day",
  "Week",
  "Month",
  "Quarter",
  "Year",
] as const;
export type IntervalUnit = (typeof intervalUnits)[number];

export function integer(bits: IntegerBits, signed: boolean): IntegerType {
  return { kind: "Integer", name: `${signed ? "" : "U"}Int${bits}`, bits, signed };
}

const simple = <K extends string>(kind: K): Kind<K> => ({ kind, name: kind });

export const UInt8 = integer(8, false);
export const UInt16 = integer(16, false);
export const UInt32 = integer(32, false);
export const UInt64 = integer(64, false);
export const UInt128 = integer(128, false);
export const UInt256 = integer(256, false);
export const Int8 = integer(8, true);
export const Int16 = integer(16, true);
export const Int32 = integer(32, true);
export const Int64 = integer(64, true);
export const Int128 = integer(128, true);
export const Int256 = integer(256, true);
export const Float32: FloatType = { kind: "Float", name: "Float32", bits: 32 };
export const Float64: FloatType = { kind: "Float", name: "Float64", bits: 64 };
export const Bool = simple("Bool");
export const Str = simple("String");
export const Date16 = simple("Date");
export const Date32 = simple("Date32");
export const UUID = simple("UUID");
export const IPv4 = simple("IPv4");
export const IPv6 = simple("IPv6");
export const Nothing = simple("Nothing");

export function decimal(precision: number, scale: number): DecimalType {
  if (!(precision >= 1 && precision <= 76)) {
    fail("ARGUMENT_OUT_OF_BOUND", `Decimal precision ${precision} is not between 1 and 76`);
  }
  if (!(scale >= 0 && scale <= precision)) {
    fail("ARGUMENT_OUT_OF_BOUND", `Decimal scale ${scale} is not between 0 and the precision, ${precision}`);
  }
  const bits = ([32, 64, 128] as const).find((width) => precision <= maxDecimalPrecision[width]) ?? 256;
  return { kind: "Decimal", name: `Decimal(${precision}, ${scale})`, bits, precision, scale };
}

export const maxDecimalPrecision = { 32: 9, 64: 18, 128: 38, 256: 76 } as const;

export function fixedString(length: number): FixedStringType {
  if (!(length >= 1 && length <= 0xffffff)) {
    fail("ARGUMENT_OUT_OF_BOUND", `FixedString length ${length} is not between 1 and 16777215`);
  }
  return { kind: "FixedString", name: `FixedString(${length})`, length };
}

export function dateTime(zone?: string): DateTimeType {
  return zone ? { kind: "DateTime", name: `DateTime(${quoteString(zone)})`, zone } : simple("DateTime");
}

export function dateTime64(scale: number, zone?: string): DateTime64Type {
  if (!(scale >= 0 && scale <= 9)) {
    fail("ARGUMENT_OUT_OF_BOUND", `DateTime64 scale ${scale} is not between 0 and 9`);
  }
  if (!zone) return { kind: "DateTime64", name: `DateTime64(${scale})`, scale };
  return { kind: "DateTime64", name: `DateTime64(${scale}, ${quoteString(zone)})`, scale, zone };
}

export function enumeration(bits: 8 | 16, unsorted: readonly EnumEntry[]): EnumType {
  const entries = unsorted.toSorted((a, b) => a.value - b.value);
  const list = entries.map(({ label, value }) => `${quoteString(byteStringToText(label))} = ${value}`);
  return { kind: "Enum", name: `Enum${bits}(${list.join(", ")})`, bits, entries };
}

export function interval(unit: IntervalUnit): IntervalType {
  return { kind: "Interval", name: `Interval${unit}`, unit };
}

export function array(element: DataType): ArrayType {
  return { kind: "Array", name: `Array(${element.name})`, element };
}

export function tuple(elements: readonly DataType[], names?: readonly string[]): TupleType {
  const list = elements.map((element, i) =>
    names ? `${quoteName(names[i])} ${element.name}` : element.name,
  );
  return { kind: "Tuple", name: `Tuple(${list.join(", ")})`, elements, ...(names && { names }) };
}

/** Fields without names go by their positions. */
export function fieldNames({ elements, names }: TupleType): readonly string[] {
  return names ?? elements.map((_, i) => `${i + 1}`);
}

export function map(key: DataType, value: DataType): MapType {
  if (isNullable(key)) fail("BAD_ARGUMENTS", `A Map cannot have keys of type ${key.name}`);
  return { kind: "Map", name: `Map(${key.name}, ${value.name})`, key, value };
}

/** A Map is stored as this array of pairs. */
export function mapEntries(type: MapType): ArrayType {
  return array(tuple([type.key, type.value], ["keys", "values"]));
}

/** Adds NULL to a type, inside any LowCardinality. A type that has NULL is returned as it is. */
export function nullable(type: DataType): DataType {
  if (isNullable(type)) return type;
  if (type.kind === "LowCardinality") return lowCardinality(nullable(type.inner));
  if (!canBeNullable(type)) fail("ILLEGAL_TYPE_OF_ARGUMENT", `Type ${type.name} cannot be inside Nullable`);
  return { kind: "Nullable", name: `Nullable(${type.name})`, inner: type };
}

export function lowCardinality(inner: DataType): DataType {
  if (inner.kind === "LowCardinality") return inner;
  if (!canBeLowCardinality(inner)) {
    fail("ILLEGAL_TYPE_OF_ARGUMENT", `Type ${inner.name} cannot be inside LowCardinality`);
  }
  return { kind: "LowCardinality", name: `LowCardinality(${inner.name})`, inner };
}

export const Null = nullable(Nothing);

export function canBeNullable(type: DataType): boolean {
  return !["Array", "Map", "AggregateFunction", "Dynamic", "Variant"].includes(type.kind);
}

export function canBeLowCardinality(type: DataType): boolean {
  const base = baseType(type);
  return (
    !isComposite(base) &&
    !["Decimal", "DateTime64", "Enum", "Nothing", "AggregateFunction"].includes(base.kind) &&
    !["Dynamic", "Variant", "JSON"].includes(base.kind)
  );
}

export function sameType(a: DataType, b: DataType): boolean {
  return a.name === b.name;
}

/** The type that a SimpleAggregateFunction stands for. */
export function withoutSimpleAggregation(type: DataType): DataType {
  return type.simple?.args[0] ?? type;
}

/** Drops the other mere label, SimpleAggregateFunction, too. */
export function withoutLowCardinality(type: DataType): DataType {
  return withoutSimpleAggregation(type.kind === "LowCardinality" ? type.inner : type);
}

/** Removes LowCardinality at every depth. */
export function withoutAnyLowCardinality(type: DataType): DataType {
  if (type.kind === "Array") return array(withoutAnyLowCardinality(type.element));
  if (type.kind === "Tuple") return tuple(type.elements.map(withoutAnyLowCardinality), type.names);
  if (type.kind === "Map")
    return map(withoutAnyLowCardinality(type.key), withoutAnyLowCardinality(type.value));
  if (type.kind === "Nullable") return nullable(withoutAnyLowCardinality(type.inner));
  return withoutLowCardinality(type);
}

/** The type under any LowCardinality and Nullable. */
export function baseType(type: DataType): DataType {
  const inner = withoutLowCardinality(type);
  return inner.kind === "Nullable" ? withoutSimpleAggregation(inner.inner) : inner;
}

export function isNullable(type: DataType): boolean {
  return withoutLowCardinality(type).kind === "Nullable";
}

export function isComposite(type: DataType): type is ArrayType | TupleType | MapType {
  return type.kind === "Array" || type.kind === "Tuple" || type.kind === "Map";
}

export function innerTypes(type: DataType): readonly DataType[] {
  if (type.kind === "Array") return [type.element];
  if (type.kind === "Map") return [type.key, type.value];
  return type.kind === "Tuple" ? type.elements : [];
}

/** States have no order, and equal ones need not have equal bytes. */
export function holdsStates(type: DataType): boolean {
  return type.kind === "AggregateFunction" || innerTypes(baseType(type)).some(holdsStates);
}

/** Bool counts: it computes as UInt8 does. */
export function isInteger(type: DataType): boolean {
  return type.kind === "Integer" || type.kind === "Bool";
}

export function isUnsigned(type: DataType): boolean {
  return type.kind === "Bool" || (type.kind === "Integer" && !type.signed);
}

export function isNumber(type: DataType): boolean {
  return isInteger(type) || type.kind === "Float" || type.kind === "Decimal";
}

export function isString(type: DataType): boolean {
  return type.kind === "String" || type.kind === "FixedString";
}

export function isDate(type: DataType): boolean {
  return type.kind === "Date" || type.kind === "Date32";
}

export function isDateTime(type: DataType): type is DateTimeType | DateTime64Type {
  return type.kind === "DateTime" || type.kind === "DateTime64";
}

export function isTemporal(type: DataType): boolean {
  return isDate(type) || isDateTime(type);
}
