/** ZSTD streams. Frames are told apart here, since a host's decoder may stop after one or miss a cut. */
import { concatBytes, wordBytes } from "../../columns/bytes.ts";
import type { Codecs } from "../../runtime.ts";
import { type ChunkReader, littleEndian } from "../chunk-reader.ts";
import { type Framing, inPieces } from "./frames.ts";

const MAGIC = 0xfd2fb528;
const SINGLE_SEGMENT = 0x20;
export const HAS_CHECKSUM = 0x04;
const RUN_BLOCK = 1;
/** What the zstd command accepts unless it is told otherwise. */
const LARGEST_WINDOW = 128 << 20;
const LARGEST_BLOCK = 128 << 10;
const FRAME_BYTES = 4 << 20;
const LEVEL = 3;

export function zstdFrames(codecs: Codecs): Framing {
  return { magic: MAGIC, readFrame: (reader) => codecs.decompressStream("zstd", framePieces(reader)) };
}

async function* framePieces(reader: ChunkReader): AsyncIterable<Uint8Array> {
  const flags = await reader.unsigned(1);
  const isSingle = (flags & SINGLE_SEGMENT) !== 0;
  const header = await reader.bytes(headerBytes(flags));
  const window = isSingle
    ? littleEndian(header.subarray(-sizeBytes(flags)))
    : 2 ** (7 + (header[0] >> 3)) * (8 + (header[0] & 7));
  if (window > LARGEST_WINDOW) throw new Error(`it needs a window of ${window} bytes`);
  yield concatBytes([wordBytes(MAGIC), Uint8Array.of(flags), header]);

  for (let isLast = false; !isLast; ) {
    const blockHeader = await reader.bytes(3);
    const fields = littleEndian(blockHeader);
    if (fields >> 3 > LARGEST_BLOCK) throw new Error("a block is too large");
    isLast = (fields & 1) === 1;
    yield concatBytes([blockHeader, await reader.bytes(blockBytes(fields))]);
  }
  if (flags & HAS_CHECKSUM) yield await reader.bytes(4);
}

/** Whether the bytes are one frame, from its start to its very end. What its blocks hold is not checked. */
export function isWholeFrame(bytes: Uint8Array): boolean {
  if (bytes.length < 5 || littleEndian(bytes.subarray(0, 4)) !== MAGIC) return false;
  const flags = bytes[4];
  for (let at = 5 + headerBytes(flags); at + 3 <= bytes.length; ) {
    const fields = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
    at += 3 + blockBytes(fields);
    if (fields & 1) return at + (flags & HAS_CHECKSUM ? 4 : 0) === bytes.length;
  }
  return false;
}

const sizeBytes = (flags: number): number => [flags & SINGLE_SEGMENT ? 1 : 0, 2, 4, 8][flags >> 6];
const blockBytes = (fields: number): number => (((fields >> 1) & 3) === RUN_BLOCK ? 1 : fields >> 3);

/** What follows the flags: a window's size, a dictionary's id and the content's size. */
function headerBytes(flags: number): number {
  return (flags & SINGLE_SEGMENT ? 0 : 1) + [0, 1, 2, 4][flags & 3] + sizeBytes(flags);
}

export async function* writeZstd(
  chunks: AsyncIterable<Uint8Array>,
  codecs: Codecs,
): AsyncIterable<Uint8Array> {
  for await (const piece of inPieces(chunks, FRAME_BYTES)) yield codecs.compressZstd(piece, LEVEL);
}
