/** As much of the codecs as it takes to read files in a browser, which has no Brotli. */
import crc from "crc-32";
import { gunzipSync } from "fflate";
import { decompress as decompressZstd } from "fzstd";
import { fail } from "../../../../core/errors.ts";
import { decompressFrame } from "../../../../core/formats/compression/zstd-frame.ts";
import type { Codecs, Compression } from "../../../../core/runtime.ts";
import { chunksOf } from "../client.ts";

type Chunks = AsyncIterable<Uint8Array>;

const refuse = (what: string) => (): never =>
  fail("NOT_IMPLEMENTED", `The console cannot ${what}. Use granary import`);
const readBrotli = refuse("read Brotli");

function decompress(method: Compression, bytes: Uint8Array, size: number): Uint8Array {
  const result = { gzip: gunzipSync, zstd: decompressZstd, brotli: readBrotli }[method](bytes);
  return result.length === size ? result : fail("CANNOT_DECOMPRESS", `The ${method} data is damaged`);
}

export const browserCodecs: Codecs = {
  decompress,
  decompressBriefly: decompress,
  decompressStream(method, chunks) {
    if (method === "brotli") return readBrotli();
    return method === "zstd" ? decompressFrame(chunks) : inflated(method, chunks);
  },
  crc32: (bytes) => crc.buf(bytes) >>> 0,
  compressZstd: refuse("compress"),
  compressStream: refuse("compress"),
  sha256: refuse("check passwords"),
  pbkdf2: refuse("check passwords"),
};

function inflated(method: "gzip" | "deflate", chunks: Chunks): Chunks {
  const source = chunks[Symbol.asyncIterator]();
  const stream = new ReadableStream({
    async pull(controller) {
      const { done, value } = await source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  return chunksOf(stream.pipeThrough(new DecompressionStream(method)));
}
