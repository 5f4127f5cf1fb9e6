/** Guesses at a text's language or encoding. The models are large, so they are loaded only when called for. */
import { byteStringToText, bytesOf, encodeText } from "../../../columns/bytes.ts";
import { eachRow } from "../../../columns/convert.ts";
import { Float32, map, Str } from "../../../columns/types.ts";
import { scalar } from "../declare.ts";
import type { Call } from "../function.ts";
import { Text } from "../parameters.ts";

const languages = { load: () => import("eld/extrasmall") };
const charsets = { load: () => import("chardet") };
const programs = { load: () => import("flourite") };

const UNKNOWN = "un";
/** More text would add time, but little evidence. */
const MOST_BYTES = 8192;
/** The patterns for source code take more than linear time in a line's length. */
const LONGEST_CODE_LINE = 160;

function languageDetector({ name, context }: Call): (text: string) => string {
  const { eld } = context.resources.get(languages, name);
  return (text) => eld.detect(text).language || UNKNOWN;
}

const openingOf = (text: string): string => byteStringToText(text.slice(0, MOST_BYTES));

export const detectLanguage = scalar({
  name: "detectLanguage",
  summary: "The two-letter code of a text's language, out of 60, or 'un' if it is unknown.",
  examples: [["detectLanguage('Les moissons commencent au début du mois de juillet')", "fr"]],
  uses: [languages],
  args: [Text],
  returns: Str,
  prepare: (call) => {
    const languageOf = languageDetector(call);
    return (text) => languageOf(openingOf(text));
  },
});

/** A passage ends with its sentence, or where Latin letters give way to others or the reverse. */
const PASSAGE =
  /\p{sc=Latin}(?:\p{sc=Latin}|[^\p{L}.!?。\n])*|(?:[^\P{L}\p{sc=Latin}])[^\p{sc=Latin}.!?。\n]*/gu;

export const detectLanguageMixed = scalar({
  name: "detectLanguageMixed",
  summary:
    "The share of a text's bytes that is in each language, the greatest first. It judges a sentence at a time.",
  examples: [
    [
      "mapKeys(detectLanguageMixed('The harvest begins in the first week of July. 収穫は七月に始まります'))",
      "['en','ja']",
    ],
  ],
  uses: [languages],
  args: [Text],
  returns: map(Str, Float32),
  prepare: (call) => {
    const languageOf = languageDetector(call);
    return (text) => {
      const sizes = new Map<string, number>();
      for (const passage of byteStringToText(text).match(PASSAGE) ?? []) {
        const language = languageOf(passage.slice(0, MOST_BYTES));
        if (language !== UNKNOWN)
          sizes.set(language, (sizes.get(language) ?? 0) + encodeText(passage).length);
      }
      return [...sizes]
        .sort((a, b) => b[1] - a[1])
        .map(([language, size]) => [language, Math.floor((100 * size) / text.length) / 100]);
    };
  },
});

/** The likeliest first. Text that fits ISO-8859-1 is said to be in its superset, as browsers have it. */
function charsetsOf({ name, context }: Call, bytes: Uint8Array): string[] {
  const matches = context.resources.get(charsets, name).analyse(bytes);
  return matches.map((match) => match.name.toUpperCase().replace(/^ISO-8859-1$/, "WINDOWS-1252"));
}

export const detectCharset = scalar({
  name: "detectCharset",
  summary: "The likeliest character set of a text that is known not to be in UTF-8.",
  examples: [["detectCharset('Die Ernte beginnt im Juli und endet sp\\xE4t im Herbst')", "WINDOWS-1252"]],
  uses: [charsets],
  args: [Text],
  returns: Str,
  prepare: (call) => (text) =>
    charsetsOf(call, bytesOf(text.slice(0, MOST_BYTES))).find(
      (name) => name !== "UTF-8" && name !== "ASCII",
    ) ?? "WINDOWS-1252",
});

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = eachRow(bytes.length >> 2, (i) => view.getUint32(4 * i, isLittleEndian));
  return String.fromCodePoint(...points.filter((point) => point <= 0x10ffff));
}

/** Undefined if the host does not know the character set. */
function decode(bytes: Uint8Array, charset: string): string | undefined {
  if (charset.startsWith("UTF-32")) return decodeUtf32(bytes, charset.endsWith("LE"));
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a byte order mark, UTF-16 shows in that the zeros all fall on one side of a pair. */
function unmarkedUtf16(bytes: Uint8Array): string[] {
  const [even, odd] = [0, 1].map((side) => bytes.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (odd > 4 * even) return ["UTF-16LE"];
  return even > 4 * odd ? ["UTF-16BE"] : [];
}

export const detectLanguageUnknown = scalar({
  name: "detectLanguageUnknown",
  summary: "Like detectLanguage, for a text whose character set has to be guessed first.",
  examples: [["detectLanguageUnknown('Die Ernte beginnt im Juli und endet sp\\xE4t im Herbst')", "de"]],
  uses: [languages, charsets],
  args: [Text],
  returns: Str,
  prepare: (call) => {
    const languageOf = languageDetector(call);
    return (text) => {
      const bytes = bytesOf(text.slice(0, MOST_BYTES));
      for (const charset of [...unmarkedUtf16(bytes), ...charsetsOf(call, bytes)]) {
        const decoded = decode(bytes, charset);
        if (decoded !== undefined) return languageOf(decoded);
      }
      return UNKNOWN;
    };
  },
});

export const detectProgrammingLanguage = scalar({
  name: "detectProgrammingLanguage",
  summary: "The programming language of a piece of source code, or 'Undefined'.",
  examples: [["detectProgrammingLanguage('#include <vector>\\nusing namespace std;')", "C++"]],
  uses: [programs],
  args: [Text],
  returns: Str,
  prepare: ({ name, context }) => {
    // Its type declarations describe the CommonJS build.
    const detect = context.resources.get(programs, name).default as unknown as (code: string) => {
      language: string;
    };
    return (code) => {
      const lines = openingOf(code)
        .split("\n")
        .map((line) => line.slice(0, LONGEST_CODE_LINE));
      const { language } = detect(lines.join("\n"));
      return language === "Unknown" ? "Undefined" : language;
    };
  },
});
