/**
 * Asks the shards, and streams their rows in shard order, so that answers do not depend on timing.
 *
 * Invariant: exactly one complete reply of each shard is passed on. No row of a reply is used before its end
 * has arrived, so a replica that dies halfway leaves no trace and another can be asked. A reply that outgrows
 * its share of memory waits in the bucket.
 */
import { caster } from "../../builtins/cast/cast.ts";
import type { Replica, Shard } from "../../clusters.ts";
import { type Block, type Blocks, blockBytes } from "../../columns/block.ts";
import { type Field, sameType, withoutAnyLowCardinality } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { BlocksReader } from "../../formats/granary-blocks.ts";
import { type RemotePlan, SHARD_PARAMETER } from "../../plan/distributed/plan.ts";
import { checkLimits, type ExecContext } from "../context.ts";
import type { MemoryClaim } from "../memory.ts";
import { Spill } from "../spill/spill.ts";
import { answerOf, failForOutage, onAnyReplica, widthFor } from "./replicas.ts";

/** Of the query's memory, for all the replies that wait their turn. */
const REPLIES_SHARE = 1 / 4;

export async function* remote(plan: RemotePlan, outer: ExecContext): Blocks {
  checkLimits(outer);
  const stop = new AbortController();
  outer.signal.addEventListener("abort", () => stop.abort(outer.signal.reason), { signal: stop.signal });
  const context = { ...outer, signal: stop.signal };
  const waiting = [...plan.shards];
  const width = widthFor(waiting.length, context);
  const underWay: Promise<Reply | undefined>[] = [];
  const start = (shard: Shard): Promise<Reply | undefined> => {
    const reply = askShard(plan, shard, width, context);
    // One failure decides the query, so the others are not waited for.
    reply.catch((error) => stop.abort(error));
    return reply;
  };
  let answered = 0;
  try {
    while (waiting.length > 0 || underWay.length > 0) {
      underWay.push(...waiting.splice(0, width - underWay.length).map(start));
      const reply = await underWay[0];
      checkLimits(context);
      if (reply) {
        answered++;
        yield* reply.blocks();
        await reply.discard();
      }
      underWay.shift();
    }
    if (answered === 0 && plan.shards.length > 0)
      fail("ALL_CONNECTION_TRIES_FAILED", `No shard of ${plan.title} is available`);
  } finally {
    stop.abort();
    await Promise.allSettled(underWay.map(async (reply) => (await reply)?.discard()));
  }
}

/** Undefined if the shard is skipped. */
async function askShard(
  plan: RemotePlan,
  shard: Shard,
  width: number,
  context: ExecContext,
): Promise<Reply | undefined> {
  const request = { ...plan.request, parameters: { [SHARD_PARAMETER]: String(shard.number) } };
  const ask = async (replica: Replica): Promise<Reply> => {
    const reader = new BlocksReader(answerOf(replica, request, context), context.codecs, context.memoryBytes);
    const reply = new Reply({ ...context, memoryBytes: context.memoryBytes / width });
    try {
      const fields = await reader.open();
      const conform = conformer(fields, plan.fields);
      for await (const block of reader.blocks(fields)) await reply.add(conform(block));
      // The replica has ended its query only once the stream has.
      if (await reader.hasMore()) fail("INCORRECT_DATA", "The reply goes on after its end");
    } catch (thrown) {
      await Promise.all([reader.close(), reply.discard()]);
      throw thrown;
    }
    const { progress } = context;
    progress.readRows += reader.counters.readRows;
    progress.readBytes += reader.counters.readBytes;
    if (plan.countsRows) progress.rowsBeforeLimit += reader.counters.rowsBeforeLimit;
    return reply;
  };
  const outcome = await onAnyReplica(shard, ask, context);
  if ("result" in outcome) return outcome.result;
  return plan.skipsUnavailable ? undefined : failForOutage(outcome);
}

/** A shard may know more to be constant than we do, which can make a type narrower. SQL needs one column at least. */
function conformer(given: readonly Field[], wanted: readonly Field[]): (block: Block) => Block {
  if (given.length < wanted.length) fail("INCORRECT_DATA", "The reply has too few columns");
  const casts = wanted.map(({ type }, i) =>
    sameType(withoutAnyLowCardinality(given[i].type), withoutAnyLowCardinality(type))
      ? undefined
      : caster(given[i].type, type),
  );
  return ({ rows, columns }) => ({ rows, columns: casts.map((cast, i) => cast?.(columns[i]) ?? columns[i]) });
}

/** The first blocks in memory, and the rest in the bucket. */
class Reply {
  readonly #held: Block[] = [];
  readonly #memory: MemoryClaim;
  readonly #context: ExecContext;
  #spill?: Spill;
  #bytes = 0;

  constructor(context: ExecContext) {
    this.#context = context;
    this.#memory = context.memory.claim("A shard's reply", context.memoryBytes * REPLIES_SHARE);
  }

  async add(block: Block): Promise<void> {
    this.#bytes += blockBytes(block);
    if (!this.#spill && this.#memory.tryHold(this.#bytes)) return void this.#held.push(block);
    this.#spill ??= new Spill(this.#context);
    await this.#spill.add(0, block);
  }

  async *blocks(): Blocks {
    while (this.#held.length > 0) yield this.#held.shift() as Block;
    this.#memory.release();
    await this.#spill?.flush();
    // Each piece is a whole block already.
    if (this.#spill) yield* this.#spill.read(0, 1);
  }

  async discard(): Promise<void> {
    this.#memory.release();
    await this.#spill?.remove();
  }
}
