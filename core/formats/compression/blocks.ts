/**
 * ClickHouse's own compression, which its Go and Java clients use over HTTP. Each block is a checksum, a byte
 * for the method, the block's size without the checksum, the size of its content, and then the packed bytes.
 */
import { concatBytes, wordBytes } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import { blockChecksum, CHECKSUM_BYTES } from "../../kernels/block-checksum.ts";
import { compressLz4, decompressLz4 } from "../../kernels/lz4.ts";
import type { Codecs } from "../../runtime.ts";
import { type ChunkReader, littleEndian } from "../chunk-reader.ts";
import { piecesOfEach } from "./frames.ts";

const STORED = 0x02;
const LZ4 = 0x82;
const ZSTD = 0x90;
const HEADER_BYTES = 9;
const WRITTEN_BYTES = 1 << 20;

export interface BlockOptions {
  /** A block is unpacked whole, so none may be larger than this. */
  readonly largestBytes: number;
  readonly checksSums: boolean;
}

export async function* readBlocks(
  reader: ChunkReader,
  codecs: Codecs,
  { largestBytes, checksSums }: BlockOptions,
): AsyncIterable<Uint8Array> {
  while (await reader.hasMore()) {
    const checksum = await reader.bytes(CHECKSUM_BYTES);
    const header = await reader.bytes(HEADER_BYTES);
    const [method] = header;
    const [packedSize, size] = [header.subarray(1, 5), header.subarray(5)].map(littleEndian);
    if (![STORED, LZ4, ZSTD].includes(method) || packedSize < HEADER_BYTES) {
      fail("UNKNOWN_CODEC", "With decompress=1, the body must be ClickHouse's blocks of LZ4 or ZSTD");
    }
    if (Math.max(packedSize, size) > largestBytes) {
      fail(
        "MEMORY_LIMIT_EXCEEDED",
        `A compressed block holds more than ${largestBytes} bytes: send smaller ones`,
      );
    }
    const block = concatBytes([header, await reader.bytes(packedSize - HEADER_BYTES)]);
    if (checksSums && blockChecksum(block).some((byte, i) => byte !== checksum[i])) {
      fail("CHECKSUM_DOESNT_MATCH", "The checksum of a compressed block does not match");
    }
    yield unpack(method, block.subarray(HEADER_BYTES), size, codecs);
  }
}

function unpack(method: number, packed: Uint8Array, size: number, codecs: Codecs): Uint8Array {
  if (method === LZ4) return decompressLz4([packed], size);
  if (method === ZSTD) return codecs.decompress("zstd", packed, size);
  return packed.length === size ? packed : fail("CANNOT_DECOMPRESS", "A block is not of its stated size");
}

/** Always LZ4, the one method that every client reads. */
export async function* writeBlocks(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  for await (const piece of piecesOfEach(chunks, WRITTEN_BYTES)) {
    const packed = compressLz4(piece);
    const sizes = wordBytes(HEADER_BYTES + packed.length, piece.length);
    const block = concatBytes([Uint8Array.of(LZ4), sizes, packed]);
    yield concatBytes([blockChecksum(block), block]);
  }
}
