/**
 * Compressed streams.
 *
 * Invariant: a decompressed stream ends quietly only if its input was whole. Otherwise a file that was cut
 * short would pass for one with fewer rows.
 */
import type { ErrorName } from "../error-codes.ts";
import { fail, QueryError } from "../errors.ts";
import type { Codecs } from "../runtime.ts";
import { defaultSettings, type Settings } from "../settings/index.ts";
import { ChunkReader } from "./chunk-reader.ts";
import { type BlockOptions, readBlocks } from "./compression/blocks.ts";
import { readFrames } from "./compression/frames.ts";
import { lz4Frames, writeLz4 } from "./compression/lz4.ts";
import { writeZstd, zstdFrames } from "./compression/zstd.ts";

export type CompressionMethod = "none" | "gzip" | "deflate" | "zstd" | "brotli" | "lz4";

type Chunks = AsyncIterable<Uint8Array>;
type Limit = Pick<Settings, "max_decompression_ratio">;

const METHODS = new Map<string, CompressionMethod>(
  Object.entries({
    ...({ gz: "gzip", gzip: "gzip", deflate: "deflate", zz: "deflate", lz4: "lz4" } as const),
    ...({ zst: "zstd", zstd: "zstd", br: "brotli", brotli: "brotli" } as const),
  }),
);
const UNSUPPORTED = ["xz", "lzma", "bz2", "snappy"];

const FAILURES = {
  gzip: "ZLIB_INFLATE_FAILED",
  deflate: "ZLIB_INFLATE_FAILED",
  zstd: "ZSTD_DECODER_FAILED",
  brotli: "BROTLI_READ_FAILED",
  lz4: "LZ4_DECODER_FAILED",
  block: "CANNOT_DECOMPRESS",
} as const satisfies Record<string, ErrorName>;

/** So little does no harm, however well it was compressed. */
const FREE_BYTES = 64 << 20;

/** The method that a Content-Encoding or an argument names. */
export function compressionNamed(name: string): CompressionMethod {
  if (["", "none", "identity"].includes(name.toLowerCase())) return "none";
  return (
    METHODS.get(name.toLowerCase()) ??
    fail("NOT_IMPLEMENTED", `Compression '${name}' is not supported: use gzip, deflate, zstd, br or lz4`)
  );
}

export function compressionOfName(fileName: string): CompressionMethod {
  return compressionNamed(fileName.slice(withoutCompression(fileName).length + 1));
}

/** `a.csv` for `a.csv.gz`. */
export function withoutCompression(fileName: string): string {
  const dot = fileName.lastIndexOf(".");
  const extension = fileName.slice(dot + 1).toLowerCase();
  return dot >= 0 && (METHODS.has(extension) || UNSUPPORTED.includes(extension))
    ? fileName.slice(0, dot)
    : fileName;
}

/** No bytes at all count as an empty stream. A failure of `chunks` itself passes through as it is. */
export function decompressed(
  method: CompressionMethod,
  chunks: Chunks,
  codecs: Codecs,
  limit: Limit = defaultSettings,
): Chunks {
  return method === "none"
    ? chunks
    : decoded(method, chunks, (reader) => decode(method, reader, codecs), limit);
}

/** The same for ClickHouse's own blocks. */
export function decompressedBlocks(chunks: Chunks, codecs: Codecs, options: BlockOptions & Limit): Chunks {
  return decoded("block", chunks, (reader) => readBlocks(reader, codecs, options), options);
}

async function* decoded(
  method: keyof typeof FAILURES,
  chunks: Chunks,
  read: (reader: ChunkReader) => Chunks,
  limit: Limit,
): Chunks {
  const source = new WatchedSource(chunks);
  const reader = new ChunkReader(source, () => {
    throw new Error("it is cut short");
  });
  let size = 0;
  try {
    if (!(await reader.hasMore())) return;
    for await (const chunk of read(reader)) {
      size += chunk.length;
      const { max_decompression_ratio: ratio } = limit;
      if (ratio > 0 && size > Math.max(FREE_BYTES, ratio * source.size)) tooLarge(method, ratio);
      yield chunk;
    }
  } catch (cause) {
    if (source.hasFailed || cause instanceof QueryError) throw cause;
    const message = `Cannot decompress the ${method} data: ${(cause as Error).message}`;
    throw new QueryError(FAILURES[method], message, { cause });
  } finally {
    // Not awaited: a decoder that reads ahead may be waiting for a chunk that is slow to come.
    reader.close().catch(() => {});
  }
}

export function compressed(method: CompressionMethod, chunks: Chunks, codecs: Codecs): Chunks {
  if (method === "none") return chunks;
  if (method === "zstd") return writeZstd(chunks, codecs);
  return method === "lz4" ? writeLz4(chunks) : codecs.compressStream(method, chunks);
}

function decode(method: Exclude<CompressionMethod, "none">, reader: ChunkReader, codecs: Codecs): Chunks {
  if (method === "lz4") return readFrames(reader, lz4Frames);
  if (method === "zstd") return readFrames(reader, zstdFrames(codecs));
  return codecs.decompressStream(method, remaining(reader));
}

/** In small pieces, because workerd's zlib does not pause within one. */
async function* remaining(reader: ChunkReader): Chunks {
  while (await reader.hasMore()) yield await reader.some(64 << 10);
}

function tooLarge(method: string, ratio: number): never {
  fail(
    "LIMIT_EXCEEDED",
    `The ${method} data expands to more than ${ratio} times its size. If that is expected, raise max_decompression_ratio, or set it to 0`,
  );
}

class WatchedSource implements Chunks {
  size = 0;
  hasFailed = false;
  readonly #chunks: Chunks;

  constructor(chunks: Chunks) {
    this.#chunks = chunks;
  }

  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    try {
      for await (const chunk of this.#chunks) {
        this.size += chunk.length;
        yield chunk;
      }
    } catch (thrown) {
      this.hasFailed = true;
      throw thrown;
    }
  }
}
