/** Reads a query out of an HTTP request. */
import { asBytes, encodeText } from "../../core/columns/bytes.ts";
import { fail } from "../../core/errors.ts";
import type { QueryRequest } from "../../core/query.ts";
import type { Codecs } from "../../core/runtime.ts";
import { readBody } from "./request-body.ts";
import { headerText, type UrlParameters } from "./text.ts";

const PLACEHOLDER_PREFIX = "param_";
const BLOCK_COMPRESSION = ["compress", "decompress"];

/** Every other URL parameter is a setting. */
const NOT_SETTINGS = new Set([
  ...["query", "query_id", "database", "default_format", "user", "password"],
  ...BLOCK_COMPRESSION,
  // Clients send these unasked, and none of them changes an answer.
  ...["session_id", "session_timeout", "session_check", "close_session", "role", "quota_key", "stacktrace"],
  ...["wait_end_of_query", "http_wait_end_of_query", "buffer_size", "http_response_buffer_size"],
  ...["enable_http_compression"],
]);

export function readQuery(request: Request, url: UrlParameters, codecs: Codecs): QueryRequest {
  const { headers } = request;
  refuseUnsupported(headers, url);
  const entries = [...url].filter(([name]) => !NOT_SETTINGS.has(name));
  const placeholders = entries
    .filter(([name]) => name.startsWith(PLACEHOLDER_PREFIX))
    .map(([name, value]) => [name.slice(PLACEHOLDER_PREFIX.length), value]);
  const sql = url.get("query") ?? "";
  const body = readBody(request, url, codecs);
  return {
    input: body ? joinInput(sql, body) : sql,
    database: url.get("database") || headerText(headers, "X-ClickHouse-Database") || undefined,
    defaultFormat: url.get("default_format") || headerText(headers, "X-ClickHouse-Format") || undefined,
    settings: Object.fromEntries(entries.filter(([name]) => !name.startsWith(PLACEHOLDER_PREFIX))),
    parameters: Object.fromEntries(placeholders),
    readOnly: request.method !== "POST",
  };
}

/** A statement and what follows it, as one input. A line break parts them, as in ClickHouse. */
export async function* joinInput(sql: string, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  if (sql) yield encodeText(sql.endsWith("\n") ? sql : `${sql}\n`);
  // A Buffer passes for a Uint8Array, but its `slice` does not copy.
  for await (const chunk of rest) yield asBytes(chunk);
}

function refuseUnsupported(headers: Headers, url: UrlParameters): void {
  for (const name of BLOCK_COMPRESSION) {
    if (!["", "0", "false"].includes(url.get(name) ?? "")) {
      fail(
        "NOT_IMPLEMENTED",
        `ClickHouse's own compression (${name}=1) is not supported: turn it off in the client`,
      );
    }
  }
  if (/^multipart\/form-data/i.test(headers.get("Content-Type") ?? "")) {
    fail(
      "NOT_IMPLEMENTED",
      "Multipart forms are not supported: send the query or its data as the plain body",
    );
  }
}
