/** The type that one value shows. Texts are byte strings. */
import { byteStringToText, bytesOf } from "../../columns/bytes.ts";
import {
  daysFromCivil,
  daysInMonth,
  MAX_DATE,
  MAX_DATETIME,
  SECONDS_PER_DAY,
} from "../../columns/time/calendar.ts";
import {
  array,
  Bool,
  baseType,
  type DataType,
  Date16,
  dateTime,
  dateTime64,
  Float64,
  Int64,
  map,
  Nothing,
  Null,
  Str,
  tuple,
  UInt64,
} from "../../columns/types.ts";
import { fail, unlessBadInput } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import { eachMember, hasItem, readString, skipValue } from "../json/syntax.ts";
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  DOUBLE_QUOTE,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  QUOTE,
} from "../text/ascii.ts";
import { readTimeParts } from "../text/best-effort.ts";
import { Cursor } from "../text/cursor.ts";
import { readItems, TOKEN_STOPS } from "../text/parse-quoted.ts";
import { readSingleQuoted, Span } from "../text/span.ts";
import { NATURAL, objectType, uniteTypes } from "./unite.ts";

const INTEGER = /^[-+]?\d+$/;
const FLOAT = /^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(e[-+]?\d+)?|inf|nan)$/i;
const DATE = /^\d{4}[-/:]\d\d?[-/:]\d\d?$/;
const YEAR = /\d{4}/;
export const LONGEST_TIME = 40;
const MAX_DEPTH = 100;
const SECONDS = dateTime();
const NANOSECONDS = dateTime64(9);

export class Guesser {
  readonly #settings: Settings;
  readonly #span = new Span();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  number(
    text: string,
    takesExponent = this.#settings.input_format_try_infer_exponent_floats,
  ): DataType | undefined {
    if (this.#settings.input_format_try_infer_integers && INTEGER.test(text)) {
      if (text.length < 19) return text[0] === "-" ? Int64 : NATURAL;
      const value = text.length < 30 ? BigInt(text) : Infinity;
      if (value >= -(2 ** 63) && value < 2 ** 63) return value < 0 ? Int64 : NATURAL;
      if (value > 0 && value < 2 ** 64) return UInt64;
    }
    const match = FLOAT.exec(text);
    return match && (takesExponent || !match[1]) ? Float64 : undefined;
  }

  /** A number or a Bool. */
  word(text: string): DataType | undefined {
    const { bool_true_representation: yes, bool_false_representation: no } = this.#settings;
    return text === yes || text === no ? Bool : this.number(text);
  }

  /** A date, a time, or else a String. */
  string(text: string): DataType {
    const settings = this.#settings;
    if (text.length < 8 || text.length > LONGEST_TIME || !YEAR.test(text) || /^[\d.]+$/.test(text))
      return Str;
    if (settings.date_time_input_format === "basic" && !DATE.test(text.slice(0, 10))) return Str;
    const parts = readTimeParts(text, settings.date_time_input_format === "best_effort_us");
    if (!parts?.year || !parts.month || !parts.day || parts.day > daysInMonth(parts.year, parts.month))
      return Str;
    const days = daysFromCivil(parts.year, parts.month, parts.day);
    const isDate = DATE.test(text);
    if (isDate && settings.input_format_try_infer_dates && days >= 0 && days <= MAX_DATE) return Date16;
    if (!settings.input_format_try_infer_datetimes) return Str;
    const seconds = days * SECONDS_PER_DAY + parts.secondOfDay - (parts.offset ?? 0);
    const fits = seconds >= 0 && seconds <= MAX_DATETIME && !parts.fraction;
    if (fits && !settings.input_format_try_infer_datetimes_only_datetime64) return SECONDS;
    return parts.year >= 1900 && seconds < 2 ** 63 / 1e9 ? NANOSECONDS : Str;
  }

  /** An array, a map or a tuple that is the whole text, or else what `string` gives. */
  compound(text: string, openers: string): DataType {
    if (!openers.includes(text[0])) return this.string(text);
    const cursor = new Cursor(bytesOf(text), 0, text.length);
    const type = unlessBadInput(() => this.quoted(cursor));
    return type && cursor.at === text.length ? type : Str;
  }

  /** A cell of TabSeparated or TSKV, with its escapes. */
  escaped(text: string): DataType {
    if (!this.#settings.input_format_tsv_use_best_effort_in_schema_inference) return Str;
    if (text === this.#settings.format_tsv_null_representation) return Null;
    if (text === "") return Nothing;
    // ClickHouse takes 0.5 for text here, just as it does 007.
    if (/^0./.test(text)) return this.string(text);
    return this.word(text) ?? this.compound(text, "[{(");
  }

  /** A literal as SQL writes it. */
  quoted(cursor: Cursor, depth = 0): DataType {
    checkDepth(depth);
    const item = (): DataType => this.quoted(cursor, depth + 1);
    const items = <T>(close: number, read: () => T): T[] => {
      const found: T[] = [];
      readItems(cursor, close, () => found.push(read()));
      return found;
    };
    if (cursor.take(OPEN_BRACKET)) return array(uniteAll(items(CLOSE_BRACKET, item)));
    if (cursor.take(OPEN_PAREN)) return tuple(items(CLOSE_PAREN, item));
    if (cursor.take(OPEN_BRACE)) {
      const pairs = items(CLOSE_BRACE, () => readPair(cursor, item));
      return map(baseType(uniteAll(pairs.map(([key]) => key))), uniteAll(pairs.map(([, value]) => value)));
    }
    if (cursor.peek() === QUOTE) {
      readSingleQuoted(cursor, this.#span);
      return this.string(this.#span.byteString());
    }
    const token = this.#token(cursor);
    if (/^(null|true|false)$/i.test(token)) return /^n/i.test(token) ? Null : Bool;
    return this.number(token, depth === 0 || undefined) ?? cursor.unexpected("a literal");
  }

  json(cursor: Cursor, depth = 0): DataType {
    checkDepth(depth);
    const first = cursor.peek();
    if (first === OPEN_BRACKET) return this.#jsonArray(cursor, depth);
    if (first === OPEN_BRACE) return this.#jsonObject(cursor, depth);
    if (first === DOUBLE_QUOTE) {
      readString(cursor, this.#span);
      const text = this.#span.byteString();
      return (
        (this.#settings.input_format_json_try_infer_numbers_from_strings && this.number(text)) ||
        this.string(text)
      );
    }
    const token = this.#token(cursor);
    if (token === "true" || token === "false") return Bool;
    return token === "null" ? Null : (this.number(token, true) ?? cursor.unexpected("a JSON value"));
  }

  /** Elements that have no type in common are kept as their text. */
  #jsonArray(cursor: Cursor, depth: number): DataType {
    let element: DataType | undefined = Nothing;
    cursor.expect(OPEN_BRACKET);
    for (let isFirst = true; hasItem(cursor, CLOSE_BRACKET, isFirst); isFirst = false) {
      const type = this.json(cursor, depth + 1);
      element &&= uniteTypes(element, type, "json");
    }
    return array(element ?? Str);
  }

  #jsonObject(cursor: Cursor, depth: number): DataType {
    if (!this.#settings.input_format_json_try_infer_named_tuples_from_objects) {
      skipValue(cursor);
      return Str;
    }
    const members = new Map<string, DataType>();
    eachMember(cursor, (name) => members.set(byteStringToText(name), this.json(cursor, depth + 1)));
    return members.has("") ? Str : objectType(members);
  }

  #token(cursor: Cursor): string {
    this.#span.readTo(cursor, TOKEN_STOPS);
    return this.#span.byteString();
  }
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) fail("TOO_DEEP_RECURSION", `A value is nested more than ${MAX_DEPTH} levels deep`);
}

function readPair(cursor: Cursor, read: () => DataType): DataType[] {
  const key = read();
  cursor.skipSpace();
  cursor.expect(COLON);
  cursor.skipSpace();
  return [key, read()];
}

function uniteAll(types: readonly DataType[]): DataType {
  return types.reduce(
    (a, b) =>
      uniteTypes(a, b, "quoted") ?? fail("TYPE_MISMATCH", "The items of a value have no type in common"),
    Nothing,
  );
}
