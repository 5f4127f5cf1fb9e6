/**
 * Compresses a response as its client asked.
 *
 * Invariant: each chunk can be decoded as soon as it is sent, and a stream gets its ending only if its source
 * ended. So a client reads the exception block of a result that fails late, and cannot take it for a whole one.
 * There is one frame in all, because Python's and Node's decoders stop after the first.
 */
import type { Transform } from "node:stream";
import { finished } from "node:stream/promises";
import zlib from "node:zlib";
import { concatBytes } from "../../core/columns/bytes.ts";
import { writeBlocks } from "../../core/formats/compression/blocks.ts";
import { writeLz4 } from "../../core/formats/compression/lz4.ts";
import type { Settings } from "../../core/settings/index.ts";
import { isOn, type UrlParameters } from "./text.ts";

type Chunks = AsyncIterable<Uint8Array>;

/** What a request says about the compression of its response. */
export interface Wishes {
  readonly acceptEncoding: string;
  /** ClickHouse's own blocks, under any Content-Encoding. */
  readonly wantsBlocks: boolean;
}

export interface Encoding {
  /** The Content-Encoding, if there is one. */
  readonly name?: string;
  encode(chunks: Chunks): Chunks;
}

const { constants } = zlib;
const chunkSize = 256 << 10;
const HIGHEST_LEVEL = 9;

/** In the order in which ClickHouse prefers them. */
const ENCODERS: Readonly<Record<string, (chunks: Chunks, level: number) => Chunks>> = {
  // Node 20 has none.
  ...("createZstdCompress" in zlib && {
    zstd(chunks: Chunks, level: number): Chunks {
      const params = { [constants.ZSTD_c_compressionLevel]: level };
      return through(zlib.createZstdCompress({ chunkSize, params, flush: constants.ZSTD_e_flush }), chunks);
    },
  }),
  br(chunks, level) {
    const params = { [constants.BROTLI_PARAM_QUALITY]: level };
    return through(
      zlib.createBrotliCompress({ chunkSize, params, flush: constants.BROTLI_OPERATION_FLUSH }),
      chunks,
    );
  },
  lz4: writeLz4,
  gzip: (chunks, level) =>
    through(zlib.createGzip({ chunkSize, level, flush: constants.Z_SYNC_FLUSH }), chunks),
  deflate: (chunks, level) =>
    through(zlib.createDeflate({ chunkSize, level, flush: constants.Z_SYNC_FLUSH }), chunks),
};

export function wishesOf(
  request: Request & { cf?: { clientAcceptEncoding?: string } },
  url: UrlParameters,
): Wishes {
  // Cloudflare replaces the header with what it accepts itself.
  const original = request.cf?.clientAcceptEncoding;
  return {
    acceptEncoding: original ?? request.headers.get("Accept-Encoding") ?? "",
    wantsBlocks: isOn(url, "compress"),
  };
}

/** A failure has no settings, and gets no Content-Encoding. */
export function encodingFor({ acceptEncoding, wantsBlocks }: Wishes, settings?: Settings): Encoding {
  const inBlocks = (chunks: Chunks): Chunks => (wantsBlocks ? writeBlocks(chunks) : chunks);
  const accepted = settings?.enable_http_compression ? acceptedBy(acceptEncoding) : [];
  const name = Object.keys(ENCODERS).find((each) => accepted.includes(each));
  if (!settings || !name) return { encode: inBlocks };
  const level = Math.min(Math.max(Math.round(settings.http_zlib_compression_level), 1), HIGHEST_LEVEL);
  return { name, encode: (chunks) => ENCODERS[name](inBlocks(chunks), level) };
}

function acceptedBy(header: string): string[] {
  const offers = header.toLowerCase().split(",");
  return offers
    .filter((offer) => !/;\s*q=0(\.0*)?\s*$/.test(offer))
    .map((offer) => offer.split(";")[0].trim());
}

/** The coder flushes with every write. */
async function* through(coder: Transform, chunks: Chunks): Chunks {
  const output: Uint8Array[] = [];
  const ended = finished(coder.on("data", (bytes) => output.push(bytes)));
  // It also rejects when the source fails or the client leaves, and then nothing awaits it.
  ended.catch(() => {});
  try {
    for await (const chunk of chunks) {
      await new Promise((resolve) => coder.write(chunk, resolve));
      while (coder.read() !== null);
      yield concatBytes(output.splice(0));
    }
    coder.end();
    await ended;
    yield concatBytes(output);
  } finally {
    coder.destroy();
  }
}
