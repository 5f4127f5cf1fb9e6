/** Splits a request into its statement and the data that follows an INSERT. */

import { concatBytes, decodeText, encodeText } from "../columns/bytes.ts";
import { fail, QueryError } from "../errors.ts";
import { followedBy, oneChunk } from "../formats/chunk-reader.ts";
import { type ReceivedCall, unwrapCall } from "../formats/shard-call.ts";
import type { QueryRequest } from "../query.ts";
import { defaultSettings, type Settings } from "../settings/index.ts";
import type { ParsedStatement } from "../sql/ast/statement.ts";
import { latestDepth, parseStatement } from "../sql/parse.ts";
import type { QueryRecord } from "./query-record.ts";

export interface Request extends ParsedStatement {
  readonly data: AsyncIterable<Uint8Array>;
  /** How many levels the parser went down. */
  readonly depth: number;
  /** Present when another deployment sent the statement. */
  readonly call?: ReceivedCall;
}

/** A statement takes many times its length in memory once it is parsed. */
const SHARE_OF_MEMORY = 1 / 32;

export async function readRequest(
  input: QueryRequest["input"],
  settings: Settings,
  memoryBytes: number,
  parameters: QueryRequest["parameters"],
  record: Pick<QueryRecord, "sql" | "statement"> = {},
): Promise<Request> {
  const usual = defaultSettings.max_query_size;
  const maxQuerySize = Math.min(
    settings.max_query_size || usual,
    Math.max(usual, memoryBytes * SHARE_OF_MEMORY),
  );
  const { body, call } = await unwrapCall(atMost(settings.max_request_bytes, chunksOf(input)));
  const chunks = body[Symbol.asyncIterator]();
  const head = await readPast(chunks, maxQuerySize);
  const isCut = head.length > maxQuerySize;
  const text = decodeText(head.subarray(0, maxQuerySize));
  record.sql = text;
  const tooLong = (): never =>
    fail("SYNTAX_ERROR", `The query is longer than max_query_size, ${maxQuerySize} bytes`);
  const parsed = isCut ? parseCut(text, parameters, tooLong) : parseStatement(text, parameters);
  const { statement } = parsed;
  const start =
    statement.kind === "insert" && statement.source.kind === "data" ? statement.source.start : undefined;
  // At the very end of a cut text, even the format's name may be incomplete.
  if (isCut && (start === undefined || start >= text.length)) tooLong();
  record.sql = text.slice(0, start);
  record.statement = statement;
  const sqlBytes = start === undefined ? head.length : encodeText(text.slice(0, start)).length;
  return { ...parsed, call, depth: latestDepth(), data: followedBy(head.subarray(sqlBytes), chunks) };
}

function parseCut(
  text: string,
  parameters: QueryRequest["parameters"],
  tooLong: () => never,
): ParsedStatement {
  try {
    return parseStatement(text, parameters);
  } catch (thrown) {
    if (thrown instanceof QueryError && !/^\s*INSERT\b/i.test(text)) tooLong();
    throw thrown;
  }
}

/** Reads until there are more than `size` bytes or the input ends. */
async function readPast(chunks: AsyncIterator<Uint8Array>, size: number): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for (let total = 0; total <= size; ) {
    const next = await chunks.next();
    if (next.done) break;
    pieces.push(next.value);
    total += next.value.length;
  }
  return pieces.length === 1 ? pieces[0] : concatBytes(pieces);
}

/** The same input, whose first chunk is fetched at once and shown to `look`. */
export function peek(
  input: QueryRequest["input"],
  look: (start: Uint8Array) => void,
): AsyncIterable<Uint8Array> {
  const chunks = chunksOf(input)[Symbol.asyncIterator]();
  const first = chunks.next();
  // A failure is met by whoever reads on.
  first.then(({ value }) => value && look(value)).catch(() => undefined);
  return {
    async *[Symbol.asyncIterator]() {
      const { done, value } = await first;
      if (!done) yield* followedBy(value, chunks);
    },
  };
}

function chunksOf(input: QueryRequest["input"]): AsyncIterable<Uint8Array> {
  return typeof input === "string" ? oneChunk(encodeText(input)) : input;
}

async function* atMost(bytes: number, chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (bytes > 0 && size > bytes)
      fail("QUERY_IS_TOO_LARGE", `The request is longer than max_request_bytes, ${bytes}`);
    yield chunk;
  }
}
