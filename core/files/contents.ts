/** The bytes of a file, from front to back. */
import { type CompressionMethod, compressionOfName, decompressed } from "../formats/compression.ts";
import type { InputBlock } from "../formats/format.ts";
import type { FileInfo } from "../store/sources.ts";
import type { FileContext, FileSource } from "./source.ts";
import type { OpenVolume } from "./volume.ts";

export type Encoding = Pick<FileSource, "format" | "compression">;

export interface FileBlock extends InputBlock {
  /** How many rows of the file come before it. */
  readonly firstRow: number;
}

export function compressionOf({ compression }: Encoding, path: string): CompressionMethod {
  return compression ?? compressionOfName(path);
}

export function isReadByRanges(encoding: Encoding, file: FileInfo): boolean {
  return encoding.format === "Parquet" && file.hasRanges && compressionOf(encoding, file.path) === "none";
}

/** A file of up to `aheadBytes` is fetched now. Any other is opened when it is read, so no connection idles. */
export async function openContents(
  volume: OpenVolume,
  file: FileInfo,
  encoding: Encoding,
  aheadBytes: number,
  { codecs, settings }: FileContext,
): Promise<AsyncIterable<Uint8Array>> {
  const { size = Infinity, hasRanges, path } = file;
  const whole = hasRanges && size <= aheadBytes ? await volume.whole(file) : undefined;
  async function* read(): AsyncIterable<Uint8Array> {
    const { chunks, isDecoded } = whole ?? (await volume.read(file));
    yield* isDecoded ? chunks : decompressed(compressionOf(encoding, path), chunks, codecs, settings);
  }
  return read();
}
