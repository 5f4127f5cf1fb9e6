/** How each format protects the bytes that mean something to it. */
import type { StringColumn } from "../../columns/column.ts";
import { stringsOf, valuesOf } from "../../columns/convert.ts";
import { escapeStrings, escapeTable } from "../../kernels/text-strings.ts";
import { inQuotes, textColumn } from "./compose.ts";

type Escaper = (text: StringColumn) => StringColumn;

function escaper(replace: (character: string) => string | undefined): Escaper {
  let table: Uint8Array | undefined;
  return (text) => {
    table ??= escapeTable(replace);
    return textColumn(escapeStrings(text, table));
  };
}

const COMMON: Record<string, string> = {
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\\": "\\\\",
};
const SQL: Record<string, string> = { ...COMMON, "\0": "\\0", "'": "\\'" };
const JSON_ESCAPES: Record<string, string> = { ...COMMON, '"': '\\"' };

export const escapeWithBackslashes = escaper((character) => SQL[character]);

export const escapeForMarkdown = escaper((character) =>
  /[!-/:-@[-`{-~]/.test(character) ? `\\${character}` : undefined,
);

const doubleQuotes = escaper((character) => (character === '"' ? '""' : undefined));

export const quoteForCsv: Escaper = (text) => inQuotes(doubleQuotes(text), '"');

function jsonEscape(character: string): string | undefined {
  if (character >= " " || character in JSON_ESCAPES) return JSON_ESCAPES[character];
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

const escapeJson = escaper(jsonEscape);
const escapeJsonAndSlashes = escaper((character) => (character === "/" ? "\\/" : jsonEscape(character)));

export function quoteForJson(text: StringColumn, escapeSlashes: boolean): StringColumn {
  return inQuotes(escapeLineSeparators((escapeSlashes ? escapeJsonAndSlashes : escapeJson)(text)), '"');
}

/** U+2028 and U+2029 are valid in JSON, but end a line in old JavaScript. */
function escapeLineSeparators(text: StringColumn): StringColumn {
  const { bytes } = text;
  let at = bytes.indexOf(0xe2);
  while (at >= 0 && !(bytes[at + 1] === 0x80 && (bytes[at + 2] | 1) === 0xa9))
    at = bytes.indexOf(0xe2, at + 1);
  if (at < 0) return text;
  const rows = valuesOf(text) as string[];
  return stringsOf(
    rows.map((row) => row.replaceAll("\xe2\x80\xa8", "\\u2028").replaceAll("\xe2\x80\xa9", "\\u2029")),
  );
}
