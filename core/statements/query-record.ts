/** Follows one query from its request to the last byte of its answer, and makes its entry in the log. */
import { ADMINISTRATOR } from "../access/access.ts";
import { DEFAULT_DATABASE } from "../catalog/snapshot.ts";
import { QueryError, toQueryError } from "../errors.ts";
import type { Host } from "../host.ts";
import { awsPricing } from "../prices.ts";
import { noProgress, type QueryRequest, type QueryResult } from "../query.ts";
import type { LogEntry } from "../query-log/entry.ts";
import type { QueryLog } from "../query-log/query-log.ts";
import { defaultSettings, type Settings } from "../settings/index.ts";
import type { TableName } from "../sql/ast/query.ts";
import type { Statement } from "../sql/ast/statement.ts";
import { nodesOf } from "../sql/rewrite.ts";
import { hidingSecrets, outline, withoutUrlSecrets } from "../sql/secrets.ts";
import type { QueryContext } from "./context.ts";

const LONGEST_QUERY = 16 << 10;
const LONGEST_TEXT = 1 << 10;
/** A message may quote only the start of a value. */
const TELLING_LENGTH = 8;

export class QueryRecord {
  /** Whoever runs the query fills these in as they become known. Once it has parsed, `sql` has no data. */
  sql?: string;
  statement?: Statement;
  context?: QueryContext;
  readonly #request: QueryRequest;
  readonly #host: Host;
  readonly #log: QueryLog;
  readonly #startedAt: number;

  constructor(request: QueryRequest, host: Host, log: QueryLog) {
    this.#request = request;
    this.#host = host;
    this.#log = log;
    this.#startedAt = host.clock.now();
  }

  async follow(answer: Promise<QueryResult>): Promise<QueryResult> {
    const result = await answer.catch((thrown) => {
      const hasBegun = (this.context?.progress.readRows ?? 0) + (this.context?.progress.storeWrites ?? 0) > 0;
      this.#end(hasBegun ? "ExceptionWhileProcessing" : "ExceptionBeforeStart", toQueryError(thrown));
      throw thrown;
    });
    if (result.format) return { ...result, body: this.#untilEnd(result.body) };
    this.#end("QueryFinish");
    return result;
  }

  async *#untilEnd(body: QueryResult["body"]): QueryResult["body"] {
    let [isWhole, error]: [boolean, QueryError?] = [false];
    try {
      yield* body;
      isWhole = true;
    } catch (thrown) {
      error = toQueryError(thrown);
      throw thrown;
    } finally {
      if (!isWhole) error ??= new QueryError("QUERY_WAS_CANCELLED", "The client stopped reading");
      this.#end(isWhole ? "QueryFinish" : "ExceptionWhileProcessing", error);
    }
  }

  #end(type: LogEntry["type"], error?: QueryError): void {
    const entry = this.#entry(type, error);
    const { log_queries, log_queries_min_query_duration_ms: least } =
      this.context?.settings ?? defaultSettings;
    // A request that was refused unread may be a stranger's, who must not be able to fill the bucket.
    this.#log.add(entry, this.sql !== undefined && log_queries && entry.query_duration_ms >= least);
  }

  #entry(type: LogEntry["type"], error?: QueryError): LogEntry {
    const { sql = "", statement, context } = this;
    const { clock, pricing = awsPricing() } = this.#host;
    const { credentials, queryId = "", database = DEFAULT_DATABASE } = this.#request;
    const progress = context?.progress ?? noProgress();
    const now = clock.now();
    const milliseconds = Math.max(0, Math.round(now - this.#startedAt));
    const query = statement ? hidingSecrets(sql) : outline(sql);
    const current = context?.database ?? database;
    return {
      type,
      event_time: new Date(now).toISOString(),
      query_id: shortened(context?.queryId ?? queryId),
      user: shortened(context?.access.user ?? credentials?.user ?? ADMINISTRATOR),
      current_database: shortened(current),
      query_kind: statement ? kindOf(statement) : "",
      query: shortened(query.trim(), LONGEST_QUERY),
      tables: statement && !error?.kind.startsWith("TOO_DEEP") ? tablesOf(statement, current) : [],
      query_duration_ms: milliseconds,
      read_rows: progress.readRows,
      read_bytes: progress.readBytes,
      written_rows: progress.writtenRows,
      written_bytes: progress.writtenBytes,
      result_rows: progress.resultRows,
      result_bytes: progress.resultBytes,
      memory_usage: Math.round(context?.memory.peak ?? 0),
      spilled_bytes: progress.spilledBytes,
      remote_tasks: progress.remoteTasks,
      store_reads: progress.storeReads,
      store_writes: progress.storeWrites,
      store_lists: progress.storeLists,
      store_read_bytes: progress.storeReadBytes,
      store_written_bytes: progress.storeWrittenBytes,
      estimated_cost: Number(pricing.cost({ ...progress, queries: 1, milliseconds }).toPrecision(4)),
      exception_code: error?.code ?? 0,
      exception: error ? this.#exception(error, query !== sql) : "",
      settings: changedSettings(context?.settings ?? defaultSettings),
    };
  }

  /** A message that could quote what the log leaves out is cut down to its place. */
  #exception({ kind, message }: QueryError, isQueryChanged: boolean): string {
    const { statement } = this;
    const hasData = statement?.kind === "insert" && statement.source.kind === "data";
    const quotesParameter = Object.values(this.#request.parameters ?? {}).some(
      (value) => value !== "" && message.includes(value.slice(0, TELLING_LENGTH)),
    );
    const place = /\bat (line \d+, column \d+|row \d+)/.exec(message)?.[0];
    const withheld = `The message is not logged${place ? ` (${place})` : ""}`;
    const isSafe = !isQueryChanged && !hasData && !quotesParameter;
    return String(new QueryError(kind, isSafe ? shortened(withoutUrlSecrets(message)) : withheld));
  }
}

function shortened(text: string, length = LONGEST_TEXT): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

const KINDS_BY_VERB: Readonly<Record<string, string>> = {
  truncate: "Drop",
  detach: "Drop",
  attach: "Create",
  kill: "KillQuery",
  ...{ nothing: "System", switch: "System", unfreeze: "System", flush: "System", reload: "System" },
};

/** ClickHouse's name for it, which is mostly the first word of ours. */
function kindOf({ kind }: Statement): string {
  const verb = kind.replace(/[A-Z].*/, "");
  return KINDS_BY_VERB[verb] ?? verb[0].toUpperCase() + verb.slice(1);
}

/** Those that the statement itself names. */
function tablesOf(statement: Statement, database: string): string[] {
  const nodes = nodesOf(statement);
  const subqueries = new Set(nodes.flatMap((node) => (node.kind === "query" ? node.name : [])));
  const read = nodes
    .flatMap((node) => (node.kind === "source" && node.source.kind === "table" ? node.source.table : []))
    .filter((table) => table.database !== undefined || !subqueries.has(table.name));
  const { table, tables, into } = statement as { table?: TableName; tables?: TableName[]; into?: unknown };
  const all = [...read, ...(tables ?? []), ...(table?.name && !into ? [table] : [])];
  return [...new Set(all.map((each) => shortened(`${each.database ?? database}.${each.name}`)))].sort();
}

function changedSettings(settings: Settings): Record<string, string> {
  const names = (Object.keys(settings) as (keyof Settings)[]).filter(
    (name) => settings[name] !== defaultSettings[name],
  );
  const textOf = (value: unknown): string => String(typeof value === "boolean" ? Number(value) : value);
  return Object.fromEntries(
    names.map((name) => [name, shortened(withoutUrlSecrets(textOf(settings[name])))]),
  );
}
