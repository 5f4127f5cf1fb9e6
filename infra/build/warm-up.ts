/** Fills the CLI's code cache, so that its very first run is quick, even where it may not write. */
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { bundles } from "./paths.ts";

const STATEMENTS = [
  "CREATE TABLE t (time DateTime, name LowCardinality(String), note String, size Int32) ENGINE = MergeTree PARTITION BY toYYYYMM(time) ORDER BY (name, time)",
  "INSERT INTO t SELECT number, toString(number % 3), hex(number), number FROM numbers(100)",
  "SELECT name, count(), avg(size), max(note) FROM t WHERE name != '' AND time >= '1970-01-01' GROUP BY name ORDER BY 2 DESC LIMIT 3",
];

/** Bytecode suits one version of Node. npm's own is the one that the user's shell finds. */
export async function warmUp(): Promise<void> {
  const nodes = new Set([process.execPath, process.env.npm_node_execpath ?? process.execPath]);
  await Promise.all([...nodes].map(warmUpOn));
}

async function warmUpOn(node: string): Promise<void> {
  const store = mkdtempSync(join(tmpdir(), "granary-"));
  try {
    for (const sql of STATEMENTS)
      await promisify(execFile)(node, [bundles.cli, "query", sql, "--store", store], { env: {} });
  } catch (thrown) {
    // The bundles are whole all the same, and the first runs will fill the cache.
    console.warn(`The command did not run on ${node}: ${(thrown as Error).message}`);
  } finally {
    rmSync(store, { recursive: true, force: true });
  }
}
