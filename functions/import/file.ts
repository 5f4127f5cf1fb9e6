/** A file's bytes, with any compression undone. */
import { concatBytes } from "../../core/columns/bytes.ts";
import { ChunkReader } from "../../core/formats/chunk-reader.ts";
import { type CompressionMethod, compressionOfName, decompressed } from "../../core/formats/compression.ts";
import { hexOf } from "../../core/runtime.ts";
import type { ImportHost, StoredFile } from "./host.ts";

export interface InputFile {
  readonly path: string;
  readonly stored: StoredFile;
  /** Of the stored bytes. */
  readonly hash: string;
  readonly isCompressed: boolean;
  /** The first bytes of the content. */
  readonly head: Uint8Array;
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

export async function openFile(path: string, host: ImportHost): Promise<InputFile> {
  const { codecs, reporter } = host;
  const file = await host.open(path);
  if (file.size === 0) throw new Error("The file is empty");

  async function* stored(activity?: string): AsyncIterable<Uint8Array> {
    let bytesRead = 0;
    for await (const chunk of file.chunks()) {
      bytesRead += chunk.length;
      if (activity) reporter.progress(`${activity} ${path}`, bytesRead / file.size);
      yield chunk;
    }
  }

  const method = compressionOf(path, await headOf(stored()));
  const read = (activity?: string): AsyncIterable<Uint8Array> =>
    decompressed(method, stored(activity), codecs);
  const head = await headOf(read());
  const hash = host.sha256();
  for await (const chunk of stored("Opening")) hash.update(chunk);
  const note = (message: string): void => reporter.note(`${path}: ${message}`);
  return {
    path,
    stored: file,
    hash: hexOf(hash.digest()),
    isCompressed: method !== "none",
    head,
    read,
    note,
  };
}

function compressionOf(path: string, head: Uint8Array): CompressionMethod {
  const start = hexOf(head.subarray(0, 8));
  const foreign = FOREIGN_SIGNATURES.find(([signature]) => signature.test(start));
  if (foreign) throw new Error(`The file is ${foreign[1]}`);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? compressionOfName(path);
}

async function headOf(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    size += chunk.length;
    if (size >= HEAD_BYTES) break;
  }
  return concatBytes(pieces).subarray(0, HEAD_BYTES);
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
