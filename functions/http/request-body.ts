/**
 * Streams the body of a request, decompressed.
 *
 * Invariant: the stream ends only if the whole body arrived, and throws otherwise. A quiet end would let
 * an INSERT commit the first half of its rows.
 */
import { pipeline, Readable, type Transform } from "node:stream";
import zlib from "node:zlib";
import { fail, QueryError } from "../../core/errors.ts";

const CHUNKS = { chunkSize: 256 << 10 };

const decoders = new Map<string, () => Transform>([
  ["gzip", () => zlib.createGunzip(CHUNKS)],
  ["deflate", () => zlib.createInflate(CHUNKS)],
  ["br", () => zlib.createBrotliDecompress(CHUNKS)],
]);

export function readBody({ body, headers }: Request): AsyncIterable<Uint8Array> | undefined {
  if (!body) return undefined;
  const chunks = receive(body, headers.get("Content-Length"));
  const encoding = headers.get("Content-Encoding")?.toLowerCase() || "identity";
  if (encoding === "identity") return chunks;
  const decoder =
    decoders.get(encoding) ??
    fail("NOT_IMPLEMENTED", `Content-Encoding '${encoding}' is not supported: use gzip, deflate or br`);
  return decode(chunks, decoder);
}

async function* receive(body: ReadableStream<Uint8Array>, length: string | null): AsyncGenerator<Uint8Array> {
  let received = 0;
  try {
    // Cancelling could drop the connection before the client has read why we stopped.
    for await (const chunk of body.values({ preventCancel: true })) {
      received += chunk.length;
      yield chunk;
    }
  } catch (cause) {
    throw new QueryError("CANNOT_READ_ALL_DATA", `The request body broke off after ${received} bytes`, {
      cause,
    });
  }
  if (length !== null && received !== Number(length)) {
    fail("CANNOT_READ_ALL_DATA", `The request body has ${received} bytes, but Content-Length says ${length}`);
  }
}

async function* decode(
  chunks: AsyncIterable<Uint8Array>,
  decoder: () => Transform,
): AsyncGenerator<Uint8Array> {
  try {
    // A failure on either side destroys the decoder, and so is thrown here.
    yield* pipeline(Readable.from(chunks, { objectMode: false }), decoder(), () => {});
  } catch (cause) {
    if (cause instanceof QueryError) throw cause;
    const message = `Cannot decompress the request body: ${(cause as Error).message}`;
    throw new QueryError("ZLIB_INFLATE_FAILED", message, { cause });
  }
}
