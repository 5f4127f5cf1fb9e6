/** What an import needs of the place where it runs, which is the `granary` command or the console. */
import type { FileBytes } from "../../core/parquet/foreign/file-bytes.ts";
import type { Codecs } from "../../core/runtime.ts";
import type { Reporter } from "./source.ts";

/** A file as it is kept, which may be compressed. A range that is cut short throws. */
export interface StoredFile extends FileBytes {
  /** Its first `size` bytes, even if it has grown since it was opened. */
  chunks(): AsyncIterable<Uint8Array>;
}

export interface ImportStatement {
  readonly sql: string;
  readonly data?: AsyncIterable<Uint8Array>;
  readonly database?: string;
  readonly format?: string;
  readonly settings?: Readonly<Record<string, string>>;
}

export class RequestTooLarge extends Error {}

export interface ImportHost {
  readonly codecs: Codecs;
  readonly reporter: Reporter;
  /** Runs a statement and gives its output. It throws RequestTooLarge if a smaller batch may pass. */
  run(statement: ImportStatement): AsyncIterable<Uint8Array>;
  open(path: string): Promise<StoredFile>;
  sha256(): { update(bytes: Uint8Array): unknown; digest(): Uint8Array };
}
