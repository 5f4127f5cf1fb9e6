/** Reads one leaf of one row group, some rows at a time, however its pages and its rows are cut. */

import type { ColumnMetaData } from "hyparquet/src/types.js";
import { concatBytes } from "../../columns/bytes.ts";
import type { Column } from "../../columns/column.ts";
import { concatColumns } from "../../columns/concat.ts";
import { type Machine, Scratch } from "../../kernels/machine.ts";
import { type DecodeKernels, malformed, type Workspace } from "../../kernels/parquet-decode.ts";
import { countLevelsFrom } from "../../kernels/parquet-levels.ts";
import { rowsWhereNot } from "../../kernels/select.ts";
import type { Codecs } from "../../runtime.ts";
import type { ByteRange } from "../../store/object-store.ts";
import { checkMemory, LeafDecoder } from "../leaf-decoder.ts";
import type { DecodedLeaf } from "../nesting.ts";
import { type OpenPage, openPage } from "../open-page.ts";
import { type Decompress, type Page, type PageHeader, readPageHeader } from "../page.ts";
import type { Leaf } from "../shape.ts";
import { decompressor } from "./decompress.ts";
import type { FileBytes } from "./file-bytes.ts";
import { checkedCount } from "./footer.ts";
import type { PageLocation } from "./indexes.ts";

/** What the streams of one file share. */
export interface Source {
  readonly codecs: Codecs;
  /** Keeps each stream's current page from one batch to the next. */
  readonly machine: Machine<DecodeKernels>;
  /** For decoding, apart from the file itself. */
  readonly memoryBytes: number;
}

export interface ChunkBytes {
  readonly file: FileBytes;
  /** For a leaf outside any list. With them, `file` may lack the pages whose rows are skipped. */
  readonly pages?: readonly PageLocation[];
}

/** Early versions of parquet-mr left the header of a dictionary out of its chunk's size. */
const UNCOUNTED_BYTES = 100;
/** Enough for a header unless it has long statistics. */
const USUAL_HEADER_SIZE = 1024;
const LARGEST_HEADER_SIZE = 16 << 20;
const LEAST_NESTED_STEP = 256;

export class ChunkStream {
  /** About what all its rows take once they are spelled out. */
  readonly decodedSize: number;
  readonly #leaf: Leaf;
  readonly #source: Source & ChunkBytes;
  readonly #entries: number;
  #row = 0;
  readonly #decoder: LeafDecoder;
  readonly #decompress: Decompress;
  #offset: number;
  #unread: number;
  #page: { readonly open: OpenPage; readonly scratch: Scratch; unread: number } | undefined;
  /** Entries of later rows, decoded in the search for the end of a list. */
  readonly #ahead: DecodedLeaf[] = [];

  constructor(leaf: Leaf, chunk: ColumnMetaData, source: Source & ChunkBytes) {
    if (chunk.type !== leaf.storage.physical) malformed("a chunk is not of its column's type");
    this.#leaf = leaf;
    this.#source = source;
    this.#decoder = new LeafDecoder(leaf, source.memoryBytes);
    this.#decompress = decompressor(chunk.codec, source.codecs);
    this.#offset = startOf(chunk);
    this.#unread = checkedCount(chunk.num_values, "the number of values in a chunk");
    this.#entries = this.#unread;
    const entrySize = this.#readDictionary() + leaf.storage.size + 4;
    this.decodedSize =
      checkedCount(chunk.total_uncompressed_size, "the size of a chunk") + this.#unread * entrySize;
  }

  get isFinished(): boolean {
    return this.#unread === 0 && this.#ahead.length === 0;
  }

  /** Rows that cannot be jumped over are decoded, `step` at a time. */
  skipTo(row: number, step: number): void {
    const page = this.#source.pages?.filter(({ firstRow }) => firstRow <= row).at(-1);
    if (page && page.firstRow > this.#row) {
      this.close();
      this.#offset = page.offset;
      this.#row = page.firstRow;
      this.#unread = Math.max(0, this.#entries - page.firstRow);
    }
    while (this.#row < row) this.read(Math.min(step, row - this.#row));
  }

  /** Frees the current page. */
  close(): void {
    this.#page?.scratch.releaseAll();
    this.#page = undefined;
  }

  read(rows: number): DecodedLeaf {
    this.#row += rows;
    if (this.#leaf.repetition > 0) return this.#readLists(rows);
    const pieces: DecodedLeaf[] = [];
    for (let done = 0; done < rows; done += pieces[pieces.length - 1].slots.length)
      pieces.push(this.#decode(rows - done));
    return join(pieces);
  }

  /** A row is known to be whole only once the next has begun. */
  #readLists(rows: number): DecodedLeaf {
    const pieces = this.#ahead.splice(0);
    let begun = pieces.reduce((total, piece) => total + rowsBegunIn(piece), 0);
    let size = 0;
    while (begun <= rows && this.#unread > 0) {
      const piece = this.#decode(Math.max(rows, LEAST_NESTED_STEP));
      pieces.push(piece);
      begun += rowsBegunIn(piece);
      size += pieceSize(piece);
      checkMemory(size, this.#source.memoryBytes);
    }
    if (begun < rows) tooFewValues();
    const all = join(pieces);
    if (begun === rows) return all;
    const [wanted, rest] = split(all, rowsWhereNot(all.levels.repetitions)[rows], this.#leaf);
    this.#ahead.push(rest);
    return wanted;
  }

  /** Decodes at least one entry and at most `most`, from one page. */
  #decode(most: number): DecodedLeaf {
    if (this.#unread === 0) tooFewValues();
    this.#page ??= this.#openNextPage();
    const page = this.#page;
    const count = Math.min(most, page.unread);
    const decoded = this.#run((space) => this.#decoder.decode(space, [{ page: page.open, count }]));
    this.#unread -= count;
    page.unread -= count;
    if (page.unread === 0) this.close();
    return decoded;
  }

  /** Returns the average size of its entries. */
  #readDictionary(): number {
    const isDataNext = this.#source.pages?.[0].offset === this.#offset;
    if (isDataNext || this.#readHeader().type !== "DICTIONARY_PAGE") return 0;
    const page = this.#nextPage();
    this.#run((space) => this.#decoder.loadDictionary(space, page, this.#decompress));
    return page.uncompressedSize / Math.max(1, page.count);
  }

  #openNextPage(): { open: OpenPage; scratch: Scratch; unread: number } {
    let page = this.#nextPage();
    while (page.type === "INDEX_PAGE" || page.count === 0) page = this.#nextPage();
    if (page.type === "DICTIONARY_PAGE") malformed("a dictionary is not the first page of its chunk");
    if (page.count > this.#unread) malformed("a page has more values than its chunk");
    const { machine } = this.#source;
    const scratch = new Scratch(machine);
    const open = openPage({ kernels: machine.kernels, scratch }, this.#leaf, page, this.#decompress);
    return { open, scratch, unread: page.count };
  }

  #nextPage(): Page {
    const { file, codecs, machine, memoryBytes } = this.#source;
    const header = this.#readHeader();
    if (!header.type) malformed("a page is of an unknown kind");
    const start = this.#offset + header.headerSize;
    this.#offset = start + header.bodySize;
    if (this.#offset > file.size) malformed("a page runs past the end of the file");
    // The machine holds the pages of the other columns. It grows by doubling, so half of it may be untouched.
    checkMemory(Math.max(header.uncompressedSize, machine.byteSize / 2), memoryBytes);
    const body = file.read(start, this.#offset);
    if (body.length < header.bodySize) malformed("a page runs past the end of its chunk");
    if (header.checksum !== undefined && header.checksum !== codecs.crc32(body))
      malformed("a page fails its checksum");
    return { ...header, body };
  }

  #readHeader(): PageHeader {
    const { file } = this.#source;
    if (this.#offset >= file.size) malformed("a page starts past the end of the file");
    try {
      return readPageHeader(file.read(this.#offset, Math.min(file.size, this.#offset + USUAL_HEADER_SIZE)));
    } catch {
      return readPageHeader(file.read(this.#offset, Math.min(file.size, this.#offset + LARGEST_HEADER_SIZE)));
    }
  }

  #run<T>(work: (space: Workspace) => T): T {
    return this.#source.machine.run((kernels, scratch) => work({ kernels, scratch }));
  }
}

export function chunkRange(chunk: ColumnMetaData, fileSize: number): ByteRange {
  const offset = startOf(chunk);
  const size = checkedCount(chunk.total_compressed_size, "the size of a chunk");
  return { offset, length: Math.min(size + UNCOUNTED_BYTES, fileSize - offset) };
}

/** Some writers give a dictionary offset of zero, or none although there is a dictionary. */
function startOf(chunk: ColumnMetaData): number {
  const data = checkedCount(chunk.data_page_offset, "the offset of a page");
  const dictionary = checkedCount(chunk.dictionary_page_offset ?? 0, "the offset of a dictionary");
  return dictionary > 0 && dictionary < data ? dictionary : data;
}

function rowsBegunIn({ levels: { repetitions } }: DecodedLeaf): number {
  return repetitions.length - countLevelsFrom(repetitions, 1);
}

/** Leaves out the dictionary, which all pieces share. */
function pieceSize({ levels, slots }: DecodedLeaf): number {
  return (
    2 * levels.definitions.length + (slots.kind === "dictionary" ? slots.codes.byteLength : slots.byteSize)
  );
}

function join(pieces: readonly DecodedLeaf[]): DecodedLeaf {
  if (pieces.length === 1) return pieces[0];
  const repetitions = concatBytes(pieces.map(({ levels }) => levels.repetitions));
  const definitions = concatBytes(pieces.map(({ levels }) => levels.definitions));
  return { levels: { repetitions, definitions }, slots: concatColumns(pieces.map(({ slots }) => slots)) };
}

function split({ levels, slots }: DecodedLeaf, entry: number, leaf: Leaf): DecodedLeaf[] {
  const { repetitions, definitions } = levels;
  const slot = countLevelsFrom(definitions.subarray(0, entry), leaf.slotDefinition);
  const part = (start: number, end: number | undefined, slotsOfPart: Column): DecodedLeaf => ({
    levels: { repetitions: repetitions.subarray(start, end), definitions: definitions.subarray(start, end) },
    slots: slotsOfPart,
  });
  return [part(0, entry, slots.slice(0, slot)), part(entry, undefined, slots.slice(slot, slots.length))];
}

function tooFewValues(): never {
  malformed("a column has fewer rows than its row group");
}
