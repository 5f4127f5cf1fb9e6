/** Three deployments on three hosts, each with a store of its own, and a second replica of the first. */
import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testEngine } from "../support/engine.ts";
import { PASSWORD, post, startLambda, startServe, startWorker, temporaryFolder } from "../support/hosts.ts";

const folder = temporaryFolder();
const whole = await testEngine();
const hosts = {};
const SHARDS = ["serve", "worker", "lambda"];

const COLUMNS = "(id UInt32, site LowCardinality(String), bytes UInt32)";
const LOAD =
  "INSERT INTO hits SELECT number, 'site' || toString(number % 7), intHash32(number) % 1000 FROM numbers(20000)";
const OWNERS =
  "CREATE TABLE owners ENGINE = Memory AS SELECT 'site' || toString(number) AS site, number % 3 AS owner FROM numbers(6)";
const QUERIES = [
  "SELECT site, count(), avg(bytes), uniqExact(bytes), quantileExact(0.9)(bytes) FROM hits GROUP BY site ORDER BY site",
  "SELECT owner, count(), sum(bytes) FROM hits GLOBAL JOIN owners USING site GROUP BY owner ORDER BY owner",
];

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

beforeAll(async () => {
  const [twin, serve, worker, lambda] = await freePorts(4);
  const replicas = (...ports) =>
    ports.map((port) => ({ url: `http://127.0.0.1:${port}`, password: PASSWORD }));
  const shards = [
    { internal_replication: true, replicas: replicas(twin, serve) },
    { weight: 2, replicas: replicas(worker) },
    { replicas: replicas(lambda) },
  ];
  const env = { GRANARY_CLUSTERS: JSON.stringify({ logs: shards }), GRANARY_MAINTENANCE_SECONDS: "0" };
  hosts.twin = await startServe(`${folder.path}/serve`, env, twin);
  hosts.serve = await startServe(`${folder.path}/serve`, env, serve);
  hosts.worker = await startWorker(`${folder.path}/worker`, env, worker);
  hosts.lambda = await startLambda(`${folder.path}/lambda`, env, lambda);
  const setUp = [
    `CREATE TABLE share ${COLUMNS} ENGINE = MergeTree ORDER BY id`,
    "CREATE TABLE hits AS share ENGINE = Distributed(logs, default, share, id)",
    OWNERS,
  ];
  for (const name of SHARDS) for (const sql of setUp) await post(hosts[name].url, sql);
  await post(hosts.worker.url, LOAD, { query_id: "load" });
  for (const sql of [`CREATE TABLE hits ${COLUMNS} ENGINE = MergeTree ORDER BY id`, LOAD, OWNERS])
    await whole.run(sql);
}, 300_000);

afterAll(async () => {
  await Promise.all(Object.values(hosts).map((host) => host.stop()));
  folder.remove();
});

async function expectAnswersOfOneTable() {
  for (const sql of QUERIES) {
    const expected = await whole.run(sql);
    for (const name of SHARDS)
      expect((await post(hosts[name].url, sql)).text, `${name}: ${sql}`).toBe(expected);
  }
}

test("each holds its share", async () => {
  const counts = SHARDS.map(async (name) =>
    Number((await post(hosts[name].url, "SELECT count() FROM share")).text),
  );
  expect(await Promise.all(counts)).toEqual([5000, 10000, 5000]);
});

test("each answers a GROUP BY and a GLOBAL JOIN as one table would", expectAnswersOfOneTable);

test("and still does with a replica killed", async () => {
  await hosts.twin.stop("SIGKILL");
  await expectAnswersOfOneTable();
  const failed = await post(
    hosts.worker.url,
    "SELECT shard_num, replica_num FROM system.clusters WHERE errors_count > 0",
  );
  expect(failed.text).toBe("1\t1\n");
});

test("an insert larger than a Lambda's payload reaches it", async () => {
  await post(hosts.lambda.url, "CREATE TABLE blobs (s String) ENGINE = Log");
  const lambda = new URL(hosts.lambda.url).host;
  await post(
    hosts.serve.url,
    `INSERT INTO FUNCTION remote('${lambda}', blobs) SELECT randomString(10000) FROM numbers(700)`,
  );
  expect((await post(hosts.lambda.url, "SELECT count() FROM blobs")).text).toBe("700\n");
});

test("a shard with no replica left is an error, unless it may be skipped", async () => {
  await hosts.serve.stop();
  await expect(post(hosts.worker.url, "SELECT count() FROM hits")).rejects.toThrow(
    "ALL_CONNECTION_TRIES_FAILED",
  );
  expect(
    (await post(hosts.worker.url, "SELECT count() FROM hits", { skip_unavailable_shards: "1" })).text,
  ).toBe("15000\n");
});
