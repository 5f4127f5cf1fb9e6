import { concatBytes } from "../../../core/columns/bytes.ts";
import { ChunkReader } from "../../../core/parquet/page-reader.ts";
import { ParquetWriter } from "../../../core/parquet/writer.ts";
import { nodeRuntime } from "../../../functions/node/runtime.ts";

export const { codecs } = await nodeRuntime();

/** Writes one row group. Each of `fields` also has its `column`. */
export function writeFile(fields, granuleRows = 8192) {
  const rows = fields[0].column.length;
  const ends = Array.from({ length: Math.ceil(rows / granuleRows) }, (_, i) =>
    Math.min(rows, (i + 1) * granuleRows),
  );
  const writer = new ParquetWriter(fields, codecs);
  const { bytes, columns } = writer.writeRowGroup(
    { rows, columns: fields.map(({ column }) => column) },
    ends,
  );
  return { file: concatBytes([...bytes, writer.finish()]), chunks: columns };
}

export const bytesAt = (file, { offset, length }) => file.subarray(offset, offset + length);

/** Returns a function that reads the granules that it is told to keep. */
export function openChunk(type, file, leaves) {
  const reader = new ChunkReader(
    type,
    leaves.map(({ dictionary }) => dictionary && bytesAt(file, dictionary)),
    codecs,
  );
  return (keeps = (_granule) => true) =>
    reader.read(
      leaves.map(({ pages }) => pages.filter((_, i) => keeps(i)).map((page) => bytesAt(file, page))),
    );
}
