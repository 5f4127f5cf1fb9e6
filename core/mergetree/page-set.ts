/** The fetched pages of one read, and their decoding into columns. */
import { compileExprs } from "../builtins/evaluate.ts";
import { type Column, NumberColumn } from "../columns/column.ts";
import { constantColumn } from "../columns/convert.ts";
import { withPlace } from "../errors.ts";
import { sum } from "../lists.ts";
import { ChunkReader } from "../parquet/page-reader.ts";
import { type CheckedRange, cacheKey, dataKey, readChecked } from "./part-files.ts";
import { type ColumnRead, type LeafRead, type PartRead, pageOf, type Source } from "./part-read.ts";
import { assemble } from "./paths/assemble.ts";
import type { StorageContext } from "./table.ts";
import { PART_OFFSET, virtualValue } from "./virtual-columns.ts";

/** Granules are named by their position in the read. */
export class PageSet {
  readonly #key: string;
  readonly #read: PartRead;
  readonly #context: StorageContext;
  /** By offset in the file. */
  readonly #pages = new Map<number, Uint8Array>();
  /** Kept so that every block shares one dictionary. */
  readonly #readers = new Map<number, ChunkReader>();

  constructor(prefix: string, read: PartRead, context: StorageContext) {
    this.#key = dataKey(prefix, read.part.id);
    this.#read = read;
    this.#context = context;
  }

  /** Takes one round of requests at most, and returns the size of the pages. */
  async fetch(sources: readonly Source[], granules: readonly number[]): Promise<number> {
    const ranges = rangesOf(this.#read, sources, granules);
    const missing = ranges.filter(({ offset }) => !this.#pages.has(offset));
    const pieces = await readChecked(this.#read.part.name, this.#key, missing, this.#context);
    for (const [i, { offset }] of missing.entries()) this.#pages.set(offset, pieces[i]);
    return sum(ranges.map(({ length }) => length));
  }

  /** Picks up the dictionaries that came with the index. */
  useCachedDictionaries(): void {
    for (const { dictionary } of this.#read.columns.flatMap(({ leaves }) => leaves)) {
      const bytes = dictionary && this.#context.cache.get(cacheKey(this.#key, dictionary.offset));
      if (bytes) this.#pages.set(dictionary.offset, bytes);
    }
  }

  decode(source: Source, granules: readonly number[]): Column {
    const { part, sizes, columns } = this.#read;
    const rows = sum(granules.map((granule) => sizes[granule]));
    const { name, type, position } = source;
    if (position === undefined) {
      if (name === PART_OFFSET) return this.#rowNumbers(granules, rows);
      return constantColumn(type, virtualValue(name, part), rows);
    }
    const { leaves, computation } = columns[position];
    const place = (): string => `in column ${name} of part ${part.name}`;
    if (computation && "assembly" in computation) {
      const decodeInput = (i: number): Column => this.decode({ ...computation.inputs[i], name }, granules);
      return assemble(computation.assembly, decodeInput, rows);
    }
    if (computation) {
      const inputs = { rows, columns: computation.inputs.map((input) => this.decode(input, granules)) };
      return withPlace(
        place,
        () => compileExprs([computation.expr], computation.inputs, this.#context)(inputs)[0],
      );
    }
    const pagesOf = (leaf: LeafRead): Uint8Array[] =>
      granules.map((each) => this.#bytesAt(pageOf(leaf, each)));
    return withPlace(place, () => this.#reader(source, position).read(leaves.map(pagesOf)));
  }

  #reader({ type }: Source, position: number): ChunkReader {
    let reader = this.#readers.get(position);
    if (!reader) {
      const { leaves } = this.#read.columns[position];
      const dictionaries = leaves.map(({ dictionary }) => dictionary && this.#bytesAt(dictionary));
      reader = new ChunkReader(type, dictionaries, this.#context.codecs);
      this.#readers.set(position, reader);
    }
    return reader;
  }

  #bytesAt({ offset }: CheckedRange): Uint8Array {
    return this.#pages.get(offset) as Uint8Array;
  }

  #rowNumbers(granules: readonly number[], rows: number): Column {
    const { starts, sizes } = this.#read;
    // Each 64-bit number is written as two words, which avoids a BigInt a row.
    const words = new Uint32Array(2 * rows);
    let at = 0;
    for (const granule of granules) {
      for (let row = starts[granule], end = row + sizes[granule]; row < end; row++) {
        words[at++] = row;
        words[at++] = row / 2 ** 32;
      }
    }
    return new NumberColumn(new BigUint64Array(words.buffer));
  }
}

/** The pages that hold some columns of some granules, with their dictionaries. */
export function rangesOf(
  read: PartRead,
  sources: readonly Source[],
  granules: readonly number[],
): CheckedRange[] {
  if (granules.length === 0) return [];
  const ranges: CheckedRange[] = [];
  for (const { leaves } of columnsBehind(read.columns, sources)) {
    for (const leaf of leaves) {
      if (leaf.dictionary) ranges.push(leaf.dictionary);
      for (const granule of granules) ranges.push(pageOf(leaf, granule));
    }
  }
  return ranges;
}

/** Those of the sources, and whatever they are computed from. */
export function columnsBehind(columns: readonly ColumnRead[], sources: readonly Source[]): ColumnRead[] {
  const positions = new Set(sources.flatMap(({ position }) => position ?? []));
  // The set grows as the loop finds inputs.
  for (const position of positions) {
    for (const input of columns[position].computation?.inputs ?? [])
      if (input.position !== undefined) positions.add(input.position);
  }
  return Array.from(positions, (position) => columns[position]);
}
