/**
 * The Pretty formats. A column's width depends on all its rows, so the table is drawn at the end, as
 * ClickHouse does for MonoBlock and for blocks that come close together. Only the rows to show are kept.
 */
import { type Block, concatBlocks, takeRows } from "../../columns/block.ts";
import { encodeText } from "../../columns/bytes.ts";
import { plain } from "../../columns/column.ts";
import type { Field } from "../../columns/types.ts";
import { rowRange } from "../../kernels/select.ts";
import type { Settings } from "../../settings/index.ts";
import type { OutputFormat, ResultSummary, ResultWriter } from "../format.ts";
import { Palette } from "./cells.ts";
import { type Grid, Table } from "./table.ts";
import { printVertically } from "./vertical.ts";

const GRIDS: [name: string, grid: Grid][] = [
  ["Pretty", "full"],
  ["PrettyCompact", "compact"],
  ["PrettySpace", "space"],
];

export const prettyOutputs: OutputFormat[] = GRIDS.flatMap(([stem, grid]) =>
  [stem, `${stem}NoEscapes`].map((name) => ({
    name,
    aliases: [`${name}MonoBlock`],
    contentType: "text/plain; charset=UTF-8",
    open: (fields, { settings }) =>
      new PrettyWriter(fields, grid, settings, new Palette(settings, name === stem)),
  })),
);

class PrettyWriter implements ResultWriter {
  readonly #fields: readonly Field[];
  readonly #grid: Grid;
  readonly #settings: Settings;
  readonly #palette: Palette;
  readonly #limit: number;
  #kept: Block[] = [];
  #keptRows = 0;
  #rows = 0;

  constructor(fields: readonly Field[], grid: Grid, settings: Settings, palette: Palette) {
    this.#fields = fields;
    this.#grid = grid;
    this.#settings = settings;
    this.#palette = palette;
    this.#limit = Math.floor(settings.output_format_pretty_max_rows);
  }

  start(): Uint8Array {
    return new Uint8Array(0);
  }

  write(block: Block): Uint8Array {
    const ends = bothEnds(block, this.#limit, this.#limit);
    this.#kept.push(ends);
    this.#keptRows += ends.rows;
    this.#rows += block.rows;
    if (this.#keptRows > 4 * this.#limit) {
      this.#kept = [bothEnds(concatBlocks(this.#kept), this.#limit, this.#limit)];
      this.#keptRows = 2 * this.#limit;
    }
    return new Uint8Array(0);
  }

  finish({ totals, extremes }: ResultSummary): Uint8Array {
    return encodeText(
      this.#drawRows() + this.#drawExtra("Totals", totals) + this.#drawExtra("Extremes", extremes),
    );
  }

  #drawExtra(title: string, block: Block | undefined): string {
    if (!block) return "";
    const shown = { block: bothEnds(block, block.rows, 0), head: block.rows, hidden: 0 };
    return `\n${title}:\n${new Table(this.#fields, shown, this.#grid, this.#settings, this.#palette).draw()}`;
  }

  #drawRows(): string {
    if (this.#rows === 0) return "";
    const count = `${this.#grid === "space" ? "\n" : ""}Showed ${this.#limit} out of ${this.#rows} rows.\n`;
    return (this.#limit > 0 ? this.#draw() : "") + (this.#rows >= this.#limit ? count : "");
  }

  #draw(): string {
    const head = Math.ceil(this.#limit / 2);
    const block = bothEnds(concatBlocks(this.#kept), head, this.#limit - head);
    const hidden = this.#rows - block.rows;
    const table = new Table(this.#fields, { block, head, hidden }, this.#grid, this.#settings, this.#palette);
    const isVertical =
      this.#settings.output_format_pretty_fallback_to_vertical && !hidden && table.readsBetterVertically;
    if (!isVertical) return table.draw();
    const tuplesAsJson = this.#settings.output_format_pretty_named_tuples_as_json;
    return printVertically(this.#fields, block, this.#settings, this.#palette, { tuplesAsJson });
  }
}

/** A copy of the first and last rows, which holds on to nothing else. */
function bothEnds(block: Block, head: number, tail: number): Block {
  const rows = rowRange(0, Math.min(block.rows, head + tail));
  for (let i = head; i < rows.length; i++) rows[i] += block.rows - rows.length;
  return { rows: rows.length, columns: takeRows(block, rows).columns.map(plain) };
}
