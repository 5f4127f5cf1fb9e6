/**
 * The real bundles, end to end. Starting a host takes seconds, so the three start once, here, and every file in
 * hosts/ is a suite that runs on each. Its default export declares the tests for the host that it is given:
 *
 *   name                 serve, worker or lambda
 *   url, pid, output     known once the tests run
 *   run(sql, options)    as the administrator: see `post`
 *   send(search, init)   a bare fetch, without credentials
 *
 * A suite may also export `env`, variables for all the hosts. `serve` and the Lambda share a bucket, so a suite
 * puts the host's name into the names of what it creates.
 *
 * SUITES=protocol,flights and HOSTS=serve narrow a run.
 */
import { readdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { post, startLambda, startServe, startWorker, temporaryFolder } from "../support/hosts.ts";
import { s3Server } from "../support/s3-server.ts";

const folder = temporaryFolder();
const s3 = await s3Server();
const starters = {
  serve: (env) => startServe("s3://granary/data", { ...s3.env, ...env }),
  worker: (env) => startWorker(folder.path, env),
  lambda: (env) => startLambda("s3://granary/data", { ...s3.env, ...env }),
};

const files = readdirSync(new URL("hosts", import.meta.url)).filter((file) => file.endsWith(".ts"));
const suiteNames = process.env.SUITES?.split(",") ?? files.map((file) => file.slice(0, -".ts".length));
const suites = await Promise.all(suiteNames.map((name) => import(`./hosts/${name}.ts`)));
const hosts = (process.env.HOSTS?.split(",") ?? Object.keys(starters)).map(hostNamed);

function hostNamed(name) {
  const host = {
    name,
    run: (sql, options) => post(host.url, sql, options),
    send: (search, init) => fetch(`${host.url}/?${new URLSearchParams(search)}`, init),
  };
  return host;
}

beforeAll(async () => {
  const env = Object.assign({}, ...suites.map((suite) => suite.env));
  for (const host of hosts) Object.assign(host, await starters[host.name](env));
}, 300_000);

afterAll(async () => {
  const statuses = await Promise.all(hosts.map((host) => host.stop?.()));
  s3.close();
  folder.remove();
  expect(statuses).toEqual(hosts.map(() => 0));
});

for (const host of hosts) {
  for (const [i, suite] of suites.entries())
    describe(`${host.name}: ${suiteNames[i]}`, () => suite.default(host));
}

test.skipIf(process.env.SUITES).each([
  ["Worker", startWorker],
  ["Lambda", startLambda],
])("a %s without a password refuses every query", async (_name, start) => {
  const host = await start(`${folder.path}/other`, { GRANARY_PASSWORD: "" });
  try {
    await expect(post(host.url, "SELECT 1")).rejects.toThrow("GRANARY_PASSWORD");
  } finally {
    await host.stop();
  }
});
