/**
 * Regular expressions as ClickHouse has them: RE2's syntax, `.` matching a newline, and linear time.
 * Patterns, subjects and matches are all byte strings.
 *
 * re2js defines the meaning. The built-in RegExp is some ten times faster, so it stands in for UTF-8
 * strings that are short enough for its backtracking to be bounded (see native-regex.ts).
 */
import type { Matcher, RE2JS } from "re2js";
import { byteStringToText, bytesOf, isValidUtf8, textToByteString } from "../../../columns/bytes.ts";
import type { ErrorName } from "../../../error-codes.ts";
import { fail } from "../../../errors.ts";
import { re2 } from "../../../lazy-packages.cjs";
import { NOT_ASCII, STRAY_BYTE } from "./characters.ts";
import { type NativeRegex, nativeRegex } from "./native-regex.ts";

/** The whole match, and then each group. One that took no part is undefined. */
export type Match = readonly [string, ...(string | undefined)[]] & { readonly index: number };

/** The first match at or after a position, which must not be less than in the call before. */
type Search = (from: number) => Match | null;

export class Regex {
  readonly #source: string;
  /** A pattern that is not UTF-8 is matched byte by byte. */
  readonly #isOverBytes: boolean;
  readonly #exact: RE2JS;
  readonly #native: NativeRegex | undefined;
  #beforeStray: RE2JS | undefined;

  constructor(pattern: string, failure: ErrorName = "CANNOT_COMPILE_REGEXP") {
    const text = byteStringToText(pattern);
    this.#isOverBytes = STRAY_BYTE.test(text);
    this.#source = this.#isOverBytes ? pattern : text;
    this.#exact = compile(this.#source, failure);
    this.#native = this.#isOverBytes ? undefined : nativeRegex(this.#source);
  }

  get groupCount(): number {
    return this.#exact.groupCount();
  }

  test(subject: string): boolean {
    if (this.#native && this.#suitsNative(subject)) {
      this.#native.regex.lastIndex = 0;
      return this.#native.regex.test(subject);
    }
    const text = this.#isOverBytes ? subject : byteStringToText(subject);
    return STRAY_BYTE.test(text) ? this.first(subject) !== null : this.#exact.test(text);
  }

  first(subject: string): Match | null {
    return this.#searchIn(subject)(0);
  }

  /** Matches do not overlap. After an empty one the search goes on from the next byte, if that is at most `last`. */
  all(subject: string, last = subject.length): Match[] {
    const search = this.#searchIn(subject);
    const matches: Match[] = [];
    for (let from = 0; from <= last; ) {
      const match = search(from);
      if (!match) break;
      matches.push(match);
      from = match.index + Math.max(match[0].length, 1);
    }
    return matches;
  }

  #suitsNative(subject: string): boolean {
    if (!this.#native || subject.length > this.#native.longest) return false;
    return !NOT_ASCII.test(subject) || (!this.#native.needsAscii && isValidUtf8(subject));
  }

  #searchIn(subject: string): Search {
    if (!this.#native?.findsSameMatch || !this.#suitsNative(subject)) return this.#searchExactly(subject);
    const { regex } = this.#native;
    let exact: Search | undefined;
    return (from) => {
      // After an empty match, a search may start inside a character.
      if (subject.charCodeAt(from) >> 6 === 0b10) exact ??= this.#searchExactly(subject);
      if (exact) return exact(from);
      regex.lastIndex = from;
      return regex.exec(subject) as Match | null;
    };
  }

  #searchExactly(subject: string): Search {
    if (this.#isOverBytes || !NOT_ASCII.test(subject))
      return searchWith(this.#exact.matcher(subject), subject);
    const stretches = byteStringToText(subject).split(STRAY_BYTE);
    if (stretches.length > 1) return this.#searchBetweenStrays(subject, stretches);
    return searchWith(this.#exact.matcher(bytesOf(subject)), subject);
  }

  /**
   * Nothing in a UTF-8 pattern matches a stray byte, though re2js would let it. So each stretch between
   * strays is searched alone, with one more `.` to use up the stray after it and keep `$` from matching.
   */
  #searchBetweenStrays(subject: string, stretches: readonly string[]): Search {
    this.#beforeStray ??= compile(`(${this.#source}).`, "CANNOT_COMPILE_REGEXP");
    const [beforeStray, bytes] = [this.#beforeStray, bytesOf(subject)];
    const lengths = stretches.map((stretch) => textToByteString(stretch).length);
    let [index, start] = [0, 0];
    return (from) => {
      for (; index < lengths.length - 1; start += lengths[index++] + 1) {
        const end = start + lengths[index] + 1;
        if (from >= end) continue;
        const match = searchWith(
          beforeStray.matcher(bytes.subarray(0, end)),
          subject,
          1,
        )(Math.max(from, start));
        if (match) return match;
      }
      return searchWith(this.#exact.matcher(bytes), subject)(Math.max(from, start));
    };
  }
}

export function regexMatcher(pattern: string): (subject: string) => boolean {
  const regex = new Regex(pattern);
  return (subject) => regex.test(subject);
}

function compile(source: string, failure: ErrorName): RE2JS {
  const { RE2JS } = re2();
  try {
    return RE2JS.compile(source, RE2JS.DOTALL);
  } catch (thrown) {
    return fail(failure, `Cannot compile the regular expression '${source}': ${(thrown as Error).message}`);
  }
}

/** `whole` is the group that counts as the whole match. */
function searchWith(matcher: Matcher, subject: string, whole = 0): Search {
  return (from) => {
    if (!matcher.find(from)) return null;
    const groups: (string | undefined)[] = [];
    for (let i = whole; i <= matcher.groupCount(); i++) {
      groups.push(matcher.start(i) < 0 ? undefined : subject.slice(matcher.start(i), matcher.end(i)));
    }
    return Object.assign(groups as [string], { index: matcher.start(whole) });
  };
}

const MOST_REMEMBERED = 256;

/** For patterns that come from a column: prepares each once, while there are not too many. */
export function remembering<T>(prepare: (pattern: string) => T): (pattern: string) => T {
  const known = new Map<string, T>();
  return (pattern) => {
    if (!known.has(pattern)) {
      if (known.size === MOST_REMEMBERED) known.clear();
      known.set(pattern, prepare(pattern));
    }
    return known.get(pattern) as T;
  };
}
