/**
 * Streams the body of a request, decompressed.
 *
 * Invariant: the stream ends only if the whole body arrived, and throws otherwise. A quiet end would let
 * an INSERT commit the first half of its rows.
 */
import { fail, QueryError } from "../../core/errors.ts";
import { compressionNamed, decompressed, decompressedBlocks } from "../../core/formats/compression.ts";
import type { Codecs } from "../../core/runtime.ts";
import { applySettings, defaultSettings, type Settings } from "../../core/settings/index.ts";
import { isOn, type UrlParameters } from "./text.ts";

/** What an engine lends to whoever reads a request for it. */
export interface Capacity {
  readonly codecs: Codecs;
  /** The most memory that one query may use. */
  readonly memoryBytes: number;
}

/** The statement may itself be compressed, so only the URL can give these. */
const BODY_SETTINGS = [
  "max_decompression_ratio",
  "http_native_compression_disable_checksumming_on_decompress",
];

export function readBody(
  { body, headers }: Request,
  url: UrlParameters,
  { codecs, memoryBytes }: Capacity,
  admitted: () => Settings | undefined,
): AsyncIterable<Uint8Array> | undefined {
  if (!body) return undefined;
  const chunks = receive(body, headers.get("Content-Length"));
  const method = compressionNamed(headers.get("Content-Encoding") ?? "");
  const hasBlocks = isOn(url, "decompress");
  if (method === "none" && !hasBlocks) return chunks;
  const settings = applySettings(
    defaultSettings,
    [...url].filter(([name]) => BODY_SETTINGS.includes(name)),
  );
  const options = {
    // The body is begun before the user is known, and the ratio matters only much later.
    get max_decompression_ratio(): number {
      return (admitted() ?? settings).max_decompression_ratio;
    },
    largestBytes: memoryBytes / 2,
    checksSums: !settings.http_native_compression_disable_checksumming_on_decompress,
  };
  const decoded = decompressed(method, chunks, codecs, options);
  return hasBlocks ? decompressedBlocks(decoded, codecs, options) : decoded;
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
