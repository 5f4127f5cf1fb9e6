/** Looks up in a part's index where the pages of chosen granules lie. */

import { type Part, partName } from "../catalog/part.ts";
import { BLOCK_ROWS, type Block } from "../columns/block.ts";
import { equalRuns, positions } from "../lists.ts";
import type { Codecs } from "../runtime.ts";
import {
  GRANULES,
  granulesFromBlock,
  PAGES,
  type Pages,
  pagesFromBlock,
  type SectionName,
} from "./index-format.ts";
import { type PartIndex, readIndex } from "./index-reader.ts";
import { keyRangesOf } from "./key-ranges.ts";
import { type ColumnOrigin, originsIn } from "./part-columns.ts";
import { cacheKey, dataKey } from "./part-files.ts";
import { type ColumnRead, type LeafRead, type PartRead, partRead } from "./part-read.ts";
import { type Located, locateJson, sectionsOfJson } from "./paths/locate.ts";
import type { StorageContext, StoredColumn, TableLayout } from "./table.ts";
import type { PartLabel } from "./virtual-columns.ts";

/** A guess, for sizing blocks. */
const COMPUTED_WIDTH = 8;

export interface ChosenGranules {
  readonly part: Part;
  readonly index: PartIndex;
  /** Ascending. */
  readonly granules: readonly number[];
  readonly origins: readonly ColumnOrigin[];
}

export function labelOf(part: Part): PartLabel {
  return { id: part.id, name: partName(part), partitionId: part.partitionId, partition: part.partition };
}

/** Chooses every granule, and fetches the sections that locate the columns along with `others`. */
export async function openPart(
  layout: TableLayout,
  part: Part,
  columns: readonly StoredColumn[],
  others: readonly SectionName[],
  context: StorageContext,
): Promise<ChosenGranules> {
  const origins = originsIn(part, columns, layout, context);
  const pages = origins.flatMap((origin): SectionName[] => {
    if ("json" in origin) return sectionsOfJson(part, origin.json, context.codecs);
    return "id" in origin ? [[PAGES, origin.id]] : [];
  });
  const sections: SectionName[] = columns.length > 0 ? [[GRANULES, 0], ...pages, ...others] : [];
  const index = await readIndex(layout.prefix, part, sections, context);
  return { part, index, granules: positions(0, part.granules), origins };
}

/**
 * With the part's `marks`, the reads get key ranges. Also hands the index's copies of dictionary pages to the
 * cache, where the reader looks first.
 */
export function locateGranules(
  prefix: string,
  opened: ChosenGranules,
  { cache, codecs }: StorageContext,
  marks?: Block,
): PartRead[] {
  const { part, index, granules } = opened;
  const { rows, groups } = granulesFromBlock(index(GRANULES, 0) as Block);
  const starts = new Float64Array(rows.length);
  for (let i = 1; i < rows.length; i++) starts[i] = starts[i - 1] + rows[i - 1];
  const entriesPerLeaf = rows.length + groups[rows.length - 1] + 1;
  const columns = locateColumns(opened, codecs);

  const keepCopy = ({ copies, offsets }: Pages, entry: number): void => {
    const copy = copies.bytes.slice(copies.offsets[entry], copies.offsets[entry + 1]);
    if (copy.length > 0) cache.set(cacheKey(dataKey(prefix, part.id), offsets[entry]), copy, copy.length);
  };

  return Array.from(equalRuns(granules.map((granule) => groups[granule])), ([start, end]) => {
    const chosen = granules.slice(start, end);
    const group = groups[chosen[0]];
    const firstOfGroup = groups.indexOf(group);
    const locateColumn = (column: Located): ColumnRead => {
      if ("computation" in column) return { ...column, leaves: [] };
      const { width, pages } = column;
      const leaves: LeafRead[] = [];
      // Each earlier row group has put one dictionary entry in front of this one's.
      for (let base = group; base < pages.offsets.length; base += entriesPerLeaf) {
        leaves.push(locateLeaf(pages, base + firstOfGroup, base + 1, chosen));
        keepCopy(pages, base + firstOfGroup);
      }
      return { width, leaves };
    };
    return partRead({
      part: labelOf(part),
      starts: chosen.map((granule) => starts[granule]),
      sizes: chosen.map((granule) => rows[granule]),
      columns: columns.map(locateColumn),
      keyRanges: marks && keyRangesOf(marks, chosen),
    });
  });
}

/** One for each origin, and then those that JSON columns are put together from. */
function locateColumns({ part, index, origins }: ChosenGranules, codecs: Codecs): Located[] {
  const widths = new Map(part.columns.map(([id, width]) => [id, width]));
  const inputs: Located[] = [];
  const addInput = (input: Located): number => origins.length + inputs.push(input) - 1;
  const own = origins.map((origin): Located => {
    if ("json" in origin) return locateJson(part, origin.json, index, codecs, addInput);
    if ("computation" in origin) return { ...origin, width: COMPUTED_WIDTH };
    return { width: widths.get(origin.id) ?? 0, pages: pagesFromBlock(index(PAGES, origin.id) as Block) };
  });
  return [...own, ...inputs];
}

/** The page of granule g is at entry `shift + g`. */
function locateLeaf(
  { offsets, lengths, checksums }: Pages,
  dictionary: number,
  shift: number,
  granules: readonly number[],
): LeafRead {
  const pages: number[] = [];
  for (const granule of granules) {
    pages.push(offsets[shift + granule], lengths[shift + granule], checksums[shift + granule]);
  }
  if (lengths[dictionary] === 0) return { pages };
  const [offset, length, checksum] = [offsets[dictionary], lengths[dictionary], checksums[dictionary]];
  return { dictionary: { offset, length, checksum }, pages };
}

/** Every row of a part and no stored column. That needs no index, so the granules are made up. */
export function rowsOnly(part: Part): PartRead {
  const starts = Array.from({ length: Math.ceil(part.rows / BLOCK_ROWS) }, (_, i) => i * BLOCK_ROWS);
  const sizes = starts.map((start) => Math.min(BLOCK_ROWS, part.rows - start));
  return partRead({ part: labelOf(part), starts, sizes, columns: [] });
}
