/** The JSON input formats: rows as objects or as arrays, by themselves or inside one document. */
import { byteStringToText } from "../../columns/bytes.ts";
import { array, type Field, Str, tuple } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { defaultSettings, type Settings } from "../../settings/index.ts";
import type { DescribeOptions, InputFormat, ReadOptions } from "../format.ts";
import { Guesser } from "../infer/guess.ts";
import { surveyPositional } from "../infer/positional.ts";
import { eachSampledRow } from "../infer/sample.ts";
import { Guesses } from "../infer/settle.ts";
import type { Batch, CellReader } from "../rows/batch.ts";
import { checkDeclaredType, declaredFields, nameFinder } from "../rows/names.ts";
import { type Dialect, HEADER_SUFFIXES, type Header, PositionalParser } from "../rows/positional.ts";
import { type FramedParser, type RowParser, skipLine, textInput } from "../rows/read.ts";
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COMMA,
  DOUBLE_QUOTE,
  OPEN_BRACE,
  OPEN_BRACKET,
  SEMICOLON,
} from "../text/ascii.ts";
import { type Builder, builderFor } from "../text/builder.ts";
import { type Cursor, END } from "../text/cursor.ts";
import type { Reader } from "../text/parse-quoted.ts";
import { Span } from "../text/span.ts";
import { jsonCellReader, objectReader, stringCellReader } from "./parse.ts";
import { eachMember, hasItem, readKey, readString, skipValue } from "./syntax.ts";

type CellReaders = (builder: Builder, settings: Settings) => CellReader;

const compactInputs = (stem: string, cells: CellReaders): InputFormat[] =>
  HEADER_SUFFIXES.map((suffix, headerRows) =>
    textInput(
      [stem + suffix],
      (batch, { settings }) => {
        return new PositionalParser(batch, settings, arrayDialect(settings, cells), headerRows);
      },
      (cursor, options) =>
        surveyPositional(cursor, options, arrayDialect(options.settings, cells), headerRows),
    ),
  );

export const jsonInputs: InputFormat[] = [
  textInput(
    ["JSONEachRow", "JSONLines", "JSONL", "NDJSON"],
    (batch, { settings }) => objectsParser(rowReader(batch, settings, jsonCellReader)),
    surveyObjects,
  ),
  textInput(
    ["JSONStringsEachRow"],
    (batch, { settings }) => objectsParser(rowReader(batch, settings, stringCellReader)),
    surveyObjects,
  ),
  ...compactInputs("JSONCompactEachRow", jsonCellReader),
  ...compactInputs("JSONCompactStringsEachRow", stringCellReader),
  textInput(["JSON"], jsonParser, (cursor, options) =>
    firstKey(cursor) === "meta" ? surveyMeta(cursor) : surveyObjects(cursor, options),
  ),
  textInput(["JSONCompact"], compactParser, surveyMeta),
];

function rowReader(batch: Batch, settings: Settings, cells: CellReaders): Reader {
  const readers = batch.builders.map((builder) => cells(builder, settings));
  const names = batch.fields.map(({ name }) => name);
  return objectReader(names, {
    read: (column, cursor) => batch.read(column, readers[column], cursor),
    omit: (column) => batch.omit(column),
    skipsUnknown: settings.input_format_skip_unknown_fields,
  });
}

/** Steps over the comma that may part two rows, and gives the byte after it. */
export function skipToRow(cursor: Cursor): number {
  if (cursor.skipSpace() === COMMA) cursor.at++;
  return cursor.skipSpace();
}

export function expectEnd(cursor: Cursor): void {
  if (cursor.skipSpace() === SEMICOLON) cursor.at++;
  if (cursor.skipSpace() !== END) cursor.unexpected("the end of the data");
}

/** Objects one after another, perhaps all in one array. */
export function objectsParser(readObject: Reader): FramedParser {
  let isInArray = false;
  return {
    isLineBased: true,
    readPrefix(cursor) {
      cursor.skipSpace();
      isInArray = cursor.take(OPEN_BRACKET);
    },
    readRow(cursor) {
      const next = skipToRow(cursor);
      if (next === END || next === (isInArray ? CLOSE_BRACKET : SEMICOLON)) return false;
      readObject(cursor);
      return true;
    },
    readSuffix(cursor) {
      if (isInArray) cursor.expect(CLOSE_BRACKET);
      expectEnd(cursor);
    },
  };
}

export function objectSurveyor(guesses: Guesses, settings: Settings): Reader {
  const guesser = new Guesser(settings);
  return (cursor) => eachMember(cursor, (name) => guesses.add(byteStringToText(name), guesser.json(cursor)));
}

function surveyObjects(cursor: Cursor, options: DescribeOptions): Field[] {
  const guesses = new Guesses(options.settings, "json");
  const rows = objectsParser(objectSurveyor(guesses, options.settings));
  rows.readPrefix(cursor);
  eachSampledRow(cursor, options, () => rows.readRow(cursor), skipLine);
  return guesses.fields();
}

function arrayDialect(settings: Settings, cells: CellReaders): Dialect {
  const span = new Span();
  return {
    syntax: "json",
    detectsHeader: false,
    isRagged: settings.input_format_json_compact_allow_variable_number_of_columns,
    startRow(cursor) {
      if (skipToRow(cursor) === SEMICOLON) expectEnd(cursor);
      if (cursor.peek() === END) return false;
      cursor.expect(OPEN_BRACKET);
      cursor.skipSpace();
      return true;
    },
    cellReader: (builder) => cells(builder, settings),
    readText(cursor) {
      if (cursor.peek() !== DOUBLE_QUOTE) {
        skipValue(cursor);
        return "";
      }
      readString(cursor, span);
      return span.byteString();
    },
    guessCell: (cursor, guesser) => guesser.json(cursor),
    nextCell(cursor) {
      if (cursor.skipSpace() !== COMMA) return false;
      skipToRow(cursor);
      return true;
    },
    endRow(cursor) {
      cursor.skipSpace();
      cursor.expect(CLOSE_BRACKET);
    },
  };
}

/** A document, or else rows as JSONEachRow has them. */
function jsonParser(batch: Batch, { fields, settings }: ReadOptions): RowParser {
  const objects = objectsParser(rowReader(batch, settings, jsonCellReader));
  const find = nameFinder(fields.map(({ name }) => name));
  const document = documentParser(objects, ({ names, types = [] }) => {
    if (!settings.input_format_json_validate_types_from_metadata) return;
    for (const [i, type] of types.entries()) {
      const column = find(names[i]);
      if (column !== undefined) checkDeclaredType(fields[column], type);
    }
  });
  let chosen = document;
  return {
    isLineBased: false,
    readPrefix(cursor) {
      const key = firstKey(cursor);
      chosen = key === "meta" || (key === "data" && find(key) === undefined) ? document : objects;
      chosen.readPrefix(cursor);
    },
    readRow: (cursor) => chosen.readRow(cursor),
    readSuffix: (cursor) => chosen.readSuffix(cursor),
  };
}

/** Looks without moving. */
function firstKey(cursor: Cursor): string {
  const start = cursor.at;
  const key = new Span();
  cursor.skipSpace();
  if (cursor.take(OPEN_BRACE) && cursor.skipSpace() === DOUBLE_QUOTE) readString(cursor, key);
  cursor.at = start;
  return key.byteString();
}

function compactParser(batch: Batch, { settings }: ReadOptions): RowParser {
  const rows = new PositionalParser(batch, settings, arrayDialect(settings, jsonCellReader), 0);
  return documentParser(rows, ({ names, types }) =>
    rows.useHeader({
      names,
      types: settings.input_format_json_validate_types_from_metadata ? types : undefined,
    }),
  );
}

/** `{"meta": [...], "data": [rows], ...}`, of which only the rows need not fit in memory. */
function documentParser(rows: RowParser, useMeta: (header: Header) => void): FramedParser {
  const key = new Span();
  return {
    isLineBased: false,
    readPrefix(cursor) {
      cursor.skipSpace();
      cursor.expect(OPEN_BRACE);
      for (let isFirst = true; hasItem(cursor, CLOSE_BRACE, isFirst); isFirst = false) {
        readKey(cursor, key);
        if (key.byteString() === "data") return cursor.expect(OPEN_BRACKET);
        if (key.byteString() === "meta") useMeta(readMeta(cursor));
        else skipValue(cursor);
      }
      fail("INCORRECT_DATA", 'The document has no "data"');
    },
    readRow: (cursor) => skipToRow(cursor) !== CLOSE_BRACKET && rows.readRow(cursor),
    readSuffix(cursor) {
      cursor.expect(CLOSE_BRACKET, "CANNOT_READ_ALL_DATA");
      while (hasItem(cursor, CLOSE_BRACE, false)) {
        readKey(cursor, key);
        skipValue(cursor);
      }
      expectEnd(cursor);
    },
  };
}

export function surveyMeta(cursor: Cursor): Field[] {
  if (firstKey(cursor) !== "meta") fail("INCORRECT_DATA", 'The document does not start with "meta"');
  cursor.skipSpace();
  cursor.expect(OPEN_BRACE);
  cursor.skipSpace();
  readKey(cursor, new Span());
  const { names, types } = readMeta(cursor);
  return declaredFields(names, types);
}

function readMeta(cursor: Cursor): Required<Header> {
  const builder = builderFor(array(tuple([Str, Str], ["name", "type"])), {});
  if (!jsonCellReader(builder, defaultSettings)(cursor)) builder.addDefault();
  const columns = builder.column(1).get(0) as [name: string, type: string][];
  return { names: columns.map(([name]) => name), types: columns.map(([, type]) => type) };
}
