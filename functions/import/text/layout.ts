/** Finds the delimiter and the header of a delimited file, from its first rows. */
import type { InputFile } from "../file.ts";
import type { ReadingOptions } from "../options.ts";
import { readDate } from "./dates.ts";
import { DelimitedScanner } from "./delimited.ts";
import { readNumber } from "./numbers.ts";
import { countLineEnds, shown } from "./rows.ts";

export interface Layout {
  readonly delimiter: string;
  /** 0 if there is no header. */
  readonly headerLine: number;
  readonly names: readonly string[];
}

interface SampleRow {
  readonly line: number;
  readonly cells: readonly (string | null)[];
  readonly filled: number;
}

/** Among equally good ones the earlier wins, being rarer inside a cell. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 200;
/** Excel's way to name the delimiter. */
const DECLARATION = /^"?sep=(.)"?[\r\n]/i;
const YEAR = /^(19|20)\d\d$/;

export function findLayout(
  file: InputFile,
  head: string,
  options: ReadingOptions,
  tableNames: readonly string[] | undefined,
): Layout {
  const declared = DECLARATION.exec(head)?.[1];
  const firstLine = options.headerLine || options.dataLines?.first || 1;
  const rowsBy = (delimiter: string, from: number): SampleRow[] =>
    sample(head, delimiter).filter(({ line }) => line >= Math.max(from, declared ? 2 : 1));
  const delimiter = options.delimiter ?? declared ?? bestDelimiter((each) => rowsBy(each, firstLine));
  const rows = rowsBy(delimiter, options.headerLine === 0 ? firstLine : (options.headerLine ?? 1));
  if (rows.length === 0 && options.headerLine) throw new Error(`There is no header at line ${firstLine}`);
  if (rows.length === 0) throw new Error("The file has no rows, or a quote in its first row is not closed");

  const header = options.headerLine === undefined ? findHeader(file, rows, tableNames) : rows[0];
  if (header && options.headerLine !== 0)
    return { delimiter, headerLine: header.line, names: namesOf(header) };
  const names = rows[0].cells.map((_, i) => tableNames?.[i] ?? `c${i + 1}`);
  return { delimiter, headerLine: 0, names };
}

function sample(head: string, delimiter: string): SampleRow[] {
  const scanner = new DelimitedScanner(delimiter);
  const rows: SampleRow[] = [];
  try {
    for (let at = 0, line = 1; at < head.length && rows.length < SAMPLE_ROWS; ) {
      const { text, cells = [] } = scanner.scan(head, at, line, true) ?? { text: head };
      const filled = cells.filter((cell) => cell !== null).length;
      if (filled > 0) rows.push({ line, cells: cells as (string | null)[], filled });
      at += text.length;
      line += countLineEnds(text);
    }
  } catch {
    // Quotes make no sense under a wrong delimiter. Under the right one, the full pass reports them.
  }
  return rows;
}

/** The commonest number of cells, and how many rows have it. */
function usualWidth(rows: readonly SampleRow[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  return { width, count };
}

/** The one that splits most rows alike. A file of one column has none that splits half of them. */
function bestDelimiter(rowsBy: (delimiter: string) => SampleRow[]): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = rowsBy(delimiter);
    const split = rows.filter(({ cells }) => cells.length > 1);
    return { delimiter, ...usualWidth(2 * split.length >= rows.length ? split : []) };
  });
  const [best] = scores.sort((a, b) => b.count - a.count || b.width - a.width);
  return best.count > 0 ? best.delimiter : ",";
}

/** The first row that is about as full as the data. Undefined if that is itself data for an existing table. */
function findHeader(
  file: InputFile,
  rows: readonly SampleRow[],
  tableNames: readonly string[] | undefined,
): SampleRow | undefined {
  const { width } = usualWidth(rows);
  const fullest = Math.min(width, Math.max(...rows.map(({ filled }) => filled)));
  const index = rows.findIndex(({ cells, filled }) => 2 * filled > fullest && cells.length >= fullest);
  const header = rows[index];
  const above = rows[index - 1];
  const ask = (doubt: string): never => {
    throw new Error(
      `${doubt}. Give the header's line with --header-line, or --header-line 0 if there is none`,
    );
  };

  const isNamed = header.cells.some((cell) => cell !== null && tableNames?.includes(cell));
  const value = isNamed ? undefined : header.cells.find((cell) => cell !== null && looksLikeData(cell));
  if (value && !above && tableNames?.length === width) return undefined;
  if (above && above.filled > 1 && above.line === header.line - 1 && !isNamed) {
    ask(
      `Line ${above.line} has ${above.filled} cells and line ${header.line} has ${header.filled}, so either may be the header`,
    );
  }
  if (value) ask(`Line ${header.line} has ${shown(value)} where the name of a column should be`);
  if (above) file.note(`line ${header.line} is taken for the header, and what is above it is left out`);
  return header;
}

function looksLikeData(cell: string): boolean {
  return (
    !YEAR.test(cell) && Boolean(readNumber(cell, "point") ?? readNumber(cell, "comma") ?? readDate(cell))
  );
}

function namesOf({ cells, line }: SampleRow): string[] {
  const given = cells.slice(0, cells.findLastIndex((cell) => cell !== null) + 1);
  const names = given.map((cell, i) => cell?.trim() || `c${i + 1}`);
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new Error(`The header at line ${line} has two columns named ${shown(name)}`);
    seen.add(name);
  }
  return names;
}
