/**
 * `npm start`: serves a local store that holds the sample table.
 *
 * It all happens in this process, so an interrupted load cannot carry on beside the next one.
 */
import { createReadStream, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { Engine } from "../../core/engine.ts";
import { joinInput } from "../../functions/http/request.ts";
import { serveEngine } from "../../functions/node/cli/serve.ts";
import { serverOptions } from "../../functions/node/cli/server-process.ts";
import { bundledConsole } from "../../functions/node/console-archive.ts";
import { nodeHost } from "../../functions/node/host.ts";
import { serverLogger } from "../../functions/node/logging.ts";
import { build, bundles, root } from "../build/build.ts";
import { buildKernels } from "../build/kernels.ts";
import { offerHelp } from "../help.ts";
import { createFlights, flightsFile } from "./flights.ts";

const EXAMPLE =
  "SELECT origin, count() AS n, avg(delay) FROM flights GROUP BY origin ORDER BY n DESC LIMIT 5";

/** An INSERT stores all of its rows or none, so an interrupted load leaves an empty table. */
async function loadFlights(engine: Engine): Promise<void> {
  await engine.query({ input: createFlights });
  const { body } = await engine.query({ input: "SELECT 1 FROM flights LIMIT 1" });
  if (await text(body)) return;
  console.log("Loading three million flights. This happens once.");
  await engine.query({
    input: joinInput("INSERT INTO flights FORMAT Parquet", createReadStream(flightsFile)),
  });
}

offerHelp(`Usage: npm start [-- --port 8123 --store STORE]

Builds Granary, loads three million flights into STORE once, and serves it on 127.0.0.1. STORE is the folder
.granary by default. It takes the variables of \`granary serve --help\`.`);
const options = serverOptions(process.argv.slice(2), join(root, ".granary"));
await build();
const kernels = new WebAssembly.Module(readFileSync(await buildKernels()));
// Threads start much sooner from the bundle than from the sources.
const host = await nodeHost({ store: options.store, kernels }, pathToFileURL(bundles.thread));
await loadFlights(new Engine(host));
const engine = new Engine({ ...host, logger: serverLogger() });

const url = await serveEngine(engine, options, () => bundledConsole(pathToFileURL(bundles.cli)));
const credentials = process.env.GRANARY_PASSWORD ? ' -u "default:$GRANARY_PASSWORD"' : "";
console.log(`\nTry:\n  curl${credentials} ${url} -d '${EXAMPLE}'`);
