/** The `name=value` pairs of a URL's query and fragment. Nothing is decoded. */

import { bytesOf } from "../../../columns/bytes.ts";
import type { StringColumn } from "../../../columns/column.ts";
import { array, Str } from "../../../columns/types.ts";
import { byteSet } from "../../../formats/text/cursor.ts";
import type { Spans } from "../../../kernels/operand.ts";
import { badArgument, constantArgument, type ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { listOf, Text } from "../parameters.ts";
import { ofStrings, type Splitter, skipTo, splitStrings } from "../strings/rows.ts";
import { checkPlainString, constantString } from "../strings/text.ts";
import { advance, kept, removed } from "./spans.ts";

const AMPERSAND = 0x26;
const QUESTION_MARK = 0x3f;
const BEFORE_PARAMETERS = byteSet("?#");
const AFTER_NAME = byteSet("=&#?");
const AFTER_VALUE = byteSet("&#");

export const extractURLParameter: ScalarFunction = {
  name: "extractURLParameter",
  summary: "The value of the first parameter of a URL that has a given name, or an empty string.",
  examples: [["extractURLParameter('/find?crop=rye&page=2', 'page')", "2"]],
  arity: [2, 2],
  bind: (call) => {
    checkPlainString(call, 0);
    const name = bytesOf(constantString(call, 1));
    const adjust = (spans: Spans): void => advance(spans, (start) => start + name.length + 1);
    return { type: Str, run: ([urls]) => kept(stringOperand(urls), { part: "parameter", name, adjust }) };
  },
};

export const cutURLParameter: ScalarFunction = {
  name: "cutURLParameter",
  summary: "A URL without the first parameter that has a given name, or each of an array of names.",
  examples: [["cutURLParameter('/find?crop=rye&page=2', 'crop')", "/find?page=2"]],
  arity: [2, 2],
  bind: (call) => {
    checkPlainString(call, 0);
    const { type } = call.args[1];
    if (!Text.accepts(type) && !listOf(Text).accepts(type))
      badArgument(call, 1, "a string or an array of strings");
    const names = [constantArgument(call, 1) as string | string[]].flat().map(bytesOf);
    return { type: Str, run: ([column]) => names.reduce(withoutParameter, stringOperand(column)) };
  },
};

function withoutParameter(urls: StringColumn, name: Uint8Array): StringColumn {
  return removed(urls, { part: "parameter", name, adjust: (spans) => includeAmpersands(urls, spans) });
}

/** The `&` after a parameter goes with it, or else the one before. */
function includeAmpersands({ bytes, offsets, length }: StringColumn, { starts, sizes }: Spans): void {
  for (let row = 0; row < length; row++) {
    if (sizes[row] === 0) continue;
    const end = starts[row] + sizes[row];
    if (end < offsets[row + 1] && bytes[end] === AMPERSAND) {
      sizes[row]++;
    } else if (bytes[starts[row] - 1] === AMPERSAND) {
      starts[row]--;
      sizes[row]++;
    }
  }
}

function parameters(withValues: boolean): Splitter {
  return (bytes, start, end, emit) => {
    for (let at = skipTo(BEFORE_PARAMETERS, bytes, start, end) + 1; at < end; at++) {
      const first = at;
      const nameEnd = skipTo(AFTER_NAME, bytes, first, end);
      if (nameEnd === end) return;
      const isName = bytes[nameEnd] !== QUESTION_MARK;
      at = isName ? skipTo(AFTER_VALUE, bytes, nameEnd, end) : nameEnd;
      if (isName) emit(first, withValues ? at : nameEnd);
    }
  };
}

export const extractURLParameters = ofStrings({
  name: "extractURLParameters",
  summary: "The parameters of a URL, each as `name=value`.",
  examples: [["extractURLParameters('/find?crop=rye&page=2')", "['crop=rye','page=2']"]],
  returns: array(Str),
  refusesFixed: "ILLEGAL_TYPE_OF_ARGUMENT",
  run: (urls) => splitStrings(urls, parameters(true)),
});

export const extractURLParameterNames = ofStrings({
  name: "extractURLParameterNames",
  summary: "The names of the parameters of a URL.",
  examples: [["extractURLParameterNames('/find?crop=rye&page=2')", "['crop','page']"]],
  returns: array(Str),
  refusesFixed: "ILLEGAL_TYPE_OF_ARGUMENT",
  run: (urls) => splitStrings(urls, parameters(false)),
});
