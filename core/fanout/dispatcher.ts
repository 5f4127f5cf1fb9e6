/**
 * Sends tasks, and retries and hedges them.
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
import type { TaskRunner } from "../host.ts";
import type { Plan } from "../plan/plan.ts";
import { backOff, randomId } from "../runtime.ts";
import { hedged } from "../store/hedged.ts";
import { addStoreUsage } from "../store/metered-store.ts";
import { type SharedDictionary, shareDictionaries } from "./dictionaries.ts";
import type { Shares, Splitting } from "./outbox.ts";
import { decodeReply, type Reply } from "./reply.ts";
import { encodeTask, encodeTaskPointer } from "./task.ts";
import { widthOf } from "./task-count.ts";

const ATTEMPTS = 3;
const LEAST_PATIENCE_MILLISECONDS = 1000;

/** Failures of the place where a task ran, as opposed to those of the query itself. */
const WORTH_RETRYING: readonly ErrorName[] = [
  "S3_ERROR",
  "NETWORK_ERROR",
  "UNKNOWN_FORMAT_VERSION",
  "UNKNOWN_EXCEPTION",
];

/** A task that the coordinator had to run itself gives blocks. */
export type TaskResult = { readonly shares: Shares } | { readonly blocks: Blocks };

export class Dispatcher {
  readonly #runner: TaskRunner;
  readonly #context: ExecContext;
  /** The folder for whatever does not fit in a task or a reply. */
  readonly scratch: string;
  readonly #stop = new AbortController();
  readonly #onCancel = (): void => this.#stop.abort();
  usedScratch = false;
  /** Attempts that failed or were abandoned may have written to the scratch folder too. */
  #unanswered = 0;
  #slowest?: number;
  #dictionaries?: Promise<SharedDictionary[]>;
  #splitting?: Splitting;

  constructor(runner: TaskRunner, context: ExecContext) {
    this.#runner = runner;
    this.#context = context;
    this.scratch = `${TEMPORARY_PREFIX}${randomId(context.random)}/`;
    context.signal.addEventListener("abort", this.#onCancel);
  }

  /** One round of tasks, which are alike but for their data. Results come in the order of the fragments. */
  async *run(fragments: readonly Plan[], splitting?: Splitting): AsyncGenerator<TaskResult> {
    [this.#slowest, this.#dictionaries, this.#splitting] = [undefined, undefined, splitting];
    const width = widthOf(this.#runner, this.#context.settings);
    const waiting = [...fragments];
    const underWay: Promise<TaskResult>[] = [];
    while (waiting.length > 0 || underWay.length > 0) {
      underWay.push(...waiting.splice(0, width - underWay.length).map((fragment) => this.#start(fragment)));
      yield await (underWay.shift() as Promise<TaskResult>);
      checkLimits(this.#context);
    }
  }

  #start(fragment: Plan): Promise<TaskResult> {
    const result = this.#run(fragment);
    // The failure is met when this task's turn comes, and that may be never.
    result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    const { cleaner } = this.#context;
    this.#context.signal.removeEventListener("abort", this.#onCancel);
    this.#stop.abort();
    if (!this.usedScratch && this.#unanswered === 0) return;
    // Leftovers cost a little storage, which is no reason to fail a query.
    await cleaner
      .list({ prefix: this.scratch })
      .then((objects) => cleaner.delete(objects.map(({ key }) => key)))
      .catch(() => undefined);
  }

  async #run(fragment: Plan): Promise<TaskResult> {
    for (let attempt = 0; attempt < ATTEMPTS && this.#maySend(); attempt++) {
      if (attempt > 0) await backOff(this.#context, attempt);
      const reply = await hedged(
        () => this.#send(fragment),
        () => this.#patience(),
        this.#context.clock,
      ).catch(() => undefined);
      const shares = reply && this.#accept(reply);
      if (shares) return { shares };
      this.usedScratch = true;
    }
    // When no task can be had (a spent concurrency quota, say), the query is slower but still whole.
    return { blocks: execute(fragment, this.#context) };
  }

  #maySend(): boolean {
    const { progress, settings } = this.#context;
    return !this.#stop.signal.aborted && progress.sentTasks < (settings.max_tasks_per_query || Infinity);
  }

  async #send(plan: Plan): Promise<Reply> {
    const { settings, database, queryId, startedAt, store, random, clock } = this.#context;
    this.#context.progress.sentTasks++;
    const { maxPayloadBytes } = this.#runner;
    const scratch = this.scratch;
    this.#dictionaries ??= shareDictionaries(plan, this.#context);
    let task = encodeTask({
      plan,
      dictionaries: await this.#dictionaries,
      settings,
      database,
      queryId,
      startedAt,
      scratch,
      splitting: this.#splitting,
      maxReplyBytes: maxPayloadBytes,
    });
    if (task.length > maxPayloadBytes) {
      const key = scratch + randomId(random);
      this.usedScratch = true;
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
    if ("progress" in reply) addStoreUsage(this.#context.progress, reply.progress);
    return reply;
  }

  /** Tasks are of similar size, so one that takes much longer than any that has ended is probably stuck. */
  #patience(): number | undefined {
    return this.#slowest === undefined || !this.#maySend()
      ? undefined
      : LEAST_PATIENCE_MILLISECONDS + 2 * this.#slowest;
  }

  #accept(reply: Reply): Shares | undefined {
    if ("error" in reply) {
      if (WORTH_RETRYING.includes(reply.error.kind)) return undefined;
      throw new QueryError(reply.error.kind, reply.error.message);
    }
    const { progress } = this.#context;
    progress.remoteTasks += 1;
    progress.readRows += reply.progress.readRows;
    progress.readBytes += reply.progress.readBytes;
    progress.spilledBytes += reply.progress.spilledBytes;
    progress.rowsBeforeLimit += reply.progress.rowsBeforeLimit;
    this.#context.profile?.add(reply.figures ?? {});
    this.usedScratch ||= reply.hasStored;
    return reply.shares;
  }
}
