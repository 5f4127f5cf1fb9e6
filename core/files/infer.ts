/** Finds the columns of a set of files. */
import { type Field, sameType } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { withNullability } from "../formats/infer/settle.ts";
import { uniteTypes } from "../formats/infer/unite.ts";
import { inferSchema, uniteSchemas } from "../formats/infer.ts";
import type { FileInfo } from "../store/sources.ts";
import { type Encoding, isReadByRanges, openContents } from "./contents.ts";
import { openRemoteFile } from "./parquet/remote-file.ts";
import type { FileContext } from "./source.ts";
import { inFile, inOrder, type OpenVolume } from "./volume.ts";

/** A footer is cheap. Text has to be parsed, and its sample held. */
const PARQUET_SAMPLE = { files: 100, atOnce: 16 };
const TEXT_SAMPLE = { files: 32, atOnce: 2 };

export async function inferFields(
  volume: OpenVolume,
  files: readonly FileInfo[],
  encoding: Encoding,
  context: FileContext,
): Promise<Field[]> {
  const filled = files.filter(({ size }) => size !== 0);
  if (filled.length === 0)
    fail(
      "CANNOT_EXTRACT_TABLE_STRUCTURE",
      "Cannot infer the columns, because no file with data matches the path",
    );
  const sample = encoding.format === "Parquet" ? PARQUET_SAMPLE : TEXT_SAMPLE;
  const chosen = context.settings.schema_inference_mode === "union" ? filled : spread(filled, sample.files);
  const fieldsOf = (file: FileInfo): Promise<readonly Field[]> =>
    fieldsOfFile(volume, file, encoding, context).catch((thrown) => Promise.reject(inFile(file, thrown)));
  const schemas: (readonly Field[])[] = [];
  for await (const fields of inOrder(chosen, sample.atOnce, fieldsOf)) schemas.push(fields);
  return uniteSchemas(schemas);
}

/** At even distances, from the first to the last. */
function spread<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.round((i * (items.length - 1)) / (most - 1))]);
}

async function fieldsOfFile(
  volume: OpenVolume,
  file: FileInfo,
  encoding: Encoding,
  context: FileContext,
): Promise<readonly Field[]> {
  if (isReadByRanges(encoding, file)) {
    const { parquet } = await openRemoteFile(volume, file, true, context);
    return parquet
      .columns()
      .map(({ name, type }) => ({ name, type: withNullability(type, context.settings, "declared") }));
  }
  const { fields, input } = await inferSchema(
    encoding.format,
    await openContents(volume, file, encoding, 0, context),
    context,
  );
  await input.return?.();
  return fields;
}

/** Nobody chose the inferred types, so a file that inference did not see must not be narrowed to them. */
export function checkFitsInferred(
  found: readonly Field[],
  inferred: readonly Field[],
  { settings }: FileContext,
): void {
  for (const { name, type } of found) {
    const wanted = inferred.find((field) => field.name === name)?.type;
    if (!wanted || sameType(type, wanted)) continue;
    const united = uniteTypes(wanted, withNullability(type, settings, "declared"), "json");
    if (united && sameType(united, wanted)) continue;
    fail(
      "TYPE_MISMATCH",
      `Column ${name} is ${type.name}, but the files that were sampled make it ${wanted.name}. Give a structure, or set schema_inference_mode to 'union'`,
    );
  }
}
