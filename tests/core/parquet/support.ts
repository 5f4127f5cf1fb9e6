import { concatBytes } from "../../../core/columns/bytes.ts";
import { valuesOf } from "../../../core/columns/convert.ts";
import { parquetInput } from "../../../core/formats/parquet.ts";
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

/** Reads a file as `INSERT ... FORMAT Parquet` does. `wanted` maps names to types. */
export async function readInput(file, wanted, { memoryBytes = 64 << 20, chunkSize = 1000 } = {}) {
  async function* chunks() {
    for (let at = 0; at < file.length; at += chunkSize) yield file.subarray(at, at + chunkSize);
  }
  const fields = Object.entries(wanted).map(([name, type]) => ({ name, type }));
  const options = { fields, codecs, memoryBytes, settings: { input_format_null_as_default: true } };
  return await Array.fromAsync(parquetInput.read(chunks(), options));
}

export const columnValues = (blocks, index) => blocks.flatMap((block) => valuesOf(block.columns[index]));
