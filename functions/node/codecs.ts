/** Codecs on node:zlib, which all three hosts have. */
import { pipeline, Readable, type Transform } from "node:stream";
import zlib from "node:zlib";
import { asBytes } from "../../core/columns/bytes.ts";
import { QueryError } from "../../core/errors.ts";
import type { Codecs, Compression, ZlibCompression } from "../../core/runtime.ts";

/** Throws rather than give much more than `size` bytes. The next call may overwrite them. */
type Decompress = (bytes: Uint8Array, size: number) => Uint8Array;

type Chunks = AsyncIterable<Uint8Array>;
type Coder = Transform & zlib.Zlib;

export interface Zstd {
  compress(bytes: Uint8Array, level: number): Uint8Array;
  readonly decompress: Decompress;
  decompressFrame(pieces: Chunks): Chunks;
}

/** A size comes from outside, so no more than this is allocated before the data bears it out. */
const LARGEST_CHUNK = 16 << 20;
const SMALLEST_CHUNK = 64;

export const STREAMING = { chunkSize: 256 << 10 };
/** Brotli's own default is a hundred times slower. */
const BROTLI_QUALITY = 4;

const encoders: Record<ZlibCompression, () => Coder> = {
  gzip: () => zlib.createGzip(STREAMING),
  deflate: () => zlib.createDeflate(STREAMING),
  brotli: () =>
    zlib.createBrotliCompress({
      ...STREAMING,
      params: { [zlib.constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY },
    }),
};

const decoders: Record<ZlibCompression, () => Coder> = {
  gzip: () => zlib.createGunzip(STREAMING),
  deflate: () => zlib.createInflate(STREAMING),
  brotli: () => zlib.createBrotliDecompress(STREAMING),
};

export function zlibCodecs(zstd: Zstd): Codecs {
  const methods: Record<Compression, Decompress> = {
    zstd: zstd.decompress,
    gzip: (bytes, size) => zlib.gunzipSync(bytes, expecting(size)),
    brotli: (bytes, size) => zlib.brotliDecompressSync(bytes, expecting(size)),
  };
  const decompressBriefly: Codecs["decompressBriefly"] = (method, bytes, size) => {
    try {
      const result = methods[method](bytes, size);
      if (result.length !== size) throw new Error(`it holds ${result.length} bytes`);
      return asBytes(result);
    } catch (cause) {
      const message = `Cannot decompress ${method} data to ${size} bytes: ${(cause as Error).message}`;
      throw new QueryError("CANNOT_DECOMPRESS", message, { cause });
    }
  };
  return {
    compressZstd: (bytes, level) => asBytes(zstd.compress(bytes, level)),
    decompress: (method, bytes, size) => decompressBriefly(method, bytes, size).slice(),
    decompressBriefly,
    compressStream: (method, chunks) => through(encoders[method], chunks),
    decompressStream: (method, chunks) =>
      method === "zstd" ? zstd.decompressFrame(chunks) : through(decoders[method], chunks),
    crc32: (bytes) => zlib.crc32(bytes),
    sha256: async (bytes) => new Uint8Array(await crypto.subtle.digest("SHA-256", bytes.slice())),
    pbkdf2,
  };
}

async function pbkdf2(secret: Uint8Array, salt: Uint8Array, iterations: number): Promise<Uint8Array> {
  const key = await crypto.subtle.importKey("raw", secret.slice(), "PBKDF2", false, ["deriveBits"]);
  const method = { name: "PBKDF2", hash: "SHA-256", salt: salt.slice(), iterations };
  return new Uint8Array(await crypto.subtle.deriveBits(method, key, 256));
}

export async function* through(makeCoder: () => Coder, chunks: Chunks): Chunks {
  const coder = makeCoder();
  let offered = 0;
  async function* counted(): Chunks {
    for await (const chunk of chunks) {
      offered += chunk.length;
      yield chunk;
    }
  }
  // A failure on either side destroys the coder, and so is thrown here.
  for await (const chunk of pipeline(Readable.from(counted(), { objectMode: false }), coder, () => {}))
    yield asBytes(chunk);
  if (coder.bytesWritten < offered) throw new Error("other bytes follow its end");
}

/** With a byte to spare the result fits one chunk, and zlib neither allocates a second nor copies. */
export function expecting(size: number): { chunkSize: number; maxOutputLength: number } {
  return {
    chunkSize: Math.min(Math.max(size + 1, SMALLEST_CHUNK), LARGEST_CHUNK),
    maxOutputLength: Math.max(size, 1),
  };
}
