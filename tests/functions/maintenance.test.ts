/** The real bundles merge parts and delete old ones when their schedule fires. */
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { bundles } from "../../infra/build/build.ts";
import { post, startLambda, startServe, startWorker, temporaryFolder } from "../support/hosts.ts";

const folder = temporaryFolder();
afterAll(folder.remove);

async function fill({ url }) {
  await post(url, "CREATE TABLE t (x UInt8) ORDER BY x");
  for (let x = 0; x < 6; x++) await post(url, `INSERT INTO t VALUES (${x})`);
}

test.each([
  ["serve", startServe],
  ["worker", startWorker],
  ["lambda", startLambda],
])("%s maintains its store on a schedule", async (name, start) => {
  const host = await start(`${folder.path}/${name}`, { GRANARY_MAINTENANCE_SECONDS: "0.3" });
  try {
    await fill(host);
    const summary = async () => (await post(host.url, "SELECT count(), uniqExact(_part) < 6 FROM t")).text;
    await expect.poll(summary, { timeout: 50_000, interval: 300 }).toBe("6\t1\n");
  } finally {
    await host.stop();
  }
});

test("granary maintain merges, and deletes what is past the retention that it is given", async () => {
  const store = `${folder.path}/command`;
  const host = await startServe(store, { GRANARY_MAINTENANCE_SECONDS: "0" });
  await fill(host).finally(() => host.stop());
  const maintain = (GRANARY_RETENTION_SECONDS) =>
    promisify(execFile)(process.execPath, [bundles.cli, "maintain", "--store", store], {
      env: { ...process.env, GRANARY_RETENTION_SECONDS },
    });

  await expect(maintain("1d")).rejects.toThrow("takes a number of seconds");
  expect((await maintain("")).stdout).toBe("Merges: 1. Objects deleted: 0.\n");
  await maintain("0");
  expect(readdirSync(`${store}/default/parts`)).toHaveLength(1);
});
