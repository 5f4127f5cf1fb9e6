/** A query and its answer, as they cross between a host and the core. */

import type { Settings } from "./settings/index.ts";
import { noStoreUsage, type StoreUsage } from "./store/metered-store.ts";

export interface Credentials {
  readonly user: string;
  readonly password: string;
}

/** Rows that come with one query, which reads them as a table. */
export interface ExternalTable {
  readonly name: string;
  /** Such as `id UInt8, name String`. */
  readonly structure?: string;
  /** In its place, just `UInt8, String`, for columns named `_1` and `_2`. */
  readonly types?: string;
  readonly format: string;
  readonly data: Uint8Array;
}

export interface SessionRequest {
  /** The client's choice. Each user has ids of their own. */
  readonly id: string;
  readonly timeoutSeconds?: number;
  readonly mustExist?: boolean;
  /** The session ends with this query. */
  readonly closes?: boolean;
}

export type QueryContent = Pick<QueryRequest, "input" | "settings" | "parameters" | "tables">;

export interface QueryRequest {
  /**
   * Who asks, by their own word: the engine checks it, and rejects before it does anything else. Absent
   * for the administrator, whom the host vouches for.
   */
  readonly credentials?: Credentials;
  /** The statement, followed by its data if it is an INSERT. */
  readonly input: string | AsyncIterable<Uint8Array>;
  readonly database?: string;
  /** Settings by name, spelled as in a URL. */
  readonly settings?: Readonly<Record<string, string>>;
  /** Values for `{name:Type}` placeholders, in TabSeparated spelling. */
  readonly parameters?: Readonly<Record<string, string>>;
  readonly tables?: readonly ExternalTable[];
  /** Gives fields that replace the request's own. A form is held whole, so it is not read for a stranger. */
  readForm?(largestBytes: number): Promise<QueryContent>;
  /** Is told the user's settings, for whoever decompresses the input. */
  onAdmitted?(settings: Settings): void;
  readonly session?: SessionRequest;
  /** Used when the statement has no FORMAT clause. TabSeparated by default. */
  readonly defaultFormat?: string;
  /** An INSERT that is sent again with the same id and the same data is stored once. */
  readonly queryId?: string;
  /** The client did not choose the id, so it will not send it again. */
  readonly isQueryIdMadeUp?: boolean;
  /** Refuses statements that write. */
  readonly readOnly?: boolean;
  readonly signal?: AbortSignal;
}

/** Counters that keep rising while a result is read. */
export interface Progress extends StoreUsage {
  readRows: number;
  readBytes: number;
  totalRowsToRead: number;
  /** Stored bytes that the scans begun so far will read, as far as that is known beforehand. */
  totalBytesToRead: number;
  writtenRows: number;
  writtenBytes: number;
  resultRows: number;
  resultBytes: number;
  /** Written to the bucket because they did not fit in memory. */
  spilledBytes: number;
  /** Rows that reached the outermost LIMIT. */
  rowsBeforeLimit: number;
  /** Scan tasks that ran on the far side of the task runner. */
  remoteTasks: number;
  /** Those that were sent there, whatever became of them. */
  sentTasks: number;
  /** How long they took, all together. */
  taskMilliseconds: number;
}

export interface QueryResult {
  /** Absent when the statement returns no rows. Such a statement has already been committed. */
  readonly format?: { readonly name: string; readonly contentType: string };
  /** Does the work as it is read. Throws a QueryError if the answer turns out incomplete. */
  readonly body: AsyncIterable<Uint8Array>;
  readonly progress: Readonly<Progress>;
  /** Those that the statement runs under. */
  readonly settings: Settings;
}

export function noProgress(): Progress {
  return {
    readRows: 0,
    readBytes: 0,
    totalRowsToRead: 0,
    totalBytesToRead: 0,
    writtenRows: 0,
    writtenBytes: 0,
    resultRows: 0,
    resultBytes: 0,
    spilledBytes: 0,
    rowsBeforeLimit: 0,
    remoteTasks: 0,
    sentTasks: 0,
    taskMilliseconds: 0,
    ...noStoreUsage(),
  };
}
