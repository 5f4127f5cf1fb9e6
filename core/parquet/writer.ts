/** Writes the Parquet file of a part, a row group at a time. A granule is one page in every leaf column. */
import type { Block } from "../columns/block.ts";
import { bytesOf, concatBytes } from "../columns/bytes.ts";
import type { Column } from "../columns/column.ts";
import type { Field } from "../columns/types.ts";
import { assert, withPlace } from "../errors.ts";
import type { Codecs } from "../runtime.ts";
import { ChunkWriter, type EncodedChunk, type EncodedPage } from "./chunk-writer.ts";
import { type Extent, type FileColumn, type WrittenChunk, writeFooter } from "./footer-writer.ts";
import { shred } from "./nesting.ts";
import { MAGIC } from "./page.ts";
import type { PageCodec } from "./part-compression.ts";
import { leavesOf, shapeOf } from "./shape.ts";

export interface ParquetColumn extends Field {
  /** Becomes Parquet's field id. */
  readonly id?: number;
  readonly codec?: PageCodec;
}

/** A page's header and body in the file, and the CRC-32 of just those bytes. */
export interface PageLocation {
  readonly offset: number;
  readonly length: number;
  readonly checksum: number;
}

export interface ChunkPages {
  readonly dictionary?: PageLocation;
  readonly pages: PageLocation[];
}

const DEFAULT_CODEC: PageCodec = { method: "zstd", level: 1 };

function fileColumn({ name, type, id, codec = DEFAULT_CODEC }: ParquetColumn): FileColumn {
  return { name, id, codec, shape: shapeOf(type) };
}

export class ParquetWriter {
  readonly #columns: readonly FileColumn[];
  readonly #extras = new Map<ParquetColumn, FileColumn>();
  readonly #codecs: Codecs;
  readonly #isForIceberg: boolean;
  readonly #rowGroups: { rows: number; chunks: WrittenChunk[] }[] = [];
  readonly #unsent: Uint8Array[] = [bytesOf(MAGIC)];
  #offset = MAGIC.length;

  /**
   * For Iceberg, nested fields get ids, and times in milliseconds get no min/max and no dictionary: its Java
   * library compares those with microseconds, and would skip rows that match.
   */
  constructor(columns: readonly ParquetColumn[], codecs: Codecs, isForIceberg = false) {
    this.#isForIceberg = isForIceberg;
    this.#columns = columns.map(fileColumn);
    this.#codecs = codecs;
  }

  /**
   * `granuleEnds` holds the row at which each granule ends. Returns the next bytes of the file and, for each
   * leaf of each column, where its pages are.
   */
  writeRowGroup(
    block: Block,
    granuleEnds: readonly number[],
  ): { bytes: Uint8Array[]; columns: ChunkPages[][] } {
    assert(
      block.rows > 0 && granuleEnds.at(-1) === block.rows,
      "the granules cover a row group that has rows",
    );
    const chunks: WrittenChunk[] = [];
    const columns = this.#columns.map((column, i) =>
      this.#writeColumn(column, block.columns[i], granuleEnds, chunks),
    );
    this.#rowGroups.push({ rows: block.rows, chunks });
    return { bytes: this.#unsent.splice(0), columns };
  }

  /**
   * Writes one row group of a column that comes after those declared. Every group must get the same such columns,
   * in the same order. The bytes go out with the next that are returned.
   */
  writeExtra(
    column: ParquetColumn,
    group: number,
    values: Column,
    granuleEnds: readonly number[],
  ): ChunkPages[] {
    const extra = this.#extras.get(column) ?? fileColumn(column);
    this.#extras.set(column, extra);
    return this.#writeColumn(extra, values, granuleEnds, this.#rowGroups[group].chunks);
  }

  /** The last bytes of the file. */
  finish(): Uint8Array {
    return concatBytes([
      ...this.#unsent,
      writeFooter([...this.#columns, ...this.#extras.values()], this.#rowGroups, this.#isForIceberg),
    ]);
  }

  #writeColumn(
    { name, shape, codec }: FileColumn,
    values: Column,
    granuleEnds: readonly number[],
    chunks: WrittenChunk[],
  ): ChunkPages[] {
    const shredded = shred(shape, values);
    return leavesOf(shape).map((leaf, k) => {
      const isOpaque = this.#isForIceberg && leaf.storage.annotation?.converted === "TIMESTAMP_MILLIS";
      const writer = new ChunkWriter(leaf, shredded[k], codec, this.#codecs, isOpaque);
      const chunk = withPlace(
        () => `in column ${name}`,
        () => writer.write(granuleEnds),
      );
      const { pages, extent } = this.#append(chunk);
      chunks.push({ ...chunk.summary, ...extent, leaf, codec });
      return pages;
    });
  }

  #append(chunk: EncodedChunk): { pages: ChunkPages; extent: Extent } {
    const offset = this.#offset;
    let uncompressedSize = 0;
    const appendPage = (page: EncodedPage): PageLocation => {
      const location = {
        offset: this.#offset,
        length: page.bytes.length,
        checksum: this.#codecs.crc32(page.bytes),
      };
      this.#unsent.push(page.bytes);
      this.#offset += page.bytes.length;
      uncompressedSize += page.uncompressedSize;
      return location;
    };
    const dictionary = chunk.dictionary && appendPage(chunk.dictionary);
    const pages = chunk.pages.map(appendPage);
    const extent = { offset, dataOffset: pages[0].offset, size: this.#offset - offset, uncompressedSize };
    return { pages: dictionary ? { dictionary, pages } : { pages }, extent };
  }
}
