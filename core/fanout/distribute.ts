/**
 * Decides which pieces of a plan run as scan tasks.
 *
 * A task reads its share of a table, treats each row on its own (a join with a small table included), and
 * does as much of the next operator as can be done on a share: partial aggregation, a top N, or a first
 * DISTINCT. A scan that would only carry all its rows back, or that is too small to repay a task, runs
 * where it is.
 */

import { isSequential } from "../builtins/call.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { fail } from "../errors.ts";
import { bytesToRead, canBeSplit } from "../files/shares.ts";
import type { TaskRunner } from "../host.ts";
import { hasKeyRanges } from "../mergetree/key-ranges.ts";
import { sum } from "../mergetree/lists.ts";

import { evaluatedBy, givingStates, limit, mapInputs, remembersMatches } from "../plan/build.ts";

import { withSettings } from "../plan/context.ts";
import type { FileReadPlan, Plan, ReadPlan } from "../plan/plan.ts";
import type { Settings } from "../settings/index.ts";

/** Bounds what one task holds and what a retry repeats. */
const MOST_TASK_BYTES = 64 << 20;
/** A task that returns rows gets less, since its whole reply is held until it is known to be complete. */
const MOST_ROW_TASK_BYTES = 8 << 20;
/** What one more busy thread adds to a process. */
const THREAD_BYTES = 128 << 20;

export function distribute(plan: Plan, runner: TaskRunner, context: FunctionContext): Plan {
  const gathered = (fragment: Plan, mostBytes = MOST_TASK_BYTES): Plan | undefined => {
    const tasks = taskCount(readUnder(fragment), mostBytes, runner, context.settings);
    return tasks > 1 ? { kind: "gather", input: fragment, fields: fragment.fields, tasks } : undefined;
  };
  if (needsEveryRow(plan)) return plan;
  if (isRowWise(plan)) return (isFiltered(plan) && gathered(plan, MOST_ROW_TASK_BYTES)) || plan;
  if ("input" in plan && isRowWise(plan.input)) {
    const share = shareOf(plan, context);
    const input = share && gathered(share);
    if (share && !input) return plan;
    if (input && plan.kind !== "aggregate") return { ...plan, input };
    if (input && plan.kind === "aggregate")
      return plan.gives === "partial states" ? input : { ...plan, input, takes: "states" };
  }
  const inner = plan.kind === "settings" ? withSettings(context, plan.changes) : context;
  return mapInputs(plan, (input) => distribute(input, runner, inner));
}

/** What each task does of an operator that the coordinator then finishes. */
function shareOf(plan: Plan, context: FunctionContext): Plan | undefined {
  switch (plan.kind) {
    case "aggregate":
      return givingStates(plan, "partial states", context);
    case "sort":
      return plan.limit === undefined ? undefined : plan;
    case "distinct":
      return { ...plan, isPartial: true };
    case "limit":
      return isFiltered(plan.input) && !plan.ties
        ? limit(plan.input, 0, plan.offset + plan.count)
        : undefined;
    default:
      return undefined;
  }
}

/** Whether a scan feeds, row by row, a function that must see all of its rows in order. */
function needsEveryRow(plan: Plan): boolean {
  if (!("input" in plan && isRowWise(plan.input))) return false;
  return evaluatedBy(plan).some(isSequential) || needsEveryRow(plan.input);
}

/** Whether the plan is a read under operators that treat each row on its own. */
function isRowWise(plan: Plan): boolean {
  switch (plan.kind) {
    case "read":
      return !plan.first && (!plan.final || hasKeyRanges(plan.scan.layout));
    case "fileRead":
      return canBeSplit(plan.source, plan.reads);
    case "project":
    case "filter":
    case "unnest":
      return isRowWise(plan.input);
    case "tally":
      return !plan.isExact && isRowWise(plan.input);
    case "join":
      return plan.right.kind === "blocks" && !remembersMatches(plan) && isRowWise(plan.input);
    default:
      return false;
  }
}

function isFiltered(plan: Plan): boolean {
  if (plan.kind === "read") return plan.scan.filter !== undefined;
  if (plan.kind === "fileRead") return plan.filter !== undefined;
  return plan.kind === "filter" || ("input" in plan && isFiltered(plan.input));
}

export function readUnder(fragment: Plan): ReadPlan | FileReadPlan {
  return "input" in fragment ? readUnder(fragment.input) : (fragment as ReadPlan | FileReadPlan);
}

export function widthOf(runner: TaskRunner, settings: Settings): number {
  return Math.min(runner.width, mostAtOnce(runner, settings));
}

function mostAtOnce({ sharesMemory }: TaskRunner, { max_threads, max_memory_usage }: Settings): number {
  const affordable = sharesMemory && max_memory_usage > 0 ? max_memory_usage / THREAD_BYTES : Infinity;
  return Math.max(1, Math.floor(Math.min(affordable, max_threads >= 1 ? max_threads : Infinity)));
}

function taskCount(
  read: ReadPlan | FileReadPlan,
  mostBytes: number,
  runner: TaskRunner,
  settings: Settings,
): number {
  if (mostAtOnce(runner, settings) === 1) return 1;
  const bytes = read.kind === "read" ? sum(read.reads.map((each) => each.bytes)) : bytesToRead(read.reads);
  const worthwhile = Math.floor(bytes / (settings.min_bytes_per_task || runner.minTaskBytes));
  const needed = Math.ceil(bytes / mostBytes);
  const allowed = Math.floor(settings.max_tasks_per_query) || Infinity;
  if (needed > allowed)
    fail(
      "LIMIT_EXCEEDED",
      `A scan needs ${needed} tasks, which is more than max_tasks_per_query, ${allowed}`,
    );
  return Math.min(worthwhile, allowed, Math.max(2, widthOf(runner, settings), needed));
}
