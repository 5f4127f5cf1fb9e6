/** The host of a URL, its labels and its port. Each function has a twin that follows RFC 3986 more closely. */

import { byteStringOf, byteStringToText } from "../../../columns/bytes.ts";
import { NumberColumn, type StringColumn } from "../../../columns/column.ts";
import { Str, UInt16 } from "../../../columns/types.ts";
import { COLON, DOT, digitAt, spanEquals } from "../../../formats/text/ascii.ts";
import { byteSet } from "../../../formats/text/cursor.ts";
import { parseInteger } from "../../../formats/text/parse-number.ts";
import type { Spans } from "../../../kernels/operand.ts";
import { findUrlParts } from "../../../kernels/urls.ts";
import { publicSuffixes } from "../../../lazy-packages.cjs";
import { badArgument, constantArgument, type ScalarFunction } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { ofStrings, skipTo } from "../strings/rows.ts";
import { checkPlainString } from "../strings/text.ts";
import { advance, kept } from "./spans.ts";

/** Narrows the spans of hosts in place. */
type Narrow = (bytes: Uint8Array, hosts: Spans) => void;

const DOTS = byteSet(".");
const SLASHES = byteSet("/");

/** Where the label that ends at `end` begins. */
function labelStart(bytes: Uint8Array, start: number, end: number): number {
  let at = end;
  while (at > start && bytes[at - 1] !== DOT) at--;
  return at;
}

const withoutWww: Narrow = (bytes, hosts) =>
  advance(hosts, (start, end) =>
    end - start > 4 && spanEquals(bytes, start, start + 4, "www.") ? start + 4 : start,
  );

/** An address has none. */
const topLevel: Narrow = (bytes, hosts) =>
  advance(hosts, (start, end) => {
    const last = labelStart(bytes, start, end);
    return last === start || digitAt(bytes, last) <= 9 ? end : last;
  });

/** Only the list's rules of two labels count, as they are written: no wildcards, capitals or Punycode. */
function isPublicSuffix(suffix: string): boolean {
  const { getPublicSuffix } = publicSuffixes();
  const isListed = (name: string): boolean =>
    getPublicSuffix(name, { allowPrivateDomains: true, extractHostname: false, detectIp: false }) === name;
  const text = byteStringToText(suffix);
  return !text.includes("xn--") && isListed(text) && !isListed(`-${text.slice(text.indexOf("."))}`);
}

const fromSignificant: Narrow = (bytes, hosts) => {
  // Verdicts are filed under a hash of the bytes, so that most rows make no string.
  const known = new Map<number, { suffix: string; isPublic: boolean }>();
  advance(hosts, (start, end) => {
    const second = labelStart(bytes, start, labelStart(bytes, start, end) - 1);
    if (second <= start) return start;
    let hash = 0;
    for (let at = second; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) & 0x3fffffff;
    let verdict = known.get(hash);
    if (!verdict || !spanEquals(bytes, second, end, verdict.suffix)) {
      const suffix = byteStringOf(bytes, second, end);
      verdict = { suffix, isPublic: isPublicSuffix(suffix) };
      known.set(hash, verdict);
    }
    return verdict.isPublic ? labelStart(bytes, start, second - 1) : second;
  });
};

const firstLabel: Narrow = (bytes, { starts, sizes }) => {
  for (let row = 0; row < starts.length; row++)
    sizes[row] = skipTo(DOTS, bytes, starts[row], starts[row] + sizes[row]) - starts[row];
};

const HOST_PARTS: [name: string, steps: Narrow[], summary: string, result: string][] = [
  ["domain", [], "The host of a URL, if it has a dot.", "www.old.mill.co.uk"],
  ["domainWithoutWWW", [withoutWww], "The host of a URL without a leading `www.`.", "old.mill.co.uk"],
  ["topLevelDomain", [topLevel], "The last label of a URL's host.", "uk"],
  [
    "firstSignificantSubdomain",
    [withoutWww, fromSignificant, firstLabel],
    "The label of a URL's host that comes before a public suffix such as `com` or `co.uk`.",
    "mill",
  ],
  [
    "cutToFirstSignificantSubdomain",
    [withoutWww, fromSignificant],
    "The public suffix of a URL's host with the label before it, unless that is a leading `www`.",
    "mill.co.uk",
  ],
  [
    "cutToFirstSignificantSubdomainWithWWW",
    [fromSignificant],
    "The public suffix of a URL's host with the label before it.",
    "mill.co.uk",
  ],
];

const DIALECTS = [
  { suffix: "", part: "host", user: "", note: "" },
  { suffix: "RFC", part: "hostByRfc", user: "ann:secret@", note: " The URL may hold a password." },
] as const;

export const hostParts = DIALECTS.flatMap(({ suffix, part, user, note }) =>
  HOST_PARTS.map(([name, steps, summary, result]) =>
    ofStrings({
      name: name + suffix,
      summary: summary + note,
      examples: [[`${name}${suffix}('https://${user}www.old.mill.co.uk/a')`, result]],
      returns: Str,
      refusesFixed: "ILLEGAL_COLUMN",
      run: (urls) => {
        const adjust = (hosts: Spans): void => {
          for (const narrow of steps) narrow(urls.bytes, hosts);
        };
        return kept(urls, { part, adjust });
      },
    }),
  ),
);

export const ports = DIALECTS.map(
  ({ suffix, part, user, note }): ScalarFunction => ({
    name: `port${suffix}`,
    summary: `The port of a URL, or else the second argument or 0.${note}`,
    examples: [[`port${suffix}('https://${user}mill.org:8443/a')`, "8443"]],
    arity: [1, 2],
    bind: (call) => {
      checkPlainString(call, 0);
      if (call.args[1] && call.args[1].type.name !== UInt16.name) badArgument(call, 1, "a UInt16");
      const fallback = call.args[1] ? (constantArgument(call, 1) as number) : 0;
      return {
        type: UInt16,
        run: ([column]) => {
          const urls = stringOperand(column);
          return new NumberColumn(portsOf(urls, findUrlParts(urls, { part }), fallback));
        },
      };
    },
  }),
);

function portsOf(
  { bytes, offsets, length }: StringColumn,
  { starts, sizes }: Spans,
  fallback: number,
): Uint16Array {
  const ports = new Uint16Array(length).fill(fallback);
  for (let row = 0; row < length; row++) {
    const colon = starts[row] + sizes[row];
    if (sizes[row] === 0 || colon === offsets[row + 1] || bytes[colon] !== COLON) continue;
    const end = skipTo(SLASHES, bytes, colon, offsets[row + 1]);
    const port = digitAt(bytes, colon + 1) <= 9 ? parseInteger(bytes, colon + 1, end) : undefined;
    if (port !== undefined && port <= 0xffff) ports[row] = Number(port);
  }
  return ports;
}
