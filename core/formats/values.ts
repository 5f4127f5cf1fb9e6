/** Values: rows in parentheses, as in INSERT. A cell that is no plain literal is computed as SQL. */
import { byteStringOf, decodeText } from "../columns/bytes.ts";
import type { Field } from "../columns/types.ts";
import { fail, isBadInput } from "../errors.ts";
import type { DescribeOptions, InputFormat, OutputFormat, ReadOptions } from "./format.ts";
import { Guesser } from "./infer/guess.ts";
import { positionalNames } from "./infer/positional.ts";
import { eachSampledRow } from "./infer/sample.ts";
import { Guesses } from "./infer/settle.ts";
import { acceptsNull, addNull, type Batch, type CellReader } from "./rows/batch.ts";
import { type RowParser, skipLine, textInput } from "./rows/read.ts";
import { printCells, rowWriter } from "./rows/write.ts";
import { BACKSLASH, CLOSE_PAREN, COMMA, MINUS, OPEN_PAREN, SEMICOLON } from "./text/ascii.ts";
import { listed } from "./text/compose.ts";
import { type Cursor, END } from "./text/cursor.ts";
import { quotedReader, readItems } from "./text/parse-quoted.ts";
import { quotedStyle } from "./text/print.ts";

export const valuesInput: InputFormat = textInput(["Values"], valuesParser, surveyValues);

export const valuesOutput: OutputFormat = {
  name: "Values",
  contentType: "text/plain; charset=UTF-8",
  open(fields, { settings }) {
    const style = quotedStyle(settings);
    return rowWriter({
      row: (block) => listed(printCells(style, fields, block), ["(", ",", ")"]),
      betweenRows: ",",
    });
  },
};

function valuesParser(batch: Batch, options: ReadOptions): RowParser {
  const readers = batch.fields.map((_, column) => cellReader(batch, column, options));
  return {
    isLineBased: false,
    readRow(cursor) {
      const first = skipBlanks(cursor);
      if (first === END || first === SEMICOLON) return false;
      cursor.expect(OPEN_PAREN);
      for (let column = 0; column < readers.length; column++) {
        if (column > 0 && !cursor.take(COMMA))
          cursor.unexpected(`value ${column + 1} of ${readers.length}`, "SYNTAX_ERROR");
        skipBlanks(cursor);
        batch.read(column, readers[column], cursor);
      }
      if (cursor.take(COMMA)) skipBlanks(cursor);
      if (!cursor.take(CLOSE_PAREN)) cursor.unexpected(`')' after ${readers.length} values`, "SYNTAX_ERROR");
      if (skipBlanks(cursor) === COMMA) cursor.at++;
      return true;
    },
    readSuffix(cursor) {
      while (skipBlanks(cursor) === SEMICOLON) cursor.at++;
      if (cursor.peek() !== END) cursor.unexpected("nothing after ';'", "SYNTAX_ERROR");
    },
  };
}

function surveyValues(cursor: Cursor, options: DescribeOptions): Field[] {
  const guesser = new Guesser(options.settings);
  const guesses = new Guesses(options.settings, "quoted");
  const nameAt = positionalNames(options.settings);
  eachSampledRow(cursor, options, () => {
    if ([END, SEMICOLON].includes(skipBlanks(cursor))) return false;
    let column = 0;
    cursor.expect(OPEN_PAREN);
    readItems(cursor, CLOSE_PAREN, () => guesses.add(nameAt(column++), guesser.quoted(cursor)));
    if (skipBlanks(cursor) === COMMA) cursor.at++;
    return true;
  });
  return guesses.fields();
}

/** Leaves the cursor at the comma or parenthesis after the cell. */
function cellReader(batch: Batch, column: number, { fields, settings, evaluate }: ReadOptions): CellReader {
  const builder = batch.builders[column];
  const readLiteral = quotedReader(builder, settings.input_format_null_as_default);

  const tryLiteral = (cursor: Cursor): boolean => {
    try {
      readLiteral(cursor);
      return isCellEnd(skipBlanks(cursor));
    } catch (thrown) {
      // A Decimal with too many digits is wrong however it is read.
      if (isBadInput(thrown) && thrown.kind !== "ARGUMENT_OUT_OF_BOUND") return false;
      throw thrown;
    }
  };
  const onNull = (): boolean =>
    acceptsNull(builder, settings)
      ? addNull(builder)
      : fail("TYPE_MISMATCH", `${builder.type.name} cannot hold NULL`);

  return (cursor) => {
    const start = cursor.at;
    if (takeKeyword(cursor, "default")) return false;
    if (takeKeyword(cursor, "null")) return onNull();
    if (tryLiteral(cursor)) return true;
    builder.truncate(batch.rows);
    cursor.at = start;
    skipExpression(cursor);
    const value = evaluate(decodeText(cursor.bytes.subarray(start, cursor.at)), fields[column].type);
    if (value === null) return onNull();
    builder.add(value);
    return true;
  };
}

const isCellEnd = (byte: number): boolean => byte === COMMA || byte === CLOSE_PAREN;

/** Steps over a word that is the whole cell. */
function takeKeyword(cursor: Cursor, word: string): boolean {
  const start = cursor.at;
  if (cursor.takeWord(word) && isCellEnd(skipBlanks(cursor))) return true;
  cursor.at = start;
  return false;
}

const HASH = 0x23;
const SLASH = 0x2f;

/** Skips white space and comments, and gives the byte after them. */
function skipBlanks(cursor: Cursor): number {
  for (;;) {
    const byte = cursor.skipSpace();
    if (byte !== MINUS && byte !== SLASH && byte !== HASH) return byte;
    if (["--", "//", "# ", "#!"].some((opener) => cursor.takeText(opener))) skipLine(cursor);
    else if (cursor.takeText("/*")) skipBlockComment(cursor);
    else return byte;
  }
}

function skipByte(cursor: Cursor, awaited: string): void {
  if (cursor.peek() === END) cursor.unexpected(awaited, "SYNTAX_ERROR");
  cursor.at++;
}

function skipBlockComment(cursor: Cursor): void {
  for (let depth = 1; depth > 0; ) {
    if (cursor.takeText("*/")) depth--;
    else if (cursor.takeText("/*")) depth++;
    else skipByte(cursor, "the end of a comment");
  }
}

/** Finds where an expression ends, knowing only brackets, quotes and comments. */
function skipExpression(cursor: Cursor): void {
  const start = cursor.at;
  for (let depth = 0, byte = skipBlanks(cursor); depth > 0 || !isCellEnd(byte); byte = skipBlanks(cursor)) {
    const character = String.fromCharCode(byte);
    skipByte(cursor, "')'");
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if ("'\"`".includes(character)) skipQuoted(cursor, byte);
    else if (character === "$") skipHeredoc(cursor);
  }
  if (cursor.at === start) cursor.unexpected("a value", "SYNTAX_ERROR");
}

function skipQuoted(cursor: Cursor, quote: number): void {
  while (!cursor.take(quote)) {
    cursor.take(BACKSLASH);
    skipByte(cursor, "a closing quote");
  }
}

/** After a dollar sign, skips the rest of a `$tag$...$tag$` string if that is what it opens. */
function skipHeredoc(cursor: Cursor): void {
  const start = cursor.at - 1;
  while (/\w/.test(String.fromCharCode(cursor.peek()))) cursor.at++;
  if (!cursor.takeText("$")) return;
  const tag = byteStringOf(cursor.bytes, start, cursor.at);
  while (!cursor.takeText(tag)) skipByte(cursor, "the end of a string");
}
