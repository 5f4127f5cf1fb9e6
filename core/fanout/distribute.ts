/**
 * Decides which pieces of a plan run as scan tasks.
 *
 * A task reads its share of a table, filters and projects it, and does as much of the next operator as
 * can be done on a share: partial aggregation, a top N, or a first DISTINCT. A scan that would only carry
 * all its rows back, or that is too small to repay a task, runs where it is.
 */
import type { FunctionContext } from "../builtins/declaration.ts";
import { bindCall } from "../exec/aggregate.ts";
import type { TaskRunner } from "../host.ts";
import { withSettings } from "../plan/context.ts";
import { type AggregatePlan, limit, mapInputs, type Plan, type ReadPlan } from "../plan/plan.ts";
import type { Settings } from "../settings/index.ts";

/** Bounds what one task holds and what a retry repeats. */
const MOST_TASK_BYTES = 64 << 20;
/** A task that returns rows gets less, since its whole reply is held until it is known to be complete. */
const MOST_ROW_TASK_BYTES = 8 << 20;

export function distribute(plan: Plan, runner: TaskRunner, context: FunctionContext): Plan {
  const gathered = (fragment: Plan, mostBytes = MOST_TASK_BYTES): Plan | undefined => {
    const tasks = taskCount(readUnder(fragment), mostBytes, runner, context.settings);
    return tasks > 1 ? { kind: "gather", input: fragment, fields: fragment.fields, tasks } : undefined;
  };
  if (isRowWise(plan)) return (isFiltered(plan) && gathered(plan, MOST_ROW_TASK_BYTES)) || plan;
  if ("input" in plan && isRowWise(plan.input)) {
    const share = shareOf(plan, context);
    const input = share && gathered(share);
    if (input) return plan.kind === "aggregate" ? { ...plan, input, stage: "merge" } : { ...plan, input };
    if (share) return plan;
  }
  const inner = plan.kind === "settings" ? withSettings(context, plan.changes) : context;
  return mapInputs(plan, (input) => distribute(input, runner, inner));
}

/** What each task does of an operator that the coordinator then finishes. */
function shareOf(plan: Plan, context: FunctionContext): Plan | undefined {
  switch (plan.kind) {
    case "aggregate":
      return partial(plan, context);
    case "sort":
      return plan.limit === undefined ? undefined : plan;
    case "distinct":
      return plan;
    case "limit":
      return isFiltered(plan.input) ? limit(plan.input, 0, plan.offset + plan.count) : undefined;
    default:
      return undefined;
  }
}

function partial(plan: AggregatePlan, context: FunctionContext): AggregatePlan {
  const keys = plan.fields.slice(0, plan.keys.length);
  const states = plan.calls.map((call, i) => ({
    name: plan.fields[keys.length + i].name,
    type: bindCall(call, context).stateType,
  }));
  return { ...plan, stage: "partial", fields: [...keys, ...states] };
}

/** Whether the plan is a read under operators that treat each row on its own. */
function isRowWise(plan: Plan): boolean {
  const passesRows = plan.kind === "project" || plan.kind === "filter" || plan.kind === "tally";
  return passesRows ? isRowWise(plan.input) : plan.kind === "read";
}

function isFiltered(plan: Plan): boolean {
  if (plan.kind === "read") return plan.scan.filter !== undefined;
  return plan.kind === "filter" || ("input" in plan && isFiltered(plan.input));
}

export function readUnder(fragment: Plan): ReadPlan {
  return "input" in fragment ? readUnder(fragment.input) : (fragment as ReadPlan);
}

export function widthOf(runner: TaskRunner, { max_threads }: Settings): number {
  return max_threads >= 1 ? Math.min(Math.floor(max_threads), runner.width) : runner.width;
}

function taskCount({ reads }: ReadPlan, mostBytes: number, runner: TaskRunner, settings: Settings): number {
  if (settings.max_threads === 1) return 1;
  const bytes = reads.reduce((total, read) => total + read.bytes, 0);
  const worthwhile = Math.floor(bytes / (settings.min_bytes_per_task || runner.minTaskBytes));
  return Math.min(worthwhile, Math.max(2, widthOf(runner, settings), Math.ceil(bytes / mostBytes)));
}
