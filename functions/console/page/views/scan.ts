/** A picture of each table that a query scanned: a strip for each part, and in it a cell for each granule. */
import {
  type PartReport,
  type ProfileReport,
  READ,
  type ScanReport,
} from "../../../../core/profile-report.ts";
import { counted, readableCount } from "../../../../core/readable.ts";
import { notice } from "../controls.ts";
import { html, styled } from "../dom.ts";

/** With more granules than this in the longest part, cells would be too narrow to tell apart. */
const MOST_CELLS = 200;

const REASONS: Readonly<Record<string, string>> = {
  MinMax: "the part's min and max",
  Partition: "the partition key",
  PrimaryKey: "the primary key",
  GranuleMinMax: "the granule's min and max",
};

const wordingOf = (fate: string): string =>
  fate === READ ? "Read" : `Skipped by ${REASONS[fate] ?? fate.replace("Skip", "index")}`;
const classOf = (fate: string): string => `fate-${fate.split(" ")[0].toLowerCase()}`;

function countOf(runs: PartReport["runs"], fate?: string): number {
  return runs.reduce((total, [each, count]) => total + (fate === undefined || each === fate ? count : 0), 0);
}

/** Those with one fate, or all of them. */
export function granulesOf(scans: readonly ScanReport[], fate?: string): number {
  return countOf(
    scans.flatMap(({ granules }) => granules),
    fate,
  );
}

export function scanView(profile: ProfileReport | undefined): HTMLElement {
  if (!profile?.scans.length)
    return notice(
      "No parts were scanned",
      "The statement read no MergeTree table, or was answered from what is known of its parts.",
    );
  const { scans, readRows } = profile;
  const chosenRows = scans.reduce((total, { rows }) => total + rows, 0);
  const early = `The query had its answer after ${readableCount(readRows)} of the ${counted(chosenRows, "row")} in the granules marked as read.`;
  return html(
    "div",
    { class: "scans", tabindex: 0 },
    readRows < chosenRows && html("p", { class: "warning" }, early),
    ...scans.map(scanPicture),
  );
}

function scanPicture({ table, parts, unlistedParts, granules }: ScanReport): HTMLElement {
  const longest = Math.max(1, ...parts.map(({ runs }) => countOf(runs)));
  const partsRead = parts.filter(({ runs }) => countOf(runs, READ) > 0).length;
  const summary = `${readableCount(countOf(granules, READ))} of ${counted(countOf(granules), "granule")}, in ${readableCount(partsRead)} of ${counted(parts.length, "part")}`;
  const keys = granules.map(([fate, count]) =>
    html("span", { class: `key ${classOf(fate)}` }, wordingOf(fate), html("b", {}, readableCount(count))),
  );
  return html(
    "section",
    {},
    html(
      "header",
      {},
      html("h2", {}, table),
      html("span", {}, summary),
      html("div", { class: "legend" }, ...keys),
    ),
    html("div", { class: "parts" }, ...parts.flatMap((part) => partPicture(part, longest))),
    unlistedParts > 0 && html("p", {}, `${counted(unlistedParts, "more part")} not drawn.`),
  );
}

function partPicture({ name, rows, runs }: PartReport, longest: number): HTMLElement[] {
  const [read, all] = [countOf(runs, READ), countOf(runs)];
  const pieces = runs.map(([fate, count]) =>
    styled(html("i", { class: classOf(fate), title: `${wordingOf(fate)}: ${counted(count, "granule")}` }), {
      "--granules": String(count),
    }),
  );
  const label = runs.map(([fate, count]) => `${wordingOf(fate)}: ${count}`).join(". ");
  const strip = html(
    "div",
    { class: longest <= MOST_CELLS ? "strip has-cells" : "strip", role: "img", "aria-label": label },
    ...pieces,
  );
  return [
    html("span", { class: "name", title: `${name}, ${counted(rows, "row")}` }, name),
    styled(strip, { width: `min(${(100 * all) / longest}%, ${all * 24}px)` }),
    html(
      "span",
      { class: read > 0 ? "count is-read" : "count" },
      `${readableCount(read)} / ${readableCount(all)}`,
    ),
  ];
}
