/**
 * The index of a part, format 1.
 *
 * The object is eight bytes of header (`GRIX` and the version as a 32-bit little-endian word) and then
 * its sections, end to end. The snapshot lists their kinds, lengths and checksums, so a reader fetches
 * just those that it needs. Each is a binary block (columns/binary.ts) with these columns:
 *
 * | Kind     | Subject   | A row for each                  | Columns                                         |
 * |----------|-----------|---------------------------------|-------------------------------------------------|
 * | GRANULES | 0         | granule                         | rows u32, row group u32                         |
 * | MARKS    | 0         | granule, and one more           | the primary key of its first row; of the last   |
 * | MIN_MAX  | column id | granule                         | flags u8, low, high (see bounds.ts)             |
 * | PAGES    | column id | page, by leaf and by row group  | offset f64, length u32, CRC-32 u32, copy string |
 * | SKIP     | index id  | entry of a skip index           | granules u32, then its summary (see skip/)      |
 *
 * In PAGES every row group starts with its dictionary page, of length 0 if it has none. A small one is
 * copied there, so that a point query needs one request for a column and not two.
 *
 * paths/directory.ts describes the kinds from 32 to 47, which JSON columns have.
 *
 * A reader ignores kinds that it does not know, so more can be added without a new version. A column or a
 * skip index that is newer than the part has no sections.
 */
import type { Section } from "../catalog/part.ts";
import { encodeBlock } from "../columns/binary.ts";
import type { Block } from "../columns/block.ts";
import { bytesOf, concatBytes, wordBytes } from "../columns/bytes.ts";
import { NumberColumn, type PlainColumn, type StringColumn } from "../columns/column.ts";
import { stringsOf } from "../columns/convert.ts";
import type { Codecs } from "../runtime.ts";
import type { Bounds } from "./bounds.ts";
import type { CheckedRange } from "./part-files.ts";

export const INDEX_FORMAT = 1;
export const INDEX_HEADER_BYTES = 8;

export const GRANULES = 0;
export const MARKS = 1;
export const MIN_MAX = 2;
export const PAGES = 3;
export const SKIP = 4;

export type SectionName = readonly [kind: number, subject: number];

export interface Granules {
  readonly rows: Uint32Array;
  readonly groups: Uint32Array;
}

export interface PageEntry extends CheckedRange {
  /** A byte string. */
  readonly copy?: string;
}

export const NO_DICTIONARY: PageEntry = { offset: 0, length: 0, checksum: 0 };

export interface Pages {
  readonly offsets: Float64Array;
  readonly lengths: Uint32Array;
  readonly checksums: Uint32Array;
  readonly copies: StringColumn;
}

export function encodeIndex(
  contents: readonly (readonly [SectionName, Block])[],
  codecs: Codecs,
): { bytes: Uint8Array; sections: Section[] } {
  const bodies = contents.map(([, block]) => encodeBlock(block));
  return {
    bytes: concatBytes([bytesOf("GRIX"), wordBytes(INDEX_FORMAT), ...bodies]),
    sections: contents.map(([name], i) => [...name, bodies[i].length, codecs.crc32(bodies[i])]),
  };
}

export function granulesToBlock({ rows, groups }: Granules): Block {
  return { rows: rows.length, columns: [new NumberColumn(rows), new NumberColumn(groups)] };
}

export function granulesFromBlock(block: Block): Granules {
  return { rows: numbersAt(block, 0), groups: numbersAt(block, 1) };
}

export function boundsToBlock({ flags, low, high }: Bounds): Block {
  return { rows: flags.length, columns: [new NumberColumn(flags), low, high] };
}

export function boundsFromBlock(block: Block): Bounds {
  const [, low, high] = block.columns as readonly PlainColumn[];
  return { flags: numbersAt(block, 0), low, high };
}

export function pagesToBlock(entries: readonly PageEntry[]): Block {
  const columns = [
    new NumberColumn(Float64Array.from(entries, ({ offset }) => offset)),
    new NumberColumn(Uint32Array.from(entries, ({ length }) => length)),
    new NumberColumn(Uint32Array.from(entries, ({ checksum }) => checksum)),
    stringsOf(entries.map(({ copy }) => copy ?? "")),
  ];
  return { rows: entries.length, columns };
}

export function pagesFromBlock(block: Block): Pages {
  return {
    offsets: numbersAt(block, 0),
    lengths: numbersAt(block, 1),
    checksums: numbersAt(block, 2),
    copies: block.columns[3] as StringColumn,
  };
}

function numbersAt<T>(block: Block, position: number): T {
  return (block.columns[position] as NumberColumn).values as T;
}
