/** Reads a query out of an HTTP request. */

import { asBytes, decodeText, encodeText } from "../../core/columns/bytes.ts";
import { fail } from "../../core/errors.ts";
import type { ExternalTable, QueryContent, QueryRequest, SessionRequest } from "../../core/query.ts";
import type { Settings } from "../../core/settings/index.ts";
import { boundaryOf, type FormPart, readForm } from "./form.ts";
import { type Capacity, readBody } from "./request-body.ts";
import { headerText, isOn, type UrlParameters } from "./text.ts";

const PLACEHOLDER_PREFIX = "param_";

/** Every other parameter is a setting. */
const NOT_SETTINGS = new Set([
  ...["query", "query_id", "database", "default_format", "user", "password", "compress", "decompress"],
  ...["session_id", "session_timeout", "session_check", "close_session"],
  // There are no roles, quotas or stack traces for these to act on.
  ...["role", "quota_key", "stacktrace"],
]);

const OLDER_NAMES = new Map([
  ["wait_end_of_query", "http_wait_end_of_query"],
  ["buffer_size", "http_response_buffer_size"],
]);

export function readQuery(request: Request, url: UrlParameters, capacity: Capacity): QueryRequest {
  const { headers } = request;
  let admitted: Settings | undefined;
  const common = {
    database: url.get("database") || headerText(headers, "X-ClickHouse-Database") || undefined,
    defaultFormat: url.get("default_format") || headerText(headers, "X-ClickHouse-Format") || undefined,
    readOnly: request.method !== "POST",
    session: sessionOf(url),
    onAdmitted(settings: Settings): void {
      admitted = settings;
    },
  };
  const sql = url.get("query") ?? "";
  const body = readBody(request, url, capacity, () => admitted);
  const boundary = boundaryOf(headers.get("Content-Type") ?? "");
  if (!body || !boundary) return { ...common, ...valuesOf(url), input: body ? joinInput(sql, body) : sql };
  return {
    ...common,
    input: sql,
    readForm: async (largestBytes) => contentOf(await readForm(body, boundary, largestBytes), url),
  };
}

/** A statement and what follows it, as one input. A line break parts them, as in ClickHouse. */
export async function* joinInput(sql: string, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  if (sql) yield encodeText(sql.endsWith("\n") ? sql : `${sql}\n`);
  // A Buffer passes for a Uint8Array, but its `slice` does not copy.
  for await (const chunk of rest) yield asBytes(chunk);
}

function valuesOf(given: UrlParameters): Pick<QueryContent, "settings" | "parameters"> {
  const entries = [...given].filter(([name]) => !NOT_SETTINGS.has(name));
  const placeholders = entries
    .filter(([name]) => name.startsWith(PLACEHOLDER_PREFIX))
    .map(([name, value]) => [name.slice(PLACEHOLDER_PREFIX.length), value]);
  const settings = entries
    .filter(([name]) => !name.startsWith(PLACEHOLDER_PREFIX))
    .map(([name, value]) => [OLDER_NAMES.get(name) ?? name, value]);
  return { settings: Object.fromEntries(settings), parameters: Object.fromEntries(placeholders) };
}

function sessionOf(url: UrlParameters): SessionRequest | undefined {
  const [id, timeout] = [url.get("session_id"), url.get("session_timeout")];
  if (!id) return undefined;
  return {
    id,
    timeoutSeconds: timeout ? Number(timeout) : undefined,
    mustExist: isOn(url, "session_check"),
    closes: isOn(url, "close_session"),
  };
}

/** A form's files are tables, and its other parts count as URL parameters. */
function contentOf(parts: readonly FormPart[], url: UrlParameters): QueryContent {
  const fields = parts
    .filter(({ isFile }) => !isFile)
    .map(({ name, data }) => [name, decodeText(data)] as const);
  const given = new Map([...url, ...fields]);
  const tables = parts.filter(({ isFile }) => isFile).map((part) => takeTable(part, given));
  const queries = [...url, ...fields].filter(([name]) => name === "query");
  return { ...valuesOf(given), tables, input: queries.map(([, text]) => text).join("") };
}

/** Removes the parameters that describe the table, which leaves the settings. */
function takeTable({ name, data }: FormPart, given: Map<string, string>): ExternalTable {
  const [structure, types, format] = ["structure", "types", "format"].map((suffix) => {
    const value = given.get(`${name}_${suffix}`);
    given.delete(`${name}_${suffix}`);
    return value;
  });
  if (!structure && !types) {
    fail(
      "BAD_ARGUMENTS",
      `The file ${name} is an external table, so it needs ${name}_structure or ${name}_types`,
    );
  }
  return { name, structure, types, format: format || "TabSeparated", data };
}
