/**
 * The in-place index: our skip indexes over someone else's Parquet files.
 *
 * It cuts each file into *entries*, which are runs of rows. Its objects lie in the folder of a part, so that
 * clean-up treats them as one, and each is a catalog document, with a version and a checksum:
 *
 *     parts/<id>/files   the files with their ETags and the rows of their entries, and what each section is of
 *     parts/<id>/<n>     section n: a block with a summary for each entry
 *
 * Invariant: a section is used only if it was made of the same expressions, types and defaults that the query
 * sees, and its verdicts only for the version of a file that it was made from. read.ts checks the version.
 */
import { compileExprs } from "../builtins/evaluate.ts";
import { columnExpr, columnsUsed, type Expr } from "../builtins/expr.ts";
import { decodeDocument, encodeDocument, unwrapJson, wrapJson } from "../catalog/document.ts";
import { decodeBlock, encodeBlock } from "../columns/binary.ts";
import { type Block, blockBytes, concatBlocks, sliceBlock } from "../columns/block.ts";
import { stringifyData } from "../columns/plain-data.ts";
import { fail } from "../errors.ts";
import { hasMinMax } from "../mergetree/bounds.ts";
import { combineMasks } from "../mergetree/pruning/condition.ts";
import type { SkipIndex } from "../mergetree/skip/method.ts";
import { methodOf } from "../mergetree/skip/sections.ts";
import { joinRanges, type RowRange } from "../parquet/foreign/row-ranges.ts";
import type { Progress } from "../query.ts";
import type { FileInfo } from "../store/sources.ts";
import { neededColumns, openFiles } from "./read.ts";
import type { FileContext, FileRead, FileSource } from "./source.ts";

/** A false positive here costs requests, and not just the decoding of a granule. */
const MOST_FALSE_POSITIVES = 0.001;

export type Section = Pick<SkipIndex, "exprs" | "type">;

interface IndexedFile extends FileInfo {
  /** How many rows each of its entries has. */
  readonly entries: readonly number[];
}

export interface FileIndex {
  /** With a closing slash. */
  readonly folder: string;
  readonly files: readonly IndexedFile[];
  readonly signatures: readonly string[];
}

/** The min/max of every column in the files, and the declared indexes. */
export function sectionsOf({ columns }: FileSource, declared: readonly SkipIndex[]): Section[] {
  const bounded = columns.filter(({ type, isOnlyInPath }) => hasMinMax(type) && !isOnlyInPath);
  return [
    ...bounded.map((column): Section => ({ exprs: [columnExpr(column)], type: { kind: "minmax" } })),
    ...declared.map(({ exprs, type }) => ({
      exprs,
      type:
        type.kind === "values"
          ? { ...type, falsePositives: Math.min(type.falsePositives, MOST_FALSE_POSITIVES) }
          : type,
    })),
  ];
}

function signatureOf(section: Section, source: FileSource, { settings }: FileContext): string {
  const { use_hive_partitioning, input_format_null_as_default, insert_null_as_default, session_timezone } =
    settings;
  const reading = [
    use_hive_partitioning,
    input_format_null_as_default,
    insert_null_as_default,
    session_timezone,
  ];
  return stringifyData([section, neededColumns(source, columnsUsed(section.exprs)), reading]);
}

async function load(key: string, { store, cache }: FileContext): Promise<Uint8Array> {
  const bytes =
    cache.get(key) ??
    (await store.get(key)) ??
    fail("FILE_DOESNT_EXIST", `The object '${key}' is missing from the store`);
  cache.set(key, bytes, bytes.length);
  return bytes;
}

export async function readFileIndex(folder: string, context: FileContext): Promise<FileIndex> {
  const key = `${folder}files`;
  return { ...(decodeDocument(key, await load(key, context), context.codecs) as FileIndex), folder };
}

async function readSection({ folder }: FileIndex, number: number, context: FileContext): Promise<Block> {
  const key = folder + number;
  // The copy is aligned, which the bytes after a document's header are not.
  return decodeBlock(new Uint8Array(unwrapJson(key, await load(key, context), context.codecs)));
}

/** For a file of which the index has this very version: its entries, and the position of the first. */
function locator({
  files,
}: FileIndex): (file: FileInfo) => { entries: readonly number[]; first: number } | undefined {
  let next = 0;
  const places = new Map(
    files.map(({ key, etag, size, entries }) => {
      next += entries.length;
      return [key, { etag, size, entries, first: next - entries.length }];
    }),
  );
  return ({ key, etag, size }) => {
    const place = places.get(key);
    return etag !== undefined && place?.etag === etag && place.size === size ? place : undefined;
  };
}

/** What has to be read of the files. One that the index does not know is read whole. */
export async function selectIndexed(
  index: FileIndex,
  files: readonly FileInfo[],
  { source, filter, sections }: { source: FileSource; filter?: Expr; sections: readonly Section[] },
  context: FileContext,
): Promise<FileRead[]> {
  const count = index.files.reduce((total, { entries }) => total + entries.length, 0);
  const verdicts = sections.map(async (section) => {
    const test =
      filter && count > 0 && context.settings.use_skip_indexes && methodOf(section, context).compile(filter);
    const number = test ? index.signatures.indexOf(signatureOf(section, source, context)) : -1;
    if (!test || number < 0) return [];
    const mask = test(await readSection(index, number, context));
    return [() => mask];
  });
  const mask = combineMasks(count, (await Promise.all(verdicts)).flat(), undefined, 0);
  const locate = locator(index);
  return files.flatMap((file): FileRead[] => {
    const place = locate(file);
    if (!place) return [{ file }];
    let end = 0;
    const all = place.entries.map((rows): RowRange => {
      end += rows;
      return [end - rows, end];
    });
    const rows = joinRanges(all.filter((_, i) => mask[place.first + i]));
    return rows.length > 0 ? [{ file, rows }] : [];
  });
}

/** The entries of one file, with the pieces of each section that summarize them. */
interface Summary {
  readonly entries: readonly number[];
  readonly sections: readonly Block[][];
}

/** Reads only the files that `old` lacks. False if it is up to date, and so nothing was written. */
export async function writeFileIndex(
  folder: string,
  {
    source,
    files,
    sections,
    old,
  }: { source: FileSource; files: readonly FileInfo[]; sections: readonly Section[]; old?: FileIndex },
  context: FileContext & { readonly progress: Progress },
): Promise<boolean> {
  const { store, codecs } = context;
  const signatures = sections.map((section) => signatureOf(section, source, context));
  const usable = old && stringifyData(old.signatures) === stringifyData(signatures) ? old : undefined;
  const locate = usable ? locator(usable) : () => undefined;
  const fresh = files.filter((file) => !locate(file));
  if (fresh.length === 0 && usable?.files.length === files.length) return false;

  const summaries = await summarize(source, fresh, sections, context);
  const indexed = files.map((file) => ({
    ...file,
    entries: (locate(file) ?? summaries.get(file))?.entries ?? [],
  }));
  const carriesOver = files.some((file) => locate(file)?.entries.length);
  for (const number of sections.keys()) {
    const before = usable && carriesOver ? await readSection(usable, number, context) : undefined;
    const pieces = files.flatMap((file) => {
      const place = locate(file);
      if (!place) return summaries.get(file)?.sections[number] ?? [];
      return before ? sliceBlock(before, place.first, place.first + place.entries.length) : [];
    });
    if (pieces.length > 0)
      await store.put(folder + number, wrapJson("section", encodeBlock(concatBlocks(pieces)), codecs));
  }
  await store.put(`${folder}files`, encodeDocument("files", { files: indexed, signatures }, codecs));
  return true;
}

async function summarize(
  source: FileSource,
  files: readonly FileInfo[],
  sections: readonly Section[],
  context: FileContext & { readonly progress: Progress },
): Promise<Map<FileInfo, Summary>> {
  const names = columnsUsed(sections.flatMap(({ exprs }) => exprs));
  const fields = source.columns.filter(({ name }) => names.has(name));
  const makers = sections.map((section) => {
    const [evaluate, method] = [compileExprs(section.exprs, fields, context), methodOf(section, context)];
    return (block: Block): Block => ({
      rows: 1,
      columns: method.summarize(evaluate(block), Uint32Array.of(0, block.rows)),
    });
  });
  const summaries = new Map<FileInfo, Summary>();
  let bytes = 0;
  for await (const { file, blocks } of openFiles(
    { source, fields },
    files.map((file) => ({ file })),
    context,
    context.progress,
  )) {
    const summary = { entries: [] as number[], sections: sections.map((): Block[] => []) };
    for await (const block of blocks) {
      summary.entries.push(block.rows);
      for (const [i, make] of makers.entries()) {
        const entry = make(block);
        summary.sections[i].push(entry);
        bytes += blockBytes(entry);
      }
      if (bytes > context.memoryBytes / 2)
        fail("MEMORY_LIMIT_EXCEEDED", "The index of these files does not fit in memory");
    }
    summaries.set(file, summary);
  }
  return summaries;
}
