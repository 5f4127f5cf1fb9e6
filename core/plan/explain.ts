/** A plan as indented lines of text. */

import { describe } from "../builtins/describe.ts";
import type { Expr } from "../builtins/expr.ts";
import { withoutSecrets } from "../files/arguments.ts";
import { sum } from "../lists.ts";
import type { IndexStep } from "../mergetree/select.ts";
import { inputsOf } from "./build.ts";
import { displayName } from "./context.ts";
import type { FileReadPlan, Plan, ReadPlan, SortExpr } from "./plan.ts";

export function explainPlan(plan: Plan): string[] {
  const inputs = inputsOf(plan).flatMap(explainPlan);
  return isWorthShowing(plan) ? [headline(plan), ...indent([...ownDetails(plan), ...inputs])] : inputs;
}

/** A projection that only renames or drops columns does no work. */
export function isWorthShowing(plan: Plan): boolean {
  return plan.kind === "project" ? plan.exprs.some(({ kind }) => kind !== "column") : plan.kind !== "tally";
}

export function ownDetails(plan: Plan): string[] {
  if (plan.kind === "read") return readDetails(plan);
  if (plan.kind === "remote") return [withoutSecrets(plan.sql)];
  return plan.kind === "fileRead" ? fileDetails(plan) : [];
}

export function headline(plan: Plan): string {
  switch (plan.kind) {
    case "table":
      return `ReadFromMergeTree (${plan.title})`;
    case "read":
      return `ReadFromMergeTree (${plan.scan.layout.projectionName ?? plan.title})`;
    case "fileRead":
      return `ReadFromFiles (${plan.title})`;
    case "values":
      return `ReadFromValues (${plan.rows.length} rows)`;
    case "tableFunction":
      return `ReadFromTableFunction (${plan.name})`;
    case "project":
      return `Expression (${showAll(plan.exprs)})`;
    case "filter":
      return `Filter (${show(plan.condition)})`;
    case "aggregate": {
      const calls = plan.calls.map(({ name, args }) => `${name}(${showAll(args)})`).join(", ");
      const title = `${plan.gives === "partial states" ? "Partial" : ""}${plan.takes === "rows" ? "Aggregating" : "MergingAggregated"}`;
      return `${title} (keys: ${showAll(plan.keys) || "none"}; aggregates: ${calls || "none"})`;
    }
    case "join":
      return `Join (${plan.strictness} ${plan.side}; keys: ${showAll(plan.keys.map(({ left }) => left)) || "none"})`;
    case "blocks":
      return `ReadFromMemory (${sum(plan.blocks.map(({ rows }) => rows))} rows)`;
    case "stream":
      return "ReadFromStream";
    case "distinct":
      return `Distinct (${showAll(plan.keys)})`;
    case "sort":
      return `Sorting (${plan.keys.map(showSortKey).join(", ")}${plan.limit === undefined ? "" : `; top ${plan.limit}`})`;
    case "limit":
      return `Limit (${plan.count === Infinity ? "all" : plan.count} from ${plan.offset})`;
    case "remote":
      return `ReadFromRemote (${plan.title}; shards: ${plan.shards.map(({ number }) => number).join(", ") || "none"})`;
    case "lateRead":
      return "LazilyRead (the other columns, from the granules of those rows)";
    case "gather":
      return `Gather (${plan.tasks} tasks)`;
    default:
      return plan.kind[0].toUpperCase() + plan.kind.slice(1);
  }
}

function readDetails({ title, scan, steps, first, final }: ReadPlan): string[] {
  return [
    ...(scan.layout.projectionName === undefined ? [] : [`Projection of ${title}`]),
    `Columns: ${scan.columns.map(({ name }) => name).join(", ") || "none"}`,
    ...(scan.filter ? [`Filter: ${show(scan.filter)}`] : []),
    ...(first ? [`Only the ${first.fromEnd ? "last" : "first"} ${first.count} rows of each part`] : []),
    ...(final ? ["FINAL: 1"] : []),
    "Indexes:",
    ...indent(steps.flatMap(stepDetails)),
  ];
}

function fileDetails({ fields, filter, steps }: FileReadPlan): string[] {
  return [
    `Columns: ${fields.map(({ name }) => name).join(", ") || "none"}`,
    ...(filter ? [`Filter: ${show(filter)}`] : []),
    "Indexes:",
    ...indent(steps.flatMap(({ name, kept, of }) => [name, `  Files: ${kept}/${of}`])),
  ];
}

function stepDetails({ index, skip, keys, used, parts, granules }: IndexStep): string[] {
  const lines = [`Parts: ${parts.join("/")}`, `Granules: ${granules.join("/")}`];
  const names = skip ? [`Name: ${skip.name}`, `Description: ${skip.description}`] : [];
  return [
    index,
    ...indent([...names, ...(used ? ["Keys:", ...indent(keys)] : ["Condition: true"]), ...lines]),
  ];
}

export const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const showAll = (exprs: readonly Expr[]): string => exprs.map(show).join(", ");
const showSortKey = ({ expr, descending }: SortExpr): string =>
  `${show(expr)} ${descending ? "DESC" : "ASC"}`;

const show = (expr: Expr): string => describe(expr, displayName);
