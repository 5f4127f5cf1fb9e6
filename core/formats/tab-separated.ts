/** TabSeparated: a line for each row, with backslash escapes unless it is Raw. */
import { byteStringOf, textToByteString } from "../columns/bytes.ts";
import { baseType, type DataType } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { Settings } from "../settings/index.ts";
import { isMixedBuilder, mixedReader } from "./dynamic/parse.ts";
import type { InputFormat, OutputFormat } from "./format.ts";
import type { Guesser } from "./infer/guess.ts";
import { surveyPositional } from "./infer/positional.ts";
import { acceptsNull, addNull, type CellReader } from "./rows/batch.ts";
import { hasMoreLines, skipLines } from "./rows/lines.ts";
import { type Dialect, HEADER_SUFFIXES, PositionalParser } from "./rows/positional.ts";
import { skipLine, textInput } from "./rows/read.ts";
import { lineWriter, printCells, printHeader } from "./rows/write.ts";
import { BACKSLASH, NEWLINE, RETURN, spanEquals, TAB } from "./text/ascii.ts";
import type { Builder } from "./text/builder.ts";
import { listed, type Marks, type Style } from "./text/compose.ts";
import { byteSet, type Cursor, END } from "./text/cursor.ts";
import { escapeWithBackslashes } from "./text/escape.ts";
import { recoding } from "./text/failure.ts";
import { plainReader } from "./text/parse-quoted.ts";
import { needsEscaping, plainStyle } from "./text/print.ts";
import { readEscape, Span } from "./text/span.ts";

const variants = HEADER_SUFFIXES.flatMap((suffix, headerRows) =>
  [false, true].map((isRaw) => {
    const stems = isRaw ? ["TabSeparatedRaw", "TSVRaw", "Raw"] : ["TabSeparated", "TSV"];
    return { names: stems.map((stem) => stem + suffix), headerRows, isRaw };
  }),
);

export const tabSeparatedInputs: InputFormat[] = variants.map(({ names, headerRows, isRaw }) =>
  textInput(
    names,
    (batch, { settings }) =>
      new PositionalParser(batch, settings, new TabDialect(settings, isRaw), headerRows),
    (cursor, options) =>
      surveyPositional(cursor, options, new TabDialect(options.settings, isRaw), headerRows),
  ),
);

export const tabSeparatedOutputs: OutputFormat[] = variants.map(
  ({ names: [name, ...aliases], headerRows, isRaw }) => ({
    name,
    aliases,
    contentType: "text/tab-separated-values; charset=UTF-8",
    open(fields, { settings }) {
      const style = isRaw ? rawStyle(settings) : escapedStyle(settings);
      const marks: Marks = ["", "\t", settings.output_format_tsv_crlf_end_of_line ? "\r\n" : "\n"];
      return lineWriter({
        prefix: printHeader(style, fields, marks, headerRows),
        row: (block) => listed(printCells(style, fields, block), marks),
      });
    },
  }),
);

export const lineOutput: OutputFormat = {
  name: "LineAsString",
  contentType: "text/plain; charset=UTF-8",
  open: (fields, { settings }) =>
    lineWriter({ row: (block) => listed(printCells(rawStyle(settings), fields, block), ["", "\t", "\n"]) }),
};

function rawStyle(settings: Settings): Style {
  return plainStyle(settings, textToByteString(settings.format_tsv_null_representation));
}

export function escapedStyle(settings: Settings): Style {
  const { nullText, print } = rawStyle(settings);
  return {
    nullText,
    print: (type, column) =>
      needsEscaping(type) ? escapeWithBackslashes(print(type, column)) : print(type, column),
  };
}

export class TabDialect implements Dialect {
  readonly syntax = "text";
  readonly detectsHeader: boolean;
  readonly isRagged: boolean;
  readonly #settings: Settings;
  readonly #stops: Uint8Array;
  readonly #span = new Span();

  constructor(settings: Settings, isRaw: boolean) {
    this.detectsHeader = settings.input_format_tsv_detect_header;
    this.isRagged = settings.input_format_tsv_allow_variable_number_of_columns;
    this.#settings = settings;
    this.#stops = byteSet(
      `\t\n${isRaw ? "" : "\\"}${settings.input_format_tsv_crlf_end_of_line ? "\r" : ""}`,
    );
  }

  skipPreamble(cursor: Cursor): void {
    skipLines(cursor, this.#settings.input_format_tsv_skip_first_lines);
    const start = cursor.at;
    skipLine(cursor);
    const endsInCrLf = spanEquals(cursor.bytes, Math.max(start, cursor.at - 2), cursor.at, "\r\n");
    if (endsInCrLf && !this.#settings.input_format_tsv_crlf_end_of_line) {
      fail(
        "INCORRECT_DATA",
        "The first line ends in \\r\\n. To read such lines, set input_format_tsv_crlf_end_of_line",
      );
    }
    cursor.at = start;
  }

  startRow(cursor: Cursor): boolean {
    return hasMoreLines(cursor, this.#settings.input_format_tsv_skip_trailing_empty_lines);
  }

  cellReader(builder: Builder): CellReader {
    if (isMixedBuilder(builder)) return mixedReader(builder, this);
    const span = this.#span;
    const { input_format_null_as_default, input_format_tsv_empty_as_default: emptyIsOmitted } =
      this.#settings;
    const type = baseType(builder.type);
    const addPlain = plainReader(builder, input_format_null_as_default);
    const add =
      type.kind === "Integer"
        ? recoding(addPlain, ["CANNOT_PARSE_NUMBER"], "CANNOT_PARSE_INPUT_ASSERTION_FAILED")
        : addPlain;
    const nullText = textToByteString(this.#settings.format_tsv_null_representation);
    const looksForNull = acceptsNull(builder, this.#settings);
    // The strings inside an array have escapes of their own, which are not escaped again.
    const keepsEscapes = !needsEscaping(type);
    return (cursor) => {
      const start = cursor.at;
      this.#readCell(cursor);
      if (emptyIsOmitted && cursor.at === start) return false;
      if (looksForNull && spanEquals(cursor.bytes, start, cursor.at, nullText)) return addNull(builder);
      if (keepsEscapes) {
        if (cursor.byteAt(start) === END) cursor.unexpected("a value", "ATTEMPT_TO_READ_AFTER_EOF");
        span.set(cursor.bytes, start, cursor.at);
      }
      add(span);
      return true;
    };
  }

  readText(cursor: Cursor): string {
    this.#readCell(cursor);
    return this.#span.byteString();
  }

  guessCell(cursor: Cursor, guesser: Guesser): DataType {
    const start = cursor.at;
    this.#readCell(cursor);
    return guesser.escaped(byteStringOf(cursor.bytes, start, cursor.at));
  }

  #readCell(cursor: Cursor): void {
    let stop = this.#span.readTo(cursor, this.#stops);
    while (stop === BACKSLASH) {
      readEscape(cursor, this.#span.edit());
      stop = this.#span.readOn(cursor, this.#stops);
    }
  }

  nextCell(cursor: Cursor): boolean {
    return cursor.take(TAB);
  }

  endRow(cursor: Cursor): void {
    cursor.take(RETURN);
    if (!cursor.take(NEWLINE) && cursor.peek() !== END) cursor.unexpected("the end of the line");
  }
}
