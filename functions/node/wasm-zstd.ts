import { concatBytes } from "../../core/columns/bytes.ts";
import { littleEndian } from "../../core/formats/chunk-reader.ts";
import { HAS_CHECKSUM } from "../../core/formats/compression/zstd.ts";
import { RunningXxHash } from "../../core/kernels/running-hash.ts";
import type { Zstd } from "./codecs.ts";

/**
 * The library allocates whatever size the first frame claims, and takes ours only when it claims none.
 * Putting this empty frame of unstated size first keeps damaged input within bounds.
 */
const EMPTY_FRAME = Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, 0, 1, 0, 0);
/** The library does not notice when an allocation fails. */
const LARGEST_RESULT = 1 << 30;
const FLAGS_AT = 4;

let loaded: Promise<Zstd> | undefined;

/** ZSTD for Node before 22.15, whose zlib has none. */
export function wasmZstd(): Promise<Zstd> {
  loaded ??= load();
  return loaded;
}

async function load(): Promise<Zstd> {
  const { init, compress, decompress } = await import("@bokuweb/zstd-wasm");
  await init();
  return {
    compress,
    decompress(bytes, size) {
      if (size < 0 || size > LARGEST_RESULT) throw new Error("the size is out of range");
      return decompress(concatBytes([EMPTY_FRAME, bytes]), { defaultHeapSize: size });
    },
    decompressFrame,
  };
}

/** The Wasm library cannot stream. This one can, but leaves the checksum to us. */
async function* decompressFrame(pieces: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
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
