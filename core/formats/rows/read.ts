/**
 * Reads a text format from chunks that are cut anywhere.
 *
 * A parser sees a cursor over the bytes at hand. When a row runs past them, it is thrown away and read
 * again, but only once twice as many bytes are there, so even a very long row costs linear time.
 * It follows that a parser must not change its own state before its last look at the cursor.
 */
import { asBytes, concatBytes } from "../../columns/bytes.ts";
import { fail, QueryError } from "../../errors.ts";
import type { InputBlock, InputFormat, ReadOptions } from "../format.ts";
import { type Surveyor, sampling } from "../infer/sample.ts";
import { NEWLINE } from "../text/ascii.ts";
import { byteSet, Cursor, UNFINISHED } from "../text/cursor.ts";
import { Batch, BLOCK_BYTES } from "./batch.ts";

export interface RowParser {
  readPrefix?(cursor: Cursor): void;
  /** Gives every column of the batch one value, or gives false if there are no more rows. */
  readRow(cursor: Cursor): boolean;
  readSuffix?(cursor: Cursor): void;
  /** Whether the row after a bad one starts on the next line, which lets bad rows be skipped. */
  readonly isLineBased: boolean;
}

export type ParserFactory = (batch: Batch, options: ReadOptions) => RowParser;

export function textInput(
  [name, ...aliases]: readonly string[],
  makeParser: ParserFactory,
  survey: Surveyor,
): InputFormat {
  return {
    name,
    aliases,
    read: (input, options) => readBlocks(input, options, makeParser),
    describe: sampling((cursor, options) => {
      cursor.takeText(BYTE_ORDER_MARK);
      return survey(cursor, options);
    }),
  };
}

async function* readBlocks(
  input: AsyncIterable<Uint8Array>,
  options: ReadOptions,
  makeParser: ParserFactory,
): AsyncGenerator<InputBlock> {
  const reader = new RowReader(options, makeParser);
  let pieces: Uint8Array[] = [];
  let size = 0;
  let wanted = 0;
  for await (const chunk of input) {
    pieces.push(chunk);
    size += chunk.length;
    if (size < wanted) continue;
    const rest = yield* reader.read(pieces.length === 1 ? asBytes(chunk) : concatBytes(pieces), false);
    pieces = rest.length > 0 ? [rest] : [];
    size = rest.length;
    wanted = 2 * size;
  }
  yield* reader.read(concatBytes(pieces), true);
}

const BYTE_ORDER_MARK = "\xef\xbb\xbf";
const LINE_END = byteSet("\n");

export function skipLine(cursor: Cursor): void {
  cursor.skipTo(LINE_END);
  cursor.take(NEWLINE);
}

class RowReader {
  readonly #options: ReadOptions;
  readonly #batch: Batch;
  readonly #parser: RowParser;
  #stage: "prefix" | "rows" | "suffix" | "done" = "prefix";
  /** Counts bad rows too. */
  #rowsRead = 0;
  #badRows = 0;
  #batchBytes = 0;

  constructor(options: ReadOptions, makeParser: ParserFactory) {
    this.#options = options;
    this.#batch = new Batch(options);
    this.#parser = makeParser(this.#batch, options);
  }

  /** Returns the bytes that have to be offered again. */
  *read(bytes: Uint8Array, isLast: boolean): Generator<InputBlock, Uint8Array> {
    const cursor = new Cursor(bytes, 0, bytes.length, isLast);
    while (this.#fill(cursor) || (isLast && this.#batch.rows > 0)) {
      this.#batchBytes = 0;
      yield this.#batch.take();
    }
    const rest = bytes.subarray(this.#stage === "done" ? bytes.length : cursor.at);
    // The row is held twice over while it is joined, and again in its columns.
    if (4 * rest.length > this.#options.memoryBytes) {
      fail(
        "MEMORY_LIMIT_EXCEEDED",
        `Row ${this.#rowsRead + 1} is longer than ${rest.length} bytes. Is a quote left open?`,
      );
    }
    return rest;
  }

  /** Says whether it stopped because the batch is full. */
  #fill(cursor: Cursor): boolean {
    const batch = this.#batch;
    let start = cursor.at;
    try {
      for (; this.#stage !== "done"; start = cursor.at) {
        if (this.#stage === "rows") this.#readRow(cursor);
        else this.#readFrame(cursor);
        this.#batchBytes += cursor.at - start;
        if (batch.rows >= batch.capacity || (this.#batchBytes >= BLOCK_BYTES && batch.rows > 0)) return true;
      }
    } catch (thrown) {
      if (thrown !== UNFINISHED) throw thrown instanceof QueryError ? thrown.at(this.#place()) : thrown;
      batch.discardRow();
      cursor.at = start;
    }
    return false;
  }

  #readFrame(cursor: Cursor): void {
    if (this.#stage === "prefix") {
      cursor.takeText(BYTE_ORDER_MARK);
      this.#parser.readPrefix?.(cursor);
      this.#stage = "rows";
    } else {
      this.#parser.readSuffix?.(cursor);
      this.#stage = "done";
    }
  }

  #readRow(cursor: Cursor): void {
    try {
      if (this.#parser.readRow(cursor)) this.#batch.rows++;
      else this.#stage = "suffix";
    } catch (thrown) {
      if (!(thrown instanceof QueryError && this.#toleratesBadRow())) throw thrown;
      skipLine(cursor);
      this.#batch.discardRow();
      this.#badRows++;
    }
    if (this.#stage === "rows") this.#rowsRead++;
  }

  #toleratesBadRow(): boolean {
    const { input_format_allow_errors_num: count, input_format_allow_errors_ratio: ratio } =
      this.#options.settings;
    return this.#parser.isLineBased && this.#badRows + 1 <= Math.max(count, ratio * (this.#rowsRead + 1));
  }

  #place(): string {
    if (this.#stage === "prefix") return "in the header";
    if (this.#stage === "suffix") return `after row ${this.#rowsRead}`;
    const { current, fields } = this.#batch;
    return `at row ${this.#rowsRead + 1}${current === undefined ? "" : `, column ${fields[current].name}`}`;
  }
}
