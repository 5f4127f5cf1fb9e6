/** LZ4 frames, as the lz4 command and ClickHouse's Python client write them. */
import { concatBytes, wordBytes } from "../../columns/bytes.ts";
import { compressLz4, decompressLz4After } from "../../kernels/lz4.ts";
import { RunningXxHash } from "../../kernels/running-hash.ts";
import { type ChunkReader, littleEndian } from "../chunk-reader.ts";
import { type Framing, piecesOfEach } from "./frames.ts";

const MAGIC = 0x184d2204;
const VERSION = 0x40;
const INDEPENDENT_BLOCKS = 0x20;
const BLOCK_CHECKSUMS = 0x10;
const HAS_SIZE = 0x08;
const CONTENT_CHECKSUM = 0x04;
/** The version, a reserved bit, and the bit that asks for a dictionary. */
const FIXED_FLAGS = 0xc3;
const STORED = 2 ** 31;
const WINDOW = 64 << 10;
/** One mebibyte. */
const WRITTEN_SIZE_CODE = 6;

const blockSizeOf = (code: number): number => 1 << (8 + 2 * code);
const checksum = (bytes: Uint8Array): number => new RunningXxHash(32).add(bytes).lowWord();
const headerChecksum = (descriptor: Uint8Array): number => (checksum(descriptor) >> 8) & 0xff;

function check(holds: boolean, complaint: string): void {
  if (!holds) throw new Error(complaint);
}

export const lz4Frames: Framing = { magic: MAGIC, readFrame };

async function* readFrame(reader: ChunkReader): AsyncIterable<Uint8Array> {
  const [flags, sizes] = await reader.bytes(2);
  check((flags & FIXED_FLAGS) === VERSION && sizes >> 6 === 1, "the frame is of an unknown kind");
  const statedSize = await reader.bytes(flags & HAS_SIZE ? 8 : 0);
  const descriptor = Uint8Array.of(flags, sizes, ...statedSize);
  check((await reader.unsigned(1)) === headerChecksum(descriptor), "the header's checksum does not match");

  const content = new RunningXxHash(32);
  let size = 0;
  for await (const block of readBlocks(reader, flags, blockSizeOf(sizes >> 4))) {
    if (flags & CONTENT_CHECKSUM) content.add(block);
    size += block.length;
    yield block;
  }
  if (flags & HAS_SIZE) check(size === littleEndian(statedSize), "the frame is not of its stated size");
  if (flags & CONTENT_CHECKSUM)
    check((await reader.unsigned(4)) === content.lowWord(), "the checksum does not match");
}

async function* readBlocks(reader: ChunkReader, flags: number, blockSize: number): AsyncIterable<Uint8Array> {
  let history: Uint8Array = new Uint8Array(0);
  for (let word = await reader.unsigned(4); word !== 0; word = await reader.unsigned(4)) {
    check(word % STORED <= blockSize, "a block is too large");
    const body = await reader.bytes(word % STORED);
    if (flags & BLOCK_CHECKSUMS)
      check((await reader.unsigned(4)) === checksum(body), "a block's checksum does not match");
    const block = word >= STORED ? body : decompressLz4After(history, body, blockSize);
    if (!(flags & INDEPENDENT_BLOCKS))
      history = concatBytes([history, block.subarray(-WINDOW)]).subarray(-WINDOW);
    yield block;
  }
}

export async function* writeLz4(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const descriptor = Uint8Array.of(VERSION | INDEPENDENT_BLOCKS | CONTENT_CHECKSUM, WRITTEN_SIZE_CODE << 4);
  yield Uint8Array.of(...wordBytes(MAGIC), ...descriptor, headerChecksum(descriptor));
  const content = new RunningXxHash(32);
  for await (const piece of piecesOfEach(chunks, blockSizeOf(WRITTEN_SIZE_CODE))) {
    content.add(piece);
    const packed = compressLz4(piece);
    yield concatBytes(
      packed.length < piece.length
        ? [wordBytes(packed.length), packed]
        : [wordBytes(STORED + piece.length), piece],
    );
  }
  yield wordBytes(0, content.lowWord());
}
