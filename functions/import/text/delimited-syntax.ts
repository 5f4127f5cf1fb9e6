/** Picks the rows of data out of a delimited file, and refuses those that may be something else. */
import { backquote } from "../../../core/columns/quote.ts";
import type { ReadingOptions } from "../options.ts";
import { DelimitedScanner, ESCAPE } from "./delimited.ts";
import type { Layout } from "./layout.ts";
import { type Row, type RowScanner, type Syntax, shown } from "./rows.ts";

const TOTAL = /^(grand )?(totals?|sum|summe|gesamt):?$/i;

export function delimitedSyntax(layout: Layout, options: ReadingOptions): Syntax {
  const { delimiter, names } = layout;
  return {
    isJson: false,
    names,
    prefersPoint: delimiter === ",",
    format: "CSV",
    settings: {
      format_csv_delimiter: delimiter,
      format_csv_allow_single_quotes: "0",
      input_format_csv_detect_header: "0",
    },
    scanner: () => new DataScanner(layout, options),
    print: (cells) =>
      `${cells.map((cell) => (typeof cell === "string" ? `"${cell.replaceAll('"', '""')}"` : "")).join(delimiter)}\n`,
  };
}

export function namesTabSeparated(format = ""): boolean {
  return /^(TSV|TabSeparated)(WithNames)?$/i.test(format);
}

class DataScanner implements RowScanner {
  readonly #layout: Layout;
  readonly #options: ReadingOptions;
  readonly #cells: DelimitedScanner;
  /** Tab-separated files come with backslash escapes and without. */
  #mayBeEscaped: boolean;
  #firstEscape?: Row;
  #lastTotal?: Row;
  #lastRow?: Row;
  #totals = 0;

  constructor(layout: Layout, options: ReadingOptions) {
    this.#layout = layout;
    this.#options = options;
    this.#cells = new DelimitedScanner(layout.delimiter, namesTabSeparated(options.format));
    this.#mayBeEscaped = layout.delimiter === "\t" && !options.format;
  }

  scan(text: string, start: number, line: number, isLast: boolean): Row | undefined {
    const row = this.#cells.scan(text, start, line, isLast);
    if (!row?.cells) return row;
    const { headerLine, names } = this.#layout;
    const { dataLines } = this.#options;
    const isOutside = line <= headerLine || (dataLines && (line < dataLines.first || line > dataLines.last));
    if (isOutside || row.cells.every((cell) => cell === null)) {
      row.cells = undefined;
      return row;
    }
    if (row.cells.length !== names.length) this.#dropEmptyEnd(row, row.cells as (string | null)[]);
    if (this.#mayBeEscaped && row.text.includes("\\")) this.#noticeBackslashes(row);
    if (TOTAL.test((row.cells[0] as string | null) ?? "")) {
      this.#lastTotal = row;
      this.#totals++;
    }
    this.#lastRow = row;
    return row;
  }

  finish(): void {
    const last = this.#lastRow;
    if (last && last === this.#lastTotal && this.#totals === 1 && !this.#options.dataLines) {
      throw new Error(
        `The last row, ${shown(last.text.trim())} at line ${last.line}, looks like a total. ` +
          `Leave it out with --data-lines 1-${last.line - 1}, or keep it with --data-lines 1-`,
      );
    }
    if (this.#mayBeEscaped && this.#firstEscape) {
      throw new Error(
        `The backslash in ${shown(this.#firstEscape.text.trim())} at line ${this.#firstEscape.line} may be an ` +
          "escape. Give --format TabSeparated if it is, as in ClickHouse's output, or --format CSV to keep it",
      );
    }
  }

  #dropEmptyEnd(row: Row, cells: (string | null)[]): void {
    const { names } = this.#layout;
    const extra = cells.slice(names.length).find((cell) => cell !== null);
    if (cells.length < names.length || extra) {
      const problem = extra
        ? `${shown(extra)} comes after the last column, ${backquote(names[names.length - 1])}`
        : `column ${backquote(names[cells.length])} is missing`;
      throw new Error(
        `At line ${row.line}, ${problem}: the row ${shown(row.text.trim())} has ${cells.length} cells instead ` +
          `of ${names.length}. If it is not data, give the lines that are with --data-lines`,
      );
    }
    cells.length = names.length;
    row.isPlain = false;
  }

  #noticeBackslashes(row: Row): void {
    const text = row.text.replace(/(?<=^|\t)\\N(?=[\t\r\n]|$)/g, "");
    if (text.replace(ESCAPE, "").includes("\\")) this.#mayBeEscaped = false;
    else if (text.includes("\\")) this.#firstEscape ??= row;
  }
}
