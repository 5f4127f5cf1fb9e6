/** TSKV: TabSeparated in which each cell is `name=value`. */
import { byteStringToText } from "../columns/bytes.ts";
import type { Field } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { DescribeOptions, InputFormat, OutputFormat, ReadOptions } from "./format.ts";
import { Guesser } from "./infer/guess.ts";
import { eachSampledRow } from "./infer/sample.ts";
import { Guesses } from "./infer/settle.ts";
import type { Batch } from "./rows/batch.ts";
import { nameFinder, repeatedField, unknownField } from "./rows/names.ts";
import { type RowParser, skipLine, textInput } from "./rows/read.ts";
import { printCells, printName, rowWriter } from "./rows/write.ts";
import { escapedStyle, TabDialect } from "./tab-separated.ts";
import { BACKSLASH, NEWLINE, TAB } from "./text/ascii.ts";
import { listed } from "./text/compose.ts";
import { byteSet, type Cursor, END } from "./text/cursor.ts";
import { excerpt } from "./text/failure.ts";
import { readEscape, Span } from "./text/span.ts";

const EQUALS = 0x3d;
const NAME_STOPS = byteSet("\t\n\\=");

export const tskvInput: InputFormat = textInput(["TSKV"], tskvParser, surveyTskv);

export const tskvOutput: OutputFormat = {
  name: "TSKV",
  contentType: "text/plain; charset=UTF-8",
  open(fields, { settings }) {
    const style = escapedStyle(settings);
    const labels = fields.map(({ name }) => `${printName(style, name).replaceAll("=", "\\=")}=`);
    return rowWriter({ row: (block) => listed(printCells(style, fields, block), ["", "\t", "\n"], labels) });
  },
};

/** Steps through a line, if there is one. `visit` gets each name, and has to step over its value. */
function eachCell(cursor: Cursor, span: Span, visit: (name: string) => void): boolean {
  if (cursor.peek() === END) return false;
  if (cursor.take(NEWLINE)) return true;
  do {
    for (
      let stop = span.readTo(cursor, NAME_STOPS);
      stop === BACKSLASH;
      stop = span.readOn(cursor, NAME_STOPS)
    )
      readEscape(cursor, span.edit());
    const name = span.byteString();
    if (cursor.take(EQUALS)) visit(name);
    else if (name !== "tskv") fail("INCORRECT_DATA", `The field ${excerpt(name)} has no value`);
  } while (cursor.take(TAB));
  if (cursor.peek() !== END) cursor.expect(NEWLINE);
  return true;
}

function tskvParser(batch: Batch, { fields, settings }: ReadOptions): RowParser {
  const [dialect, span] = [new TabDialect(settings, false), new Span()];
  const readers = batch.builders.map((builder) => dialect.cellReader(builder));
  const find = nameFinder(fields.map(({ name }) => name));
  const isSeen = new Uint8Array(fields.length);
  const readCell = (cursor: Cursor, name: string): void => {
    const column = find(name);
    if (column === undefined) {
      if (!settings.input_format_skip_unknown_fields) unknownField(name);
      dialect.readText(cursor);
      return;
    }
    if (isSeen[column]++) repeatedField(name);
    batch.read(column, readers[column], cursor);
  };
  return {
    isLineBased: true,
    readRow(cursor) {
      isSeen.fill(0);
      if (!eachCell(cursor, span, (name) => readCell(cursor, name))) return false;
      for (let column = 0; column < isSeen.length; column++) if (!isSeen[column]) batch.omit(column);
      return true;
    },
  };
}

function surveyTskv(cursor: Cursor, options: DescribeOptions): Field[] {
  const { settings } = options;
  const [dialect, span] = [new TabDialect(settings, false), new Span()];
  const [guesser, guesses] = [new Guesser(settings), new Guesses(settings, "text")];
  const visit = (name: string): void =>
    guesses.add(byteStringToText(name), dialect.guessCell(cursor, guesser));
  eachSampledRow(cursor, options, () => eachCell(cursor, span, visit), skipLine);
  return guesses.fields();
}
