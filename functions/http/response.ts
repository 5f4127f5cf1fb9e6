/**
 * Turns a result or a failure into an HTTP response.
 *
 * Invariant: no client can take a failed result for a whole one. The start of a result is held back, so
 * most failures get a status. A later one sends an exception block and then breaks the stream.
 */
import { concatBytes, encodeText } from "../../core/columns/bytes.ts";
import { type QueryError, toQueryError } from "../../core/errors.ts";
import type { Progress, QueryResult } from "../../core/query.ts";
import { exceptionBlock, newExceptionTag } from "./exception-block.ts";
import { statusOf } from "./status.ts";
import { headerValue } from "./text.ts";

const HELD_BYTES = 1 << 20;
/** Workers drop what is still unsent when a stream breaks, so the exception block gets a head start. */
const LINGER_MILLISECONDS = 250;
const PLAIN_TEXT = "text/plain; charset=UTF-8";
const COMMON_HEADERS = { "X-Content-Type-Options": "nosniff", "Cache-Control": "no-store" };
const CR = 13;
const LF = 10;

export interface RunningQuery {
  readonly queryId: string;
  /** By `performance.now()`. */
  readonly startedAt: number;
  stop(): void;
}

export function textResponse(text: string, status = 200, headers: Record<string, string> = {}): Response {
  return wholeResponse(encodeText(text), status, {
    ...COMMON_HEADERS,
    "Content-Type": PLAIN_TEXT,
    ...headers,
  });
}

export function errorResponse(error: QueryError, queryId: string): Response {
  const status = statusOf(error.kind);
  return textResponse(`${error}\n`, status, {
    "X-ClickHouse-Query-Id": headerValue(queryId),
    "X-ClickHouse-Exception-Code": String(error.code),
    ...(status === 401 && { "WWW-Authenticate": 'Basic realm="Granary", charset="UTF-8"' }),
  });
}

/** Rejects if the result fails while it is still held back. */
export async function resultResponse(result: QueryResult, query: RunningQuery): Promise<Response> {
  const chunks = result.body[Symbol.asyncIterator]();
  const { held, isWhole } = await holdBack(chunks);
  const contentType = result.format?.contentType ?? PLAIN_TEXT;
  const tag = newExceptionTag();
  const headers = {
    ...COMMON_HEADERS,
    "Content-Type": contentType,
    "X-ClickHouse-Query-Id": headerValue(query.queryId),
    "X-ClickHouse-Timezone": "UTC",
    "X-ClickHouse-Summary": summary(result.progress, performance.now() - query.startedAt),
    ...(result.format && { "X-ClickHouse-Format": headerValue(result.format.name) }),
    // Once it has a tag, ClickHouse's Node client takes every CRLF for the start of an exception.
    ...(!endsLinesWithCrlf(contentType, held) && { "X-ClickHouse-Exception-Tag": tag }),
  };
  if (isWhole) return wholeResponse(held, 200, headers);
  return new Response(streamRest(held, chunks, tag, query.stop), { headers });
}

function wholeResponse(bytes: Uint8Array, status: number, headers: Record<string, string>): Response {
  return new Response(bytes, { status, headers: { ...headers, "Content-Length": String(bytes.length) } });
}

async function holdBack(chunks: AsyncIterator<Uint8Array>): Promise<{ held: Uint8Array; isWhole: boolean }> {
  const pieces: Uint8Array[] = [];
  for (let size = 0; size <= HELD_BYTES; ) {
    const next = await chunks.next();
    if (next.done) return { held: concatBytes(pieces), isWhole: true };
    pieces.push(next.value);
    size += next.value.length;
  }
  return { held: concatBytes(pieces), isWhole: false };
}

function streamRest(
  held: Uint8Array,
  chunks: AsyncIterator<Uint8Array>,
  tag: string,
  stop: () => void,
): ReadableStream<Uint8Array> {
  let failure: QueryError | undefined;
  return new ReadableStream<Uint8Array>(
    {
      start: (controller) => controller.enqueue(held),
      async pull(controller) {
        if (failure) {
          await new Promise((resolve) => setTimeout(resolve, LINGER_MILLISECONDS));
          throw failure;
        }
        try {
          let next = await chunks.next();
          while (!next.done && next.value.length === 0) next = await chunks.next();
          if (next.done) controller.close();
          else controller.enqueue(next.value);
        } catch (thrown) {
          failure = toQueryError(thrown);
          controller.enqueue(exceptionBlock(tag, failure.toString()));
        }
      },
      async cancel() {
        stop();
        await chunks.return?.();
      },
    },
    // Nothing is read ahead: breaking a stream throws away its queue, and the block with it.
    { highWaterMark: 0 },
  );
}

function endsLinesWithCrlf(contentType: string, start: Uint8Array): boolean {
  return contentType.startsWith("text/") && start[start.indexOf(LF) - 1] === CR;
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
