/** What ZSTD and LZ4 share: a stream is a run of frames, some of which are only to be skipped. */
import { ByteWriter } from "../../columns/bytes.ts";
import type { ChunkReader } from "../chunk-reader.ts";

export interface Framing {
  readonly magic: number;
  /** Decodes the frame whose magic number was just read. */
  readFrame(reader: ChunkReader): AsyncIterable<Uint8Array>;
}

const SKIPPABLE_MAGIC = 0x184d2a50;

export async function* readFrames(reader: ChunkReader, framing: Framing): AsyncIterable<Uint8Array> {
  while (await reader.hasMore()) {
    const magic = await reader.unsigned(4);
    if ((magic & ~0xf) === SKIPPABLE_MAGIC) await reader.skip(await reader.unsigned(4));
    else if (magic === framing.magic) yield* framing.readFrame(reader);
    else throw new Error("a frame does not start with the magic number");
  }
}

/** Pieces of `size` bytes, then a shorter one, which may be empty. */
export async function* inPieces(chunks: AsyncIterable<Uint8Array>, size: number): AsyncIterable<Uint8Array> {
  let piece = new ByteWriter();
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const end = Math.min(chunk.length, at + size - piece.length);
      piece.bytes(chunk, at, end);
      at = end;
      if (piece.length < size) continue;
      yield piece.finish();
      piece = new ByteWriter(size);
    }
  }
  yield piece.finish();
}

/** Pieces of at most `size` bytes. None waits for a later chunk, so a reader sees each chunk as soon as it is made. */
export async function* piecesOfEach(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
): AsyncIterable<Uint8Array> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += size) yield chunk.subarray(at, at + size);
  }
}
