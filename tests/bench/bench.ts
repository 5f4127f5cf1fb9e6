/** `npm run bench -- [SUITE...]`: the real `granary serve` on a folder, beside ClickHouse, in one run. */
import { cpus } from "node:os";
import { join } from "node:path";
import { openClickHouse } from "../peers/engines.ts";
import { startServe, temporaryFolder } from "../support/hosts.ts";
import { flights } from "./flights.ts";
import { functions } from "./functions.ts";
import { ingest } from "./ingest.ts";

const suites = { flights, functions, ingest };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);

const folder = temporaryFolder();
const store = join(folder.path, "store");
const clickhouse = openClickHouse();
const server = await startServe(store);
try {
  // Neither side may remember which rows matched.
  await clickhouse.query("SET use_query_condition_cache = 0");
  const version = (await clickhouse.query("SELECT version()")).toString().trim();
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}, ClickHouse ${version}`);
  for (const name of chosen) await suites[name]({ url: server.url, folder: folder.path, store, clickhouse });
} finally {
  await server.stop();
  clickhouse.close();
  folder.remove();
}
