/** HTTP without the help of `fetch`, which decodes bodies and hides what came before a break. */
import { once } from "node:events";
import { request } from "node:http";
import zlib from "node:zlib";
import { oneChunk } from "../../core/formats/chunk-reader.ts";
import { decompressed, decompressedBlocks } from "../../core/formats/compression.ts";
import { codecs } from "../core/formats/support.ts";

export async function exchange(url, { search = {}, headers, body }) {
  const sent = request(`${url}/?${new URLSearchParams(search)}`, { method: "POST", headers });
  const [response] = await once(sent.end(body), "response");
  const chunks = [];
  await new Promise((resolve) => response.on("data", (chunk) => chunks.push(chunk)).on("close", resolve));
  const { statusCode: status, complete } = response;
  return { status, headers: response.headers, complete, bytes: Buffer.concat(chunks) };
}

/** What can be read of a body in a Content-Encoding or in "blocks", and whether it ended properly. */
export async function decoded({ bytes, complete }, encoding) {
  const pieces = [];
  let isWhole = complete;
  try {
    for await (const piece of decoder(encoding, bytes)) pieces.push(piece);
  } catch {
    isWhole = false;
  }
  return { text: Buffer.concat(pieces).toString(), isWhole };
}

function decoder(encoding, bytes) {
  const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH, ZSTD_e_flush } = zlib.constants;
  const limits = { largestBytes: Infinity, checksSums: true, max_decompression_ratio: 0 };
  if (encoding === "blocks") return decompressedBlocks(oneChunk(bytes), codecs, limits);
  if (encoding === "lz4") return decompressed("lz4", oneChunk(bytes), codecs);
  if (encoding === "br") return [zlib.brotliDecompressSync(bytes, { finishFlush: BROTLI_OPERATION_FLUSH })];
  // Like the clients' decoders, this one stops after the first frame.
  if (encoding === "zstd") return [zlib.zstdDecompressSync(bytes, { finishFlush: ZSTD_e_flush })];
  return [encoding === "identity" ? bytes : zlib.unzipSync(bytes, { finishFlush: Z_SYNC_FLUSH })];
}
