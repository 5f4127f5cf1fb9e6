/** Reads files as rows of a table's columns. While one is decoded, the next few are opened. */

import { ColumnFiller } from "../builtins/column-filler.ts";
import { compileFilter } from "../builtins/evaluate.ts";
import { columnsUsed, constantExpr } from "../builtins/expr.ts";
import { type Block, type Blocks, blockBytes, takeRows } from "../columns/block.ts";
import type { Column } from "../columns/column.ts";
import { constantColumn } from "../columns/convert.ts";
import { defaultValue } from "../columns/layout.ts";
import type { Field } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import { fail, QueryError } from "../errors.ts";
import { inputFormat } from "../formats/registry.ts";
import type { Progress } from "../query.ts";
import { applySettings } from "../settings/index.ts";
import type { FileInfo } from "../store/sources.ts";
import { type FileBlock, isReadByRanges, openContents } from "./contents.ts";
import { checkFitsInferred } from "./infer.ts";
import { ParquetReader } from "./parquet/reader.ts";
import { pathValueReader } from "./path-columns.ts";
import type { FileContext, FileRead, FileScan, FileSource, SourceColumn } from "./source.ts";
import { inFile, inOrder, type OpenVolume, openVolume } from "./volume.ts";

const MOST_AHEAD_BYTES = 4 << 20;

export interface OpenFile {
  readonly file: FileInfo;
  /** Of the scan's fields, after its filter, so some may be empty. */
  readonly blocks: Blocks;
}

export async function* readFiles(
  scan: FileScan,
  reads: readonly FileRead[],
  context: FileContext,
  progress: Progress,
): Blocks {
  for await (const { blocks } of openFiles(scan, reads, context, progress)) yield* blocks;
}

/** Each file must be read before the next is taken. */
export function openFiles(
  scan: FileScan,
  reads: readonly FileRead[],
  context: FileContext,
  progress: Progress,
): AsyncIterable<OpenFile> {
  const reader = new FileReader(scan, context, progress);
  const filled = reads.filter(({ file }) => file.size !== 0);
  return inOrder(filled, context.concurrentRequests, (read) => reader.open(read));
}

/** The columns that it takes to compute those named, each after those that its default uses. */
export function neededColumns({ columns }: FileSource, names: Iterable<string>): SourceColumn[] {
  const withInputs = (name: string): SourceColumn[] => {
    const column = columns.find((each) => each.name === name) as SourceColumn;
    return [...[...columnsUsed(column.default ? [column.default] : [])].flatMap(withInputs), column];
  };
  return [...new Set([...names].flatMap(withInputs))];
}

class FileReader {
  readonly #scan: FileScan;
  readonly #context: FileContext;
  readonly #progress: Progress;
  readonly #volume: OpenVolume;
  readonly #parquet: ParquetReader;
  readonly #columns: readonly SourceColumn[];
  readonly #fillers: readonly ColumnFiller[];
  readonly #pathValues: readonly ((file: FileInfo) => Value | undefined)[];
  readonly #passing?: (block: Block) => Uint32Array;

  constructor(scan: FileScan, context: FileContext, progress: Progress) {
    const { source, fields, filter } = scan;
    this.#scan = scan;
    this.#context = context;
    this.#progress = progress;
    this.#volume = openVolume(source.address, context);
    this.#parquet = new ParquetReader(this.#volume, filter, context);
    const columns = neededColumns(source, [
      ...fields.map(({ name }) => name),
      ...columnsUsed(filter ? [filter] : []),
    ]);
    this.#columns = columns;
    this.#fillers = columns.map(
      (column) =>
        new ColumnFiller(
          column,
          column.default ?? constantExpr(column.type, defaultValue(column.type)),
          columns,
          context,
        ),
    );
    this.#pathValues = columns.map((column) => pathValueReader(column, context));
    this.#passing = filter && compileFilter(filter, columns, context);
  }

  async open(read: FileRead): Promise<OpenFile> {
    const { file } = read;
    try {
      const known = this.#pathValues.map((valueIn) => valueIn(file));
      const wanted = this.#columns.filter((_, i) => known[i] === undefined);
      return { file, blocks: this.#finish(file, known, await this.#openBlocks(read, wanted)) };
    } catch (thrown) {
      const isChanged = thrown instanceof QueryError && thrown.kind === "S3_OBJECT_CHANGED_DURING_READ";
      if (!isChanged || !read.rows) throw inFile(file, thrown);
      // Other tasks may have read their shares of the old version.
      if (read.share) throw inFile(file, thrown.at("OPTIMIZE TABLE brings the index up to date"));
      const current = await this.#volume.stat(file.key);
      return current?.size ? this.open({ file: current }) : { file, blocks: this.#finish(file, [], []) };
    }
  }

  async #openBlocks(read: FileRead, wanted: readonly Field[]): Promise<AsyncIterable<FileBlock>> {
    const { source } = this.#scan;
    const { codecs, memoryBytes, concurrentRequests } = this.#context;
    const aheadBytes = Math.min(MOST_AHEAD_BYTES, memoryBytes / 4 / concurrentRequests);
    if (isReadByRanges(source, read.file)) return this.#parquet.open(read, wanted, aheadBytes);
    const contents = await openContents(this.#volume, read.file, source, aheadBytes, this.#context);
    const fields = source.columns.filter(({ isOnlyInPath }) => !isOnlyInPath);
    const settings = applySettings(this.#context.settings, source.settings ?? []);
    const evaluate = (): never => fail("NOT_IMPLEMENTED", "A file of Values can hold only literals");
    return numbered(
      inputFormat(source.format).read(contents, { fields, settings, codecs, memoryBytes, evaluate }),
    );
  }

  async *#finish(
    file: FileInfo,
    known: readonly (Value | undefined)[],
    blocks: AsyncIterable<FileBlock> | FileBlock[],
  ): Blocks {
    const { source, fields } = this.#scan;
    try {
      for await (const block of blocks) {
        this.#progress.readRows += block.rows;
        this.#progress.readBytes += blockBytes(block);
        if (source.isInferred) checkFitsInferred(block.fields, this.#columns, this.#context);
        const columns = new Map<string, Column>();
        for (const [i, { name, type }] of this.#columns.entries()) {
          const value = known[i];
          columns.set(
            name,
            value === undefined
              ? this.#fillers[i].fill(block, columns, block.firstRow)
              : constantColumn(type, value, block.rows),
          );
        }
        const rows = this.#passing?.({ rows: block.rows, columns: [...columns.values()] });
        const output = { rows: block.rows, columns: fields.map(({ name }) => columns.get(name) as Column) };
        yield rows && rows.length < block.rows ? takeRows(output, rows) : output;
      }
    } catch (thrown) {
      throw inFile(file, thrown);
    }
  }
}

async function* numbered(blocks: AsyncIterable<Omit<FileBlock, "firstRow">>): AsyncIterable<FileBlock> {
  let firstRow = 0;
  for await (const block of blocks) {
    yield { ...block, firstRow };
    firstRow += block.rows;
  }
}
