/** The host for a Node process: `granary serve`, and commands that open a store themselves. */

import { availableParallelism, totalmem } from "node:os";
import { extname } from "node:path";
import type { Host } from "../../core/host.ts";
import { clustersOf } from "../clusters/clusters.ts";
import { sourcesOf } from "../sources/sources.ts";
import { localVolume } from "./local-volume.ts";
import { queryLogDays } from "./logging.ts";
import { retentionSeconds } from "./maintenance.ts";
import { openStore } from "./open-store.ts";
import { nodeRuntime } from "./runtime.ts";
import { ThreadPool } from "./thread-pool.ts";

/** Plain enough to be sent to a thread. */
export interface NodeOptions {
  /** A folder or `s3://bucket/prefix`. */
  readonly store: string;
  readonly kernels: WebAssembly.Module;
  /** Lets `file()` reach this machine's files. Never for an engine that answers HTTP. */
  readonly hasLocalFiles?: boolean;
}

/** Even on one core, a second thread computes while the first waits for the store. */
const THREADS = Math.max(2, availableParallelism());

/** It lies beside this file, in the sources and in the bundle alike. */
const THREAD_SCRIPT = new URL(`thread${extname(import.meta.url)}`, import.meta.url);

export async function nodeHost(options: NodeOptions, script = THREAD_SCRIPT): Promise<Host> {
  return { ...(await threadHost(options)), tasks: new ThreadPool(script, options, THREADS) };
}

export async function threadHost({ store, kernels, hasLocalFiles }: NodeOptions): Promise<Host> {
  const runtime = await nodeRuntime();
  const machineBytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const limits = {
    concurrentRequests: 32,
    memoryBytes: Math.min(2 ** 31, Math.floor(machineBytes / 4)),
    sharedMemoryBytes: machineBytes / 2,
    cacheBytes: 64 << 20,
    profiles: ["max_concurrent_queries = 100, queue_max_wait_ms = 20000", process.env.GRANARY_LIMITS],
  };
  return {
    ...runtime,
    store: openStore(store, runtime),
    kernels,
    limits,
    clusters: clustersOf(process.env),
    sources: sourcesOf(process.env, runtime, hasLocalFiles ? localVolume : undefined),
    graphiteRules: process.env.GRANARY_GRAPHITE_RULES,
    retentionSeconds: retentionSeconds(process.env),
    queryLogDays: queryLogDays(process.env),
  };
}
