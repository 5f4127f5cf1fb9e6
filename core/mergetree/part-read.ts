/** What to read, as plain data: worked out at the coordinator, so that a task never opens an index. */

import { columnsUsed, type Expr } from "../builtins/expr.ts";
import type { Field } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import { equalRuns, groupedBy, sum } from "../lists.ts";
import type { CheckedRange } from "./part-files.ts";
import type { Assembly } from "./paths/assemble.ts";
import type { StoredColumn, TableLayout } from "./table.ts";
import type { PartLabel } from "./virtual-columns.ts";

export interface Scan {
  readonly layout: TableLayout;
  /** What the scan puts out. */
  readonly columns: readonly Field[];
  /** Over stored and virtual columns, by name. */
  readonly filter?: Expr;
}

/** Some granules of one row group, in ascending order. */
export interface PartRead {
  readonly part: PartLabel;
  readonly rows: number;
  /** The stored size of the pages and their dictionaries. */
  readonly bytes: number;
  /** For each granule, its first row in the part and its row count. */
  readonly starts: readonly number[];
  readonly sizes: readonly number[];
  /** For each of `storedColumns(scan)`, and then for any others that those are computed from. */
  readonly columns: readonly ColumnRead[];
  /** For each granule, under FINAL. See key-ranges.ts. */
  readonly keyRanges?: readonly KeyRange[];
}

/** Of the first column of the primary key, with both ends included. */
export type KeyRange = readonly [low: Value, high: Value];

export interface ColumnRead {
  /** The average size of a decoded value. */
  readonly width: number;
  /** Empty if the column is computed. */
  readonly leaves: readonly LeafRead[];
  readonly computation?: Computation;
}

/** For a column that the part does not hold as it is now (see part-columns.ts), or holds in pieces. */
export type Computation = { readonly inputs: readonly Source[] } & (
  | { readonly expr: Expr }
  | { readonly assembly: Assembly }
);

/** A column of a scan. `position` is its place among the read's columns, and undefined for a virtual one. */
export interface Source extends Field {
  readonly position?: number;
}

export interface LeafRead {
  readonly dictionary?: CheckedRange;
  /** For each granule in turn: its page's offset, length and checksum. */
  readonly pages: readonly number[];
}

/** The stored columns that a scan puts out or filters by. */
export function storedColumns({ layout, columns, filter }: Scan): StoredColumn[] {
  const names = columnsUsed(filter ? [filter] : []);
  for (const { name } of columns) names.add(name);
  return layout.columns.filter(({ name }) => names.has(name));
}

export function byPart(reads: readonly PartRead[]): PartRead[][] {
  // A part that was attached twice has one id, and two names.
  return groupedBy(reads, ({ part }) => `${part.id} ${part.name}`);
}

export function pageOf({ pages }: LeafRead, granule: number): CheckedRange {
  return { offset: pages[3 * granule], length: pages[3 * granule + 1], checksum: pages[3 * granule + 2] };
}

/** The stored size of each granule's pages. */
export function granuleBytes({ sizes, columns }: Pick<PartRead, "sizes" | "columns">): number[] {
  const bytes = sizes.map(() => 0);
  for (const { pages } of columns.flatMap(({ leaves }) => leaves)) {
    for (let granule = 0; granule < bytes.length; granule++) bytes[granule] += pages[3 * granule + 1];
  }
  return bytes;
}

/** Fills in the totals. */
export function partRead(read: Omit<PartRead, "rows" | "bytes">): PartRead {
  const dictionaries = read.columns.flatMap(({ leaves }) =>
    leaves.map((leaf) => leaf.dictionary?.length ?? 0),
  );
  return { ...read, rows: sum(read.sizes), bytes: sum(granuleBytes(read)) + sum(dictionaries) };
}

/** Keeps the granules from position `start` up to `end`. */
export function sliceRead(read: PartRead, start: number, end: number): PartRead {
  if (start === 0 && end === read.sizes.length) return read;
  const sliceLeaf = (leaf: LeafRead): LeafRead => ({ ...leaf, pages: leaf.pages.slice(3 * start, 3 * end) });
  return partRead({
    part: read.part,
    starts: read.starts.slice(start, end),
    sizes: read.sizes.slice(start, end),
    columns: read.columns.map((column) => ({ ...column, leaves: column.leaves.map(sliceLeaf) })),
  });
}

/** Cuts reads, at granules and keeping their order, into at most `count` runs of similar size. */
export function splitReads(reads: readonly PartRead[], count: number): PartRead[][] {
  const needsBytes = reads.some(({ bytes }) => bytes > 0);
  const weights = reads.map((read) => (needsBytes ? granuleBytes(read) : read.sizes));
  const share = sum(weights.map(sum)) / count;
  const runs: PartRead[][] = Array.from({ length: count }, () => []);
  let before = 0;
  for (const [i, read] of reads.entries()) {
    // A granule goes to the run in which its middle falls.
    const owners = weights[i].map((weight) => {
      before += weight;
      return Math.min(count - 1, Math.floor((before - weight / 2) / share));
    });
    for (const [start, end] of equalRuns(owners)) runs[owners[start]].push(sliceRead(read, start, end));
  }
  return runs.filter((run) => run.length > 0);
}
