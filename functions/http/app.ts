/** ClickHouse's HTTP interface, the same on every host. */
import { Hono } from "hono";
import { toQueryError } from "../../core/errors.ts";
import type { QueryRequest, QueryResult } from "../../core/query.ts";
import type { Codecs } from "../../core/runtime.ts";
import { type AccessPolicy, checkAccess } from "./access.ts";
import { readQuery } from "./request.ts";
import { errorResponse, resultResponse, textResponse } from "./response.ts";
import { urlParameters } from "./text.ts";

/** An engine, or something that reaches one. */
export interface QueryService {
  query(request: QueryRequest): Promise<QueryResult>;
}

type Service = QueryService & { readonly codecs: Codecs };

export function createApp(service: Service, policy: AccessPolicy): Hono {
  const app = new Hono();
  app.get("/ping", () => textResponse("Ok.\n"));
  app.get("/", ({ req }) =>
    req.query("query") === undefined ? textResponse("Ok.\n") : answer(req.raw, service, policy),
  );
  app.post("/", ({ req }) => answer(req.raw, service, policy));
  app.all("/", () => textResponse("Send queries by GET or POST.\n", 405, { Allow: "GET, HEAD, POST" }));
  app.notFound(() => textResponse("There is nothing at this path. Send queries to /.\n", 404));
  return app;
}

async function answer(request: Request, service: Service, policy: AccessPolicy): Promise<Response> {
  const startedAt = performance.now();
  const parameters = urlParameters(request.url);
  const givenId = parameters.get("query_id") || request.headers.get("X-ClickHouse-Query-Id");
  const queryId = givenId || crypto.randomUUID();
  const running = new AbortController();
  const stop = (): void => running.abort(request.signal.reason);
  if (request.signal.aborted) stop();
  request.signal.addEventListener("abort", stop);
  try {
    const credentials = checkAccess(request, parameters, policy);
    const result = await service.query({
      ...readQuery(request, parameters, service.codecs),
      credentials,
      queryId,
      isQueryIdMadeUp: !givenId,
      signal: running.signal,
    });
    return await resultResponse(result, { queryId, startedAt, stop });
  } catch (thrown) {
    stop();
    return errorResponse(toQueryError(thrown), queryId);
  }
}
