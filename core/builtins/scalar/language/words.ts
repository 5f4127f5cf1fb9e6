/** Functions that know a language's words, by rule or from a dictionary in the bucket. */

import { byteStringToText, textToByteString } from "../../../columns/bytes.ts";
import { array, Float32, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { sum } from "../../../lists.ts";
import { dataFolder, fieldsOfLines } from "../data-files.ts";
import { scalar } from "../declare.ts";
import { constant, optional, Text } from "../parameters.ts";

const snowball = { load: async () => (await import("snowball-stemmers")).default };

const ALGORITHMS = new Map(
  Object.entries({
    ...{ ar: "arabic", ca: "catalan", cs: "czech", da: "danish", de: "german", en: "english" },
    ...{ es: "spanish", eu: "basque", fi: "finnish", fr: "french", ga: "irish", hu: "hungarian" },
    ...{ hy: "armenian", it: "italian", nl: "dutch", no: "norwegian", pt: "portuguese", ro: "romanian" },
    ...{ ru: "russian", sl: "slovene", sv: "swedish", ta: "tamil", tr: "turkish" },
  }),
);

export const stem = scalar({
  name: "stem",
  summary: "The stem of a lower-case word, by the Snowball rules for a language with a two-letter code.",
  examples: [["stem('en', 'harvesting')", "harvest"]],
  uses: [snowball],
  args: [constant(Text), Text],
  returns: Str,
  prepare: ({ name, args, context }) => {
    const algorithm =
      ALGORITHMS.get(args[0].constant as string) ??
      fail(
        "ILLEGAL_TYPE_OF_ARGUMENT",
        `Function stem knows only the languages ${[...ALGORITHMS.keys()].join(", ")}`,
      );
    const stemmer = context.resources.get(snowball, name).newStemmer(algorithm);
    return (_language, word) => textToByteString(stemmer.stem(byteStringToText(word)));
  },
});

const lemmas = dataFolder(
  "lemmas",
  (lines, key) =>
    new Map(
      fieldsOfLines(lines, key, /^([^\t]+)\t([^\t]+)$/, "a word, a tab and its lemma") as [string, string][],
    ),
);

export const lemmatize = scalar({
  name: "lemmatize",
  summary:
    "The dictionary form of a word, or the word itself if none is listed. Each line of the object function.data/lemmas/LANGUAGE.txt is a word, a tab and its lemma.",
  examples: [["lemmatize('en', 'sheaves')", "sheaf"]],
  uses: [lemmas],
  perQuery: true,
  args: [constant(Text), Text],
  returns: Str,
  prepare: (call) => {
    const known = lemmas.read(call, call.args[0].constant as string);
    return (_language, word) => known.get(word) ?? word;
  },
});

/** A word that is in several sets gets the first. */
const thesauri = dataFolder("synonyms", (lines) => {
  const sets = lines.map((line) => line.match(/[^ \t]+/g) as string[]);
  return new Map(sets.reverse().flatMap((words) => words.map((word) => [word, words] as const)));
});

export const synonyms = scalar({
  name: "synonyms",
  summary:
    "The set of synonyms that a word is in, or an empty array. Each line of the object function.data/synonyms/NAME.txt is one set, with spaces or tabs between its words.",
  examples: [["synonyms('farm', 'silo')", "['granary','silo','barn']"]],
  uses: [thesauri],
  perQuery: true,
  args: [constant(Text), Text],
  returns: array(Str),
  prepare: (call) => {
    const sets = thesauri.read(call, call.args[0].constant as string);
    return (_name, word) => sets.get(word) ?? [];
  },
});

const tones = dataFolder("tonality", (lines, key) => {
  const rows = fieldsOfLines(lines, key, /^([^\t]+)\t(-?\d+(?:\.\d+)?)$/, "a word, a tab and a number");
  return new Map(rows.map(([word, tone]) => [byteStringToText(word).toLowerCase(), Number(tone)]));
});

export const detectTonality = scalar({
  name: "detectTonality",
  summary:
    "The mean sentiment of those words of a text that have one, or 0. Each line of the object function.data/tonality/NAME.txt is a word, a tab and a number. The name is 'default' unless a second argument gives another.",
  examples: [["detectTonality('A good harvest after a poor spring')", "0.25"]],
  uses: [tones],
  perQuery: true,
  args: [Text, optional(constant(Text))],
  returns: Float32,
  prepare: (call) => {
    const known = tones.read(call, (call.args[1]?.constant as string) || "default");
    return (text) => {
      const words =
        byteStringToText(text)
          .toLowerCase()
          .match(/[\p{L}\p{M}]+/gu) ?? [];
      const found = words.flatMap((word) => known.get(word) ?? []);
      return sum(found) / (found.length || 1);
    };
  },
});
