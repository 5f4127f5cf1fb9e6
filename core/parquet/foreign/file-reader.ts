/** Reads Parquet files from any writer, in batches whose size does not depend on that of a row group or a page. */
import type { RowGroup } from "hyparquet/src/types.js";
import { BLOCK_ROWS, type Block } from "../../columns/block.ts";
import type { Column } from "../../columns/column.ts";
import type { Field } from "../../columns/types.ts";
import { fail, withPlace } from "../../errors.ts";
import { Machine } from "../../kernels/machine.ts";
import { malformed } from "../../kernels/parquet-decode.ts";
import type { Codecs } from "../../runtime.ts";
import { assemble, checkLengths } from "../nesting.ts";
import { leavesOf } from "../shape.ts";
import { ChunkStream, type Source } from "./chunk-stream.ts";
import type { FileBytes } from "./file-bytes.ts";
import { checkedCount, readFooter } from "./footer.ts";
import { findColumn } from "./projection.ts";
import { type FileShape, readSchema, type SchemaNode, shapeOfNode, typeOfShape } from "./schema.ts";

/** A column with the type that it is read as. */
export interface FoundColumn extends Field {
  readonly shape: FileShape;
}

const BATCH_BYTES = 8 << 20;

export class ParquetFile {
  readonly #file: FileBytes;
  readonly #schema: readonly SchemaNode[];
  readonly #rowGroups: readonly RowGroup[];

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

  *read(columns: readonly FoundColumn[], codecs: Codecs, memoryBytes: number): Generator<Block> {
    const source: Source = { file: this.#file, codecs, memoryBytes, machine: new Machine() };
    let rowsRead = 0;
    const inColumn = <T>({ name }: Field, work: () => T): T =>
      withPlace(() => `column ${name}, from row ${rowsRead + 1}`, work);
    for (const group of this.#rowGroups) {
      const groupRows = checkedCount(group.num_rows, "the number of rows in a row group");
      if (groupRows === 0) continue;
      const streams = columns.map((column) =>
        inColumn(column, () => openStreams(column.shape, group, source)),
      );
      const step = batchRows(streams.flat(), groupRows, memoryBytes);
      for (let left = groupRows; left > 0; left -= step) {
        const rows = Math.min(step, left);
        yield {
          rows,
          columns: columns.map((column, i) =>
            inColumn(column, () => readColumn(column.shape, streams[i], rows)),
          ),
        };
        rowsRead += rows;
      }
      if (!streams.flat().every((stream) => stream.isFinished))
        malformed("a column has more rows than its row group");
    }
  }
}

function foundColumn(name: string, shape: FileShape): FoundColumn {
  return { name, type: typeOfShape(shape), shape };
}

function openStreams(shape: FileShape, group: RowGroup, source: Source): ChunkStream[] {
  return leavesOf(shape).map((leaf) => {
    const chunk = group.columns[leaf.index];
    if (chunk?.file_path)
      fail("NOT_IMPLEMENTED", "Parquet columns that are kept in other files are not supported");
    return new ChunkStream(leaf, chunk?.meta_data || malformed("a row group lacks a column"), source);
  });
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
