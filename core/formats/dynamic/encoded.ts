/**
 * Decodes the ENCODED values of a Dynamic. We wrote those ourselves, so an object's paths are in order and the
 * values nested in it need only be stepped over. That keeps the work on a deep document in bounds.
 */
import type { StringColumn } from "../../columns/column.ts";
import { widthOf } from "../../columns/fixed-width.ts";
import { layoutOf } from "../../columns/layout.ts";
import { type DataType, Nothing, Str } from "../../columns/types.ts";
import { decoderOf, valueReader } from "../binary/value-input.ts";
import { advance, readByte, readVarint } from "../binary/wire.ts";
import { type Builder, builderFor } from "../text/builder.ts";
import { Cursor } from "../text/cursor.ts";
import type { Reader } from "../text/parse-quoted.ts";
import type { ParseOptions } from "../text/parse-scalar.ts";
import type { DynamicBuilder } from "./builder.ts";
import { ENCODED, type Member, tagOf } from "./mixed.ts";
import { codeReader } from "./type-codes.ts";

/** Marks the builders that such values are read into. */
export const ALREADY_CHECKED: ParseOptions = {};

/** The values of the given rows, by type. */
export function decodeValues({ bytes, offsets }: StringColumn, rows: Uint32Array): Member[] {
  const found: { builder: Builder; read: Reader; rows: number[] }[] = [];
  const readCode = codeReader((type) => {
    const builder = builderFor(type, ALREADY_CHECKED);
    return found[found.push({ builder, read: valueReader(builder, Infinity), rows: [] }) - 1];
  });
  const cursor = new Cursor(bytes, 0, bytes.length);
  for (let i = 0; i < rows.length; i++) {
    cursor.at = offsets[i];
    const decoder = readCode(cursor);
    decoder.read(cursor);
    decoder.rows.push(rows[i]);
  }
  return found.map(({ builder, rows: own }) => ({
    type: builder.type,
    rows: Uint32Array.from(own),
    values: builder.column(own.length),
  }));
}

/** For a Dynamic or a JSON. */
export function checkedReader(builder: DynamicBuilder): Reader {
  if (builder.type.kind === "JSON") return objectReader(builder);
  const skipperAt = codeReader((type) => skipper(type, skipAny));
  const skipAny: Reader = (cursor) => skipperAt(cursor)(cursor);
  let start = 0;
  const readCode = codeReader((type): Reader => {
    const skip = skipper(type, skipAny);
    const keep: Reader = (cursor) => {
      skip(cursor);
      builder.addBytes(ENCODED, cursor.bytes, start, cursor.at);
    };
    return taggedReader(builder, type) ?? keep;
  });
  return (cursor) => {
    start = cursor.at;
    readCode(cursor)(cursor);
  };
}

/** Adds a value to a Dynamic, if it is NULL or of a type that has a tag. */
export function taggedReader(builder: DynamicBuilder, type: DataType): Reader | undefined {
  if (type === Nothing) return () => builder.addDefault();
  const tag = tagOf(type);
  if (tag === ENCODED) return undefined;
  if (type === Str)
    return (cursor) => builder.addBytes(tag, cursor.bytes, advance(cursor, readVarint(cursor)), cursor.at);
  const [width, decode] = [widthOf(type), decoderOf(type)];
  return (cursor) => {
    const value = decode(cursor.bytes, advance(cursor, width)) as number;
    // The narrow types are all unsigned, but are decoded as signed.
    builder.addNumber(tag, width < 8 && value < 0 ? value + 256 ** width : value);
  };
}

function objectReader(builder: DynamicBuilder): Reader {
  const { list, paths, values } = builder.entries;
  const typed = builder.carrier.fields.slice(0, -1).map((field) => valueReader(field, Infinity));
  const [readPath, readValue] = [valueReader(paths, Infinity), checkedReader(values)];
  return (cursor) => {
    const count = readVarint(cursor) - typed.length;
    for (const read of typed) {
      advance(cursor, readVarint(cursor));
      read(cursor);
    }
    for (let i = 0; i < count; i++) {
      readPath(cursor);
      readValue(cursor);
    }
    list.endList(count);
  };
}

/** Steps over a value. `skipAny` does so over a Dynamic, at whatever depth. */
function skipper(type: DataType, skipAny: Reader): Reader {
  const inner = (each: DataType): Reader => skipper(each, skipAny);
  if (type.kind === "Nothing") return () => {};
  if (type.kind === "Dynamic") return skipAny;
  if (type.kind === "Variant") {
    const members = type.members.map(inner);
    return (cursor) => members[readByte(cursor)]?.(cursor);
  }
  if (type.kind === "JSON") {
    const [skipPath, typed] = [inner(Str), type.typed.map((each) => inner(each.type))];
    return (cursor) => {
      for (let i = 0, count = readVarint(cursor); i < count; i++) {
        skipPath(cursor);
        (typed[i] ?? skipAny)(cursor);
      }
    };
  }
  return ordinarySkipper(type, inner);
}

function ordinarySkipper(type: DataType, inner: (type: DataType) => Reader): Reader {
  const [layout, width] = [layoutOf(type), widthOf(type)];
  if (layout.kind === "nullable") {
    const skip = inner(layout.inner);
    return (cursor) => readByte(cursor) || skip(cursor);
  }
  if (layout.kind === "array") {
    const skip = inner(layout.element);
    return (cursor) => {
      for (let left = readVarint(cursor); left > 0; left--) skip(cursor);
    };
  }
  if (layout.kind !== "tuple") return (cursor) => advance(cursor, width || readVarint(cursor));
  const fields = layout.fields.map(inner);
  return (cursor) => {
    for (const skip of fields) skip(cursor);
  };
}
