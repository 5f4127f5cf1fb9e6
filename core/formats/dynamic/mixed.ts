/**
 * Columns of Dynamic and Variant: tuples of a tag, a number and bytes.
 *
 * The types that JSON's scalars have each own a tag, and their values lie in the number or the bytes as they
 * are, so a column turns into one of these and back almost for nothing. Any other value is ENCODED: its bytes
 * are its type's code and then its RowBinary form.
 *
 * Invariant: what a value does not use is zero or empty, so equal values are equal tuples. No value's own type
 * is Nullable or has LowCardinality.
 */
import { asBytes } from "../../columns/bytes.ts";
import {
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  plain,
  StringColumn,
  TupleColumn,
} from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { dynamic, isMixed } from "../../columns/dynamic-types.ts";
import { layoutOf } from "../../columns/layout.ts";
import {
  Bool,
  baseType,
  canBeNullable,
  type DataType,
  Date16,
  dateTime,
  dateTime64,
  Float64,
  Int64,
  nullable,
  Str,
  UInt64,
  withoutAnyLowCardinality,
} from "../../columns/types.ts";
import { compareNumbers, EQUAL, NOT_EQUAL } from "../../kernels/compare.ts";
import { convertNumbers } from "../../kernels/convert.ts";
import type { Element } from "../../kernels/element.ts";
import { rowsWhere, rowsWhereNot } from "../../kernels/select.ts";
import { encodeValues } from "../binary/value-output.ts";
import { joinTexts } from "../text/compose.ts";
import { decodeValues } from "./encoded.ts";
import { typeCode } from "./type-codes.ts";

// Tags are stored, so their numbers never change.
export const NULL_TAG = 0;
export const ENCODED = 1;
/** By tag. The first two are what storage keeps for those tags. */
export const TAGGED: readonly DataType[] = [
  ...[Str, Str],
  ...[Bool, Date16, dateTime(), dateTime64(9), Float64, Int64, Str, UInt64],
];

export function tagOf(type: DataType): number {
  const tag = TAGGED.findLastIndex(({ name }) => name === type.name);
  return tag < 0 ? ENCODED : tag;
}

/** The values of some rows of a longer column. `rows` ascend. */
export interface Scattered {
  readonly rows: Uint32Array;
  readonly values: PlainColumn;
}

/** The rows that have one type. */
export interface Member extends Scattered {
  readonly type: DataType;
}

export function tagsOf(mixed: PlainColumn): Uint8Array {
  return ((mixed as TupleColumn).fields[0] as NumberColumn).values as Uint8Array;
}

export function hasTag(mixed: PlainColumn, tag: number, relation = EQUAL): Uint8Array {
  return compareNumbers(relation, tagsOf(mixed), Uint8Array.of(tag), mixed.length);
}

/** Each row as a value of `TAGGED[tag]`, which means something only in the rows that have the tag. */
function payloadOf(mixed: PlainColumn, tag: number): PlainColumn {
  const [, numbers, bytes] = (mixed as TupleColumn).fields;
  if (TAGGED[tag] === Str) return bytes;
  const words = (numbers as NumberColumn).values;
  if (TAGGED[tag] !== Float64)
    return new NumberColumn(convertNumbers(words, (layoutOf(TAGGED[tag]) as { element: Element }).element));
  return new NumberColumn(new Float64Array(words.buffer as ArrayBuffer, words.byteOffset, words.length));
}

/** The reverse of `payloadOf`. Under each of `nulls`, the payload must be zero or empty. */
export function tagged(tag: number, payload: PlainColumn, nulls?: Uint8Array): TupleColumn {
  const { length } = payload;
  const tags = new Uint8Array(length).fill(tag);
  if (nulls?.includes(1)) for (let row = 0; row < length; row++) tags[row] = (1 - nulls[row]) * tag;
  if (payload.kind !== "number")
    return new TupleColumn(
      [new NumberColumn(tags), new NumberColumn(new BigInt64Array(length)), payload],
      length,
    );
  const wide = TAGGED[tag] === Float64 ? payload.values : convertNumbers(payload.values, "i64");
  const { buffer, byteOffset } = asBytes(wide);
  const numbers = new NumberColumn(new BigInt64Array(buffer as ArrayBuffer, byteOffset, length));
  const empty = new StringColumn(new Uint8Array(0), new Uint32Array(length + 1));
  return new TupleColumn([new NumberColumn(tags), numbers, empty], length);
}

export function tagsIn(mixed: PlainColumn): number[] {
  const tags = tagsOf(mixed);
  return [...TAGGED.keys()].filter((tag) => tag !== NULL_TAG && tags.includes(tag));
}

/** With their payloads. */
export function rowsWithTag(mixed: PlainColumn, tag: number): Member {
  const [rows, payload] = [rowsWhere(hasTag(mixed, tag)), payloadOf(mixed, tag)];
  return { type: TAGGED[tag], rows, values: rows.length === mixed.length ? payload : payload.take(rows) };
}

/** Takes a column apart by type. Its NULLs are in no member. */
export function membersOf(mixed: PlainColumn): Member[] {
  return tagsIn(mixed).flatMap((tag) => {
    const member = rowsWithTag(mixed, tag);
    return tag === ENCODED ? decodeValues(member.values as StringColumn, member.rows) : member;
  });
}

/** Puts pieces of one type together. The rows that none has get its default. */
export function gathered(type: DataType, pieces: readonly Scattered[], length: number): PlainColumn {
  if (pieces[0]?.rows.length === length) return pieces[0].values;
  const sources = new Uint32Array(length);
  let next = 1;
  for (const { rows } of pieces) for (let i = 0; i < rows.length; i++) sources[rows[i]] = next++;
  return concatPlain([plain(defaultColumn(type, 1)), ...pieces.map(({ values }) => values)]).take(sources);
}

/** Values of any type as Dynamic. */
export function toMixed(given: DataType, column: PlainColumn): PlainColumn {
  const type = withoutAnyLowCardinality(baseType(given));
  if (isMixed(type)) return column;
  if (type.kind === "Nothing") return plain(defaultColumn(dynamic(), column.length));
  if (column.kind === "nullable") {
    const rows = rowsWhereNot(column.nulls);
    return gathered(dynamic(), [{ rows, values: toMixed(type, column.inner.take(rows)) }], column.length);
  }
  const tag = tagOf(type);
  if (tag !== ENCODED) return tagged(tag, column);
  return tagged(tag, joinTexts([typeCode(type), encodeValues(type, column)], column.length));
}

/** A type that cannot be NULL has its default instead. */
export function elementType(type: DataType): DataType {
  return canBeNullable(type) && type.kind !== "Tuple" && type.kind !== "JSON" ? nullable(type) : type;
}

/** The values that have exactly this type, as a column of its `elementType`. */
export function elementOf(mixed: PlainColumn, given: DataType): PlainColumn {
  const type = withoutAnyLowCardinality(given);
  const tag = tagOf(type);
  if (tag !== ENCODED) return new NullableColumn(payloadOf(mixed, tag), hasTag(mixed, tag, NOT_EQUAL));
  const found = membersOf(mixed).filter((member) => member.type.name === type.name);
  const values = gathered(baseType(type), found, mixed.length);
  if (elementType(type).kind !== "Nullable") return values;
  const nulls = new Uint8Array(mixed.length).fill(1);
  for (const row of found[0]?.rows ?? []) nulls[row] = 0;
  return new NullableColumn(values, nulls);
}
