/** Works out a text file's encoding and syntax, and reads it through. */
import { encodeText } from "../../../core/columns/bytes.ts";
import { formatOfName } from "../../../core/formats/registry.ts";
import type { InputFile } from "../file.ts";
import type { ReadingOptions } from "../options.ts";
import { delimitedSyntax, namesTabSeparated } from "./delimited-syntax.ts";
import {
  decoded,
  decodedHead,
  encodingNamed,
  legacyEncoding,
  markedEncoding,
  UndecodableText,
  UTF8,
} from "./encoding.ts";
import { jsonSyntax } from "./json.ts";
import { findLayout } from "./layout.ts";
import { type Row, type Syntax, scanRows, shown } from "./rows.ts";
import { Survey } from "./survey.ts";

export interface TextFile {
  readonly syntax: Syntax;
  readonly survey: Survey;
  /** The content in UTF-8. */
  bytes(): AsyncIterable<Uint8Array>;
  rows(activity?: string): AsyncIterable<Row[]>;
}

type TableNames = readonly string[] | undefined;

export async function readTextFile(
  file: InputFile,
  options: ReadingOptions,
  names: TableNames,
): Promise<TextFile> {
  const known = markedEncoding(file.head) ?? (options.encoding && encodingNamed(options.encoding));
  try {
    return await readAs(known || UTF8, file, options, names);
  } catch (thrown) {
    if (known || !(thrown instanceof UndecodableText)) throw thrown;
    return readAs(await legacyEncoding(file), file, options, names);
  }
}

async function readAs(
  encoding: string,
  file: InputFile,
  options: ReadingOptions,
  names: TableNames,
): Promise<TextFile> {
  const syntax = syntaxOf(file, decodedHead(file, encoding), options, names);
  async function* rows(activity?: string): AsyncIterable<Row[]> {
    for await (const batch of scanRows(decoded(file.read(activity), encoding), syntax.scanner())) {
      if (options.nulls.length > 0) for (const row of batch) blankOut(row, options.nulls);
      yield batch;
    }
  }
  async function* bytes(): AsyncIterable<Uint8Array> {
    if (encoding === UTF8) yield* file.read();
    else for await (const text of decoded(file.read(), encoding)) yield encodeText(text);
  }

  const survey = new Survey();
  for await (const batch of rows("Reading")) for (const row of batch) survey.add(row);
  const { firstRow } = survey;
  if (firstRow && !syntax.isJson && !options.dataLines && survey.startsWithLabels()) {
    throw new Error(
      `The row ${shown(firstRow.text.trim())} at line ${firstRow.line} has words where the others have numbers ` +
        `or dates. Leave it out with --data-lines ${firstRow.line + 1}-, keep it with --data-lines ` +
        `${firstRow.line}-, or take it for the header with --header-line ${firstRow.line}`,
    );
  }
  return { syntax, survey, bytes, rows };
}

function blankOut(row: Row, nulls: readonly string[]): void {
  const isNull = (cell: unknown): boolean => nulls.includes(cell as string);
  if (!row.cells?.some(isNull)) return;
  row.cells = row.cells.map((cell) => (isNull(cell) ? null : cell));
  row.isPlain = false;
}

function syntaxOf(file: InputFile, head: string, options: ReadingOptions, names: TableNames): Syntax {
  if (head.startsWith("```"))
    throw new Error("Line 1 is a Markdown code fence. Remove the fences around the data");
  const startsAsJson = /^\s*(\[\s*)?\{\s*["}]/.test(head);
  const format = options.format ?? (startsAsJson ? "JSON" : formatOfName(file.path)) ?? "CSV";
  if (/^(JSON(EachRow|Lines|L)?|NDJSON)$/i.test(format)) return jsonSyntax();
  if (!/^CSV(WithNames)?$/i.test(format) && !namesTabSeparated(format))
    throw new Error(
      `Import reads Parquet, CSV, TabSeparated and JSON, but not ${format}. Name one with --format`,
    );
  if (head.slice(0, 16).includes("\0") && !options.format)
    throw new Error("The file is neither text nor Parquet. If it is one of them, say which with --format");
  const delimiter = options.delimiter ?? (namesTabSeparated(options.format) ? "\t" : undefined);
  const headerLine = options.headerLine ?? (/WithNames$/i.test(format) ? 1 : undefined);
  return delimitedSyntax(findLayout(file, head, { ...options, delimiter, headerLine }, names), options);
}
