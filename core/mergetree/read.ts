/**
 * Reads granules into blocks, applying the scan's filter.
 *
 * Reads are cut into *windows*, which are fetched ahead of decoding, and a window into *batches*, each of
 * which gives one block. The filter's columns are decoded first, and the others only for granules that
 * still have rows. A large scan also fetches them only then; a small one fetches everything at once,
 * because a round trip costs more than the bytes.
 */
import { compileFilter } from "../builtins/evaluate.ts";
import { columnsUsed } from "../builtins/expr.ts";
import { BLOCK_ROWS, type Block, type Blocks } from "../columns/block.ts";
import type { Column } from "../columns/column.ts";
import { positions, runsUpTo, sum } from "../lists.ts";
import { planRequests } from "../store/read-ranges.ts";
import { columnsBehind, PageSet, rangesOf } from "./page-set.ts";
import {
  granuleBytes,
  type PartRead,
  type Scan,
  type Source,
  sliceRead,
  storedColumns,
} from "./part-read.ts";
import { type Load, readAhead } from "./read-ahead.ts";
import type { StorageContext } from "./table.ts";
import { virtualColumns } from "./virtual-columns.ts";

export interface ReadProgress {
  readRows: number;
  readBytes: number;
}

/** A second round trip pays off only if it can save more than this. */
const SMALL_SCAN_BYTES = 2 << 20;
const FIRST_READ_AHEAD_BYTES = 16 << 20;
const LARGEST_WINDOW_BYTES = 16 << 20;
/** Kernels work on copies, which cost little while they stay in the processor's cache. */
const LARGEST_BLOCK_BYTES = 2 << 20;

/** What the filter left of a batch. */
interface Survivors {
  /** The granules that still have rows. */
  readonly granules: readonly number[];
  readonly count: number;
  /** Counted from the start of the first of `granules`, and over those alone. Undefined means all. */
  readonly rows?: Uint32Array;
  /** The output columns that the filter has decoded already, cut to the surviving rows. */
  readonly ready: ReadonlyMap<string, Column>;
}

/** Yields the scan's columns in the order of the reads, and never an empty block. */
export async function* readParts(
  scan: Scan,
  reads: readonly PartRead[],
  context: StorageContext,
  progress: ReadProgress,
): Blocks {
  const reader = new ScanReader(scan, reads, context, progress);
  const limits = {
    loads: Math.max(16, 2 * context.concurrentRequests),
    firstBytes: FIRST_READ_AHEAD_BYTES,
    mostBytes: Math.min(context.memoryBytes / 4, 256 << 20),
  };
  try {
    for await (const blocks of readAhead(reader.windows(reads), limits)) yield* blocks;
  } finally {
    reader.stop();
  }
}

class ScanReader {
  readonly #prefix: string;
  readonly #context: StorageContext;
  readonly #progress: ReadProgress;
  readonly #outputs: readonly Source[];
  readonly #filter?: (block: Block) => Uint32Array;
  /** The columns that the filter reads, and the rest of the output. */
  readonly #tested: readonly Source[];
  readonly #others: readonly Source[];
  readonly #fetchesTwice: boolean;
  #stopped = false;

  constructor(scan: Scan, reads: readonly PartRead[], context: StorageContext, progress: ReadProgress) {
    const stored = storedColumns(scan).map(({ name, type }, position) => ({ name, type, position }));
    const sources: Source[] = [...stored, ...virtualColumns(scan.layout)];
    const testedNames = columnsUsed(scan.filter ? [scan.filter] : []);
    this.#prefix = scan.layout.prefix;
    this.#context = context;
    this.#progress = progress;
    this.#outputs = scan.columns.map((field) => sources.find(({ name }) => name === field.name) as Source);
    this.#tested = sources.filter(({ name }) => testedNames.has(name));
    this.#others = stored.filter(({ name }) => !testedNames.has(name));
    this.#filter = scan.filter && compileFilter(scan.filter, this.#tested, context);

    const otherBytes = ({ sizes, columns }: PartRead): number =>
      sum(granuleBytes({ sizes, columns: columnsBehind(columns, this.#others) }));
    this.#fetchesTwice = scan.filter !== undefined && sum(reads.map(otherBytes)) > SMALL_SCAN_BYTES;
  }

  /** Windows that are under way do no more work. */
  stop(): void {
    this.#stopped = true;
  }

  *windows(reads: readonly PartRead[]): Generator<Load<Iterable<Block>>> {
    const { memoryBytes, concurrentRequests } = this.#context;
    const limit = Math.min(memoryBytes / 12, LARGEST_WINDOW_BYTES);
    for (const read of reads) {
      const held = this.#heldPerRow(read);
      const weights = granuleBytes(read).map((bytes, i) => bytes + held * read.sizes[i]);
      for (const [start, end] of runsUpTo(weights, limit)) {
        const window = sliceRead(read, start, end);
        // The gaps that requests read through stay in memory too.
        const ranges = rangesOf(window, [...this.#tested, ...this.#others], positions(0, end - start));
        const fetched = sum(planRequests(ranges, concurrentRequests).map(({ length }) => length));
        yield { cost: fetched + held * window.rows, start: () => this.#load(window) };
      }
    }
  }

  /** Between two fetches, a window holds the surviving rows' numbers and what was decoded of them. */
  #heldPerRow({ columns }: PartRead): number {
    if (!this.#fetchesTwice) return 0;
    const kept = this.#tested.filter((source) => this.#outputs.includes(source));
    return 4 + sum(kept.map(({ position }) => (position === undefined ? 8 : columns[position].width)));
  }

  async #load(read: PartRead): Promise<Iterable<Block>> {
    const pages = new PageSet(this.#prefix, read, this.#context);
    const fetchPages = async (sources: readonly Source[], granules: readonly number[]): Promise<void> => {
      const bytes = await pages.fetch(sources, granules);
      this.#progress.readBytes += bytes;
    };
    const everyGranule = positions(0, read.sizes.length);
    pages.useCachedDictionaries();
    if (!this.#fetchesTwice) {
      await fetchPages([...this.#tested, ...this.#others], everyGranule);
      return this.#blocks(pages, this.#filterBatches(read, pages));
    }
    await fetchPages(this.#tested, everyGranule);
    if (this.#stopped) return [];
    const batches = [...this.#filterBatches(read, pages)];
    await fetchPages(
      this.#others,
      batches.flatMap(({ granules }) => granules),
    );
    return this.#blocks(pages, batches);
  }

  *#filterBatches(read: PartRead, pages: PageSet): Generator<Survivors> {
    for (const [start, end] of runsUpTo(read.sizes, this.#batchRows(read))) {
      const granules = positions(start, end);
      const count = sum(read.sizes.slice(start, end));
      this.#progress.readRows += count;
      const columns = this.#tested.map((source) => pages.decode(source, granules));
      const rows = this.#filter?.({ rows: count, columns });
      if (rows?.length === 0) continue;

      const isWhole = !rows || rows.length === count;
      const ready = new Map<string, Column>();
      for (const [i, source] of this.#tested.entries()) {
        if (this.#outputs.includes(source))
          ready.set(source.name, isWhole ? columns[i] : columns[i].take(rows));
      }
      yield isWhole
        ? { granules, count, ready }
        : { ...withoutEmptyGranules(granules, read.sizes, rows), count: rows.length, ready };
    }
  }

  #batchRows({ columns }: PartRead): number {
    const { settings, memoryBytes } = this.#context;
    const width = sum(columns.map((column) => column.width));
    const fitting = Math.min(memoryBytes / 16, LARGEST_BLOCK_BYTES) / width;
    return Math.min(settings.max_block_size || BLOCK_ROWS, BLOCK_ROWS, fitting);
  }

  *#blocks(pages: PageSet, batches: Iterable<Survivors>): Generator<Block> {
    for (const { granules, count, rows, ready } of batches) {
      const decode = (source: Source): Column => {
        const column = pages.decode(source, granules);
        return rows ? column.take(rows) : column;
      };
      yield { rows: count, columns: this.#outputs.map((source) => ready.get(source.name) ?? decode(source)) };
    }
  }
}

/** Drops the granules in which none of `rows` lies, and renumbers `rows` in place to match. */
function withoutEmptyGranules(
  granules: readonly number[],
  sizes: readonly number[],
  rows: Uint32Array,
): Pick<Survivors, "granules" | "rows"> {
  const kept: number[] = [];
  let [at, end, dropped] = [0, 0, 0];
  for (const granule of granules) {
    end += sizes[granule];
    const first = at;
    for (; at < rows.length && rows[at] < end; at++) rows[at] -= dropped;
    if (at > first) kept.push(granule);
    else dropped += sizes[granule];
  }
  return { granules: kept, rows: rows.length === end - dropped ? undefined : rows };
}
