/** Sends a statement to a deployment over HTTP. */
import type { Credentials, Progress, QueryRequest } from "../../../core/query.ts";
import { untilException } from "../../http/exception-block.ts";
import { joinInput } from "../../http/request.ts";
import { RequestTooLarge } from "../../import/host.ts";
import { basicAuthorization, endpointOf, reach } from "./endpoint.ts";

export interface Counters
  extends Pick<Progress, "resultRows" | "writtenRows" | "readRows" | "readBytes" | "storeWrites"> {
  readonly hasResult: boolean;
}

export interface Statement extends Pick<QueryRequest, "database" | "settings" | "session" | "signal"> {
  readonly sql: string;
  /** The data of an INSERT. */
  readonly data?: AsyncIterable<Uint8Array>;
  /** The output format, unless the statement names one. */
  readonly format?: string;
  /** Called on success, unless the result was too long for its final counters to go in the headers. */
  onEnd?(counters: Counters): void;
}

export async function* runRemotely(
  endpoint: string,
  statement: Statement,
  credentials?: Credentials,
): AsyncGenerator<Uint8Array> {
  const response = await send(endpoint, statement, credentials);
  if (!response.ok) {
    const message = (await response.text()).trim() || `HTTP status ${response.status}`;
    throw response.status === 413 ? new RequestTooLarge(message) : new Error(message);
  }
  const { body, headers } = response;
  let size = 0;
  for await (const chunk of body ? untilException(body, headers.get("X-ClickHouse-Exception-Tag")) : []) {
    size += chunk.length;
    yield chunk;
  }
  const summary = JSON.parse(headers.get("X-ClickHouse-Summary") ?? "{}");
  if (size !== Number(summary.result_bytes)) return;
  statement.onEnd?.({
    hasResult: headers.has("X-ClickHouse-Format"),
    resultRows: Number(summary.result_rows),
    writtenRows: Number(summary.written_rows),
    readRows: Number(summary.read_rows),
    readBytes: Number(summary.read_bytes),
    storeWrites: Number(summary.store_writes),
  });
}

function send(
  endpoint: string,
  { sql, data, database, format, settings = {}, session, signal }: Statement,
  credentials?: Credentials,
): Promise<Response> {
  const { url, user, password } = endpointOf(endpoint);
  if (database) url.searchParams.set("database", database);
  if (format) url.searchParams.set("default_format", format);
  for (const [name, value] of Object.entries(settings)) url.searchParams.set(name, value);
  if (session) url.searchParams.set("session_id", session.id);
  if (session?.mustExist) url.searchParams.set("session_check", "1");
  if (session?.closes) url.searchParams.set("close_session", "1");
  const headers = {
    // Under a text type, a Lambda function URL would mangle bytes that are not UTF-8.
    "Content-Type": "application/octet-stream",
    Authorization: basicAuthorization(credentials?.user || user, credentials?.password || password),
  };
  const body = data ? joinInput(sql, data) : sql;
  return reach(url, { method: "POST", headers, body, signal });
}
