/**
 * Dynamic, Variant and JSON in RowBinary.
 *
 * A Dynamic is a type's code and a value of that type. A Variant is the position of one of its members and a
 * value of that. A JSON is a count of paths, each with a value of its declared type or else a Dynamic.
 */

import { type PlainColumn, StringColumn, takeFrom } from "../../columns/column.ts";
import { stringsOf } from "../../columns/convert.ts";
import { dynamic, type MixedType } from "../../columns/dynamic-types.ts";
import {
  type DataType,
  isNullable,
  type JsonType,
  Str,
  type VariantType,
  withoutAnyLowCardinality,
} from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import { skipTest } from "../../sql/dynamic-types.ts";
import { valueReader } from "../binary/value-input.ts";
import { encodeValues } from "../binary/value-output.ts";
import { advance, lengthsOf, readByte, readByteString, readVarint } from "../binary/wire.ts";
import { type Builder, builderFor } from "../text/builder.ts";
import { joinTexts, replaceRows } from "../text/compose.ts";
import type { Cursor } from "../text/cursor.ts";
import type { Reader } from "../text/parse-quoted.ts";
import type { DynamicBuilder } from "./builder.ts";
import { textReader } from "./documents.ts";
import { ALREADY_CHECKED, checkedReader, taggedReader } from "./encoded.ts";
import { entriesOf, typedOf } from "./entries.ts";
import {
  ENCODED,
  gathered,
  hasTag,
  type Member,
  membersOf,
  NULL_TAG,
  rowsWithTag,
  type Scattered,
  tagsIn,
  tagsOf,
} from "./mixed.ts";
import { duplicatePath } from "./paths.ts";
import { codeReader, MAX_ARRAY_DEPTH, typeCode } from "./type-codes.ts";

/** The position that stands for NULL in a Variant. */
export const NO_MEMBER = 0xff;

/** The position of a value's type among the members, or -1. */
export function memberIndex(members: readonly DataType[], type: DataType): number {
  const { name } = withoutAnyLowCardinality(type);
  return members.findIndex((member) => withoutAnyLowCardinality(member).name === name);
}

export function encodeMixed(type: MixedType, mixed: PlainColumn): StringColumn {
  const encode = (head: string, { type: own, rows, values }: Member): Scattered => ({
    rows,
    values: joinTexts([head, encodeValues(own, values)], rows.length),
  });
  const pieces =
    type.kind === "Variant"
      ? membersOf(mixed).map((member) =>
          encode(String.fromCharCode(memberIndex(type.members, member.type)), member),
        )
      : tagsIn(mixed).map((tag) => {
          const member = rowsWithTag(mixed, tag);
          return tag === ENCODED ? member : encode(typeCode(member.type), member);
        });
  const nothing = String.fromCharCode(type.kind === "Dynamic" ? 0 : NO_MEMBER);
  return replaceRows(gathered(Str, pieces, mixed.length) as StringColumn, hasTag(mixed, NULL_TAG), nothing);
}

export function encodeObjects({ typed }: JsonType, json: PlainColumn): StringColumn {
  const { offsets, paths, values } = entriesOf(json);
  const pairs = joinTexts([encodeValues(Str, paths), encodeMixed(dynamic(), values)], paths.length);
  const declared = typedOf(json).flatMap((column, i) => [
    encodeValues(Str, stringsOf([typed[i].path])).get(0),
    encodeValues(typed[i].type, column),
  ]);
  const counts = lengthsOf(offsets.map((offset, row) => offset + row * typed.length));
  return joinTexts(
    [counts, ...declared, new StringColumn(pairs.bytes, takeFrom(pairs.offsets, offsets))],
    json.length,
  );
}

interface Decoder {
  readonly type: DataType;
  readonly builder: Builder;
  readonly read: Reader;
}

function decoderFor(type: DataType, memoryBytes: number): Decoder {
  const builder = builderFor(type, {});
  return { type, builder, read: valueReader(builder, memoryBytes) };
}

export function binaryReader(builder: DynamicBuilder, memoryBytes: number): Reader {
  const { type, settings } = builder;
  if (type.kind === "Variant") return variantReader(builder, type, memoryBytes);
  if (builder.options === ALREADY_CHECKED) return checkedReader(builder);
  if (type.kind === "Dynamic") return dynamicReader(builder, memoryBytes);
  if (!settings.input_format_binary_read_json_as_string) return objectReader(builder, type, memoryBytes);
  const add = textReader(builder);
  return (cursor) => add(cursor.bytes, advance(cursor, readVarint(cursor)), cursor.at);
}

function readOne({ builder, read }: Decoder, cursor: Cursor): Value {
  builder.truncate(0);
  read(cursor);
  return builder.column(1).get(0);
}

function variantReader(builder: DynamicBuilder, { members, name }: VariantType, memoryBytes: number): Reader {
  const decoders = members.map((member) => decoderFor(member, memoryBytes));
  return (cursor) => {
    const index = readByte(cursor);
    if (index === NO_MEMBER) return builder.addDefault();
    const decoder = decoders[index] ?? fail("INCORRECT_DATA", `${name} has no member ${index}`);
    builder.addTyped(decoder.type, readOne(decoder, cursor));
  };
}

/** How many Dynamic values the reader is inside of. Reading is synchronous. */
let depth = 0;

function dynamicReader(builder: DynamicBuilder, memoryBytes: number): Reader {
  const readCode = codeReader((type): Reader => {
    if (isNullable(type)) fail("INCORRECT_DATA", `A Dynamic cannot hold values of type ${type.name}`);
    const decoder = decoderFor(type, memoryBytes);
    return taggedReader(builder, type) ?? ((cursor) => builder.addTyped(type, readOne(decoder, cursor)));
  });
  return (cursor) => {
    try {
      if (depth++ > MAX_ARRAY_DEPTH)
        fail("TOO_DEEP_RECURSION", `A value is nested more than ${MAX_ARRAY_DEPTH} levels deep`);
      readCode(cursor)(cursor);
    } finally {
      depth--;
    }
  };
}

/** Paths may come in any order, so the values are set aside until all have been read. */
function objectReader(builder: DynamicBuilder, type: JsonType, memoryBytes: number): Reader {
  const { fields } = builder.carrier;
  const { list, paths, values } = builder.entries;
  const positions = new Map(type.typed.map(({ path }, i) => [path, i]));
  const readTyped = type.typed.map((_, i) => valueReader(fields[i], memoryBytes));
  const aside = decoderFor(dynamic(), memoryBytes);
  const isSkipped = skipTest(type, builder.settings.type_json_use_partial_match_to_skip_paths_by_regexp);
  return (cursor) => {
    const [seen, found] = [new Set<string>(), [] as string[]];
    aside.builder.truncate(0);
    for (let left = readVarint(cursor); left > 0; left--) {
      const path = readByteString(cursor);
      if (seen.size === seen.add(path).size) duplicatePath(path);
      const position = positions.get(path);
      if (position === undefined) found.push(path);
      (position === undefined ? aside.read : readTyped[position])(cursor);
    }
    for (const [path, i] of positions) if (!seen.has(path)) fields[i].addDefault();
    const read = aside.builder.column(found.length);
    const kept = [...found.keys()].filter((i) => tagsOf(read)[i] !== NULL_TAG && !isSkipped(found[i]));
    for (const i of kept.sort((a, b) => (found[a] < found[b] ? -1 : 1))) {
      paths.add(found[i]);
      values.add(read.get(i));
    }
    list.endList(kept.length);
  };
}
