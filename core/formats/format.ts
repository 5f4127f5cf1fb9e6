/** The contracts of input and output formats. */
import type { Block } from "../columns/block.ts";
import type { DataType, Field } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import type { ProfileReport } from "../profile-report.ts";
import type { Codecs } from "../runtime.ts";
import type { Settings } from "../settings/index.ts";

export interface InputFormat {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Chunks may be cut anywhere. A failure names the row and the column. */
  read(input: AsyncIterable<Uint8Array>, options: ReadOptions): AsyncIterable<InputBlock>;
  /** Absent if the data cannot tell its columns. */
  readonly describe?: Describer;
}

/** Finds the columns, reading no more of the input than it must. It gives none if the input is empty. */
export type Describer = (
  input: AsyncIterable<Uint8Array>,
  options: DescribeOptions,
) => Promise<readonly Field[]>;

export type DescribeOptions = Pick<ReadOptions, "settings" | "memoryBytes">;

export interface ReadOptions {
  /** The columns that the statement expects, in order. */
  readonly fields: readonly Field[];
  readonly settings: Settings;
  readonly codecs: Codecs;
  /** The most memory that the reader may hold, for formats that cannot be read from front to back. */
  readonly memoryBytes: number;
  /** Computes a constant SQL expression as the given type or NULL, for Values that are not literals. */
  evaluate(sql: string, type: DataType): Value;
}

export interface InputBlock extends Block {
  /**
   * What the columns are: some or all of the expected names. A format with types of its own gives those,
   * and the statement converts.
   */
  readonly fields: readonly Field[];
  /** For each column, if any row left it out: a mask of the rows that take the column's DEFAULT. */
  readonly omitted?: readonly (Uint8Array | undefined)[];
}

export interface OutputFormat {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly contentType: string;
  open(fields: readonly Field[], options: WriteOptions): ResultWriter;
}

export interface WriteOptions {
  readonly settings: Settings;
  readonly codecs: Codecs;
  /** The most memory that the writer may hold, for formats that cannot write each block as it comes. */
  readonly memoryBytes?: number;
}

/** Each method returns the next bytes of the output, which may be none. */
export interface ResultWriter {
  start(): Uint8Array;
  /** The columns may have any encoding. */
  write(block: Block): Uint8Array;
  finish(summary: ResultSummary): Uint8Array;
}

export interface ResultSummary {
  readonly elapsedSeconds: number;
  readonly readRows: number;
  readonly readBytes: number;
  /** Present when the query has a LIMIT. */
  readonly rowsBeforeLimit?: number;
  /** One row, for WITH TOTALS. */
  readonly totals?: Block;
  /** The least and the greatest value of each column, for the setting `extremes`. */
  readonly extremes?: Block;
  /** For the setting `output_format_write_profile`. */
  readonly profile?: ProfileReport;
}
