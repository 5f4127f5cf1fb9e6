/** Runs statements for a user who has signed in. */
import { awsPricing, cloudflarePricing, type Pricing } from "../../../core/prices.ts";
import type { ProfileReport } from "../../../core/profile-report.ts";
import { type Account, type Answer, post, ServerError } from "./client.ts";
import { namesFormat, needsSession } from "./statements.ts";

export interface ResultColumn {
  readonly name: string;
  readonly type: string;
}

/** Values stay as the server printed them, so no number loses a digit. */
export type Row = readonly (string | null)[];

export interface ResultTable {
  readonly columns: readonly ResultColumn[];
  readonly rows: readonly Row[];
  readonly totals?: Row;
  /** Whether the query has more rows than these. */
  readonly isCut: boolean;
}

export interface Figures {
  readonly milliseconds: number;
  readonly readRows: number;
  readonly writtenRows: number;
  readonly requests: number;
  readonly storeReadBytes: number;
  readonly cost: number;
  readonly platform: string;
}

/** A statement gives a table, or text if it names a format, or neither. */
export interface Outcome {
  readonly table?: ResultTable;
  readonly text?: string;
  readonly profile?: ProfileReport;
  readonly figures: Figures;
}

interface JsonResult {
  readonly meta: readonly ResultColumn[];
  readonly data: readonly string[][];
  readonly totals?: string[];
  readonly profile?: ProfileReport;
}

const FORMAT = "JSONCompactStrings";
const NULL = "ᴺᵁᴸᴸ";
const PROFILED = { output_format_write_profile: "1" };
const UNLOGGED = { log_queries: "0" };

export class Session {
  readonly account: Account;
  database = "";
  #pricing: Pricing = awsPricing();
  /** A session is kept in the bucket, so there is none until a statement needs one. */
  #id?: string;

  constructor(account: Account) {
    this.account = account;
  }

  /** Rejects unless the server takes the account. */
  async open(): Promise<void> {
    const { text } = await this.#send("SELECT currentDatabase()", { ...PROFILED, ...UNLOGGED });
    const { data, profile }: JsonResult = JSON.parse(text);
    this.database = data[0][0];
    if (profile?.platform === cloudflarePricing.platform) this.#pricing = cloudflarePricing;
  }

  /** For the console's own questions. */
  async ask(sql: string): Promise<readonly string[][]> {
    return (JSON.parse((await this.#send(sql, UNLOGGED)).text) as JsonResult).data;
  }

  async run(sql: string, mostRows: number, signal: AbortSignal): Promise<Outcome> {
    if (needsSession(sql)) this.#id ??= crypto.getRandomValues(new Uint32Array(4)).join("-");
    const isRaw = namesFormat(sql);
    const { text, headers } = await this.#send(
      sql,
      isRaw ? {} : { ...PROFILED, limit: String(mostRows + 1) },
      signal,
    );
    const summary = figuresOf(headers, this.#pricing);
    if (isRaw || headers.get("X-ClickHouse-Format") !== FORMAT)
      return { text: text || undefined, figures: summary };
    const { meta: columns, data, totals, profile }: JsonResult = JSON.parse(text);
    const isNullable = columns.map(({ type }) =>
      /^(LowCardinality\()?(Nullable|Dynamic|Variant)\b/.test(type),
    );
    const withNulls = (row: Row): Row => row.map((cell, i) => (isNullable[i] && cell === NULL ? null : cell));
    const rows = data.slice(0, mostRows).map(withNulls);
    const table = { columns, rows, totals: totals && withNulls(totals), isCut: data.length > mostRows };
    // The header of a long result leaves before the work is done.
    const figures = profile && {
      ...summary,
      ...profile,
      requests: profile.storeReads + profile.storeWrites + profile.storeLists,
    };
    return { table, profile, figures: figures ?? summary };
  }

  /** `wishes` are settings that it can do without, since a user may be forbidden to change them. */
  async #send(sql: string, wishes: Readonly<Record<string, string>>, signal?: AbortSignal): Promise<Answer> {
    const needs = {
      default_format: FORMAT,
      database: this.database,
      ...(this.#id && { session_id: this.#id }),
    };
    try {
      return await post(this.account, sql, { ...needs, ...wishes }, signal);
    } catch (thrown) {
      if (!(thrown instanceof ServerError) || thrown.kind !== "SETTING_CONSTRAINT_VIOLATION") throw thrown;
      return post(this.account, sql, needs, signal);
    }
  }
}

function figuresOf(headers: Headers, { platform, cost }: Pricing): Figures {
  const summary: Record<string, string> = JSON.parse(headers.get("X-ClickHouse-Summary") ?? "{}");
  const count = (name: string): number => Number(summary[name] ?? 0);
  const usage = {
    queries: 1,
    milliseconds: count("elapsed_ns") / 1e6,
    remoteTasks: count("remote_tasks"),
    taskMilliseconds: count("task_ms"),
    storeReads: count("store_reads"),
    storeWrites: count("store_writes"),
    storeLists: count("store_lists"),
  };
  return {
    milliseconds: usage.milliseconds,
    readRows: count("read_rows"),
    writtenRows: count("written_rows"),
    requests: usage.storeReads + usage.storeWrites + usage.storeLists,
    storeReadBytes: count("store_read_bytes"),
    cost: cost(usage),
    platform,
  };
}
