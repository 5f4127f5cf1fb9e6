/**
 * GranaryBlocks, in which deployments exchange rows. Unlike Native it carries every type, and keeps constants
 * and dictionaries as they are.
 *
 * A stream is a run of frames: a note with the version and the columns, the blocks, and a closing note without
 * which the stream counts as cut short. A frame is two 32-bit words, its length and its length once
 * decompressed, then its bytes. A block is columns/binary.ts under ZSTD. A note is plain JSON, and has 0 for the
 * second word. Reading trusts nothing.
 */

import { decodeBlock, encodeBlock } from "../columns/binary.ts";
import { BLOCK_ROWS, type Block, sliceBlock, splitBlock } from "../columns/block.ts";
import { concatBytes, decodeText, encodeText, wordBytes } from "../columns/bytes.ts";
import { checkColumn } from "../columns/check-column.ts";
import type { Column } from "../columns/column.ts";
import { isSelfDescribing } from "../columns/dynamic-types.ts";
import { baseType, type DataType, type Field, holdsStates, innerTypes } from "../columns/types.ts";
import { fail, QueryError } from "../errors.ts";
import type { Codecs } from "../runtime.ts";
import { defaultSettings } from "../settings/index.ts";
import { parseType } from "../sql/data-type.ts";
import { nativeInput } from "./binary/native-input.ts";
import { nativeOutput } from "./binary/native-output.ts";
import { BINARY_CONTENT } from "./binary/wire.ts";
import { ChunkReader, oneChunk } from "./chunk-reader.ts";
import type { InputFormat, OutputFormat, ReadOptions, ResultSummary } from "./format.ts";
import { matchFields } from "./rows/names.ts";

export const BLOCKS_FORMAT = "GranaryBlocks";
const VERSION = 1;
/** Only a single row makes a larger frame. */
const FRAME_BYTES = 1 << 20;
const ZSTD_LEVEL = 1;

/** What the closing note says of the query that gave the rows. */
export type Counters = Pick<ResultSummary, "readRows" | "readBytes" | "rowsBeforeLimit">;

export function openingFrame(fields: readonly Field[]): Uint8Array {
  return noteFrame({ version: VERSION, columns: fields.map(({ name, type }) => [name, type.name]) });
}

export function closingFrame(counters: Partial<Counters> = {}): Uint8Array {
  const { readRows, readBytes, rowsBeforeLimit } = counters;
  return noteFrame({ readRows, readBytes, rowsBeforeLimit });
}

export function* blockFrames(whole: Block, codecs: Codecs): Generator<Uint8Array> {
  for (const block of splitBlock(whole)) {
    const bytes = encodeBlock(block);
    if (bytes.length <= FRAME_BYTES || block.rows === 1) {
      yield frame(codecs.compressZstd(bytes, ZSTD_LEVEL), bytes.length);
      continue;
    }
    const half = block.rows >> 1;
    yield* blockFrames(sliceBlock(block, 0, half), codecs);
    yield* blockFrames(sliceBlock(block, half, block.rows), codecs);
  }
}

function noteFrame(note: object): Uint8Array {
  return frame(encodeText(JSON.stringify(note)), 0);
}

function frame(bytes: Uint8Array, plainLength: number): Uint8Array {
  return concatBytes([wordBytes(bytes.length, plainLength), bytes]);
}

/** Reads streams that follow one another. For each, call `open` and then read `blocks` to their end. */
export class BlocksReader {
  /** Of the stream that was last read to its end. */
  counters: Required<Counters> = { readRows: 0, readBytes: 0, rowsBeforeLimit: 0 };
  readonly #input: ChunkReader;
  readonly #codecs: Codecs;
  readonly #largestFrame: number;

  constructor(input: AsyncIterable<Uint8Array>, codecs: Codecs, memoryBytes: number) {
    this.#input = new ChunkReader(input, () => fail("CANNOT_READ_ALL_DATA", "The blocks end too early"));
    this.#codecs = codecs;
    this.#largestFrame = Math.max(FRAME_BYTES, memoryBytes / 4);
  }

  hasMore(): Promise<boolean> {
    return this.#input.hasMore();
  }

  close(): Promise<void> {
    return this.#input.close();
  }

  async open(): Promise<Field[]> {
    const { bytes } = await this.#frame();
    return wellFormed(() => {
      const { version, columns } = JSON.parse(decodeText(bytes));
      if (version !== VERSION) fail("UNKNOWN_FORMAT_VERSION", "The blocks come from another release");
      return (columns as string[][]).map(([name, type]) => ({ name: `${name}`, type: parseType(type) }));
    });
  }

  async *blocks(fields: readonly Field[]): AsyncIterable<Block> {
    let next = await this.#frame();
    for (; next.plainLength > 0; next = await this.#frame()) {
      const { bytes, plainLength } = next;
      const block = wellFormed(() =>
        checked(decodeBlock(this.#codecs.decompress("zstd", bytes, plainLength)), fields),
      );
      if (block.rows > 0) yield block;
    }
    const note = wellFormed(() => JSON.parse(decodeText(next.bytes)));
    const count = (name: keyof Counters): number => Number(note?.[name]) || 0;
    this.counters = {
      readRows: count("readRows"),
      readBytes: count("readBytes"),
      rowsBeforeLimit: count("rowsBeforeLimit"),
    };
  }

  async #frame(): Promise<{ bytes: Uint8Array; plainLength: number }> {
    const [length, plainLength] = [await this.#input.unsigned(4), await this.#input.unsigned(4)];
    // Compression can add a little.
    if (plainLength > this.#largestFrame || length > 2 * this.#largestFrame)
      fail("MEMORY_LIMIT_EXCEEDED", `A frame of ${BLOCKS_FORMAT} is too large for the query's memory`);
    return { bytes: await this.#input.bytes(length), plainLength };
  }
}

function checked(block: Block, fields: readonly Field[]): Block {
  if (block.rows > BLOCK_ROWS || block.columns.length !== fields.length)
    fail("INCORRECT_DATA", "A block has too many rows, or other columns than were announced");
  for (const [i, { type }] of fields.entries()) checkColumn(type, block.columns[i], block.rows);
  return block;
}

function wellFormed<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof QueryError) throw cause;
    throw new QueryError("INCORRECT_DATA", `The data is not in the format ${BLOCKS_FORMAT}`, { cause });
  }
}

export const blocksOutput: OutputFormat = {
  name: BLOCKS_FORMAT,
  contentType: BINARY_CONTENT,
  open: (fields, { codecs }) => ({
    start: () => openingFrame(fields),
    write: (block) => concatBytes([...blockFrames(block, codecs)]),
    finish: closingFrame,
  }),
};

export const blocksInput: InputFormat = {
  name: BLOCKS_FORMAT,
  async *read(input, options) {
    const reader = new BlocksReader(input, options.codecs, options.memoryBytes);
    while (await reader.hasMore()) {
      const given = await reader.open();
      const matches = matchFields(
        given.map(({ name }) => name),
        options,
      );
      const fields = matches.map(({ name, index }) => ({ name, type: given[index].type }));
      for await (const { rows, columns } of reader.blocks(given)) {
        const sound = matches.map(({ index }, i) => withSoundValues(fields[i], columns[index], options));
        yield { rows, fields, columns: await Promise.all(sound) };
      }
    }
  },
};

/** Not every column of the right layout is a value of these types, and a bad one must not be stored. Native's reader knows. */
async function withSoundValues(field: Field, column: Column, given: ReadOptions): Promise<Column> {
  const hasRules = (type: DataType): boolean =>
    type.kind === "Enum" || isSelfDescribing(type) || innerTypes(type).map(baseType).some(hasRules);
  if (!hasRules(baseType(field.type)) || holdsStates(field.type)) return column;
  const options = { ...given, fields: [field], settings: defaultSettings };
  const bytes = wellFormed(() =>
    nativeOutput.open([field], options).write({ rows: column.length, columns: [column] }),
  );
  for await (const { columns } of nativeInput.read(oneChunk(bytes), options)) return columns[0];
  return fail("INCORRECT_DATA", `Column ${field.name} cannot be read`);
}
