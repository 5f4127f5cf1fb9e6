/** Splits delimited text into cells, for any delimiter and any line ends. */
import { type Row, type RowScanner, shown } from "./rows.ts";

const [TAB, NEWLINE, RETURN, SPACE, QUOTE] = ["\t", "\n", "\r", " ", '"'].map((mark) => mark.charCodeAt(0));
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", 0: "\0" };
export const ESCAPE = /\\([bfnrt0'\\])/g;

export class DelimitedScanner implements RowScanner {
  readonly #delimiter: number;
  /** In ClickHouse's TabSeparated, backslashes escape, and quotes and spaces mean nothing. */
  readonly #isEscaped: boolean;

  constructor(delimiter: string, isEscaped = false) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#isEscaped = isEscaped;
  }

  scan(text: string, start: number, line: number, isLast: boolean): Row | undefined {
    if (line === 1 && text[start] === "\ufeff") return { line, text: "\ufeff", isPlain: true };
    const cells: (string | null)[] = [];
    let at = start;
    for (; ; at++) {
      at = this.#skipBlanks(text, at);
      const isQuoted = text.charCodeAt(at) === QUOTE && !this.#isEscaped;
      const end = isQuoted ? closingQuote(text, at) : this.#cellEnd(text, at);
      if (end < 0 && !isLast) return undefined;
      if (end < 0)
        refuse(line, cells.length, text.slice(at), "a quote is never closed. Is the file cut short?");
      cells.push(
        isQuoted ? text.slice(at + 1, end).replaceAll('""', '"') || null : this.#bare(text, at, end),
      );
      const next = isQuoted ? this.#skipBlanks(text, end + 1) : end;
      // One character more tells \r from \r\n.
      if (next + 1 >= text.length && !isLast) return undefined;
      if (isQuoted && next !== this.#cellEnd(text, next))
        refuse(
          line,
          cells.length - 1,
          text.slice(at, this.#cellEnd(text, next)),
          "text follows a closing quote",
        );
      at = next;
      if (text.charCodeAt(at) !== this.#delimiter) break;
    }
    const endsInReturn = text.charCodeAt(at) === RETURN && text.charCodeAt(at + 1) !== NEWLINE;
    const rowText = text.slice(start, at + (text.charCodeAt(at) === RETURN && !endsInReturn ? 2 : 1));
    // The engine reads an empty cell in quotes as an empty string.
    const hasQuotedGap = cells.includes(null) && rowText.includes('""');
    return { line, text: rowText, cells, isPlain: !endsInReturn && !hasQuotedGap && !this.#isEscaped };
  }

  #bare(text: string, start: number, cellEnd: number): string | null {
    let end = cellEnd;
    while (end > start && this.#isBlank(text.charCodeAt(end - 1))) end--;
    const cell = text.slice(start, end);
    if (cell === "" || cell === "\\N") return null;
    return this.#isEscaped ? cell.replace(ESCAPE, (_, letter) => ESCAPES[letter] ?? letter) : cell;
  }

  #cellEnd(text: string, start: number): number {
    const delimiter = this.#delimiter;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || code === NEWLINE || code === RETURN) return at;
    }
    return text.length;
  }

  #isBlank(code: number): boolean {
    return (code === SPACE || code === TAB) && code !== this.#delimiter && !this.#isEscaped;
  }

  #skipBlanks(text: string, start: number): number {
    let at = start;
    while (at < text.length && this.#isBlank(text.charCodeAt(at))) at++;
    return at;
  }
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

function refuse(line: number, column: number, value: string, problem: string): never {
  throw new Error(`At line ${line}, column ${column + 1}, value ${shown(value)}: ${problem}`);
}
