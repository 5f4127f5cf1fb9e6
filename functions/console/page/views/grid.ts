/** A result as a table. Only the rows in sight are in the page, so their number hardly matters. */
import { openDialog } from "../controls.ts";
import { html, show, styled } from "../dom.ts";
import type { ResultTable, Row } from "../session.ts";
import { isNumeric, shortType } from "./values.ts";

const ROW_PIXELS = 30;
const SPARE_ROWS = 10;
/** Widths are in characters, and are judged from this many rows at each end. */
const SAMPLED_ROWS = 200;
const WIDEST_COLUMN = 60;
const LONGEST_SHOWN = 300;

export class Grid {
  readonly element: HTMLElement;
  readonly #table: ResultTable;
  readonly #isNumeric: readonly boolean[];
  readonly #head: HTMLElement;
  readonly #body = html("div", { class: "grid-body", role: "rowgroup" });
  #active = { row: 0, column: 0 };

  constructor(table: ResultTable) {
    const { columns, rows, totals } = table;
    this.#table = table;
    this.#isNumeric = columns.map(({ type }) => isNumeric(type));
    const headings = columns.map(({ name, type }, i) =>
      html(
        "div",
        { role: "columnheader", class: this.#isNumeric[i] && "number", title: `${name} ${type}` },
        html("b", {}, name),
        html("small", {}, shortType(type)),
      ),
    );
    this.#head = html(
      "div",
      { class: "grid-head", role: "row", "aria-rowindex": 1 },
      html("div", { "aria-hidden": "true" }),
      ...headings,
    );
    const attributes = {
      class: "grid",
      role: "grid",
      tabindex: 0,
      "aria-label": "Rows. Enter shows the whole of a value",
      "aria-rowcount": rows.length + (totals ? 2 : 1),
      onscroll: () => this.#draw(),
      onkeydown: (event: KeyboardEvent) => this.#onKey(event),
      ondblclick: () => this.#openActive(),
    };
    const foot = totals && this.#row(totals, rows.length, "Σ");
    foot?.classList.add("grid-totals");
    this.element = html("div", attributes, this.#head, this.#body, foot);
    styled(this.element, { "--columns": widthsOf(table), "--row-height": `${ROW_PIXELS}px` });
    styled(this.#body, { height: `${rows.length * ROW_PIXELS}px` });
    new ResizeObserver(() => this.#draw()).observe(this.element);
  }

  #draw(): void {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / ROW_PIXELS) - SPARE_ROWS);
    const rows = this.#table.rows.slice(
      first,
      Math.ceil((scrollTop + clientHeight) / ROW_PIXELS) + SPARE_ROWS,
    );
    styled(this.#body, { "padding-top": `${first * ROW_PIXELS}px` });
    show(this.#body, ...rows.map((row, i) => this.#row(row, first + i)));
    this.#markActive();
  }

  #row(row: Row, index: number, label = String(index + 1)): HTMLElement {
    const cells = row.map((cell, column) => {
      const kind = `${this.#isNumeric[column] ? "number" : ""} ${cell === null ? "null" : ""}`;
      const onmousedown = (): void => this.#activate(index, column);
      const text = cell?.slice(0, LONGEST_SHOWN).replaceAll("\n", "↵") ?? "NULL";
      return html("div", { role: "gridcell", id: `cell-${index}-${column}`, class: kind, onmousedown }, text);
    });
    return html(
      "div",
      { role: "row", "aria-rowindex": index + 2 },
      html("div", { "aria-hidden": "true" }, label),
      ...cells,
    );
  }

  #activate(row: number, column: number): void {
    const within = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));
    this.#active = {
      row: within(row, this.#table.rows.length),
      column: within(column, this.#table.columns.length),
    };
    this.#markActive();
  }

  #markActive(): Element | null {
    const id = `cell-${this.#active.row}-${this.#active.column}`;
    const cell = this.#body.querySelector(`#${id}`);
    this.#body.querySelector(".active")?.classList.remove("active");
    cell?.classList.add("active");
    this.element.setAttribute("aria-activedescendant", cell ? id : "");
    return cell;
  }

  #onKey(event: KeyboardEvent): void {
    const { row, column } = this.#active;
    const isModified = event.ctrlKey || event.metaKey;
    const page = Math.max(1, Math.floor((this.element.clientHeight - this.#head.offsetHeight) / ROW_PIXELS));
    const targets: Record<string, [number, number] | undefined> = {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, column - 1],
      ArrowRight: [row, column + 1],
      PageUp: [row - page, column],
      PageDown: [row + page, column],
      Home: [isModified ? 0 : row, 0],
      End: [isModified ? Infinity : row, Infinity],
    };
    const target = targets[event.key];
    if (target) this.#moveTo(...target, page);
    else if (event.key === "Enter") this.#openActive();
    else if (event.key === "c" && isModified && getSelection()?.isCollapsed)
      navigator.clipboard?.writeText(this.#activeText());
    else return;
    event.preventDefault();
  }

  #moveTo(row: number, column: number, page: number): void {
    this.#activate(row, column);
    const top = this.#active.row * ROW_PIXELS;
    this.element.scrollTop = Math.min(top, Math.max(this.element.scrollTop, top - (page - 1) * ROW_PIXELS));
    this.#draw();
    this.#markActive()?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #activeText(): string {
    return this.#table.rows[this.#active.row]?.[this.#active.column] ?? "NULL";
  }

  #openActive(): void {
    if (this.#table.rows.length === 0) return;
    const { name } = this.#table.columns[this.#active.column];
    openDialog(
      `${name}, row ${this.#active.row + 1}`,
      html("pre", { class: "value", tabindex: 0 }, this.#activeText()),
    );
  }
}

/** A column of numbers is as wide as its longest, so that no digit is ever out of sight. */
function widthsOf({ columns, rows, totals }: ResultTable): string {
  const all = totals ? [...rows, totals] : rows;
  const sample = [...all.slice(0, SAMPLED_ROWS), ...all.slice(-SAMPLED_ROWS)];
  const widths = columns.map(({ name, type }, i) => {
    const longest = (isNumeric(type) ? all : sample).reduce(
      (most, row) => Math.max(most, row[i]?.length ?? 4),
      0,
    );
    const heading = Math.min(Math.max(name.length, shortType(type).length * 0.85), WIDEST_COLUMN / 2);
    return Math.max(heading, isNumeric(type) ? longest : Math.min(longest, WIDEST_COLUMN));
  });
  return [String(rows.length).length, ...widths].map((width) => `calc(${width}ch + 30px)`).join(" ");
}
