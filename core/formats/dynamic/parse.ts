/** Reads Dynamic, Variant and JSON values in each of the text syntaxes. */
import { byteStringOf } from "../../columns/bytes.ts";
import { dynamic, isMixed, type MixedType } from "../../columns/dynamic-types.ts";
import { array, baseType, type DataType, isNullable, Str } from "../../columns/types.ts";
import { unlessBadInput } from "../../errors.ts";
import { Guesser } from "../infer/guess.ts";
import { mapLeaves, orText, replaceBase } from "../infer/settle.ts";
import { jsonCellReader } from "../json/parse.ts";
import { hasItem, skipValue } from "../json/syntax.ts";
import { CLOSE_BRACKET, DOUBLE_QUOTE, OPEN_BRACE } from "../text/ascii.ts";
import { type Builder, builderFor } from "../text/builder.ts";
import { Cursor } from "../text/cursor.ts";
import { plainReader, quotedReader, type Reader } from "../text/parse-quoted.ts";
import { readSingleQuoted, Span } from "../text/span.ts";
import type { DynamicBuilder } from "./builder.ts";
import { textReader } from "./documents.ts";

export interface Syntax {
  guessCell(cursor: Cursor, guesser: Guesser): DataType;
  /** The reader gives false if it has added nothing. */
  cellReader(builder: Builder): (cursor: Cursor) => unknown;
}

/** A text may spell a value of several members of a Variant. The more particular kinds are tried first. */
const PREFERENCE: readonly DataType["kind"][] = [
  ...([
    "Map",
    "Array",
    "Tuple",
    "JSON",
    "Bool",
    "Integer",
    "Float",
    "Decimal",
    "UUID",
    "IPv4",
    "IPv6",
  ] as const),
  ...(["Date", "Date32", "DateTime", "DateTime64", "Enum", "FixedString", "String"] as const),
];

const LONG_INTEGER = /^-?\d{19,}$/;

export function isMixedBuilder(builder: Builder): builder is DynamicBuilder {
  return isMixed(builder.type);
}

function candidatesFor(type: MixedType, guess: DataType): DataType[] {
  if (type.kind === "Dynamic") {
    const known = (leaf: DataType): DataType =>
      baseType(leaf).kind === "String" ? replaceBase(leaf, Str) : leaf;
    return [mapLeaves(orText(guess), known), Str];
  }
  const members = type.members.map(baseType).filter(({ kind }) => kind !== "Bool" || guess.kind === "Bool");
  return members.sort((a, b) => PREFERENCE.indexOf(a.kind) - PREFERENCE.indexOf(b.kind));
}

export function mixedReader(builder: DynamicBuilder, syntax: Syntax): (cursor: Cursor) => true {
  const guesser = new Guesser(builder.settings);
  const readers = new Map<string, (cursor: Cursor) => true>();
  const readerOf = (type: DataType): ((cursor: Cursor) => true) => {
    const single = builderFor(type, { ...builder.options, exactIntegers: true });
    const read = syntax.cellReader(single);
    return (cursor) => {
      single.truncate(0);
      if (read(cursor) === false) single.addDefault();
      builder.addTyped(type, single.column(1).get(0));
      return true;
    };
  };
  return (cursor) => {
    const start = cursor.at;
    const guess = unlessBadInput(() => syntax.guessCell(cursor, guesser)) ?? Str;
    if (isNullable(guess)) {
      builder.addDefault();
      return true;
    }
    for (const type of candidatesFor(builder.type as MixedType, guess)) {
      const read = readers.get(type.name) ?? readerOf(type);
      readers.set(type.name, read);
      cursor.at = start;
      if (unlessBadInput(() => read(cursor))) return true;
    }
    cursor.at = start;
    return cursor.unexpected(`a value of type ${builder.type.name}`, "INCORRECT_DATA");
  };
}

/**
 * An integer that a float would round is text. An array that only text could hold whole keeps the types of its
 * items instead.
 */
function guessJson(cursor: Cursor, guesser: Guesser): DataType {
  const start = cursor.at;
  const guess = guesser.json(cursor);
  if (guess.kind === "Float" && LONG_INTEGER.test(byteStringOf(cursor.bytes, start, cursor.at))) return Str;
  if (guess.kind !== "Array" || baseType(guess.element).kind !== "String") return guess;
  cursor.at = start + 1;
  for (let isFirst = true; hasItem(cursor, CLOSE_BRACKET, isFirst); isFirst = false) {
    if (cursor.takeText("null")) continue;
    if (cursor.peek() !== DOUBLE_QUOTE) return array(dynamic());
    skipValue(cursor);
  }
  return guess;
}

export function readerInJson(builder: DynamicBuilder): Reader {
  if (isMixed(builder.type)) {
    return mixedReader(builder, {
      guessCell: guessJson,
      cellReader: (each) => jsonCellReader(each, builder.settings),
    });
  }
  const add = textReader(builder);
  return (cursor) => {
    const start = cursor.at;
    if (cursor.peek() !== OPEN_BRACE) cursor.unexpected("an object", "INCORRECT_DATA");
    skipValue(cursor);
    add(cursor.bytes, start, cursor.at);
  };
}

export function readerOfQuoted(builder: DynamicBuilder): Reader {
  if (isMixed(builder.type)) {
    return mixedReader(builder, {
      guessCell: (cursor, guesser) => guesser.quoted(cursor),
      cellReader: (each) => quotedReader(each, false),
    });
  }
  const [add, span] = [textReader(builder), new Span()];
  return (cursor) => {
    readSingleQuoted(cursor, span);
    add(span.bytes, span.start, span.end);
  };
}

/** The whole span is the value's plain text. */
export function readerOfPlain(builder: DynamicBuilder): (span: Span) => void {
  if (!isMixed(builder.type)) {
    const add = textReader(builder);
    return ({ bytes, start, end }) => add(bytes, start, end);
  }
  const whole = new Span();
  const read = mixedReader(builder, {
    guessCell: (_cursor, guesser) =>
      guesser.word(whole.byteString()) ?? guesser.compound(whole.byteString(), "[{("),
    cellReader: (each) => {
      const add = plainReader(each, false);
      return () => add(whole);
    },
  });
  return ({ bytes, start, end }) => {
    whole.set(bytes, start, end);
    read(new Cursor(bytes, start, end));
  };
}
