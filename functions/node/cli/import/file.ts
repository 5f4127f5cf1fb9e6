/** A file's bytes, with any compression undone. */
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { ChunkReader } from "../../../../core/formats/chunk-reader.ts";
import {
  type CompressionMethod,
  compressionOfName,
  decompressed,
} from "../../../../core/formats/compression.ts";
import type { Codecs } from "../../../../core/runtime.ts";
import type { Reporter } from "./source.ts";

export interface InputFile {
  readonly path: string;
  readonly size: number;
  /** Of the bytes on disk. */
  readonly hash: string;
  readonly isCompressed: boolean;
  /** The first bytes of the content. */
  readonly head: Buffer;
  /** The content from its start. With an activity, it shows progress. */
  read(activity?: string): AsyncIterable<Uint8Array>;
  note(message: string): void;
}

const HEAD_BYTES = 256 << 10;
const SIGNATURES: readonly [RegExp, CompressionMethod][] = [
  [/^1f8b/, "gzip"],
  [/^28b52ffd/, "zstd"],
  [/^04224d18/, "lz4"],
];
const FOREIGN_SIGNATURES: readonly [RegExp, string][] = [
  [/^504b0304/, "a ZIP archive or an Excel workbook. Unpack it, or save it as CSV"],
  [/^d0cf11e0/, "an Excel workbook. Save it as CSV"],
  [/^(425a683.314159|fd377a585a)/, "compressed with bzip2 or xz. Unpack it, or use gzip or zstd"],
];

export async function openFile(path: string, codecs: Codecs, reporter: Reporter): Promise<InputFile> {
  const status = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" ? new Error("There is no such file") : error;
  });
  if (!status.isFile()) throw new Error("It is not a regular file, and an import reads its files twice");
  const { size } = status;
  if (size === 0) throw new Error("The file is empty");

  // Every pass stops at the same byte, even in a log that is still growing.
  async function* stored(activity?: string): AsyncIterable<Uint8Array> {
    const stream = createReadStream(path, { end: size - 1 });
    for await (const chunk of stream) {
      if (activity) reporter.progress(`${activity} ${path}`, stream.bytesRead / size);
      yield chunk;
    }
  }

  const method = compressionOf(path, await headOf(stored()));
  const read = (activity?: string): AsyncIterable<Uint8Array> =>
    decompressed(method, stored(activity), codecs);
  const head = await headOf(read());
  const hash = createHash("sha256");
  for await (const chunk of stored("Opening")) hash.update(chunk);
  const note = (message: string): void => reporter.note(`${path}: ${message}`);
  return { path, size, hash: hash.digest("hex"), isCompressed: method !== "none", head, read, note };
}

function compressionOf(path: string, head: Buffer): CompressionMethod {
  const start = head.toString("hex", 0, 8);
  const foreign = FOREIGN_SIGNATURES.find(([signature]) => signature.test(start));
  if (foreign) throw new Error(`The file is ${foreign[1]}`);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? compressionOfName(path);
}

async function headOf(chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    size += chunk.length;
    if (size >= HEAD_BYTES) break;
  }
  return Buffer.concat(pieces, Math.min(size, HEAD_BYTES));
}

export function changedMeanwhile(): never {
  throw new Error("The file changed while it was being imported");
}

/** Runs of the given sizes, after `skipped` bytes. */
export async function* cut(
  chunks: AsyncIterable<Uint8Array>,
  skipped: number,
  sizes: readonly number[],
): AsyncIterable<Uint8Array> {
  const reader = new ChunkReader(chunks, changedMeanwhile);
  try {
    await reader.skip(skipped);
    for (const size of sizes) yield await reader.bytes(size);
  } finally {
    await reader.close();
  }
}
