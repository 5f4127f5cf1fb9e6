/**
 * Loads files into a table.
 *
 * Invariant: nothing is created or stored until every file has been read to its end and found to fit.
 */

import { byteStringOf } from "../../core/columns/bytes.ts";
import type { Field } from "../../core/columns/types.ts";
import { QueryError } from "../../core/errors.ts";
import { formatOfName } from "../../core/formats/registry.ts";
import { sum } from "../../core/lists.ts";
import { Destination } from "./destination.ts";
import { openFile } from "./file.ts";
import type { ImportHost } from "./host.ts";
import { Loader } from "./load.ts";
import type { ImportOptions } from "./options.ts";
import { surveyParquet } from "./parquet.ts";
import { type Bookmark, findBookmarks } from "./resume.ts";
import type { Reporter, Source, Upload } from "./source.ts";
import { createStatement, existingColumns, TableDesign, targetsOf } from "./table.ts";
import { surveyText } from "./text/text-source.ts";

export interface ImportResult {
  /** The table's columns, if the import made it. */
  readonly created?: readonly Field[];
  readonly storedRows: number;
  /** Those that an earlier run had stored. */
  readonly skippedRows: number;
}

interface Job {
  readonly source: Source;
  readonly columns: readonly string[];
  readonly upload: Upload;
}

export async function importFiles(options: ImportOptions, host: ImportHost): Promise<ImportResult> {
  const { reporter } = host;
  const destination = new Destination(host, options);
  const existing = await existingColumns(destination);
  if (existing && (options.orderBy || options.partitionBy || options.types.size > 0))
    reporter.note("the table exists, so --order-by, --partition-by and --type have no effect");

  const sources: Source[] = [];
  for (const path of options.paths)
    sources.push(await inFile(path, () => survey(path, options, existing, host)));
  const fields = existing ?? (await designColumns(sources, options));
  const jobs: Job[] = [];
  for (const source of sources)
    jobs.push(await inFile(source.file.path, () => plan(source, fields, options)));

  if (!existing) await destination.run({ sql: createStatement(destination.table, fields, options) });
  const bookmarks = await findBookmarks(sources, destination, options);
  const loader = new Loader(destination, options.batchBytes);
  for (const [i, job] of jobs.entries()) await load(job, bookmarks[i], loader, reporter);

  const skippedRows = sum(
    sources.map(({ pieceRows }, i) => sum(pieceRows.slice(0, bookmarks[i].storedPieces))),
  );
  const storedRows = sum(sources.map(({ pieceRows }) => sum(pieceRows))) - skippedRows;
  return { created: existing ? undefined : fields, storedRows, skippedRows };
}

async function survey(
  path: string,
  options: ImportOptions,
  existing: readonly Field[] | undefined,
  host: ImportHost,
): Promise<Source> {
  const file = await openFile(path, host);
  const isParquet =
    /^parquet$/i.test(options.format ?? formatOfName(path) ?? "") ||
    byteStringOf(file.head.subarray(0, 5)) === "PAR1\x15";
  const tableNames = existing?.map(({ name }) => name);
  return isParquet ? surveyParquet(file, host.codecs, host.reporter) : surveyText(file, options, tableNames);
}

async function designColumns(sources: readonly Source[], options: ImportOptions): Promise<Field[]> {
  const design = new TableDesign(options);
  for (const source of sources) await inFile(source.file.path, async () => design.add(source));
  const fields = design.fields();
  if (fields.length > 0 && fields.every(({ name }) => options.types.has(name))) return fields;
  if (fields.length > 0 && sources.some(({ pieceRows }) => pieceRows.length > 0)) return fields;
  throw new Error(`${options.paths[0]}: There are no rows from which to infer a table`);
}

async function plan(source: Source, fields: readonly Field[], options: ImportOptions): Promise<Job> {
  const targets = targetsOf(source, fields, options);
  const columns = targets.flatMap((target) => target?.name ?? []);
  return { source, columns, upload: await source.prepare(targets) };
}

async function load(job: Job, bookmark: Bookmark, loader: Loader, reporter: Reporter): Promise<void> {
  const { file, pieceRows } = job.source;
  let stored = bookmark.storedPieces;
  if (stored === pieceRows.length) return;
  try {
    for await (stored of loader.load(job.upload, job.columns, bookmark))
      reporter.progress(`Storing ${file.path}`, stored / pieceRows.length);
  } catch (thrown) {
    const advice = "Run the same import again to go on without doubling them";
    const rows = sum(pieceRows.slice(0, stored));
    const state = rows > 0 ? `\nIts first ${rows} rows are stored. ${advice}.` : "";
    throw new Error(`${file.path}: ${describe(thrown)}${state}`, { cause: thrown });
  }
}

async function inFile<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    const sentence = describe(thrown).replace(/[^.?]$/, "$&.");
    throw new Error(`${path}: ${sentence} Nothing was stored.`, { cause: thrown });
  }
}

function describe(thrown: unknown): string {
  return thrown instanceof QueryError ? thrown.toString() : (thrown as Error).message;
}
