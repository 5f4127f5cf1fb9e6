/** A URL cut short at each `/`, `?` and `#`. */
import { array, Str } from "../../../columns/types.ts";
import { spanEquals } from "../../../formats/text/ascii.ts";
import { byteSet } from "../../../formats/text/cursor.ts";
import { byteRanges, ofStrings, type Splitter, skipOver, skipTo, splitStrings } from "../strings/rows.ts";

const SEPARATORS = byteSet("/?#");
const IN_SCHEME = byteRanges("az09");

/** Where the host ends, or undefined for a URL that does not begin with `scheme://`. */
function hostEnd(bytes: Uint8Array, start: number, end: number): number | undefined {
  const colon = skipOver(IN_SCHEME, bytes, start, end);
  const hasScheme = colon > start && colon + 3 < end && spanEquals(bytes, colon, colon + 3, "://");
  return hasScheme ? skipTo(SEPARATORS, bytes, colon + 3, end) : undefined;
}

/** Gives `visit` the end of each segment, with the separator that follows it. */
function eachSegment(bytes: Uint8Array, start: number, end: number, visit: (end: number) => void): void {
  for (
    let at = skipOver(SEPARATORS, bytes, start, end);
    at < end;
    at = skipOver(SEPARATORS, bytes, at, end)
  ) {
    at = Math.min(skipTo(SEPARATORS, bytes, at, end) + 1, end);
    visit(at);
  }
}

const urlPrefixes: Splitter = (bytes, start, end, emit) => {
  if (start === end) return;
  const root = Math.min((hostEnd(bytes, start, end) ?? end) + 1, end);
  emit(start, root);
  eachSegment(bytes, root, end, (at) => emit(start, at));
};

const pathPrefixes: Splitter = (bytes, start, end, emit) => {
  const path = hostEnd(bytes, start, end) ?? end;
  eachSegment(bytes, path, end, (at) => emit(path, at));
};

export const URLHierarchy = ofStrings({
  name: "URLHierarchy",
  summary: "The beginnings of a URL, up to its host and up to each `/`, `?` or `#` after that.",
  examples: [
    [
      "URLHierarchy('http://mill.org/a/b')",
      "['http://mill.org/','http://mill.org/a/','http://mill.org/a/b']",
    ],
  ],
  returns: array(Str),
  refusesFixed: "ILLEGAL_TYPE_OF_ARGUMENT",
  run: (urls) => splitStrings(urls, urlPrefixes),
});

export const URLPathHierarchy = ofStrings({
  name: "URLPathHierarchy",
  summary: "The beginnings of what follows a URL's host, up to each `/`, `?` or `#`.",
  examples: [["URLPathHierarchy('http://mill.org/a/b')", "['/a/','/a/b']"]],
  returns: array(Str),
  refusesFixed: "ILLEGAL_TYPE_OF_ARGUMENT",
  run: (urls) => splitStrings(urls, pathPrefixes),
});
