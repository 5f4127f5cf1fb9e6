/** ClickHouse's HTTP interface, the same on every host. */
import { Hono } from "hono";
import { toQueryError } from "../../core/errors.ts";
import type { QueryRequest, QueryResult } from "../../core/query.ts";
import { type AccessPolicy, checkAccess } from "./access.ts";
import { cors, corsOrigins } from "./cors.ts";
import { wishesOf } from "./encoding.ts";
import { readQuery } from "./request.ts";
import type { Capacity } from "./request-body.ts";
import { errorResponse, resultResponse, textResponse } from "./response.ts";
import { urlParameters } from "./text.ts";

/** An engine, or something that reaches one. */
export interface QueryService {
  query(request: QueryRequest): Promise<QueryResult>;
}

type Service = QueryService & Capacity;

export function createApp(service: Service, policy: AccessPolicy): Hono {
  const app = new Hono();
  const origins = corsOrigins(policy.corsOrigins);
  if (origins.length > 0) app.use(cors(origins));
  // The bucket is the only replica, so none can lag.
  app.on("GET", ["/ping", "/replicas_status"], () => textResponse("Ok.\n"));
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
  const wishes = wishesOf(request, parameters);
  const running = new AbortController();
  const stop = (): void => running.abort(request.signal.reason);
  if (request.signal.aborted) stop();
  request.signal.addEventListener("abort", stop);
  try {
    const credentials = checkAccess(request, parameters, policy);
    const result = await service.query({
      ...readQuery(request, parameters, service),
      credentials,
      queryId,
      isQueryIdMadeUp: !givenId,
      signal: running.signal,
    });
    const response = await resultResponse(result, { queryId, startedAt, wishes, stop });
    // Hono drops the body of an answer to HEAD without closing it.
    if (request.method === "HEAD") await response.body?.cancel();
    return response;
  } catch (thrown) {
    stop();
    return errorResponse(toQueryError(thrown), { queryId, wishes });
  }
}
