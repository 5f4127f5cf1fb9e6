/** The deployment under examination, with the one table that the doctor makes there. */
import { text } from "node:stream/consumers";
import { textToByteString } from "../../../../core/columns/bytes.ts";
import { untilException } from "../../../http/exception-block.ts";
import { basicAuthorization, type Endpoint, endpointOf, reach } from "../endpoint.ts";

export interface Answer {
  readonly text: string;
  readonly summary: Readonly<Record<string, string>>;
  readonly milliseconds: number;
}

interface QueryOptions {
  readonly data?: Uint8Array;
  readonly headers?: Readonly<Record<string, string>>;
  readonly usesBasic?: boolean;
}

const TIMEOUT_MILLISECONDS = 60_000;

export class Patient {
  readonly url: URL;
  readonly table = `granary_doctor_${crypto.randomUUID().slice(0, 8)}`;
  readonly #endpoint: Endpoint;
  #mayHaveTable = false;

  constructor(address: string, database?: string) {
    this.#endpoint = endpointOf(address);
    this.url = this.#endpoint.url;
    if (database) this.url.searchParams.set("database", database);
  }

  /** Without credentials. */
  fetch(path: string, init: RequestInit, sql?: string): Promise<Response> {
    const url = new URL(this.url);
    url.pathname = url.pathname.replace(/\/*$/, `/${path}`);
    if (sql) url.searchParams.set("query", sql);
    return reach(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
  }

  async query(sql: string, { data, headers, usesBasic }: QueryOptions = {}): Promise<Answer> {
    const { user, password } = this.#endpoint;
    const credentials = usesBasic
      ? { Authorization: basicAuthorization(user, password) }
      : { "X-ClickHouse-User": textToByteString(user), "X-ClickHouse-Key": textToByteString(password) };
    const init = { method: "POST", headers: { ...credentials, ...headers }, body: data ?? sql };
    const startedAt = performance.now();
    const response = await this.fetch("", init, data && sql);
    if (!response.ok) throw new Error((await response.text()).trim() || `HTTP status ${response.status}`);
    const summary = response.headers.get("X-ClickHouse-Summary");
    if (!summary) throw new Error("The answer has lost its headers");
    const tag = response.headers.get("X-ClickHouse-Exception-Tag");
    const result = response.body ? await text(untilException(response.body, tag)) : "";
    return { text: result, summary: JSON.parse(summary), milliseconds: performance.now() - startedAt };
  }

  createTable(): Promise<Answer> {
    // A failed commit may still have happened.
    this.#mayHaveTable = true;
    return this.query(
      `CREATE TABLE ${this.table} (kind String, n UInt32, text String) ENGINE = MergeTree ORDER BY (kind, n)`,
    );
  }

  async cleanUp(): Promise<void> {
    if (this.#mayHaveTable) await this.query(`DROP TABLE IF EXISTS ${this.table} SYNC`);
  }
}
