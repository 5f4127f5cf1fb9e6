/** Collects a part's index while its row groups are written. */

import type { NewPart, PartColumn } from "../catalog/part.ts";
import { type Block, concatBlocks, takeRows } from "../columns/block.ts";
import { byteStringOf } from "../columns/bytes.ts";
import { plain } from "../columns/column.ts";
import type { ChunkPages } from "../parquet/writer.ts";
import type { ByteRange } from "../store/object-store.ts";
import { type Bound, boundsOf, granuleBounds, hasMinMax, partBound } from "./bounds.ts";
import {
  boundsToBlock,
  encodeIndex,
  GRANULES,
  granulesToBlock,
  INDEX_FORMAT,
  MARKS,
  MIN_MAX,
  NO_DICTIONARY,
  PAGES,
  type PageEntry,
  pagesToBlock,
  type SectionName,
  SKIP,
} from "./index-format.ts";
import { compileKey } from "./key.ts";
import { plainBytes } from "./sizes.ts";
import { entryMaker } from "./skip/sections.ts";
import type { StorageContext, StoredColumn, TableLayout } from "./table.ts";

const LARGEST_COPIED_DICTIONARY = 4 << 10;

interface ColumnIndex extends StoredColumn {
  readonly bounds: Bound[];
  readonly leaves: PageEntry[][];
  bytes: number;
}

interface SkipSection {
  readonly id: number;
  readonly makeEntries: ReturnType<typeof entryMaker>;
  /** A block for each row group. */
  readonly entries: Block[];
}

export interface WrittenGroup {
  readonly block: Block;
  readonly granuleEnds: readonly number[];
  /** For each column, for each leaf. */
  readonly chunks: readonly (readonly ChunkPages[])[];
  bytesAt(range: ByteRange): Uint8Array;
}

export type IndexSummary = Omit<NewPart, "id" | "partitionId" | "partition" | "dataBytes">;

export class IndexBuilder {
  readonly #context: StorageContext;
  readonly #primaryKeyOf: (block: Block, rows: Uint32Array) => Block;
  readonly #columns: ColumnIndex[];
  readonly #skips: SkipSection[];
  readonly #granuleRows: number[] = [];
  readonly #granuleGroups: number[] = [];
  /** A block for each row group. */
  readonly #marks: Block[] = [];
  #lastKey?: Block;
  #rows = 0;

  constructor(layout: TableLayout, context: StorageContext) {
    const { columns, sortingKey, primaryKeyLength, indexes = [] } = layout;
    const evaluate = compileKey(sortingKey.slice(0, primaryKeyLength), layout, context);
    this.#context = context;
    this.#primaryKeyOf = (block, rows) => ({
      rows: rows.length,
      columns: evaluate(takeRows(block, rows)).map(plain),
    });
    this.#columns = columns.map((column) => ({ ...column, bounds: [], leaves: [], bytes: 0 }));
    this.#skips = indexes.map((index) => ({
      id: index.id,
      makeEntries: entryMaker(index, layout, context),
      entries: [],
    }));
  }

  add(group: WrittenGroup): void {
    const { block, granuleEnds } = group;
    const starts = Uint32Array.from([0, ...granuleEnds.slice(0, -1)]);
    for (const [i, end] of granuleEnds.entries()) {
      this.#granuleRows.push(end - starts[i]);
      this.#granuleGroups.push(this.#marks.length);
    }
    this.#marks.push(this.#primaryKeyOf(block, starts));
    this.#lastKey = this.#primaryKeyOf(block, Uint32Array.of(block.rows - 1));
    this.#rows += block.rows;
    for (const { entries, makeEntries } of this.#skips) entries.push(makeEntries(block, granuleEnds));

    for (const [i, column] of this.#columns.entries()) {
      const values = block.columns[i];
      column.bytes += plainBytes(values);
      const bounds = hasMinMax(column.type) ? granuleBounds(column.type, values, granuleEnds) : [];
      for (const bound of bounds) column.bounds.push(bound);
      for (const [leaf, chunk] of group.chunks[i].entries()) {
        column.leaves[leaf] ??= [];
        column.leaves[leaf].push(dictionaryEntry(chunk, group), ...chunk.pages);
      }
    }
  }

  /** Needs at least one row group. */
  finish(more: readonly [SectionName, Block][]): { bytes: Uint8Array; summary: IndexSummary } {
    const { bytes, sections } = encodeIndex([...this.#contents(), ...more], this.#context.codecs);
    const columns = this.#columns.map(({ id, type, bytes, bounds }): PartColumn => {
      const width = Math.ceil(bytes / this.#rows);
      return hasMinMax(type) ? [id, width, ...partBound(type, bounds)] : [id, width];
    });
    const sizes = { rows: this.#rows, granules: this.#granuleRows.length, indexBytes: bytes.length };
    return { bytes, summary: { ...sizes, format: INDEX_FORMAT, columns, sections } };
  }

  #contents(): [SectionName, Block][] {
    const rows = Uint32Array.from(this.#granuleRows);
    const groups = Uint32Array.from(this.#granuleGroups);
    const contents: [SectionName, Block][] = [
      [[GRANULES, 0], granulesToBlock({ rows, groups })],
      [[MARKS, 0], concatBlocks([...this.#marks, this.#lastKey as Block])],
    ];
    for (const { id, type, bounds } of this.#columns) {
      if (hasMinMax(type)) contents.push([[MIN_MAX, id], boundsToBlock(boundsOf(type, bounds))]);
    }
    for (const { id, leaves } of this.#columns) contents.push([[PAGES, id], pagesToBlock(leaves.flat())]);
    for (const { id, entries } of this.#skips) contents.push([[SKIP, id], concatBlocks(entries)]);
    return contents;
  }
}

function dictionaryEntry({ dictionary, pages }: ChunkPages, group: WrittenGroup): PageEntry {
  if (!dictionary) return NO_DICTIONARY;
  // A lone page lies right behind its dictionary, so one request fetches both anyway.
  if (pages.length === 1 || dictionary.length > LARGEST_COPIED_DICTIONARY) return dictionary;
  return { ...dictionary, copy: byteStringOf(group.bytesAt(dictionary)) };
}
