/** The lower half of the page: a statement's figures, and its outcome in the view that the user has chosen. */
import { READ } from "../../../core/profile-report.ts";
import { counted, readableBytes, readableCost, readableCount, readableTime } from "../../../core/readable.ts";
import { button, notice, tabs } from "./controls.ts";
import { type Child, html, show } from "./dom.ts";
import type { Outcome } from "./session.ts";
import { chartView } from "./views/chart.ts";
import { downloadCsv } from "./views/csv.ts";
import { Grid } from "./views/grid.ts";
import { planView } from "./views/plan.ts";
import { granulesOf, scanView } from "./views/scan.ts";

/** The way to get more of a result that was cut. */
export interface MoreRows {
  readonly rows: number;
  fetch(): void;
}

const LONGEST_TEXT = 1 << 20;

const VIEWS = {
  Table: tableView,
  Chart: ({ table }) => (table ? chartView(table) : notice("There are no rows to draw")),
  Scan: ({ profile }) => scanView(profile),
  Plan: ({ profile }) =>
    profile ? planView(profile) : notice("Only a SELECT without FORMAT has its plan shown"),
} satisfies Record<string, (outcome: Outcome) => HTMLElement>;

type ViewName = keyof typeof VIEWS;

export class Results {
  readonly #figures = html("dl", { class: "figures" });
  readonly #panel = html("div", { class: "panel" });
  readonly #actions = html("div", { class: "actions" });
  readonly #status = html("p", { class: "unseen", role: "status" });
  readonly #tabs = tabs("View", Object.keys(VIEWS) as ViewName[], this.#panel, (name) => this.#draw(name));
  readonly element = html(
    "section",
    { class: "card results", "aria-label": "Result" },
    this.#figures,
    html("div", { class: "view-bar" }, this.#tabs.element, this.#actions),
    this.#panel,
    this.#status,
  );
  #view: ViewName = "Table";
  #outcome?: Outcome;

  constructor() {
    this.#tabs.choose("Table");
    this.#showInstead(
      notice("Run a query", "You get its rows, a chart, the granules that it read, and what it cost."),
    );
  }

  showRunning(): void {
    const startedAt = performance.now();
    const clock = html("span", {}, "0.0 s");
    const timer = setInterval(() => {
      clock.textContent = `${((performance.now() - startedAt) / 1000).toFixed(1)} s`;
      if (!clock.isConnected) clearInterval(timer);
    }, 100);
    this.#showInstead(notice("Running", clock), "Running");
    this.element.ariaBusy = "true";
  }

  showNotice(title: string, text?: string): void {
    this.#showInstead(notice(title, text), title);
  }

  showError(kind: string, message: string): void {
    this.#showInstead(
      html(
        "div",
        { class: "error", role: "alert" },
        html("h2", {}, kind || "Error"),
        html("pre", {}, message),
      ),
    );
  }

  showOutcome(outcome: Outcome, more?: MoreRows): void {
    const { table, figures } = outcome;
    const done = table ? counted(table.rows.length, "row") : "Done";
    this.#showInstead(undefined, `${done} in ${readableTime(figures.milliseconds)}`);
    this.#outcome = outcome;
    show(this.#figures, ...figuresOf(outcome));
    show(
      this.#actions,
      table?.isCut && html("span", { class: "warning" }, `Only the first ${done}`),
      table?.isCut &&
        more &&
        button(`Fetch up to ${readableCount(more.rows)}`, more.fetch, undefined, "quiet"),
      table && button("CSV", () => downloadCsv(table), "download", "quiet"),
    );
    this.#tabs.choose(outcome.profile ? this.#view : "Table");
  }

  #showInstead(content: Child, announcement = ""): void {
    this.#outcome = undefined;
    this.element.ariaBusy = "false";
    this.#status.textContent = announcement;
    show(this.#figures);
    show(this.#actions);
    show(this.#panel, content);
  }

  #draw(name: ViewName): void {
    this.#view = name;
    if (this.#outcome) show(this.#panel, VIEWS[name](this.#outcome));
  }
}

function tableView({ table, text, figures }: Outcome): HTMLElement {
  const isExplanation = table?.columns.length === 1 && table.columns[0].name === "explain";
  if (table && !isExplanation) return new Grid(table).element;
  const lines = table?.rows.join("\n") ?? text;
  if (lines === undefined)
    return notice("Done", figures.writtenRows > 0 && `Stored ${counted(figures.writtenRows, "row")}.`);
  const rest =
    lines.length > LONGEST_TEXT && `\n… and ${counted(lines.length - LONGEST_TEXT, "more character")}`;
  return html("pre", { class: "text", tabindex: 0 }, lines.slice(0, LONGEST_TEXT), rest);
}

function figuresOf({ table, profile, figures }: Outcome): Child[] {
  const figure = (label: string, value: string, aside?: string): HTMLElement =>
    html("div", {}, html("dt", {}, label), html("dd", {}, value, aside && html("small", {}, ` ${aside}`)));
  const scans = profile?.scans ?? [];
  return [
    table &&
      figure(
        "Result",
        readableCount(table.rows.length) + (table.isCut ? "+" : ""),
        table.rows.length === 1 ? "row" : "rows",
      ),
    figure("Time", readableTime(figures.milliseconds)),
    figures.writtenRows > 0
      ? figure("Rows written", readableCount(figures.writtenRows))
      : figure("Rows read", readableCount(figures.readRows)),
    scans.length > 0 &&
      figure("Granules", readableCount(granulesOf(scans, READ)), `of ${readableCount(granulesOf(scans))}`),
    figure(
      "Requests",
      readableCount(figures.requests),
      figures.storeReadBytes > 0 ? `read ${readableBytes(figures.storeReadBytes)}` : undefined,
    ),
    figure("Estimated cost", readableCost(figures.cost), `on ${figures.platform}`),
  ];
}
