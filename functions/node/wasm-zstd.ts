import { concatBytes } from "../../core/columns/bytes.ts";
import { decompressFrame } from "../../core/formats/compression/zstd-frame.ts";
import type { Zstd } from "./codecs.ts";

/**
 * The library allocates whatever size the first frame claims, and takes ours only when it claims none.
 * Putting this empty frame of unstated size first keeps damaged input within bounds.
 */
const EMPTY_FRAME = Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, 0, 1, 0, 0);
/** The library does not notice when an allocation fails. */
const LARGEST_RESULT = 1 << 30;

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
