/** Another deployment, reached through its ordinary HTTP interface. A redirect is a failure, and is never followed. */
import type { Replica, ReplicaRequest } from "../../core/clusters.ts";
import { type ErrorName, errorCodes } from "../../core/error-codes.ts";
import { fail, QueryError } from "../../core/errors.ts";
import type { Credentials } from "../../core/query.ts";
import { untilException } from "../http/exception-block.ts";

const REPORT = /^Code: \d+\. DB::Exception: (.*)\. \((\w+)\)\s*$/s;

export function httpReplica(endpoint: URL, { user, password }: Credentials): Replica {
  const headers = {
    // Under a text type, a Lambda function URL would mangle the bytes.
    "Content-Type": "application/octet-stream",
    Authorization: `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`,
  };
  return {
    host: endpoint.hostname,
    port: Number(endpoint.port || (endpoint.protocol === "https:" ? 443 : 80)),
    user,
    health: { errors: 0 },
    async *send(request, signal) {
      const init = { method: "POST", headers, body: request.body, redirect: "manual", signal };
      try {
        yield* bodyOf(await fetch(urlOf(endpoint, request), init as RequestInit));
      } catch (thrown) {
        throw failureOf(thrown as Error);
      }
    },
  };
}

function urlOf(endpoint: URL, { database, queryId, parameters = {} }: ReplicaRequest): string {
  const search = new URLSearchParams({
    ...(database && { database }),
    ...(queryId && { query_id: queryId }),
  });
  for (const [name, value] of Object.entries(parameters)) search.set(`param_${name}`, value);
  return `${endpoint}?${search}`;
}

async function* bodyOf(response: Response): AsyncIterable<Uint8Array> {
  const { status, headers, body } = response;
  if (headers.has("X-ClickHouse-Exception-Code")) throw new Error(await response.text());
  // A proxy or a parked domain can answer 200 too, which must not pass for a stored insert.
  if (status === 200 && headers.has("X-ClickHouse-Query-Id")) {
    if (body) yield* untilException(body, headers.get("X-ClickHouse-Exception-Tag"));
    return;
  }
  await body?.cancel();
  if (status === 413) fail("TOO_MANY_BYTES", "The request is too large for the replica's host");
  fail("NETWORK_ERROR", `The answer, with HTTP status ${status}, is not that of Granary`);
}

/** Only what the replica itself reports is quoted. */
function failureOf(thrown: Error): QueryError {
  if (thrown instanceof QueryError) return thrown;
  const [, message, name] = REPORT.exec(thrown.message) ?? [];
  if (name !== undefined) return new QueryError(kindOf(name), message);
  const code = (thrown.cause as { code?: string } | undefined)?.code;
  return new QueryError("NETWORK_ERROR", `The connection failed${code ? `: ${code}` : ""}`);
}

function kindOf(name: string): ErrorName {
  // Our own client would be asked for its password, which is not the one that is missing.
  if (name === "REQUIRED_PASSWORD") return "AUTHENTICATION_FAILED";
  return Object.hasOwn(errorCodes, name) ? (name as ErrorName) : "UNKNOWN_EXCEPTION";
}
