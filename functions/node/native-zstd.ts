/**
 * ZSTD from node:zlib, for many small frames.
 *
 * Each call of `zstdCompressSync` or `zstdDecompressSync` sets up a stream, a context and an output buffer,
 * which for a page of numbers takes three times as long as the work. So one stream of each kind is kept, and
 * driven through the handle that those functions use. The handle is not documented. Whenever it is missing or
 * does anything unexpected, the stream is dropped and the documented function gives the result or the error.
 */
import zlib from "node:zlib";
import { isWholeFrame } from "../../core/formats/compression/zstd.ts";
import { expecting, STREAMING, through, type Zstd } from "./codecs.ts";

type Stretch = [bytes: Uint8Array, offset: number, length: number];

interface Internals {
  readonly _handle?: { writeSync(...args: [flush: number, ...input: Stretch, ...output: Stretch]): void };
  /** After a write: the room left in the output, and the input left over. */
  readonly _writeState?: Uint32Array;
}

class KeptStream {
  readonly #open: () => zlib.ZstdCompress | zlib.ZstdDecompress;
  #stream?: (zlib.ZstdCompress | zlib.ZstdDecompress) & Internals;

  constructor(open: () => zlib.ZstdCompress | zlib.ZstdDecompress) {
    this.#open = open;
  }

  /** Codes one whole frame into `output`, and gives the part that it filled if there was room to spare. */
  code(input: Uint8Array, output: Uint8Array, flush: number): Uint8Array | undefined {
    const stream = this.#stream ?? this.#open().on("error", () => {});
    const { _handle: handle, _writeState: state } = stream as Internals;
    this.#stream = undefined;
    if (!handle?.writeSync || !state) return undefined;
    state.fill(0);
    handle.writeSync(flush, input, 0, input.length, output, 0, output.length);
    const [room, unread] = state;
    if (stream.destroyed || room === 0 || unread > 0) return undefined;
    this.#stream = stream;
    return output.subarray(0, output.length - room);
  }
}

/** Larger frames hardly notice the setting up. */
const LARGEST_FRAME = 2 << 20;

const decoder = new KeptStream(() => zlib.createZstdDecompress());
const encoders = new Map<number, KeptStream>();
let workspace: Uint8Array | undefined;

function compress(bytes: Uint8Array, level: number): Uint8Array {
  const options = { params: { [zlib.constants.ZSTD_c_compressionLevel]: level } };
  if (bytes.length > LARGEST_FRAME) return zlib.zstdCompressSync(bytes, options);
  const encoder = encoders.get(level) ?? new KeptStream(() => zlib.createZstdCompress(options));
  encoders.set(level, encoder);
  const frame = encoder.code(bytes, sharedSpace(), zlib.constants.ZSTD_e_end);
  return frame?.slice() ?? zlib.zstdCompressSync(bytes, options);
}

function decompress(bytes: Uint8Array, size: number): Uint8Array {
  // A frame that is cut short would leave the stream in its middle.
  const isSuitable = size <= LARGEST_FRAME && isWholeFrame(bytes);
  const result = isSuitable && decoder.code(bytes, sharedSpace(), zlib.constants.ZSTD_e_continue);
  return result || zlib.zstdDecompressSync(bytes, expecting(size));
}

/** Has room for the largest frame, even if that does not shrink. */
function sharedSpace(): Uint8Array {
  workspace ??= new Uint8Array(LARGEST_FRAME + LARGEST_FRAME / 64);
  return workspace;
}

export const hasNativeZstd = "zstdDecompressSync" in zlib;

export const nativeZstd: Zstd = {
  compress,
  decompress,
  decompressFrame: (pieces) => through(() => zlib.createZstdDecompress(STREAMING), pieces),
};
