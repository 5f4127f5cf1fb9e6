/** Calling the replicas of a shard, and going on to the next when one is not to be had. */

import { addressOf, type Replica, type ReplicaRequest, type Shard } from "../../clusters.ts";
import type { ErrorName } from "../../error-codes.ts";
import { fail, type QueryError, toQueryError } from "../../errors.ts";
import { backOff } from "../../runtime.ts";
import { StoreError } from "../../store/object-store.ts";
import { checkLimits, type ExecContext } from "../context.ts";

/** For this long after a failure, a replica is tried last. */
const SHUNNED_MILLISECONDS = 60_000;

/** Failures of a replica, as opposed to those of the statement, which the next one would only repeat. */
const UNAVAILABLE: readonly ErrorName[] = [
  "NETWORK_ERROR",
  "SOCKET_TIMEOUT",
  "CANNOT_READ_ALL_DATA",
  "S3_ERROR",
  "TOO_MANY_SIMULTANEOUS_QUERIES",
  "UNKNOWN_STATUS_OF_INSERT",
];

/** What the last attempt on each replica met with. */
export interface Outage {
  readonly outage: string;
}

/** `attempt` must leave no trace when it fails, or be safe to repeat. */
export async function onAnyReplica<T>(
  { number, replicas }: Shard,
  attempt: (replica: Replica) => Promise<T>,
  context: ExecContext,
): Promise<{ readonly result: T } | Outage> {
  const { clock, settings } = context;
  const isShunned = ({ health }: Replica): number =>
    Number(clock.now() - (health.failedAt ?? -Infinity) < SHUNNED_MILLISECONDS);
  const failures = new Map<Replica, QueryError>();
  for (let round = 0; round < Math.max(1, settings.connections_with_failover_max_tries); round++) {
    if (round > 0) await backOff(context, round);
    for (const replica of replicas.toSorted((a, b) => isShunned(a) - isShunned(b))) {
      checkLimits(context);
      try {
        return { result: await attempt(replica) };
      } catch (thrown) {
        checkLimits(context);
        // That is our own bucket failing, which is no reason to skip a shard.
        if (thrown instanceof StoreError) throw thrown;
        const error = toQueryError(thrown);
        if (!UNAVAILABLE.includes(error.kind)) throw error.at(`on ${addressOf(replica)}, shard ${number}`);
        replica.health.errors++;
        replica.health.failedAt = clock.now();
        failures.set(replica, error);
      }
    }
  }
  const reasons = Array.from(failures, ([replica, { message }]) => `${addressOf(replica)}: ${message}`);
  return { outage: `Shard ${number} is unavailable. ${reasons.join("; ")}` };
}

export function failForOutage({ outage }: Outage): never {
  fail("ALL_CONNECTION_TRIES_FAILED", outage);
}

/** The replica's answer. It fails if the replica is silent for longer than `receive_timeout`. */
export async function* answerOf(
  replica: Replica,
  request: ReplicaRequest,
  { clock, signal, settings }: ExecContext,
): AsyncIterable<Uint8Array> {
  const seconds = settings.receive_timeout;
  const stop = new AbortController();
  signal.addEventListener("abort", () => stop.abort(), { signal: stop.signal });
  const chunks = replica.send(request, stop.signal)[Symbol.asyncIterator]();
  const next = (): Promise<IteratorResult<Uint8Array>> => {
    if (seconds === 0) return chunks.next();
    const timer = new AbortController();
    const silence = clock
      .sleep(seconds * 1000, timer.signal)
      .then(() => fail("SOCKET_TIMEOUT", `Nothing came for receive_timeout, ${seconds} seconds`));
    return Promise.race([chunks.next(), silence]).finally(() => timer.abort());
  };
  try {
    for (let chunk = await next(); !chunk.done; chunk = await next()) yield chunk.value;
  } finally {
    stop.abort();
    chunks.return?.().catch(() => undefined);
  }
}

/** How many shards are called at once. */
export function widthFor(shards: number, { settings, concurrentRequests }: ExecContext): number {
  return Math.max(1, Math.min(shards, concurrentRequests, settings.max_distributed_connections || Infinity));
}
