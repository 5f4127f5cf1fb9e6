/** Formats that read one column: a value for each line, for each JSON object, or for all the input. */

import { jsonType } from "../columns/dynamic-types.ts";
import { baseType, type DataType, Str } from "../columns/types.ts";
import type { ErrorName } from "../error-codes.ts";
import { fail } from "../errors.ts";
import type { InputFormat } from "./format.ts";
import { objectsParser } from "./json/input.ts";
import { skipValue } from "./json/syntax.ts";
import type { Batch } from "./rows/batch.ts";
import { LINE_END, type RowParser, readRows } from "./rows/read.ts";
import { NEWLINE, OPEN_BRACE } from "./text/ascii.ts";
import { type Cursor, END } from "./text/cursor.ts";
import { plainReader } from "./text/parse-quoted.ts";
import { Span } from "./text/span.ts";

/** Adds the bytes from `start` up to the cursor. */
type Add = (cursor: Cursor, start: number) => void;

export const wholeValueInputs: InputFormat[] = [
  wholeValues("LineAsString", "line", "INCORRECT_QUERY", (add) => ({
    isLineBased: false,
    isBinary: true,
    readRow(cursor) {
      const start = cursor.at;
      if (cursor.peek() === END) return false;
      cursor.skipTo(LINE_END);
      add(cursor, start);
      cursor.take(NEWLINE);
      return true;
    },
  })),
  wholeValues("JSONAsString", "json", "BAD_ARGUMENTS", eachObject),
  wholeValues("JSONAsObject", "json", "BAD_ARGUMENTS", eachObject, jsonType()),
  wholeValues("RawBLOB", "raw_blob", "BAD_ARGUMENTS", (add) => ({
    isLineBased: false,
    isBinary: true,
    readRow(cursor) {
      if (cursor.peek() === END) return false;
      cursor.at = cursor.end;
      // Waits for the end of the input.
      cursor.peek();
      add(cursor, 0);
      return true;
    },
  })),
];

function eachObject(add: Add): RowParser {
  return objectsParser((cursor) => {
    const start = cursor.at;
    if (cursor.peek() !== OPEN_BRACE) cursor.unexpected("an object", "INCORRECT_DATA");
    skipValue(cursor);
    add(cursor, start);
  });
}

function wholeValues(
  name: string,
  column: string,
  misuse: ErrorName,
  parserFor: (add: Add) => RowParser,
  type: DataType = Str,
): InputFormat {
  const makeParser = ({ fields, builders }: Batch): RowParser => {
    if (fields.length !== 1 || baseType(fields[0].type).kind !== type.kind)
      fail(misuse, `Format ${name} fills exactly one column, of type ${type.name}`);
    const [addSpan, span] = [plainReader(builders[0], false), new Span()];
    return parserFor(({ bytes, at }, start) => {
      span.set(bytes, start, at);
      addSpan(span);
    });
  };
  return {
    name,
    read: (input, options) => readRows(input, options, makeParser),
    describe: async () => [{ name: column, type }],
  };
}
