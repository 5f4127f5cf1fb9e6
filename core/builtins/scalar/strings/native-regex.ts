/**
 * Decides when the built-in RegExp may stand in for RE2 on the bytes of a UTF-8 string.
 *
 * Invariant: both give the same answer, and RegExp takes linear time.
 *
 * Only syntax that means the same to both is accepted, and only single characters may repeat. Then a
 * backtracking matcher tries, from each starting place, at most the product of the choices that the
 * pattern offers: n + 1 for a repetition on a string of n characters, and one for each alternative.
 * A string is given to RegExp only if that product is below a constant.
 *
 * RegExp sees a byte as a character. So whatever can match a byte above ASCII is made to end where a character does.
 */
import { textToByteString } from "../../../columns/bytes.ts";

const MOST_PATHS = 1 << 16;
/** Engines refuse to compile very long patterns, each at its own size. */
const LONGEST_PATTERN = 1000;

const ESCAPE = String.raw`\\[dDwWnrtf!-/:-@[-\x60{-~]`;
const IN_CLASS = `(?:[ -,.-Z^-~](?:-[ -,.-Z^-~])?|${ESCAPE})`;
const CHARACTER = String.raw`[\ud800-\udbff][\udc00-\udfff]|[^\\^$|?*+()[\]{}\ud800-\udfff]|${ESCAPE}|\[\^?(?!\^)${IN_CLASS}+-?\]`;
const REPETITION = String.raw`[*+]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\}`;
/** Captures a character, what repeats it, what makes a character or a group optional, and structure. */
const TOKEN = String.raw`(${CHARACTER})(?:(${REPETITION})\??|(\?)\??)?|(\((?:\?:)?|\||\)\??)|[$^]|\\[bB]`;

const BETWEEN_CHARACTERS = String.raw`(?![\x80-\xbf])`;

export interface NativeRegex {
  /** Searches a byte string from its `lastIndex`, which must lie between characters. */
  readonly regex: RegExp;
  /** The length of the longest string that it may be given. */
  readonly longest: number;
  /** False if the two might agree that there is a match, but not on its extent. */
  readonly findsSameMatch: boolean;
  readonly needsAscii: boolean;
}

/** The pattern is text, and must be valid for RE2. */
export function nativeRegex(pattern: string): NativeRegex | undefined {
  if (pattern.length > LONGEST_PATTERN) return undefined;
  const ignoresCase = pattern.startsWith("(?i)");
  const source = ignoresCase ? pattern.slice("(?i)".length) : pattern;
  if (ignoresCase && textToByteString(source) !== source) return undefined;
  const tokens = [...source.matchAll(new RegExp(TOKEN, "gy"))];
  if (tokens.map(([token]) => token).join("") !== source) return undefined;

  const { fixedChoices, repetitions } = countChoices(tokens);
  if (fixedChoices > MOST_PATHS) return undefined;
  // An anchored pattern has one starting place instead of n, which pays for one repetition.
  const isAnchored = source.startsWith("^") && !source.includes("|");
  const degree = repetitions - (isAnchored ? 1 : 0);
  const longest = degree <= 0 ? Infinity : (MOST_PATHS / fixedChoices) ** (1 / degree) - 1;
  // RegExp never lets an optional group match nothing, even where that is the group's first choice.
  const findsSameMatch = !(source.includes(")?") && /\||[*?}]\?/.test(source));
  // RE2 folds the case of all Unicode, and finds \B inside a character.
  const needsAscii = ignoresCase || source.includes("\\B");
  const regex = new RegExp(tokens.map(overBytes).join(""), ignoresCase ? "gis" : "gs");
  return { regex, longest, findsSameMatch, needsAscii };
}

function overBytes([token, character, repeated]: RegExpMatchArray): string {
  if (!character) return token;
  const quantifier = token.slice(character.length);
  const bytes = textToByteString(character);
  if (bytes !== character) return `(?:${bytes})${quantifier}`;
  if (!new RegExp(character, "s").test("\xff")) return token;
  if (repeated === "*" || repeated === "+") return `${BETWEEN_CHARACTERS}${token}${BETWEEN_CHARACTERS}`;
  return `(?:${BETWEEN_CHARACTERS}${character}[\\x80-\\xbf]*${BETWEEN_CHARACTERS})${quantifier}`;
}

function countChoices(tokens: readonly RegExpMatchArray[]): { fixedChoices: number; repetitions: number } {
  let [fixedChoices, repetitions] = [1, 0];
  // For the whole pattern and each group that is open.
  const alternatives = [1];
  for (const [, , repeated, optional, structure] of tokens) {
    if (repeated && !/^\{\d+\}$/.test(repeated)) repetitions++;
    if (optional || structure === ")?") fixedChoices *= 2;
    if (structure === "|") alternatives[alternatives.length - 1]++;
    else if (structure?.startsWith("(")) alternatives.push(1);
    else if (structure) fixedChoices *= alternatives.pop() ?? 1;
  }
  return { fixedChoices: fixedChoices * alternatives[0], repetitions };
}
