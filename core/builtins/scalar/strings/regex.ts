/**
 * Regular expressions as ClickHouse has them: RE2's syntax, `.` matching a newline, and linear time.
 *
 * re2js defines the meaning. The built-in RegExp is some ten times faster, so it stands in for ASCII
 * strings that are short enough for its backtracking to be bounded (see native-regex.ts).
 */
import { RE2JS } from "re2js";
import { byteStringToText } from "../../../columns/bytes.ts";
import { fail } from "../../../errors.ts";
import { nativeRegex } from "./native-regex.ts";

/** Takes a byte string. */
export type Matcher = (subject: string) => boolean;

const NOT_ASCII = /[\x80-\xff]/;
/** How text holds a byte that is not UTF-8. */
const STRAY_BYTE = /[\udc80-\udcff]/u;

/** The pattern is a byte string. */
export function regexMatcher(pattern: string): Matcher {
  const source = byteStringToText(pattern);
  if (STRAY_BYTE.test(source)) {
    // A pattern that is not UTF-8 is matched byte by byte.
    const overBytes = compile(pattern);
    return (subject) => overBytes.test(subject);
  }
  const regex = compile(source);
  const native = nativeRegex(source);
  const betweenStrays = strayAvoider(source);
  return (subject) => {
    if (!NOT_ASCII.test(subject))
      return (native && subject.length <= native.longest ? native.regex : regex).test(subject);
    const text = byteStringToText(subject);
    return STRAY_BYTE.test(text) ? betweenStrays(text) : regex.test(text);
  };
}

function compile(source: string): RE2JS {
  try {
    return RE2JS.compile(source, RE2JS.DOTALL);
  } catch (thrown) {
    return fail(
      "CANNOT_COMPILE_REGEXP",
      `Cannot compile the regular expression '${source}': ${(thrown as Error).message}`,
    );
  }
}

/**
 * Nothing in a UTF-8 pattern matches a stray byte, so each stretch between them is tried alone.
 * A placeholder stands for each stray beside it, which keeps `^` and `$` from matching there.
 */
function strayAvoider(source: string): (text: string) => boolean {
  const compiled = new Map<string, RE2JS>();
  return (text) =>
    text.split(STRAY_BYTE).some((stretch, i, all) => {
      const [before, after] = [i > 0 ? "." : "", i < all.length - 1 ? "." : ""];
      const framed = `${before}(?:${source})${after}`;
      const regex = compiled.get(framed) ?? compile(framed);
      compiled.set(framed, regex);
      return regex.test(before + stretch + after);
    });
}
