/** The operators of a query, with what each of them took. */
import type { OperatorReport, ProfileReport } from "../../../../core/profile-report.ts";
import {
  counted,
  readableBytes,
  readableCost,
  readableCount,
  readableTime,
} from "../../../../core/readable.ts";
import { html, styled } from "../dom.ts";

const HEADINGS = ["Operator", "Own time", "Rows out", "Bytes out", "Requests", "Cost of 1M runs"];

type Line = readonly [operator: OperatorReport, depth: number];

function linesOf(operator: OperatorReport, depth: number): Line[] {
  return [[operator, depth], ...operator.inputs.flatMap((input) => linesOf(input, depth + 1))];
}

export function planView(profile: ProfileReport): HTMLElement {
  const subqueries = profile.subqueries.map((plan) => ({ ...plan, title: `Subquery: ${plan.title}` }));
  const lines = [profile.plan, ...subqueries].flatMap((plan) => linesOf(plan, 0));
  const slowest = Math.max(1, ...lines.map(([{ milliseconds }]) => milliseconds));
  const remarks = [
    `Planning took ${readableTime(profile.planningMilliseconds)}.`,
    profile.remoteTasks > 0 &&
      `Figures under a Gather are sums over its tasks: ${counted(profile.remoteTasks, "scan task")} ran.`,
    `A million such queries would cost about ${readableCost(profile.cost * 1e6)} at list prices.`,
  ];
  const table = html(
    "table",
    {},
    html("thead", {}, html("tr", {}, ...HEADINGS.map((heading) => html("th", { scope: "col" }, heading)))),
    html("tbody", {}, ...lines.map((line) => operatorRow(line, slowest))),
  );
  return html("div", { class: "plan", tabindex: 0 }, table, html("p", {}, remarks.filter(Boolean).join(" ")));
}

function operatorRow([operator, depth]: Line, slowest: number): HTMLElement {
  const { title, details, milliseconds, rows, bytes, storeReads, storeWrites, storeLists, cost } = operator;
  const [, name = title, about] = /^(.*?) \((.*)\)$/s.exec(title) ?? [];
  // The Scan tab draws what the indexes did.
  const notes = [about, ...details.filter((line) => !/^( |Indexes:)/.test(line))].filter(Boolean);
  const heading = html(
    "th",
    { scope: "row" },
    html("b", {}, name),
    ...notes.map((note) => html("small", {}, note)),
  );
  const meter = styled(html("i", { class: "meter" }), { "--share": String(milliseconds / slowest) });
  const figures = [
    readableCount(rows),
    readableBytes(bytes),
    readableCount(storeReads + storeWrites + storeLists),
    readableCost(cost * 1e6),
  ];
  return html(
    "tr",
    {},
    styled(heading, { "--depth": String(depth) }),
    html("td", {}, readableTime(milliseconds), meter),
    ...figures.map((figure) => html("td", {}, figure)),
  );
}
