/** The four ways in which searches compare strings. Each folds both sides and then compares bytes. */
import { byteStringOf, byteStringToText, bytesOf, textToByteString } from "../../../columns/bytes.ts";
import { type Column, mapEntriesOf, plain, StringColumn } from "../../../columns/column.ts";
import { valuesOf } from "../../../columns/convert.ts";
import { changeCase, isAscii } from "../../../kernels/string-edit.ts";
import { findSubstring } from "../../../kernels/string-search.ts";
import { characterEnd, countCharacters } from "./characters.ts";

export interface Comparison {
  readonly suffix: string;
  /** A sentence for summaries. */
  readonly note: string;
  readonly caseless: boolean;
  readonly isUtf8: boolean;
}

export const COMPARISONS: readonly Comparison[] = [
  { suffix: "", note: "", caseless: false, isUtf8: false },
  {
    suffix: "CaseInsensitive",
    note: " It ignores the case of ASCII letters.",
    caseless: true,
    isUtf8: false,
  },
  { suffix: "UTF8", note: " It works in code points.", caseless: false, isUtf8: true },
  {
    suffix: "CaseInsensitiveUTF8",
    note: " It works in code points and ignores case.",
    caseless: true,
    isUtf8: true,
  },
];

/** Every character stays where it was, so positions in the result hold for the original. */
export function folded(column: Column, { caseless, isUtf8 }: Comparison): Column {
  if (!caseless) return column;
  return mapEntriesOf(column, (entries) => {
    const { bytes, offsets } = entries as StringColumn;
    const strings = new StringColumn(changeCase(bytes, "lower"), offsets);
    if (isUtf8 && !isAscii(bytes)) lowerWideLetters(strings);
    return strings;
  });
}

/** Works in place, and so leaves the few letters whose lower case has another size. */
function lowerWideLetters({ bytes, offsets, length }: StringColumn): void {
  const lowered = new Map<number, Uint8Array>();
  for (let row = 0, at = 0; row < length; row++) {
    for (; at < offsets[row + 1]; at++) {
      if (bytes[at] < 0xc0) continue;
      const end = Math.min(characterEnd(bytes, at, offsets[row + 1]), at + 4);
      let key = 0;
      for (let i = at; i < end; i++) key = (key << 8) | bytes[i];
      const letter = lowered.get(key) ?? lowerLetter(byteStringOf(bytes, at, end));
      lowered.set(key, letter);
      for (let i = at; i < end; i++) bytes[i] = letter[i - at];
    }
  }
}

function lowerLetter(letter: string): Uint8Array {
  const lower = textToByteString(byteStringToText(letter).toLowerCase());
  return bytesOf(lower.length === letter.length ? lower : letter);
}

/**
 * For each row, the position from 1 at which its needle first occurs, or 0. Both columns are folded
 * already. `starts` are the positions at which to begin, in the comparison's units as the results are.
 */
export function positionsOf(
  haystacks: Column,
  needles: Column,
  { isUtf8 }: Comparison,
  starts?: readonly number[],
): Uint32Array {
  const strings = plain(haystacks) as StringColumn;
  const { bytes, offsets } = strings;
  const skips = starts?.map((start, row) => (isUtf8 ? bytesBefore(strings, row, start) : start - 1));
  const positions =
    needles.kind === "const" && !skips
      ? findSubstring(strings, (needles.single as StringColumn).bytes)
      : findEach(valuesOf(strings) as string[], valuesOf(needles) as string[], skips);
  if (!isUtf8) return positions;
  return positions.map(
    (position, row) => position && 1 + countCharacters(bytes, offsets[row], offsets[row] + position - 1),
  );
}

function findEach(
  haystacks: readonly string[],
  needles: readonly string[],
  skips?: readonly number[],
): Uint32Array {
  return new Uint32Array(haystacks.length).map((_, row) => {
    const skip = skips?.[row] ?? 0;
    return skip > haystacks[row].length ? 0 : haystacks[row].indexOf(needles[row], skip) + 1;
  });
}

/** More than the row has, if the position is beyond the place after its last character. */
function bytesBefore({ bytes, offsets }: StringColumn, row: number, position: number): number {
  const end = offsets[row + 1];
  let at = offsets[row];
  for (let i = 1; i < position && at <= end; i++) at = characterEnd(bytes, at, end);
  return at - offsets[row];
}
