import type { Engine } from "../../../core/engine.ts";
import { withConsole } from "../../console/routes.ts";
import { createApp } from "../../http/app.ts";
import { bundledConsole } from "../console-archive.ts";
import { listen } from "../http-server.ts";
import { serverLogger } from "../logging.ts";
import { maintainOrFail, scheduleMaintenance } from "../maintenance.ts";
import { openEngine } from "./connect.ts";
import { type ServerOptions, serverOptions, stopOnSignal } from "./server-process.ts";

const MAINTENANCE_STEP_SECONDS = 30;

export async function serve(args: string[]): Promise<void> {
  const options = serverOptions(args);
  await serveEngine(await openEngine(options.store, { logger: serverLogger() }), options);
}

/** Prints the address, and returns it. */
export async function serveEngine(
  engine: Engine,
  { port, store }: ServerOptions,
  loadConsole: () => Promise<Uint8Array> = bundledConsole,
): Promise<string> {
  const app = createApp(engine, {
    password: process.env.GRANARY_PASSWORD,
    corsOrigins: process.env.GRANARY_CORS_ORIGINS,
    isLocal: true,
  });
  scheduleMaintenance(() => maintainOrFail(engine, MAINTENANCE_STEP_SECONDS));
  const { url } = await listen(withConsole(app, loadConsole).fetch, port);
  // Only the log is left to store: a write is in the store before it is acknowledged.
  stopOnSignal(() => engine.flushLog());
  console.log(`Granary is serving ${store} at ${url}`);
  console.log(`The console is at ${url}/play`);
  return url;
}
