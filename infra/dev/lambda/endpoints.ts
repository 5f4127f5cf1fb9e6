/** The two ways into a Lambda function, with the limits and error shapes of the real ones. */
import type { UrlEvent } from "../../../functions/lambda/function-url.ts";
import type { FetchHandler } from "../../../functions/node/http-server.ts";
import type { LocalFunction, Output } from "./local-function.ts";

const MAX_PAYLOAD_BYTES = 6 << 20;
const NO_CONTENT = 204;
const MAX_STREAMED_BYTES = 200 << 20;
/** Bodies of these types reach the function as text, and all others as base64. */
const TEXT_TYPE = /^(text\/|application\/(json|xml|javascript))/i;

export function functionUrl(target: LocalFunction): FetchHandler {
  return async (request) => {
    const payload = JSON.stringify(toEvent(request, await readPayload(request)));
    const refusal = refuse(payload, target);
    if (refusal) return refusal;

    const outputs = target.invoke(payload);
    const { value: first } = await outputs.next();
    if (first?.kind !== "prelude") {
      await outputs.return();
      return new Response("Internal Server Error", { status: 502 });
    }
    // A streamed response is always chunked.
    const { "content-length": _, ...headers } = first.prelude.headers;
    const status = first.prelude.statusCode;
    if (status !== NO_CONTENT)
      return new Response(ReadableStream.from(streamedBody(outputs)), { status, headers });
    for await (const _output of outputs);
    return new Response(null, { status, headers });
  };
}

export function invokeEndpoint(name: string, target: LocalFunction): FetchHandler {
  return async (request) => {
    if (new URL(request.url).pathname !== `/2015-03-31/functions/${name}/invocations`) {
      return serviceError(404, "ResourceNotFoundException", "There is no such function");
    }
    const payload = (await readPayload(request)).toString();
    const refusal = refuse(payload, target);
    if (refusal) return refusal;

    const { value: output } = await target.invoke(payload).next();
    if (output?.kind !== "result")
      return functionError("Error", output?.kind === "error" ? output.message : "");
    if (Buffer.byteLength(output.payload) > MAX_PAYLOAD_BYTES) {
      return functionError(
        "Function.ResponseSizeTooLarge",
        `The response exceeds ${MAX_PAYLOAD_BYTES} bytes`,
      );
    }
    return new Response(output.payload);
  };
}

/** Stops as soon as there is too much to accept. */
async function readPayload({ body }: Request): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_PAYLOAD_BYTES) break;
  }
  return Buffer.concat(chunks);
}

function toEvent({ url, method, headers }: Request, body: Buffer): UrlEvent {
  const { pathname, search } = new URL(url);
  const isBase64Encoded = !TEXT_TYPE.test(headers.get("Content-Type") ?? "");
  const decoded = [...headers].map(([name, value]) => [name, Buffer.from(value, "latin1").toString()]);
  return {
    rawPath: pathname,
    rawQueryString: search.slice(1),
    headers: Object.fromEntries(decoded),
    requestContext: { http: { method } },
    body: body.length > 0 ? body.toString(isBase64Encoded ? "base64" : "utf8") : undefined,
    isBase64Encoded,
  };
}

async function* streamedBody(outputs: AsyncIterable<Output>): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const output of outputs) {
    if (output.kind === "error") throw new Error(output.message);
    if (output.kind !== "chunk") continue;
    size += output.bytes.length;
    if (size > MAX_STREAMED_BYTES) throw new Error(`The response exceeds ${MAX_STREAMED_BYTES} bytes`);
    yield output.bytes;
  }
}

function refuse(payload: string, target: LocalFunction): Response | undefined {
  if (Buffer.byteLength(payload) > MAX_PAYLOAD_BYTES) {
    const message = `Lambda takes at most ${MAX_PAYLOAD_BYTES} bytes in a request, counted after base64`;
    return serviceError(413, "RequestTooLargeException", message);
  }
  return target.isThrottled ? serviceError(429, "TooManyRequestsException", "Rate exceeded") : undefined;
}

function serviceError(status: number, type: string, message: string): Response {
  return Response.json({ message }, { status, headers: { "X-Amzn-ErrorType": type } });
}

function functionError(errorType: string, errorMessage: string): Response {
  return Response.json({ errorType, errorMessage }, { headers: { "X-Amz-Function-Error": "Unhandled" } });
}
