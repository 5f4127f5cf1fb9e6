/**
 * Serves a fetch handler behind a function URL that streams. Hono's own adapter ignores backpressure and
 * ends a failed stream as if it were whole.
 */
import type { Writable } from "node:stream";
import { finished } from "node:stream/promises";
import { textToByteString } from "../../core/columns/bytes.ts";
import { QueryError } from "../../core/errors.ts";
import type { FetchHandler } from "../node/http-server.ts";
import { writeBody } from "../node/write-body.ts";

export interface UrlEvent {
  readonly rawPath: string;
  readonly rawQueryString: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly requestContext: { readonly http: { readonly method: string } };
  readonly body?: string;
  readonly isBase64Encoded: boolean;
}

export interface Context {
  getRemainingTimeInMillis(): number;
}

export interface Prelude {
  readonly statusCode: number;
  readonly headers: Record<string, string>;
}

export type StreamingHandler = (event: UrlEvent, stream: Writable, context: Context) => Promise<void>;

/** The global that Lambda's Node runtime provides. */
export interface AwsLambda {
  streamifyResponse(handler: StreamingHandler): StreamingHandler;
  readonly HttpResponseStream: { from(stream: Writable, prelude: Prelude): Writable };
}

declare const awslambda: AwsLambda;

/** Time kept back to report a timeout before Lambda kills the process. */
const MARGIN_MILLISECONDS = 1000;

/** `afterwards` runs once the client has the whole response. */
export function functionUrlHandler(
  handler: FetchHandler,
  afterwards?: () => Promise<void>,
): StreamingHandler {
  return awslambda.streamifyResponse(async (event, stream, context) => {
    // Lambda never says that a client has left, so only the deadline stops a query.
    const deadline = new AbortController();
    const timer = setTimeout(
      () => deadline.abort(new QueryError("TIMEOUT_EXCEEDED", "The query outlasted the function's timeout")),
      context.getRemainingTimeInMillis() - MARGIN_MILLISECONDS,
    );
    try {
      await send(await handler(toRequest(event, deadline.signal)), stream);
    } finally {
      clearTimeout(timer);
      await afterwards?.();
    }
  });
}

function toRequest(event: UrlEvent, signal: AbortSignal): Request {
  const { method } = event.requestContext.http;
  const hasBody = method !== "GET" && method !== "HEAD";
  return new Request(`https://function${event.rawPath}?${event.rawQueryString}`, {
    method,
    headers: Object.entries(event.headers).map(([name, value]) => [name, textToByteString(value)]),
    body: hasBody ? Buffer.from(event.body ?? "", event.isBase64Encoded ? "base64" : "utf8") : undefined,
    signal,
  });
}

/** A body that fails is left unfinished and rejects, which makes Lambda break the client's stream. */
async function send(response: Response, stream: Writable): Promise<void> {
  const prelude = { statusCode: response.status, headers: Object.fromEntries(response.headers) };
  const output = awslambda.HttpResponseStream.from(stream, prelude);
  // The status and headers leave only with a write, and the answer to an INSERT has no body.
  output.write("");
  if (response.body) await writeBody(response.body, output);
  await finished(output.end(), { readable: false });
}
