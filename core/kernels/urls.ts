/** Finding the parts of URLs. */

import { type Scratch, sharedKernels } from "./machine.ts";
import type { Spans, Strings } from "./operand.ts";
import { makeStrings, type Target } from "./text-strings.ts";

type Urls = [bytes: number, offsets: number, rows: number];
type Found = [starts: number, sizes: number];

interface Kernels {
  findUrlParts(
    part: number,
    ...rest: [...Urls, classes: number, name: number, nameSize: number, ...Found]
  ): void;
  copyUrlParts(keeps: boolean, ...rest: [...Urls, ...Found, ...Target]): void;
}

const run = sharedKernels<Kernels>();

/** A query and a fragment come with their `?` or `#`, and a parameter with its name. */
const PARTS = [
  "protocol",
  "host",
  "hostByRfc",
  "netloc",
  "www",
  "path",
  "pathFull",
  "query",
  "fragment",
  "queryAndFragment",
  "parameter",
] as const;

export type UrlPart = (typeof PARTS)[number];

/** In the order of the kernel's bits. */
const BYTE_CLASSES = [/[a-z]/i, /[a-z\d+.-]/i, /[/?#]/, /[ \t<>{}|\\^[\]]/, /[;=&~%]/, /[.:@]/];
let classes: Uint8Array | undefined;

function classOf(byte: number): number {
  const character = String.fromCharCode(byte);
  return BYTE_CLASSES.reduce((bits, members, i) => bits | (Number(members.test(character)) << i), 0);
}

export interface Sought {
  readonly part: UrlPart;
  /** That of a parameter. */
  readonly name?: Uint8Array;
  /** Moves the ends of the spans in place, within their rows. A part that is missing has an empty span. */
  adjust?(spans: Spans): void;
}

function putUrls(scratch: Scratch, { bytes, offsets }: Strings): Urls {
  return [scratch.put(bytes), scratch.put(offsets), offsets.length - 1];
}

function find(
  kernels: Kernels,
  scratch: Scratch,
  urls: Urls,
  { part, name = new Uint8Array(), adjust }: Sought,
): Spans {
  const [, , rows] = urls;
  const [starts, sizes] = [scratch.reserve(4 * rows), scratch.reserve(4 * rows)];
  classes ??= Uint8Array.from({ length: 256 }, (_, byte) => classOf(byte));
  kernels.findUrlParts(
    PARTS.indexOf(part),
    ...urls,
    scratch.put(classes),
    scratch.put(name),
    name.length,
    starts,
    sizes,
  );
  const spans = {
    starts: scratch.take(Uint32Array, starts, rows),
    sizes: scratch.take(Uint32Array, sizes, rows),
  };
  adjust?.(spans);
  return spans;
}

export function findUrlParts(strings: Strings, sought: Sought): Spans {
  return run((kernels, scratch) => find(kernels, scratch, putUrls(scratch, strings), sought));
}

export function copyUrlParts(strings: Strings, sought: Sought, what: "part" | "rest"): Strings {
  return run((kernels, scratch) => {
    const urls = putUrls(scratch, strings);
    const { starts, sizes } = find(kernels, scratch, urls, sought);
    return makeStrings(scratch, starts.length, strings.bytes.length, (...target) =>
      kernels.copyUrlParts(what === "part", ...urls, scratch.put(starts), scratch.put(sizes), ...target),
    );
  });
}
