/**
 * The binary form of a block, for task replies and index sections. Stored indexes depend on it, so
 * changing it needs a new index format version.
 *
 * A block is its row count, its column count and its columns. A column is a tag, then its buffers and
 * inner columns. Counts and tags are 32-bit words; a buffer is its byte length, then its bytes aligned
 * to eight, so that decoding copies nothing. Readers check a checksum first and trust what follows.
 */
import { fail } from "../errors.ts";
import { arrayClassOf, elements, tagOf } from "../kernels/element.ts";
import type { ArrayClass } from "../kernels/machine.ts";
import type { Block } from "./block.ts";
import { asBytes, concatBytes } from "./bytes.ts";
import {
  ArrayColumn,
  type Column,
  ConstColumn,
  DictionaryColumn,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  plain,
  StringColumn,
  TupleColumn,
  WideColumn,
} from "./column.ts";

const KINDS = ["number", "wide", "string", "nullable", "array", "tuple", "const", "dictionary"] as const;

const PADDING = new Uint8Array(8);

/** The result's length is a multiple of eight. */
export function encodeBlock(block: Block): Uint8Array {
  return concatBytes(blockChunks(block));
}

/** The same bytes, not yet joined. They share memory with the block. */
export function blockChunks(block: Block): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  const words = [block.rows, block.columns.length];
  const writeWords = (): void => {
    if (words.length % 2) words.push(0);
    if (words.length > 0) chunks.push(asBytes(new Uint32Array(words.splice(0))));
  };
  const writeColumn = (given: Column): void => {
    const column =
      given.kind === "dictionary" && given.dictionary.length >= given.length ? plain(given) : given;
    const { words: own = [], buffers = [], inner = [] } = piecesOf(column);
    words.push(KINDS.indexOf(column.kind), ...own);
    for (const buffer of buffers) {
      words.push(buffer.byteLength);
      writeWords();
      chunks.push(asBytes(buffer));
      if (buffer.byteLength % 8) chunks.push(PADDING.subarray(buffer.byteLength % 8));
    }
    inner.forEach(writeColumn);
  };
  block.columns.forEach(writeColumn);
  writeWords();
  return chunks;
}

function piecesOf(column: Column): {
  words?: number[];
  buffers?: ArrayBufferView[];
  inner?: readonly Column[];
} {
  switch (column.kind) {
    case "number":
      return { words: [tagOf(column.element)], buffers: [column.values] };
    case "wide":
      return { words: [column.width, Number(column.signed)], buffers: [column.bytes] };
    case "string":
      return { buffers: [column.bytes, column.offsets] };
    case "nullable":
      return { buffers: [column.nulls], inner: [column.inner] };
    case "array":
      return { buffers: [column.offsets], inner: [column.elements] };
    case "tuple":
      return { words: [column.length, column.fields.length], inner: column.fields };
    case "const":
      return { words: [column.length], inner: [column.single] };
    case "dictionary":
      return { buffers: [column.codes], inner: [column.dictionary] };
  }
}

export function decodeBlock(bytes: Uint8Array): Block {
  const reader = new BlockReader(bytes.byteOffset % 8 ? new Uint8Array(bytes) : bytes);
  const rows = reader.word();
  return { rows, columns: Array.from({ length: reader.word() }, () => reader.column()) };
}

class BlockReader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  word(): number {
    return this.#view(Uint32Array, 4)[0];
  }

  column(): Column {
    switch (KINDS[this.word()]) {
      case "number":
        return new NumberColumn(this.#buffer(arrayClassOf(elements[this.word()])));
      case "wide": {
        const [width, signed] = [this.word() as 16 | 32, this.word() === 1];
        return new WideColumn(this.#buffer(Uint8Array), width, signed);
      }
      case "string":
        return new StringColumn(this.#buffer(Uint8Array), this.#buffer(Uint32Array));
      case "nullable": {
        const nulls = this.#buffer(Uint8Array);
        return new NullableColumn(this.#inner(), nulls);
      }
      case "array": {
        const offsets = this.#buffer(Uint32Array);
        return new ArrayColumn(this.#inner(), offsets);
      }
      case "tuple": {
        const length = this.word();
        const fields = Array.from({ length: this.word() }, () => this.#inner());
        return new TupleColumn(fields, length);
      }
      case "const": {
        const length = this.word();
        return new ConstColumn(this.#inner(), length);
      }
      case "dictionary": {
        const codes = this.#buffer(Uint32Array);
        return new DictionaryColumn(this.#inner(), codes);
      }
      default:
        return fail("CORRUPTED_DATA", "A binary block has a column of an unknown kind");
    }
  }

  #inner(): PlainColumn {
    return this.column() as PlainColumn;
  }

  #buffer<T>(type: ArrayClass<T>): T {
    const size = this.word();
    this.#align();
    const view = this.#view(type, size);
    this.#align();
    return view;
  }

  #view<T>(type: ArrayClass<T>, size: number): T {
    if (this.#at + size > this.#bytes.length) fail("CORRUPTED_DATA", "A binary block is cut short");
    const offset = this.#bytes.byteOffset + this.#at;
    this.#at += size;
    return new type(this.#bytes.buffer as ArrayBuffer, offset, size / type.BYTES_PER_ELEMENT);
  }

  #align(): void {
    this.#at = Math.ceil(this.#at / 8) * 8;
  }
}
