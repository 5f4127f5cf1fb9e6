import { QueryError } from "../errors.ts";

export interface ByteRange {
  readonly offset: number;
  readonly length: number;
}

export interface ObjectInfo {
  readonly key: string;
  readonly size: number;
  /** Milliseconds since the epoch, by the store's clock. */
  readonly modified: number;
}

export interface ListOptions {
  readonly prefix: string;
  readonly startAfter?: string;
  /** The most objects to return. Without it, every page is read. */
  readonly limit?: number;
}

/** An infrequent object costs less to keep and more to read. A store without classes ignores it. */
export type StorageClass = "standard" | "infrequent";

/** A large object written in pieces of any size. Nothing is visible before `complete`. */
export interface Upload {
  write(bytes: Uint8Array): Promise<void>;
  complete(): Promise<void>;
  abort(): Promise<void>;
}

/**
 * A bucket, or something that behaves like one. Reads and listings see every finished write.
 *
 * Callers never change the bytes that they pass in or get back, so wrappers may keep and share them.
 */
export interface ObjectStore {
  /** What other programs put before a key, such as `s3://bucket/prefix/`. Wrappers do not pass it on. */
  readonly url?: string;
  /** Resolves to undefined when the key is absent. A range is cut short at the object's end. */
  get(key: string, range?: ByteRange): Promise<Uint8Array | undefined>;
  put(key: string, bytes: Uint8Array, storageClass?: StorageClass): Promise<void>;
  /**
   * Writes atomically and only if the key is absent. False means that the key exists, though
   * after a lost reply it may hold our own bytes: read it before deciding who won.
   */
  create(key: string, bytes: Uint8Array): Promise<boolean>;
  upload(key: string, storageClass?: StorageClass): Upload;
  /** Objects in the byte order of their keys. */
  list(options: ListOptions): Promise<ObjectInfo[]>;
  /** The names of the folders directly under `prefix`, which is empty or ends with a slash. */
  folders(prefix: string): Promise<string[]>;
  /** Absent keys count as deleted. */
  delete(keys: readonly string[]): Promise<void>;
}

/** A failed request. A write that fails this way may still have happened. */
export class StoreError extends QueryError {
  readonly retryable: boolean;

  constructor(message: string, retryable: boolean, options?: ErrorOptions) {
    super("S3_ERROR", message, options);
    this.retryable = retryable;
  }
}
