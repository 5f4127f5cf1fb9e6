/** A Parquet file that is read by ranges, beginning with its end. */
import { concatBytes } from "../../columns/bytes.ts";
import { stringifyData } from "../../columns/plain-data.ts";
import { fail } from "../../errors.ts";
import { malformed } from "../../kernels/parquet-decode.ts";
import { sum } from "../../lists.ts";
import { sparseFile } from "../../parquet/foreign/file-bytes.ts";
import { ParquetFile } from "../../parquet/foreign/file-reader.ts";
import { footerLength } from "../../parquet/foreign/footer.ts";
import type { ByteRange } from "../../store/object-store.ts";
import { planRequests } from "../../store/read-ranges.ts";
import type { FileInfo } from "../../store/sources.ts";
import type { FileContext } from "../source.ts";
import type { OpenVolume } from "../volume.ts";

/** Holds most footers, and the whole of a small file. */
const TAIL_BYTES = 64 << 10;

export interface RemoteFile {
  readonly parquet: ParquetFile;
  readonly size: number;
  /** The bytes of each range, in the order given. */
  readRanges(ranges: readonly ByteRange[]): Promise<Uint8Array[]>;
}

/** A footer from the cache is only as fresh as `file`, so `isFresh` says whether that was just listed. */
export async function openRemoteFile(
  volume: OpenVolume,
  file: FileInfo,
  isFresh: boolean,
  context: FileContext,
): Promise<RemoteFile> {
  const size = file.size as number;
  const cacheKey = file.etag && isFresh && stringifyData([volume.address, file.key, file.etag, size]);
  const tail = (cacheKey && context.cache.get(cacheKey)) || (await readTail(volume, file, size, context));
  if (cacheKey) context.cache.set(cacheKey, tail, tail.length + cacheKey.length);
  const tailStart = size - tail.length;

  const readRanges = async (ranges: readonly ByteRange[]): Promise<Uint8Array[]> => {
    if (!ranges.every(({ offset, length }) => offset >= 0 && length >= 0 && offset + length <= size))
      malformed("its metadata points outside the file");
    const requests = planRequests(ranges, context.concurrentRequests);
    checkFits(sum(requests.map(({ length }) => length)), "The wanted columns of a row group take", context);
    const results = ranges.map((): Uint8Array => new Uint8Array(0));
    await Promise.all(
      requests.map(async ({ offset, length, members }) => {
        const bytes =
          offset >= tailStart
            ? tail.subarray(offset - tailStart)
            : await volume.bytes(file, { offset, length });
        for (const i of members)
          results[i] = bytes.subarray(ranges[i].offset - offset).subarray(0, ranges[i].length);
      }),
    );
    return results;
  };
  return {
    parquet: new ParquetFile(sparseFile(size, [{ offset: tailStart, bytes: tail }])),
    size,
    readRanges,
  };
}

async function readTail(
  volume: OpenVolume,
  file: FileInfo,
  size: number,
  context: FileContext,
): Promise<Uint8Array> {
  const offset = Math.max(0, size - TAIL_BYTES);
  const tail = await volume.bytes(file, { offset, length: size - offset });
  const length = footerLength(tail, size) - tail.length;
  if (length <= 0) return tail;
  checkFits(length, "The file's metadata takes", context);
  return concatBytes([await volume.bytes(file, { offset: offset - length, length }), tail]);
}

function checkFits(bytes: number, subject: string, { memoryBytes }: FileContext): void {
  if (bytes > memoryBytes)
    fail("MEMORY_LIMIT_EXCEEDED", `${subject} ${bytes} bytes, and a query may hold ${memoryBytes}`);
}

/** Undefined unless the metadata gives both. */
export function rangeAt(offset: bigint | undefined, length: number | undefined): ByteRange | undefined {
  return offset && length ? { offset: Number(offset), length } : undefined;
}
