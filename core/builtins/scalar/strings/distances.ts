/** How alike two strings are. */

import { isValidUtf8 } from "../../../columns/bytes.ts";
import { Float64, Str, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scalar } from "../declare.ts";
import { UNITS, type Unit, type Units } from "./characters.ts";
import { eachString, ofStrings } from "./rows.ts";
import { PlainText } from "./text.ts";

/** For the measures whose time grows with the product of the lengths: about a second's work. */
const MOST_STEPS = 2 ** 28;

function checkLengths(a: Units, b: Units): void {
  if (a.length * b.length > MOST_STEPS) {
    fail("TOO_LARGE_STRING_SIZE", `Strings of lengths ${a.length} and ${b.length} are too long to compare`);
  }
}

function unitsOf(text: string, { suffix, split }: Unit): Units {
  if (suffix && !isValidUtf8(text))
    fail("BAD_ARGUMENTS", "A string that is not UTF-8 has no code points to compare");
  return split(text);
}

/** With `swaps`, exchanging two neighbours is one edit too. */
function countEdits(a: Units, b: Units, swaps: boolean): number {
  if (a.length === 0 || b.length === 0) return a.length + b.length;
  checkLengths(a, b);
  // Three rows of the table of distances between the strings' beginnings.
  let [older, previous, current] = [0, 1, 2].map(() => Array.from({ length: b.length + 1 }, (_, j) => j));
  for (let i = 0; i < a.length; i++) {
    current[0] = i + 1;
    for (let j = 0; j < b.length; j++) {
      const edits = Math.min(previous[j + 1] + 1, current[j] + 1, previous[j] + (a[i] === b[j] ? 0 : 1));
      const isSwap = swaps && i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j];
      current[j + 1] = isSwap ? Math.min(edits, older[j - 1] + 1) : edits;
    }
    [older, previous, current] = [previous, current, older];
  }
  return previous[b.length];
}

export const editDistances = UNITS.map((unit) =>
  scalar({
    name: `editDistance${unit.suffix}`,
    aliases: [`levenshteinDistance${unit.suffix}`],
    summary: `The fewest ${unit.noun} that must be added, removed or changed to turn one string into another.`,
    examples: [[`editDistance${unit.suffix}('grain', 'groan')`, "2"]],
    args: [PlainText, PlainText],
    returns: UInt64,
    row: (a, b) => countEdits(unitsOf(a, unit), unitsOf(b, unit), false),
  }),
);

export const damerauLevenshteinDistance = scalar({
  name: "damerauLevenshteinDistance",
  summary: "Like `editDistance`, but exchanging two neighbouring bytes counts as one edit.",
  examples: [["damerauLevenshteinDistance('grain', 'grian')", "1"]],
  args: [PlainText, PlainText],
  returns: UInt64,
  row: (a, b) => countEdits(a, b, true),
});

export const byteHammingDistance = scalar({
  name: "byteHammingDistance",
  aliases: ["mismatches"],
  summary: "The number of positions at which two strings have different bytes, or only one has any.",
  examples: [["byteHammingDistance('grain', 'groans')", "3"]],
  args: [PlainText, PlainText],
  returns: UInt64,
  row: (a, b) => {
    let count = 0;
    for (let i = 0; i < a.length || i < b.length; i++) count += Number(a[i] !== b[i]);
    return count;
  },
});

export const jaccardIndices = UNITS.map((unit) =>
  scalar({
    name: `stringJaccardIndex${unit.suffix}`,
    summary: `Of the distinct ${unit.noun} in either of two strings, the share that are in both.`,
    examples: [[`stringJaccardIndex${unit.suffix}('oat', 'oats')`, "0.75"]],
    args: [PlainText, PlainText],
    returns: Float64,
    row: (a, b) => {
      const [inA, inB] = [a, b].map((text) => new Set(unitsOf(text, unit)));
      const shared = [...inA].filter((each) => inB.has(each)).length;
      return shared && shared / (inA.size + inB.size - shared);
    },
  }),
);

function jaro(a: string, b: string): number {
  checkLengths(a, b);
  const reach = Math.max((Math.max(a.length, b.length) >> 1) - 1, 0);
  const isTaken = new Uint8Array(b.length);
  const matched = [...a].filter((byte, i) => {
    const end = Math.min(i + reach + 1, b.length);
    let j = Math.max(i - reach, 0);
    while (j < end && (isTaken[j] || b[j] !== byte)) j++;
    if (j < end) isTaken[j] = 1;
    return j < end;
  });
  const count = matched.length;
  const misplaced = [...b].filter((_, j) => isTaken[j]).filter((byte, k) => byte !== matched[k]).length;
  return count && (1 / 3) * (count / a.length + count / b.length + (count - misplaced / 2) / count);
}

export const jaroSimilarity = scalar({
  name: "jaroSimilarity",
  summary: "Jaro's measure, from 0 to 1, of how many bytes two strings share at about the same places.",
  examples: [["round(jaroSimilarity('grain', 'grian'), 3)", "0.933"]],
  args: [PlainText, PlainText],
  returns: Float64,
  row: jaro,
});

export const jaroWinklerSimilarity = scalar({
  name: "jaroWinklerSimilarity",
  summary:
    "Like `jaroSimilarity`, but a measure above 0.7 is raised for each of the first four bytes that agree.",
  examples: [["round(jaroWinklerSimilarity('grain', 'grian'), 3)", "0.947"]],
  args: [PlainText, PlainText],
  returns: Float64,
  row: (a, b) => {
    const similarity = jaro(a, b);
    let prefix = 0;
    while (prefix < Math.min(4, a.length) && a[prefix] === b[prefix]) prefix++;
    return similarity > 0.7 ? similarity + prefix * 0.1 * (1 - similarity) : similarity;
  },
});

/** For each letter from A to Z. Zero marks one that only keeps its neighbours apart. */
const SOUNDS = "01230120022455012623010202";

export const soundex = ofStrings({
  name: "soundex",
  anyCase: true,
  summary: "A letter and three digits that are the same for English names that sound alike.",
  examples: [["soundex('Miller')", "M460"]],
  returns: Str,
  refusesFixed: "ILLEGAL_COLUMN",
  run: eachString((text) => {
    const letters = text.replace(/[^a-zA-Z]/g, "").toUpperCase();
    const sounds = Array.from(letters, (letter) => SOUNDS[letter.charCodeAt(0) - "A".charCodeAt(0)]);
    const digits = sounds.filter((sound, i) => i > 0 && sound !== "0" && sound !== sounds[i - 1]);
    return (letters.slice(0, 1) + digits.slice(0, 3).join("")).padEnd(4, "0");
  }),
});
