/** What a host lends the core, which has no clock, entropy or native code of its own. */

export interface Clock {
  /** Milliseconds since the epoch. On Workers it moves only after I/O. */
  now(): number;
  /** Once `signal` aborts, the timer is dropped and the promise never settles. */
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
}

export interface Random {
  fill(bytes: Uint8Array): void;
}

export type Compression = "zstd" | "gzip" | "brotli";

export type ZlibCompression = "gzip" | "deflate" | "brotli";

type Chunks = AsyncIterable<Uint8Array>;

export interface Codecs {
  compressZstd(bytes: Uint8Array, level: number): Uint8Array;
  /** Fails unless the result has exactly `size` bytes, so damaged input cannot exhaust memory. */
  decompress(method: Compression, bytes: Uint8Array, size: number): Uint8Array;
  /** The same without a copy: the result is good only until the next call of any codec. */
  decompressBriefly(method: Compression, bytes: Uint8Array, size: number): Uint8Array;
  compressStream(method: ZlibCompression, chunks: Chunks): Chunks;
  /** Throws if the data is damaged. ZSTD data is one whole frame: its header, each block, and any checksum. */
  decompressStream(method: ZlibCompression | "zstd", chunks: Chunks): Chunks;
  crc32(bytes: Uint8Array): number;
  sha256(bytes: Uint8Array): Promise<Uint8Array>;
  /** 32 bytes of PBKDF2 with HMAC-SHA256. */
  pbkdf2(secret: Uint8Array, salt: Uint8Array, rounds: number): Promise<Uint8Array>;
}

export interface Runtime {
  readonly clock: Clock;
  readonly random: Random;
  readonly codecs: Codecs;
}

/** 128 random bits in hex. Random leading characters also spread keys over S3's partitions. */
export function randomId(random: Random): string {
  const bytes = new Uint8Array(16);
  random.fill(bytes);
  return hexOf(bytes);
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Waits longer after each failed attempt, with jitter so that rivals drift apart. */
export function backOff(
  { clock, random }: Pick<Runtime, "clock" | "random">,
  attempt: number,
): Promise<void> {
  const jitter = new Uint8Array(1);
  random.fill(jitter);
  const ceiling = Math.min(2000, 20 * 2 ** attempt);
  return clock.sleep((ceiling * (jitter[0] + 1)) / 256);
}
