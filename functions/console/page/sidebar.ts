/** The schema browser and the history. */
import { quoteName } from "../../../core/columns/quote.ts";
import { counted } from "../../../core/readable.ts";
import { button, choice, field, icon, iconButton, tabs } from "./controls.ts";
import { html, show } from "./dom.ts";
import type { Notebook } from "./memory.ts";
import type { Schema, TableInfo } from "./schema.ts";
import { shortNumber, shortType } from "./views/values.ts";

export interface SidebarActions {
  useDatabase(name: string): void;
  insert(text: string): void;
  load(sql: string): void;
  preview(table: string): void;
  upload(): void;
}

export class Sidebar {
  readonly element: HTMLElement;
  readonly #notebook: Notebook;
  readonly #actions: SidebarActions;
  readonly #databases = html("div");
  readonly #search = html("input", {
    type: "search",
    placeholder: "Search",
    "aria-label": "Search",
    oninput: () => this.draw(),
  });
  readonly #list = html("div", { class: "sidebar-list" });
  /** Whether the user has opened or closed each table. */
  readonly #isOpen = new Map<string, boolean>();
  #tables: readonly TableInfo[] = [];
  #emptyText = "Loading…";
  #tab = "Tables";

  constructor(notebook: Notebook, actions: SidebarActions) {
    this.#notebook = notebook;
    this.#actions = actions;
    const switcher = tabs("Browse", ["Tables", "History"], this.#list, (name) => {
      this.#tab = name;
      this.draw();
    });
    const upload = button("Upload a file", actions.upload, "upload");
    this.element = html(
      "aside",
      { class: "sidebar", "aria-label": "Schema and history" },
      this.#databases,
      switcher.element,
      this.#search,
      this.#list,
      upload,
    );
    switcher.choose("Tables");
  }

  showSchema({ databases, tables }: Schema, current: string, emptyText: string): void {
    const select = choice(databases, databases.indexOf(current), (i) =>
      this.#actions.useDatabase(databases[i]),
    );
    const hadFocus = this.#databases.contains(document.activeElement);
    show(this.#databases, field("Database", select));
    if (hadFocus) select.focus();
    this.#tables = tables;
    this.#emptyText = emptyText;
    this.draw();
  }

  draw(): void {
    const sought = this.#search.value.toLowerCase();
    const matches = (text: string): boolean => text.toLowerCase().includes(sought);
    const isHistory = this.#tab === "History";
    const items = isHistory
      ? this.#historyItems(matches)
      : this.#tables.flatMap((table) => this.#tableItem(table, matches));
    const emptyText = isHistory ? "Queries that you run are listed here." : this.#emptyText;
    show(this.#list, ...items, items.length === 0 && html("p", {}, sought ? "Nothing matches." : emptyText));
  }

  #tableItem({ name, engine, rows, columns }: TableInfo, matches: (text: string) => boolean): HTMLElement[] {
    const shown = matches(name) ? columns : columns.filter((column) => matches(column.name));
    if (!matches(name) && shown.length === 0) return [];
    const open = !matches(name) || (this.#isOpen.get(name) ?? this.#tables.length <= 3);
    const summary = html(
      "summary",
      {
        title: rows === undefined ? engine : `${engine}, ${counted(rows, "row")}`,
        onclick: () => this.#isOpen.set(name, !details.open),
      },
      icon("chevron"),
      html("span", { class: "name" }, name),
      html("small", {}, rows === undefined ? engine.replace(/^System.*/, "") : shortNumber(rows)),
    );
    const columnButtons = shown.map((column) =>
      html(
        "button",
        {
          type: "button",
          class: "column",
          title: `${column.name} ${column.type}`,
          onclick: () => this.#actions.insert(quoteName(column.name)),
        },
        html("span", { class: "name" }, column.name),
        html("small", {}, shortType(column.type)),
      ),
    );
    const details: HTMLDetailsElement = html("details", { open }, summary, ...columnButtons);
    return [
      html(
        "div",
        { class: "table-item" },
        details,
        iconButton(`Preview ${name}`, () => this.#actions.preview(name), "table"),
      ),
    ];
  }

  #historyItems(matches: (text: string) => boolean): HTMLElement[] {
    const items = this.#notebook.history
      .filter(matches)
      .map((sql) =>
        html(
          "button",
          { type: "button", class: "past", onclick: () => this.#actions.load(sql) },
          html("span", {}, sql),
        ),
      );
    const clear = (): void => {
      this.#notebook.history = [];
      this.draw();
    };
    return items.length > 0 ? [...items, button("Clear history", clear, undefined, "quiet")] : [];
  }
}
