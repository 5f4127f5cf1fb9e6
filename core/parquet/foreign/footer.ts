/** Reads a file's metadata. Any field may be missing or of the wrong type, whatever its declaration says. */
import { parquetMetadata } from "hyparquet/src/metadata.js";
import type { FileMetaData } from "hyparquet/src/types.js";
import { byteStringOf } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import { malformed } from "../../kernels/parquet-decode.ts";
import { MAGIC } from "../page.ts";
import { ThriftReader } from "../thrift.ts";
import type { FileBytes } from "./file-bytes.ts";

/** The metadata's size, then the magic number. */
const TRAILER = 8;

/** The bytes of the metadata and what follows it, given the end of a file. */
export function footerLength(tail: Uint8Array, fileSize: number): number {
  const trailer = tail.subarray(-TRAILER);
  const magic = byteStringOf(trailer.subarray(4));
  if (magic === "PARE") fail("NOT_IMPLEMENTED", "Encrypted Parquet files are not supported");
  if (magic !== MAGIC)
    fail("INCORRECT_DATA", `The data does not end in ${MAGIC}: it is cut short, or is not Parquet`);
  const size = new DataView(trailer.buffer, trailer.byteOffset).getUint32(0, true);
  if (size > fileSize - TRAILER) malformed("its metadata is said to be larger than the file");
  return size + TRAILER;
}

export function footerBytes({ size, read }: FileBytes): Uint8Array {
  return read(size - footerLength(read(Math.max(0, size - TRAILER), size), size), size);
}

export function readFooter(file: FileBytes): FileMetaData {
  const footer = footerBytes(file);
  // hyparquet allocates lists by their declared lengths, so first make sure that they are all there.
  new ThriftReader(footer.subarray(0, -TRAILER)).skip();
  try {
    return parquetMetadata(footer, { geoparquet: false });
  } catch {
    return malformed("its metadata is incomplete");
  }
}

/** A size, count or offset from the metadata. */
export function checkedCount(value: unknown, what: string): number {
  const count = typeof value === "bigint" ? Number(value) : value;
  return Number.isSafeInteger(count) && (count as number) >= 0
    ? (count as number)
    : malformed(`${what} is not valid`);
}
