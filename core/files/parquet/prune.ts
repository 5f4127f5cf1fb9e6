/**
 * Chooses the rows of a Parquet file that a filter may keep: row groups by their statistics and Bloom filters,
 * then pages by the page index.
 *
 * Invariant: a row is dropped only when it cannot pass. The file describes its values in its own types, so the
 * filter is rewritten over those, with the conversions spelled out, and pruning/condition.ts judges it as it
 * would any other. Where NULL is read as a default, a run of rows that may hold one says nothing.
 */
import { castExpr } from "../../builtins/call.ts";
import { columnExpr, columnsUsed, type Expr, rewriteExpr } from "../../builtins/expr.ts";
import { StringColumn } from "../../columns/column.ts";
import { baseType, type DataType, type Field, isNullable, nullable, sameType } from "../../columns/types.ts";
import * as bounds from "../../mergetree/bounds.ts";
import { type Condition, compileCondition, orNothing } from "../../mergetree/pruning/condition.ts";
import type { SummaryTest } from "../../mergetree/skip/method.ts";
import { compileNeeds } from "../../mergetree/skip/needs.ts";
import type { FoundColumn, GroupRows } from "../../parquet/foreign/file-reader.ts";
import {
  bloomHash,
  bloomMayHold,
  readPageLocations,
  readPageStatistics,
  type Statistics,
} from "../../parquet/foreign/indexes.ts";
import { joinRanges, type RowRange } from "../../parquet/foreign/row-ranges.ts";
import type { FileLeaf } from "../../parquet/foreign/schema.ts";
import type { FileContext } from "../source.ts";
import { type RemoteFile, rangeAt } from "./remote-file.ts";

const MOST_VALUES_SOUGHT = 1000;

/** A column of the filter that is one flat leaf of the file. Its type is the file's, with the reader's NULLs. */
interface Key extends Field {
  readonly leaf: FileLeaf;
}

/** Serves every file whose columns are laid out alike. */
export class Pruner {
  readonly #keys: readonly Key[];
  readonly #settings: FileContext["settings"];
  readonly #condition?: Condition;
  readonly #needs?: SummaryTest;
  /** The positions of the keys whose Bloom filters `#needs` looks at. */
  readonly #sought = new Set<number>();

  constructor(filter: Expr, wanted: readonly Field[], found: readonly FoundColumn[], context: FileContext) {
    const used = columnsUsed([filter]);
    const conversions = new Map<string, Expr>();
    this.#settings = context.settings;
    this.#keys = found.flatMap(({ name, shape: leaf }) => {
      if (!used.has(name) || leaf.kind !== "leaf" || leaf.definition !== Number(leaf.isNullable)) return [];
      const { type } = wanted.find((field) => field.name === name) as Field;
      const key = { name, leaf, type: keyType(leaf.storage.type, type) };
      const conversion = orNothing(() => castExpr(columnExpr(key), type, context));
      if (conversion) conversions.set(name, conversion);
      return conversion ? [key] : [];
    });
    const own = rewriteExpr(filter, (each) =>
      each.kind === "column" ? conversions.get(each.name) : undefined,
    );
    const exprs = this.#keys.map(columnExpr);
    this.#condition = compileCondition(own, exprs, context);
    this.#needs = compileNeeds(own, exprs, context, {
      like: () => undefined,
      oneOf: (key, values) => {
        if (values.length > MOST_VALUES_SOUGHT) return undefined;
        const hashes = values.map((value) => bloomHash(this.#keys[key].leaf.storage, value));
        if (!hashes.every((hash) => hash !== undefined)) return undefined;
        this.#sought.add(key);
        return ({ columns }) =>
          Uint8Array.of(Number(bloomMayHold((columns[key] as StringColumn).bytes, hashes)));
      },
    });
  }

  byStatistics({ parquet }: RemoteFile, groups: readonly GroupRows[]): readonly GroupRows[] {
    if (!this.#settings.input_format_parquet_filter_push_down || groups.length === 0) return groups;
    const mask = this.#test(groups.length, ({ leaf }) =>
      groups.map(({ group }) => parquet.statistics.of(group, leaf.index, leaf.storage)),
    );
    return groups.filter((_, i) => mask[i]);
  }

  async passesBloomFilters({ parquet, readRanges }: RemoteFile, { group }: GroupRows): Promise<boolean> {
    if (!this.#needs || !this.#settings.input_format_parquet_bloom_filter_push_down) return true;
    const ranges = this.#keys.map((key, i) => {
      const { index, storage } = key.leaf;
      const chunk = parquet.chunk(group, key.leaf).meta_data;
      const isUsable =
        this.#sought.has(i) && !hidesDefaults(key, parquet.statistics.of(group, index, storage));
      return (
        (isUsable && rangeAt(chunk.bloom_filter_offset, chunk.bloom_filter_length)) || {
          offset: 0,
          length: 0,
        }
      );
    });
    const columns = (await readRanges(ranges)).map(
      (bytes) => new StringColumn(bytes, Uint32Array.of(0, bytes.length)),
    );
    return this.#needs({ rows: 1, columns })[0] === 1;
  }

  /** Columns cut their pages at different rows, so each run between two cuts of any of them is tested. */
  async byPages(file: RemoteFile, { group, rows, ranges }: GroupRows): Promise<readonly RowRange[]> {
    if (!this.#condition || !this.#settings.input_format_parquet_page_filter_push_down) return ranges;
    const keys = this.#condition.keys.map((key) => this.#keys[key]);
    const indexes = await Promise.all(keys.map(({ leaf }) => pagesOf(file, group, rows, leaf)));
    if (indexes.every(({ length }) => length === 1)) return ranges;
    const cuts = [...new Set([...indexes.flat().map(({ firstRow }) => firstRow), ...ranges.flat(), rows])];
    const runs = cuts
      .sort((a, b) => a - b)
      .slice(1)
      .map((end, i): RowRange => [cuts[i], end]);
    const mask = this.#test(runs.length, (key) => {
      const pages = indexes[keys.indexOf(key)];
      let page = 0;
      return runs.map(([start]) => {
        while (pages[page + 1]?.firstRow <= start) page++;
        return pages[page];
      });
    });
    return joinRanges(
      runs.filter(([start], i) => mask[i] && ranges.some(([from, to]) => from <= start && start < to)),
    );
  }

  #test(count: number, statisticsOf: (key: Key) => readonly Statistics[]): Uint8Array {
    const boundsOf = (key: Key): bounds.Bounds =>
      bounds.boundsOf(
        key.type,
        statisticsOf(key).map((each) => boundOf(key, each)),
      );
    return (
      this.#condition?.test({ count, bounds: (key) => boundsOf(this.#keys[key]) }) ??
      new Uint8Array(count).fill(1)
    );
  }
}

function keyType(stored: DataType, wanted: DataType): DataType {
  if (sameType(stored, baseType(wanted))) return wanted;
  return isNullable(wanted) ? nullable(stored) : stored;
}

/** Without a page index, the whole chunk counts as one page. */
async function pagesOf(
  { parquet, readRanges }: RemoteFile,
  group: number,
  rows: number,
  leaf: FileLeaf,
): Promise<(Statistics & { firstRow: number })[]> {
  const whole = [{ ...parquet.statistics.of(group, leaf.index, leaf.storage), firstRow: 0 }];
  const chunk = parquet.chunk(group, leaf);
  const offsets = rangeAt(chunk.offset_index_offset, chunk.offset_index_length);
  const values = rangeAt(chunk.column_index_offset, chunk.column_index_length);
  if (!offsets || !values || !parquet.statistics.hasUsualOrder(leaf.index)) return whole;
  const [offsetIndex, columnIndex] = await readRanges([offsets, values]);
  const pages = readPageLocations(offsetIndex, rows);
  const statistics = pages && readPageStatistics(columnIndex, pages, rows, leaf.storage);
  return pages && statistics
    ? statistics.map((each, i) => ({ ...each, firstRow: pages[i].firstRow }))
    : whole;
}

function hidesDefaults({ leaf, type }: Key, { nulls }: Statistics): boolean {
  return leaf.isNullable && nulls !== 0 && !isNullable(type);
}

function boundOf(key: Key, statistics: Statistics): bounds.Bound {
  const { type, leaf } = key;
  const { rows, nulls, ends } = statistics;
  if (hidesDefaults(key, statistics)) return bounds.placeholder(type, bounds.ANYTHING);
  if (!ends)
    return bounds.placeholder(type, leaf.isNullable && nulls === rows ? bounds.HAS_NULL : bounds.ANYTHING);
  const flags = bounds.HAS_VALUES | (leaf.isNullable && nulls !== 0 ? bounds.HAS_NULL : 0);
  const [low, high] = ends;
  // Statistics do not count NaN, and may give either zero for both.
  if (baseType(type).kind === "Float") return [flags | bounds.HAS_NAN, low || -0, high || 0];
  if (typeof high !== "string") return [flags | (low === high ? bounds.SINGLE : 0), low, high];
  // The high end may have been cut short without being rounded up.
  const past = bounds.pastPrefix(high);
  return past === undefined ? [flags | bounds.NO_HIGH, low, low] : [flags | bounds.BELOW_HIGH, low, past];
}
