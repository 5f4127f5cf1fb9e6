/**
 * The sections of a part's index that say where the paths of a JSON column lie.
 *
 * A *listing* is about one path, and with a tag of formats/dynamic/mixed.ts it locates the Parquet column that
 * has that path's values of that tag. A large part deals its listings into several sections by the path's hash,
 * so that reading one path fetches little of the index too.
 */
import type { Part } from "../../catalog/part.ts";
import type { Block } from "../../columns/block.ts";
import { bytesOf } from "../../columns/bytes.ts";
import { ArrayColumn, type PlainColumn, TupleColumn } from "../../columns/column.ts";
import { columnOf, stringsOf, valuesOf } from "../../columns/convert.ts";
import { Float64, UInt8 } from "../../columns/types.ts";
import { positions, sum } from "../../lists.ts";
import type { Codecs } from "../../runtime.ts";
import {
  type PageEntry,
  type Pages,
  pagesFromBlock,
  pagesToBlock,
  type SectionName,
} from "../index-format.ts";

/** The kinds of section are this and the next fifteen. */
const FIRST_KIND = 32;
const MOST_SECTIONS = 16;
const PAGES_PER_SECTION = 1024;

// These tags locate no pages. They are stored, so their numbers never change.
/** Some of the path's values are in the column's own map. */
export const RARE = 0;
/** Gives only the width of a typed path. */
export const TYPED = 254;
/** The map has too many paths to list, so any may be there. */
export const UNLISTED = 255;

export interface Listing<P> {
  readonly path: string;
  readonly tag: number;
  /** The average bytes in a row once decoded: of the whole map, for RARE and UNLISTED. */
  readonly width: number;
  readonly pages: P;
}

function sectionOf(path: string, count: number, codecs: Codecs): number {
  return codecs.crc32(bytesOf(path)) % count;
}

export function directorySections(
  id: number,
  listings: readonly Listing<readonly PageEntry[]>[],
  codecs: Codecs,
): [SectionName, Block][] {
  const size = sum(listings.map(({ pages }) => 1 + pages.length));
  const count = Math.min(MOST_SECTIONS, Math.ceil(size / PAGES_PER_SECTION));
  const homes = listings.map(({ path }) => sectionOf(path, count, codecs));
  return positions(0, count).map((section) => [
    [FIRST_KIND + section, id],
    listingsToBlock(listings.filter(({ tag }, i) => tag === UNLISTED || homes[i] === section)),
  ]);
}

export function isDirectory([kind]: SectionName): boolean {
  return kind >= FIRST_KIND && kind < FIRST_KIND + MOST_SECTIONS;
}

/** The sections that have a path's listings, or else all those of the column. */
export function directoryOf(part: Part, id: number, path: string | undefined, codecs: Codecs): SectionName[] {
  const all = part.sections
    .map(([kind, subject]): SectionName => [kind, subject])
    .filter((name) => isDirectory(name) && name[1] === id);
  return path === undefined || all.length <= 1 ? all : [all[sectionOf(path, all.length, codecs)]];
}

function listingsToBlock(listings: readonly Listing<readonly PageEntry[]>[]): Block {
  const entries = pagesToBlock(listings.flatMap(({ pages }) => pages));
  const offsets = new Uint32Array(listings.length + 1);
  for (const [i, { pages }] of listings.entries()) offsets[i + 1] = offsets[i] + pages.length;
  const columns = [
    stringsOf(listings.map(({ path }) => path)),
    columnOf(
      UInt8,
      listings.map(({ tag }) => tag),
    ),
    columnOf(
      Float64,
      listings.map(({ width }) => width),
    ),
    new ArrayColumn(new TupleColumn(entries.columns as PlainColumn[], entries.rows), offsets),
  ];
  return { rows: listings.length, columns };
}

export function listingsIn(
  { columns }: Block,
  isWanted: (path: string, tag: number) => boolean,
): Listing<Pages>[] {
  const [paths, tags, widths] = columns.slice(0, 3).map(valuesOf) as [string[], number[], number[]];
  return positions(0, paths.length)
    .filter((i) => isWanted(paths[i], tags[i]))
    .map((i) => {
      const { fields, length } = (columns[3] as ArrayColumn).slice(i, i + 1).elements as TupleColumn;
      return {
        path: paths[i],
        tag: tags[i],
        width: widths[i],
        pages: pagesFromBlock({ rows: length, columns: fields }),
      };
    });
}
