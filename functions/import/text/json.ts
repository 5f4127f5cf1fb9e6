/**
 * Reads JSON objects that follow one another or make up one array. JSON.parse would not do: it rounds long
 * numbers, hides a repeated key, reorders keys that are numbers, and needs the whole text at once.
 */
import { backquote } from "../../../core/columns/quote.ts";
import { type Cell, countLineEnds, Literal, type Row, type RowScanner, type Syntax, shown } from "./rows.ts";

const MOST_COLUMNS = 10_000;
const DEEPEST = 100;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.+-])|true|false|null|NaN|-?Infinity/y;
const SIMPLE_STRING = /"[^"\\]*"/y;
/** The longest stretch that can be the start of a literal and not yet match. */
const LOOKAHEAD = 64;
const UNFINISHED = Symbol("unfinished");

export function jsonSyntax(): Syntax {
  const names: string[] = [];
  return {
    isJson: true,
    names,
    prefersPoint: true,
    format: "JSONEachRow",
    settings: {},
    scanner: () => new JsonScanner(names),
    print: (cells, keys) => `${printMembers(cells.map((cell, i) => [keys[i], cell]))}\n`,
  };
}

export function printJson(cell: Cell): string {
  if (cell instanceof Literal) return cell.text;
  if (cell instanceof Map) return printMembers([...cell]);
  return Array.isArray(cell) ? `[${cell.map(printJson)}]` : JSON.stringify(cell);
}

function printMembers(members: readonly [string, Cell | undefined][]): string {
  return `{${members.flatMap(([key, cell]) => (cell === undefined ? [] : `${JSON.stringify(key)}:${printJson(cell)}`))}}`;
}

class JsonScanner implements RowScanner {
  readonly #names: string[];
  readonly #columns: Map<string, number>;
  #isInArray = false;
  #text = "";
  #at = 0;
  #isLast = false;
  #column?: string;

  /** New keys are added to `names`. */
  constructor(names: string[]) {
    this.#names = names;
    this.#columns = new Map(names.map((name, i) => [name, i]));
  }

  scan(text: string, start: number, line: number, isLast: boolean): Row | undefined {
    this.#text = text;
    this.#at = start;
    this.#isLast = isLast;
    this.#column = undefined;
    try {
      const cells = text[start] === "{" ? this.#row() : this.#filler();
      return { line, text: text.slice(start, this.#at), cells, isPlain: true };
    } catch (thrown) {
      if (thrown === UNFINISHED) return undefined;
      const column = this.#column === undefined ? "" : `, column ${backquote(this.#column)}`;
      const place = `At line ${line + countLineEnds(text.slice(start, this.#at))}${column}`;
      throw new Error(`${place}: ${(thrown as Error).message}`);
    }
  }

  finish(): void {
    if (this.#isInArray) throw new Error("The array of rows is never closed. Is the file cut short?");
  }

  /** What comes before, between and after the rows. */
  #filler(): undefined {
    const mark = this.#text[this.#at];
    if (mark === (this.#isInArray ? "]" : "[")) this.#isInArray = !this.#isInArray;
    else if (!/\s/.test(mark)) this.#unexpected("an object for a row");
    this.#at++;
    return undefined;
  }

  #row(): (Cell | undefined)[] {
    const cells: (Cell | undefined)[] = [];
    for (let position = 0; this.#hasItem("}", position === 0); position++) {
      const name = this.#key();
      this.#column = name;
      const column = this.#names[position] === name ? position : this.#columnOf(name);
      if (cells[column] !== undefined) throw new Error("the row has this key twice");
      cells[column] = this.#value(1);
    }
    if (this.#peek() === ",") this.#at++;
    this.#peek();
    return cells;
  }

  #columnOf(name: string): number {
    const known = this.#columns.get(name);
    if (known !== undefined) return known;
    if (name === "") throw new Error("a column needs a name");
    if (this.#names.length === MOST_COLUMNS) throw new Error(`there are over ${MOST_COLUMNS} different keys`);
    this.#columns.set(name, this.#names.length);
    return this.#names.push(name) - 1;
  }

  #value(depth: number): Cell {
    const mark = this.#peek();
    if (mark === '"') return this.#string();
    if (mark !== "[" && mark !== "{") return this.#literal();
    if (depth > DEEPEST) throw new Error(`the value is nested more than ${DEEPEST} deep`);
    if (mark === "[") {
      const items: Cell[] = [];
      while (this.#hasItem("]", items.length === 0)) items.push(this.#value(depth + 1));
      return items;
    }
    const members = new Map<string, Cell>();
    while (this.#hasItem("}", members.size === 0)) {
      const key = this.#key();
      if (members.has(key)) throw new Error(`an object has the key ${shown(key)} twice`);
      members.set(key, this.#value(depth + 1));
    }
    return members;
  }

  /** Steps over the opening bracket or a comma, or else over the closing bracket. */
  #hasItem(closing: string, isFirst: boolean): boolean {
    if (isFirst) this.#at++;
    const mark = this.#peek();
    if (mark !== closing && isFirst) return true;
    if (mark !== closing && mark !== ",") this.#unexpected(`a comma or ${closing}`);
    this.#at++;
    return mark === ",";
  }

  #key(): string {
    if (this.#peek() !== '"') this.#unexpected("a key in double quotes");
    const key = this.#string();
    if (this.#peek() !== ":") this.#unexpected("a colon");
    this.#at++;
    return key;
  }

  #string(): string {
    const text = this.#text;
    const start = this.#at;
    if (this.#take(SIMPLE_STRING)) return text.slice(start + 1, this.#at - 1);
    let end = start + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
    if (end >= text.length) throw this.#isLast ? new Error("the file ends inside a string") : UNFINISHED;
    try {
      const value = JSON.parse(text.slice(start, end + 1));
      this.#at = end + 1;
      return value;
    } catch {
      return this.#unexpected("a string with valid escapes");
    }
  }

  #literal(): Literal | null {
    const start = this.#at;
    if (!this.#take(LITERAL)) this.#unexpected("a value");
    const text = this.#text.slice(start, this.#at);
    return text === "null" ? null : new Literal(text);
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  /** The next character that is not white space, or "" at the end of the file. */
  #peek(): string {
    for (const text = this.#text; this.#at < text.length; this.#at++) {
      const mark = text[this.#at];
      if (mark !== " " && mark !== "\n" && mark !== "\r" && mark !== "\t") return mark;
    }
    if (!this.#isLast) throw UNFINISHED;
    return "";
  }

  #unexpected(expected: string): never {
    const found = this.#text.slice(this.#at, this.#at + LOOKAHEAD);
    if (found.length < LOOKAHEAD && !this.#isLast) throw UNFINISHED;
    if (found === "") throw new Error(`the file ends where ${expected} should be. Is it cut short?`);
    throw new Error(`expected ${expected}, but found ${shown(found.split(/[\r\n]/)[0])}`);
  }
}
