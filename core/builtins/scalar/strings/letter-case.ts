import { byteStringToText, textToByteString } from "../../../columns/bytes.ts";
import { StringColumn } from "../../../columns/column.ts";
import { Str } from "../../../columns/types.ts";
import { changeCase, isAscii } from "../../../kernels/string-edit.ts";
import { scalar } from "../declare.ts";
import type { ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { Text } from "../parameters.ts";
import { eachString, ofStrings } from "./rows.ts";
import { checkString } from "./text.ts";

const CASES = [
  { name: "lower", alias: "lcase", result: "cafÉ", change: (text: string) => text.toLowerCase() },
  { name: "upper", alias: "ucase", result: "CAFÉ", change: (text: string) => text.toUpperCase() },
] as const;

function inCase({ bytes, offsets }: StringColumn, name: "lower" | "upper"): StringColumn {
  return new StringColumn(changeCase(bytes, name), offsets);
}

export const asciiCaseChanges = CASES.map(
  ({ name, alias, result }): ScalarFunction => ({
    name,
    aliases: [alias],
    anyCase: true,
    summary: `Puts the ASCII letters of a string in ${name} case.`,
    examples: [[`${name}('CafÉ')`, result]],
    arity: [1, 1],
    cheap: true,
    bind: (call) => {
      checkString(call, 0);
      return { type: call.args[0].type, run: ([column]) => inCase(stringOperand(column), name) };
    },
  }),
);

export const unicodeCaseChanges = CASES.map(({ name, change }) =>
  ofStrings({
    name: `${name}UTF8`,
    summary: `Puts all the letters of a UTF-8 string in ${name} case, by rules that suit most languages.`,
    examples: [[`${name}UTF8('Été')`, name === "lower" ? "été" : "ÉTÉ"]],
    returns: Str,
    refusesFixed: "BAD_ARGUMENTS",
    run: (strings) =>
      isAscii(strings.bytes)
        ? inCase(strings, name)
        : eachString((text) => textToByteString(change(byteStringToText(text))))(strings),
  }),
);

/** One letter stays one letter, so `ß` is left as it is. */
function capitalized(word: string): string {
  const changed = Array.from(word, (letter, i) => {
    const other = i === 0 ? letter.toUpperCase() : letter.toLowerCase();
    return other.length === letter.length ? other : letter;
  });
  return changed.join("");
}

export const initcap = scalar({
  name: "initcap",
  anyCase: true,
  summary:
    "Puts the first of each run of ASCII letters and digits in upper case, and the rest in lower case.",
  examples: [["initcap('winter RYE-grass')", "Winter Rye-Grass"]],
  args: [Text],
  returns: ([type]) => type,
  row: (text) => text.replace(/[a-zA-Z\d]+/g, (word) => word[0].toUpperCase() + word.slice(1).toLowerCase()),
});

export const initcapUTF8 = ofStrings({
  name: "initcapUTF8",
  summary: "Puts the first of each run of letters and digits in upper case, and the rest in lower case.",
  examples: [["initcapUTF8('épeautre D’ÉTÉ')", "Épeautre D’Été"]],
  returns: Str,
  refusesFixed: "BAD_ARGUMENTS",
  run: eachString((text) =>
    textToByteString(byteStringToText(text).replace(/[\p{L}\p{Nd}]+/gu, capitalized)),
  ),
});
