/** Codecs on node:zlib, which all three hosts have. */
import zlib from "node:zlib";
import { asBytes } from "../../core/columns/bytes.ts";
import { QueryError } from "../../core/errors.ts";
import type { Codecs, Compression } from "../../core/runtime.ts";

/** Gives at most `size` bytes, or throws. */
type Decompress = (bytes: Uint8Array, size: number) => Uint8Array;

export interface Zstd {
  compress(bytes: Uint8Array, level: number): Uint8Array;
  readonly decompress: Decompress;
}

/** A size comes from outside, so no more than this is allocated before the data bears it out. */
const LARGEST_CHUNK = 16 << 20;
const SMALLEST_CHUNK = 64;

export const hasNativeZstd = "zstdDecompressSync" in zlib;

export const nativeZstd: Zstd = {
  compress: (bytes, level) =>
    zlib.zstdCompressSync(bytes, { params: { [zlib.constants.ZSTD_c_compressionLevel]: level } }),
  decompress: (bytes, size) => zlib.zstdDecompressSync(bytes, expecting(size)),
};

export function zlibCodecs(zstd: Zstd): Codecs {
  const methods: Record<Compression, Decompress> = {
    zstd: zstd.decompress,
    gzip: (bytes, size) => zlib.gunzipSync(bytes, expecting(size)),
    brotli: (bytes, size) => zlib.brotliDecompressSync(bytes, expecting(size)),
  };
  return {
    compressZstd: (bytes, level) => asBytes(zstd.compress(bytes, level)),
    decompress(method, bytes, size) {
      try {
        const result = methods[method](bytes, size);
        if (result.length !== size) throw new Error(`it holds ${result.length} bytes`);
        return asBytes(result);
      } catch (cause) {
        const message = `Cannot decompress ${method} data to ${size} bytes: ${(cause as Error).message}`;
        throw new QueryError("CANNOT_DECOMPRESS", message, { cause });
      }
    },
    crc32: (bytes) => zlib.crc32(bytes),
  };
}

/** With a byte to spare the result fits one chunk, and zlib neither allocates a second nor copies. */
function expecting(size: number): { chunkSize: number; maxOutputLength: number } {
  return {
    chunkSize: Math.min(Math.max(size + 1, SMALLEST_CHUNK), LARGEST_CHUNK),
    maxOutputLength: Math.max(size, 1),
  };
}
