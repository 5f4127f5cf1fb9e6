/**
 * For a top N of wide rows, finds the winners by reading only the sort keys, and the other columns afterwards.
 *
 * The second read repeats the whole top N on the granules that hold a winner. Those have every winner, in the
 * same order, so it gives the same rows.
 */

import { dependsOnOtherRows } from "../builtins/call.ts";
import { columnsUsed } from "../builtins/expr.ts";
import type { Field } from "../columns/types.ts";
import { sum } from "../lists.ts";
import { PART_OFFSET, virtualColumns } from "../mergetree/virtual-columns.ts";
import type { Settings } from "../settings/index.ts";
import { evaluatedBy, evaluatedUpTo, inputsOf, keepFields, mapInputs, overTable, readsOf } from "./build.ts";
import type { Plan, SortPlan } from "./plan.ts";

/** The second read is not cut into tasks, so it has to stay small. */
const MOST_WINNERS = 100;
const LEAST_GRANULES_PER_WINNER = 4;
/** The keys and the filter's columns must be less than this share of the bytes. */
const LARGEST_KEY_SHARE = 0.7;

/** `whole` is the sort after pruning. It is returned as it is unless two reads are clearly cheaper. */
export async function withLateRead(
  sort: SortPlan,
  whole: Plan,
  prune: (plan: Plan) => Promise<Plan>,
  settings: Settings,
): Promise<Plan> {
  const { limit = Infinity } = sort;
  const isAllowed =
    settings.query_plan_enable_optimizations && settings.query_plan_optimize_lazy_materialization;
  const finder = isAllowed && limit <= MOST_WINNERS ? finderOf(sort) : undefined;
  if (!finder) return whole;
  const { reads } = readsOf(whole)[0];
  if (sum(reads.map(({ sizes }) => sizes.length)) < LEAST_GRANULES_PER_WINNER * limit) return whole;
  // Some rows are read twice, which must not take a query past a limit that one read would keep.
  if (2 * sum(reads.map(({ rows }) => rows)) > (settings.max_rows_to_read || Infinity)) return whole;
  const input = await prune(finder);
  if (bytesUnder(input) >= LARGEST_KEY_SHARE * bytesUnder(whole)) return whole;
  return { kind: "lateRead", fields: whole.fields, input, whole: withoutTally(whole) };
}

/** The same top N, giving the part and the offset of each row. */
function finderOf(sort: SortPlan): Plan | undefined {
  const found = overTable(sort.input, evaluatedBy(sort));
  if (!found || found.table.final || found.table.first) return undefined;
  const { table, exprs } = found;
  const conditions = table.filter ? [table.filter] : [];
  // A part that lacks a column computes its default anew for each read.
  const deciding = columnsUsed([...exprs, ...conditions]);
  const defaults = table.layout.columns.flatMap(
    (column) => (deciding.has(column.name) && column.default) || [],
  );
  if ([...evaluatedUpTo(sort), ...conditions, ...defaults].some(dependsOnOtherRows)) return undefined;
  const place = virtualColumns(table.layout).filter(({ name }) => name === "_part" || name === PART_OFFSET);
  const used = columnsUsed(exprs);
  for (const { name } of place) used.delete(name);
  const fields = [...place, ...table.fields.filter(({ name }) => used.has(name))];
  if (place.length < 2 || table.fields.every(isAmong(fields))) return undefined;
  const narrow: Plan = { ...table, fields };
  const input: Plan = hasTally(sort) ? { kind: "tally", isExact: false, fields, input: narrow } : narrow;
  const keys = sort.keys.map((key, i) => ({ ...key, expr: exprs[i] }));
  return keepFields({ ...sort, keys, fields, input }, place);
}

const isAmong =
  (fields: readonly Field[]) =>
  (field: Field): boolean =>
    fields.some(({ name }) => name === field.name);

const bytesUnder = (plan: Plan): number => sum(readsOf(plan)[0].reads.map(({ bytes }) => bytes));
const hasTally = (plan: Plan): boolean => plan.kind === "tally" || inputsOf(plan).some(hasTally);

function withoutTally(plan: Plan): Plan {
  return plan.kind === "tally" ? withoutTally(plan.input) : mapInputs(plan, withoutTally);
}
