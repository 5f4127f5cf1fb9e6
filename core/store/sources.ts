/** Files outside the store, as a host lets queries reach them. The host decides what may be reached. */
import { QueryError } from "../errors.ts";
import type { ByteRange, Upload } from "./object-store.ts";

export interface Keys {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

/** Plain data. It may hold secrets, so it never goes into a message. */
export interface Address {
  readonly kind: "s3" | "url" | "file";
  /** As the user wrote it, globs included. */
  readonly location: string;
  /** When absent, the host may use its own. */
  readonly keys?: Keys | "none";
}

export interface FileInfo {
  /** What its volume knows it by. That of a URL may hold secrets. */
  readonly key: string;
  /** For `_path` and for messages. */
  readonly path: string;
  readonly size?: number;
  /** Changes whenever the contents do. */
  readonly etag?: string;
  /** Milliseconds since the epoch. */
  readonly modified?: number;
  /** Whether ranges of it can be read. If so, its size is known. */
  readonly hasRanges: boolean;
}

export interface FilePage {
  readonly files: readonly FileInfo[];
  readonly next?: string;
}

export interface Contents {
  readonly chunks: AsyncIterable<Uint8Array>;
  /** Whether the transport has undone the file's compression, as `fetch` does for a Content-Encoding. */
  readonly isDecoded?: boolean;
}

/** A bucket, a web server or a disk. A failure that may pass is a retryable StoreError. */
export interface Volume {
  /** The address as a key, which may have globs. */
  readonly pattern: string;
  /** Files whose keys begin with `prefix`. Those with more than `depth` slashes after it may be left out. */
  list?(prefix: string, depth: number, page?: string): Promise<FilePage>;
  stat(key: string): Promise<FileInfo | undefined>;
  /** Fails with `fileChanged` unless the file is still the one described. */
  read(file: FileInfo, range?: ByteRange): Promise<Contents>;
  /** Without `overwrites`, the upload fails with `fileExists` rather than replace a file. */
  upload?(key: string, overwrites: boolean): Upload;
}

export type Sources = (address: Address, signal: AbortSignal) => Volume;

export function fileChanged(): QueryError {
  return new QueryError(
    "S3_OBJECT_CHANGED_DURING_READ",
    "The file was changed or removed after it was listed",
  );
}

export function fileExists(path: string, kind: Address["kind"]): QueryError {
  const setting = kind === "file" ? "engine_file_truncate_on_insert" : "s3_truncate_on_insert";
  return new QueryError("BAD_ARGUMENTS", `File ${path} already exists. To overwrite it, set ${setting}`);
}
