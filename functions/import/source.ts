/** What the import knows of a file once it has read it through, whatever its format. */
import type { DataType, Field } from "../../core/columns/types.ts";
import type { InputFile } from "./file.ts";

/**
 * A file is cut into pieces of about this size, and a batch is a run of whole pieces. The cuts depend on the
 * file alone, so a count of pieces marks the same row in every run. Changing this breaks that for an import
 * that is resumed after an upgrade.
 */
export const PIECE_BYTES = 64 << 10;

export interface Source {
  readonly file: InputFile;
  readonly names: readonly string[];
  /** The number of rows in each piece. */
  readonly pieceRows: readonly number[];
  /** `Nothing` stands for what no value has shown. Throws if the column can be read in two ways. */
  infer(column: number): DataType;
  /** Checks that the values fit their targets. A column without a target is left out. */
  prepare(targets: readonly (Field | undefined)[]): Promise<Upload>;
}

/** The data of INSERT statements. Any run of its pieces is valid in the format. */
export interface Upload {
  readonly format: string;
  readonly settings: Readonly<Record<string, string>>;
  pieces(): AsyncIterable<Uint8Array>;
}

export interface Reporter {
  /** Tells of a decision that the user may want to overrule. */
  note(message: string): void;
  progress(activity: string, fraction: number): void;
}
