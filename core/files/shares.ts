/** Deals files, and the row groups of large Parquet files, to scan tasks. */
import { runsUpTo, sum } from "../lists.ts";
import { isReadByRanges } from "./contents.ts";
import type { FileRead, FileSource } from "./source.ts";

/** Opening a file costs about as much as reading this much of one. */
const OPENING_BYTES = 64 << 10;

export function bytesToRead(reads: readonly FileRead[]): number {
  return sum(reads.map(weightOf));
}

function weightOf({ file: { size = 0 }, share = [0, size] }: FileRead): number {
  return OPENING_BYTES + share[1] - share[0];
}

export function canBeSplit(source: FileSource, reads: readonly FileRead[]): boolean {
  return reads.length > 1 || reads.some(({ file }) => isReadByRanges(source, file));
}

/** About `count` lists, which keep the rows in order. */
export function splitFileReads(source: FileSource, reads: readonly FileRead[], count: number): FileRead[][] {
  const target = Math.ceil(bytesToRead(reads) / count);
  const pieces = reads.flatMap((read): FileRead[] => {
    const { size = 0 } = read.file;
    const shares = isReadByRanges(source, read.file) ? Math.round(size / target) : 1;
    if (shares <= 1) return [read];
    const cut = (i: number): number => Math.floor((size * i) / shares);
    return Array.from({ length: shares }, (_, i) => ({ ...read, share: [cut(i), cut(i + 1)] }));
  });
  return Array.from(runsUpTo(pieces.map(weightOf), target), ([start, end]) => pieces.slice(start, end));
}
