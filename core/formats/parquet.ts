/** Parquet. Input columns are matched by name, and those that the file lacks are left to their defaults. */
import { type Block, blockBytes, concatBlocks, sliceBlock } from "../columns/block.ts";
import { concatBytes } from "../columns/bytes.ts";
import { plain } from "../columns/column.ts";
import { eachRow } from "../columns/convert.ts";
import { baseType, type DataType, Int64, UInt8 } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { bufferFile } from "../parquet/foreign/file-bytes.ts";
import { ParquetFile } from "../parquet/foreign/file-reader.ts";
import { ParquetWriter } from "../parquet/writer.ts";
import { BINARY_CONTENT } from "./binary/wire.ts";
import type { InputFormat, OutputFormat } from "./format.ts";
import { mapLeaves, replaceBase, withNullability } from "./infer/settle.ts";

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

const PAGE_ROWS = 16384;
/** A row group is held whole, and then again as pages. */
const SHARE_OF_MEMORY = 1 / 8;

export const parquetOutput: OutputFormat = {
  name: "Parquet",
  contentType: BINARY_CONTENT,
  open(fields, { settings, codecs, memoryBytes = Infinity }) {
    const codec =
      settings.output_format_parquet_compression_method === "none"
        ? ({ method: "none" } as const)
        : undefined;
    const writer = new ParquetWriter(
      fields.map(({ name, type }) => ({ name, type: mapLeaves(type, storable), codec })),
      codecs,
    );
    const mostRows = Math.max(1, Math.floor(settings.output_format_parquet_row_group_size));
    const mostBytes = Math.min(
      settings.output_format_parquet_row_group_size_bytes,
      memoryBytes * SHARE_OF_MEMORY,
      64 << 20,
    );
    let held = { blocks: [] as Block[], rows: 0, bytes: 0 };

    const flush = (): Uint8Array[] => {
      const { blocks, rows } = held;
      held = { blocks: [], rows: 0, bytes: 0 };
      const pageEnds = eachRow(Math.ceil(rows / PAGE_ROWS), (page) => Math.min(rows, (page + 1) * PAGE_ROWS));
      return rows > 0 ? writer.writeRowGroup(concatBlocks(blocks), pageEnds).bytes : [];
    };
    const write = (block: Block): Uint8Array => {
      const pieces: Uint8Array[][] = [];
      for (let start = 0; start < block.rows; ) {
        const slice = sliceBlock(block, start, Math.min(block.rows, start + mostRows - held.rows));
        const spelledOut = { rows: slice.rows, columns: slice.columns.map(plain) };
        start += slice.rows;
        held.blocks.push(spelledOut);
        held.rows += slice.rows;
        held.bytes += blockBytes(spelledOut);
        if (held.rows >= mostRows || held.bytes >= mostBytes) pieces.push(flush());
      }
      return concatBytes(pieces.flat());
    };
    return {
      start: () => new Uint8Array(0),
      write,
      finish: () => concatBytes([...flush(), writer.finish()]),
    };
  },
};

/** The types that no table stores are written as the integers that they are in memory. */
function storable(type: DataType): DataType {
  const { kind } = baseType(type);
  if (kind === "Nothing") return replaceBase(type, UInt8);
  return kind === "Interval" ? replaceBase(type, Int64) : type;
}
