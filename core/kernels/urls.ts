/** Finding the parts of URLs. */
import { sharedKernels } from "./machine.ts";
import type { Spans, Strings } from "./operand.ts";

const run = sharedKernels<{
  findUrlParts(
    part: number,
    ...urls: [bytes: number, offsets: number, rows: number, ...Sought, starts: number, sizes: number]
  ): void;
}>();

type Sought = [classes: number, name: number, nameSize: number];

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

/** A part that is missing is an empty span within its row. */
export function findUrlParts(
  { bytes, offsets }: Strings,
  part: UrlPart,
  name: Uint8Array = new Uint8Array(),
): Spans {
  const rows = offsets.length - 1;
  classes ??= Uint8Array.from({ length: 256 }, (_, byte) => classOf(byte));
  const table = classes;
  return run((kernels, scratch) => {
    const [starts, sizes] = [scratch.reserve(4 * rows), scratch.reserve(4 * rows)];
    const sought: Sought = [scratch.put(table), scratch.put(name), name.length];
    kernels.findUrlParts(
      PARTS.indexOf(part),
      scratch.put(bytes),
      scratch.put(offsets),
      rows,
      ...sought,
      starts,
      sizes,
    );
    return { starts: scratch.take(Uint32Array, starts, rows), sizes: scratch.take(Uint32Array, sizes, rows) };
  });
}
