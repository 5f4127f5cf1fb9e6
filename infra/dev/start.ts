/** `npm start`: serves a local store that holds the sample table. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { serverOptions, stopOnSignal } from "../../functions/node/cli/server-process.ts";
import { build, bundles, root } from "../build/build.ts";
import { createFlights, flightsFile } from "./flights.ts";

const EXAMPLE =
  "SELECT origin, count() AS flights, avg(delay) FROM flights GROUP BY origin ORDER BY flights DESC LIMIT 5";

const { port, store } = serverOptions(process.argv.slice(2), join(root, ".granary"));

function granary(...args: string[]): string {
  const { status, stdout } = spawnSync(process.execPath, [bundles.cli, ...args, "--store", store], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) process.exit(status ?? 1);
  return stdout.trim();
}

/** An INSERT stores all of its rows or none, so an interrupted load leaves an empty table. */
function loadFlights(): void {
  granary("query", createFlights);
  if (granary("query", "SELECT count() FROM flights") !== "0") return;
  console.log("Loading three million flights. This happens once.");
  granary("import", flightsFile, "--table", "flights");
}

async function serve(): Promise<void> {
  const args = [bundles.cli, "serve", "--port", String(port), "--store", store];
  const server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  server.on("exit", (status) => process.exit(status ?? 1));
  stopOnSignal(() => server.kill() && once(server, "exit"));

  const [greeting]: string[] = await once(createInterface(server.stdout), "line");
  const url = greeting.split(" ").at(-1);
  const credentials = process.env.GRANARY_PASSWORD ? ' -u "default:$GRANARY_PASSWORD"' : "";
  console.log(`${greeting}\n\nTry:\n  curl${credentials} ${url} -d '${EXAMPLE}'`);
}

await build();
loadFlights();
await serve();
