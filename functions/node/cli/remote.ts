/** Sends a statement to a deployment over HTTP. */
import { untilException } from "../../http/exception-block.ts";
import { joinInput } from "../../http/request.ts";

export interface Statement {
  readonly sql: string;
  /** The data of an INSERT. */
  readonly data?: AsyncIterable<Uint8Array>;
  readonly database?: string;
  /** The output format, unless the statement names one. */
  readonly format?: string;
  readonly settings?: Readonly<Record<string, string>>;
}

export class RequestTooLarge extends Error {}

export async function* runRemotely(endpoint: string, statement: Statement): AsyncGenerator<Uint8Array> {
  const response = await send(endpoint, statement);
  if (!response.ok) {
    const message = (await response.text()).trim() || `HTTP status ${response.status}`;
    throw response.status === 413 ? new RequestTooLarge(message) : new Error(message);
  }
  if (response.body) yield* untilException(response.body, response.headers.get("X-ClickHouse-Exception-Tag"));
}

async function send(
  endpoint: string,
  { sql, data, database, format, settings = {} }: Statement,
): Promise<Response> {
  if (!/^https?:\/\//.test(endpoint))
    throw new Error("--url takes an address that starts with http:// or https://");
  const url = new URL(endpoint);
  if (database) url.searchParams.set("database", database);
  if (format) url.searchParams.set("default_format", format);
  for (const [name, value] of Object.entries(settings)) url.searchParams.set(name, value);
  const user = decodeURIComponent(url.username) || "default";
  const password = decodeURIComponent(url.password) || process.env.GRANARY_PASSWORD;
  url.username = url.password = "";
  const headers = {
    // Under a text type, a Lambda function URL would mangle bytes that are not UTF-8.
    "Content-Type": "application/octet-stream",
    ...(password && { Authorization: `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}` }),
  };
  const body = data ? joinInput(sql, data) : sql;
  try {
    // To be able to follow a redirect, fetch would keep a copy of all the data.
    return await fetch(url, { method: "POST", headers, body, duplex: "half", redirect: "error" });
  } catch (thrown) {
    const { message } = ((thrown as Error).cause ?? thrown) as Error;
    throw new Error(`The request to ${url.origin} failed: ${message}`);
  }
}
