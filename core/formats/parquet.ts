/** Parquet input. Columns are matched by name, and those that the file lacks are left to their defaults. */
import { fail } from "../errors.ts";
import { bufferFile } from "../parquet/foreign/file-bytes.ts";
import { ParquetFile } from "../parquet/foreign/file-reader.ts";
import type { InputFormat } from "./format.ts";
import { withNullability } from "./infer/settle.ts";

export const parquetInput: InputFormat = {
  name: "Parquet",
  async *read(input, { fields: wanted, settings, codecs, memoryBytes }) {
    // The footer says where everything is, and it comes last.
    const bytes = await bufferFile(input, memoryBytes);
    if (bytes.size === 0) return;
    const file = new ParquetFile(bytes);
    const columns = wanted.flatMap((field) => file.find(field, settings.input_format_null_as_default) ?? []);
    if (columns.length === 0) {
      fail(
        "THERE_IS_NO_COLUMN",
        `The Parquet file has none of the expected columns. It has: ${file.names.join(", ")}`,
      );
    }
    const fields = columns.map(({ name, type }) => ({ name, type }));
    const spareBytes = Math.max(memoryBytes - bytes.size, memoryBytes / 2);
    for (const block of file.read(columns, codecs, spareBytes)) yield { ...block, fields };
  },
  async describe(input, { settings, memoryBytes }) {
    const bytes = await bufferFile(input, memoryBytes / 2);
    const columns = bytes.size === 0 ? [] : new ParquetFile(bytes).columns();
    return columns.map(({ name, type }) => ({ name, type: withNullability(type, settings, "declared") }));
  },
};
