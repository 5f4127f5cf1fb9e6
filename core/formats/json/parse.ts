/** Reading JSON values as a given type. */
import { encodeText, textToByteString } from "../../columns/bytes.ts";
import { isString, isTemporal } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import { readerInJson } from "../dynamic/parse.ts";
import { acceptsNull, addNull, type CellReader } from "../rows/batch.ts";
import { nameFinder, repeatedField, unknownField } from "../rows/names.ts";
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  DOUBLE_QUOTE,
  OPEN_BRACE,
  OPEN_BRACKET,
  spanEquals,
} from "../text/ascii.ts";
import type { Builder, ScalarBuilder, TupleBuilder } from "../text/builder.ts";
import type { Cursor } from "../text/cursor.ts";
import {
  addCount,
  arrayReader,
  mapReader,
  plainReader,
  type Reader,
  TOKEN_STOPS,
  tupleReader,
} from "../text/parse-quoted.ts";
import { isBare, PRETTY_NULL } from "../text/print.ts";
import { Span } from "../text/span.ts";
import { hasItem, readKey, readString, skipToValue, skipValue } from "./syntax.ts";

const LETTER_N = 0x6e;

export function jsonCellReader(builder: Builder, settings: Settings): CellReader {
  const read = presentReader(builder, settings);
  const looksForNull = acceptsNull(builder, settings);
  return (cursor) => {
    if (cursor.peek() !== LETTER_N || !cursor.takeText("null")) read(cursor);
    else if (looksForNull) return addNull(builder);
    else if (isBare(builder.type)) builder.addDefault();
    else fail("INCORRECT_DATA", `${builder.type.name} cannot hold null`);
    return true;
  };
}

/** For the Strings formats, in which every cell is a string that holds the value's plain text. */
export function stringCellReader(builder: Builder, settings: Settings): CellReader {
  const span = new Span();
  const add = plainReader(builder, settings.input_format_null_as_default);
  const words = acceptsNull(builder, settings) ? [PRETTY_NULL, "NULL"] : [];
  const nullWords = isString(builder.type) ? words.slice(0, 1) : words;
  return (cursor) => {
    readString(cursor, span);
    if (nullWords.some((word) => spanEquals(span.bytes, span.start, span.end, word))) return addNull(builder);
    add(span);
    return true;
  };
}

function nestedReader(builder: Builder, settings: Settings): Reader {
  const read = jsonCellReader(builder, settings);
  return (cursor) => {
    if (!read(cursor)) builder.addDefault();
  };
}

function presentReader(builder: Builder, settings: Settings): Reader {
  const nested = (each: Builder): Reader => nestedReader(each, settings);
  switch (builder.kind) {
    case "scalar":
      return scalarReader(builder);
    case "dynamic":
      return readerInJson(builder);
    case "nullable": {
      const read = presentReader(builder.inner, settings);
      return (cursor) => {
        read(cursor);
        builder.endValue();
      };
    }
    case "tuple":
      return jsonTupleReader(builder, builder.fields.map(nested));
    case "array": {
      if (builder.type.kind === "Array") return arrayReader(builder, nested(builder.elements));
      const [key, value] = (builder.elements as TupleBuilder).fields.map(nested);
      return mapReader(builder, key, value);
    }
  }
}

function scalarReader(builder: ScalarBuilder): Reader {
  const span = new Span();
  const addText = plainReader(builder, false);
  const readBare = bareReader(builder, span);
  return (cursor) => {
    if (cursor.peek() !== DOUBLE_QUOTE) return readBare(cursor);
    readString(cursor, span);
    return addText(span);
  };
}

/** A String takes the source text of any value. Numbers take true and false, and times take their count. */
function bareReader(builder: ScalarBuilder, span: Span): Reader {
  const { type } = builder;
  if (type.kind === "FixedString")
    return (cursor) => cursor.unexpected("a string", "CANNOT_PARSE_QUOTED_STRING");
  if (type.kind === "String") {
    return (cursor) => {
      const start = cursor.at;
      skipValue(cursor);
      builder.tryText(cursor.bytes, start, cursor.at);
    };
  }
  if (!isBare(type) && !isTemporal(type) && type.kind !== "Enum")
    return (cursor) => cursor.unexpected("a string");
  const takesBools = type.kind === "Integer" || type.kind === "Float";
  const isCount = !isBare(type);
  return (cursor) => {
    if (takesBools && cursor.peek() > COLON) {
      if (cursor.takeText("true")) return builder.add(1);
      if (cursor.takeText("false")) return builder.add(0);
    }
    span.readTo(cursor, TOKEN_STOPS);
    if (span.start === span.end) cursor.unexpected("a value");
    return isCount ? addCount(builder, span) : builder.addText(span);
  };
}

function jsonTupleReader({ type, fields }: TupleBuilder, readers: readonly Reader[]): Reader {
  const readArray = tupleReader(readers, OPEN_BRACKET, CLOSE_BRACKET);
  if (type.kind !== "Tuple" || !type.names) return readArray;
  const readObject = objectReader(type.names, {
    read: (i, cursor) => readers[i](cursor),
    omit: (i) => fields[i].addDefault(),
    skipsUnknown: true,
  });
  return (cursor) => (cursor.peek() === OPEN_BRACKET ? readArray(cursor) : readObject(cursor));
}

interface Members {
  read(index: number, cursor: Cursor): void;
  omit(index: number): void;
  readonly skipsUnknown: boolean;
}

/** Reads or omits each named member exactly once. */
export function objectReader(names: readonly string[], { read, omit, skipsUnknown }: Members): Reader {
  const keys = names.map((name) => encodeText(`${JSON.stringify(name)}:`));
  const find = nameFinder(names);
  const key = new Span();
  const seenIn = new Float64Array(names.length);
  // Objects mostly repeat one order of keys, so the member at each position is tried before any look-up.
  const lastOrder = [...names.keys()];
  let object = 0;

  const readName = (cursor: Cursor, position: number): number | undefined => {
    if (position < lastOrder.length && cursor.tryBytes(keys[lastOrder[position]])) return lastOrder[position];
    readKey(cursor, key);
    const index = find(key.byteString());
    if (index === undefined && !skipsUnknown) unknownField(key.byteString());
    if (index !== undefined && position <= lastOrder.length) lastOrder[position] = index;
    return index;
  };

  return (cursor) => {
    cursor.expect(OPEN_BRACE);
    object++;
    for (let position = 0; hasItem(cursor, CLOSE_BRACE, position === 0); position++) {
      const index = readName(cursor, position);
      skipToValue(cursor);
      if (index === undefined) {
        skipValue(cursor);
      } else {
        if (seenIn[index] === object) repeatedField(textToByteString(names[index]));
        seenIn[index] = object;
        read(index, cursor);
      }
    }
    for (let index = 0; index < keys.length; index++) if (seenIn[index] !== object) omit(index);
  };
}
