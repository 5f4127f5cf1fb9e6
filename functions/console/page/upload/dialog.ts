import { counted } from "../../../../core/readable.ts";
import { field, openDialog } from "../controls.ts";
import { assetUrl, type Child, html, show } from "../dom.ts";
import type { TableInfo } from "../schema.ts";
import type { Session } from "../session.ts";
import type { Order, Report } from "./messages.ts";

const tableNameOf = ({ name }: File): string => name.replace(/\..*/, "").replace(/[^\p{L}\d]+/gu, "_");

export function openUploadDialog(
  { account, database }: Session,
  tables: readonly TableInfo[],
  onChange: () => void,
): void {
  const files = html("input", { type: "file", multiple: true, required: true });
  const table = html("input", { required: true, list: "known-tables", autocomplete: "off" });
  const orderBy = html("input", { placeholder: "For a new table: the columns that you filter by most" });
  const flags = html("input", { placeholder: "--type zip=String --date-order dmy", autocapitalize: "none" });
  const inputs = html(
    "fieldset",
    {},
    field("CSV, TSV, JSON or Parquet files", files),
    field(`New or existing table in ${database}`, table),
    html("datalist", { id: "known-tables" }, ...tables.map(({ name }) => html("option", { value: name }))),
    field("Sort by", orderBy),
    field("Options, as for granary import", flags),
  );
  const submit = html("button", { class: "button primary" }, "Upload");
  const progress = new UploadProgress();
  let worker: Worker | undefined;

  function stop(): void {
    worker?.terminate();
    worker = undefined;
    inputs.disabled = submit.disabled = false;
    onChange();
  }
  function onReport(report: Report): void {
    progress.show(report);
    if (report.kind === "done" || report.kind === "failure") stop();
  }
  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    inputs.disabled = submit.disabled = true;
    progress.start();
    worker = new Worker(assetUrl("upload.js"), { type: "module" });
    worker.onmessage = ({ data }) => onReport(data);
    worker.onerror = () =>
      onReport({ kind: "failure", message: "The upload could not start. Reload the page." });
    const chosen = {
      table: table.value,
      orderBy: orderBy.value.trim(),
      flags: flags.value,
      files: [...(files.files ?? [])],
    };
    worker.postMessage({ account, database, ...chosen } satisfies Order);
  }

  files.addEventListener("change", () => {
    if (files.files?.[0]) table.value ||= tableNameOf(files.files[0]);
  });
  const footer = html("footer", {}, html("p", {}, "Every row is checked before any is stored."), submit);
  const dialog = openDialog(
    "Upload a file",
    html("form", { onsubmit }, inputs, ...progress.elements, footer),
  );
  dialog.addEventListener("close", () => worker && stop());
}

class UploadProgress {
  readonly #bar = html("progress", { "aria-label": "Progress", hidden: true });
  readonly #activity = html("p");
  readonly #notes = html("p", { class: "warning notes" });
  readonly #outcome = html("div", { role: "status", class: "outcome" });
  readonly elements = [this.#bar, this.#activity, this.#notes, this.#outcome];

  start(): void {
    show(this.#notes);
    show(this.#outcome);
    this.show({ kind: "progress", activity: "Starting", fraction: 0 });
  }

  show(report: Report): void {
    if (report.kind === "progress") {
      this.#bar.hidden = false;
      this.#bar.value = report.fraction;
      this.#activity.textContent = `${report.activity}. Closing this stops it, and the same upload goes on from there.`;
    } else if (report.kind === "done") {
      const { storedRows, skippedRows, created } = report;
      const skipped = `Skipped ${counted(skippedRows, "row")} that an earlier upload stored. To store a file twice, give a new --label.`;
      this.#end(
        html("h2", {}, `Stored ${counted(storedRows, "row")}${created ? " in a new table" : ""}`),
        skippedRows > 0 && html("p", {}, skipped),
        created && html("pre", { class: "value", tabindex: 0 }, created.join("\n")),
      );
    } else if (report.kind === "failure") this.#end(html("p", { class: "problem" }, report.message));
    else this.#notes.append(`${report.message}\n`);
  }

  #end(...outcome: Child[]): void {
    this.#bar.hidden = true;
    show(this.#activity);
    show(this.#outcome, ...outcome);
  }
}
