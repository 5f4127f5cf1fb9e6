/** Reads a format a row at a time, by the rules in retry.ts. */
import { fail, isBadInput, QueryError } from "../../errors.ts";
import type { InputBlock, InputFormat, ReadOptions } from "../format.ts";
import { type Surveyor, sampling } from "../infer/sample.ts";
import { NEWLINE } from "../text/ascii.ts";
import { byteSet, type Cursor, UNFINISHED } from "../text/cursor.ts";
import { Batch, BLOCK_BYTES } from "./batch.ts";
import { isTooLong, parseChunks } from "./retry.ts";

export interface RowParser {
  readPrefix?(cursor: Cursor): void;
  /** Gives every column of the batch one value, or gives false if there are no more rows. */
  readRow(cursor: Cursor): boolean;
  readSuffix?(cursor: Cursor): void;
  /** Whether the row after a bad one starts on the next line, which lets bad rows be skipped. */
  readonly isLineBased: boolean;
  /** Whether every byte is data, even those of a byte order mark. */
  readonly isBinary?: boolean;
}

export type FramedParser = RowParser & Required<Pick<RowParser, "readPrefix" | "readSuffix">>;

export type ParserFactory = (batch: Batch, options: ReadOptions) => RowParser;

export function textInput(
  [name, ...aliases]: readonly string[],
  makeParser: ParserFactory,
  survey: Surveyor,
): InputFormat {
  return {
    name,
    aliases,
    read: (input, options) => readRows(input, options, makeParser),
    describe: sampling((cursor, options) => {
      cursor.takeText(BYTE_ORDER_MARK);
      return survey(cursor, options);
    }),
  };
}

export function readRows(
  input: AsyncIterable<Uint8Array>,
  options: ReadOptions,
  makeParser: ParserFactory,
): AsyncIterable<InputBlock> {
  const reader = new RowReader(options, makeParser);
  return parseChunks(input, (cursor) => reader.read(cursor));
}

const BYTE_ORDER_MARK = "\xef\xbb\xbf";
export const LINE_END = byteSet("\n");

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

  *read(cursor: Cursor): Generator<InputBlock> {
    while (this.#fill(cursor) || (cursor.isLast && this.#batch.rows > 0)) {
      this.#batchBytes = 0;
      yield this.#batch.take();
    }
    if (this.#stage === "done") cursor.at = cursor.end;
    if (isTooLong(cursor, this.#options.memoryBytes)) {
      const advice = this.#parser.isBinary ? "" : ". Is a quote left open?";
      fail(
        "MEMORY_LIMIT_EXCEEDED",
        `Row ${this.#rowsRead + 1} is longer than ${cursor.end - cursor.at} bytes${advice}`,
      );
    }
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
        if (batch.isFull || (this.#batchBytes >= BLOCK_BYTES && batch.rows > 0)) return true;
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
      if (!this.#parser.isBinary) cursor.takeText(BYTE_ORDER_MARK);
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
      if (!(isBadInput(thrown) && this.#toleratesBadRow())) throw thrown;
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
