/**
 * Turns a result or a failure into an HTTP response.
 *
 * Invariant: no client can take a failed result for a whole one. The start of a result is held back, so
 * most failures get a status. A later one sends an exception block and then breaks the stream.
 */
import { concatBytes, encodeText } from "../../core/columns/bytes.ts";
import { type QueryError, toQueryError } from "../../core/errors.ts";
import { oneChunk } from "../../core/formats/chunk-reader.ts";
import type { Progress, QueryResult } from "../../core/query.ts";
import { encodingFor, type Wishes } from "./encoding.ts";
import { exceptionBlock, newExceptionTag } from "./exception-block.ts";
import { statusOf } from "./status.ts";
import { headerValue } from "./text.ts";

type Chunks = AsyncIterable<Uint8Array>;

const HELD_BYTES = 1 << 20;
/** No budget counts what is held, and a Worker has little room. To hold more there is `wait_end_of_query`. */
const MOST_HELD_BYTES = 8 << 20;
/**
 * When a stream breaks, Workers drop what is still unsent and clients what is still undecoded. So the exception
 * block gets a head start, and a longer one if there may be much to decode before it.
 */
const LINGER_MILLISECONDS = { plain: 250, encoded: 2000 };
const PLAIN_TEXT = "text/plain; charset=UTF-8";
const COMMON_HEADERS = {
  "X-Content-Type-Options": "nosniff",
  // Were a proxy to compress a result, its buffer would swallow the exception block.
  "Cache-Control": "no-store, no-transform",
  "X-ClickHouse-Server-Display-Name": "granary",
};
/** Without it, Workers compress a body that has a Content-Encoding a second time. */
const AS_IT_IS = { encodeBody: "manual" };

export interface RunningQuery {
  readonly queryId: string;
  /** By `performance.now()`. */
  readonly startedAt: number;
  readonly wishes: Wishes;
  stop(): void;
}

export function textResponse(text: string, status = 200, headers: Record<string, string> = {}): Response {
  return wholeResponse(encodeText(text), status, {
    ...COMMON_HEADERS,
    "Content-Type": PLAIN_TEXT,
    ...headers,
  });
}

/** A client that asked for ClickHouse's blocks reads even an error through its decoder. */
export async function errorResponse(
  error: QueryError,
  { queryId, wishes }: Pick<RunningQuery, "queryId" | "wishes">,
): Promise<Response> {
  const status = statusOf(error.kind);
  return wholeResponse(await joined(encodingFor(wishes).encode(oneChunk(encodeText(`${error}\n`)))), status, {
    ...COMMON_HEADERS,
    "Content-Type": PLAIN_TEXT,
    "X-ClickHouse-Query-Id": headerValue(queryId),
    "X-ClickHouse-Exception-Code": String(error.code),
    ...(status === 401 && { "WWW-Authenticate": 'Basic realm="Granary", charset="UTF-8"' }),
  });
}

/** Rejects if the result fails while it is still held back. */
export async function resultResponse(result: QueryResult, query: RunningQuery): Promise<Response> {
  const { format, settings, progress } = result;
  const chunks = result.body[Symbol.asyncIterator]();
  const limit = Math.min(settings.http_response_buffer_size || HELD_BYTES, MOST_HELD_BYTES);
  const { held, isWhole } = await holdBack(chunks, limit);
  const contentType = format?.contentType ?? PLAIN_TEXT;
  const counters = summary(progress, performance.now() - query.startedAt);
  const tag = newExceptionTag();
  const plainHeaders = {
    ...COMMON_HEADERS,
    "Content-Type": contentType,
    "X-ClickHouse-Query-Id": headerValue(query.queryId),
    "X-ClickHouse-Timezone": "UTC",
    "X-ClickHouse-Summary": counters,
    // No host can send headers one by one, so there is a single report.
    ...(settings.send_progress_in_http_headers && { "X-ClickHouse-Progress": counters }),
    ...(format && { "X-ClickHouse-Format": headerValue(format.name) }),
    // Once it has a tag, ClickHouse's Node client takes every CRLF for the start of an exception.
    ...(!hasCrlf(contentType, held) && { "X-ClickHouse-Exception-Tag": tag }),
  };
  if (held.length === 0) return wholeResponse(held, 200, plainHeaders);

  const { name, encode } = encodingFor(query.wishes, settings);
  const headers = { ...plainHeaders, ...(name && { "Content-Encoding": name }) };
  if (isWhole) return wholeResponse(await joined(encode(oneChunk(held))), 200, headers);
  const cancel = async (): Promise<void> => {
    query.stop();
    await chunks.return?.();
  };
  const body = withException(held, chunks, tag, LINGER_MILLISECONDS[name ? "encoded" : "plain"]);
  return new Response(streamOf(encode(body), cancel), { ...AS_IT_IS, headers });
}

function wholeResponse(bytes: Uint8Array, status: number, headers: Record<string, string>): Response {
  return new Response(bytes, {
    ...AS_IT_IS,
    status,
    headers: { ...headers, "Content-Length": String(bytes.length) },
  });
}

async function holdBack(
  chunks: AsyncIterator<Uint8Array>,
  limit: number,
): Promise<{ held: Uint8Array; isWhole: boolean }> {
  const pieces: Uint8Array[] = [];
  for (let size = 0; size <= limit; ) {
    const next = await chunks.next();
    if (next.done) return { held: pieces.length === 1 ? pieces[0] : concatBytes(pieces), isWhole: true };
    pieces.push(next.value);
    size += next.value.length;
  }
  return { held: concatBytes(pieces), isWhole: false };
}

async function joined(chunks: Chunks): Promise<Uint8Array> {
  return (await holdBack(chunks[Symbol.asyncIterator](), Infinity)).held;
}

async function* withException(
  held: Uint8Array,
  rest: AsyncIterator<Uint8Array>,
  tag: string,
  linger: number,
): Chunks {
  yield held;
  try {
    for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
  } catch (thrown) {
    const failure = toQueryError(thrown);
    yield exceptionBlock(tag, failure.toString());
    await new Promise((resolve) => setTimeout(resolve, linger));
    throw failure;
  }
}

function streamOf(body: Chunks, stop: () => Promise<void>): ReadableStream<Uint8Array> {
  const chunks = body[Symbol.asyncIterator]();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        let next = await chunks.next();
        while (!next.done && next.value.length === 0) next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel() {
        await stop();
        await chunks.return?.();
      },
    },
    // Nothing is read ahead: breaking a stream throws away its queue, and the exception block with it.
    { highWaterMark: 0 },
  );
}

function hasCrlf(contentType: string, { buffer, byteOffset, length }: Uint8Array): boolean {
  return contentType.startsWith("text/") && Buffer.from(buffer, byteOffset, length).includes("\r\n");
}

function summary(progress: Progress, milliseconds: number): string {
  const counters = {
    read_rows: progress.readRows,
    read_bytes: progress.readBytes,
    written_rows: progress.writtenRows,
    written_bytes: progress.writtenBytes,
    total_rows_to_read: progress.totalRowsToRead,
    result_rows: progress.resultRows,
    result_bytes: progress.resultBytes,
    elapsed_ns: Math.round(milliseconds * 1e6),
    remote_tasks: progress.remoteTasks,
    spilled_bytes: progress.spilledBytes,
    task_ms: Math.round(progress.taskMilliseconds),
    store_reads: progress.storeReads,
    store_writes: progress.storeWrites,
    store_lists: progress.storeLists,
    store_read_bytes: progress.storeReadBytes,
    store_written_bytes: progress.storeWrittenBytes,
  };
  return JSON.stringify(counters, (name, value) => (name ? String(value) : value));
}
