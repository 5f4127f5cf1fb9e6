/**
 * Streams the body of a request, decompressed.
 *
 * Invariant: the stream ends only if the whole body arrived, and throws otherwise. A quiet end would let
 * an INSERT commit the first half of its rows.
 */
import { fail, QueryError } from "../../core/errors.ts";
import { compressionNamed, decompressed } from "../../core/formats/compression.ts";
import type { Codecs } from "../../core/runtime.ts";
import { applySettings, defaultSettings } from "../../core/settings/index.ts";
import type { UrlParameters } from "./text.ts";

export function readBody(
  { body, headers }: Request,
  url: UrlParameters,
  codecs: Codecs,
): AsyncIterable<Uint8Array> | undefined {
  if (!body) return undefined;
  const chunks = receive(body, headers.get("Content-Length"));
  const method = compressionNamed(headers.get("Content-Encoding") ?? "");
  // The statement may itself be compressed, so only the URL can set the limit.
  const limit = [...url].filter(([name]) => name === "max_decompression_ratio");
  return method === "none"
    ? chunks
    : decompressed(method, chunks, codecs, applySettings(defaultSettings, limit));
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
