/** Reads the wanted columns and rows of Parquet files, fetching one row group at a time. */
import type { Expr } from "../../builtins/expr.ts";
import { stringifyData } from "../../columns/plain-data.ts";
import type { Field } from "../../columns/types.ts";
import { Machine } from "../../kernels/machine.ts";
import type { DecodeKernels } from "../../kernels/parquet-decode.ts";
import { type ChunkBytes, chunkRange } from "../../parquet/foreign/chunk-stream.ts";
import { sparseFile } from "../../parquet/foreign/file-bytes.ts";
import type { FoundColumn, GroupRows } from "../../parquet/foreign/file-reader.ts";
import { type PageLocation, readPageLocations } from "../../parquet/foreign/indexes.ts";
import { rangesWithin } from "../../parquet/foreign/row-ranges.ts";
import type { FileLeaf } from "../../parquet/foreign/schema.ts";
import { leavesOf } from "../../parquet/shape.ts";
import type { ByteRange } from "../../store/object-store.ts";
import type { FileBlock } from "../contents.ts";
import type { FileContext, FileRead } from "../source.ts";
import { inOrder, type OpenVolume } from "../volume.ts";
import { Pruner } from "./prune.ts";
import { openRemoteFile, type RemoteFile, rangeAt } from "./remote-file.ts";

interface FetchedGroup extends GroupRows {
  readonly chunks: ReadonlyMap<number, ChunkBytes>;
}

export class ParquetReader {
  readonly #volume: OpenVolume;
  readonly #filter?: Expr;
  readonly #context: FileContext;
  readonly #pruners = new Map<string, Pruner>();
  #machine?: Machine<DecodeKernels>;

  constructor(volume: OpenVolume, filter: Expr | undefined, context: FileContext) {
    this.#volume = volume;
    this.#filter = filter;
    this.#context = context;
  }

  /** Resolves once the footer has been read. The first row group is then on its way, if it is small. */
  async open(
    read: FileRead,
    wanted: readonly Field[],
    aheadBytes: number,
  ): Promise<AsyncIterable<FileBlock>> {
    const context = this.#context;
    const file = await openRemoteFile(this.#volume, read.file, !read.rows, context);
    const columns = wanted.flatMap(
      (field) => file.parquet.find(field, context.settings.input_format_null_as_default) ?? [],
    );
    const pruner = this.#prunerFor(wanted, columns);
    const own = groupsOf(file, read);
    const groups = pruner?.byStatistics(file, own) ?? own;
    const leaves = columns.flatMap(({ shape }) => leavesOf(shape));
    const bytesOf = ({ group }: GroupRows): number =>
      leaves.reduce(
        (total, leaf) => total + chunkRange(file.parquet.chunk(group, leaf).meta_data, file.size).length,
        0,
      );
    const largest = groups.reduce((most, group) => Math.max(most, bytesOf(group)), 1);
    const width = Math.min(context.concurrentRequests, context.memoryBytes / 4 / largest);
    const fetchOne = (group: GroupRows): Promise<FetchedGroup | undefined> =>
      fetchGroup(file, group, leaves, pruner);
    const early = groups.length > 0 && largest <= aheadBytes ? [await fetchOne(groups[0])] : [];
    const fetched = inOrder(groups.entries(), width, async ([i, group]) =>
      i < early.length ? early[i] : fetchOne(group),
    );
    return this.#decode(file, columns, fetched);
  }

  async *#decode(
    { parquet }: RemoteFile,
    columns: readonly FoundColumn[],
    groups: AsyncIterable<FetchedGroup | undefined>,
  ): AsyncIterable<FileBlock> {
    const { codecs, memoryBytes } = this.#context;
    const fields = columns.map(({ name, type }) => ({ name, type }));
    for await (const group of groups) {
      if (!group) continue;
      this.#machine ??= new Machine();
      const source = { codecs, memoryBytes, machine: this.#machine };
      const bytesOf = ({ index }: FileLeaf): ChunkBytes => group.chunks.get(index) as ChunkBytes;
      for (const block of parquet.readGroup(group, columns, bytesOf, source)) yield { ...block, fields };
    }
  }

  #prunerFor(wanted: readonly Field[], columns: readonly FoundColumn[]): Pruner | undefined {
    if (!this.#filter) return undefined;
    const layout = stringifyData(columns);
    const pruner = this.#pruners.get(layout) ?? new Pruner(this.#filter, wanted, columns, this.#context);
    this.#pruners.set(layout, pruner);
    return pruner;
  }
}

/** Groups are dealt to shares by their first rows, as if all rows were of one size, so each has just one. */
function groupsOf(
  { parquet, size }: RemoteFile,
  { share = [0, Infinity], rows: kept }: FileRead,
): GroupRows[] {
  const groups = parquet.groups();
  const total = groups.reduce((all, { rows }) => all + rows, 0);
  return groups.flatMap((group) => {
    const { firstRow, rows } = group;
    const position = Math.min(size - 1, (firstRow / total) * size);
    const ranges = kept ? rangesWithin(kept, firstRow, firstRow + rows) : group.ranges;
    return position >= share[0] && position < share[1] && ranges.length > 0 ? { ...group, ranges } : [];
  });
}

async function fetchGroup(
  file: RemoteFile,
  given: GroupRows,
  leaves: readonly FileLeaf[],
  pruner: Pruner | undefined,
): Promise<FetchedGroup | undefined> {
  if (pruner && !(await pruner.passesBloomFilters(file, given))) return undefined;
  const group = pruner ? { ...given, ranges: await pruner.byPages(file, given) } : given;
  if (group.ranges.length === 0) return undefined;
  const pages = await locatePages(file, group, leaves);
  const ranges = leaves.map((leaf, i) =>
    rangesToFetch(chunkRange(file.parquet.chunk(group.group, leaf).meta_data, file.size), pages[i], group),
  );
  const fetched = await file.readRanges(ranges.flat());
  let next = 0;
  const chunks = leaves.map(({ index }, i): [number, ChunkBytes] => {
    const pieces = ranges[i].map(({ offset }) => ({ offset, bytes: fetched[next++] }));
    return [index, { file: sparseFile(file.size, pieces), pages: pages[i] }];
  });
  return { ...group, chunks: new Map(chunks) };
}

/** Only where some rows are left out, and not for lists, whose reader looks ahead into the next page. */
async function locatePages(
  { parquet, readRanges }: RemoteFile,
  { group, rows, ranges }: GroupRows,
  leaves: readonly FileLeaf[],
): Promise<(PageLocation[] | undefined)[]> {
  const isWhole = ranges[0][1] - ranges[0][0] === rows;
  const places = leaves.map((leaf) => {
    const chunk = parquet.chunk(group, leaf);
    const isUseful = !isWhole && leaf.repetition === 0;
    return (
      (isUseful && rangeAt(chunk.offset_index_offset, chunk.offset_index_length)) || { offset: 0, length: 0 }
    );
  });
  return (await readRanges(places)).map((bytes) =>
    bytes.length > 0 ? readPageLocations(bytes, rows) : undefined,
  );
}

function rangesToFetch(
  chunk: ByteRange,
  pages: readonly PageLocation[] | undefined,
  { rows, ranges }: GroupRows,
): ByteRange[] {
  if (!pages) return [chunk];
  const dictionary = { offset: chunk.offset, length: Math.max(0, pages[0].offset - chunk.offset) };
  const isWanted = ({ firstRow }: PageLocation, i: number): boolean =>
    rangesWithin(ranges, firstRow, pages[i + 1]?.firstRow ?? rows).length > 0;
  return [dictionary, ...pages.filter(isWanted)];
}
