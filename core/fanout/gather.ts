/**
 * Runs a fragment's tasks and streams their blocks in task order, so that answers do not depend on timing.
 *
 * A GROUP BY with many groups takes two rounds. The first splits its partial states into shares by key. The
 * second merges a share at a time, in tables small enough for the processor's cache, and does what follows too.
 */

import type { Blocks } from "../columns/block.ts";
import { checkLimits, type ExecContext } from "../exec/context.ts";
import { execute } from "../exec/execute.ts";
import { readPieces } from "../exec/spill/pieces.ts";
import { splitFileReads } from "../files/shares.ts";
import type { TaskRunner } from "../host.ts";
import { positions } from "../lists.ts";
import { splitByKey } from "../mergetree/key-ranges.ts";
import { splitReads } from "../mergetree/select.ts";
import { mapInputs } from "../plan/build.ts";
import type { AggregatePlan, FileReadPlan, GatherPlan, Piece, Plan, ReadPlan } from "../plan/plan.ts";
import { Dispatcher, type TaskResult } from "./dispatcher.ts";
import { sourceOf } from "./distribute.ts";
import { Outbox, type Shares, sharesBytes } from "./outbox.ts";
import { mergeTaskCount } from "./task-count.ts";

/** With fewer states than this from a task, merging them takes less time than a second round does. */
const SPLIT_BYTES = 1 << 20;
/** The coordinator would have to split small replies itself, so it waits for several times as much. */
const COORDINATOR_PATIENCE = 8;

export async function* gather(plan: GatherPlan, runner: TaskRunner, context: ExecContext): Blocks {
  checkLimits(context);
  const dispatcher = new Dispatcher(runner, context);
  try {
    if (plan.input.kind === "write") return yield* resultsOf([plan.input], dispatcher, context);
    const source = sourceOf(plan.input);
    const fragments =
      source.kind === "aggregate"
        ? mergeFragments(plan, source, await firstRound(source, dispatcher, context), runner, context)
        : scanFragments(plan, source, context);
    if (source.kind === "aggregate" && fragments.length === 1) return yield* execute(fragments[0], context);
    yield* resultsOf(fragments, dispatcher, context);
  } finally {
    await dispatcher.close();
  }
}

async function* resultsOf(fragments: readonly Plan[], dispatcher: Dispatcher, context: ExecContext): Blocks {
  for await (const result of dispatcher.run(fragments)) yield* blocksOf(result, context);
}

function blocksOf(result: TaskResult, context: ExecContext): Blocks {
  return "blocks" in result ? result.blocks : readPieces(result.shares.flat(), context);
}

function scanFragments(
  { input, tasks }: GatherPlan,
  read: ReadPlan | FileReadPlan,
  context: ExecContext,
): Plan[] {
  if (read.kind === "fileRead")
    return splitFileReads(read.source, read.reads, tasks).map((reads) =>
      replaced(input, read, { ...read, reads }),
    );
  const shares = read.final
    ? splitByKey(read, tasks, context)
    : splitReads(read.reads, tasks).map((reads) => ({ reads }));
  return shares.map((share) => replaced(input, read, { ...read, ...share, steps: [] }));
}

async function firstRound(
  merge: AggregatePlan,
  dispatcher: Dispatcher,
  context: ExecContext,
): Promise<Shares> {
  const scan = merge.input as GatherPlan;
  const fragments = scanFragments(scan, sourceOf(scan.input) as ReadPlan | FileReadPlan, context);
  const keys = merge.keys.length;
  const fromBytes = context.settings.min_bytes_per_task || SPLIT_BYTES;
  const splitting = { keys, fromBytes: COORDINATOR_PATIENCE * fromBytes };
  const outbox = new Outbox(
    { roomBytes: context.memoryBytes / 8, scratch: dispatcher.scratch, splitting },
    context,
  );
  try {
    for await (const result of dispatcher.run(fragments, { keys, fromBytes })) {
      if ("shares" in result && result.shares.length > 1) await outbox.addShares(result.shares);
      else for await (const block of blocksOf(result, context)) await outbox.add(block);
    }
    return outbox.shares;
  } finally {
    dispatcher.usedScratch ||= outbox.hasStored;
  }
}

function mergeFragments(
  { input }: GatherPlan,
  merge: AggregatePlan,
  shares: Shares,
  runner: TaskRunner,
  { settings }: ExecContext,
): Plan[] {
  const { fields, operator } = merge.input;
  const merging = (pieces: readonly Piece[]): Plan => ({
    ...merge,
    input: { kind: "pieces", fields, operator, pieces },
  });
  const merges = shares.filter((pieces) => pieces.length > 0).map(merging);
  const count = Math.max(1, Math.min(merges.length, mergeTaskCount(sharesBytes(shares), runner, settings)));
  const startOf = (task: number): number => Math.round((task * merges.length) / count);
  return positions(0, count).map((task) => {
    const inputs = merges.slice(startOf(task), startOf(task + 1));
    return replaced(input, merge, { kind: "union", fields: merge.fields, inputs });
  });
}

function replaced(plan: Plan, old: Plan, by: Plan): Plan {
  return plan === old ? by : mapInputs(plan, (input) => replaced(input, old, by));
}
