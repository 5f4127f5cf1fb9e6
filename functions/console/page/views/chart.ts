/** A chart of a result, with the controls that choose what it shows. */
import { choice, field, notice } from "../controls.ts";
import { html, show } from "../dom.ts";
import type { ResultTable } from "../session.ts";
import { plot } from "./plot.ts";
import { CHART_KINDS, type ChartChoice, chartData, firstChoice } from "./series.ts";
import { isNumeric } from "./values.ts";

export function chartView(table: ResultTable): HTMLElement {
  const first = firstChoice(table);
  if (!first) return notice("There is nothing to draw", "A chart needs rows, and a column of numbers.");
  let chosen = first;
  const canvas = html("div", { class: "canvas" });
  const legend = html("div", { class: "legend" });

  function draw(change: Partial<ChartChoice> = {}): void {
    chosen = { ...chosen, ...change };
    const data = chartData(table, chosen);
    const keys = data.series.map(({ name }, i) => html("span", { class: `key series-${i}` }, name));
    show(legend, ...keys, ...data.omissions.map((text) => html("span", { class: "warning" }, text)));
    show(canvas, ...plot(data, canvas.clientWidth, canvas.clientHeight));
  }

  const all = table.columns.map((_, i) => i);
  const numbers = all.filter((i) => isNumeric(table.columns[i].type));
  function columnChoice(
    label: string,
    role: "x" | "y" | "split",
    options: readonly (number | undefined)[],
    absent = "",
  ): HTMLElement {
    const names = options.map((i) => (i === undefined ? absent : table.columns[i].name));
    return field(
      label,
      choice(names, options.indexOf(chosen[role]), (i) => draw({ [role]: options[i] })),
      "inline-field",
    );
  }
  const controls = html(
    "div",
    { class: "chart-controls" },
    field(
      "Draw",
      choice(CHART_KINDS, CHART_KINDS.indexOf(chosen.kind), (i) => draw({ kind: CHART_KINDS[i] })),
      "inline-field",
    ),
    columnChoice("X", "x", all),
    columnChoice("Y", "y", [...numbers, undefined], "All numbers"),
    columnChoice("Split by", "split", [undefined, ...all], "Nothing"),
    legend,
  );
  new ResizeObserver(() => canvas.isConnected && draw()).observe(canvas);
  return html("div", { class: "chart" }, controls, canvas);
}
