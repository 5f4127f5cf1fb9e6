/** Escaping and joining strings, which is most of what printing a text format is. */
import { type Scratch, sharedKernels } from "./machine.ts";
import type { Strings } from "./operand.ts";
import { checkOffset } from "./select.ts";

const run = sharedKernels<{
  escapedSize(bytes: number, size: number, table: number): number;
  escapeStrings(bytes: number, offsets: number, count: number, table: number, ...target: Target): void;
  codedStringsSize(offsets: number, codes: number, count: number): number;
  joinTextPieces(pieces: number, width: number, count: number, ...target: Target): void;
  joinTextLists(...args: [...items: Target, lists: number, count: number, ...marks: Target, ...Target]): void;
}>();

/** The addresses of those buffers. */
export type Target = [bytes: number, offsets: number];

/** Has `fill` write `count` strings of at most `room` bytes in all, and every offset but the first. */
export function makeStrings(
  scratch: Scratch,
  count: number,
  room: number,
  fill: (...target: Target) => void,
): Strings {
  checkOffset(room);
  const target: Target = [scratch.reserve(room), scratch.reserve(4 * (count + 1))];
  fill(...target);
  const offsets = scratch.take(Uint32Array, target[1], count + 1);
  offsets[0] = 0;
  return { bytes: scratch.take(Uint8Array, target[0], offsets[count]), offsets };
}

const put = (scratch: Scratch, { bytes, offsets }: Strings): Target => [
  scratch.put(bytes),
  scratch.put(offsets),
];

/** `replace` gives the two to seven characters that stand for a byte, if it needs escaping. */
export function escapeTable(replace: (character: string) => string | undefined): Uint8Array {
  const table = new Uint8Array(8 * 256);
  for (let byte = 0; byte < 256; byte++) {
    const character = String.fromCharCode(byte);
    const text = replace(character) ?? character;
    for (let i = 0; i < text.length; i++) table[8 * byte + i] = text.charCodeAt(i);
    table[8 * byte + 7] = text.length;
  }
  return table;
}

export function escapeStrings(strings: Strings, table: Uint8Array): Strings {
  return run((kernels, scratch) => {
    const [bytes, offsets] = put(scratch, strings);
    const entries = scratch.put(table);
    const size = kernels.escapedSize(bytes, strings.bytes.length, entries);
    if (size === strings.bytes.length) return strings;
    const count = strings.offsets.length - 1;
    return makeStrings(scratch, count, size, (...target) =>
      kernels.escapeStrings(bytes, offsets, count, entries, ...target),
    );
  });
}

/** Each row takes the string that its code names, or else its own. A lone string serves every row. */
export interface Piece {
  readonly strings: Strings;
  readonly codes?: Uint32Array;
}

/** For each of `count` rows, its pieces end to end. */
export function joinPieces(pieces: readonly Piece[], count: number): Strings {
  return run((kernels, scratch) => {
    let size = 0;
    const words = pieces.flatMap(({ strings, codes }) => {
      const [bytes, offsets] = put(scratch, strings);
      const coded = codes ? scratch.put(codes) : 0;
      const isConstant = strings.offsets.length === 2;
      if (coded) size += kernels.codedStringsSize(offsets, coded, count);
      else size += strings.bytes.length * (isConstant ? count : 1);
      return [bytes, offsets, coded, isConstant ? 0 : -1];
    });
    const table = scratch.put(new Int32Array(words));
    return makeStrings(scratch, count, size, (...target) =>
      kernels.joinTextPieces(table, pieces.length, count, ...target),
    );
  });
}

/** `marks` holds three strings: what opens a list, what parts its items, and what closes it. */
export function joinLists(items: Strings, listOffsets: Uint32Array, marks: Strings): Strings {
  return run((kernels, scratch) => {
    const count = listOffsets.length - 1;
    const separatorSize = marks.offsets[2] - marks.offsets[1];
    const room = items.bytes.length + listOffsets[count] * separatorSize + count * marks.bytes.length;
    const lists = scratch.put(listOffsets);
    return makeStrings(scratch, count, room, (...target) =>
      kernels.joinTextLists(...put(scratch, items), lists, count, ...put(scratch, marks), ...target),
    );
  });
}
