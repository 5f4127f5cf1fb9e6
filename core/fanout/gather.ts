/**
 * Runs a fragment's tasks and streams their blocks in task order, so that answers do not depend on timing.
 *
 * Invariant: exactly one complete result of each task is passed on. No block of a reply is used before the
 * whole reply has arrived, so a failed attempt leaves no trace and can simply be repeated.
 */

import { TEMPORARY_PREFIX } from "../catalog/keys.ts";
import type { Blocks } from "../columns/block.ts";
import type { ErrorName } from "../error-codes.ts";
import { QueryError } from "../errors.ts";
import { checkLimits, type ExecContext } from "../exec/context.ts";
import { execute } from "../exec/execute.ts";
import { splitFileReads } from "../files/shares.ts";
import type { TaskRunner } from "../host.ts";
import { splitByKey } from "../mergetree/key-ranges.ts";
import { splitReads } from "../mergetree/select.ts";
import { mapInputs } from "../plan/build.ts";
import type { GatherPlan, Plan } from "../plan/plan.ts";
import { backOff, randomId } from "../runtime.ts";
import { hedged } from "../store/hedged.ts";
import { addStoreUsage } from "../store/metered-store.ts";
import { type SharedDictionary, shareDictionaries } from "./dictionaries.ts";
import { readUnder, widthOf } from "./distribute.ts";
import { blocksOfReply, decodeReply, type Reply } from "./reply.ts";
import { encodeTask, encodeTaskPointer } from "./task.ts";

const ATTEMPTS = 3;
const LEAST_PATIENCE_MILLISECONDS = 1000;

/** Failures of the place where a task ran, as opposed to those of the query itself. */
const WORTH_RETRYING: readonly ErrorName[] = [
  "S3_ERROR",
  "NETWORK_ERROR",
  "UNKNOWN_FORMAT_VERSION",
  "UNKNOWN_EXCEPTION",
];

export async function* gather(plan: GatherPlan, runner: TaskRunner, context: ExecContext): Blocks {
  checkLimits(context);
  const fragments = sharesOf(plan, context).map((share) => withShare(plan.input, share));
  const dispatcher = new Dispatcher(runner, context);
  const width = widthOf(runner, context.settings);
  const underWay: Promise<Blocks>[] = [];
  try {
    while (fragments.length > 0 || underWay.length > 0) {
      underWay.push(
        ...fragments.splice(0, width - underWay.length).map((fragment) => dispatcher.start(fragment)),
      );
      yield* await (underWay.shift() as Promise<Blocks>);
      checkLimits(context);
    }
  } finally {
    await dispatcher.close();
  }
}

function sharesOf(plan: GatherPlan, context: ExecContext): Plan[] {
  const read = readUnder(plan);
  if (read.kind === "fileRead")
    return splitFileReads(read.source, read.reads, plan.tasks).map((reads) => ({ ...read, reads }));
  const shares = read.final
    ? splitByKey(read, plan.tasks, context)
    : splitReads(read.reads, plan.tasks).map((reads) => ({ reads }));
  return shares.map((share) => ({ ...read, ...share, steps: [] }));
}

function withShare(fragment: Plan, share: Plan): Plan {
  if (fragment.kind === share.kind) return share;
  return mapInputs(fragment, (input) => withShare(input, share));
}

class Dispatcher {
  readonly #runner: TaskRunner;
  readonly #context: ExecContext;
  readonly #scratch: string;
  readonly #stop = new AbortController();
  readonly #onCancel = (): void => this.#stop.abort();
  #usedScratch = false;
  /** Attempts that failed or were abandoned may have written to the scratch folder too. */
  #unanswered = 0;
  #slowest?: number;
  #dictionaries?: Promise<SharedDictionary[]>;

  constructor(runner: TaskRunner, context: ExecContext) {
    this.#runner = runner;
    this.#context = context;
    this.#scratch = `${TEMPORARY_PREFIX}${randomId(context.random)}/`;
    context.signal.addEventListener("abort", this.#onCancel);
  }

  start(fragment: Plan): Promise<Blocks> {
    const result = this.#run(fragment);
    // The failure is met when this task's turn comes, and that may be never.
    result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    const { cleaner } = this.#context;
    this.#context.signal.removeEventListener("abort", this.#onCancel);
    this.#stop.abort();
    if (!this.#usedScratch && this.#unanswered === 0) return;
    // Leftovers cost a little storage, which is no reason to fail a query.
    await cleaner
      .list({ prefix: this.#scratch })
      .then((objects) => cleaner.delete(objects.map(({ key }) => key)))
      .catch(() => undefined);
  }

  async #run(fragment: Plan): Promise<Blocks> {
    for (let attempt = 0; attempt < ATTEMPTS && this.#maySend(); attempt++) {
      if (attempt > 0) await backOff(this.#context, attempt);
      const reply = await hedged(
        () => this.#send(fragment),
        () => this.#patience(),
        this.#context.clock,
      ).catch(() => undefined);
      const blocks = reply && this.#accept(reply);
      if (blocks) return blocks;
      this.#usedScratch = true;
    }
    // When no task can be had (a spent concurrency quota, say), the query is slower but still whole.
    return execute(fragment, this.#context);
  }

  #maySend(): boolean {
    const { progress, settings } = this.#context;
    return !this.#stop.signal.aborted && progress.sentTasks < (settings.max_tasks_per_query || Infinity);
  }

  async #send(plan: Plan): Promise<Reply> {
    const { settings, database, queryId, startedAt, store, random, clock } = this.#context;
    this.#context.progress.sentTasks++;
    const { maxPayloadBytes } = this.#runner;
    const scratch = this.#scratch;
    this.#dictionaries ??= shareDictionaries(plan, this.#context);
    let task = encodeTask({
      plan,
      dictionaries: await this.#dictionaries,
      settings,
      database,
      queryId,
      startedAt,
      scratch,
      maxReplyBytes: maxPayloadBytes,
    });
    if (task.length > maxPayloadBytes) {
      const key = scratch + randomId(random);
      this.#usedScratch = true;
      await store.put(key, task);
      task = encodeTaskPointer(key);
    }
    const sentAt = clock.now();
    this.#unanswered++;
    const reply = decodeReply(await this.#runner.run(task, this.#stop.signal));
    this.#unanswered--;
    this.#slowest = Math.max(this.#slowest ?? 0, clock.now() - sentAt);
    // The answer uses one reply of each task, but all of them are paid for.
    this.#context.progress.taskMilliseconds += clock.now() - sentAt;
    if ("progress" in reply.outcome) addStoreUsage(this.#context.progress, reply.outcome.progress);
    return reply;
  }

  /** Tasks are of similar size, so one that takes much longer than any that has ended is probably stuck. */
  #patience(): number | undefined {
    return this.#slowest === undefined || !this.#maySend()
      ? undefined
      : LEAST_PATIENCE_MILLISECONDS + 2 * this.#slowest;
  }

  #accept({ outcome, blocks }: Reply): Blocks | undefined {
    if ("error" in outcome) {
      if (WORTH_RETRYING.includes(outcome.error.kind)) return undefined;
      throw new QueryError(outcome.error.kind, outcome.error.message);
    }
    const { progress, store } = this.#context;
    progress.remoteTasks += 1;
    progress.readRows += outcome.progress.readRows;
    progress.readBytes += outcome.progress.readBytes;
    progress.spilledBytes += outcome.progress.spilledBytes;
    progress.rowsBeforeLimit += outcome.progress.rowsBeforeLimit;
    this.#context.profile?.add(outcome.figures ?? {});
    this.#usedScratch ||= outcome.stored.length > 0;
    return blocksOfReply(outcome.stored, blocks, store);
  }
}
