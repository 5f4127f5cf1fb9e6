/** `system.query_log`. It can be far larger than memory, so it is read as the query goes. */
import { normalizedHashes } from "../../builtins/scalar/misc/normalize-query.ts";
import { textToByteString } from "../../columns/bytes.ts";
import { type LogEntry, timeOf } from "../../query-log/entry.ts";
import { DAY, dayOf, readEntries } from "../../query-log/objects.ts";
import type { PlanContext } from "../context.ts";
import { type Columns, seconds, streamedListing, type Wanted } from "./listing.ts";

async function* visibleEntries(context: PlanContext, wanted: Wanted): AsyncIterable<LogEntry[]> {
  const { access, startedAt, queryLog } = context;
  const since = Math.max(
    startedAt - queryLog.days * DAY,
    (wanted.least?.("event_time", "DateTime") ?? 0) * 1000,
    (wanted.least?.("event_date", "Date") ?? 0) * DAY,
  );
  for await (const entries of readEntries(since, context))
    yield access.isAdministrator ? entries : entries.filter(({ user }) => user === access.user);
}

const NAME = "LowCardinality(String)";
const startOf = (entry: LogEntry): number => timeOf(entry) - entry.query_duration_ms;
const microseconds = (milliseconds: number): bigint => BigInt(milliseconds) * 1000n;

function sameNamed(type: string, ...names: Exclude<keyof LogEntry, "settings">[]): Columns<LogEntry> {
  return Object.fromEntries(names.map((name) => [name, [type, (entry: LogEntry) => entry[name]]]));
}

const TYPES = ["QueryStart", "QueryFinish", "ExceptionBeforeStart", "ExceptionWhileProcessing"];

export const queryLog = streamedListing(visibleEntries, {
  type: [`Enum8(${TYPES.map((name, i) => `'${name}' = ${i + 1}`)})`, ({ type }) => TYPES.indexOf(type) + 1],
  event_date: ["Date", (entry) => dayOf(timeOf(entry))],
  event_time: ["DateTime", (entry) => seconds(timeOf(entry))],
  event_time_microseconds: ["DateTime64(6)", (entry) => microseconds(timeOf(entry))],
  query_start_time: ["DateTime", (entry) => seconds(startOf(entry))],
  query_start_time_microseconds: ["DateTime64(6)", (entry) => microseconds(startOf(entry))],
  ...sameNamed("UInt64", "query_duration_ms", "read_rows", "read_bytes", "written_rows", "written_bytes"),
  ...sameNamed("UInt64", "result_rows", "result_bytes", "memory_usage"),
  ...sameNamed(NAME, "current_database"),
  ...sameNamed("String", "query"),
  normalized_query_hash: ["UInt64", ({ query }) => normalizedHashes([textToByteString(query)])[0]],
  ...sameNamed(NAME, "query_kind"),
  databases: [`Array(${NAME})`, ({ tables }) => [...new Set(tables.map((name) => name.split(".")[0]))]],
  ...sameNamed(`Array(${NAME})`, "tables"),
  ...sameNamed("Int32", "exception_code"),
  ...sameNamed("String", "exception"),
  stack_trace: ["String"],
  is_initial_query: ["UInt8", () => true],
  ...sameNamed(NAME, "user"),
  ...sameNamed("String", "query_id"),
  initial_user: [NAME, ({ user }) => user],
  initial_query_id: ["String", ({ query_id }) => query_id],
  log_comment: ["String", ({ settings }) => settings.log_comment],
  ProfileEvents: [`Map(${NAME}, UInt64)`, profileEvents],
  Settings: [`Map(${NAME}, ${NAME})`, ({ settings }) => Object.entries(settings)],
  ...sameNamed("UInt64", "spilled_bytes", "remote_tasks", "store_reads", "store_writes", "store_lists"),
  ...sameNamed("UInt64", "store_read_bytes", "store_written_bytes"),
  ...sameNamed("Float64", "estimated_cost"),
});

/** The counters that ClickHouse has names for. */
function profileEvents(entry: LogEntry): [string, number][] {
  return Object.entries({
    SelectedRows: entry.read_rows,
    SelectedBytes: entry.read_bytes,
    InsertedRows: entry.written_rows,
    InsertedBytes: entry.written_bytes,
    S3GetObject: entry.store_reads,
    S3PutObject: entry.store_writes,
    S3ListObjects: entry.store_lists,
    ReadBufferFromS3Bytes: entry.store_read_bytes,
    WriteBufferFromS3Bytes: entry.store_written_bytes,
  }).filter(([, count]) => count > 0);
}
