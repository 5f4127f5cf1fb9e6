/** The parts of a URL other than its host and its parameters. A part that is missing is an empty string. */
import { Str } from "../../../columns/types.ts";
import { byteSet } from "../../../formats/text/cursor.ts";
import type { UrlPart } from "../../../kernels/urls.ts";
import { ofStrings } from "../strings/rows.ts";
import { advance, kept, removed } from "./spans.ts";

const SAMPLE = "https://www.mill.org:81/a/b?x=1#top";

/** `mark` is what begins the part and is left out. */
const PARTS: [name: string, part: UrlPart, what: string, result: string, mark?: string][] = [
  ["protocol", "protocol", "scheme", "https"],
  ["netloc", "netloc", "user, password, host and port", "www.mill.org:81"],
  ["path", "path", "path", "/a/b"],
  ["pathFull", "pathFull", "path, query and fragment", "/a/b?x=1#top"],
  ["queryString", "query", "query", "x=1", "?"],
  ["fragment", "fragment", "fragment", "top", "#"],
  ["queryStringAndFragment", "queryAndFragment", "query and fragment", "x=1#top", "?"],
];

export const parts = PARTS.map(([name, part, what, result, mark]) =>
  ofStrings({
    name,
    summary: `The ${what} of a URL${mark ? `, without the leading \`${mark}\`` : ""}.`,
    examples: [[`${name}('${SAMPLE}')`, result]],
    returns: Str,
    refusesFixed: "ILLEGAL_COLUMN",
    run: (urls) => {
      if (!mark) return kept(urls, { part });
      const isMark = byteSet(mark);
      return kept(urls, {
        part,
        adjust: (spans) => advance(spans, (start) => start + isMark[urls.bytes[start]]),
      });
    },
  }),
);

const CUTS: [name: string, part: UrlPart, what: string, gone: string][] = [
  ["cutWWW", "www", "the `www.` that begins its host", "www."],
  ["cutQueryString", "query", "its query", "?x=1"],
  ["cutFragment", "fragment", "its fragment", "#top"],
  ["cutQueryStringAndFragment", "queryAndFragment", "its query and fragment", "?x=1#top"],
];

export const cuts = CUTS.map(([name, part, what, gone]) =>
  ofStrings({
    name,
    summary: `A URL without ${what}.`,
    examples: [[`${name}('${SAMPLE}')`, SAMPLE.replace(gone, "")]],
    returns: Str,
    refusesFixed: "ILLEGAL_COLUMN",
    run: (urls) => removed(urls, { part }),
  }),
);
