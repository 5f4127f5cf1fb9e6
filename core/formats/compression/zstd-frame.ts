/** Streams a ZSTD frame in JavaScript, for hosts without a native decoder that can. */
import { RunningXxHash } from "../../kernels/running-hash.ts";
import { littleEndian } from "../chunk-reader.ts";
import { HAS_CHECKSUM } from "./zstd.ts";

const FLAGS_AT = 4;

/** The library leaves the checksum to us. */
export async function* decompressFrame(pieces: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const { Decompress } = await import("fzstd");
  const hash = new RunningXxHash(64);
  const decoded: Uint8Array[] = [];
  const decoder = new Decompress((chunk) => {
    hash.add(chunk);
    decoded.push(chunk);
  });
  let flags: number | undefined;
  let last: Uint8Array = new Uint8Array(0);
  for await (const piece of pieces) {
    flags ??= piece[FLAGS_AT];
    last = piece;
    decoder.push(piece);
    yield* decoded.splice(0);
  }
  decoder.push(new Uint8Array(0), true);
  yield* decoded;
  if ((flags ?? 0) & HAS_CHECKSUM && littleEndian(last) !== hash.lowWord())
    throw new Error("the checksum does not match");
}
