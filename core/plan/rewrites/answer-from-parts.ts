/**
 * Answers `count()`, and `min` and `max` of integers and dates, from what the snapshot knows of the parts.
 * With a filter, every part must be known to pass it wholly or not at all.
 */

import { callExpr } from "../../builtins/call.ts";
import type { Expr } from "../../builtins/expr.ts";
import type { Part } from "../../catalog/part.ts";
import { tableTotals } from "../../catalog/table-parts.ts";
import { isNullable, isTemporal } from "../../columns/types.ts";
import { compareValues, type Value } from "../../columns/value.ts";
import { sum } from "../../lists.ts";
import { HAS_VALUES, SINGLE } from "../../mergetree/bounds.ts";
import { partsThatMayMatch } from "../../mergetree/select-parts.ts";
import type { TableLayout } from "../../mergetree/table.ts";
import { countsEveryRow, inputsOf, overTable, withInputs } from "../build.ts";
import { contextUnder, type PlanContext } from "../context.ts";
import type { AggregatePlan, Plan, TablePlan } from "../plan.ts";
import { partsToPrune } from "../prune-tables.ts";

/** Undefined if a part does not tell. */
type Answer = (parts: readonly Part[]) => Value | undefined;

export async function answerFromParts(plan: Plan, context: PlanContext): Promise<Plan> {
  const row = plan.kind === "aggregate" ? await answersOf(plan, context) : undefined;
  if (row) return { kind: "values", fields: plan.fields, rows: [row] };
  const inner = contextUnder(plan, context);
  return withInputs(plan, await Promise.all(inputsOf(plan).map((input) => answerFromParts(input, inner))));
}

async function answersOf(plan: AggregatePlan, context: PlanContext): Promise<Value[] | undefined> {
  const { keys, calls, input, takes, gives } = plan;
  const table =
    keys.length === 0 && takes === "rows" && gives === "results" ? overTable(input, [])?.table : undefined;
  if (!table || table.final || !isAllowed(table, context)) return undefined;
  const answers = calls.map(({ name, args }) =>
    answerTo(name, overTable(input, args)?.exprs ?? [], table.layout),
  );
  if (!answers.every((answer) => answer !== undefined)) return undefined;

  // An aggregate of no rows is left to the operator, which knows the settings that decide it.
  if (!table.filter && answers.every((answer) => answer === countRows)) {
    const { rows } = tableTotals(table.table);
    return rows > 0 ? calls.map(() => BigInt(rows)) : undefined;
  }
  const parts = await passingParts(table, context);
  const row = parts?.length ? answers.map((answer) => answer(parts)) : undefined;
  return row?.every((value) => value !== undefined) ? row : undefined;
}

/** Settings that judge how a filter is used need the scan. */
function isAllowed({ filter, layout }: TablePlan, { settings }: PlanContext): boolean {
  const isForced =
    settings.force_primary_key || settings.force_index_by_date || settings.force_data_skipping_indices;
  const isLimited = settings.max_partitions_to_read > 0 || (layout.maxPartitionsToRead ?? 0) > 0;
  return settings.optimize_trivial_count_query && !isForced && !(filter && isLimited);
}

const countRows: Answer = (parts) => BigInt(sum(parts.map(({ rows }) => rows)));

function answerTo(name: string, args: readonly Expr[], layout: TableLayout): Answer | undefined {
  const aggregate = name.toLowerCase();
  if (countsEveryRow({ name, args })) return countRows;
  const column = layout.columns.find((each) => args[0]?.kind === "column" && each.name === args[0].name);
  if (!column || !(column.type.kind === "Integer" || isTemporal(column.type))) return undefined;
  if (aggregate !== "min" && aggregate !== "max") return undefined;
  return (parts) => {
    const ends = parts.map(({ columns }) => {
      const [, , flags = 0, low, high] = columns.find(([id]) => id === column.id) ?? [];
      return (flags & ~SINGLE) !== HAS_VALUES ? undefined : aggregate === "min" ? low : high;
    });
    return ends.every((end) => end !== undefined)
      ? ends.sort(compareValues).at(aggregate === "min" ? 0 : -1)
      : undefined;
  };
}

/** Undefined if the filter may cut through a part. */
async function passingParts(plan: TablePlan, context: PlanContext): Promise<Part[] | undefined> {
  const { layout, filter } = plan;
  // A row for which the filter is NULL passes neither it nor its negation.
  if (filter && isNullable(filter.type)) return undefined;
  const all = await partsToPrune(plan, context);
  if (!filter) return all;
  const passing = partsThatMayMatch(all, layout, filter, context);
  const cut = partsThatMayMatch(passing, layout, callExpr("not", [filter], context), context);
  return cut.length === 0 ? passing : undefined;
}
