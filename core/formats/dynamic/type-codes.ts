/** ClickHouse's binary form of a type, which precedes each value of a Dynamic. No code is the start of another. */
import { ByteWriter, byteStringOf, byteStringToText, textToByteString } from "../../columns/bytes.ts";
import { dynamic, jsonType, variant } from "../../columns/dynamic-types.ts";
import { timeZone } from "../../columns/time/time-zone.ts";
import type { DataType, EnumType, JsonType } from "../../columns/types.ts";
import * as types from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { readByte, readByteString, readVarint } from "../binary/wire.ts";
import type { Cursor } from "../text/cursor.ts";

const WIDTHS = [8, 16, 32, 64, 128, 256] as const;
/** Printing recurses through arrays, and whatever is accepted must be printable. */
export const MAX_ARRAY_DEPTH = 200;
const MAX_DEPTH = 2 * MAX_ARRAY_DEPTH;
const MOST_RECOGNISED = 16;

/** The types that are one byte. */
const PLAIN: ReadonlyMap<number, DataType> = new Map<number, DataType>([
  [0x00, types.Nothing],
  ...WIDTHS.map((bits, i) => [0x01 + i, types.integer(bits, false)] as const),
  ...WIDTHS.map((bits, i) => [0x07 + i, types.integer(bits, true)] as const),
  [0x0d, types.Float32],
  [0x0e, types.Float64],
  [0x0f, types.Date16],
  [0x10, types.Date32],
  [0x11, types.dateTime()],
  [0x15, types.Str],
  [0x1d, types.UUID],
  [0x28, types.IPv4],
  [0x29, types.IPv6],
  [0x2d, types.Bool],
]);

const Code = {
  ZonedTime: 0x12,
  Time64: 0x13,
  ZonedTime64: 0x14,
  FixedString: 0x16,
  Enum8: 0x17,
  Enum16: 0x18,
  Decimal32: 0x19,
  Array: 0x1e,
  Tuple: 0x1f,
  NamedTuple: 0x20,
  Interval: 0x22,
  Nullable: 0x23,
  LowCardinality: 0x26,
  Map: 0x27,
  Variant: 0x2a,
  Dynamic: 0x2b,
  JSON: 0x30,
} as const;
const DECIMAL_WIDTHS = WIDTHS.slice(2);

const byte = String.fromCharCode;

function varint(value: number): string {
  const out = new ByteWriter(8);
  out.varint(value);
  return byteStringOf(out.finish());
}

const sized = (bytes: string): string => varint(bytes.length) + bytes;
const text = (name: string): string => sized(textToByteString(name));
const list = (items: readonly string[]): string => varint(items.length) + items.join("");

/** A byte string. */
export function typeCode(type: DataType): string {
  switch (type.kind) {
    case "DateTime":
      if (type.zone) return byte(Code.ZonedTime) + text(type.zone);
      break;
    case "DateTime64":
      return type.zone ? byte(Code.ZonedTime64, type.scale) + text(type.zone) : byte(Code.Time64, type.scale);
    case "FixedString":
      return byte(Code.FixedString) + varint(type.length);
    case "Enum":
      return enumCode(type);
    case "Decimal":
      return byte(Code.Decimal32 + DECIMAL_WIDTHS.indexOf(type.bits), type.precision, type.scale);
    case "Interval":
      return byte(Code.Interval, types.intervalUnits.indexOf(type.unit));
    case "Array":
      return byte(Code.Array) + typeCode(type.element);
    case "Nullable":
    case "LowCardinality":
      return byte(Code[type.kind]) + typeCode(type.inner);
    case "Map":
      return byte(Code.Map) + typeCode(type.key) + typeCode(type.value);
    case "Tuple": {
      const fields = type.elements.map((each, i) => (type.names ? text(type.names[i]) : "") + typeCode(each));
      return byte(type.names ? Code.NamedTuple : Code.Tuple) + list(fields);
    }
    case "Variant":
      return byte(Code.Variant) + list(type.members.map(typeCode));
    case "Dynamic":
      return byte(Code.Dynamic, type.maxTypes);
    case "JSON":
      return jsonCode(type);
  }
  const { name } = types.withoutSimpleAggregation(type);
  for (const [code, plain] of PLAIN) if (plain.name === name) return byte(code);
  return fail("NOT_IMPLEMENTED", `A Dynamic, a Variant or a JSON cannot hold values of type ${type.name}`);
}

function enumCode({ bits, entries }: EnumType): string {
  const number = (value: number): string => byte(value & 0xff, (value >> 8) & 0xff).slice(0, bits / 8);
  return byte(Code[`Enum${bits}`]) + list(entries.map(({ label, value }) => sized(label) + number(value)));
}

function jsonCode({ maxPaths, maxTypes, typed, skipped, skippedPatterns }: JsonType): string {
  const paths = typed.map(({ path, type }) => sized(path) + typeCode(type));
  const lists = [paths, skipped.map(sized), skippedPatterns.map(sized)].map(list);
  return byte(Code.JSON, 0) + varint(maxPaths) + byte(maxTypes) + lists.join("");
}

/** Reads a type's code. A column has few types, so a known one is recognised without being parsed. */
export function codeReader<T>(prepare: (type: DataType) => T): (cursor: Cursor) => T {
  const known = new Map<string, T>();
  const first: { code: Uint8Array; prepared: T }[] = [];
  return (cursor) => {
    for (const { code, prepared } of first) if (cursor.tryBytes(code)) return prepared;
    const start = cursor.at;
    const type = readTypeCode(cursor);
    const prepared = known.get(type.name) ?? prepare(type);
    known.set(type.name, prepared);
    if (first.length < MOST_RECOGNISED) first.push({ code: cursor.bytes.slice(start, cursor.at), prepared });
    return prepared;
  };
}

function readTypeCode(cursor: Cursor, depth = 0): DataType {
  if (depth > MAX_DEPTH) fail("TOO_DEEP_RECURSION", `A type is nested more than ${MAX_DEPTH} levels deep`);
  const inner = (): DataType => readTypeCode(cursor, depth + 1);
  const name = (): string => byteStringToText(readByteString(cursor));
  const code = readByte(cursor);
  switch (code) {
    case Code.ZonedTime:
      return types.dateTime(knownZone(name()));
    case Code.Time64:
    case Code.ZonedTime64:
      return types.dateTime64(readByte(cursor), code === Code.Time64 ? undefined : knownZone(name()));
    case Code.FixedString:
      return types.fixedString(readVarint(cursor));
    case Code.Enum8:
    case Code.Enum16:
      return readEnum(cursor, code === Code.Enum8 ? 8 : 16);
    case Code.Interval:
      return types.interval(types.intervalUnits[readByte(cursor)] ?? unknownCode(code));
    case Code.Array:
      return types.array(inner());
    case Code.Nullable:
      return types.nullable(inner());
    case Code.LowCardinality:
      return types.lowCardinality(inner());
    case Code.Map:
      return types.map(inner(), inner());
    case Code.Tuple:
      return types.tuple(readList(cursor, inner));
    case Code.NamedTuple: {
      const fields = readList(cursor, () => ({ name: name(), type: inner() }));
      return types.tuple(
        fields.map(({ type }) => type),
        fields.map((field) => field.name),
      );
    }
    case Code.Variant:
      return variant(readList(cursor, inner));
    case Code.Dynamic:
      return dynamic(readByte(cursor));
    case Code.JSON:
      return readByte(cursor) === 0 ? readJson(cursor, inner) : unknownCode(code);
  }
  if (DECIMAL_WIDTHS[code - Code.Decimal32]) return types.decimal(readByte(cursor), readByte(cursor));
  return PLAIN.get(code) ?? unknownCode(code);
}

export function readList<T>(cursor: Cursor, readItem: () => T): T[] {
  const items: T[] = [];
  for (let left = readVarint(cursor); left > 0; left--) items.push(readItem());
  return items;
}

function readEnum(cursor: Cursor, bits: 8 | 16): DataType {
  const entries = readList(cursor, () => {
    const label = readByteString(cursor);
    const unsigned = readByte(cursor) + (bits === 16 ? readByte(cursor) << 8 : 0);
    return { label, value: (unsigned << (32 - bits)) >> (32 - bits) };
  });
  return entries.length > 0
    ? types.enumeration(bits, entries)
    : fail("INCORRECT_DATA", "An Enum has no labels");
}

function readJson(cursor: Cursor, readType: () => DataType): DataType {
  const path = (): string => readByteString(cursor);
  return jsonType({
    maxPaths: readVarint(cursor),
    maxTypes: readByte(cursor),
    typed: readList(cursor, () => ({ path: path(), type: readType() })),
    skipped: readList(cursor, path),
    skippedPatterns: readList(cursor, path),
  });
}

function knownZone(zone: string): string {
  timeZone(zone);
  return zone;
}

function unknownCode(code: number): never {
  fail("UNKNOWN_TYPE", `The binary type code ${code} is unknown or not supported`);
}
