/** Reads Parquet files from any writer, in batches whose size does not depend on that of a row group or a page. */

import type { ColumnChunk, ColumnMetaData, RowGroup } from "hyparquet/src/types.js";
import { BLOCK_ROWS, type Block } from "../../columns/block.ts";
import type { Column } from "../../columns/column.ts";
import type { Field } from "../../columns/types.ts";
import { fail, withPlace } from "../../errors.ts";
import { Machine } from "../../kernels/machine.ts";
import { malformed } from "../../kernels/parquet-decode.ts";
import type { Codecs } from "../../runtime.ts";
import { assemble, checkLengths } from "../nesting.ts";
import { leavesOf } from "../shape.ts";
import { type ChunkBytes, ChunkStream, type Source } from "./chunk-stream.ts";
import type { FileBytes } from "./file-bytes.ts";
import { checkedCount, footerBytes, readFooter } from "./footer.ts";
import { FooterStatistics } from "./indexes.ts";
import { findColumn } from "./projection.ts";
import type { RowRange } from "./row-ranges.ts";
import {
  type FileLeaf,
  type FileShape,
  readSchema,
  type SchemaNode,
  shapeOfNode,
  typeOfShape,
} from "./schema.ts";

/** A column with the type that it is read as. */
export interface FoundColumn extends Field {
  readonly shape: FileShape;
}

/** Some of the rows of a row group. */
export interface GroupRows {
  readonly group: number;
  readonly rows: number;
  /** How many rows of the file come before the group. */
  readonly firstRow: number;
  /** Counted from the group's first row. */
  readonly ranges: readonly RowRange[];
}

const BATCH_BYTES = 8 << 20;

export class ParquetFile {
  readonly #file: FileBytes;
  readonly #schema: readonly SchemaNode[];
  readonly #rowGroups: readonly RowGroup[];
  #statistics?: FooterStatistics;

  constructor(file: FileBytes) {
    const { schema, row_groups } = readFooter(file);
    this.#file = file;
    this.#schema = readSchema(schema);
    this.#rowGroups = row_groups;
  }

  get names(): string[] {
    return this.#schema.map(({ element }) => element.name);
  }

  /** Every column, with the type that ClickHouse infers for it. */
  columns(): FoundColumn[] {
    return this.#schema.map((node) => foundColumn(node.element.name, shapeOfNode(node)));
  }

  /** The column's type is still the file's, except where the wanted one gives bytes their meaning. */
  find(wanted: Field, nullAsDefault: boolean): FoundColumn | undefined {
    const shape = withPlace(
      () => `column ${wanted.name}`,
      () => findColumn(this.#schema, wanted, nullAsDefault),
    );
    return shape && foundColumn(wanted.name, shape);
  }

  /** Parsed only when a filter asks. */
  get statistics(): FooterStatistics {
    this.#statistics ??= new FooterStatistics(footerBytes(this.#file));
    return this.#statistics;
  }

  /** Those that have rows, with all of them. */
  groups(): GroupRows[] {
    let next = 0;
    return this.#rowGroups.flatMap(({ num_rows }, group) => {
      const rows = checkedCount(num_rows, "the number of rows in a row group");
      next += rows;
      return rows > 0 ? { group, rows, firstRow: next - rows, ranges: [[0, rows] as const] } : [];
    });
  }

  chunk(group: number, leaf: FileLeaf): ColumnChunk & { meta_data: ColumnMetaData } {
    const chunk = this.#rowGroups[group].columns[leaf.index];
    if (chunk?.file_path)
      fail("NOT_IMPLEMENTED", "Parquet columns that are kept in other files are not supported");
    return { ...chunk, meta_data: chunk?.meta_data || malformed("a row group lacks a column") };
  }

  /** For a file that is all at hand. */
  *read(columns: readonly FoundColumn[], codecs: Codecs, memoryBytes: number): Generator<Block> {
    const source: Source = { codecs, memoryBytes, machine: new Machine() };
    for (const group of this.groups())
      yield* this.readGroup(group, columns, () => ({ file: this.#file }), source);
  }

  *readGroup(
    { group, rows: groupRows, firstRow, ranges }: GroupRows,
    columns: readonly FoundColumn[],
    bytesOf: (leaf: FileLeaf) => ChunkBytes,
    source: Source,
  ): Generator<Block & { firstRow: number }> {
    let row = 0;
    const eachColumn = <T>(work: (shape: FileShape, i: number) => T): T[] =>
      columns.map(({ name, shape }, i) =>
        withPlace(
          () => `column ${name}, from row ${firstRow + row + 1}`,
          () => work(shape, i),
        ),
      );
    const open = (leaf: FileLeaf): ChunkStream =>
      new ChunkStream(leaf, this.chunk(group, leaf).meta_data, { ...source, ...bytesOf(leaf) });
    const streams = eachColumn((shape) => leavesOf(shape).map(open));
    const step = batchRows(streams.flat(), groupRows, source.memoryBytes);
    for (const [start, end] of ranges) {
      eachColumn((_, i) => {
        for (const stream of streams[i]) stream.skipTo(start, step);
      });
      for (row = start; row < end; row = Math.min(end, row + step)) {
        const rows = Math.min(step, end - row);
        yield {
          rows,
          firstRow: firstRow + row,
          columns: eachColumn((shape, i) => readColumn(shape, streams[i], rows)),
        };
      }
    }
    if (row === groupRows && !streams.flat().every((stream) => stream.isFinished))
      malformed("a column has more rows than its row group");
    for (const stream of streams.flat()) stream.close();
  }
}

function foundColumn(name: string, shape: FileShape): FoundColumn {
  return { name, type: typeOfShape(shape), shape };
}

function batchRows(streams: readonly ChunkStream[], groupRows: number, memoryBytes: number): number {
  const rowSize = streams.reduce((total, stream) => total + stream.decodedSize, 0) / groupRows;
  return Math.min(BLOCK_ROWS, Math.ceil(Math.min(BATCH_BYTES, memoryBytes / 4) / rowSize));
}

function readColumn(shape: FileShape, streams: readonly ChunkStream[], rows: number): Column {
  const column = assemble(
    shape,
    streams.map((stream) => stream.read(rows)),
  );
  checkLengths([column], rows);
  return column;
}
