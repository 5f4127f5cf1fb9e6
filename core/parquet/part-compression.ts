/**
 * Compression of the pages of our own parts.
 *
 * Invariant: a body's size alone tells how it is stored, because its reader has no footer to ask.
 * Equal to the uncompressed size, it is in an uncompressed column. Otherwise it is a ZSTD frame. Where ZSTD
 * gains little, the frame holds the bytes as they are: any reader accepts it, and ours skips the codec.
 */
import type { Codecs } from "../runtime.ts";

export type PageCodec = { readonly method: "zstd"; readonly level: number } | { readonly method: "none" };

/** Decompressing a byte takes about this share of the time that fetching one from a bucket does. */
const DECOMPRESSION_COST = 0.25;
/** The magic number, then flags that announce one segment and a 32-bit size. */
const FRAME_START = [0x28, 0xb5, 0x2f, 0xfd, 0xa0];
const FRAME_HEADER_SIZE = FRAME_START.length + 4;
const BLOCK_HEADER_SIZE = 3;
const LARGEST_BLOCK = 128 << 10;
/** A frame's own overhead is about this much, and setting up the codec is the dearest part of a tiny insert. */
const NEVER_GAINING_BYTES = 16;

export function compressPage(bytes: Uint8Array, codec: PageCodec, codecs: Codecs): Uint8Array {
  if (codec.method === "none") return bytes;
  if (bytes.length <= NEVER_GAINING_BYTES) return rawFrame(bytes);
  const compressed = codecs.compressZstd(bytes, codec.level);
  return readingCost(compressed.length, bytes.length) < bytes.length ? compressed : rawFrame(bytes);
}

/** What it costs to read a page, counted in bytes fetched. */
export function readingCost(size: number, uncompressedSize: number): number {
  return size < uncompressedSize ? size + DECOMPRESSION_COST * uncompressedSize : size;
}

export function decompressPage(body: Uint8Array, size: number, codecs: Codecs): Uint8Array {
  if (body.length === size) return body;
  const isOneRawBlock = body.length === size + FRAME_HEADER_SIZE + BLOCK_HEADER_SIZE;
  return isOneRawBlock ? body.subarray(body.length - size) : codecs.decompressBriefly("zstd", body, size);
}

function rawFrame(bytes: Uint8Array): Uint8Array {
  const blocks = Math.max(1, Math.ceil(bytes.length / LARGEST_BLOCK));
  const frame = new Uint8Array(FRAME_HEADER_SIZE + blocks * BLOCK_HEADER_SIZE + bytes.length);
  frame.set(FRAME_START);
  new DataView(frame.buffer).setUint32(FRAME_START.length, bytes.length, true);
  for (let i = 0, at = FRAME_HEADER_SIZE; i < blocks; i++, at += BLOCK_HEADER_SIZE + LARGEST_BLOCK) {
    const block = bytes.subarray(i * LARGEST_BLOCK, (i + 1) * LARGEST_BLOCK);
    const header = (block.length << 3) | Number(i === blocks - 1);
    frame.set([header, header >> 8, header >> 16], at);
    frame.set(block, at + BLOCK_HEADER_SIZE);
  }
  return frame;
}
