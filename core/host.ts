/** Everything that a host (Node, Workers, Lambda) passes to the core. */

import type { Clusters } from "./clusters.ts";
import type { Pricing } from "./prices.ts";
import type { Runtime } from "./runtime.ts";
import type { ObjectStore } from "./store/object-store.ts";
import type { Sources } from "./store/sources.ts";

/** Carries a task to another thread, object or function, where `Engine.runTask` answers it. */
export interface TaskRunner {
  /** How many tasks may be under way at once. */
  readonly width: number;
  /** How far `max_threads` may raise that. */
  readonly mostWidth?: number;
  /** The largest task or reply that fits the transport. Larger ones go through the bucket. */
  readonly maxPayloadBytes: number;
  /** The least stored bytes for which a task repays its overhead. */
  readonly minTaskBytes: number;
  /** Tasks run in the coordinator's process, so `max_memory_usage` also limits how many run at once. */
  readonly sharesMemory?: boolean;
  /** May take the task's buffer away. Rejects when the transport fails. The core retries, and notices a reply that was cut short. */
  run(task: Uint8Array, signal: AbortSignal): Promise<Uint8Array>;
}

export interface HostLimits {
  /** Store requests that one query or task may have under way. */
  readonly concurrentRequests: number;
  /** Memory that one query or task may fill with rows, pages and states. Buffers are sized from it. */
  readonly memoryBytes: number;
  /** What all the queries and tasks of one engine may hold together. Without it, there is no such bound. */
  readonly sharedMemoryBytes?: number;
  /** Memory for snapshots and index sections that outlive a query. */
  readonly cacheBytes: number;
  /** A snapshot that grows past this moves parts into manifests. 160 KiB by default. */
  readonly snapshotBytes?: number;
  /** Settings for every query, written as in CREATE USER: the host's own, and then those of GRANARY_LIMITS. */
  readonly profiles?: readonly (string | undefined)[];
}

export interface Logger {
  /** Takes one line of JSON. */
  print(line: string): void;
  /** Runs work after a pause, with no client waiting for it. A host that cannot calls `Engine.flushLog` itself. */
  later?(work: () => Promise<void>, milliseconds: number): void;
}

export interface Host extends Runtime {
  /** A bare adapter: the core adds retries, limits and caching. */
  readonly store: ObjectStore;
  /** The compiled kernels. */
  readonly kernels: WebAssembly.Module;
  readonly limits: HostLimits;
  /** How long old snapshots and their data are kept, which also bounds a statement's time. A day by default. */
  readonly retentionSeconds?: number;
  /** Without one, nothing is printed, and only SYSTEM FLUSH LOGS stores the query log. */
  readonly logger?: Logger;
  /** How long `system.query_log` keeps a query. 30 by default, and 0 keeps none. */
  readonly queryLogDays?: number;
  /** For estimates of cost. Those of AWS by default. */
  readonly pricing?: Pricing;
  /** JSON with named sets of rules, from which CREATE TABLE copies those of a GraphiteMergeTree. */
  readonly graphiteRules?: string;
  /** Without one, every scan runs where the query does. */
  readonly tasks?: TaskRunner;
  /** Without it, `s3()`, `url()` and `file()` are refused. */
  readonly sources?: Sources;
  /** All that Distributed tables and `cluster()` can reach. */
  readonly clusters?: Clusters;
}
