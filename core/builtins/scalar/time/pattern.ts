/** Patterns for writing and reading times, in MySQL's and Joda's syntax, as one list of pieces. */
import { fail } from "../../../errors.ts";
import type { Settings } from "../../../settings/index.ts";

export type NumericField =
  | "century"
  | "year"
  | "shortYear"
  | "weekYear"
  | "shortWeekYear"
  | "quarter"
  | "month"
  | "week"
  | "dayOfYear"
  | "day"
  | "weekday"
  | "weekdayFromZero"
  | "hour"
  | "hourTo24"
  | "hourTo12"
  | "hourTo11"
  | "minute"
  | "second";
export type WordField = "monthName" | "weekdayName" | "half" | "era" | "fraction" | "offset" | "zone";

export interface Field {
  readonly name: NumericField | WordField;
  /** The least digits of a number, or the digits of a fraction. A name is cut short if this is under 4. */
  readonly width: number;
  /** What fills a number out to its width. Zeros by default. */
  readonly padding?: string;
}

/** A string stands for itself. */
export type Pattern = readonly (Field | string)[];
export type Syntax = (text: string, settings: Settings) => Pattern;

/** A string is a pattern that the specifier abbreviates. */
const MYSQL_SPECIFIERS: Readonly<Record<string, Field | string>> = {
  a: { name: "weekdayName", width: 3 },
  b: { name: "monthName", width: 3 },
  c: { name: "month", width: 2 },
  C: { name: "century", width: 2 },
  d: { name: "day", width: 2 },
  D: "%m/%d/%y",
  e: { name: "day", width: 1 },
  f: { name: "fraction", width: 6 },
  F: "%Y-%m-%d",
  g: { name: "shortWeekYear", width: 2 },
  G: { name: "weekYear", width: 4 },
  h: { name: "hourTo12", width: 2 },
  H: { name: "hour", width: 2 },
  i: { name: "minute", width: 2 },
  I: "%h",
  j: { name: "dayOfYear", width: 3 },
  k: { name: "hour", width: 2 },
  l: { name: "hourTo12", width: 2 },
  m: { name: "month", width: 2 },
  M: { name: "monthName", width: 4 },
  n: "\n",
  p: { name: "half", width: 2 },
  Q: { name: "quarter", width: 1 },
  r: "%h:%i %p",
  R: "%H:%i",
  s: { name: "second", width: 2 },
  S: "%s",
  t: "\t",
  T: "%H:%i:%s",
  u: { name: "weekday", width: 1 },
  V: { name: "week", width: 2 },
  w: { name: "weekdayFromZero", width: 1 },
  W: { name: "weekdayName", width: 4 },
  y: { name: "shortYear", width: 2 },
  Y: { name: "year", width: 4 },
  z: { name: "offset", width: 4 },
};

/** The specifiers that settings give other meanings. */
function changedSpecifiers(settings: Settings): typeof MYSQL_SPECIFIERS {
  return {
    ...(!settings.formatdatetime_parsedatetime_m_is_month_name && { M: "%i" }),
    ...(settings.formatdatetime_e_with_space_padding && { e: { name: "day", width: 2, padding: " " } }),
    ...(settings.formatdatetime_format_without_leading_zeros && {
      c: { name: "month", width: 1 },
      k: { name: "hour", width: 1 },
      l: { name: "hourTo12", width: 1 },
    }),
  };
}

export const mysqlPattern: Syntax = (text, settings) =>
  Array.from(text.matchAll(/%(.?)|[^%]+/gs)).flatMap(([whole, letter]) => {
    if (letter === undefined || letter === "%") return [letter ?? whole];
    if (letter && "UvxX".includes(letter)) fail("NOT_IMPLEMENTED", `The specifier ${whole} is not supported`);
    const meaning =
      changedSpecifiers(settings)[letter] ??
      MYSQL_SPECIFIERS[letter] ??
      fail("BAD_ARGUMENTS", `'${whole}' is not a specifier of a time pattern`);
    return typeof meaning === "string" ? mysqlPattern(meaning, settings) : [meaning];
  });

const JODA_LETTERS: Readonly<Record<string, Field["name"]>> = {
  G: "era",
  C: "century",
  Y: "year",
  y: "year",
  x: "weekYear",
  w: "week",
  e: "weekday",
  E: "weekdayName",
  D: "dayOfYear",
  M: "month",
  d: "day",
  a: "half",
  K: "hourTo11",
  h: "hourTo12",
  H: "hour",
  k: "hourTo24",
  m: "minute",
  s: "second",
  S: "fraction",
  z: "zone",
  Z: "offset",
};

function jodaField(letter: string, width: number): Field {
  const name =
    JODA_LETTERS[letter] ??
    fail("NOT_IMPLEMENTED", `The letter ${letter} is not supported in a time pattern`);
  if (name === "month" && width > 2) return { name: "monthName", width };
  if (name === "year" && width === 2) return { name: "shortYear", width };
  return { name, width };
}

export const jodaPattern = (text: string): Pattern =>
  Array.from(text.matchAll(/([a-zA-Z])\1*|''|'((?:[^']|'')*)'|'|[^a-zA-Z']+/g), ([whole, letter, quoted]) => {
    if (letter) return jodaField(letter, whole.length);
    if (whole === "'") fail("BAD_ARGUMENTS", "A quote in a time pattern is not closed");
    return (quoted ?? whole).replaceAll("''", "'");
  });
