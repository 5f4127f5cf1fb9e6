/** The type that each Arrow field is read as, and how its buffers become a column. */
import { asBytes } from "../../columns/bytes.ts";
import { type PlainColumn, TupleColumn } from "../../columns/column.ts";
import { widthOf } from "../../columns/fixed-width.ts";
import { layoutOf } from "../../columns/layout.ts";
import { timeZone } from "../../columns/time/time-zone.ts";
import {
  array,
  Bool,
  baseType,
  type DataType,
  Date32,
  dateTime64,
  decimal,
  Float32,
  Float64,
  fieldNames,
  fixedString,
  type IntegerBits,
  integer,
  interval,
  map,
  Nothing,
  nullable,
  Str,
  tuple,
  UUID,
} from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { fixedColumn } from "../binary/wire.ts";
import { orNull } from "../infer/unite.ts";
import type { BatchReader } from "./batch-reader.ts";
import { type FlatTable, malformed } from "./flatbuffers.ts";
import { EXTENSION_KEY, resized, swappedUuids, TIME_UNITS, TYPES, UUID_EXTENSION } from "./protocol.ts";

export interface Shape {
  readonly type: DataType;
  /** Takes the field's node and buffers, and those of the fields within it. */
  read(batch: BatchReader): PlainColumn;
}

/** A field without its NULLs. */
interface Values {
  readonly type: DataType;
  read(batch: BatchReader, rows: number): PlainColumn;
}

const DEEPEST = 100;
const FIELD = { name: 0, nullable: 1, kind: 2, details: 3, dictionary: 4, children: 5, metadata: 6 };

export const nameOf = (field: FlatTable): string => field.text(FIELD.name);

export class Shapes {
  /** The shape of the entries of each dictionary, by its id. */
  readonly dictionaries = new Map<number, Shape>();

  /** Where Arrow has only bytes, the `expected` type says what they mean. */
  of(field: FlatTable, expected: DataType | undefined, depth = 0): Shape {
    if (depth > DEEPEST) fail("TOO_DEEP_RECURSION", `An Arrow field is nested more than ${DEEPEST} deep`);
    if (TYPES[field.number(FIELD.kind, 1)] === "Null")
      return { type: nullable(Nothing), read: (batch) => batch.nothing() };
    const values = this.#values(field, expected && baseType(expected), depth);
    const type = field.number(FIELD.nullable, 1) ? orNull(values.type) : values.type;
    const shape: Shape = { type, read: (batch) => batch.node(type, (rows) => values.read(batch, rows)) };
    const encoding = field.table(FIELD.dictionary);
    if (!encoding) return shape;
    const [id, indexType] = [encoding.number(0, 8), encoding.table(1)];
    const width = indexType ? widthOf(integerOf(indexType)) : 4;
    if (this.dictionaries.has(id) && this.dictionaries.get(id)?.type.name !== type.name)
      malformed("a dictionary has two types");
    this.dictionaries.set(id, shape);
    return { type, read: (batch) => batch.coded(type, id, width) };
  }

  #values(field: FlatTable, expected: DataType | undefined, depth: number): Values {
    const kind = TYPES[field.number(FIELD.kind, 1)];
    const children = field.tables(FIELD.children);
    if (kind === "Struct") {
      const names = children.map(nameOf);
      return structOf(
        names,
        children.map((child, i) => this.of(child, expectedField(expected, names[i], i), depth + 1)),
      );
    }
    if (kind !== "List" && kind !== "LargeList" && kind !== "FixedSizeList" && kind !== "Map")
      return scalarOf(field, expected);
    const layout = expected && layoutOf(expected);
    const element = this.of(
      children[0] ?? malformed("a list has no elements"),
      layout?.kind === "array" ? layout.element : undefined,
      depth + 1,
    );
    const type = kind === "Map" ? mapOf(element.type) : array(element.type);
    if (kind === "FixedSizeList") {
      const size = detailsOf(field).number(0, 4);
      return { type, read: (batch, rows) => batch.evenLists(rows, size, element) };
    }
    return { type, read: (batch, rows) => batch.lists(rows, kind === "LargeList" ? 8 : 4, element) };
  }
}

const detailsOf = (field: FlatTable): FlatTable =>
  field.table(FIELD.details) ?? malformed("a field has no type");

function expectedField(expected: DataType | undefined, name: string, index: number): DataType | undefined {
  if (expected?.kind !== "Tuple") return undefined;
  const position = fieldNames(expected).indexOf(name);
  return expected.elements[position < 0 ? index : position];
}

function structOf(names: readonly string[], shapes: readonly Shape[]): Values {
  const isNamed =
    names.some((name, i) => name !== `${i + 1}`) &&
    !names.includes("") &&
    new Set(names).size === names.length;
  return {
    type: tuple(
      shapes.map(({ type }) => type),
      isNamed ? names : undefined,
    ),
    read: (batch, rows) =>
      new TupleColumn(
        shapes.map((shape) => batch.range(shape.read(batch), 0, rows)),
        rows,
      ),
  };
}

function mapOf(entry: DataType): DataType {
  if (entry.kind !== "Tuple" || entry.elements.length !== 2) malformed("the entries of a map are not pairs");
  return map(entry.elements[0], entry.elements[1]);
}

function integerOf(details: FlatTable): DataType {
  const bits = details.number(0, 4);
  return [8, 16, 32, 64].includes(bits)
    ? integer(bits as IntegerBits, details.number(1, 1) !== 0)
    : malformed(`an integer has ${bits} bits`);
}

/** Values of `width` bytes each. */
function fixed(
  type: DataType,
  width = widthOf(type),
  convert = (bytes: Uint8Array) => resized(bytes, width, widthOf(type)),
): Values {
  return {
    type,
    read: (batch, rows) => fixedColumn(type, convert(batch.buffer(rows * width, rows * widthOf(type)))),
  };
}

function scalarOf(field: FlatTable, expected: DataType | undefined): Values {
  const kind = TYPES[field.number(FIELD.kind, 1)];
  const details = detailsOf(field);
  const unitOf = (fallback: number): number =>
    details.number(0, 2, fallback) < 4
      ? details.number(0, 2, fallback)
      : malformed("a time has an unknown unit");
  switch (kind) {
    case "Int":
      return fixed(integerOf(details));
    case "FloatingPoint":
      return details.number(0, 2) === 0
        ? fixed(Float32, 2, widenedHalves)
        : fixed(details.number(0, 2) === 1 ? Float32 : Float64);
    case "Bool":
      return { type: Bool, read: (batch, rows) => fixedColumn(Bool, batch.bits(rows)) };
    case "Decimal": {
      const bits = details.number(2, 4, 128);
      if (![32, 64, 128, 256].includes(bits)) malformed(`a decimal has ${bits} bits`);
      return fixed(decimal(details.number(0, 4), details.number(1, 4)), bits / 8);
    }
    case "Date":
      return fixed(unitOf(1) === 0 ? Date32 : dateTime64(3));
    case "Time":
      return fixed(dateTime64(3 * unitOf(1)), unitOf(1) < 2 ? 4 : 8);
    case "Timestamp":
      return fixed(dateTime64(3 * unitOf(0), zoneOf(details.text(1))));
    case "Duration":
      return fixed(interval(TIME_UNITS[unitOf(1)]));
    case "Binary":
    case "Utf8":
    case "LargeBinary":
    case "LargeUtf8":
      return { type: Str, read: (batch, rows) => batch.strings(rows, kind.startsWith("Large") ? 8 : 4) };
    case "BinaryView":
    case "Utf8View":
      return { type: Str, read: (batch, rows) => batch.views(rows) };
    case "FixedSizeBinary":
      return fixedBinary(field, details.number(0, 4), expected);
    default:
      return fail(
        "UNKNOWN_TYPE",
        `Column ${nameOf(field)} has Arrow's type ${kind ?? "of an unknown kind"}, which is not supported`,
      );
  }
}

/** A mere offset names no zone that we know, and the instants are the same in UTC. */
function zoneOf(name: string): string {
  if (/^([-+]|$)/.test(name)) return "UTC";
  timeZone(name);
  return name;
}

function fixedBinary(field: FlatTable, width: number, expected: DataType | undefined): Values {
  const isUuid = field
    .tables(FIELD.metadata)
    .some((pair) => pair.text(0) === EXTENSION_KEY && pair.text(1) === UUID_EXTENSION);
  if (width === 16 && (isUuid || expected?.kind === "UUID")) return fixed(UUID, width, swappedUuids);
  const hasMeaning = expected && width >= 16 && widthOf(expected) === width;
  return fixed(hasMeaning ? expected : fixedString(width));
}

function widenedHalves(bytes: Uint8Array): Uint8Array {
  const values = new Float32Array(bytes.length / 2);
  for (let i = 0; i < values.length; i++) {
    const half = bytes[2 * i] | (bytes[2 * i + 1] << 8);
    const [exponent, fraction] = [(half >> 10) & 31, half & 1023];
    const finite = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
    const size = exponent < 31 ? finite : fraction ? Number.NaN : Infinity;
    values[i] = half >> 15 ? -size : size;
  }
  return asBytes(values);
}
