/** Reading the quoted form of values: `'text'`, `[1, NULL]`, `(1, 'a')`, `{'k': 2}`. */
import { MAX_DATETIME } from "../../columns/time/calendar.ts";
import { baseType, Int64, isDateTime, isString } from "../../columns/types.ts";
import type { ErrorName } from "../../error-codes.ts";
import { readerOfPlain, readerOfQuoted } from "../dynamic/parse.ts";
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  COMMA,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  QUOTE,
} from "./ascii.ts";
import type { ArrayBuilder, Builder, ScalarBuilder, TupleBuilder } from "./builder.ts";
import { byteSet, Cursor, END } from "./cursor.ts";
import { recoding, scalarFailure } from "./failure.ts";
import { parseInteger } from "./parse-number.ts";
import { isBare } from "./print.ts";
import { readSingleQuoted, Span } from "./span.ts";

/** Adds the value at the cursor to a builder, and steps over it. */
export type Reader = (cursor: Cursor) => void;

/** What ends a number or a word. */
export const TOKEN_STOPS = byteSet(" \t\n\v\f\r,:)]}");

/** With `nullAsDefault`, NULL is the default value of a type that has no NULL. */
export function quotedReader(builder: Builder, nullAsDefault: boolean): Reader {
  const read = presentReader(builder, nullAsDefault);
  if (builder.kind !== "nullable" && !nullAsDefault) return read;
  return (cursor) => (cursor.takeWord("null") ? builder.addDefault() : read(cursor));
}

function presentReader(builder: Builder, nullAsDefault: boolean): Reader {
  const inner = (each: Builder): Reader => quotedReader(each, nullAsDefault);
  switch (builder.kind) {
    case "scalar":
      return scalarReader(builder);
    case "dynamic":
      return readerOfQuoted(builder);
    case "nullable": {
      const read = presentReader(builder.inner, nullAsDefault);
      return (cursor) => {
        read(cursor);
        builder.endValue();
      };
    }
    case "tuple":
      return tupleReader(builder.fields.map(inner), OPEN_PAREN, CLOSE_PAREN);
    case "array": {
      if (builder.type.kind === "Array") return arrayReader(builder, inner(builder.elements));
      const [key, value] = (builder.elements as TupleBuilder).fields.map(inner);
      return mapReader(builder, key, value);
    }
  }
}

function scalarReader(builder: ScalarBuilder): Reader {
  const { type } = builder;
  const span = new Span();
  const isNumeric = isBare(type);
  const missingQuote: ErrorName =
    isString(type) || type.kind === "Enum" || type.kind === "AggregateFunction"
      ? "CANNOT_PARSE_QUOTED_STRING"
      : "CANNOT_PARSE_INPUT_ASSERTION_FAILED";
  return (cursor) => {
    if (cursor.peek() === QUOTE && (!isNumeric || type.kind === "Bool")) {
      readSingleQuoted(cursor, span);
      return builder.addText(span);
    }
    if (!isNumeric && !isDateTime(type)) cursor.unexpected(`a quoted ${type.name}`, missingQuote);
    span.readTo(cursor, TOKEN_STOPS);
    return isNumeric ? builder.addText(span) : addCount(builder, span);
  };
}

/** Adds a value that is given as the number it is stored as: days, seconds, ticks, or the value of an Enum. */
export function addCount(builder: ScalarBuilder, span: Span): void {
  const count = parseInteger(span.bytes, span.start, span.end);
  if (count === undefined) throw scalarFailure(Int64, span.byteString(), { inFormat: true });
  const { type } = builder;
  if (type.kind === "Enum" && !type.entries.some(({ value }) => value === count))
    throw scalarFailure(type, span.byteString(), {});
  builder.add(type.kind === "DateTime" ? Math.min(Math.max(Number(count), 0), MAX_DATETIME) : count);
}

/** Reads items up to and over `close`, and gives their number. A comma may follow the last. */
export function readItems(cursor: Cursor, close: number, readItem: Reader, kind?: ErrorName): number {
  let count = 0;
  for (; cursor.skipSpace() !== close; count++) {
    readItem(cursor);
    if (cursor.skipSpace() === close || cursor.take(COMMA)) continue;
    cursor.unexpected(`',' or '${String.fromCharCode(close)}'`, cursor.peek() === END ? undefined : kind);
  }
  cursor.at++;
  return count;
}

/** A number that runs into something else is blamed on the array around it. */
const STRAY_TEXT: readonly ErrorName[] = [
  "CANNOT_PARSE_TEXT",
  "CANNOT_PARSE_INPUT_ASSERTION_FAILED",
  "ATTEMPT_TO_READ_AFTER_EOF",
];

export function arrayReader(builder: ArrayBuilder, readElement: Reader): Reader {
  const kind = "CANNOT_READ_ARRAY_FROM_TEXT";
  const readItem = isBare(baseType(builder.elements.type))
    ? recoding(readElement, STRAY_TEXT, kind)
    : readElement;
  return (cursor) => {
    cursor.expect(OPEN_BRACKET, kind);
    builder.endList(readItems(cursor, CLOSE_BRACKET, readItem, kind));
  };
}

export function mapReader(builder: ArrayBuilder, readKey: Reader, readValue: Reader): Reader {
  const readPair: Reader = (cursor) => {
    readKey(cursor);
    cursor.skipSpace();
    cursor.expect(COLON);
    cursor.skipSpace();
    readValue(cursor);
  };
  return (cursor) => {
    cursor.expect(OPEN_BRACE);
    builder.endList(readItems(cursor, CLOSE_BRACE, readPair, "CANNOT_READ_MAP_FROM_TEXT"));
  };
}

export function tupleReader(fields: readonly Reader[], open: number, close: number): Reader {
  return (cursor) => {
    cursor.expect(open);
    cursor.skipSpace();
    for (let i = 0; i < fields.length; i++) {
      if (i > 0) cursor.expect(COMMA);
      cursor.skipSpace();
      fields[i](cursor);
      cursor.skipSpace();
    }
    if (fields.length === 1 && cursor.take(COMMA)) cursor.skipSpace();
    cursor.expect(close);
  };
}

/** Adds the value whose plain text is the whole span: bare if it has no parts, and else in quoted form. */
export function plainReader(
  builder: Builder,
  nullAsDefault: boolean,
  leftOver: ErrorName = "CANNOT_PARSE_INPUT_ASSERTION_FAILED",
): (span: Span) => void {
  if (builder.kind === "scalar") {
    const emptyIsZero = builder.type.kind === "Integer" || builder.type.kind === "Decimal";
    return (span) => (emptyIsZero && span.start === span.end ? builder.addDefault() : builder.addText(span));
  }
  if (builder.kind === "dynamic") return readerOfPlain(builder);
  if (builder.kind === "nullable") {
    const read = plainReader(builder.inner, nullAsDefault, leftOver);
    return (span) => {
      read(span);
      builder.endValue();
    };
  }
  const read = presentReader(builder, nullAsDefault);
  return ({ bytes, start, end }) => {
    const cursor = new Cursor(bytes, start, end);
    read(cursor);
    if (cursor.at < end) cursor.unexpected(`the end of the ${builder.type.name}`, leftOver);
  };
}
