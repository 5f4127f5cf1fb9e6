import type { CompressionCodec } from "hyparquet/src/types.js";
import { fail } from "../../errors.ts";
import { decompressLz4 } from "../../kernels/lz4.ts";
import { decompressSnappy } from "../../kernels/snappy.ts";
import type { Codecs } from "../../runtime.ts";
import type { Decompress } from "../page.ts";

export function decompressor(codec: CompressionCodec | undefined, codecs: Codecs): Decompress {
  if (codec === "UNCOMPRESSED") return (body) => body;
  const decompress = compressedWith(codec, codecs);
  // Writers differ on whether no bytes at all get a compressed frame.
  return (body, size) => (size > 0 ? decompress(body, size) : new Uint8Array(0));
}

function compressedWith(codec: CompressionCodec | undefined, codecs: Codecs): Decompress {
  switch (codec) {
    case "SNAPPY":
      return decompressSnappy;
    case "GZIP":
      return (body, size) => codecs.decompressBriefly("gzip", body, size);
    case "BROTLI":
      return (body, size) => codecs.decompressBriefly("brotli", body, size);
    case "ZSTD":
      return (body, size) => codecs.decompressBriefly("zstd", body, size);
    case "LZ4_RAW":
      return (body, size) => decompressLz4([body], size);
    case "LZ4":
      return (body, size) => decompressLz4(hadoopBlocks(body, size) ?? [body], size);
    default:
      return fail(
        "NOT_IMPLEMENTED",
        `Parquet pages compressed with ${codec ?? "an unknown codec"} are not supported`,
      );
  }
}

/**
 * Under the name LZ4 some writers store a raw block, and others Hadoop's frames: a block after its
 * uncompressed and compressed sizes. Undefined if the body does not add up as frames.
 */
function hadoopBlocks(body: Uint8Array, size: number): Uint8Array[] | undefined {
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  const blocks: Uint8Array[] = [];
  let [at, total] = [0, 0];
  while (at + 8 <= body.length) {
    const end = at + 8 + view.getUint32(at + 4);
    total += view.getUint32(at);
    blocks.push(body.subarray(at + 8, end));
    at = end;
  }
  return at === body.length && total === size ? blocks : undefined;
}
