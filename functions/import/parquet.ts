/** A Parquet file is decoded here, since it can be larger than a request and cannot be cut as it is. */
import { type Block, splitBlock } from "../../core/columns/block.ts";
import { type Column, plain } from "../../core/columns/column.ts";
import { backquote } from "../../core/columns/quote.ts";
import { baseType, type Field } from "../../core/columns/types.ts";
import { outputFormat } from "../../core/formats/registry.ts";
import { plainBlockBytes } from "../../core/mergetree/sizes.ts";
import { bufferFile, type FileBytes } from "../../core/parquet/foreign/file-bytes.ts";
import { ParquetFile } from "../../core/parquet/foreign/file-reader.ts";
import type { Codecs } from "../../core/runtime.ts";
import { defaultSettings } from "../../core/settings/index.ts";
import type { InputFile } from "./file.ts";
import { PIECE_BYTES, type Reporter, type Source, type Upload } from "./source.ts";

const MEMORY_BYTES = 1 << 30;
const FORMAT = "Native";

export async function surveyParquet(file: InputFile, codecs: Codecs, reporter: Reporter): Promise<Source> {
  const open = async (): Promise<FileBytes> =>
    file.isCompressed ? bufferFile(file.read(), MEMORY_BYTES) : file.stored;
  const parquet = new ParquetFile(showingProgress(await open(), `Reading ${file.path}`, reporter));
  const fields: Field[] = parquet.columns();

  const pieceRows: number[] = [];
  const hasNulls = fields.map(() => false);
  for (const piece of piecesOf(parquet, codecs)) {
    pieceRows.push(piece.rows);
    for (const [i, column] of piece.columns.entries()) hasNulls[i] ||= holdsNull(column);
  }

  const upload = (targets: readonly (Field | undefined)[]): Upload => ({
    format: FORMAT,
    settings: {},
    async *pieces() {
      const sent = targets.flatMap((target, i) =>
        target ? { name: target.name, type: fields[i].type } : [],
      );
      const writer = outputFormat(FORMAT).open(sent, { settings: defaultSettings, codecs });
      for (const { rows, columns } of piecesOf(new ParquetFile(await open()), codecs))
        yield writer.write({ rows, columns: columns.filter((_, i) => targets[i]) });
    },
  });
  return {
    file,
    names: fields.map(({ name }) => name),
    pieceRows,
    // Most writers declare every column optional.
    infer: (i) => (hasNulls[i] ? fields[i].type : baseType(fields[i].type)),
    async prepare(targets) {
      for (const [i, { name, type }] of fields.entries()) {
        const [from, to] = [type, targets[i]?.type ?? type].map((each) => baseType(each).name);
        if (from !== to)
          file.note(`column ${backquote(name)} is cast from ${from} to ${to}, without a check`);
      }
      return upload(targets);
    },
  };
}

function* piecesOf(parquet: ParquetFile, codecs: Codecs): Generator<Block> {
  for (const block of parquet.read(parquet.columns(), codecs, MEMORY_BYTES))
    yield* splitBlock(block, Math.ceil(block.rows / Math.max(1, plainBlockBytes(block) / PIECE_BYTES)));
}

function holdsNull(column: Column): boolean {
  const values = plain(column);
  return values.kind === "nullable" && values.nulls.includes(1);
}

function showingProgress({ size, read }: FileBytes, activity: string, reporter: Reporter): FileBytes {
  let bytesRead = 0;
  return {
    size,
    read(start, end) {
      bytesRead += end - start;
      reporter.progress(activity, Math.min(1, bytesRead / size));
      return read(start, end);
    },
  };
}
