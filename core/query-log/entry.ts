/** What is kept of one query. It is both the log line and the stored form, so its names are ClickHouse's. */
export interface LogEntry {
  readonly type: "QueryFinish" | "ExceptionBeforeStart" | "ExceptionWhileProcessing";
  /** When it ended, in ISO 8601. */
  readonly event_time: string;
  readonly query_id: string;
  readonly user: string;
  readonly current_database: string;
  readonly query_kind: string;
  readonly query: string;
  /** Each as `database.table`. */
  readonly tables: readonly string[];
  readonly query_duration_ms: number;
  readonly read_rows: number;
  readonly read_bytes: number;
  readonly written_rows: number;
  readonly written_bytes: number;
  readonly result_rows: number;
  readonly result_bytes: number;
  readonly memory_usage: number;
  readonly spilled_bytes: number;
  readonly remote_tasks: number;
  readonly store_reads: number;
  readonly store_writes: number;
  readonly store_lists: number;
  readonly store_read_bytes: number;
  readonly store_written_bytes: number;
  /** In dollars. */
  readonly estimated_cost: number;
  readonly exception_code: number;
  readonly exception: string;
  /** Those that differ from their defaults. */
  readonly settings: Readonly<Record<string, string>>;
}

/** Entries that one process wrote together. However often it is stored, it counts once. */
export interface Batch {
  readonly id: string;
  readonly entries: readonly LogEntry[];
}

export const timeOf = (entry: LogEntry): number => Date.parse(entry.event_time);
