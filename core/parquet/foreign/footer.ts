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

export function readFooter(file: FileBytes): FileMetaData {
  const trailer = file.read(Math.max(0, file.size - TRAILER), file.size);
  const magic = byteStringOf(trailer.subarray(4));
  if (magic === "PARE") fail("NOT_IMPLEMENTED", "Encrypted Parquet files are not supported");
  if (magic !== MAGIC)
    fail("INCORRECT_DATA", `The data does not end in ${MAGIC}: it is cut short, or is not Parquet`);
  const size = new DataView(trailer.buffer, trailer.byteOffset).getUint32(0, true);
  if (size > file.size - TRAILER) malformed("its metadata is said to be larger than the file");
  const footer = file.read(file.size - TRAILER - size, file.size);
  // hyparquet allocates lists by their declared lengths, so first make sure that they are all there.
  new ThriftReader(footer.subarray(0, size)).skip();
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
