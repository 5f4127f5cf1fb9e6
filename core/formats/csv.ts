/** CSV. A tuple takes a cell for each of its elements; an array or a map is one quoted cell. */
import { textToByteString } from "../columns/bytes.ts";
import { type Column, plain, type TupleColumn } from "../columns/column.ts";
import { baseType, type DataType, type Field, isComposite, isString, Null, Str } from "../columns/types.ts";
import type { Settings } from "../settings/index.ts";
import { isMixedBuilder, mixedReader } from "./dynamic/parse.ts";
import type { InputFormat, OutputFormat } from "./format.ts";
import type { Guesser } from "./infer/guess.ts";
import { surveyPositional } from "./infer/positional.ts";
import { acceptsNull, addNull, type CellReader } from "./rows/batch.ts";
import { hasMoreLines, skipLines } from "./rows/lines.ts";
import { type Dialect, HEADER_SUFFIXES, PositionalParser } from "./rows/positional.ts";
import { textInput } from "./rows/read.ts";
import { lineWriter, printHeader } from "./rows/write.ts";
import { DOUBLE_QUOTE, NEWLINE, QUOTE, RETURN, SPACE, spanEquals, TAB } from "./text/ascii.ts";
import type { Builder, TupleBuilder } from "./text/builder.ts";
import { inQuotes, listed, type Marks, printEncoded, type Style, type Text } from "./text/compose.ts";
import { byteSet, type Cursor, END } from "./text/cursor.ts";
import { quoteForCsv } from "./text/escape.ts";
import { plainReader } from "./text/parse-quoted.ts";
import { isBare, needsEscaping, plainStyle } from "./text/print.ts";
import { Span } from "./text/span.ts";

export const csvInputs: InputFormat[] = HEADER_SUFFIXES.map((suffix, headerRows) =>
  textInput(
    [`CSV${suffix}`],
    (batch, { settings }) => new PositionalParser(batch, settings, new CsvDialect(settings), headerRows),
    (cursor, options) => surveyPositional(cursor, options, new CsvDialect(options.settings), headerRows),
  ),
);

export const csvOutputs: OutputFormat[] = HEADER_SUFFIXES.map((suffix, headerRows) => ({
  name: `CSV${suffix}`,
  contentType: `text/csv; charset=UTF-8; header=${headerRows ? "present" : "absent"}`,
  open(fields, { settings }) {
    const style = csvStyle(settings);
    const lineEnd = settings.output_format_csv_crlf_end_of_line ? "\r\n" : "\n";
    const marks: Marks = ["", settings.format_csv_delimiter, lineEnd];
    return lineWriter({
      prefix: printHeader(style, fields.flatMap(cellsOf), marks, headerRows),
      row: (block) =>
        listed(
          block.columns.flatMap((column, i) => printSpread(style, fields[i].type, column)),
          marks,
        ),
    });
  },
}));

function cellsOf(field: Field): Field[] {
  const { name, type } = field;
  if (type.kind !== "Tuple" || type.elements.length === 0) return [field];
  return type.elements.flatMap((element, i) =>
    cellsOf({ name: `${name}.${type.names?.[i] ?? i + 1}`, type: element }),
  );
}

function printSpread(style: Style, type: DataType, column: Column): Text[] {
  if (type.kind !== "Tuple") return [printEncoded(style, type, column)];
  if (type.elements.length === 0) return [""];
  return (plain(column) as TupleColumn).fields.flatMap((field, i) =>
    printSpread(style, type.elements[i], field),
  );
}

function csvStyle(settings: Settings): Style {
  const { print } = plainStyle(settings);
  return {
    nullText: textToByteString(settings.format_csv_null_representation),
    print(type, column) {
      const text = print(type, column);
      if (isBare(type)) return text;
      return needsEscaping(type) || isComposite(type) ? quoteForCsv(text) : inQuotes(text, '"');
    },
  };
}

const QUOTE_STOPS = { [DOUBLE_QUOTE]: byteSet('"'), [QUOTE]: byteSet("'") };

class CsvDialect implements Dialect {
  readonly syntax = "text";
  readonly detectsHeader: boolean;
  readonly isRagged: boolean;
  readonly cellsOf = cellsOf;
  readonly #settings: Settings;
  readonly #delimiter: number;
  readonly #stops: Uint8Array;
  readonly #span = new Span();

  constructor(settings: Settings) {
    this.detectsHeader = settings.input_format_csv_detect_header;
    this.isRagged = settings.input_format_csv_allow_variable_number_of_columns;
    this.#settings = settings;
    this.#delimiter = settings.format_csv_delimiter.charCodeAt(0);
    this.#stops = byteSet(`\r\n${settings.format_csv_delimiter}`);
  }

  skipPreamble(cursor: Cursor): void {
    skipLines(cursor, this.#settings.input_format_csv_skip_first_lines);
  }

  startRow(cursor: Cursor): boolean {
    return hasMoreLines(cursor, this.#settings.input_format_csv_skip_trailing_empty_lines);
  }

  cellReader(builder: Builder): CellReader {
    if (isMixedBuilder(builder)) return mixedReader(builder, this);
    if (builder.kind === "tuple" && builder.fields.length > 0) return this.#tupleReader(builder);
    const span = this.#span;
    const settings = this.#settings;
    const add = plainReader(builder, settings.input_format_null_as_default);
    const nullText = textToByteString(settings.format_csv_null_representation);
    const looksForNull = acceptsNull(builder, settings);
    const emptyIsOmitted = settings.input_format_csv_empty_as_default;
    const trims =
      settings.input_format_csv_trim_whitespaces ||
      !(isString(baseType(builder.type)) || builder.type.kind === "AggregateFunction");
    return (cursor) => {
      if (!this.#readCell(cursor, trims)) {
        if (emptyIsOmitted && span.start === span.end) return false;
        if (looksForNull && spanEquals(span.bytes, span.start, span.end, nullText)) return addNull(builder);
      }
      add(span);
      return true;
    };
  }

  #tupleReader({ fields }: TupleBuilder): CellReader {
    const readers = fields.map((field) => this.cellReader(field));
    return (cursor) => {
      for (let i = 0; i < fields.length; i++) {
        if (i > 0) cursor.expect(this.#delimiter);
        if (!readers[i](cursor)) fields[i].addDefault();
      }
      return true;
    };
  }

  readText(cursor: Cursor): string {
    this.#readCell(cursor, true);
    return this.#span.byteString();
  }

  guessCell(cursor: Cursor, guesser: Guesser): DataType {
    const settings = this.#settings;
    const isQuoted = this.#readCell(cursor, true);
    const text = this.#span.byteString();
    if (!settings.input_format_csv_use_best_effort_in_schema_inference) return Str;
    if (isQuoted) {
      const number = settings.input_format_csv_try_infer_numbers_from_strings && guesser.word(text);
      return number || (text === "[]" ? Str : guesser.compound(text, "[{"));
    }
    if (text === "" || text === settings.format_csv_null_representation) return Null;
    return guesser.word(text) ?? guesser.string(text);
  }

  /** Says whether the cell was quoted. */
  #readCell(cursor: Cursor, trims: boolean): boolean {
    const span = this.#span;
    const first = trims ? this.#skipBlanks(cursor) : cursor.peek();
    if (first === DOUBLE_QUOTE && this.#settings.format_csv_allow_double_quotes)
      return this.#readQuoted(cursor, first);
    if (first === QUOTE && this.#settings.format_csv_allow_single_quotes)
      return this.#readQuoted(cursor, first);
    span.readTo(cursor, this.#stops);
    while (trims && span.end > span.start && this.#isBlank(span.bytes[span.end - 1])) span.end--;
    return false;
  }

  #readQuoted(cursor: Cursor, quote: keyof typeof QUOTE_STOPS): true {
    const stops = QUOTE_STOPS[quote];
    cursor.at++;
    for (this.#span.readTo(cursor, stops); ; this.#span.readOn(cursor, stops)) {
      cursor.expect(quote, "CANNOT_PARSE_QUOTED_STRING");
      if (!cursor.take(quote)) break;
      this.#span.edit().byte(quote);
    }
    this.#skipBlanks(cursor);
    return true;
  }

  #isBlank(byte: number): boolean {
    return (byte === SPACE || byte === TAB) && byte !== this.#delimiter;
  }

  #skipBlanks(cursor: Cursor): number {
    let byte = cursor.peek();
    while (this.#isBlank(byte)) byte = cursor.byteAt(++cursor.at);
    return byte;
  }

  nextCell(cursor: Cursor): boolean {
    return cursor.take(this.#delimiter);
  }

  /** One delimiter too many is forgiven. A line ends in \n, \r\n or \n\r. */
  endRow(cursor: Cursor): void {
    if (this.nextCell(cursor)) this.#skipBlanks(cursor);
    if (cursor.take(NEWLINE)) {
      cursor.take(RETURN);
      return;
    }
    const endsAtReturn = cursor.take(RETURN) && this.#settings.input_format_csv_allow_cr_end_of_line;
    if (cursor.take(NEWLINE) || cursor.peek() === END || endsAtReturn) return;
    cursor.unexpected("the end of the line", "INCORRECT_DATA");
  }
}
