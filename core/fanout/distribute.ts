/**
 * Decides which pieces of a plan run as scan tasks.
 *
 * A task reads its share of a table, treats each row on its own (a join with a small table included), and
 * does as much of the next operator as can be done on a share: partial aggregation, a top N, or a first
 * DISTINCT. A scan that would only carry all its rows back, or that is too small to repay a task, runs
 * where it is. The merge of partial states is a source for a second round of tasks, in the same way.
 */

import { isSequential } from "../builtins/call.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { canBeSplit } from "../files/shares.ts";
import type { TaskRunner } from "../host.ts";
import { hasKeyRanges } from "../mergetree/key-ranges.ts";
import { evaluatedBy, givingStates, limit, mapInputs, remembersMatches } from "../plan/build.ts";
import { contextUnder } from "../plan/context.ts";
import type { AggregatePlan, FileReadPlan, Plan, ReadPlan } from "../plan/plan.ts";
import type { Settings } from "../settings/index.ts";
import { scanTaskCount, widthOf } from "./task-count.ts";

/** Bounds what one task holds and what a retry repeats. */
const MOST_TASK_BYTES = 64 << 20;
/** A task that returns rows gets less, since its whole reply is held until it is known to be complete. */
const MOST_ROW_TASK_BYTES = 8 << 20;

type Source = ReadPlan | FileReadPlan | AggregatePlan;

/** One round of tasks: the sources that it can split, and how many tasks a fragment gets. */
interface Round {
  isSource(plan: Plan): boolean;
  /** Whether tasks are worth having when all that they do is return rows. */
  repaysRows(fragment: Plan): boolean;
  taskCount(source: Source, mostBytes: number, settings: Settings): number;
}

export function distribute(plan: Plan, runner: TaskRunner, context: FunctionContext): Plan {
  const scans: Round = {
    isSource: isSplittableRead,
    repaysRows: isFiltered,
    taskCount: (read, most, settings) =>
      scanTaskCount(read as ReadPlan | FileReadPlan, most, runner, settings),
  };
  // How many merge tasks are needed is known only once the states are there.
  const merges: Round = {
    isSource: isMerge,
    repaysRows: () => true,
    taskCount: (_merge, _most, settings) =>
      settings.max_rows_to_group_by > 0 ? 1 : widthOf(runner, settings),
  };
  return cut(cut(plan, scans, context), merges, context);
}

function cut(plan: Plan, round: Round, context: FunctionContext): Plan {
  const gathered = (fragment: Plan, mostBytes = MOST_TASK_BYTES): Plan | undefined => {
    const tasks = round.taskCount(sourceOf(fragment), mostBytes, context.settings);
    return tasks > 1 ? { kind: "gather", input: fragment, fields: fragment.fields, tasks } : undefined;
  };
  if (needsEveryRow(plan, round)) return plan;
  if (isRowWise(plan, round)) return (round.repaysRows(plan) && gathered(plan, MOST_ROW_TASK_BYTES)) || plan;
  if ("input" in plan && isRowWise(plan.input, round)) {
    const share = shareOf(plan, round, context);
    const input = share && gathered(share);
    if (share && !input) return plan;
    if (input && plan.kind !== "aggregate") return { ...plan, input };
    if (input && plan.kind === "aggregate")
      return plan.gives === "partial states" ? input : { ...plan, input, takes: "states" };
  }
  const inner = contextUnder(plan, context);
  return mapInputs(plan, (input) => cut(input, round, inner));
}

/** What each task does of an operator that the coordinator then finishes. */
function shareOf(plan: Plan, round: Round, context: FunctionContext): Plan | undefined {
  switch (plan.kind) {
    case "aggregate":
      return givingStates(plan, "partial states", context);
    case "sort":
      return plan.limit === undefined ? undefined : plan;
    case "distinct":
      return { ...plan, isPartial: true };
    case "limit":
      return round.repaysRows(plan.input) && !plan.ties
        ? limit(plan.input, 0, plan.offset + plan.count)
        : undefined;
    default:
      return undefined;
  }
}

/** Whether a scan feeds, row by row, a function that must see all of its rows in order. */
function needsEveryRow(plan: Plan, round: Round): boolean {
  if (!("input" in plan && isRowWise(plan.input, round))) return false;
  return evaluatedBy(plan).some(isSequential) || needsEveryRow(plan.input, round);
}

/** Whether the plan is a source under operators that treat each row on its own. */
function isRowWise(plan: Plan, round: Round): boolean {
  switch (plan.kind) {
    case "project":
    case "filter":
    case "unnest":
      return isRowWise(plan.input, round);
    case "tally":
      return !plan.isExact && isRowWise(plan.input, round);
    case "join":
      return plan.right.kind === "blocks" && !remembersMatches(plan) && isRowWise(plan.input, round);
    default:
      return round.isSource(plan);
  }
}

function isSplittableRead(plan: Plan): boolean {
  if (plan.kind === "fileRead") return canBeSplit(plan.source, plan.reads);
  return plan.kind === "read" && !plan.first && (!plan.final || hasKeyRanges(plan.scan.layout));
}

function isFiltered(plan: Plan): boolean {
  if (plan.kind === "read") return plan.scan.filter !== undefined;
  if (plan.kind === "fileRead") return plan.filter !== undefined;
  return plan.kind === "filter" || ("input" in plan && isFiltered(plan.input));
}

/** What lies at the bottom of a fragment. */
export function sourceOf(fragment: Plan): Source {
  return isMerge(fragment) || !("input" in fragment) ? (fragment as Source) : sourceOf(fragment.input);
}

/** Whether the plan merges the partial states of tasks, in a way that can be split by key. */
function isMerge(plan: Plan): boolean {
  return (
    plan.kind === "aggregate" &&
    plan.takes === "states" &&
    plan.gives === "results" &&
    plan.keys.length > 0 &&
    plan.input.kind === "gather" &&
    !isMerge(sourceOf(plan.input.input))
  );
}
