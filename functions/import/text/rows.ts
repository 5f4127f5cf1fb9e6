/** Rows of text files, before their values have types. */

/** A JSON number, true or false, as it was written. */
export class Literal {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A cell of a delimited file is a string, or null if it is empty. */
export type Cell = string | null | Literal | Cell[] | Map<string, Cell>;

export interface Row {
  /** Where it starts, counted from 1. */
  readonly line: number;
  /** All of its text. The texts of a file's rows add up to the file. */
  readonly text: string;
  /** By column, with holes for missing keys. Absent for what holds no data, such as a title or a blank line. */
  cells?: (Cell | undefined)[];
  /** Whether the engine would read the same cells from the text. */
  isPlain: boolean;
}

export interface RowScanner {
  /** The row that starts at `start`, or undefined if more text has to come first. */
  scan(text: string, start: number, line: number, isLast: boolean): Row | undefined;
  /** Throws if the file may not end here. */
  finish?(): void;
}

/** The syntax of one file. */
export interface Syntax {
  readonly isJson: boolean;
  /** The names of the columns. In JSON they become known as the rows are scanned. */
  readonly names: readonly string[];
  /** Whether a point may be taken for the decimal mark when nothing speaks against it. */
  readonly prefersPoint: boolean;
  /** The engine's format and settings for plain rows, and for printed ones. */
  readonly format: string;
  readonly settings: Readonly<Record<string, string>>;
  scanner(): RowScanner;
  print(cells: readonly (Cell | undefined)[], names: readonly string[]): string;
}

const LONGEST_ROW = 64 << 20;

/** An unfinished row is scanned again only once its text has doubled, so a long one costs linear time. */
export async function* scanRows(texts: AsyncIterable<string>, scanner: RowScanner): AsyncIterable<Row[]> {
  let pending = "";
  let wanted = 0;
  let line = 1;
  const scanPending = (isLast: boolean): Row[] => {
    const rows: Row[] = [];
    let at = 0;
    while (at < pending.length) {
      const row = scanner.scan(pending, at, line, isLast);
      if (!row) break;
      rows.push(row);
      at += row.text.length;
      line += countLineEnds(row.text);
    }
    pending = pending.slice(at);
    wanted = 2 * pending.length;
    if (pending.length > LONGEST_ROW)
      throw new Error(`The row at line ${line} is longer than 64 MiB. Is a quote or a bracket left open?`);
    return rows;
  };
  for await (const text of texts) {
    pending += text;
    if (pending.length >= wanted) yield scanPending(false);
  }
  yield scanPending(true);
  scanner.finish?.();
}

export function countLineEnds(text: string): number {
  const mark = text.includes("\n") ? "\n" : "\r";
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** The start of a value, with nothing in it that a terminal would obey. */
export function shown(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}...` : text);
}
