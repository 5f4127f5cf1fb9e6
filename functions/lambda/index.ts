/**
 * The host for AWS Lambda. One bundle makes three functions: `query` has the function URL, `scan` has
 * none, so only a caller that IAM allows can reach it, and `maintain` is for an EventBridge schedule.
 *
 * GRANARY_STORE names the store. GRANARY_SCAN_FUNCTION tells `query` which function to invoke.
 */

import { Engine } from "../../core/engine.ts";
import { awsPricing } from "../../core/prices.ts";
import type { MaintenanceReport } from "../../core/statements/maintenance/step.ts";
import { clustersOf } from "../clusters/clusters.ts";
import { withConsole } from "../console/routes.ts";
import { createApp } from "../http/app.ts";
import { bundledConsole } from "../node/console-archive.ts";
import { bundledKernels } from "../node/kernels.ts";
import { printLine, queryLogDays } from "../node/logging.ts";
import { maintainOrFail, retentionSeconds } from "../node/maintenance.ts";
import { openStore } from "../node/open-store.ts";
import { nodeRuntime } from "../node/runtime.ts";
import { sourcesOf } from "../sources/sources.ts";
import { type Context, functionUrlHandler } from "./function-url.ts";
import { fromBase64, ScanInvoker, toBase64 } from "./scan-invoker.ts";
import { withSecrets } from "./secrets.ts";

const functionBytes = Number(process.env.AWS_LAMBDA_FUNCTION_MEMORY_SIZE) * 2 ** 20;
const runtime = await nodeRuntime();

/** The schedule fires each minute. */
const MAINTENANCE_STEP_SECONDS = 50;

const current = withSecrets(process.env, (env) => {
  const engine = new Engine({
    ...runtime,
    clusters: clustersOf(env),
    store: openStore(env.GRANARY_STORE ?? "", runtime),
    sources: sourcesOf(env, runtime),
    kernels: bundledKernels(),
    limits: {
      concurrentRequests: 32,
      memoryBytes: functionBytes / 2,
      cacheBytes: functionBytes / 16,
      profiles: ["max_tasks_per_query = 5000 WRITABLE", env.GRANARY_LIMITS],
    },
    graphiteRules: env.GRANARY_GRAPHITE_RULES,
    retentionSeconds: retentionSeconds(env),
    logger: { print: printLine },
    queryLogDays: queryLogDays(env),
    pricing: awsPricing(functionBytes / 2 ** 30),
    tasks: env.GRANARY_SCAN_FUNCTION ? new ScanInvoker(env.GRANARY_SCAN_FUNCTION) : undefined,
  });

  const app = createApp(engine, { password: env.GRANARY_PASSWORD, corsOrigins: env.GRANARY_CORS_ORIGINS });
  return { engine, app: withConsole(app, bundledConsole) };
});
/** A process has one invocation at a time. */
let services = await current();

/** A process may be frozen for good once its handler returns, so the log is stored after each response. */
export const query = functionUrlHandler(
  async (request) => {
    services = await current();
    return services.app.fetch(request);
  },
  () => services.engine.flushLog(),
);

export async function scan(task: string): Promise<string> {
  const { engine } = await current();
  return toBase64(await engine.runTask(fromBase64(task)));
}

/** Starts work for at most a third of its time, which leaves the rest to finish the last merge. */
export async function maintain(_event: unknown, context: Context): Promise<MaintenanceReport> {
  const { engine } = await current();
  return maintainOrFail(
    engine,
    Math.min(MAINTENANCE_STEP_SECONDS, context.getRemainingTimeInMillis() / 1000 / 3),
  );
}
