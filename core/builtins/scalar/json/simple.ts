/** The simpleJSON functions, which parse nothing but what follows the first `"key":`, at whatever depth. */

import { bytesOf } from "../../../columns/bytes.ts";
import { type DataType, Float64, Int64, Str, UInt8, UInt64 } from "../../../columns/types.ts";
import { QueryError } from "../../../errors.ts";
import { readString } from "../../../formats/json/syntax.ts";
import { BACKSLASH, CLOSE_BRACE, COMMA, DOUBLE_QUOTE, MINUS, PLUS } from "../../../formats/text/ascii.ts";
import { builderFor, type ScalarBuilder } from "../../../formats/text/builder.ts";
import { byteMap, byteSet, Cursor, END } from "../../../formats/text/cursor.ts";
import { Span } from "../../../formats/text/span.ts";
import { findSubstring } from "../../../kernels/string-search.ts";
import type { Binding, ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { skipOver } from "../strings/rows.ts";
import { checkPlainString, constantString } from "../strings/text.ts";

/** Adds the value at the cursor, or gives false. */
type Reader = (cursor: Cursor, out: ScalarBuilder) => boolean;

const DIGITS = byteSet("0123456789");
const IN_FLOATS = byteSet("0123456789+-.eEinfaINFA");
const CLOSERS = byteMap('[{"', ']}"');
/** No double needs more bytes to be told from its neighbours, unless it is padded with zeros. */
const LONGEST_FLOAT = 400;

const readInteger: Reader = (cursor, out) => {
  cursor.take(DOUBLE_QUOTE);
  const { bytes, at: start, end } = cursor;
  if (!cursor.take(MINUS)) cursor.take(PLUS);
  return out.tryText(bytes, start, skipOver(DIGITS, bytes, cursor.at, end));
};

/** Takes the longest beginning that is a number. */
const readFloat: Reader = (cursor, out) => {
  cursor.take(DOUBLE_QUOTE);
  const { bytes, at: start } = cursor;
  let end = skipOver(IN_FLOATS, bytes, start, Math.min(cursor.end, start + LONGEST_FLOAT));
  while (end > start && !out.tryText(bytes, start, end)) end--;
  return end > start;
};

function flag(test: (cursor: Cursor) => boolean): Reader {
  return (cursor, out) => {
    out.add(Number(test(cursor)));
    return true;
  };
}

const readRaw: Reader = (cursor, out) => {
  const start = cursor.at;
  const awaited: number[] = [];
  for (let byte = cursor.peek(); byte !== END; byte = cursor.byteAt(++cursor.at)) {
    const closer = awaited.at(-1);
    if (byte === closer) awaited.pop();
    else if (closer === DOUBLE_QUOTE) cursor.at += Number(byte === BACKSLASH);
    else if (CLOSERS[byte]) awaited.push(CLOSERS[byte]);
    else if (!closer && (byte === COMMA || byte === CLOSE_BRACE))
      return out.tryText(cursor.bytes, start, cursor.at);
  }
  return false;
};

const contents = new Span();

const readText: Reader = (cursor, out) => {
  if (cursor.peek() !== DOUBLE_QUOTE) return false;
  try {
    readString(cursor, contents);
  } catch (thrown) {
    if (thrown instanceof QueryError) return false;
    throw thrown;
  }
  return out.tryText(contents.bytes, contents.start, contents.end);
};

const READERS: [
  suffix: string,
  type: DataType,
  read: Reader,
  what: string,
  written: string,
  result: string,
][] = [
  ["Has", UInt8, flag(() => true), "1 if anything follows", "null", "1"],
  ["ExtractBool", UInt8, flag((cursor) => cursor.takeText("true")), "1 if `true` follows", "true", "1"],
  ["ExtractUInt", UInt64, readInteger, "The unsigned integer that follows", '"12kg"', "12"],
  ["ExtractInt", Int64, readInteger, "The integer that follows", "-3.5", "-3"],
  ["ExtractFloat", Float64, readFloat, "The number that follows", "-3.5", "-3.5"],
  ["ExtractRaw", Str, readRaw, "The JSON that follows", "[1, 2]", "[1, 2]"],
  ["ExtractString", Str, readText, "The contents of the string that follows", '"rye"', "rye"],
];

export const simpleExtractors = READERS.map(
  ([suffix, type, read, what, written, result]): ScalarFunction => ({
    name: `simpleJSON${suffix}`,
    aliases: [`visitParam${suffix}`],
    summary: `${what} the first \`"key":\` at any depth, or else ${type === Str ? "an empty string" : "0"}. The rest of the text is not checked.`,
    examples: [[`simpleJSON${suffix}('{"a":${written}}', 'a')`, result]],
    arity: [2, 2],
    bind: (call) => {
      checkPlainString(call, 0, "ILLEGAL_COLUMN");
      return bindReader(bytesOf(`"${constantString(call, 1)}":`), type, read);
    },
  }),
);

function bindReader(label: Uint8Array, type: DataType, read: Reader): Binding {
  const run: Binding["run"] = ([column]) => {
    const strings = stringOperand(column);
    const { bytes, offsets, length } = strings;
    const positions = findSubstring(strings, label);
    const out = builderFor(type, { exactIntegers: true }) as ScalarBuilder;
    for (let row = 0; row < length; row++) {
      const start = offsets[row] + positions[row] - 1 + label.length;
      if (!positions[row] || !read(new Cursor(bytes, start, offsets[row + 1]), out)) out.addDefault();
    }
    return out.column(length);
  };
  return { type, run };
}
