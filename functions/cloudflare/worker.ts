/** The host for Cloudflare Workers. wrangler.toml declares the bindings. */

import { waitUntil } from "cloudflare:workers";
import type { R2Bucket } from "@cloudflare/workers-types/index.ts";
import type { Hono } from "hono";
import { Engine } from "../../core/engine.ts";
import type { HostLimits } from "../../core/host.ts";
import { cloudflarePricing } from "../../core/prices.ts";
import { type ClustersEnv, clustersOf } from "../clusters/clusters.ts";
import { withConsole } from "../console/routes.ts";
import { createApp } from "../http/app.ts";
import { type LogEnv, queryLogDays } from "../node/logging.ts";
import { maintainOrFail, retentionSeconds } from "../node/maintenance.ts";
import { nativeZstd } from "../node/native-zstd.ts";
import { systemRuntime } from "../node/system-runtime.ts";
import { type SourcesEnv, sourcesOf } from "../sources/sources.ts";
import { answerAndDrain } from "./drain.ts";
import kernels from "./kernels.wasm";
import { R2Store } from "./r2-store.ts";
import { type ScannerNamespace, ScannerPool } from "./scanner-pool.ts";

interface Env extends SourcesEnv, ClustersEnv, LogEnv {
  readonly BUCKET: R2Bucket;
  readonly SCANNERS: ScannerNamespace;
  readonly GRANARY_PASSWORD?: string;
  readonly GRANARY_LIMITS?: string;
  readonly GRANARY_CORS_ORIGINS?: string;
  readonly GRANARY_GRAPHITE_RULES?: string;
  readonly GRANARY_RETENTION_SECONDS?: string;
  /** The bucket's location hint, such as `weur`, which keeps the scanners near it. */
  readonly GRANARY_REGION?: string;
  /** As in `s3://granary`. Only Iceberg metadata needs it. */
  readonly GRANARY_STORE_URL?: string;
}

/** An isolate has 128 MB for everything in it, and six requests awaiting headers. */
const limits: HostLimits = {
  concurrentRequests: 6,
  memoryBytes: 48 << 20,
  sharedMemoryBytes: 64 << 20,
  cacheBytes: 8 << 20,
};

/** A request has five minutes of CPU, and its tasks count among its subrequests. */
const PROFILE = `max_concurrent_queries = 16, queue_max_wait_ms = 20000,
  max_execution_time = 300 WRITABLE, max_tasks_per_query = 5000 WRITABLE`;

/** A cron trigger that fires more than once an hour has 30 seconds of CPU. */
const MAINTENANCE_STEP_SECONDS = 10;

// One of each for the isolate, so that requests and objects in it share a cache.
let engine: Engine | undefined;
let app: Hono | undefined;

function engineFor(env: Env): Engine {
  if (engine) return engine;
  const runtime = systemRuntime(nativeZstd);
  const store = new R2Store(env.BUCKET, runtime, env.GRANARY_STORE_URL);
  const tasks = new ScannerPool(env.SCANNERS, env.GRANARY_REGION || undefined);
  engine = new Engine({
    ...runtime,
    store,
    kernels,
    limits: { ...limits, profiles: [PROFILE, env.GRANARY_LIMITS] },
    tasks,
    clusters: clustersOf(env),
    sources: sourcesOf(env, runtime),
    graphiteRules: env.GRANARY_GRAPHITE_RULES,
    retentionSeconds: retentionSeconds(env),
    logger: {
      print: (line) => console.log(line),
      later: (work, milliseconds) => waitUntil(runtime.clock.sleep(milliseconds).then(work)),
    },
    queryLogDays: queryLogDays(env),
    pricing: cloudflarePricing,
  });
  return engine;
}

export default {
  fetch(request: Request, env: Env): Promise<Response> {
    app ??= withConsole(
      createApp(engineFor(env), { password: env.GRANARY_PASSWORD, corsOrigins: env.GRANARY_CORS_ORIGINS }),
      async () => new Uint8Array((await import("./console.bin")).default),
    );
    return answerAndDrain(request, app.fetch);
  },

  async scheduled(_event: unknown, env: Env): Promise<void> {
    await maintainOrFail(engineFor(env), MAINTENANCE_STEP_SECONDS);
  },
};

/** A Durable Object that stores nothing. Only the binding reaches it, and no route passes a request on. */
export class Scanner {
  readonly #env: Env;

  constructor(_state: unknown, env: Env) {
    this.#env = env;
  }

  async fetch(request: Request): Promise<Response> {
    const task = new Uint8Array(await request.arrayBuffer());
    // The headers leave at once, which frees one of the caller's six connections.
    const reply = new ReadableStream<Uint8Array>({
      start: async (controller) => {
        controller.enqueue(await engineFor(this.#env).runTask(task, request.signal));
        controller.close();
      },
    });
    return new Response(reply);
  }
}
