/** Serves a fetch handler with node:http, keeping backpressure both ways. */
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { writeBody } from "./write-body.ts";

export type FetchHandler = (request: Request) => Response | Promise<Response>;

const LOOPBACK = "127.0.0.1";
/** ClickHouse takes URLs of this size, and clients put whole queries in them. */
const MAX_HEADER_BYTES = 1 << 20;

/** Port 0 takes any free port. */
export async function listen(handler: FetchHandler, port: number): Promise<{ server: Server; url: string }> {
  // A large INSERT may take any time to arrive.
  const options = { maxHeaderSize: MAX_HEADER_BYTES, requestTimeout: 0, headersTimeout: 60_000 };
  const server = createServer({ ...options, keepAliveTimeout: 30_000 }, (incoming, outgoing) => {
    respond(handler, incoming, outgoing).catch(() => {
      if (outgoing.headersSent) outgoing.destroy();
      else outgoing.writeHead(400).end();
    });
  });
  await once(server.listen(port, LOOPBACK), "listening");
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}` };
}

async function respond(
  handler: FetchHandler,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const client = new AbortController();
  outgoing.once("close", () => client.abort());
  const chunks = incoming.iterator({ destroyOnReturn: false });
  const hasBody = incoming.method !== "GET" && incoming.method !== "HEAD";
  const request = new Request(`http://${LOOPBACK}${incoming.url}`, {
    method: incoming.method,
    headers: incoming.headers as Record<string, string>,
    body: hasBody ? ReadableStream.from(chunks) : undefined,
    duplex: "half",
    signal: client.signal,
  });

  const response = await handler(request);
  outgoing.writeHead(response.status, Object.fromEntries(response.headers));
  if (response.body) await writeBody(response.body, outgoing);
  outgoing.end();
  // Many clients read no answer, not even an error, until they have sent everything.
  if (request.body) while (!(await chunks.next()).done);
}
