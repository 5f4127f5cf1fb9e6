/** The real `granary serve` beside ClickHouse and DuckDB, in one run. */
import { cpus } from "node:os";
import { join } from "node:path";
import { offerHelp } from "../../infra/help.ts";
import { openClickHouse } from "../peers/engines.ts";
import { startServe, temporaryFolder } from "../support/hosts.ts";
import { bucket } from "./bucket.ts";
import { functions } from "./functions.ts";
import { ingest } from "./ingest.ts";
import { load, loadTables } from "./load.ts";
import { growth, threads, worker } from "./scaling.ts";
import { scans } from "./scans.ts";
import { startup } from "./startup.ts";
import { benchTables } from "./tables.ts";

const suites = { load, scans, bucket, threads, worker, growth, startup, functions, ingest };

offerHelp(`Usage: npm run bench [-- SUITE...]

The suites are ${Object.keys(suites).join(", ")}. All of them take about 45 minutes on two cores.
With BENCH_FILES=FOLDER, the generated Parquet files are kept there for the next run.`);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = chosen.find((name) => !(name in suites));
if (unknown) throw new Error(`There is no suite '${unknown}'`);

// No server may merge while it is being timed.
process.env.GRANARY_MAINTENANCE_SECONDS = "0";
const folder = temporaryFolder();
const store = join(folder.path, "store");
const clickhouse = openClickHouse();
const server = await startServe(store);
try {
  // Neither side may remember which rows matched.
  await clickhouse.query("SET use_query_condition_cache = 0");
  const version = (await clickhouse.query("SELECT version()")).toString().trim();
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}, ClickHouse ${version}`);
  const tables = benchTables(process.env.BENCH_FILES ?? folder.path);
  const bench = { url: server.url, folder: folder.path, store, clickhouse, tables };
  let loading = null;
  const loaded = () => {
    loading ??= loadTables(bench);
    return loading;
  };
  for (const name of chosen) {
    await suites[name]({ ...bench, loaded }).catch((failure) => {
      console.error(`\nThe suite ${name} failed:`, failure);
      process.exitCode = 1;
    });
  }
} finally {
  await server.stop();
  clickhouse.close();
  folder.remove();
}
