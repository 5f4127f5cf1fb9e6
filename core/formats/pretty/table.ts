/** Lays out and draws a table of text. */
import type { Block } from "../../columns/block.ts";
import type { DataType, Field } from "../../columns/types.ts";
import type { Settings } from "../../settings/index.ts";
import { cellTexts, isRightAligned, type Palette, sizeTip } from "./cells.ts";
import { cutToWidth, widthOf } from "./width.ts";

export type Grid = "full" | "compact" | "space";

/** The rows to show. The `hidden` rows lie after the first `head` of them. */
export interface Excerpt {
  readonly block: Block;
  readonly head: number;
  readonly hidden: number;
}

interface TableColumn {
  readonly name: string;
  readonly type: DataType;
  readonly texts: readonly string[];
  /** For each row, its lines. */
  readonly cells: readonly (readonly string[])[];
  /** Where in the line its text starts. */
  readonly start: number;
  readonly width: number;
}

/** With this few rows, a table that is too wide or too tall reads better as Vertical. */
const VERTICAL = { maxRows: 10, minColumns: 5, minWidth: 250 };

export class Table {
  readonly #excerpt: Excerpt;
  readonly #grid: Grid;
  readonly #settings: Settings;
  readonly #palette: Palette;
  /** The room for row numbers. */
  readonly #margin: string;
  readonly #columns: TableColumn[] = [];

  constructor(fields: readonly Field[], excerpt: Excerpt, grid: Grid, settings: Settings, palette: Palette) {
    this.#excerpt = excerpt;
    this.#grid = grid;
    this.#settings = settings;
    this.#palette = palette;
    const lastNumber = `${excerpt.block.rows + excerpt.hidden}. `;
    this.#margin = settings.output_format_pretty_row_numbers ? " ".repeat(lastNumber.length) : "";
    let start = this.#margin.length + (grid === "space" ? 1 : 2);
    for (const [i, field] of fields.entries()) {
      this.#columns.push(this.#layOut(field, i, start));
      start += this.#columns[i].width + 3;
    }
  }

  #layOut({ name, type }: Field, index: number, start: number): TableColumn {
    const settings = this.#settings;
    const { block } = this.#excerpt;
    const texts = cellTexts(
      type,
      block.columns[index],
      settings,
      settings.output_format_pretty_named_tuples_as_json,
    );
    const cells = texts.map((text) =>
      settings.output_format_pretty_multiline_fields ? text.split("\n") : [text],
    );
    const widest = cells.flat().reduce((most, line) => Math.max(most, widthOf(line, start)), 0);
    const padLimit = settings.output_format_pretty_max_column_pad_width;
    const valueWidth = Math.min(widest, padLimit, settings.output_format_pretty_max_value_width || widest);
    const width = Math.max(valueWidth, Math.min(widthOf(name), padLimit));
    return { name, type, texts, cells, start, width };
  }

  get readsBetterVertically(): boolean {
    const columns = this.#columns;
    if (this.#excerpt.block.rows > VERTICAL.maxRows || columns.length < VERTICAL.minColumns) return false;
    const width = columns.reduce((total, column) => total + column.width, 0);
    return (
      width >= VERTICAL.minWidth || columns.some(({ texts }) => texts.some((text) => text.includes("\n")))
    );
  }

  draw(): string {
    const { block, head, hidden } = this.#excerpt;
    const between = this.#grid === "full" ? this.#rule("├─┼┤") : "";
    const rows = Array.from({ length: block.rows }, (_, row) =>
      this.#row(row, row + 1 + (row < head ? 0 : hidden)),
    );
    if (hidden > 0 && head < block.rows) rows.splice(head, 0, this.#gap());
    return this.#header() + rows.join(between) + this.#footer();
  }

  #header(): string {
    if (this.#grid === "full") return this.#rule("┏━┳┓") + this.#names("┃ ┃┃") + this.#rule("┡━╇┩");
    return this.#grid === "compact" ? this.#names("┌─┬┐") : `${this.#spacedNames()}\n`;
  }

  #footer(): string {
    const { block, hidden } = this.#excerpt;
    const repeatsNames =
      this.#settings.output_format_pretty_display_footer_column_names &&
      block.rows + hidden >= this.#settings.output_format_pretty_display_footer_column_names_min_rows;
    if (!repeatsNames) return this.#grid === "space" ? "" : this.#rule("└─┴┘");
    if (this.#grid === "full") return this.#rule("┢━╈┪") + this.#names("┃ ┃┃") + this.#rule("┗━┻┛");
    return this.#grid === "compact" ? this.#names("└─┴┘") : `\n${this.#spacedNames()}\n`;
  }

  /** Takes the characters for the left end, the line, a crossing and the right end. */
  #rule([left, line, crossing, right]: string): string {
    return `${this.#margin}${left}${this.#columns.map(({ width }) => line.repeat(width + 2)).join(crossing)}${right}\n`;
  }

  #names([left, line, crossing, right]: string): string {
    const names = this.#columns.map((column) => line + this.#paddedName(column, line) + line);
    return `${this.#margin}${left}${names.join(crossing)}${right}\n`;
  }

  #spacedNames(): string {
    return `${this.#margin} ${this.#columns.map((column) => this.#paddedName(column, " ")).join("   ")}\n`;
  }

  #paddedName(column: TableColumn, filler: string): string {
    return pad(column, this.#palette.name(column.name), widthOf(column.name), filler);
  }

  /** A dashed line where rows are left out. */
  #gap(): string {
    const isSpaced = this.#grid === "space";
    const width = this.#columns.reduce((total, column) => total + column.width + 3, isSpaced ? -2 : 1);
    return `${this.#margin}${"─ ".repeat(width).slice(0, width)}\n`;
  }

  #row(row: number, number: number): string {
    const bar = this.#grid === "space" ? "" : "│";
    const last = this.#columns[this.#columns.length - 1];
    const tip = this.#palette.remark(sizeTip(last.type, last.texts[row], this.#settings));
    const height = Math.max(...this.#columns.map(({ cells }) => heightOf(cells[row])));
    let text = "";
    for (let line = 0; line < height; line++) {
      const isNumbered = line === 0 && this.#margin !== "";
      const margin = isNumbered
        ? this.#palette.remark(`${number}. `.padStart(this.#margin.length))
        : this.#margin;
      const cells = this.#columns.map((column) => this.#cellLine(column, column.cells[row], line));
      text += `${margin}${bar}${cells.join(bar || " ")}${bar}${tip}\n`;
    }
    return text;
  }

  /** The line with a character on each side, which says whether the value goes on there. */
  #cellLine(column: TableColumn, lines: readonly string[], line: number): string {
    if (line >= heightOf(lines)) return " ".repeat(column.width + 2);
    const isOnlyValue = this.#excerpt.block.rows === 1 && this.#columns.length === 1;
    const limit = isOnlyValue ? 0 : this.#settings.output_format_pretty_max_value_width;
    const isCut = limit > 0 && widthOf(lines[line], column.start) > limit;
    const text = isCut ? cutToWidth(lines[line], limit) : lines[line];
    const padded = pad(column, this.#palette.value(column.type, text), widthOf(text, column.start), " ");
    const mark = (symbol: string, applies: boolean): string => (applies ? this.#palette.remark(symbol) : " ");
    return (
      mark("↳", line > 0) + padded + (isCut ? this.#palette.cut("⋯") : mark("↴", line < lines.length - 1))
    );
  }
}

/** A newline at the very end starts no line. */
function heightOf(lines: readonly string[]): number {
  return lines.length > 1 && lines[lines.length - 1] === "" ? lines.length - 1 : lines.length;
}

function pad(column: TableColumn, text: string, width: number, filler: string): string {
  const padding = filler.repeat(Math.max(0, column.width - width));
  return isRightAligned(column.type) ? padding + text : text + padding;
}
