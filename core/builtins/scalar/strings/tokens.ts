/** Tokens: the pieces of text that word searches and their indexes deal in. */

import { bytesOf } from "../../../columns/bytes.ts";
import { NumberColumn, type StringColumn } from "../../../columns/column.ts";
import { array, isInteger, nullable, Str, UInt8 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { spanEquals } from "../../../formats/text/ascii.ts";
import { parseValue } from "../../../formats/text/parse.ts";
import { findSubstring } from "../../../kernels/string-search.ts";
import { bindRows } from "../declare.ts";
import {
  type Binding,
  badArgument,
  type Call,
  constantArgument,
  constantResult,
  type ScalarFunction,
} from "../function.ts";
import { stringOperand, withNulls } from "../operands.ts";
import { Anything, listOf, type Parameter, Text } from "../parameters.ts";
import { COMPARISONS, type Comparison, folded } from "./comparisons.ts";
import { type Splitter, skipOver, skipTo, splitStrings } from "./rows.ts";
import { between, IN_TOKENS, ngramsOf, splitByteString, withoutEmptyPieces, words } from "./splitters.ts";
import { checkPlainString, checkString, constantString } from "./text.ts";

function ngramSplitter(count: number): Splitter {
  return count >= 1
    ? ngramsOf(count)
    : fail("BAD_ARGUMENTS", "The size of an n-gram must be a positive integer");
}

function separatorSplitter(separators: Value): Splitter {
  if (
    !Array.isArray(separators) ||
    separators.some((separator) => typeof separator !== "string" || !separator)
  ) {
    fail("BAD_ARGUMENTS", "The separators of a tokenizer must be an array of strings that are not empty");
  }
  return between(separators);
}

/** The tokenizer that an argument names. Its parameter is the next argument, or else is in brackets. */
function tokenizerAt(call: Call, index: number): Splitter {
  if (!call.args[index]) return words;
  const written = constantString(call, index);
  const [, name = written, inBrackets = ""] = /^(\w+)\((.*)\)$/s.exec(written) ?? [];
  const parameter = call.args[index + 1] && constantArgument(call, index + 1);
  switch (name) {
    case "splitByNonAlpha":
    case "tokenbf_v1":
      return words;
    case "ngrams":
    case "ngrambf_v1":
      return ngramSplitter(Number(parameter ?? (inBrackets || 3)));
    case "splitByString":
      return withoutEmptyPieces(
        separatorSplitter(parameter ?? parseValue(array(Str), inBrackets || "[' ']")),
      );
    case "array":
      return withoutEmptyPieces(between([]));
    default:
      return fail(
        "BAD_ARGUMENTS",
        `'${name}' is not one of the tokenizers splitByNonAlpha, splitByString, ngrams and array`,
      );
  }
}

function bindPieces(call: Call, split: Splitter): Binding {
  checkString(call, 0);
  return { type: array(Str), run: ([strings]) => splitStrings(stringOperand(strings), split) };
}

export const tokens: ScalarFunction = {
  name: "tokens",
  summary:
    "The tokens of a string: by default its runs of letters, digits and characters beyond ASCII. The other tokenizers are `splitByString`, `ngrams` and `array`.",
  examples: [
    ["tokens('rye, 2 oats')", "['rye','2','oats']"],
    ["tokens('a b; c', 'splitByString', ['; '])", "['a b','c']"],
  ],
  arity: [1, 3],
  bind: (call) => bindPieces(call, tokenizerAt(call, 1)),
};

export const ngrams: ScalarFunction = {
  name: "ngrams",
  summary: "Every run of n code points in a string.",
  examples: [["ngrams('oats', 3)", "['oat','ats']"]],
  arity: [2, 2],
  bind: (call) => {
    if (!isInteger(call.args[1].type)) badArgument(call, 1, "an integer");
    return bindPieces(call, ngramSplitter(Number(constantArgument(call, 1))));
  },
};

/** Looks at whole tokens only from the place where the bytes first occur, which rules out most rows. */
function findToken(strings: StringColumn, token: string): Uint8Array {
  const { bytes, offsets, length } = strings;
  const mask = new Uint8Array(length);
  const positions = findSubstring(strings, bytesOf(token));
  for (let row = 0; row < length; row++) {
    if (positions[row] === 0) continue;
    const end = offsets[row + 1];
    // Starting a byte early keeps the tail of a longer token from passing for a whole one.
    for (let at = offsets[row] + Math.max(positions[row] - 2, 0); at < end && !mask[row]; ) {
      const first = skipTo(IN_TOKENS, bytes, at, end);
      at = skipOver(IN_TOKENS, bytes, first, end);
      mask[row] = Number(first < end && spanEquals(bytes, first, at, token));
    }
  }
  return mask;
}

function bindHasToken(call: Call, comparison: Comparison, orNull: boolean): Binding {
  checkPlainString(call, 0, "ILLEGAL_COLUMN");
  const type = orNull ? nullable(UInt8) : UInt8;
  if (bytesOf(constantString(call, 1)).some((byte) => !IN_TOKENS[byte])) {
    if (orNull) return constantResult(type, null);
    fail(
      "BAD_ARGUMENTS",
      `Function ${call.name} looks for one token, which cannot hold spaces or punctuation`,
    );
  }
  return {
    type,
    run: (args, rows) => {
      const [strings, token] = args.map((column) => stringOperand(folded(column, comparison)));
      const found = new NumberColumn(findToken(strings, token.get(0)));
      return orNull ? withNulls(found, new Uint8Array(rows)) : found;
    },
  };
}

export const tokenTests = COMPARISONS.filter(({ isUtf8 }) => !isUtf8).flatMap((comparison) =>
  ["", "OrNull"].map(
    (ending): ScalarFunction => ({
      name: `hasToken${comparison.suffix}${ending}`,
      anyCase: comparison.caseless,
      summary: `Tells whether a word is among a string's tokens. What is not a single token gives ${ending ? "NULL" : "an error"}.${comparison.note}`,
      examples: [[`hasToken${comparison.suffix}${ending}('oats, rye', 'oat')`, "0"]],
      arity: [2, 2],
      bind: (call) => bindHasToken(call, comparison, ending !== ""),
    }),
  ),
);

const Texts: Parameter<string | readonly string[]> = {
  expected: "a string or an array of strings",
  accepts: (type) => Text.accepts(type) || listOf(Text).accepts(type),
};

export const tokenSetTests = (["Any", "All"] as const).map(
  (quantity): ScalarFunction => ({
    name: `has${quantity}Tokens`,
    aliases: [`has${quantity}Token`],
    summary: `Tells whether a string, or an array of them, has ${quantity.toLowerCase()} of an array of tokens, or of the tokens of a string. A third argument names the tokenizer.`,
    examples: [[`has${quantity}Tokens('oats, rye', ['rye', 'corn'])`, quantity === "Any" ? "1" : "0"]],
    arity: [2, 3],
    bind: (call) =>
      bindRows(call, {
        args: [Texts, Texts, Anything],
        returns: UInt8,
        prepare: () => {
          const split = tokenizerAt(call, 2);
          const given = constantArgument(call, 1);
          const sought = typeof given === "string" ? splitByteString(given, split) : (given as string[]);
          return (texts) => {
            const present = new Set([texts].flat().flatMap((text) => splitByteString(text, split)));
            const count = sought.filter((token) => present.has(token)).length;
            return Number(count > 0 && (quantity === "Any" || count === sought.length));
          };
        },
      }),
  }),
);
